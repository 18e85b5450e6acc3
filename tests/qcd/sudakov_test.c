/* The Sudakov factor and its series. */
#include "grid/mellin.h"
#include "qcd/sudakov.h"
#include "support.h"

static double complex factor_at(const sudakov *s, isa which, double complex n) {
    double complex log_n[LANES] = {0}, factor[LANES];
    int lane = below(LANES);
    log_n[lane] = clog(n);
    sudakov_factors(s, which, log_n, LANES, factor);
    return factor[lane];
}

/* G for gluons, as iHixs 2 (arXiv:1802.00827) has it. */
TEST(every_kernel_gives_the_exponent_of_ihixs) {
    static const struct {
        double a, log_mass, log_muf;
        double complex n, exponent[ORDERS];
    } ROWS[] = {
        {0.036,
         0,
         0,
         2.5 + 40 * I,
         {2.655612796 + 3.227359185 * I, 3.959243943 + 4.285793502 * I,
          4.020884123 + 4.40926513 * I, 4.010082147 + 4.408642538 * I}},
        {0.04,
         1.4,
         0,
         2.5 + 3 * I,
         {0.2484009461 + 0.6295196192 * I, 0.1784477143 + 0.6158809277 * I,
          0.1450827131 + 0.5882364047 * I, 0.1416535684 + 0.5840576021 * I}},
        {0.04,
         1.4,
         1.4,
         2.5 + 40 * I,
         {2.953871476 + 3.734000348 * I, 4.111776604 + 4.508662801 * I,
          4.010897303 + 4.420896372 * I, 4.000163581 + 4.387766191 * I}},
        {0.05,
         -1,
         -0.7,
         2.5 + 40 * I,
         {3.628331648 + 5.191981027 * I, 6.011388079 + 8.403092208 * I,
          6.081107636 + 9.569285329 * I, 5.825781178 + 9.828484202 * I}},
    };
    for (int i = 0; i < COUNT_OF(ROWS); i++)
        for (int order = LO; order < ORDERS; order++) {
            sudakov s;
            sudakov_make(&s,
                         &(sudakov_input){CA, ROWS[i].a, ROWS[i].log_mass, ROWS[i].log_muf, order});
            double complex want = cexp(ROWS[i].exponent[order]);
            for (isa which = 0; which < ISA_COUNT; which++)
                if (isa_supported(which))
                    assert_within(cabs(factor_at(&s, which, ROWS[i].n) / want - 1), 0, 2e-9);
        }
}

static double rest_of_series(sudakov_input in, double complex n) {
    sudakov s;
    sudakov_make(&s, &in);
    double complex rest = factor_at(&s, ISA_PORTABLE, n);
    for (int power = LO; power <= in.order; power++)
        for (int p = 0; p <= 2 * power; p++)
            rest -= s.series[power][p] * cpow(clog(n), p);
    return cabs(rest);
}

TEST(the_factor_less_its_series_is_of_the_next_order) {
    for (int i = 0; i < 40; i++) {
        sudakov_input in = {i % 3 ? CA : CF, 4e-4, 4 * uniform() - 2, 4 * uniform() - 2,
                            i % ORDERS};
        double complex n = 2 + 10 * uniform() + I * (3 + 10 * uniform());
        double rest = rest_of_series(in, n);
        in.a *= 2;
        assert_within(log2(rest_of_series(in, n) / rest), in.order + 1, 0.05);
    }
}

/* The coefficient of ln^p N in the moments of a coefficient function at large N. There
 * [ln^(m-1)(1-z)/(1-z)]_+ is the m-th derivative of Gamma(1+e) N^-e at e = 0, over m. */
static double soft_moment(const char *channel, int order, double log_muf, int p) {
    static const double GAMMA_DERIVATIVE[] = {1,
                                              -0.577215664901533,
                                              1.978111990655945,
                                              -5.444874456485318,
                                              23.56147408402560,
                                              -117.8394082683774,
                                              715.0673625273188};
    double sum = 0, coefficient;
    for (int k = 0; k <= order; k++)
        for (int m = p; m <= PLUS_TERMS; m++) {
            assert_int_equal(hf_coefficient_soft(calc, channel, order, k, m - 1, &coefficient),
                             HF_OK);
            double binomial = tgamma(m + 1) / (tgamma(p + 1) * tgamma(m - p + 1));
            double derivative = binomial * pow(-1, p) * GAMMA_DERIVATIVE[m - p];
            sum += pow(log_muf, k) * coefficient * derivative / fmax(1, m);
        }
    return sum;
}

/* At N3LO the scale logarithms have the six digits of the three-loop splitting functions. */
TEST(the_expansion_gives_the_soft_terms_of_the_fixed_order) {
    const char *const processes[] = {"ggh", "bbh", "dy"};
    const double logs[] = {0, 1.4, -2};
    for (int i = 0; i < COUNT_OF(processes) * COUNT_OF(logs); i++) {
        configure("process=%s", processes[i / COUNT_OF(logs)]);
        computed("sigma_pb");
        const partonic_process *partonic = calc->calculation.process->partonic;
        const large_n_limit *limit = mellin_large_n_limit(calc->calculation.convolutions.engine,
                                                          partonic, calc->calculation.why);
        double log_muf = logs[i % COUNT_OF(logs)];
        sudakov s;
        sudakov_make(&s, &(sudakov_input){colour_factor(partonic), 1, log_muf, 0, N3LO});
        for (int order = NLO; order <= partonic->highest_order; order++)
            for (int p = 0; p <= 2 * order; p++) {
                double expanded = 0;
                for (int n = LO; n <= order; n++)
                    for (int k = 0; k <= n; k++)
                        expanded +=
                            limit->constant[n][k] * pow(log_muf, k) * s.series[order - n][p];
                double allowed = order == N3LO && log_muf != 0 ? 2e-4 : 1e-9;
                assert_within(expanded, soft_moment(partonic->channels[0].name, order, log_muf, p),
                              allowed);
            }
    }
}

MAIN(RUN(every_kernel_gives_the_exponent_of_ihixs),
     RUN(the_factor_less_its_series_is_of_the_next_order),
     RUN(the_expansion_gives_the_soft_terms_of_the_fixed_order))
