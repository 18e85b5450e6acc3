#include "process/gluon/soft_expansion.h"

#include "grid/weights.h"
#include "process/prebuilt.h"

void soft_expansion_make(soft_expansion *s, parity p, int term_number, int channel, int last_power,
                         bool of_sigma) {
    soft_terms soft = {0};
    *s = (soft_expansion){.d.over_z = of_sigma};
    if (channel == GG) {
        soft = soft_terms_of(gluon_partonic(p))[term_number];
        s->soft[0] = (term)DELTA_TERM(soft.delta);
        for (int m = 0; m < PLUS_TERMS; m++)
            s->soft[1 + m] = (term)PLUS_TERM(m, soft.plus[m]);
        s->d.part[0].factor = 1;
        s->d.part[0].terms = s->soft;
    }
    if (last_power < 0 || term_number >= SOFT_SERIES_TERMS)
        return;
    int powers = last_power + 1;
    for (int m = 0; m < SOFT_LOGS; m++) {
        const double *c = SOFT_SERIES[p][term_number][channel][m];
        for (int power = 0; power < powers; power++) /* z = 1 - (1-z) */
            s->c[m * powers + power] = c[power] - (!of_sigma ? 0
                                                   : power   ? c[power - 1]
                                                             : soft.plus[m]);
    }
    s->regular = (expansion){1, true, {0, powers, SOFT_LOGS, s->c}};
    s->d.expansion = &s->regular;
}

static bool fill(const coefficients *c, double step, int rows, double *table, failure *why) {
    (void)why;
    for (int t = 0; t < term_count(c->process); t++)
        for (int channel = 0; channel < GLUON_CHANNELS; channel++) {
            soft_expansion s;
            soft_expansion_make(&s, c->process == &GGH_PARTONIC ? SCALAR : PSEUDOSCALAR, t, channel,
                                c->variant[0], c->variant[1]);
            weights_add(&s.d, step, rows, LANES,
                        table + weights_offset(c->process, rows, t, channel));
        }
    return true;
}

coefficients soft_coefficients(parity p, int last_power, bool of_sigma) {
    return (coefficients){
        p == SCALAR ? &GGH_PARTONIC : &GGA_PARTONIC, NULL, fill, {last_power, of_sigma}};
}
