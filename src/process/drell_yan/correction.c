#include "process/drell_yan/correction.h"

#include "process/partonic.h"

#define TF 0.5

/* factor (c0 + c1 x) [2 Li2(1-x) + 2 ln x ln(1-x) - ln^2 x] */
#define BRACKET(factor, c0, c1)                                                                    \
    {2 * (factor), {c0, c1}, WHOLE, 0, 0, LI2_1MZ},                                                \
        {2 * (factor), {c0, c1}, WHOLE, 1, 1, NO_POLYLOG}, {                                       \
        -(factor), {c0, c1}, WHOLE, 0, 2, NO_POLYLOG                                               \
    }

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
    d->part[free_part].factor = -1. / 16;
    d->part[free_part].terms = correction;
}

void drell_yan_uncorrected(partonic_process *process) {
    *process = DY_PARTONIC;
    take_away(&process->coefficient[NNLO][DY_QQBAR], QQBAR_CORRECTION);
    take_away(&process->coefficient[NNLO][DY_GQ], GQ_CORRECTION);
}
