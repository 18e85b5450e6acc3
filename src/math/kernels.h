/* The vector kernels. They work on rows of LANES or 2 LANES doubles, each lane by itself. */
#pragma once

#include <stddef.h>

#include "base/error.h"

enum {
    LANES = 8,          /* doubles in the widest vector */
    WIDE = 2 * LANES,   /* doubles in a row of all partons */
    NARROW = 12,        /* its first ones, which reach from the top antiquark to the bottom quark */
    COMBINED = 4,       /* sources that `combine` adds */
    PRODUCT_BLOCK = 4,  /* rows that `product` makes at a time */
    CONVOLVE_BLOCK = 8, /* and `convolve` */
    WINDOW = 12         /* and `convolve_window` */
};

/* The instruction sets, widest first. */
typedef enum { ISA_AVX512, ISA_AVX2, ISA_PORTABLE, ISA_SCALAR, ISA_COUNT } isa;

typedef struct {
    /* out[i] = sum_s factor[s] source[s][i], for a length of whole rows. */
    void (*combine)(double *out, const double *const source[COMBINED],
                    const double factor[COMBINED], int length);

    /* out[r][l] = sum_k a[r a_row + k a_inner] b[k][l], for rows in whole PRODUCT_BLOCKs. The rows
     * of out and b are `width` long. */
    void (*product)(double *out, const double *a, int a_row, int a_inner, const double *b, int rows,
                    int inner, int width);

    /* One PRODUCT_BLOCK of out[r][l] = sum_k a[k][r] b[k][l] on WIDE rows, in at least their first
     * `lanes`. */
    void (*band_product)(double *out, const double *a, const double *b, int inner, int lanes);

    /* out[n][l] = sum_{k<=n} a[k][l] b[n-k][l] on WIDE rows, in whole CONVOLVE_BLOCKs. The WINDOW
     * rows before b must be zero. */
    void (*convolve)(double *out, const double *a, const double *b, int rows);

    /* The WINDOW rows of such a convolution that start at row `first`, on rows of LANES. */
    void (*convolve_window)(double *out, const double *a, const double *b, int first);

    /* Counts the words in text that follows white space; -1 if a character can be in no number. */
    long (*count_numbers)(const char *start, size_t size);
} kernels;

/* The sum of a row, in an order that every instruction set follows without loss of speed. */
static inline double sum_of_lanes(const double row[LANES]) {
    return ((row[0] + row[2]) + (row[4] + row[6])) + ((row[1] + row[3]) + (row[5] + row[7]));
}

/* A file *_simd.c defines SIMD_NAME(name) once for each instruction set. These declare all of
 * those, and list their addresses in the order of `isa`. */
#ifdef __x86_64__
#define DECLARE_FOR_EACH_ISA(type, name)                                                           \
    extern type name##_avx512, name##_avx2, name##_portable, name##_scalar
#define FOR_EACH_ISA(name) &name##_avx512, &name##_avx2, &name##_portable, &name##_scalar
#else
#define DECLARE_FOR_EACH_ISA(type, name) extern type name##_portable, name##_scalar
#define FOR_EACH_ISA(name) NULL, NULL, &name##_portable, &name##_scalar
#endif

DECLARE_FOR_EACH_ISA(const kernels, vector_kernels);

const kernels *kernels_for(isa which);
const char *isa_name(isa which);
bool isa_supported(isa which);

/* The named instruction set, or the widest that this processor has for NULL or "". */
bool isa_choose(const char *name, isa *chosen, failure *why);
