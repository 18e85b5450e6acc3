#include "process/gluon/soft_expansion.h"
#include "support.h"

/* The coefficient of (1-x)^p ln^m(1-x) in sigma-hat at NNLO, which holds the Wilson coefficient. */
static double printed_form(int channel, int p, int m) {
    soft_expansion nlo, nnlo;
    soft_expansion_make(&nlo, SCALAR, term_index(NLO, 0), channel, 1, true);
    soft_expansion_make(&nnlo, SCALAR, term_index(NNLO, 0), channel, 1, true);
    return nnlo.c[2 * m + p] + 11. / 2 * nlo.c[2 * m + p];
}

/* Harlander and Kilgore, hep-ph/0201206, Eqs. (8) to (10). */
TEST(the_series_has_the_printed_terms) {
    const double gg[2][4] = {
        {1453. / 12 - 147 * ZETA2 - 351 * ZETA3 + NF * (-77. / 18 + 4 * ZETA2),
         -1193. / 4 + 180 * ZETA2 + 101. / 12 * NF, 411. / 2 - 4 * NF, -144},
        {-3437. / 4 + 1017. / 2 * ZETA2 + 1053. / 2 * ZETA3 + NF * (395. / 24 - 22. / 3 * ZETA2),
         2379. / 2 - 270 * ZETA2 - 45. / 2 * NF, -2385. / 4 + 22. / 3 * NF, 216}};
    const double gq[2][4] = {{11. / 27 + 29. / 6 * ZETA2 + 311. / 18 * ZETA3 + 13. / 81 * NF,
                              341. / 18 - 50. / 9 * ZETA2 - 2. / 3 * NF, 85. / 36 + NF / 18,
                              367. / 54},
                             {-959. / 18 + 8 * ZETA2, 433. / 9 + 4. / 9 * NF, -33. / 2, 0}};
    const double qq[2][4] = {{0}, {20. / 9 - 16. / 9 * ZETA2, -16. / 9, 16. / 9, 0}};
    for (int channel = 0; channel < GLUON_CHANNELS; channel++)
        for (int i = 0; i < 8; i++)
            assert_within(printed_form(channel, i / 4, i % 4),
                          (channel == GG   ? gg
                           : channel == GQ ? gq
                                           : qq)[i / 4][i % 4],
                          1e-9);
}

TEST(the_series_converges_to_the_closed_forms_and_their_logarithms) {
    for (int i = 0; i < 12; i++)
        for (int channel = 0; channel < GLUON_CHANNELS; channel++) {
            double exact, series;
            configure("process=%s", i % 2 ? "gga" : "ggh");
            const char *name = hf_channel_name(calc, channel);
            assert_int_equal(hf_coefficient(calc, name, NNLO, i % 3, 0.7, &exact), HF_OK);
            hf_set(calc, "soft-order", "20");
            hf_set(calc, "soft-series", i < 6 ? "reduced" : "sigma");
            assert_int_equal(hf_coefficient(calc, name, NNLO, i % 3, 0.7, &series), HF_OK);
            assert_within(series, exact, 1e-6);
        }
}

/* The remainder is that of exact rational series of the printed closed forms, folded directly with
 * the same PDFs. It falls slowly, since C(x) grows as ln^3(x)/x. */
TEST(sixteen_terms_leave_the_remainder_of_the_small_x_region) {
    need_shared();
    configure("preset=hk2002 mass=150");
    double whole = computed("sigma_pb");
    hf_set(calc, "soft-order", "16");
    assert_within(computed("sigma_pb") - whole, -0.262837, 1e-5);
}

MAIN(RUN(the_series_has_the_printed_terms),
     RUN(the_series_converges_to_the_closed_forms_and_their_logarithms),
     RUN(sixteen_terms_leave_the_remainder_of_the_small_x_region))
