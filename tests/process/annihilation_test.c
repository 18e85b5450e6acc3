#include "support.h"

TEST(the_massive_corrections_go_over_into_the_massless_channels) {
    for (int i = 0; i < 2; i++) {
        configure("process=%s mass=200 sqrts=2000 order=nnlo alphas-loops=2 mur=M muf=M/3 split=1 "
                  "split-mass=0.2",
                  i ? "bba" : "bbh");
        double lo = computed("split.lo");
        assert_within(hf_get(calc, "split.log_massive"), hf_get(calc, "split.log"), 1e-4 * lo);
        assert_within(hf_get(calc, "split.log2"), hf_get(calc, "channels.gg"), 1e-4 * lo);
        assert_close(lo + hf_get(calc, "split.log") + hf_get(calc, "split.alphas"),
                     hf_get(calc, "orders.nlo"), 1e-13);
    }
}

TEST(a_very_light_quark_gives_the_limit_or_is_refused) {
    configure("process=bbh mass=40 order=nnlo alphas-loops=2 mur=M muf=M split=1 split-mass=0.021");
    double log2 = computed("split.log2");
    assert_within(log2, hf_get(calc, "channels.gg"), 5e-4 * hf_get(calc, "split.lo"));
    hf_set(calc, "split-mass", "0.01");
    assert_int_equal(hf_compute(calc), HF_ERROR_POINT);
}

TEST(the_massive_log_has_the_values_of_direct_quadrature) {
    need_shared();
    for (int i = 0; i < 2; i++) {
        configure("process=%s mass=40 sqrts=14000 pdf=cteq4m order=nlo mur=M muf=M split=1",
                  i ? "bba" : "bbh");
        assert_within(computed("split.log_massive"), i ? -23.432 : -22.990, 1e-3);
        assert_within(hf_get(calc, "split.log2"), i ? 5.32896 : 4.67071,
                      5e-4 * hf_get(calc, "split.lo"));
    }
}

TEST(another_quark_takes_its_own_partons_mass_and_coupling) {
    configure("process=bbh quark=c kc=2 mur=M muf=M");
    double sigma = computed("orders.lo"), direct = 0, y = 2 * log(13600 / 125.09);
    assert_string_equal(hf_input(calc, "order"), "nlo");
    for (int i = 0; i < 2000; i++) {
        double first, second, own = y * (i + 0.5) / 2000;
        hf_pdf_xf(calc, 4, exp(-own), 125.09, &first);
        hf_pdf_xf(calc, -4, exp(own - y), 125.09, &second);
        direct += 2 * first * second * y / 2000;
    }
    configure("process=running scale=125.09 order=lo");
    assert_close(sigma,
                 GEV2_IN_PB * PI / 6 * square(2 * computed("running.mc") / (246.21965 * 125.09)) *
                     direct,
                 1e-6);
    configure("process=bbh quark=t");
    assert_int_equal(hf_compute(calc), HF_ERROR_INPUT);
    need_shared();
    configure("process=bbh quark=t mass=500 muf=M pdf=NNPDF23_lo_as_0119_qed_rep30");
    assert_true(computed("orders.lo") > 0);
    assert_true(warned_of("quark_too_heavy"));
}

MAIN(RUN(the_massive_corrections_go_over_into_the_massless_channels),
     RUN(a_very_light_quark_gives_the_limit_or_is_refused),
     RUN(the_massive_log_has_the_values_of_direct_quadrature),
     RUN(another_quark_takes_its_own_partons_mass_and_coupling))
