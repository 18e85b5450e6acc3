/* The uncertainties of Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492, section 5. */
#include "process/annihilation/annihilation.h"

enum { KEY_MUF, KEY_MUR, KEY_MASS, KEY_LUMINOSITY, KEY_TOTAL, KEY_COUNT };

#define ERROR_KEY(name)                                                                            \
    { "errors.dssw." name, "pb", name, "DSSW error" }

static const key_spec KEYS[KEY_COUNT] = {
    [KEY_MUF] = ERROR_KEY("muf"),     [KEY_MUR] = ERROR_KEY("mur"),
    [KEY_MASS] = ERROR_KEY("mass"),   [KEY_LUMINOSITY] = ERROR_KEY("luminosity"),
    [KEY_TOTAL] = ERROR_KEY("total"),
};

#define MASS_ERROR (0.15 / 4.25) /* m_b = 4.25 +- 0.15 GeV */

/* Each scale and the mass are varied alone. An error is half the distance of its two rows. */
static const struct {
    int error;
    double sign;
    double muf, mur, mass; /* factors */
} ROWS[] = {
    {KEY_MUF, -1, 0.5, 1, 1},
    {KEY_MUF, +1, 2, 1, 1},
    {KEY_MUR, -1, 1, 0.5, 1},
    {KEY_MUR, +1, 1, 2, 1},
    {KEY_MASS, -1, 1, 1, 1 - MASS_ERROR},
    {KEY_MASS, +1, 1, 1, 1 + MASS_ERROR},
};

/* The relative error of the luminosity, by M/sqrt(s). */
static const struct {
    double up_to, error;
} LUMINOSITY_ERRORS[] = {{0.1, 0.1}, {0.2, 0.2}, {0.3, 0.3}, {INFINITY, 0.6}};

static bool plan(calculation *c, const inputs *in) {
    if (in->errors.asked & ERRORS_DSSW) {
        give_main_keys(c, 0, KEY_COUNT);
        add_variations(c, COUNT_OF(ROWS));
    }
    return true;
}

static bool vary(calculation *c, int row, inputs *in) {
    (void)c;
    in->muf.gev *= ROWS[row].muf;
    in->mur.gev *= ROWS[row].mur;
    in->model.quark[annihilation(in)->quark].mass *= ROWS[row].mass;
    return true;
}

static double luminosity_error(double mass_over_energy) {
    int range = 0;
    while (mass_over_energy > LUMINOSITY_ERRORS[range].up_to)
        range++;
    return LUMINOSITY_ERRORS[range].error;
}

static void report(calculation *c, const inputs *in) {
    if (c->row_count == 0)
        return;
    double error[KEY_TOTAL] = {0}, sum_of_squares = 0;
    for (int row = 0; row < COUNT_OF(ROWS); row++)
        error[ROWS[row].error] += ROWS[row].sign * c->rows[row] / 2;
    error[KEY_LUMINOSITY] = c->sigma * luminosity_error(in->mass / in->sqrts);
    for (int key = 0; key < KEY_TOTAL; key++) {
        put(c, key, fabs(error[key]));
        sum_of_squares += square(error[key]);
    }
    put(c, KEY_TOTAL, sqrt(sum_of_squares));
}

const feature DSSW_ERRORS = {
    WITH_KEYS(KEYS), .errors = ERRORS_DSSW,          .plan = plan,
    .vary = vary,    .varies_for_uncertainty = true, .report = report,
};
