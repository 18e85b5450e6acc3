/* hfuse_thdm.h against numerical second derivatives of the potential itself. */
#include "support.h"

#include <complex.h>
#include <math.h>
#include <string.h>

#include "hfuse_thdm.h"
#include "math/constants.h"

/* Doublet i is (w_i, v_i + h_i + i a_i) / sqrt(2). The fields are h1, h2, a1, a2, w1 and w2. */
enum { CP_EVEN = 0, CP_ODD = 2, CHARGED = 4, FIELDS = 6 };

/* The potential without its terms in m11^2 and m22^2. */
static double potential_at(const hf_thdm_potential *p, const double field[FIELDS]) {
    double beta = atan(p->tan_beta);
    double complex neutral1 = p->vev * cos(beta) + field[CP_EVEN] + I * field[CP_ODD];
    double complex neutral2 = p->vev * sin(beta) + field[CP_EVEN + 1] + I * field[CP_ODD + 1];
    double a = (square(field[CHARGED]) + square(cabs(neutral1))) / 2;
    double b = (square(field[CHARGED + 1]) + square(cabs(neutral2))) / 2;
    double complex c = (field[CHARGED] * field[CHARGED + 1] + conj(neutral1) * neutral2) / 2;
    double complex unpaired =
        p->lambda5 / 2 * c * c + (p->lambda6 * a + p->lambda7 * b - p->m12_squared) * c;
    return p->lambda1 / 2 * a * a + p->lambda2 / 2 * b * b + p->lambda3 * a * b +
           p->lambda4 * square(cabs(c)) + 2 * creal(unpaired);
}

static double shifted(const hf_thdm_potential *p, int i, double by_i, int j, double by_j) {
    double field[FIELDS] = {0};
    field[i] += by_i;
    field[j] += by_j;
    return potential_at(p, field);
}

/* The error of these differences is step^2 lambda, in GeV^2. */
static const double STEP = 0.03, ALLOWED = 0.1;

/* m11^2 and m22^2 are what makes the vacuum stationary. */
static double mass_matrix(const hf_thdm_potential *p, int kind, int row, int column) {
    int i = kind + row;
    int j = kind + column;
    double curvature = (shifted(p, i, STEP, j, STEP) - shifted(p, i, STEP, j, -STEP) -
                        shifted(p, i, -STEP, j, STEP) + shifted(p, i, -STEP, j, -STEP)) /
                       square(2 * STEP);
    if (row != column)
        return curvature;
    int h = CP_EVEN + row;
    double slope = (shifted(p, h, STEP, h, 0) - shifted(p, h, -STEP, h, 0)) / (2 * STEP);
    double beta = atan(p->tan_beta);
    return curvature - slope / (p->vev * (row == 0 ? cos(beta) : sin(beta)));
}

/* The direction (cos angle, sin angle) must be an eigenvector. */
static void check_state(const hf_thdm_potential *p, int kind, double angle, double squared_mass) {
    const double direction[] = {cos(angle), sin(angle)};
    for (int row = 0; row < 2; row++) {
        double product = mass_matrix(p, kind, row, 0) * direction[0] +
                         mass_matrix(p, kind, row, 1) * direction[1];
        assert_within(product, squared_mass * direction[row], ALLOWED);
    }
}

static hf_thdm_potential random_potential(void) {
    hf_thdm_potential p = {.vev = 246};
    p.tan_beta = log_uniform(0.3, 30);
    p.m12_squared = 1e5 * uniform();
    double *lambdas[] = {&p.lambda1, &p.lambda2, &p.lambda3, &p.lambda4,
                         &p.lambda5, &p.lambda6, &p.lambda7};
    for (size_t i = 0; i < sizeof lambdas / sizeof *lambdas; i++)
        *lambdas[i] = 3 * uniform() - 1;
    return p;
}

TEST(states_diagonalise_the_potential) {
    for (int draw = 0; draw < draws(200); draw++) {
        hf_thdm_potential p = random_potential();
        hf_thdm_spectrum s;
        assert_int_equal(hf_thdm_from_potential(&p, &s, NULL), HF_OK);
        double beta = atan(p.tan_beta);
        double alpha = beta - s.beta_minus_alpha;
        assert_true(s.light_squared <= s.heavy_squared && cos(s.beta_minus_alpha) >= 0);
        check_state(&p, CP_EVEN, alpha, s.heavy_squared);
        check_state(&p, CP_EVEN, alpha + PI / 2, s.light_squared);
        check_state(&p, CP_ODD, beta + PI / 2, s.pseudoscalar_squared);
        check_state(&p, CHARGED, beta + PI / 2, s.charged_squared);
    }
}

/* Z4 and Z5 are lambda4 and lambda5 in the basis in which one doublet has the whole vev. */
static double higgs_basis_shift(const hf_thdm_potential *p) {
    double beta = atan(p->tan_beta);
    double lambda345 = p->lambda3 + p->lambda4 + p->lambda5;
    return square(sin(2 * beta)) / 4 * (p->lambda1 + p->lambda2 - 2 * lambda345) -
           sin(2 * beta) * cos(2 * beta) * (p->lambda6 - p->lambda7);
}

TEST(hybrid_basis_gives_the_same_spectrum) {
    int compared = 0;
    for (int draw = 0; draw < 200; draw++) {
        hf_thdm_potential p = random_potential();
        hf_thdm_spectrum want, got;
        assert_int_equal(hf_thdm_from_potential(&p, &want, NULL), HF_OK);
        if (want.light_squared <= 0)
            continue;
        hf_thdm_hybrid hybrid = {.vev = p.vev,
                                 .light_mass = sqrt(want.light_squared),
                                 .heavy_mass = sqrt(want.heavy_squared),
                                 .sin_beta_minus_alpha = sin(want.beta_minus_alpha),
                                 .z4 = p.lambda4 + higgs_basis_shift(&p),
                                 .z5 = p.lambda5 + higgs_basis_shift(&p)};
        assert_int_equal(hf_thdm_from_hybrid(&hybrid, &got, NULL), HF_OK);
        assert_within(got.pseudoscalar_squared, want.pseudoscalar_squared, 1e-6);
        assert_within(got.charged_squared, want.charged_squared, 1e-6);
        compared++;
    }
    assert_true(compared > 20);
}

TEST(bad_parameters_are_named_and_leave_the_spectrum) {
    hf_thdm_spectrum s = {.light_squared = 7};
    const char *cause;
    hf_thdm_potential p = {.vev = 246, .tan_beta = 0};
    assert_int_equal(hf_thdm_from_potential(&p, &s, &cause), HF_ERROR_INPUT);
    assert_non_null(strstr(cause, "tan(beta)"));
    p = (hf_thdm_potential){.vev = 246, .tan_beta = 1, .lambda3 = NAN};
    assert_int_equal(hf_thdm_from_potential(&p, &s, &cause), HF_ERROR_INPUT);
    p.lambda3 = 1e308;
    assert_int_equal(hf_thdm_from_potential(&p, &s, &cause), HF_ERROR_POINT);
    assert_int_equal(hf_thdm_from_potential(NULL, &s, NULL), HF_ERROR_INPUT);

    hf_thdm_hybrid hybrid = {.vev = 246, .light_mass = 125, .heavy_mass = 100};
    assert_int_equal(hf_thdm_from_hybrid(&hybrid, &s, &cause), HF_ERROR_INPUT);
    assert_string_equal(cause, "mh is above mH");
    hybrid.heavy_mass = 300;
    hybrid.sin_beta_minus_alpha = 1.1;
    assert_int_equal(hf_thdm_from_hybrid(&hybrid, &s, &cause), HF_ERROR_INPUT);
    assert_int_equal(hf_thdm_from_hybrid(&hybrid, NULL, NULL), HF_ERROR_INPUT);
    assert_true(s.light_squared == 7);
}

MAIN(RUN(states_diagonalise_the_potential), RUN(hybrid_basis_gives_the_same_spectrum),
     RUN(bad_parameters_are_named_and_leave_the_spectrum))
