#include "process/gluon/channels.h"
#include "process/gluon/emission.h"
#include "process/gluon/form_factors.h"
#include "support.h"

/* From the closed forms of Harlander and Kant, hep-ph/0509189. */
TEST(form_factors_have_their_exact_values) {
    const struct {
        parity p;
        double tau;
        double complex b, f, slope;
    } rows[] = {
        {SCALAR, 1e-4, 5.50022908667663, 1.00002333428576, 2.33352382438213e-05},
        {SCALAR, 0.578, 7.50555497324834, 1.18166804932941, 0.252568852785299},
        {SCALAR, 1, 13.3048996782634, 1.5, 2.20110165040851},
        {SCALAR, 1.02, 14.2324272937181 + 1.12024741096527 * I,
         1.54116300546174 + 0.0127687573511905 * I, 1.95854972625114 + 0.949133053219402 * I},
        {SCALAR, 1e6, -9.27791767091555e-4 + 1.28273755630395e-3 * I,
         -8.1459386988652e-5 + 3.58183719948195e-5 * I,
         7.00579564155471e-5 - 3.34621428643169e-5 * I},
        {PSEUDOSCALAR, 0.578, 10.2647755370175, 1.29067277644171, 0.458174356639272},
        {PSEUDOSCALAR, 1.02, 32.1755155403486 + 36.2655495705574 * I,
         2.399542185699 + 0.434137749940478 * I, -3.38641859241133 + 10.5636363124358 * I},
        {PSEUDOSCALAR, 45.4091, -0.0850113009733548 - 0.135467572723298 * I,
         -0.0940113217320217 + 0.179564286648511 * I, 0.0362142875923973 - 0.144584879546106 * I},
    };
    for (int i = 0; i < COUNT_OF(rows); i++) {
        double complex slope, f = one_loop(rows[i].p, rows[i].tau, &slope);
        assert_within(cabs(f / rows[i].f - 1), 0, 1e-12);
        assert_within(cabs(slope / rows[i].slope - 1), 0, 1e-11);
        assert_within(cabs(two_loop(rows[i].p, rows[i].tau) / rows[i].b - 1), 0, 1e-7);
    }
}

TEST(exact_nlo_goes_over_into_the_heavy_top) {
    for (int i = 0; i < 8; i++) {
        double top = 2e3 * pow(10, i >> 1), sigma[2];
        for (int exact = 0; exact < 2; exact++) {
            configure("process=%s order=nlo kb=0 kc=0 mt=%g masses=%s", i % 2 ? "gga" : "ggh", top,
                      exact ? "exact" : "heavy");
            sigma[exact] = computed("sigma_pb");
        }
        assert_close(sigma[1], sigma[0], 0.5 * square(125.09 / top) + 1e-9);
    }
}

TEST(a_heavy_loop_is_a_pointlike_coupling) {
    configure("process=gga order=nlo kt=0.4 kb=2 mt=1e6");
    double loop = computed("sigma_pb");
    configure("process=gga order=nlo kt=0.1 cg=0.3 kb=2 mt=1e6");
    assert_close(computed("sigma_pb"), loop, 1e-7);
    configure("order=nlo kt=1 kb=2 mt=1e6");
    loop = computed("sigma_pb");
    configure("order=nlo kt=0 cg=1 cg-nlo=2.75 kb=2 mt=1e6");
    assert_close(computed("sigma_pb"), loop, 1e-7);
}

/* The excess over the splitting function times the Born term, over that product, at one point. */
static double excess(parity p, double rest, double ratio, double tau, int channel) {
    const double ratios[LANES] = {ratio, 1, 1, 1, 1, 1, 1, 1}, weights[LANES] = {1}, z = 1 - rest,
                 mass2 = z / (4 * tau);
    emission_values value;
    emission_over_angle_portable(
        &(emission_point){p, QUARKS, z, rest, {mass2, mass2, mass2}, LANES, ratios, weights},
        &value);
    double splitting =
        channel == GG ? 3 * (1 + pow(z, 4) + pow(rest, 4)) / rest : 2. / 3 * (1 + rest * rest);
    return fabs(value.of[0][channel]) / (splitting * square(cabs(one_loop(p, tau, NULL))));
}

TEST(real_emission_goes_over_into_the_splitting_functions) {
    const double taus[] = {0.1, 0.9, 1.5, 200};
    for (parity p = SCALAR; p < PARITIES; p++)
        for (int i = 0; i < COUNT_OF(taus); i++) {
            assert_true(excess(p, 0.6, 1, taus[i], GQ) > 1e-3); /* not so at wide angles */
            assert_within(excess(p, 0.6, 1e-9, taus[i], GG), 0, 1e-6);
            assert_within(excess(p, 0.6, 1e-9, taus[i], GQ), 0, 1e-6);
            assert_within(excess(p, 1e-6, 0.5, taus[i], GG), 0, 2e-5);
        }
}

TEST(real_emission_is_as_good_as_it_says) {
    for (int i = 0; i < draws(60); i++) {
        configure("process=%s order=nlo mass=%g kt=%d kb=%d kc=%d", i % 2 ? "gga" : "ggh",
                  log_uniform(10, 1e4), i % 3 == 0, i % 3 == 1, i % 3 == 2);
        double usual = computed("sigma_pb"), estimate = hf_get(calc, "errors.numerical");
        hf_set(calc, "precision", "1e-7");
        assert_close(usual, computed("sigma_pb"), 5e-5);
        assert_within(usual, computed("sigma_pb"), estimate);
    }
}

/* At any masses, on both sides of each threshold and as near to it as 1e-9. */
TEST(the_tables_of_modes_agree_with_the_amplitudes) {
    for (int i = 0; i < draws(60); i++) {
        double top = log_uniform(5, 1000), mass = log_uniform(20, 2000);
        if (i % 3 == 0)
            mass = 2 * top * (1 + (below(2) ? 1 : -1) * log_uniform(1e-9, 0.1));
        configure("process=%s order=nlo mass=%.17g mt=%.17g mt-scheme=pole mb=%g mb-scheme=pole "
                  "kb=%g kc=%g cg=%g",
                  i % 2 ? "gga" : "ggh", mass, top, log_uniform(1, 300), 4 * uniform() - 2,
                  40 * uniform() - 20, 2 * uniform() - 1);
        double from_tables = computed("sigma_pb"), estimate = hf_get(calc, "errors.numerical");
        hf_set(calc, "precision", "1e-7");
        assert_within(from_tables, computed("sigma_pb"), estimate);
    }
}

TEST(ordinary_points_meet_the_precision) {
    const char *const points[] = {"process=gga thdm=2 tanb=5",
                                  "process=gga thdm=2 mass=200 tanb=10", "process=ggh mass=3000",
                                  "process=ggh thdm=2 state=H tanb=30"};
    for (int i = 0; i < COUNT_OF(points); i++) {
        configure("%s", points[i]);
        computed("sigma_pb");
        assert_false(warned_of("precision"));
    }
}

/* Over the coupling, the schemes' difference at NLO vanishes with the coupling. */
static double scheme_difference(const char *process, double mass, double alphas) {
    configure("process=running alphas-mz=%g alphas-loops=2 mb=4.8 mb-scheme=pole", alphas);
    double top = computed("running.mt"), bottom = computed("running.mb"), sigma[2];
    configure("process=%s mass=%g order=nlo alphas-mz=%g kb=3 kc=0 mb=4.8 mb-scheme=pole", process,
              mass, alphas);
    sigma[0] = computed("sigma_pb");
    configure("process=%s mass=%g order=nlo alphas-mz=%g kb=3 kc=0 mt=%.17g mt-scheme=msbar "
              "mt-scale=91.1876 mb=%.17g mb-scale=91.1876",
              process, mass, alphas, top, bottom);
    sigma[1] = computed("sigma_pb");
    return sigma[1] / sigma[0] - 1;
}

TEST(the_mass_schemes_agree_to_the_order_computed) {
    for (int i = 0; i < 4; i++) {
        const char *process = i % 2 ? "gga" : "ggh";
        double mass = i < 2 ? 125 : 500;
        assert_within(
            log2(scheme_difference(process, mass, 0.002) / scheme_difference(process, mass, 0.001)),
            2, 0.05);
    }
}

TEST(the_threshold_is_finite_and_continuous) {
    static const char *const CASES[] = {"process=ggh", "process=gga", "cp-angle=1",
                                        "process=gga mt-scheme=msbar mur=172.5"};
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        configure("%s mass=345", CASES[i]);
        double on = computed("sigma_pb");
        for (int side = -1; side <= 1; side += 2) {
            hf_set_number(calc, "mass", 345 + side * 1e-12);
            assert_close(computed("sigma_pb"), on, 1e-6);
            assert_int_equal(warned_of("coulomb"), i > 0);
        }
    }
}

TEST(the_width_cuts_off_only_what_lies_within_it) {
    for (int side = -1; side <= 1; side += 2) {
        configure("process=gga mass=%.17g", 345 + side * 1.42 * (1 - 1e-9));
        double inside = computed("sigma_pb");
        hf_set_number(calc, "mass", 345 + side * 1.42 * (1 + 1e-9));
        double outside = computed("sigma_pb");
        assert_close(inside, outside, 1e-8);
        hf_set(calc, "threshold", "bare");
        assert_true(computed("sigma_pb") == outside);
    }
    configure("process=gga mass=345.000000001 threshold=bare");
    double bare = computed("sigma_pb");
    hf_set(calc, "threshold", "width");
    assert_true(computed("sigma_pb") < 0.6 * bare);
    configure("process=gga mass=345 threshold=bare");
    assert_int_equal(hf_compute(calc), HF_ERROR_POINT);
}

MAIN(RUN(form_factors_have_their_exact_values), RUN(exact_nlo_goes_over_into_the_heavy_top),
     RUN(a_heavy_loop_is_a_pointlike_coupling),
     RUN(real_emission_goes_over_into_the_splitting_functions),
     RUN(real_emission_is_as_good_as_it_says), RUN(the_tables_of_modes_agree_with_the_amplitudes),
     RUN(ordinary_points_meet_the_precision), RUN(the_mass_schemes_agree_to_the_order_computed),
     RUN(the_threshold_is_finite_and_continuous), RUN(the_width_cuts_off_only_what_lies_within_it))
