/* A process that the library does not have: a vector boson X that couples to the up quark, through
 * NLO, with made-up coefficient functions. docs/architecture.md follows this file step by step. */
#include <gsl/gsl_integration.h>

#include "process/fixed_order.h"
#include "process/list.h"
#include "process/prebuilt.h"
#include "process/registry.h"
#include "support.h"

/* ---- 1. Its channels: pairs of partons, and coefficient functions at mu = M ---- */

static double is_pair(parton_pair p, int one, int other) {
    return (p.first == one && p.second == other) || (p.first == other && p.second == one);
}

#define PAIR(name, one, other)                                                                     \
    static double name(parton_pair p) {                                                            \
        return is_pair(p, one, other);                                                             \
    }

PAIR(uubar, UP_QUARK, -UP_QUARK)
PAIR(ddbar, DOWN_QUARK, -DOWN_QUARK)
PAIR(ssbar, STRANGE_QUARK, -STRANGE_QUARK)
PAIR(ccbar, CHARM_QUARK, -CHARM_QUARK)
PAIR(bbbar, BOTTOM_QUARK, -BOTTOM_QUARK)
PAIR(gg, GLUON, GLUON)
PAIR(gd, GLUON, DOWN_QUARK)
PAIR(gs, GLUON, STRANGE_QUARK)
PAIR(uu, UP_QUARK, UP_QUARK)
PAIR(dd, DOWN_QUARK, DOWN_QUARK)
PAIR(ud, UP_QUARK, DOWN_QUARK)

static double gu(parton_pair p) {
    return is_pair(p, GLUON, UP_QUARK) + is_pair(p, GLUON, -UP_QUARK);
}

/* At NLO, channel number n has C(z) = (n + 1) z. */
static const term Z[] = {{1, {0, 1}, WHOLE, 0, 0, NO_POLYLOG}, END_OF_TERMS};

#define CHANNEL(number, name) [number] = {#name, name, {[NLO] = {.part = {{(number) + 1, Z}}}}}

static const parton_channel CHANNELS[] = {
    CHANNEL(0, uubar), CHANNEL(1, gu),    CHANNEL(2, ddbar), CHANNEL(3, ssbar),
    CHANNEL(4, ccbar), CHANNEL(5, bbbar), CHANNEL(6, gg),    CHANNEL(7, gd),
    CHANNEL(8, gs),    CHANNEL(9, uu),    CHANNEL(10, dd),   CHANNEL(11, ud),
};

static const partonic_process TOY_PARTONIC = {
    .channels = CHANNELS, .channel_count = COUNT_OF(CHANNELS), .highest_order = NLO};

/* ---- 2. Its inputs and options ---- */

typedef struct {
    inputs common;
    double coupling;
} toy_inputs;

static const toy_inputs *toy(const inputs *in) {
    return (const toy_inputs *)in;
}

static const option_spec OPTIONS[] = {
    {"gx", FIELD(toy_inputs, coupling), COUPLING(0.1), IN_COUPLINGS, .help = "coupling of X to u"},
};

/* ---- 3. Its keys and warnings; channels.gg and channels.bbbar are there already ---- */

#define CHANNEL_KEY(name)                                                                          \
    { "channels." name, "pb", name, "Channels" }

enum { KEY_WIDTH };

static const key_spec KEYS[] = {
    [KEY_WIDTH] = {"x.width", "GeV", "width", "X"},
    CHANNEL_KEY("uubar"),
    CHANNEL_KEY("gu"),
    CHANNEL_KEY("ddbar"),
    CHANNEL_KEY("ssbar"),
    CHANNEL_KEY("ccbar"),
    CHANNEL_KEY("gd"),
    CHANNEL_KEY("gs"),
    CHANNEL_KEY("uu"),
    CHANNEL_KEY("dd"),
    CHANNEL_KEY("ud"),
};

static const remark_spec WARNINGS[] = {
    WARNING("wide_x", "the width of X is above 10% of its mass")};

/* ---- 4. Its steps ---- */

static bool plan(calculation *c, const inputs *in) {
    (void)in;
    add_couplings(&c->couplings, 1);
    give_keys(c, KEY_WIDTH, 1);
    return true;
}

static bool terms(calculation *c, const inputs *in, cross_section *out) {
    coefficients functions = coefficients_of(&TOY_PARTONIC);
    fixed_order series;
    if (!fixed_order_start(&series, c, in, c->couplings.first_group, &functions))
        return false;
    series.norm = GEV2_IN_PB * PI / (3 * square(in->mass));
    series.amplitude[0][LO] = 1;
    fixed_order_add(&series, out);
    return true;
}

static void couple(calculation *c, const inputs *in) {
    c->couplings.value[0] = toy(in)->coupling;
}

static void report(calculation *c, const inputs *in) {
    double width = square(toy(in)->coupling) * in->mass / (4 * PI);
    put(c, KEY_WIDTH, width);
    if (width > 0.1 * in->mass)
        warn(&c->remarks, &WARNINGS[0]);
}

static const feature TOY = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS),
                            .plan = plan,          .terms = terms,  .couple = couple,
                            .report = report};

/* ---- 5. The process, and its line in the list ---- */

static const feature *const FEATURES[] = {&TOY, NULL};

const process toy_process = {
    .name = "toy",
    .title = "u ubar -> X",
    .help = "a toy",
    .symbol = "σ",
    .partonic = &TOY_PARTONIC,
    .mur_over_mass = 1,
    .muf_over_mass = 1,
    .features = FEATURES,
    .inputs_size = sizeof(toy_inputs),
};

#define WITH_TOY(X) EACH_PROCESS(X) X(toy, TOY_PARTONIC)
DEFINE_PROCESSES(WITH_TOY);

/* ---- The same cross section by plain quadrature, through the public functions alone ---- */

#define MASS 300.0
#define SQRTS 7000.0

static double xf(int parton, double y, double muf) {
    double value = 0;
    assert_int_equal(hf_pdf_xf(calc, parton, exp(-y), muf, &value), HF_OK);
    return value;
}

/* t L(t) of a channel, at t = exp(-y). */
static double luminosity_of(int channel, double y, double muf,
                            const gsl_integration_glfixed_table *rule) {
    double sum = 0;
    for (int i = -FLAVOURS; i <= FLAVOURS; i++)
        for (int j = -FLAVOURS; j <= FLAVOURS; j++)
            for (size_t n = 0; n < rule->n && CHANNELS[channel].weight((parton_pair){i, j}); n++) {
                double first, weight;
                gsl_integration_glfixed_point(0, y, n, &first, &weight, rule);
                sum += weight * xf(i, first, muf) * xf(j, y - first, muf);
            }
    return sum;
}

/* In the channel gu, the scale logarithm comes with half the splitting function P_qg. */
static double channel_by_quadrature(int channel, double coupling, double muf) {
    gsl_integration_glfixed_table *rule = gsl_integration_glfixed_table_alloc(40);
    double y = 2 * log(SQRTS / MASS), a = hf_get(calc, "inputs.alphas_mur") / PI;
    double sum = channel == 0 ? luminosity_of(channel, y, muf, rule) : 0;
    for (size_t n = 0; n < rule->n; n++) {
        double u, weight;
        gsl_integration_glfixed_point(0, y, n, &u, &weight, rule);
        double z = exp(-u), c = (channel + 1) * z;
        if (channel == 1)
            c += 2 * log(MASS / muf) * (square(z) + square(1 - z)) / 4;
        sum += a * weight * z * c * luminosity_of(channel, y - u, muf, rule);
    }
    gsl_integration_glfixed_table_free(rule);
    return GEV2_IN_PB * PI * square(coupling / MASS) / 3 * sum;
}

TEST(each_of_its_twelve_channels_is_right) {
    configure("process=toy mass=%g sqrts=%g gx=0.3", MASS, SQRTS);
    double sigma = computed("sigma_pb"), sum = 0;
    for (int channel = 0; channel < COUNT_OF(CHANNELS); channel++) {
        char key[32];
        text_format(key, sizeof key, "channels.%s", hf_channel_name(calc, channel));
        double expected = channel_by_quadrature(channel, 0.3, MASS);
        assert_close(hf_get(calc, key), expected, 2e-5);
        sum += expected;
    }
    assert_close(sigma, sum, 2e-5);
    assert_close(hf_get(calc, "terms.lo") + hf_get(calc, "terms.nlo"), sigma, 1e-14);
}

TEST(its_scale_logarithms_and_uncertainties_are_derived) {
    configure("process=toy mass=%g sqrts=%g muf=M/3 errors=scale", MASS, SQRTS);
    double channel = computed("channels.gu");
    assert_close(channel, channel_by_quadrature(1, 0.1, MASS / 3), 2e-5);
    assert_true(hf_get(calc, "errors.scale.up") > 0);
}

TEST(its_option_key_and_warning_are_like_any_other) {
    configure("process=toy mass=%g gx=2", MASS);
    assert_close(computed("x.width"), MASS / PI, 1e-15);
    assert_string_equal(hf_warning_code(calc, 0), "wide_x");
    assert_non_null(strstr(hf_json(calc), "\"x\": {\"width\": 95.49"));
    assert_non_null(strstr(hf_json(calc), "\"gx\": 2"));

    int option = hf_option_id("gx"), key = hf_key_id("x.width");
    double couplings[] = {0.5, 2}, widths[2];
    unsigned bits[2];
    assert_int_equal(
        hf_compute_array(calc, 2, 1, &option, couplings, 1, &key, widths, NULL, bits, 1), HF_OK);
    assert_close(widths[0], widths[1] / 16, 1e-15);
    assert_int_equal(bits[0], 0);
    assert_string_equal(hf_warning_bit_code(calc, __builtin_ctz(bits[1])), "wide_x");

    hf_set(calc, "order", "nnlo");
    assert_int_equal(hf_compute(calc), HF_ERROR_INPUT);
    configure("process=dy gx=2");
    assert_int_equal(hf_compute(calc), HF_ERROR_INPUT);
    assert_string_equal(hf_message(calc), "--gx does not apply to dy, only to toy");
}

MAIN(RUN(each_of_its_twelve_channels_is_right),
     RUN(its_scale_logarithms_and_uncertainties_are_derived),
     RUN(its_option_key_and_warning_are_like_any_other))
