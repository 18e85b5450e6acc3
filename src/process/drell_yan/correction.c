/* Takes the correction out of the NNLO coefficient functions again. */
#include "process/drell_yan/correction.h"

#include "grid/weights.h"

#define TF 0.5

/* clang-format off */
/* factor (c0 + c1 x) [2 Li2(1-x) + 2 ln x ln(1-x) - ln^2 x] */
#define BRACKET(factor, c0, c1)                                                                    \
    {2 * (factor), {c0, c1}, WHOLE, 0, 0, LI2_1MZ},                                                \
    {2 * (factor), {c0, c1}, WHOLE, 1, 1, NO_POLYLOG},                                             \
    {-(factor), {c0, c1}, WHOLE, 0, 2, NO_POLYLOG}
/* clang-format on */

/* Harlander and Kilgore, hep-ph/0201206, Eq. (5), in powers of alpha_s/(4 pi). */
static const term QQBAR_CORRECTION[] = {
    BRACKET(-8 * CA * CF, 0, 1),
    BRACKET(-8 * CF * CF, 3, 1),
    {-16 * CF * CF, {1}, WHOLE, 0, 1, NO_POLYLOG},
    END_OF_TERMS,
};

static const term GQ_CORRECTION[] = {
    BRACKET(4 * CA * TF, 0, 1),
    {-8 * CA * TF, {0, 1}, WHOLE, 0, 1, NO_POLYLOG},
    BRACKET(-4 * CF * TF, 3, -1),
    {12 * CF * TF, {1, -1}, WHOLE, 0, 0, NO_POLYLOG},
    {-24 * CF * TF, {1, -1}, WHOLE, 1, 0, NO_POLYLOG},
    {CF * TF, {28, -44}, WHOLE, 0, 1, NO_POLYLOG},
    END_OF_TERMS,
};

static void take_away(distribution *d, const term *correction) {
    int free_part = 0;
    while (d->part[free_part].terms)
        free_part++;
    d->part[free_part].factor = -1. / 16; /* (alpha_s/(4 pi))^2 = a^2/16 */
    d->part[free_part].terms = correction;
}

void uncorrected_drell_yan_make(uncorrected_drell_yan *out) {
    memcpy(out->channels, DY_PARTONIC.channels, sizeof out->channels);
    take_away(&out->channels[DY_QQBAR].coefficient[NNLO], QQBAR_CORRECTION);
    take_away(&out->channels[DY_GQ].coefficient[NNLO], GQ_CORRECTION);
    out->process = DY_PARTONIC;
    out->process.channels = out->channels;
}

static bool fill_table(const coefficients *c, double step, int rows, double *table, failure *why) {
    (void)c;
    uncorrected_drell_yan uncorrected;
    uncorrected_drell_yan_make(&uncorrected);
    return weights_of_process(&uncorrected.process, step, rows, table, why);
}

coefficients uncorrected_drell_yan_coefficients(void) {
    return (coefficients){.process = &DY_PARTONIC, .fill = fill_table};
}
