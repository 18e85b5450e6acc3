/* DGLAP evolution on the grid. */
#include "grid/evolution.h"
#include "support.h"

/* The input of the Les Houches benchmark, hep-ph/0511119. */
static double benchmark_input(int parton, double x) {
    double dbar = 0.1939875 * pow(x, -0.1) * pow(1 - x, 6), ubar = (1 - x) * dbar;
    const double by_parton[] = {0,
                                0,
                                0.2 * (ubar + dbar),
                                ubar,
                                dbar,
                                1.7 * pow(x, -0.1) * pow(1 - x, 5),
                                dbar + 3.06432 * pow(x, 0.8) * pow(1 - x, 4),
                                ubar + 5.1072 * pow(x, 0.8) * pow(1 - x, 3),
                                0.2 * (ubar + dbar),
                                0,
                                0};
    return by_parton[parton + FLAVOURS];
}

static double evolved(const evolution *e, int parton, double x) {
    double at = -log(x) / e->step, basis[STENCIL], sum = 0;
    lagrange_weights(at - floor(at), basis);
    for (int i = 0; i < STENCIL; i++)
        sum += basis[i] * e->xf[(parton + FLAVOURS) * e->count + (int)at - STENCIL_BELOW + i];
    return sum;
}

/* HOPPET 2.3 (Salam and Rojo, arXiv:0804.3755) at NNLO with five fixed flavours, from
 * alpha_s(Q^2 = 2 GeV^2) = 0.35 to Q = 100 GeV. */
TEST(nnlo_evolution_is_that_of_hoppet) {
    static const struct {
        double x, gluon, u_valence, bottom, s_valence;
    } rows[] = {{1e-4, 8.6688838e+01, 1.4296632e-02, 3.4205311e+00, 4.0070340e-04},
                {0.01, 7.6300419e+00, 2.3316532e-01, 3.3380235e-01, -6.3038815e-04},
                {0.1, 8.3798489e-01, 5.4854693e-01, 2.9448870e-02, -3.3115373e-04},
                {0.5, 7.5697060e-03, 1.1767153e-01, 8.2845636e-05, -2.8832793e-06}};
    evolution e;
    failure why;
    assert_true(evolution_init(&e, 0.03, 360, 3, &why));
    for (int i = 0; i < PARTONS * e.count; i++)
        e.xf[i] = benchmark_input(i / e.count - FLAVOURS, exp(-(i % e.count) * e.step));
    assert_close(PI * evolution_advance(&e, 0.35 / PI, log(1e4 / 2)), 0.11785646889, 1e-8);
    for (int i = 0; i < COUNT_OF(rows); i++) {
        double x = rows[i].x;
        assert_close(evolved(&e, 0, x), rows[i].gluon, 3e-5);
        assert_close(evolved(&e, 2, x) - evolved(&e, -2, x), rows[i].u_valence, 3e-5);
        assert_close(evolved(&e, 5, x), rows[i].bottom, 3e-5);
        assert_close(evolved(&e, 3, x) - evolved(&e, -3, x), rows[i].s_valence, 3e-5);
    }
    evolution_free(&e);
}

MAIN(RUN(nnlo_evolution_is_that_of_hoppet))
