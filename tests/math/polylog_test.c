/* The polylogarithms, against GSL and quadrature. */
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sf_dilog.h>

#include "math/polylog.h"
#include "support.h"

TEST(dilogarithm_is_that_of_gsl) {
    for (int i = 0; i < 2000; i++) {
        double x = i % 2 ? 2 * uniform() - 1 : -log_uniform(1e-8, 1e8);
        assert_close(li2(x), gsl_sf_dilog(x), 4e-15);
    }
}

static double dilog_over_t(double t, void *x) {
    return gsl_sf_dilog(*(double *)x * t) / t;
}

TEST(trilogarithm_is_the_integral_of_it) {
    double points[] = {-50, -1.5, -1, -0.6, -0.2, 1e-3, 0.25, 0.26, 0.7, 0.999, 1}, integral, error;
    gsl_integration_workspace *space = gsl_integration_workspace_alloc(200);
    for (int i = 0; i < COUNT_OF(points); i++) {
        gsl_integration_qags(&(gsl_function){dilog_over_t, &points[i]}, 0, 1, 0, 1e-13, 200, space,
                             &integral, &error);
        assert_close(li3(points[i]), integral, 1e-13);
    }
    gsl_integration_workspace_free(space);
}

MAIN(RUN(dilogarithm_is_that_of_gsl), RUN(trilogarithm_is_the_integral_of_it))
