#include <gsl/gsl_statistics_double.h>

#include "support.h"

static const char *const TESTED[] = {"ggh", "gga", "bbh", "dy"};

TEST(the_engine_agrees_with_direct_quadrature) {
    const double masses[] = {20, 125, 2500, 9000};
    for (int p = 0; p < COUNT_OF(TESTED); p++) {
        configure("process=%s mass=%g masses=heavy mur=M muf=M collider=%s", TESTED[p], masses[p],
                  p % 2 ? "pp" : "ppbar");
        double sigma = computed("sigma_pb");
        assert_close(sigma, direct_quadrature(1e-8 * sigma), 1e-6);
    }
}

/* With HFUSE_TEST_FACTOR=5 this gives the figures of docs/method.md. */
TEST(the_error_estimate_is_honest) {
    need_shared();
    enum { MOST = 5000 };
    static double ratio[MOST], distance[MOST];
    int count = 0, missed = 0;
    while (count < draws(200) && count < MOST) {
        double sqrts = log_uniform(100, 1e6);
        int p = below(4), order = below(p % 2 ? 3 : 4);
        configure("process=%s pdf=%s sqrts=%.17g mass=%.17g masses=heavy mur=M muf=M collider=%s "
                  "order=%s",
                  TESTED[p], SHARED_SETS[below(SHARED_SET_COUNT)], sqrts,
                  log_uniform(1, 0.9 * sqrts), below(4) ? "pp" : "ppbar",
                  (const char *[]){"lo", "nlo", "nnlo", "n3lo"}[order]);
        if (hf_compute(calc) != HF_OK || hf_get(calc, "sigma_pb") == 0)
            continue;
        double sigma = hf_get(calc, "sigma_pb"), estimate = hf_get(calc, "errors.numerical"),
               off = fabs(sigma - direct_quadrature(estimate / 5));
        missed += off > estimate;
        distance[count] = off / fabs(sigma);
        ratio[count++] = estimate / off;
    }
    double median = gsl_stats_median(ratio, 1, (size_t)count);
    print_message("%d of %d not covered; median estimate/distance %.1f; median distance %.1e\n",
                  missed, count, median, gsl_stats_median(distance, 1, (size_t)count));
    assert_true(missed <= (count + 99) / 100);
    assert_true(count < 100 || (median > 1 && median < 10));
}

TEST(a_precision_is_met) {
    need_shared();
    for (int i = 0; i < 9; i++) {
        double precision = (const double[]){1e-3, 1e-5, 1e-7}[i % 3];
        configure("pdf=%s mass=%g masses=heavy mur=M muf=M precision=%g",
                  (const char *[]){"CT18NNLO", "cteq4m", "MSTW2008nnlo68cl"}[i / 3],
                  log_uniform(50, 3000), precision);
        double sigma = computed("sigma_pb");
        assert_true(hf_get(calc, "errors.numerical") <= precision * sigma);
        assert_close(sigma, direct_quadrature(precision * sigma / 3), precision);
    }
}

/* A step in the result would stand out in its fourth difference. */
TEST(the_result_is_smooth_across_changes_of_the_grid) {
    configure("masses=heavy muf=100 mur=100");
    double value[5] = {0};
    int levels = 0;
    for (int i = 0; i < 6000; i++) {
        memmove(value, value + 1, 4 * sizeof *value);
        hf_set_number(calc, "mass", 25 * exp(i * 8e-4));
        value[4] = log(computed("sigma_pb"));
        levels |= 1 << calc->calculation.convolutions.kept[0].result.luminosity.level;
        if (i >= 4)
            assert_within(value[4] - 4 * value[3] + 6 * value[2] - 4 * value[1] + value[0], 0,
                          2e-8);
    }
    assert_true(__builtin_popcount((unsigned)levels) >= 3);
}

TEST(an_order_does_not_depend_on_those_above_it) {
    need_shared();
    for (int order = LO; order < N3LO; order++) {
        const char *name = (const char *[]){"lo", "nlo", "nnlo"}[order];
        configure("pdf=cteq4m pdf-lo=cteq4l mass=40 precision=1e-6");
        double among = computed(ORDER_KEYS[order]);
        hf_set(calc, "order", name);
        assert_true(computed("sigma_pb") == among);
    }
}

MAIN(RUN(the_engine_agrees_with_direct_quadrature), RUN(the_error_estimate_is_honest),
     RUN(a_precision_is_met), RUN(the_result_is_smooth_across_changes_of_the_grid),
     RUN(an_order_does_not_depend_on_those_above_it))
