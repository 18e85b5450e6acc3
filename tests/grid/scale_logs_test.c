/* The scale logarithms that are derived from the splitting functions. */
#include "support.h"

/* The change with mu_R, over the LO term, at a small coupling. */
static double mur_dependence(const char *process, int order, double alphas) {
    double sigma[2];
    for (int side = 0; side < 2; side++) {
        configure("process=%s mur=%d muf=60 alphas-mz=%g alphas-loops=4 mb-scale=100 mb=3", process,
                  side ? 250 : 50, alphas);
        if (process[0] == 'g')
            hf_set(calc, "masses", "born");
        sigma[side] = computed(ORDER_KEYS[order]);
    }
    return (sigma[1] - sigma[0]) / hf_get(calc, "orders.lo");
}

TEST(the_mur_dependence_falls_as_the_next_power_of_the_coupling) {
    const char *const processes[] = {"ggh", "gga", "bbh", "dy"};
    for (int p = 0; p < COUNT_OF(processes); p++)
        for (int order = p == 3; order <= (p % 2 ? NNLO : N3LO); order++)
            assert_within(log2(mur_dependence(processes[p], order, 0.002) /
                               mur_dependence(processes[p], order, 0.001)),
                          order + 1, 0.1);
}

/* The built-in PDF evolves at NNLO, so mu_F cancels between it and the logarithms. */
TEST(the_muf_dependence_falls_with_each_order) {
    const char *const processes[] = {"bbh", "dy"};
    for (int p = 0; p < COUNT_OF(processes); p++) {
        double spread[2][NNLO + 1];
        for (int side = 0; side < 2; side++) {
            configure("process=%s mass=4000 sqrts=20000 mur=M muf=%s", processes[p],
                      side ? "M/2" : "M/8");
            for (int order = LO; order <= NNLO; order++)
                spread[side][order] = computed(ORDER_KEYS[order]);
        }
        for (int order = NLO; order <= NNLO; order++)
            assert_true(fabs(spread[1][order] - spread[0][order]) <
                        fabs(spread[1][LO] - spread[0][LO]) / (order == NLO ? 1.5 : 5));
    }
}

MAIN(RUN(the_mur_dependence_falls_as_the_next_power_of_the_coupling),
     RUN(the_muf_dependence_falls_with_each_order))
