#include "process/gluon/sources.h"
#include "support.h"

TEST(the_quadratic_form_is_direct_evaluation) {
    const char *const sources[] = {"kt", "kb", "kc", "cg"}, *const letters = "tbcp";
    configure("mass=300 cg=1");
    hf_calc *fresh = hf_calc_new(context);
    computed("sigma_pb");
    double k[SOURCES], sum = 0;
    hf_copy_options(fresh, calc);
    for (int j = 0; j < SOURCES; j++) {
        hf_set_number(fresh, sources[j], k[j] = 4 * uniform() - 2);
        for (int i = 0; i <= j; i++)
            sum += k[i] * k[j] *
                   hf_get(calc, (char[]){'f', 'o', 'r', 'm', '.', letters[i], letters[j], '\0'});
    }
    assert_int_equal(hf_compute(fresh), HF_OK);
    assert_close(hf_get(fresh, "sigma_pb"), sum, 1e-13);
    hf_copy_options(calc, fresh);
    assert_true(computed("sigma_pb") == hf_get(fresh, "sigma_pb"));
    hf_calc_free(fresh);
}

TEST(the_2hdm_has_its_couplings_in_alpha_and_beta) {
    const double beta = atan(3), alpha = beta - acos(-0.3);
    for (int type = 1; type <= 4; type++) {
        bool down_type = type == 2 || type == 3;
        configure("thdm=%s tanb=3 cosba=-0.3 kb=2",
                  (const char *[]){"I", "type-II", "flipped", "lepton-specific"}[type - 1]);
        assert_close(computed("couplings.kc"), cos(alpha) / sin(beta), 1e-14);
        assert_close(computed("couplings.kb") / 2,
                     down_type ? -sin(alpha) / cos(beta) : cos(alpha) / sin(beta), 1e-14);
        assert_close(computed("couplings.kv"), sin(beta - alpha), 1e-14);
        configure("thdm=%d tanb=3 cosba=-0.3 state=H", type);
        assert_close(computed("couplings.kt"), sin(alpha) / sin(beta), 1e-14);
        assert_close(computed("couplings.kb"),
                     down_type ? cos(alpha) / cos(beta) : sin(alpha) / sin(beta), 1e-14);
        configure("process=bba thdm=%d tanb=3", type);
        assert_close(computed("couplings.kb"), down_type ? 3 : -1. / 3, 1e-14);
    }
}

TEST(a_mixed_state_is_the_sum_of_its_parts_at_their_highest_orders) {
    configure("order=n3lo");
    double even = computed("sigma_pb");
    configure("process=gga");
    double odd = computed("sigma_pb");
    configure("cp-angle=0.4");
    assert_close(computed("sigma_pb"), square(cos(0.4)) * even + square(sin(0.4)) * odd, 1e-13);
    configure("kt-odd=2 kb-odd=2 kc-odd=2");
    assert_close(computed("sigma_pb"), even + 4 * odd, 1e-13);
    assert_string_equal(hf_note_code(calc, 2), "odd_part_order");
}

TEST(the_three_ways_to_give_the_mixing_agree) {
    double alpha = -0.3, beta = atan(3);
    configure("thdm=2 state=H tanb=3 alpha=%.17g", alpha);
    double sigma = computed("sigma_pb");
    assert_close(hf_get(calc, "couplings.kt"), sin(alpha) / sin(beta), 1e-14);
    configure("thdm=2 state=H tanb=3 cosba=%.17g", cos(beta - alpha));
    assert_close(computed("sigma_pb"), sigma, 1e-13);
    configure("thdm=2 state=H tanb=3 sinba=%.17g", sin(beta - alpha));
    assert_close(computed("sigma_pb"), sigma, 1e-11);

    /* Each has its own convention for the other's sign: the two differ by the sign of the field. */
    configure("thdm=2 state=H tanb=3 cosba=-0.6");
    double kt = computed("couplings.kt");
    configure("thdm=2 state=H tanb=3 sinba=-0.8");
    assert_close(computed("couplings.kt"), -kt, 1e-14);
    hf_set(calc, "cosba", "0");
    assert_int_equal(hf_compute(calc), HF_ERROR_INPUT);
}

TEST(parts_have_the_electroweak_factor_and_the_form_has_not) {
    configure("kt=1.5 cg=0.2");
    double form = computed("form.tp"), part = hf_get(calc, "parts.tp");
    assert_close(part, 1.5 * 0.2 * form, 1e-14);
    configure("kt=1.5 cg=0.2 ew=light cg-nlo=0");
    assert_true(computed("form.tp") == form);
    assert_close(hf_get(calc, "parts.tp"), part * (1 + hf_get(calc, "ew.delta")), 1e-14);
    hf_set(calc, "cg-nlo", "3");
    assert_true(computed("form.tp") == form);
}

/* Each term is the step from one calculation to the next, at one set and running. */
TEST(the_terms_are_the_steps_between_simpler_results) {
    configure("masses=born alphas-loops=4");
    double born[ORDERS];
    for (int order = LO; order < ORDERS; order++)
        born[order] = computed(ORDER_KEYS[order]);
    configure("alphas-loops=4");
    double exact = computed("sigma_pb");
    configure("ew=sm");
    double whole = computed("sigma_pb");
    assert_close(hf_get(calc, "terms.ew"), whole - exact, 1e-13);
    assert_close(hf_get(calc, "terms.masses"), exact - born[N3LO], 1e-13);
    assert_close(hf_get(calc, "terms.lo"), born[LO], 1e-6);
    assert_close(hf_get(calc, "terms.nlo"), born[NLO] - born[LO], 1e-6);
    assert_close(hf_get(calc, "terms.nnlo"), born[NNLO] - born[NLO], 1e-6);
    assert_close(hf_get(calc, "terms.n3lo"), born[N3LO] - born[NNLO], 1e-5);
}

/* The figures are SusHi's, from Actis et al., arXiv:0809.1301, and Aglietti et al., hep-ph/0404071.
 */
TEST(electroweak_factors_have_their_values) {
    const double rows[][2] = {{125, 5.14112683e-02}, {160, 4.86184098e-02}, {400, -2.57610144e-02}};
    for (int i = 0; i < COUNT_OF(rows); i++) {
        configure("mass=%g", rows[i][0]);
        double plain = computed("sigma_pb");
        hf_set(calc, "ew", "sm");
        assert_within(computed("sigma_pb") / plain - 1, rows[i][1], 3e-5);
    }
    configure("mass=125 ew=light kv=-0.5 kc=0 mb=4.75 mb-scheme=pole alpha-em=0.00781653");
    assert_within(computed("ew.delta"), -0.5 * 0.0548575, 1e-5);
}

MAIN(RUN(the_quadratic_form_is_direct_evaluation),
     RUN(the_2hdm_has_its_couplings_in_alpha_and_beta),
     RUN(a_mixed_state_is_the_sum_of_its_parts_at_their_highest_orders),
     RUN(the_three_ways_to_give_the_mixing_agree),
     RUN(parts_have_the_electroweak_factor_and_the_form_has_not),
     RUN(the_terms_are_the_steps_between_simpler_results),
     RUN(electroweak_factors_have_their_values))
