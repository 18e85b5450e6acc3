/* The running coupling and masses. */
#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>

#include "qcd/running.h"
#include "support.h"

/* The coefficients for five flavours, as decimals from the literature. */
static int equations(double t, const double y[], double slope[], void *loops) {
    static const double BETA[] = {23. / 12, 29. / 12, 2.826678241, 18.85217316},
                        GAMMA[] = {1, 3.513888889, 7.419861931, 11.03434};
    (void)t;
    slope[0] = slope[1] = 0;
    for (int n = 0; n < *(int *)loops; n++) {
        slope[0] -= BETA[n] * pow(y[0], n + 2);
        slope[1] -= GAMMA[n] * pow(y[0], n + 1) * y[1];
    }
    return GSL_SUCCESS;
}

TEST(coupling_and_mass_solve_their_equations) {
    const double targets[] = {-8.5, -3, 0.1, 4, 18}, a0 = 0.118 / PI;
    for (int loops = 1; loops <= 4; loops++)
        for (int i = 0; i < COUNT_OF(targets); i++) {
            gsl_odeiv2_system system = {equations, NULL, 2, &loops};
            gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(
                &system, gsl_odeiv2_step_rk8pd, copysign(1e-3, targets[i]), 0, 1e-13);
            double t = 0, y[2] = {a0, 1};
            gsl_odeiv2_driver_apply(driver, &t, targets[i], y);
            gsl_odeiv2_driver_free(driver);
            assert_close(run_coupling(a0, t, 5, loops), y[0], 1e-9);
            assert_close(run_mass(a0, y[0], 5, loops, false), y[1], 1e-8);
            assert_close(run_mass(a0, y[0], 5, loops, true), y[1], 3 * pow(fmax(y[0], a0), loops));
        }
}

TEST(the_landau_pole_is_infinite) {
    for (int loops = 1; loops <= 4; loops++)
        assert_true(isinf(run_coupling(0.118 / PI, 2 * log(0.1 / 91.1876), 5, loops)));
}

/* The figures are SusHi's, and for charm those of Chetyrkin et al., arXiv:0907.2110. */
TEST(masses_convert_as_in_other_programs) {
    configure("process=running scale=62.5 mass-loops=3 mass-running=series");
    assert_close(computed("running.mb"), 2.96085971, 1e-8);
    assert_close(computed("running.mb_pole"), 4.92097399, 1e-8);
    configure("process=running alphas-mz=0.1189");
    assert_within(computed("running.mc_mc"), 1.279, 0.002);
}

TEST(pole_and_msbar_masses_go_both_ways) {
    for (int loops = 1; loops <= 3; loops++) {
        configure("process=running pole-loops=%d", loops);
        double pole = computed("running.mb_pole"), running = computed("running.mb");
        configure("process=running pole-loops=%d mb=%.17g mb-scheme=pole", loops, pole);
        assert_close(computed("running.mb"), running, 1e-10);
        assert_close(computed("running.mb_mb"), 4.18, 1e-10);
    }
}

MAIN(RUN(coupling_and_mass_solve_their_equations), RUN(the_landau_pole_is_infinite),
     RUN(masses_convert_as_in_other_programs), RUN(pole_and_msbar_masses_go_both_ways))
