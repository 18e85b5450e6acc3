/* The end of SusHi's output: the card with its defaults filled in, which is a card again. */
#include "sushi/write_input.h"

#include <string.h>

#include "console.h"
#include "sushi/fields.h"
#include "sushi/format.h"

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
    text_add(out, "Block SUSHI\n");
    write_whole(out, SUSHI_MODEL, (int)c->model, "model: 0 SM, 2 2HDM");
    write_whole(out, SUSHI_BOSON, (int)c->boson, "boson: 11 h, 12 H, 21 A");
    write_switch(out, SUSHI_COLLIDER, c->antiproton, "beams: 0 pp, 1 ppbar");
    write_real(out, SUSHI_ENERGY, c->sqrts, "collision energy in GeV");
    write_whole(out, SUSHI_GLUON_ORDER, c->gluon_order, "order of gluon fusion");
    write_whole(out, SUSHI_QUARK_ORDER, c->quark_order, "order of annihilation");
    write_whole(out, SUSHI_ELECTROWEAK, c->ew, "electroweak term: 1 light quarks, 2 SM factor");
    write_whole(out, SUSHI_EXPAND_WILSON, 1, "the Wilson coefficient is expanded");
    write_switch(out, SUSHI_VERBOSE, c->verbose, "banner");
    write_whole(out, SUSHI_GLUON_CHANNELS, c->by_channel ? LIST_ALL_CHANNELS : 0,
                "10 lists the heavy-top channels");
    write_whole(out, SUSHI_QUARK_CHANNELS, 0, "all annihilation channels");
}

static void write_top_mass_terms(const card *c, text *out) {
    static const int CHANNELS_AT[SUSHI_ORDERS] = {[AT_NLO] = 3, [AT_NNLO] = 5};
    text_add(out, "Block GGHMT\n");
    write_whole(out, GGHMT_FACTORED, given_whole(c, GGHMT, GGHMT_FACTORED, AT_N3LO),
                "order to which the LO top factor is pulled out");
    write_whole(out, GGHMT_LO_POWER, -1, "exact top mass at LO");
    for (int order = AT_NLO; order <= c->gluon_order; order++) {
        write_whole(out, order, 0, "no 1/mt terms");
        for (int channel = 1; channel <= CHANNELS_AT[order]; channel++)
            write_whole(out, gghmt_channel_key(order, channel), 0, "no 1/mt terms");
    }
    for (int order = AT_NLO; order <= AT_N3LO; order++)
        write_whole(out, gghmt_matching_key(order), 0, "no high-energy matching");
}

static void write_threshold_series(const card *c, text *out) {
    text_add(out, "Block GGHSOFT\n");
    for (int order = AT_NLO; order <= c->gluon_order; order++)
        text_printf(out, "%10d    0  0  0   # %s is exact in x\n", order, ORDER_LABELS[order]);
}

static void write_2hdmc(const card *c, text *out) {
    static const struct {
        thdm_basis basis;
        int key;
        const char *label;
    } PARAMETERS[] = {
        {POTENTIAL_BASIS, THDMC_M12, "m12"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA1, "lambda1"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA2, "lambda2"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA3, "lambda3"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA4, "lambda4"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA5, "lambda5"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA6, "lambda6"},
        {POTENTIAL_BASIS, POTENTIAL_LAMBDA7, "lambda7"},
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
    write_whole(out, THDMC_BASIS, (int)c->basis, "basis: 1 potential, 2 physical, 3 hybrid");
    write_whole(out, THDMC_TYPE, c->thdm_type, "2HDM type");
    write_whole(out, THDMC_CHECKS, 0, "no checks of validity");
    write_real(out, THDMC_TANB, c->tanb, "tan(beta)");
    for (int i = 0; i < COUNT_OF(PARAMETERS); i++) {
        int key = PARAMETERS[i].key;
        if (PARAMETERS[i].basis == c->basis && slha_has(c->source, THDMC, key))
            write_real(out, key, given(c, THDMC, key, 0), "%s", PARAMETERS[i].label);
    }
}

static void write_qqh(const card *c, text *out) {
    text_add(out, "Block QQH\n");
    write_whole(out, QQH_PARTON1, c->qqh.quark, "quark");
    write_whole(out, QQH_PARTON2, -c->qqh.antiquark, "antiquark");
    write_real(out, QQH_MASS, c->qqh.mass, "MSbar mass in the Yukawa coupling");
    write_real(out, QQH_SCALE, c->qqh.scale, "its scale");
}

static void write_tmp(const card *c, text *out) {
    text_add(out, "Block TMP\n");
    write_switch(out, TMP_RUN_TO_MASS, c->run_to_mass_first, "four-loop running up to M");
}

static void write_dim5(const card *c, text *out) {
    text_add(out, "Block DIM5\n");
    write_whole(out, DIM5_RUNNING, (int)c->dim5.running,
                "running: 0 none, 1 fixed order, 2 resummed");
    for (int order = AT_LO; order <= card_dim5_order(c); order++)
        write_real(out, dim5_key(order, (int)c->boson), c->dim5.series[order], "%s",
                   ORDER_LABELS[order]);
}

static void write_parameters(const card *c, text *out) {
    text_add(out, "Block SMINPUTS\n");
    write_real(out, SMINPUTS_INVERSE_ALPHA, c->inverse_alpha, "1/alpha_em");
    write_real(out, SMINPUTS_FERMI, c->fermi, "G_F");
    write_real(out, SMINPUTS_ALPHAS, c->alphas_mz, "alpha_s(m_Z), for the quark masses");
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
        text_add(out, "Block ALPHA\n");
        text_printf(out, "%25.8E   # alpha\n", given(c, ALPHA, NO_KEY, 0));
    }
    text_add(out, "Block MASS\n");
    write_real(out, card_mass_key(c), c->mass, "Higgs mass");
}

static void write_scales(const card *c, text *out) {
    text_add(out, "Block SCALES\n");
    write_real(out, SCALES_GLUON_MUR, c->gluon_scales.mur, "muR/M of gluon fusion");
    write_real(out, SCALES_GLUON_MUF, c->gluon_scales.muf, "muF/M of gluon fusion");
    text_printf(out, "%10d%13.2E%10.2E   # %s\n", SCALES_BAND, c->band.low, c->band.high,
                "range of the muR band");
    text_printf(out, "%10d%13.2E%10.2E%6d   # %s\n", SCALES_TABLE, c->table.low, c->table.high,
                c->table_steps, "range and steps of the muR table");
    if (c->quark_order != ORDER_OFF) {
        write_real(out, SCALES_QUARK_MUR, c->quark_scales.mur, "muR/M of annihilation");
        write_real(out, SCALES_QUARK_MUF, c->quark_scales.muf, "muF/M of annihilation");
    }
}

static void write_bottom_scheme(const card *c, text *out) {
    text_add(out, "Block RENORMBOT\n");
    write_whole(out, RENORMBOT_YUKAWA, (int)c->yukawa,
                "mass in the bottom Yukawa coupling: 0 pole, 1 mb(mb), 2 mb(muR)");
    if (c->mb_pole > 0)
        write_real(out, RENORMBOT_POLE_MASS, c->mb_pole, "m_b(pole)");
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
        write_set_name(c->pdf[order].spelling, out);
        size_t column = out->length - line_start;
        if (column < NAME_END)
            text_printf(out, "%*s", (int)(NAME_END - column), "");
        text_printf(out, " # %s set\n", ORDER_LABELS[order]);
        write_whole(out, PDFSPEC_LO_MEMBER + order, c->pdf[order].member, "its member");
    }
}

typedef struct {
    int key, usual;
} vegas_entry;

static void write_vegas_entry(const card *c, vegas_entry entry, text *out) {
    text_printf(out, "%10d%9d\n", entry.key, given_whole(c, VEGAS, entry.key, entry.usual));
}

/* SusHi has three groups of integrals, each with a second pass unless that has no points. */
static void write_vegas(const card *c, text *out) {
    static const struct {
        vegas_entry points, iterations, second_points, second_iterations, log_level;
    } INTEGRALS[] = {
        {{1, 10000}, {2, 5}, {11, 0}, {12, 5}, {3, 0}},
        {{4, 2000}, {5, 5}, {14, 5000}, {15, 2}, {6, 0}},
        {{7, 2000}, {8, 5}, {17, 5000}, {18, 2}, {9, 0}},
    };
    text_add(out, "Block VEGAS # without effect in hfuse\n");
    for (int i = 0; i < COUNT_OF(INTEGRALS); i++) {
        vegas_entry second_points = INTEGRALS[i].second_points;
        write_vegas_entry(c, INTEGRALS[i].points, out);
        write_vegas_entry(c, INTEGRALS[i].iterations, out);
        if (given_whole(c, VEGAS, second_points.key, second_points.usual) > 0) {
            write_vegas_entry(c, second_points, out);
            write_vegas_entry(c, INTEGRALS[i].second_iterations, out);
        }
        write_vegas_entry(c, INTEGRALS[i].log_level, out);
    }
}

static void write_factors(const card *c, text *out) {
    text_add(out, "Block FACTORS\n");
    write_real(out, FACTORS_CHARM, c->charm_factor, "on the charm coupling");
    write_real(out, FACTORS_TOP, c->top_factor, "on the top coupling");
    write_real(out, FACTORS_BOTTOM, c->bottom_factor, "on the bottom coupling");
}

void write_input(const card *c, text *out) {
    write_process(c, out);
    if (c->gluon_order != ORDER_OFF)
        write_top_mass_terms(c, out);
    if (c->gluon_order >= AT_NLO)
        write_threshold_series(c, out);
    if (c->run_to_mass_first)
        write_tmp(c, out);
    if (c->basis != WITHOUT_2HDMC)
        write_2hdmc(c, out);
    else if (c->model == MODEL_THDM)
        text_printf(out, "Block 2HDM\n%11d   # 2HDM type\n", c->thdm_type);
    if (c->qqh.given)
        write_qqh(c, out);
    if (c->dim5.given)
        write_dim5(c, out);
    write_parameters(c, out);
    if (c->basis == WITHOUT_2HDMC)
        write_spectrum(c, out);
    text_add(out, "Block DISTRIB\n");
    write_whole(out, DISTRIB_SPECTRUM, 0, "the inclusive cross section");
    write_scales(c, out);
    write_bottom_scheme(c, out);
    write_sets(c, out);
    write_vegas(c, out);
    write_factors(c, out);
}
