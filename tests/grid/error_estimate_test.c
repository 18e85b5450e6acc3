/* errors.numerical against the true error. HFUSE_TEST_SEED and HFUSE_TEST_FACTOR give other and
 * more draws; docs/method.md has the figures. */
#include <gsl/gsl_statistics_double.h>

#include "support.h"

/* ---- The two references ---- */

typedef double reference_value(double sigma, double estimate);

static double by_quadrature(double sigma, double estimate) {
    (void)sigma;
    return direct_quadrature(estimate / 10);
}

/* With a far finer grid and three times the nodes for real emission. NaN outside a set's range of
 * Q, where a finer grid gains little. */
static double by_finer_grid(double sigma, double estimate) {
    if (warned_of("extrapolated_q"))
        return NAN;
    int id = hf_option_id("precision");
    const double finest_offered = 1e-7;
    assert_int_equal(hf_set_number_by_id(calc, id, finest_offered), HF_OK);
    calc->options.option[id].value.number = fmin(finest_offered, estimate / fabs(sigma) / 100);
    return computed("sigma_pb");
}

/* The true error over the estimate for the options of `calc`; NaN if there is nothing to check. */
static double error_over_estimate(reference_value *reference) {
    if (hf_compute(calc) != HF_OK || hf_get(calc, "sigma_pb") == 0)
        return NAN;
    double sigma = hf_get(calc, "sigma_pb"), estimate = hf_get(calc, "errors.numerical");
    return fabs(sigma - reference(sigma, estimate)) / estimate;
}

/* ---- Random points ---- */

typedef struct {
    bool real_sets, unequal_scales, exact_masses;
} population;

/* With exact masses: the Standard Model, a large bottom coupling, or a light quark alone. */
static void draw_couplings(void) {
    enum { STANDARD, LARGE_BOTTOM, ONLY_BOTTOM, ONLY_CHARM, KINDS };
    int kind = below(KINDS);
    if (kind == LARGE_BOTTOM)
        hf_set_number(calc, "kb", (below(2) ? 1 : -1) * log_uniform(1, 50));
    if (kind == ONLY_BOTTOM || kind == ONLY_CHARM) {
        hf_set_number(calc, "kt", 0);
        hf_set_number(calc, kind == ONLY_BOTTOM ? "kc" : "kb", 0);
    }
}

static void draw(population from) {
    static const char *const ORDER_NAMES[] = {"lo", "nlo", "nnlo", "n3lo"};
    static const struct {
        const char *name;
        int highest_order;
    } DRAWN[] = {{"ggh", N3LO}, {"gga", NNLO}, {"bbh", N3LO}, {"dy", NNLO}};
    enum { GLUON_FUSION = 2 }; /* the first of those */
    int process = below(from.exact_masses ? GLUON_FUSION : COUNT_OF(DRAWN));
    int lowest = from.exact_masses ? NLO : LO;
    int order = lowest + below(DRAWN[process].highest_order + 1 - lowest);
    const char *set = from.real_sets ? SHARED_SETS[below(SHARED_SET_COUNT)] : "builtin";
    const char *collider = below(4) ? "pp" : "ppbar";
    double sqrts = log_uniform(100, 1e6);
    double mass = below(4) ? log_uniform(1, 0.9 * sqrts) : sqrts * (0.1 + 0.89 * uniform());
    configure("process=%s order=%s pdf=%s collider=%s sqrts=%.17g mass=%.17g mur=M muf=M masses=%s",
              DRAWN[process].name, ORDER_NAMES[order], set, collider, sqrts, mass,
              from.exact_masses ? "exact" : "heavy");
    if (from.unequal_scales) {
        hf_set_number(calc, "mur", mass * log_uniform(0.25, 4));
        hf_set_number(calc, "muf", mass * log_uniform(0.25, 4));
    }
    if (from.exact_masses)
        draw_couplings();
}

/* The estimate must cover 99% of the draws; a small sample may have two more misses by chance. None
 * may be missed by an order of magnitude. Returns the median of the estimate over the true error.
 */
static double check_coverage(population from, reference_value *reference, int count) {
    double *ratio = malloc((size_t)count * sizeof *ratio), worst = 0;
    assert_non_null(ratio);
    int missed = 0;
    for (int i = 0; i < count; i++) {
        do {
            draw(from);
            ratio[i] = error_over_estimate(reference);
        } while (isnan(ratio[i]));
        missed += ratio[i] > 1;
        worst = fmax(worst, ratio[i]);
    }
    double median = 1 / gsl_stats_median(ratio, 1, (size_t)count);
    free(ratio);
    print_message("%d of %d not covered, the worst by a factor %.1f; median estimate/error %.1f\n",
                  missed, count, worst, median);
    assert_true(missed <= count / 100 + (count < 1000 ? 2 : 0));
    assert_true(worst < 10);
    return median;
}

/* Each seed starts further on in the generator's sequence. */
static int open_at_seed(void **state) {
    enum { NUMBERS_PER_SEED = 10000000 };
    const char *seed = getenv("HFUSE_TEST_SEED");
    for (long i = seed ? strtol(seed, NULL, 10) * NUMBERS_PER_SEED : 0; i > 0; i--)
        uniform();
    return open_context(state);
}

TEST(it_covers_the_distance_to_quadrature) {
    need_shared();
    check_coverage((population){.real_sets = true}, by_quadrature, draws(100));
}

TEST(it_holds_at_unequal_scales_and_is_not_far_too_large) {
    need_shared();
    int count = draws(3000);
    population from = {.real_sets = true, .unequal_scales = true};
    double median = check_coverage(from, by_finer_grid, count);
    assert_true(count < 3000 || median < 10);
}

TEST(it_holds_with_exact_masses) {
    need_shared();
    population from = {.real_sets = true, .unequal_scales = true, .exact_masses = true};
    check_coverage(from, by_finer_grid, draws(400));
}

TEST(it_holds_with_the_built_in_set) {
    check_coverage((population){.unequal_scales = true}, by_finer_grid, draws(300));
    check_coverage((population){.unequal_scales = true, .exact_masses = true}, by_finer_grid,
                   draws(100));
}

/* ---- A point for each source of error, at which that one is by far the largest ---- */

static void check_point(const char *options, reference_value *reference) {
    configure("masses=heavy mur=M muf=M %s", options);
    double ratio = error_over_estimate(reference);
    if (!(ratio < 1))
        fail_msg("the error is %g times its estimate: %s", ratio, options);
}

TEST(it_holds_where_force_positive_clips_a_parton) {
    need_shared();
    check_point("process=gga order=lo pdf=cteq6l1 mass=987.314 sqrts=1112.86", by_quadrature);
    check_point("process=ggh order=nnlo pdf=cteq6l1 mass=543.994 sqrts=580.533", by_quadrature);
}

TEST(it_holds_outside_the_range_of_q) {
    need_shared();
    check_point("process=gga order=lo pdf=CT18NNLO mass=1.01275291 sqrts=8247.2", by_quadrature);
    check_point("process=gga order=lo pdf=CT10nlo mass=140065 sqrts=235719", by_quadrature);
}

TEST(it_holds_just_above_the_bottom_threshold) {
    need_shared();
    check_point("process=bbh pdf=CT18NLO mass=4.62044872 sqrts=585.5786", by_finer_grid);
    check_point("process=bbh pdf=cteq4l mass=5.39740546 sqrts=24631.42", by_finer_grid);
}

TEST(it_holds_where_the_ranges_of_a_fit_meet) {
    check_point("process=bbh mass=9.97024082 sqrts=19326.619", by_finer_grid);
}

TEST(it_holds_where_the_top_quark_is_light) {
    check_point("masses=exact order=nnlo mass=108239.867 sqrts=603617.854", by_finer_grid);
    check_point("masses=exact order=nlo mass=3000 mt=4.5 kb=0 kc=0", by_finer_grid);
}

/* There the top and bottom loops cancel most, and too large an estimate would raise a warning. */
TEST(it_meets_the_precision_in_the_two_higgs_doublet_model) {
    for (int mass = 100; mass <= 300; mass += 25)
        for (int tanb = 1; tanb <= 12; tanb++) {
            configure("process=gga thdm=2 mass=%d tanb=%d", mass, tanb);
            computed("sigma_pb");
            assert_false(warned_of("precision"));
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        RUN(it_covers_the_distance_to_quadrature),
        RUN(it_holds_at_unequal_scales_and_is_not_far_too_large),
        RUN(it_holds_with_exact_masses),
        RUN(it_holds_with_the_built_in_set),
        RUN(it_holds_where_force_positive_clips_a_parton),
        RUN(it_holds_outside_the_range_of_q),
        RUN(it_holds_just_above_the_bottom_threshold),
        RUN(it_holds_where_the_ranges_of_a_fit_meet),
        RUN(it_holds_where_the_top_quark_is_light),
        RUN(it_meets_the_precision_in_the_two_higgs_doublet_model),
    };
    return cmocka_run_group_tests(tests, open_at_seed, close_context);
}
