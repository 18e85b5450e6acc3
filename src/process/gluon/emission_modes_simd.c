/* The kernels of emission_modes.h; compiled once for each instruction set. */
#if SIMD_WIDTH > 4 /* a vector holds at most the channels of one pair */
#undef SIMD_WIDTH
#define SIMD_WIDTH 4
#endif

#include "math/simd.h"
#include "process/gluon/channels.h"
#include "process/gluon/emission_modes.h"

static void blend_floats(double *restrict out, const float *const rows[STENCIL], size_t offset,
                         const double weight[STENCIL]) {
    UNROLLED
    for (int n = 0; n < MODE_ROW; n += SIMD_WIDTH) {
        vec sum = vset(weight[0]) * vload_floats(rows[0] + offset + n);
        UNROLLED
        for (int i = 1; i < STENCIL; i++)
            sum = vfma(vset(weight[i]), vload_floats(rows[i] + offset + n), sum);
        vstore(out + n, sum);
    }
}

static void blend(double *restrict out, const double *rows, const double weight[STENCIL]) {
    UNROLLED
    for (int n = 0; n < MODE_ROW; n += SIMD_WIDTH) {
        vec sum = vset(weight[0]) * vload(rows + n);
        UNROLLED
        for (int i = 1; i < STENCIL; i++)
            sum = vfma(vset(weight[i]), vload(rows + i * MODE_ROW + n), sum);
        vstore(out + n, sum);
    }
}

/* The sum is kept lane by lane, so that it does not depend on the width of a vector. */
SIMD_INLINE double dot(const double *left, const double *right, int first, int end) {
    double lane[CHANNEL_LANES];
    UNROLLED
    for (int l = 0; l < CHANNEL_LANES; l += SIMD_WIDTH) {
        vec sum = vload(left + first + l) * vload(right + first + l);
        UNROLLED
        for (int n = first + CHANNEL_LANES + l; n < end; n += CHANNEL_LANES)
            sum = vfma(vload(left + n), vload(right + n), sum);
        vstore(lane + l, sum);
    }
    return (lane[0] + lane[2]) + (lane[1] + lane[3]);
}

/* sum + Re(B <H, D>*), for a vector of channels. */
SIMD_INLINE vec add_interference(double complex born, const double *row, vec sum) {
    sum = vfma(vset(creal(born)), vload(row + REAL_OVERLAPS), sum);
    return vfma(vset(cimag(born)), vload(row + IMAGINARY_OVERLAPS), sum);
}

static void pair_up(const double *rows, const double complex born[QUARKS],
                    const double factor[CHANNEL_LANES], emission_values *restrict out) {
    UNROLLED
    for (int j = 0; j < QUARKS; j++) {
        const double *right = rows + j * MODE_ROW;
        UNROLLED
        for (int i = 0; i <= j; i++) {
            const double *left = rows + i * MODE_ROW;
            double squared[CHANNEL_LANES] = {
                [GG] = dot(left, right, FIRST_GG_MODE, FIRST_GQ_MODE),
                [GQ] = dot(left, right, FIRST_GQ_MODE, REAL_OVERLAPS),
                /* This channel's only mode is H itself. */
                [QQBAR] = left[REAL_OVERLAPS + QQBAR] * right[REAL_OVERLAPS + QQBAR] +
                          left[IMAGINARY_OVERLAPS + QQBAR] * right[IMAGINARY_OVERLAPS + QQBAR]};
            if (i == j) {
                squared[GG] += right[GG_REMAINDER];
                squared[GQ] += right[GQ_REMAINDER];
            }
            for (int c = 0; c < CHANNEL_LANES; c += SIMD_WIDTH) {
                vec sum = add_interference(born[i], right + c, vload(squared + c));
                sum = add_interference(born[j], left + c, sum);
                vstore(out->of[pair_index(i, j)] + c, vload(factor + c) * sum);
            }
        }
        /* The point-like coupling has B = 1 and D = 0. */
        for (int c = 0; c < CHANNEL_LANES; c++)
            out->of[pair_index(j, POINTLIKE)][c] = factor[c] * right[REAL_OVERLAPS + c];
    }
    memset(out->of[pair_index(POINTLIKE, POINTLIKE)], 0, sizeof out->of[0]);
}

static void fold(const emission_values *values, double factor, const double *luminosities,
                 const double weight[STENCIL], emission_values *restrict sum,
                 emission_values *restrict size) {
    for (int c = 0; c < CHANNEL_LANES; c += SIMD_WIDTH) {
        vec f = vset(weight[0]) * vload(luminosities + c);
        UNROLLED
        for (int i = 1; i < STENCIL; i++)
            f = vfma(vset(weight[i]), vload(luminosities + i * LANES + c), f);
        f *= factor;
        UNROLLED
        for (int pair = 0; pair < PAIRS; pair++) {
            vec part = f * vload(values->of[pair] + c);
            vstore(sum->of[pair] + c, vload(sum->of[pair] + c) + part);
            vstore(size->of[pair] + c, vload(size->of[pair] + c) + vabs(part));
        }
    }
}

const mode_kernels SIMD_NAME(mode_kernels) = {blend_floats, blend, pair_up, fold};
