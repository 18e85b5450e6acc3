/* From the parameters of the MSSM or NMSSM to the couplings of a boson, the squarks and Delta_b. */
#include "model/mssm.h"

#include <math.h>

#include "qcd/running.h"

enum { LIGHT, HEAVY };

static const struct {
    double isospin, charge;
} CHARGES[SQUARK_FLAVOURS] = {[TOP] = {0.5, 2.0 / 3}, [BOTTOM] = {-0.5, -1.0 / 3}};

/* What the formulas share. */
typedef struct {
    const mssm_parameters *p;
    double sin_beta, cos_beta;
    double weak_sine_squared;
} mssm_frame;

/* ---- Loop functions ---- */

/* x ln(x)/(x - 1) */
static double divided_difference(double x) {
    return x == 1 ? 1 : x * log(x) / (x - 1);
}

/* I = [ab ln(a/b) + bc ln(b/c) + ca ln(c/a)]/[(a - b)(b - c)(a - c)] is the second divided
 * difference of x ln(x). Taken about the middle argument, it cancels only if all three are close.
 */
double three_point_function(double a, double b, double c) {
    const double close = 1e-5; /* within this, the limit is right to 1e-11 */
    double low = fmin(a, fmin(b, c)), high = fmax(a, fmax(b, c));
    double middle = fmax(fmin(a, b), fmin(fmax(a, b), c));
    if (high - low < close * middle)
        return 3 / (2 * (a + b + c));
    return (divided_difference(high / middle) - divided_difference(low / middle)) / (high - low);
}

/* 3 (arcsin^2(sqrt(x)) - x)/x^2, with x = M^2/(4 m^2). It is 1 for a heavy squark. */
static double squark_form_factor(double x) {
    const double heavy = 1e-3; /* below this the closed form would cancel */
    if (x < heavy)
        return 1 + x * (8.0 / 15 + x * (12.0 / 35 + x * 128.0 / 525));
    return 3 * (square(asin(sqrt(x))) - x) / square(x);
}

double squark_amplitude(const squark_sector *sector, double boson_mass) {
    double sum = 0;
    for (int i = LIGHT; i <= HEAVY; i++) {
        double squared = square(sector->mass[i]);
        sum += sector->vertex[i][i] / (8 * squared) *
               squark_form_factor(square(boson_mass) / (4 * squared));
    }
    return sum;
}

/* ---- The Standard Model's parameters ---- */

/* From SusHi's W mass: the tree-level relation, with a factor for the radiative corrections. */
static double weak_sine_squared(const mssm_parameters *p) {
    const double correction = 0.985;
    double radicand = 0.25 - PI / (sqrt(2) * p->inverse_alpha * p->fermi * square(p->mz));
    return 1 - (0.5 + sqrt(radicand)) / correction;
}

/* As in SusHi, alpha_s has five flavours and four loops, and the masses have three loops. */
enum { FLAVOURS = 5, COUPLING_LOOPS = 4, MASS_LOOPS = 3 };

static double coupling_at(const mssm_parameters *p, double scale) {
    return run_coupling(p->alphas_mz / PI, 2 * log(scale / p->mz), FLAVOURS, COUPLING_LOOPS);
}

/* ---- The boson ---- */

static void couple_to_quarks(const mssm_frame *f, mssm_point *point) {
    const mssm_parameters *p = f->p;
    double vev = 1 / sqrt(sqrt(2) * p->fermi), sign = p->cp_odd ? -1 : 1;
    double singlet = p->lambda == 0 ? 0 : p->content[SINGLET] * p->lambda * vev / (sqrt(2) * p->mu);
    double down = p->content[DOWN_DOUBLET], up = p->content[UP_DOUBLET];

    squark_sector *top = &point->sector[TOP], *bottom = &point->sector[BOTTOM];
    top->vev_ratio = 1 / p->tan_beta;
    top->coupling = up / f->sin_beta;
    top->wrong_coupling = sign * (down / f->sin_beta + singlet * top->vev_ratio);
    bottom->vev_ratio = p->tan_beta;
    bottom->coupling = down / f->cos_beta;
    bottom->wrong_coupling = sign * (up / f->cos_beta + singlet * bottom->vev_ratio);
    point->vector = p->cp_odd ? 0 : down * f->cos_beta + up * f->sin_beta;
}

static void couple_to_squarks(const mssm_frame *f, int flavour, squark_sector *s) {
    const mssm_parameters *p = f->p;
    double m = s->quark_mass;
    double left_right = m * (s->coupling * s->trilinear - p->mu * s->wrong_coupling);
    if (p->cp_odd) {
        s->vertex[LIGHT][HEAVY] = left_right;
        s->vertex[HEAVY][LIGHT] = -left_right;
        return;
    }
    double d_term = 2 * square(p->mz) *
                    (p->content[DOWN_DOUBLET] * f->cos_beta - p->content[UP_DOUBLET] * f->sin_beta);
    double half_isospin = CHARGES[flavour].isospin / 2;
    double mean = 2 * square(m) * s->coupling + d_term * half_isospin;
    double split = d_term * (half_isospin - CHARGES[flavour].charge * f->weak_sine_squared);
    double sine = sin(2 * s->angle), cosine = cos(2 * s->angle);
    s->vertex[LIGHT][LIGHT] = mean + (left_right * sine + split * cosine);
    s->vertex[HEAVY][HEAVY] = mean - (left_right * sine + split * cosine);
    s->vertex[LIGHT][HEAVY] = s->vertex[HEAVY][LIGHT] = left_right * cosine - split * sine;
}

/* ---- The squarks ---- */

/* Diagonalises the tree-level mass matrix. False if a squared mass is not positive. */
static bool squarks_of_soft_masses(const mssm_frame *f, int flavour, double m, squark_sector *s) {
    const squark_parameters *given = &f->p->squarks[flavour];
    double d_term = square(f->p->mz) * (square(f->cos_beta) - square(f->sin_beta));
    double weak_charge = CHARGES[flavour].charge * f->weak_sine_squared;
    double left =
        given->left_squared + square(m) + d_term * (CHARGES[flavour].isospin - weak_charge);
    double right = given->right_squared + square(m) + d_term * weak_charge;
    double mixing = m * (given->trilinear - f->p->mu * s->vev_ratio);
    double gap = hypot(left - right, 2 * mixing);
    s->quark_mass = m;
    s->trilinear = given->trilinear;
    s->mass[LIGHT] = sqrt((left + right - gap) / 2);
    s->mass[HEAVY] = sqrt((left + right + gap) / 2);
    s->angle = atan2(-2 * mixing, right - left) / 2;
    return s->mass[LIGHT] > 0;
}

/* Returns m (A - mu k), the element of the mass matrix that mixes them. */
static double squarks_as_given(const squark_parameters *given, squark_sector *s) {
    s->mass[LIGHT] = given->mass[LIGHT];
    s->mass[HEAVY] = given->mass[HEAVY];
    s->angle = given->angle;
    return sin(2 * s->angle) * (square(s->mass[LIGHT]) - square(s->mass[HEAVY])) / 2;
}

static double gluino_loop(const mssm_parameters *p, const squark_sector *s) {
    return 2.0 / 3 * p->gluino *
           three_point_function(square(s->mass[LIGHT]), square(s->mass[HEAVY]), square(p->gluino));
}

static mssm_fault make_stops(const mssm_frame *f, squark_sector *s) {
    const mssm_parameters *p = f->p;
    double top = p->quark_mass[TOP];
    if (!p->by_angles)
        return squarks_of_soft_masses(f, TOP, top, s) ? MSSM_VALID : MSSM_TACHYONIC_STOP;
    s->quark_mass = top;
    s->trilinear = squarks_as_given(&p->squarks[TOP], s) / top + p->mu * s->vev_ratio;
    return MSSM_VALID;
}

/* Given sbottoms imply the bottom mass of their matrix, which tends to 0 as they become degenerate.
 */
static mssm_fault find_bottom_mass(const mssm_parameters *p, double mixing, double running_mass,
                                   squark_sector *s) {
    s->trilinear = p->squarks[BOTTOM].trilinear;
    double per_mass = s->trilinear - p->mu * s->vev_ratio;
    if (mixing == 0)
        s->quark_mass = per_mass == 0 ? running_mass : 0;
    else
        s->quark_mass = mixing / per_mass;
    return s->quark_mass >= 0 && isfinite(s->quark_mass) ? MSSM_VALID : MSSM_NO_BOTTOM_MASS;
}

/* Delta_b is the one-loop gluino term of Carena, Garcia, Nierste and Wagner, hep-ph/9912516, with
 * alpha_s at the mean mass in its loop. From soft masses, it takes sbottoms with the bottom's pole
 * mass, and all else takes those with the running mass at that scale. */
static mssm_fault make_sbottoms(const mssm_frame *f, squark_sector *s, double *delta_b) {
    const mssm_parameters *p = f->p;
    double mb = p->quark_mass[BOTTOM], a_at_mb = coupling_at(p, mb), mixing = 0;
    if (!isfinite(a_at_mb))
        return MSSM_NOT_PERTURBATIVE;
    double pole_mass = mb * pole_over_msbar(a_at_mb, FLAVOURS - 1, MASS_LOOPS);
    if (p->by_angles)
        mixing = squarks_as_given(&p->squarks[BOTTOM], s);
    else if (!squarks_of_soft_masses(f, BOTTOM, pole_mass, s))
        return MSSM_TACHYONIC_SBOTTOM;

    double a = coupling_at(p, (fabs(p->gluino) + s->mass[LIGHT] + s->mass[HEAVY]) / 3);
    if (!isfinite(a))
        return MSSM_NOT_PERTURBATIVE;
    *delta_b = a * p->mu * p->tan_beta * gluino_loop(p, s);

    double running_mass = mb * run_mass(a_at_mb, a, FLAVOURS, MASS_LOOPS, true);
    if (p->by_angles)
        return find_bottom_mass(p, mixing, running_mass, s);
    return squarks_of_soft_masses(f, BOTTOM, running_mass, s) ? MSSM_VALID : MSSM_TACHYONIC_SBOTTOM;
}

mssm_fault mssm_point_of(const mssm_parameters *parameters, mssm_point *point) {
    double beta = atan(parameters->tan_beta);
    mssm_frame f = {parameters, sin(beta), cos(beta), weak_sine_squared(parameters)};
    if (isnan(f.weak_sine_squared))
        return MSSM_NO_W_MASS;
    *point = (mssm_point){.parameters = *parameters};
    couple_to_quarks(&f, point);
    mssm_fault fault = make_stops(&f, &point->sector[TOP]);
    if (fault == MSSM_VALID)
        fault = make_sbottoms(&f, &point->sector[BOTTOM], &point->delta_b);
    if (fault != MSSM_VALID)
        return fault;
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++) {
        squark_sector *s = &point->sector[flavour];
        couple_to_squarks(&f, flavour, s);
        s->gluino_loop = gluino_loop(parameters, s);
    }
    return MSSM_VALID;
}

double resummed_bottom_coupling(const mssm_point *point, double delta_b) {
    const squark_sector *s = &point->sector[BOTTOM];
    return (s->coupling + delta_b * s->wrong_coupling / s->vev_ratio) / (1 + delta_b);
}
