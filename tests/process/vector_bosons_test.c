/* The photon, Z and W against each other, the integral over Q, and the scale logarithms. */
#include "process/convolve.h"
#include "process/drell_yan/channels.h"
#include "process/drell_yan/vector_channels.h"
#include "process/prebuilt.h"
#include "support.h"

static const char *const CHANNELS[] = {"channels.qqbar", "channels.gq", "channels.gg",
                                       "channels.qq", "channels.qqprime"};
enum { QQBAR, GQ, GG, QQ, QQPRIME, REPORTED };

/* ---- The channels ---- */

static void take_channels(double values[REPORTED]) {
    for (int i = 0; i < REPORTED; i++)
        values[i] = computed(CHANNELS[i]);
}

/* The integrals of the present options' channels with other parameters, summed by their names. */
static void convolve_by_name(const partonic_process *channels, const double *parameters, int order,
                             double sums[REPORTED]) {
    computed("sigma_pb");
    inputs in = *calc->point;
    memcpy(in.channel_parameters, parameters, sizeof in.channel_parameters);
    coefficients functions = coefficients_of(channels);
    const convolution *done = convolve_inputs(&calc->calculation, &in, &functions);
    assert_non_null(done);
    memset(sums, 0, REPORTED * sizeof *sums);
    for (int c = 0; c < channels->channel_count; c++) {
        const parton_channel *channel = &channels->channels[c];
        const char *name = channel->reported_as ? channel->reported_as : channel->name;
        for (int i = 0; i < REPORTED; i++)
            if (strcmp(name, CHANNELS[i] + strlen("channels.")) == 0)
                sums[i] += done->integrals.value[order][c];
    }
}

TEST(a_z_with_the_couplings_of_a_photon_has_its_seven_channels) {
    const double charges[CHANNEL_PARAMETERS] = {
        [V_ISOSCALAR] = 1. / 36, [V_MIXED] = 1. / 12, [V_ISOVECTOR] = 1. / 4};
    for (int i = 0; i < 2; i++) {
        configure("process=dy mass=150 muf=40 collider=%s", i ? "pp" : "ppbar");
        for (int order = LO; order <= NNLO; order++) {
            double photon[REPORTED], z[REPORTED];
            convolve_by_name(&DY_PARTONIC, charges, order, photon);
            convolve_by_name(&NEUTRAL_PARTONIC, charges, order, z);
            for (int c = 0; c < REPORTED; c++)
                assert_close(z[c], photon[c], 2e-6);
        }
    }
}

static const double UNIT_CKM[CHANNEL_PARAMETERS] = {
    [CKM_OF_W_PLUS] = 1, 0, 0, 0, 1, 0, [CKM_OF_W_MINUS] = 1, 0, 0, 0, 1, 0};

/* Of the doublets (u, d) and (c, s). */
static int partner(int parton) {
    static const int OF_QUARK[] = {GLUON, UP_QUARK, DOWN_QUARK, CHARM_QUARK, STRANGE_QUARK};
    return parton < 0 ? -OF_QUARK[-parton] : OF_QUARK[parton];
}

static double partonic_rate(const partonic_process *p, const double *parameters, int first,
                            int second, int order, double u) {
    double sum = 0;
    for (const parton_channel *c = p->channels; c < p->channels + p->channel_count; c++)
        sum += c->weight((parton_pair){first, second, parameters}) *
               distribution_regular(&c->coefficient[order], u);
    return sum;
}

/* A W+ or W- with a unit CKM matrix couples to u, d, c and s as a photon with unit charges would,
 * but it changes the flavour, so that two quark lines cannot interfere. */
TEST(a_w_with_a_unit_ckm_matrix_has_the_functions_of_the_photon) {
    const partonic_process *w = functions_of(&CHARGED_PARTONIC);
    for (int i = 0; i < 20; i++) {
        double u = log_uniform(0.01, 8), photon[DY_CHANNELS], size = 0;
        for (int c = 0; c < DY_CHANNELS; c++) {
            photon[c] = distribution_regular(&DY_PARTONIC.channels[c].coefficient[NNLO], u);
            size += fabs(photon[c]);
        }
        int q = DOWN_QUARK + below(4), other = q <= UP_QUARK ? CHARM_QUARK : UP_QUARK;
        const double lines = 4; /* that can make a W */
#define RATE(first, second) partonic_rate(w, UNIT_CKM, first, second, NNLO, u)
        assert_within(RATE(GLUON, q), photon[DY_GQ], 1e-7 * size);
        assert_within(RATE(GLUON, GLUON), lines * photon[DY_GG], 1e-7 * size);
        assert_within(RATE(q, other), 2 * photon[DY_QQPRIME], 1e-7 * size);
        assert_within(RATE(q, -BOTTOM_QUARK), photon[DY_QQPRIME], 1e-7 * size);
        /* The photon's two pairs of one flavour are shared between two flavours. */
        assert_within(RATE(q, -partner(q)) + RATE(q, -q) - RATE(q, other),
                      photon[DY_QQBAR] + photon[DY_INTERFERENCE] + lines * photon[DY_ANNIHILATION],
                      1e-7 * size);
        assert_within(RATE(q, partner(q)) + RATE(q, q) - RATE(q, other),
                      photon[DY_QQ] - photon[DY_INTERFERENCE], 1e-7 * size);
    }
}

/* With the functions as its channels the engine takes another way to the same sum. */
TEST(regrouping_the_channels_keeps_their_sum) {
    double neutral[CHANNEL_PARAMETERS] = {0}, charged[CHANNEL_PARAMETERS] = {0};
    for (int i = 0; i < VECTOR_PARAMETERS; i++)
        (i < NEUTRAL_PARAMETERS ? neutral : charged)[i] = uniform();
    configure("process=zh order=lo mass=300 muf=100");
    computed("sigma_pb");
    for (int i = 0; i < 2; i++) {
        const partonic_process *channels = i ? &NEUTRAL_PARTONIC : &CHARGED_PARTONIC;
        inputs in = *calc->point;
        memcpy(in.channel_parameters, i ? neutral : charged, sizeof in.channel_parameters);
        coefficients regrouped = coefficients_of(channels), plain = {functions_of(channels)};
        integrals want = convolve_inputs(&calc->calculation, &in, &plain)->integrals;
        integrals got = convolve_inputs(&calc->calculation, &in, &regrouped)->integrals;
        for (int order = LO; order <= N3LO; order++)
            assert_within(got.total[order], want.total[order], 1e-11 * want.size[order]);
    }
}

TEST(the_two_charges_are_equal_for_a_proton_and_an_antiproton) {
    const char *const PAIRS[][2] = {{"process=wplus", "process=wminus"},
                                    {"process=wh charge=plus", "process=wh charge=minus"}};
    for (int i = 0; i < COUNT_OF(PAIRS); i++) {
        double plus[REPORTED], minus[REPORTED];
        configure("%s collider=ppbar sqrts=1960 muf=70", PAIRS[i][0]);
        take_channels(plus);
        configure("%s collider=ppbar sqrts=1960 muf=70", PAIRS[i][1]);
        take_channels(minus);
        for (int c = 0; c < REPORTED; c++)
            assert_close(minus[c], plus[c], 1e-10);
    }
    configure("process=wh charge=plus");
    double plus = computed("sigma_pb");
    configure("process=wh charge=minus");
    double minus = computed("sigma_pb");
    configure("process=wh");
    assert_close(computed("sigma_pb"), plus + minus, 1e-6);
    assert_true(plus > 1.4 * minus);
}

TEST(the_interference_vanishes_at_the_z_mass) {
    double sigma[3];
    for (int i = 0; i < 3; i++) {
        configure("process=dy order=n3lo mass=91.1876 exchange=%s",
                  (const char *[]){"photon", "z", "both"}[i]);
        sigma[i] = computed("sigma_pb");
    }
    assert_close(sigma[2] - sigma[1], sigma[0], 1e-4);
}

TEST(the_higgs_couplings_scale_higgs_strahlung) {
    for (int i = 0; i < 2; i++) {
        const char *name = i ? "wh" : "zh";
        configure("process=%s order=nlo", name);
        double standard = computed("sigma_pb");
        configure("process=%s order=nlo kv=3 thdm=2 state=H cosba=0.2", name);
        assert_close(computed("sigma_pb"), 9 * 0.04 * standard, 1e-12);
        configure("process=%s order=nlo thdm=1 cosba=0.2", name);
        assert_close(computed("sigma_pb"), 0.96 * standard, 1e-12);
    }
}

/* ---- The integral over Q ---- */

static const char *const PAIR_PROCESSES[] = {"process=dy", "process=dy exchange=both order=n3lo",
                                             "process=dy exchange=z z-width=0.01", "process=wplus"};

typedef struct {
    double value, error;
} estimate;

static estimate window(const char *options, double from, double to) {
    configure("%s mass=%.17g mass-max=%.17g", options, from, to);
    return (estimate){computed("sigma_pb"), computed("errors.numerical")};
}

TEST(a_window_is_the_sum_of_its_halves_within_their_errors) {
    for (int i = 0; i < draws(24); i++) {
        const char *options = PAIR_PROCESSES[i % COUNT_OF(PAIR_PROCESSES)];
        double from = log_uniform(3, 100), to = from * log_uniform(1.1, 200);
        double cut = log_uniform(from, fmin(to, 1e4));
        estimate whole = window(options, from, to);
        estimate low = window(options, from, cut), high = window(options, cut, to);
        assert_within(low.value + high.value, whole.value, whole.error + low.error + high.error);
        assert_true(whole.error < 1e-5 * whole.value);
    }
}

TEST(a_narrow_window_is_its_width_times_the_rate_in_its_middle) {
    for (int i = 0; i < COUNT_OF(PAIR_PROCESSES); i++) {
        configure("%s mass=85 mur=2M muf=M/2", PAIR_PROCESSES[i]);
        double rate = computed("sigma_pb");
        configure("%s mass=%.17g mass-max=%.17g mur=2Q muf=Q/2", PAIR_PROCESSES[i], 85 / exp(1e-5),
                  85 * exp(1e-5));
        assert_close(computed("sigma_pb"), 4e-5 * rate, 1e-7);
    }
}

/* The integral of |chi|^2 over ln Q^2 tends to pi M/Gamma, and the peak is (M/Gamma)^2. */
TEST(a_narrow_resonance_is_resolved) {
    const double mass = 80.379, width = 1e-3;
    configure("process=wminus mass=%g w-width=%g", mass, width);
    double peak = computed("sigma_pb");
    configure("process=wminus mass=50 mass-max=140 w-width=%g", width);
    assert_close(computed("sigma_pb"), PI * width / mass * peak, 2 * width / mass);
}

/* A step would stand out in the fourth difference. The first limit passes the edge of a panel. */
TEST(the_integral_is_smooth_in_its_limits_and_in_the_masses) {
    const struct {
        const char *options, *varied;
        double first;
    } SCANS[] = {{"process=wplus order=nlo mass-max=140", "mass", 35},
                 {"process=dy exchange=both order=nlo mass=66", "mass-max", 128},
                 {"process=wh order=nlo", "mass", 120}};
    for (int s = 0; s < COUNT_OF(SCANS); s++) {
        double value[5] = {0};
        configure("%s", SCANS[s].options);
        for (int i = 0; i < 60; i++) {
            memmove(value, value + 1, 4 * sizeof *value);
            hf_set_number(calc, SCANS[s].varied, SCANS[s].first * exp(i * 3e-3));
            value[4] = log(computed("sigma_pb"));
            if (i >= 4)
                assert_within(value[4] - 4 * value[3] + 6 * value[2] - 4 * value[1] + value[0], 0,
                              1e-7);
        }
    }
}

TEST(lower_orders_and_scale_points_are_those_of_their_own_runs) {
    const char *options = "process=dy mass=20 mass-max=200 errors=scale scale-points=3";
    configure("%s order=n3lo mur=100", options);
    double nnlo = computed("orders.nnlo"), sigma = computed("sigma_pb");
    size_t count;
    double doubled = hf_get_list(calc, "variations.scale", &count)[2];
    configure("%s mur=100", options);
    assert_true(computed("sigma_pb") == nnlo);
    configure("%s order=n3lo mur=200 muf=2Q", options);
    assert_close(computed("sigma_pb"), doubled, 1e-13);
    assert_true(fabs(doubled / sigma - 1) > 1e-3);
}

TEST(a_scale_that_follows_q_is_reported_as_such) {
    configure("process=zh order=lo mur=Q/2 muf=M");
    assert_true(computed("inputs.muf") == 125.09 && isnan(hf_get(calc, "inputs.mur")));
    assert_non_null(strstr(hf_json(calc), "\"mur\": \"0.5Q\""));
    configure("process=wplus order=lo mass=100 mur=Q/2");
    assert_true(computed("inputs.mur") == 50);
}

/* ---- The scales ---- */

/* With the PDFs fixed, only mu_R can be varied. */
TEST(the_dependence_on_the_scale_falls_as_the_next_power_of_alpha_s) {
    const char *const PROCESSES[] = {"process=dy exchange=z mass=500", "process=wminus",
                                     "process=dy mass=50 mass-max=70", "process=zh"};
    for (int i = 0; i < COUNT_OF(PROCESSES); i++)
        for (int order = NLO; order <= N3LO; order++) {
            double change[2];
            for (int halved = 0; halved < 2; halved++) {
                configure("%s order=%d alphas-mz=%g mur=Q/4", PROCESSES[i], order,
                          halved ? 0.01 : 0.02);
                change[halved] = computed("sigma_pb");
                hf_set(calc, "mur", "Q");
                change[halved] -= computed("sigma_pb");
            }
            assert_within(log2(change[0] / change[1]), order + 1, 0.25);
        }
}

MAIN(RUN(a_z_with_the_couplings_of_a_photon_has_its_seven_channels),
     RUN(a_w_with_a_unit_ckm_matrix_has_the_functions_of_the_photon),
     RUN(regrouping_the_channels_keeps_their_sum),
     RUN(the_two_charges_are_equal_for_a_proton_and_an_antiproton),
     RUN(the_interference_vanishes_at_the_z_mass), RUN(the_higgs_couplings_scale_higgs_strahlung),
     RUN(a_window_is_the_sum_of_its_halves_within_their_errors),
     RUN(a_narrow_window_is_its_width_times_the_rate_in_its_middle),
     RUN(a_narrow_resonance_is_resolved),
     RUN(the_integral_is_smooth_in_its_limits_and_in_the_masses),
     RUN(lower_orders_and_scale_points_are_those_of_their_own_runs),
     RUN(a_scale_that_follows_q_is_reported_as_such),
     RUN(the_dependence_on_the_scale_falls_as_the_next_power_of_alpha_s))
