/* The engine's results: against quadrature, in their precision, and in their smoothness. */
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

/* A PDF vanishes at x = 1, and so does every order, however close M comes to sqrt(s). */
TEST(the_result_vanishes_at_the_kinematic_limit) {
    const double masses[] = {13599, 13599.9999, 13599.9999999, nextafter(13600, 0)};
    for (int p = 0; p < COUNT_OF(TESTED); p++) {
        double limit = 1e-20; /* pb */
        for (int i = 0; i < COUNT_OF(masses); i++) {
            configure("process=%s sqrts=13600 mass=%.17g", TESTED[p], masses[i]);
            double size = fabs(computed("sigma_pb"));
            assert_true(size < limit && hf_get(calc, "errors.numerical") < limit);
            limit = size;
        }
    }
}

MAIN(RUN(the_result_vanishes_at_the_kinematic_limit), RUN(the_engine_agrees_with_direct_quadrature),
     RUN(a_precision_is_met), RUN(the_result_is_smooth_across_changes_of_the_grid),
     RUN(an_order_does_not_depend_on_those_above_it))
