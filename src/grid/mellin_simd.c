/* Fourier sums at several frequencies side by side; compiled once for each instruction set. */
#include "grid/mellin.h"
#include "math/simd_complex.h"

/* Goertzel's recurrence, b_j = samples[j] + 2 cos(angle) b_(j-1) - b_(j-2), two steps at a time. */
void SIMD_NAME(fourier_sums)(const double *samples, int rows,
                             const double complex turn[FEWEST_NODES],
                             double complex sum[FEWEST_NODES]) {
    enum { CHAINS = FEWEST_NODES / LANES }; /* that the processor can overlap */
    for (int first = 0; first < FEWEST_NODES; first += CHAINS * SIMD_WIDTH) {
        vec twice_cosine[CHAINS], even[CHAINS], odd[CHAINS];
        for (int k = 0; k < CHAINS; k++) {
            twice_cosine[k] = 2 * cload(turn + first + k * SIMD_WIDTH).re;
            even[k] = vset(0);
            odd[k] = vset(rows % 2 ? samples[0] : 0);
        }
        for (int j = rows % 2; j < rows; j += 2) {
            UNROLLED
            for (int k = 0; k < CHAINS; k++) {
                even[k] = vfma(twice_cosine[k], odd[k], samples[j] - even[k]);
                odd[k] = vfma(twice_cosine[k], even[k], samples[j + 1] - odd[k]);
            }
        }
        for (int k = 0; k < CHAINS; k++) {
            int node = first + k * SIMD_WIDTH;
            cvec t = cload(turn + node);
            cstore(sum + node, (cvec){odd[k] - t.re * even[k], t.im * even[k]});
        }
    }
}
