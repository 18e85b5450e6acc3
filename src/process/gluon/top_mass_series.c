/* The series about z = 1 is matched to the limit at z = 0 as iHixs 2 does it (Dulat, Lazopoulos and
 * Mistlberger, arXiv:1802.00827). With S_j the series for the power j of L, z times the regular
 * part is sum_j L^j R_j: R_0 = S_0 + k_0 T + (1-z)^16 [S_0(0) - S_0(z)], R_j = S_j + k_j T -
 * (1-z)^16 S_j(0)    for j = 1, 2, T = -ln z - sum_{n=1}^{15} (1-z)^n / n. That is linear in T and
 * in the powers of rho and ln(rho). So each of these pieces has weights of its own, which serve
 * every mass. */
#include "process/gluon/top_mass_series.h"

#include <math.h>

#include "grid/weights.h"
#include "process/gluon/channels.h"
#include "process/gluon/top_mass_tables.h"

typedef struct {
    bool is_tail; /* it is T */
    int rho, ln_rho;
} piece;

/* The engine convolves three functions at a time: those in the places of NLO, NNLO and N3LO, which
 * have room for up to L, L^2 and L^3. */
static const piece PIECES[][ORDERS] = {
    {[NLO] = {.is_tail = true}, [NNLO] = {.rho = 0}, [N3LO] = {.rho = 0, .ln_rho = 1}},
    {[NLO] = {.rho = 1}, [NNLO] = {.rho = 2}, [N3LO] = {.rho = 3}},
    {[NLO] = {.rho = 1, .ln_rho = 1},
     [NNLO] = {.rho = 2, .ln_rho = 1},
     [N3LO] = {.rho = 3, .ln_rho = 1}},
};

enum { MATCHED_POWERS = 2 * LAST_SERIES_POWER + 1, MATCHED_LOGS = 4 };

/* sum c[m][n] ln^m(1-z) (1-z)^n */
typedef struct {
    double c[MATCHED_LOGS][MATCHED_POWERS];
} matched_series;

static bool belongs_to(top_mass_powers powers, piece p, int logs) {
    return !p.is_tail && powers.rho == p.rho && powers.ln_rho == p.ln_rho && powers.logs == logs;
}

static void add_matched_row(matched_series *s, const top_mass_series *row) {
    double at_zero = 0; /* where ln(1-z) is 0 */
    for (int n = 0; n <= LAST_SERIES_POWER; n++) {
        s->c[row->ln_1mz][n] += row->c[n];
        if (row->ln_1mz == 0)
            at_zero += row->c[n];
        if (row->powers.logs == 0)
            s->c[row->ln_1mz][LAST_SERIES_POWER + n] -= row->c[n];
    }
    s->c[0][LAST_SERIES_POWER] += row->powers.logs == 0 ? at_zero : -at_zero;
}

static void add_regular_weights(piece p, int logs, int channel, double step, int rows, double *w) {
    static const term MINUS_LN_Z[] = {{-1, {1}, WHOLE, 0, 1, NO_POLYLOG}, END_OF_TERMS};
    const top_mass_series *table = channel == GG ? TOP_MASS_GG : TOP_MASS_GQ;
    matched_series s = {0};
    expansion whole_range = {1, true, {0, MATCHED_POWERS, MATCHED_LOGS, &s.c[0][0]}};
    distribution regular = {.expansion = &whole_range, .over_z = true};
    bool is_empty = true;
    for (const top_mass_series *row = table; row < table + TOP_MASS_SERIES; row++)
        if (belongs_to(row->powers, p, logs)) {
            add_matched_row(&s, row);
            is_empty = false;
        }
    if (p.is_tail && logs == 0) {
        regular.part[0].factor = 1;
        regular.part[0].terms = MINUS_LN_Z;
        for (int n = 1; n < LAST_SERIES_POWER; n++)
            s.c[0][n] = -1.0 / n;
        is_empty = false;
    }
    if (!is_empty)
        weights_add(&regular, step, rows, LANES, w);
}

static void add_soft_weights(piece p, int logs, double step, int rows, double *w) {
    for (const top_mass_soft *row = TOP_MASS_SOFT; row < TOP_MASS_SOFT + TOP_MASS_SOFT_TERMS;
         row++) {
        if (!belongs_to(row->powers, p, logs))
            continue;
        term terms[1 + PLUS_TERMS + 1] = {DELTA_TERM(row->terms.delta)};
        for (int m = 0; m < PLUS_TERMS; m++)
            terms[1 + m] = (term)PLUS_TERM(m, row->terms.plus[m]);
        weights_add(&(distribution){.part = {{1, terms}}}, step, rows, LANES, w);
    }
}

static bool fill(const coefficients *c, double step, int rows, double *table, failure *why) {
    (void)why;
    for (int place = NLO; place <= N3LO; place++)
        for (int logs = 0; logs <= place; logs++) {
            piece p = PIECES[c->variant[0]][place];
            double *gg = table + weights_offset(c->process, rows, term_index(place, logs), GG);
            double *gq = table + weights_offset(c->process, rows, term_index(place, logs), GQ);
            add_soft_weights(p, logs, step, rows, gg);
            add_regular_weights(p, logs, GG, step, rows, gg);
            add_regular_weights(p, logs, GQ, step, rows, gq);
        }
    return true;
}

bool top_mass_series_holds(double rho) {
    return 4 / rho > HIGH_ENERGY_LIMIT[0].x && 4 / rho <= HIGH_ENERGY_LIMIT[HIGH_ENERGY_ROWS - 1].x;
}

/* sum_j k_j L^j, with the limit taken as linear in x between its rows. */
static double factor_of_tail(int channel, double rho, double log_muf) {
    double x = 4 / rho;
    const high_energy_limit *low = HIGH_ENERGY_LIMIT;
    while (low[1].x < x)
        low++;
    double share = (x - low->x) / (low[1].x - low->x);
    double b = low->b + share * (low[1].b - low->b);
    if (channel == GG)
        return low->a_gg + share * (low[1].a_gg - low->a_gg) + log_muf * (6 * b + 18 * log_muf);
    return low->a_gq + share * (low[1].a_gq - low->a_gq) + log_muf * (2 * b + 6 * log_muf);
}

static double factor_of(piece p, int channel, double rho, double log_muf) {
    if (p.is_tail)
        return factor_of_tail(channel, rho, log_muf);
    return pow(rho, p.rho) * (p.ln_rho ? log(rho) : 1);
}

bool convolve_top_mass_series(convolution_cache *cache, const convolution *done, double rho,
                              top_mass_integrals *out, failure *why) {
    *out = (top_mass_integrals){0};
    for (int three = 0; three < COUNT_OF(PIECES); three++) {
        coefficients functions = {.process = &GGH_PARTONIC, .fill = fill, .variant = {three}};
        integrals found;
        if (!convolve_again(&found, cache->engine, &cache->workspace, done, &functions, why))
            return false;
        double factor_in_gg[ORDERS] = {0};
        for (int place = NLO; place <= N3LO; place++) {
            piece p = PIECES[three][place];
            factor_in_gg[place] = factor_of(p, GG, rho, done->log_muf);
            out->value[GG] += factor_in_gg[place] * found.value[place][GG];
            out->value[GQ] += factor_of(p, GQ, rho, done->log_muf) * found.value[place][GQ];
        }
        out->error += integrals_error(&found, factor_in_gg);
    }
    return true;
}
