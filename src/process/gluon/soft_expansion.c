/* Builds a cut series as a distribution, from the coefficients that the build derives. */
#include "process/gluon/soft_expansion.h"

#include "grid/weights.h"
#include "process/prebuilt.h"

static void set_distributions(soft_expansion *s, const soft_terms *soft) {
    term *next = s->soft;
    *next++ = (term)DELTA_TERM(soft->delta);
    for (int m = 0; m < PLUS_TERMS; m++)
        *next++ = (term)PLUS_TERM(m, soft->plus[m]);
    *next = (term)END_OF_TERMS;
    s->d.part[0].factor = 1;
    s->d.part[0].terms = s->soft;
}

/* Multiplies a series in 1-z by z = 1 - (1-z). `plus` is its coefficient of 1/(1-z). */
static void multiply_by_z(double plus, int powers, double *c) {
    for (int power = powers - 1; power > 0; power--)
        c[power] -= c[power - 1];
    c[0] -= plus;
}

void soft_expansion_make(soft_expansion *s, parity p, int term_number, int channel, int last_power,
                         bool of_sigma) {
    soft_terms soft = {0};
    *s = (soft_expansion){.d.over_z = of_sigma};
    if (channel == GG) {
        soft = soft_terms_of(gluon_partonic(p))[term_number];
        set_distributions(s, &soft);
    }
    if (last_power < 0 || term_number >= SOFT_SERIES_TERMS)
        return;
    int powers = last_power + 1;
    for (int m = 0; m < SOFT_LOGS; m++) {
        double *of_log = s->c + m * powers;
        memcpy(of_log, SOFT_SERIES[p][term_number][channel][m], (size_t)powers * sizeof *of_log);
        if (of_sigma)
            multiply_by_z(soft.plus[m], powers, of_log);
    }
    s->regular = (expansion){
        .limit = 1, .in_1mz = true, .series = {.powers = powers, .logs = SOFT_LOGS, .c = s->c}};
    s->d.expansion = &s->regular;
}

/* What the engine keeps for fill_table(), in `variant`. */
enum { LAST_POWER, OF_SIGMA };

static bool fill_table(const coefficients *c, double step, int rows, double *table, failure *why) {
    (void)why;
    parity p = c->process == gluon_partonic(SCALAR) ? SCALAR : PSEUDOSCALAR;
    for (int t = 0; t < term_count(c->process); t++)
        for (int channel = 0; channel < GLUON_CHANNELS; channel++) {
            soft_expansion s;
            soft_expansion_make(&s, p, t, channel, c->variant[LAST_POWER], c->variant[OF_SIGMA]);
            weights_add(&s.d, step, rows, LANES,
                        table + weights_offset(c->process, rows, t, channel));
        }
    return true;
}

coefficients soft_coefficients(parity p, int last_power, bool of_sigma) {
    return (coefficients){.process = gluon_partonic(p),
                          .fill = fill_table,
                          .variant = {[LAST_POWER] = last_power, [OF_SIGMA] = of_sigma}};
}
