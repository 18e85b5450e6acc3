/* The end of SusHi's output: the card with its defaults filled in, which is a card again.
 * The labels are SusHi 1.6.1's, since scripts match them. */
#include "sushi/write_input.h"

#include <string.h>

#include "base/fortran_fields.h"
#include "console.h"
#include "sushi/format.h"
#include "sushi/write_susy.h"

/* An entry that hfuse has no use for is repeated as it was given. */
static double given(const card *c, block_id block, int key, double otherwise) {
    if (!slha_word(c->source, block, key, 0))
        return otherwise;
    return slha_real(c->source, block, key, otherwise);
}

static int given_whole(const card *c, block_id block, int key, int otherwise) {
    const double largest = 2e9; /* fits an int */
    return (int)fmax(-largest, fmin(largest, given(c, block, key, otherwise)));
}

static void write_switch(text *out, int key, bool on, const char *label) {
    write_whole(out, key, on ? 1 : 0, "%s", label);
}

static void write_process(const card *c, text *out) {
    static const char *const BOSONS[] = {[MODEL_SM] = "11=scalar, 21=pseudo-scalar",
                                         [MODEL_MSSM] = "11=h, 12=H, 21=A",
                                         [MODEL_THDM] = "11=h, 12=H, 21=A",
                                         [MODEL_NMSSM] = "11=H1,12=H2,13=H3,21=A1,22=A2"};
    text_add(out, "Block SUSHI\n");
    write_whole(out, SUSHI_MODEL, (int)c->model, "Chosen model: 0=SM, 1=MSSM, 2=2HDM, 3=NMSSM");
    write_whole(out, SUSHI_BOSON, (int)c->boson, "%-30s", BOSONS[c->model]);
    write_switch(out, SUSHI_COLLIDER, c->antiproton, "Particle collider: 0=pp, 1=ppbar");
    write_real(out, SUSHI_ENERGY, c->sqrts, "center-of-mass energy in GeV");
    write_whole(out, SUSHI_GLUON_ORDER, c->gluon_order + (c->susy.stops_in_series ? WITH_STOPS : 0),
                "Order for ggh");
    write_whole(out, SUSHI_QUARK_ORDER, c->quark_order, "Order for %s", annihilation_label(c));
    write_whole(out, SUSHI_ELECTROWEAK, (int)c->ew, "Electroweak contributions to ggh");
    write_whole(out, SUSHI_EXPAND_WILSON, 1, "[1/0] do/not expand C1 perturbatively");
    write_switch(out, SUSHI_VERBOSE, c->verbose, "0 = silent mode of SusHi, 1 = normal output");
    write_whole(out, SUSHI_GLUON_CHANNELS, c->by_channel ? LIST_ALL_CHANNELS : 0,
                "ggh@nnlo subprocesses: 0=all, 10=ind. contributions");
    write_whole(out, SUSHI_QUARK_CHANNELS, 0, "bbh@nnlo subprocesses: 0=all");
}

/* An entry of Block GGHMT that has no effect is repeated as 0. */
static int top_mass_entry(const card *c, int order, int key, int otherwise) {
    return c->matched_top_mass && order < AT_N3LO ? given_whole(c, GGHMT, key, otherwise) : 0;
}

static void write_top_mass_terms(const card *c, text *out) {
    static const char *const NAMES[GLUON_CHANNELS] = {[IN_GG] = "gg",
                                                      [IN_QG] = "qg",
                                                      [IN_QQBAR] = "qqbar",
                                                      [IN_QQ] = "qq",
                                                      [IN_QQPRIME] = "qqprime"};
    text_add(out, "Block GGHMT\n");
    write_whole(out, GGHMT_FACTORED, given_whole(c, GGHMT, GGHMT_FACTORED, AT_N3LO),
                "factor out exact LO result at LO(=0)/NLO(=1)/etc.");
    write_whole(out, GGHMT_LO_POWER, given_whole(c, GGHMT, GGHMT_LO_POWER, -1),
                "expand through 1/mt^n at LO [-1=exact]");
    for (int order = AT_NLO; order <= c->gluon_order; order++) {
        int power = top_mass_entry(c, order, order, 0);
        write_whole(out, order, power, "expand through 1/mt^n at %s", ORDER_LABELS[order]);
        for (int channel = 0; channel < GGHMT_CHANNELS[order]; channel++) {
            int key = gghmt_channel_key(order, channel);
            write_whole(out, key, top_mass_entry(c, order, key, power),
                        "expand %s through 1/mt^n at %s", NAMES[channel], ORDER_LABELS[order]);
        }
    }
    for (int order = AT_NLO; order <= AT_N3LO; order++)
        write_whole(out, gghmt_matching_key(order),
                    top_mass_entry(c, order, gghmt_matching_key(order), 0),
                    "[0/1]: do not/match to high energy limit at %s", ORDER_LABELS[order]);
}

static void write_threshold_series(const card *c, text *out) {
    text_add(out, "Block GGHSOFT # parameters for soft expansion\n");
    for (int order = AT_NLO; order <= c->gluon_order; order++)
        text_printf(out, "%10d    0  0  0   # %s: [0/1=n/y] [order] sig(x)/x^[n]\n", order,
                    ORDER_LABELS[order]);
}

static void write_2hdmc(const card *c, text *out) {
    static const struct {
        thdm_basis basis;
        int key;
        const char *label;
    } PARAMETERS[] = {
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA1, "lambda1"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA2, "lambda2"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA3, "lambda3"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA4, "lambda4"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA5, "lambda5"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA6, "lambda6"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA7, "lambda7"},
        {POTENTIAL_BASIS, THDMC_M12, "m12"},
        {PHYSICAL_BASIS, THDMC_M12, "m12"},
        {PHYSICAL_BASIS, PHYSICAL_LIGHT, "mh"},
        {PHYSICAL_BASIS, PHYSICAL_HEAVY, "mH"},
        {PHYSICAL_BASIS, PHYSICAL_PSEUDOSCALAR, "mA"},
        {PHYSICAL_BASIS, PHYSICAL_CHARGED, "mC"},
        {PHYSICAL_BASIS, PHYSICAL_SINE, "sin(beta-alpha)"},
        {PHYSICAL_BASIS, PHYSICAL_LAMBDA6, "lambda6"},
        {PHYSICAL_BASIS, PHYSICAL_LAMBDA7, "lambda7"},
        {HYBRID_BASIS, HYBRID_LIGHT, "mh"},
        {HYBRID_BASIS, HYBRID_HEAVY, "mH"},
        {HYBRID_BASIS, HYBRID_SINE, "sin(beta-alpha)"},
        {HYBRID_BASIS, HYBRID_Z4, "Z4"},
        {HYBRID_BASIS, HYBRID_Z5, "Z5"},
        {HYBRID_BASIS, HYBRID_Z7, "Z7"},
    };
    text_add(out, "Block 2HDMC\n");
    write_whole(out, THDMC_BASIS, (int)c->basis, "parametrization of 2HDM");
    write_whole(out, THDMC_TYPE, c->thdm_type, "2HDM type");
    write_whole(out, THDMC_CHECKS, 0, "[0/1] ignore validity checks [yes/no]");
    write_real(out, THDMC_TANB, c->tanb, "tan(beta)");
    for (int i = 0; i < COUNT_OF(PARAMETERS); i++) {
        int key = PARAMETERS[i].key;
        if (PARAMETERS[i].basis == c->basis && slha_has(c->source, THDMC, key))
            write_real(out, key, given(c, THDMC, key, 0), "%s", PARAMETERS[i].label);
    }
}

static void write_qqh(const card *c, text *out) {
    text_add(out, "Block QQH # parameters for qq->H process\n");
    write_whole(out, QQH_PARTON1, c->qqh.quark, "parton 1 = %-4s", QUARK_NAMES[c->qqh.quark]);
    write_whole(out, QQH_PARTON2, -c->qqh.antiquark, "parton 2 = %sbar",
                QUARK_NAMES[c->qqh.antiquark]);
    write_real(out, QQH_MASS, c->qqh.mass, "Yukawa coupling");
    write_real(out, QQH_SCALE, c->qqh.scale, "renorm.-scale for input Yuk.-coupl.");
}

static void write_tmp(const card *c, text *out) {
    text_add(out, "Block TMP # temporary parameters\n");
    write_switch(out, TMP_RUN_TO_MASS, c->run_to_mass_first,
                 "1: qqh running as required by LHXSWG");
}

static void write_dim5(const card *c, text *out) {
    text_add(out, "Block DIM5\n");
    write_whole(out, DIM5_RUNNING, (int)c->dim5.running,
                "Running of DIM5 operators 0=off/1=pert./2=res.");
    for (int order = AT_LO; order <= card_dim5_order(c); order++)
        write_real(out, dim5_key(order, (int)c->boson), c->dim5.series[order],
                   "%s coeff of dim-5 operator", ORDER_LABELS[order]);
}

static void write_parameters(const card *c, text *out) {
    text_add(out, "Block SMINPUTS\n");
    write_real(out, SMINPUTS_INVERSE_ALPHA, c->inverse_alpha, "1/alpha_em(MZ) SM MSbar");
    write_real(out, SMINPUTS_FERMI, c->fermi, "G_F");
    write_real(out, SMINPUTS_ALPHAS, c->alphas_mz, "alpha_s(m_Z)");
    write_real(out, SMINPUTS_MZ, c->mz, "m_Z(pole)");
    write_real(out, SMINPUTS_MB, c->mb, "m_b(m_b)");
    write_real(out, SMINPUTS_MT, c->mt, "m_t(pole)");
    if (c->mc > 0)
        write_real(out, SMINPUTS_MC, c->mc, "m_c(m_c)");
}

static void write_spectrum(const card *c, text *out) {
    if (c->model == MODEL_THDM) {
        text_add(out, "Block MINPAR\n");
        write_real(out, MINPAR_TANB, c->tanb, "tan(beta)");
        text_add(out, "Block ALPHA # Higgs mixing parameter\n");
        text_printf(out, "%25.8E   # alpha\n", given(c, ALPHA, NO_KEY, 0));
    }
    text_add(out, "Block MASS\n");
    if (c->model == MODEL_SM)
        write_real(out, card_mass_key(c), c->mass, "Higgs mass");
    else
        write_real(out, card_mass_key(c), c->mass, "%s Higgs mass in GeV", boson_label(c));
}

static void write_scales(const card *c, text *out) {
    text_add(out, "Block SCALES\n");
    write_real(out, SCALES_GLUON_MUR, c->gluon_scales.mur, "Renormalization scale muR/mh");
    write_real(out, SCALES_GLUON_MUF, c->gluon_scales.muf, "Factorization scale muF/mh");
    text_printf(out, "%10d%13.2E%10.2E   # %s\n", SCALES_BAND, c->band.low, c->band.high,
                "min and max for muR scale uncertainty around SCALES(1)");
    text_printf(out, "%10d%13.2E%10.2E%6d   # %s\n", SCALES_TABLE, c->table.low, c->table.high,
                c->table_steps, "min/max/steps for table output of muR variation");
    if (c->quark_order != ORDER_OFF) {
        write_real(out, SCALES_QUARK_MUR, c->quark_scales.mur,
                   "Renormalization scale muR/mh for %s", annihilation_label(c));
        write_real(out, SCALES_QUARK_MUF, c->quark_scales.muf, "Factorization scale muF/mh for %s",
                   annihilation_label(c));
    }
}

static void write_bottom_scheme(const card *c, text *out) {
    text_add(out, "Block RENORMBOT\n");
    write_whole(out, RENORMBOT_YUKAWA, (int)c->yukawa, "mb used for bottom Yukawa");
    if (card_is_supersymmetric(c))
        write_whole(out, RENORMBOT_RESUMMATION, (int)c->susy.resummation,
                    "Resummation of sbottom effects");
    if (c->mb_pole > 0)
        write_real(out, RENORMBOT_POLE_MASS, c->mb_pole, "Fixed m_b(pole) in GeV");
    if (card_is_supersymmetric(c))
        text_add(out, "Block RENORMSBOT\n"
                      "         1      2   # Renormalization of m_b\n"
                      "         2      0   # Renormalization of A_b\n"
                      "         3      0   # Renormalization of theta_b\n");
}

/* In quotes, if it would not be read back without them. */
static void write_set_name(const char *name, text *out) {
    if (!strpbrk(name, FIELD_SEPARATORS) && !strpbrk(name, "'\"")) {
        text_add_printable(out, name);
        return;
    }
    text doubled = {0};
    for (const char *at = name; *at; at++) {
        if (*at == '\'')
            text_add_char(&doubled, *at);
        text_add_char(&doubled, *at);
    }
    text_add_char(out, '\'');
    text_add_printable(out, text_string(&doubled));
    text_add_char(out, '\'');
    out->failed = out->failed || doubled.failed;
    text_free(&doubled);
}

static void write_sets(const card *c, text *out) {
    enum { NAME_END = 60 };
    text_add(out, "Block PDFSPEC\n");
    for (int order = AT_LO; order <= card_highest_order(c); order++) {
        size_t line_start = out->length;
        text_printf(out, "%10d   ", PDFSPEC_LO_SET + order);
        write_set_name(c->pdf[order].name, out);
        size_t column = out->length - line_start;
        if (column < NAME_END)
            text_printf(out, "%*s", (int)(NAME_END - column), "");
        text_printf(out, " # %-4s PDF set\n", ORDER_LABELS[order]);
        write_whole(out, PDFSPEC_LO_MEMBER + order, c->pdf[order].member, "%-4s PDF set number",
                    ORDER_LABELS[order]);
    }
}

typedef struct {
    int key, usual;
} vegas_entry;

static void write_vegas_entry(const card *c, vegas_entry entry, const char *label, text *out) {
    text_printf(out, "%10d %8d   # %s\n", entry.key, given_whole(c, VEGAS, entry.key, entry.usual),
                label);
}

/* The block has no effect here. SusHi has three groups of integrals, each with a second pass unless
 * that has no points. */
static void write_vegas(const card *c, text *out) {
    static const struct {
        const char *title;
        vegas_entry points, iterations, second_points, second_iterations, log_level;
    } INTEGRALS[] = {
        {"NLO SusHi", {1, 10000}, {2, 5}, {11, 0}, {12, 5}, {3, 10}},
        {"ggh@nnlo:", {4, 2000}, {5, 5}, {14, 5000}, {15, 2}, {6, 0}},
        {"bbh@nnlo:", {7, 2000}, {8, 5}, {17, 5000}, {18, 2}, {9, 0}},
    };
    static const char LOG_LABEL[] = "Output format of VEGAS integration";
    text_add(out, "Block VEGAS\n");
    for (int i = 0; i < COUNT_OF(INTEGRALS); i++) {
        vegas_entry second_points = INTEGRALS[i].second_points;
        text_printf(out, "# parameters for %s\n", INTEGRALS[i].title);
        write_vegas_entry(c, INTEGRALS[i].points, "Number of points", out);
        write_vegas_entry(c, INTEGRALS[i].iterations, "Number of iterations", out);
        if (given_whole(c, VEGAS, second_points.key, second_points.usual) > 0) {
            write_vegas_entry(c, second_points, "Number of points in second run", out);
            write_vegas_entry(c, INTEGRALS[i].second_iterations,
                              "Number of iterations in second run", out);
        }
        if (c->verbose)
            write_vegas_entry(c, INTEGRALS[i].log_level, LOG_LABEL, out);
        else
            text_printf(out, "%10d %8d   # %s\n", INTEGRALS[i].log_level.key, 0, LOG_LABEL);
    }
}

static void write_factors(const card *c, text *out) {
    text_add(out, "Block FACTORS\n");
    write_real(out, FACTORS_CHARM, c->charm_factor, "Factor multiplied with Yukawa of c quark");
    write_real(out, FACTORS_TOP, c->top_factor, "t quark");
    write_real(out, FACTORS_BOTTOM, c->bottom_factor, "b quark");
    if (card_is_supersymmetric(c)) {
        write_real(out, FACTORS_STOP, c->susy.stop_factor, "top squark");
        write_real(out, FACTORS_SBOTTOM, c->susy.sbottom_factor, "bottom squark");
    }
}

void write_input(const card *c, const susy_results *susy, text *out) {
    write_process(c, out);
    if (c->gluon_order != ORDER_OFF)
        write_top_mass_terms(c, out);
    if (c->gluon_order >= AT_NLO)
        write_threshold_series(c, out);
    if (c->basis != WITHOUT_2HDMC)
        write_2hdmc(c, out);
    else if (c->model == MODEL_THDM)
        text_printf(out, "Block 2HDM\n%11d   # 2HDM type\n", c->thdm_type);
    if (c->qqh.given)
        write_qqh(c, out);
    if (slha_has_block(c->source, TMP))
        write_tmp(c, out);
    if (c->dim5.given)
        write_dim5(c, out);
    write_parameters(c, out);
    if (card_is_supersymmetric(c))
        write_susy_input(c, susy, out);
    else if (c->basis == WITHOUT_2HDMC)
        write_spectrum(c, out);
    text_add(out, "Block DISTRIB\n");
    write_whole(out, DISTRIB_SPECTRUM, 0, "%-30s", "total XS");
    write_scales(c, out);
    write_bottom_scheme(c, out);
    write_sets(c, out);
    write_vegas(c, out);
    write_factors(c, out);
}
