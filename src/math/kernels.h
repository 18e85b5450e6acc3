/* The vector kernels. They work on rows of LANES or 2 LANES doubles, each lane by itself. */
#pragma once

#include <stddef.h>

#include "base/error.h"

enum { LANES = 8, WIDE = 2 * LANES, CONVOLVE_BLOCK = 8, WINDOW = 12, PRODUCT_BLOCK = 4 };

typedef enum { ISA_AVX512, ISA_AVX2, ISA_PORTABLE, ISA_SCALAR, ISA_COUNT } isa;

typedef struct {
    /* out[i] = sum_s factor[s] source[s][i], for four sources and a length of whole rows. */
    void (*combine)(double *out, const double *const source[4], const double factor[4], int length);

    /* out[r][l] = sum_k a[r a_row + k a_inner] b[k][l], for rows in whole PRODUCT_BLOCKs. The rows
     * of out and b are `width` long. */
    void (*product)(double *out, const double *a, int a_row, int a_inner, const double *b, int rows,
                    int inner, int width);

    /* out[n][l] = sum_{k<=n} a[k][l] b[n-k][l] on WIDE rows, in whole CONVOLVE_BLOCKs. The WINDOW
     * rows before b must be zero. */
    void (*convolve)(double *out, const double *a, const double *b, int rows);

    /* The WINDOW rows of such a convolution that start at row `first`, on rows of LANES. */
    void (*convolve_window)(double *out, const double *a, const double *b, int first);

    /* Counts the words in text that follows white space; -1 if a character can be in no number. */
    long (*count_numbers)(const char *start, size_t size);
} kernels;

/* The kernels that are compiled from kernels_simd.c, or their like from another file. */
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
