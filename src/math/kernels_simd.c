/* The kernels of kernels.h; compiled once for each instruction set. */
#include "math/kernels.h"
#include "math/simd.h"

static void combine(double *out, const double *const source[COMBINED],
                    const double factor[COMBINED], int length) {
    const double *a = source[0], *b = source[1], *c = source[2], *d = source[3];
    vec fa = vset(factor[0]), fb = vset(factor[1]), fc = vset(factor[2]), fd = vset(factor[3]);
#pragma GCC unroll 4
    for (int i = 0; i < length; i += SIMD_WIDTH) {
        vec sum = vfma(fb, vload(b + i), fa * vload(a + i));
        sum = vfma(fc, vload(c + i), sum);
        sum = vfma(fd, vload(d + i), sum);
        vstore(out + i, sum);
    }
}

/* PRODUCT_BLOCK rows by up to three vectors of a product, held in registers. */
SIMD_INLINE void product_block(double *out, const double *a, int a_row, int a_inner,
                               const double *b, int inner, int width, int vectors) {
    vec sum[PRODUCT_BLOCK][3] = {{{0}}};
#pragma GCC unroll 2
    for (int k = 0; k < inner; k++, a += a_inner, b += width) {
        UNROLLED
        for (int r = 0; r < PRODUCT_BLOCK; r++) {
            vec factor = vset(a[(ptrdiff_t)r * a_row]);
            UNROLLED
            for (int v = 0; v < vectors; v++)
                sum[r][v] = vfma(factor, vload(b + v * SIMD_WIDTH), sum[r][v]);
        }
    }
    UNROLLED
    for (int r = 0; r < PRODUCT_BLOCK; r++) {
        UNROLLED
        for (int v = 0; v < vectors; v++)
            vstore(out + r * width + v * SIMD_WIDTH, sum[r][v]);
    }
}

static void product(double *out, const double *a, int a_row, int a_inner, const double *b, int rows,
                    int inner, int width) {
    for (int r = 0; r < rows; r += PRODUCT_BLOCK) {
        double *out_rows = out + r * width;
        const double *a_rows = a + r * a_row;
        if (width == SIMD_WIDTH) {
            product_block(out_rows, a_rows, a_row, a_inner, b, inner, width, 1);
        } else {
            for (int l = 0; l < width; l += 2 * SIMD_WIDTH)
                product_block(out_rows + l, a_rows, a_row, a_inner, b + l, inner, width, 2);
        }
    }
}

static void band_product(double *out, const double *a, const double *b, int inner, int lanes) {
    int l = 0;
    if (SIMD_WIDTH < LANES && lanes <= NARROW)
        for (; l < NARROW; l += 3 * SIMD_WIDTH)
            product_block(out + l, a, 1, PRODUCT_BLOCK, b + l, inner, WIDE, 3);
    else
        for (; l < WIDE; l += 2 * SIMD_WIDTH)
            product_block(out + l, a, 1, PRODUCT_BLOCK, b + l, inner, WIDE, 2);
}

/* Rows first to first + count - 1 of a convolution, held in registers. */
SIMD_INLINE void convolve_block(double *out, const double *a, const double *b, int first, int count,
                                int width) {
    for (int l = 0; l < width; l += SIMD_WIDTH) {
        vec sum[WINDOW] = {{0}};
        const double *left = a + l, *right = b + first * width + l;
        for (int k = 0; k < first + count; k++, left += width, right -= width) {
            vec factor = vload(left);
            UNROLLED
            for (int n = 0; n < count; n++)
                sum[n] = vfma(factor, vload(right + n * width), sum[n]);
        }
        UNROLLED
        for (int n = 0; n < count; n++)
            vstore(out + n * width + l, sum[n]);
    }
}

static void convolve(double *out, const double *a, const double *b, int rows) {
    for (int first = 0; first < rows; first += CONVOLVE_BLOCK)
        convolve_block(out + first * WIDE, a, b, first, CONVOLVE_BLOCK, WIDE);
}

static void convolve_window(double *out, const double *a, const double *b, int first) {
    convolve_block(out, a, b, first, WINDOW, LANES);
}

typedef unsigned char bytes __attribute__((vector_size(8 * SIMD_WIDTH)));

/* Counts the words that start in a vector of characters, and marks those that fit no number. A
 * comparison of vectors gives -1 where it holds. */
SIMD_INLINE void classify(const char *p, bytes *starts, bytes *foreign) {
    enum { CASE_AND_LAST_BIT = 0x21 }; /* in which D, E, d and e differ */
    bytes c, before;
    memcpy(&c, p, sizeof c);
    memcpy(&before, p - 1, sizeof before);
    bytes space = (bytes)((c == ' ') | ((bytes)(c - '\t') <= '\r' - '\t'));
    bytes exponent_letter = (bytes)((c | CASE_AND_LAST_BIT) == 'e');
    bytes digit_sign_or_point = (bytes)(((bytes)(c - '+') <= '9' - '+') & (c != ',') & (c != '/'));
    *foreign |= ~(space | exponent_letter | digit_sign_or_point);
    *starts -= (bytes)((c > ' ') & (before <= ' '));
}

static long count_numbers(const char *start, size_t size) {
    enum { LONGEST_RUN = 250 }; /* of vectors, after which the counts still fit in bytes */
    const size_t width = sizeof(bytes);
    long words = 0;
    unsigned any_foreign = 0;
    for (size_t done = 0; done < size;) {
        bytes starts = {0}, foreign = {0};
        for (int run = 0; run < LONGEST_RUN && size - done >= width; run++) {
            classify(start + done, &starts, &foreign);
            done += width;
        }
        if (size - done < width) {
            char tail[1 + sizeof(bytes)]; /* the character before the rest, the rest, and blanks */
            memset(tail, ' ', sizeof tail);
            memcpy(tail, start + done - 1, size - done + 1);
            classify(tail + 1, &starts, &foreign);
            done = size;
        }
        for (size_t i = 0; i < width; i++) {
            words += starts[i];
            any_foreign |= foreign[i];
        }
    }
    return any_foreign ? -1 : words;
}

const kernels SIMD_NAME(vector_kernels) = {
    .combine = combine,
    .product = product,
    .band_product = band_product,
    .convolve = convolve,
    .convolve_window = convolve_window,
    .count_numbers = count_numbers,
};
