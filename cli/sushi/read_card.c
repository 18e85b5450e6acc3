/* From the entries of a card to what it asks for, block by block, with SusHi's defaults. */
#include "sushi/read_card.h"

#include "sushi/differences.h"
#include "sushi/read_sets.h"
#include "sushi/read_spectrum.h"

/* The bound of an entry in which SusHi takes any whole number. */
enum { ANY = 1000000 };

/* Old cards number the bosons from 0. */
static const card_boson OLD_BOSON_CODES[] = {LIGHT_H, BOSON_A, HEAVY_H};

static bool is_old_boson_code(int code) {
    return code < COUNT_OF(OLD_BOSON_CODES);
}

static const char *const BOSONS_OF_MODEL[] = {
    [MODEL_SM] = "11 (h) and 21 (A)",
    [MODEL_MSSM] = "11 (h), 12 (H) and 21 (A)",
    [MODEL_THDM] = "11 (h), 12 (H) and 21 (A)",
    [MODEL_NMSSM] = "the scalars 11 to 13 and the pseudoscalars 21 and 22",
};

static bool has_boson(card_model model, card_boson boson) {
    if (boson == THIRD_H || boson == SECOND_A)
        return model == MODEL_NMSSM;
    if (boson == HEAVY_H)
        return model != MODEL_SM;
    return boson == LIGHT_H || boson == BOSON_A;
}

static void read_model(card *c, slha *s, int *boson_code) {
    int model = slha_whole(s, SUSHI, SUSHI_MODEL, REQUIRED, MODEL_SM, MODEL_NMSSM);
    int code = slha_whole(s, SUSHI, SUSHI_BOSON, REQUIRED, 0, 99);
    c->model = model;
    c->boson = is_old_boson_code(code) ? OLD_BOSON_CODES[code] : (card_boson)code;
    if (!has_boson(c->model, c->boson)) {
        slha_refuse(s, SUSHI, SUSHI_BOSON, "%d is not a boson of this model, which has %s", code,
                    BOSONS_OF_MODEL[model]);
        c->boson = LIGHT_H;
    }
    *boson_code = code;
}

static bool is_from_before_n3lo(const slha *s, int boson_code) {
    bool names_n3lo_set = slha_has(s, PDFSPEC, PDFSPEC_LO_SET + AT_N3LO);
    return has_old_member(s) || (!names_n3lo_set && is_old_boson_code(boson_code));
}

static int read_gluon_order(card *c, slha *s, int boson_code) {
    int code = slha_whole(s, SUSHI, SUSHI_GLUON_ORDER, REQUIRED, ORDER_OFF, WITH_STOPS + AT_N3LO);
    if (code == AT_N3LO && is_from_before_n3lo(s, boson_code)) {
        slha_note(s, "SUSHI(5) = 3 in a card from before SusHi 1.6 means NNLO");
        code = WITH_STOPS + AT_NNLO;
    }
    c->susy.stops_in_series =
        code >= WITH_STOPS + AT_NNLO && c->model == MODEL_MSSM && !card_is_pseudoscalar(c);
    int order = code >= WITH_STOPS + AT_NNLO ? code - WITH_STOPS : code;
    int highest = card_is_pseudoscalar(c) ? AT_NNLO : AT_N3LO;
    if (order <= highest)
        return order;
    slha_refuse(
        s, SUSHI, SUSHI_GLUON_ORDER,
        "%d is not an order of gluon fusion: -1 to 3 for a scalar, and to 2 for a pseudoscalar",
        code);
    return ORDER_OFF;
}

static void read_process(card *c, slha *s) {
    int boson_code;
    read_model(c, s, &boson_code);
    c->antiproton = slha_whole(s, SUSHI, SUSHI_COLLIDER, REQUIRED, 0, 1) == 1;
    c->sqrts = slha_positive(s, SUSHI, SUSHI_ENERGY, REQUIRED);
    c->gluon_order = read_gluon_order(c, s, boson_code);
    c->quark_order = slha_whole(s, SUSHI, SUSHI_QUARK_ORDER, REQUIRED, ORDER_OFF, AT_NNLO);
    int ew = slha_whole(s, SUSHI, SUSHI_ELECTROWEAK, REQUIRED, -ANY, ANY);
    c->ew = ew == EW_LIGHT_QUARKS || ew == EW_SM_FACTOR ? (electroweak_term)ew : EW_NONE;
    c->verbose = slha_whole(s, SUSHI, SUSHI_VERBOSE, 1, -ANY, ANY) != 0;
    int channels = slha_whole(s, SUSHI, SUSHI_GLUON_CHANNELS, 0, -1, LIST_ALL_CHANNELS);
    c->by_channel = channels == LIST_ALL_CHANNELS;
}

static void read_parameters(card *c, slha *s) {
    c->charm_factor = slha_real(s, FACTORS, FACTORS_CHARM, 1);
    c->top_factor = slha_real(s, FACTORS, FACTORS_TOP, 1);
    c->bottom_factor = slha_real(s, FACTORS, FACTORS_BOTTOM, 1);

    c->inverse_alpha = slha_positive(s, SMINPUTS, SMINPUTS_INVERSE_ALPHA, REQUIRED);
    c->fermi = slha_positive(s, SMINPUTS, SMINPUTS_FERMI, REQUIRED);
    c->alphas_mz = slha_positive(s, SMINPUTS, SMINPUTS_ALPHAS, REQUIRED);
    c->mz = slha_positive(s, SMINPUTS, SMINPUTS_MZ, REQUIRED);
    c->mb = slha_positive(s, SMINPUTS, SMINPUTS_MB, REQUIRED);
    c->mt = slha_positive(s, SMINPUTS, SMINPUTS_MT, REQUIRED);
    if (c->charm_factor != 0)
        c->mc = slha_positive(s, SMINPUTS, SMINPUTS_MC, REQUIRED);

    c->yukawa =
        slha_whole(s, RENORMBOT, RENORMBOT_YUKAWA, YUKAWA_POLE, YUKAWA_POLE, YUKAWA_MB_AT_MUR);
    c->mb_pole = fmax(0, slha_real(s, RENORMBOT, RENORMBOT_POLE_MASS, 0));
    c->run_to_mass_first = slha_whole(s, TMP, TMP_RUN_TO_MASS, 0, 0, 1) == 1;
}

static void read_superpartner_options(card *c, slha *s) {
    c->susy.path = s->name;
    c->susy.stop_factor = slha_real(s, FACTORS, FACTORS_STOP, 1);
    c->susy.sbottom_factor = slha_real(s, FACTORS, FACTORS_SBOTTOM, 1);
    c->susy.resummation = slha_whole(s, RENORMBOT, RENORMBOT_RESUMMATION, NOT_RESUMMED,
                                     NOT_RESUMMED, FULL_RESUMMATION);
}

static interval read_mur_range(slha *s, int key, interval otherwise) {
    interval range;
    range.low = slha_field(s, SCALES, key, 0, otherwise.low);
    range.high = slha_field(s, SCALES, key, 1, otherwise.high);
    return range;
}

static bool is_positive_range(interval range) {
    return range.low > 0 && range.high > 0;
}

static void read_mur_variation(card *c, slha *s) {
    enum { USUAL_STEPS = 100, MOST_STEPS = 10000 };
    interval band = read_mur_range(s, SCALES_BAND, (interval){0.5, 2});
    if (!is_positive_range(band))
        slha_refuse(s, SCALES, SCALES_BAND, "expected two positive numbers");
    c->band = (interval){fmin(band.low, band.high), fmax(band.low, band.high)};

    c->table = read_mur_range(s, SCALES_TABLE, (interval){0.1, 10}); /* it may run downwards */
    double steps = slha_field(s, SCALES, SCALES_TABLE, 2, USUAL_STEPS);
    if (is_positive_range(c->table) && steps >= 1 && steps <= MOST_STEPS && steps == floor(steps))
        c->table_steps = (int)steps;
    else
        slha_refuse(s, SCALES, SCALES_TABLE, "expected two positive numbers and 1 to %d steps",
                    MOST_STEPS);
}

static void read_scales(card *c, slha *s) {
    c->gluon_scales.mur = slha_positive(s, SCALES, SCALES_GLUON_MUR, 1);
    c->gluon_scales.muf = slha_positive(s, SCALES, SCALES_GLUON_MUF, c->gluon_scales.mur);
    c->quark_scales.mur = slha_positive(s, SCALES, SCALES_QUARK_MUR, c->gluon_scales.mur);
    c->quark_scales.muf = slha_positive(s, SCALES, SCALES_QUARK_MUF, c->gluon_scales.muf);
    read_mur_variation(c, s);
}

/* No study takes a scale so far above the mass, while a scale in GeV is hardly ever so low. */
static void note_scale_in_gev(const card *c, slha *s) {
    static const int KEYS[] = {SCALES_GLUON_MUR, SCALES_GLUON_MUF, SCALES_QUARK_MUR,
                               SCALES_QUARK_MUF};
    const double least_in_gev = 10;
    for (int i = 0; i < COUNT_OF(KEYS); i++) {
        double factor = slha_real(s, SCALES, KEYS[i], 1);
        if (factor >= least_in_gev) {
            slha_note(
                s,
                "SCALES holds multiples of M, not GeV, so SCALES(%d) = %g is a scale of %g GeV; "
                "for %g GeV, write %g",
                KEYS[i], factor, factor * c->mass, factor, factor / c->mass);
            return;
        }
    }
}

static void read_dim5(card *c, slha *s) {
    c->dim5.given = slha_has_block(s, DIM5);
    c->dim5.running = DIM5_FROZEN; /* a pseudoscalar's coupling does not run */
    if (!card_is_pseudoscalar(c))
        c->dim5.running =
            slha_whole(s, DIM5, DIM5_RUNNING, DIM5_FIXED_ORDER, DIM5_FROZEN, DIM5_RESUMMED);
    for (int order = AT_LO; order < SUSHI_ORDERS; order++)
        c->dim5.series[order] = slha_real(s, DIM5, dim5_key(order, (int)c->boson), 0);
}

static void read_qqh(card *c, slha *s) {
    c->qqh.given = slha_has_block(s, QQH);
    int first = slha_whole(s, QQH, QQH_PARTON1, BOTTOM_QUARK, -BOTTOM_QUARK, BOTTOM_QUARK);
    int second = slha_whole(s, QQH, QQH_PARTON2, -first, -BOTTOM_QUARK, BOTTOM_QUARK);
    if (first * second >= 0)
        slha_refuse(s, QQH, QQH_PARTON2, "the partons must be a quark and an antiquark");
    c->qqh.quark = first > 0 ? first : second;
    c->qqh.antiquark = first > 0 ? -second : -first;
    if (c->qqh.quark != c->qqh.antiquark && c->antiproton)
        slha_refuse(s, QQH, QQH_PARTON2, "hfuse supports two different flavours only for pp");
    c->qqh.mass = slha_positive(s, QQH, QQH_MASS, c->mb);
    c->qqh.scale = slha_positive(s, QQH, QQH_SCALE, c->mb);
    if (c->qqh.given)
        c->gluon_order = ORDER_OFF;
}

/* GGHMT(-1) is the highest order at which the LO top-mass dependence is factored out. */
static void read_top_factor(card *c, slha *s) {
    int factored = slha_whole(s, GGHMT, GGHMT_FACTORED, AT_N3LO, ORDER_OFF, 99);
    c->pure_heavy_top = factored == ORDER_OFF;
    if (!c->pure_heavy_top && factored < c->gluon_order)
        slha_refuse(
            s, GGHMT, GGHMT_FACTORED,
            "hfuse factors out the LO top-mass dependence at every order (3) or at none (-1)");
}

/* SusHi has these terms for a scalar alone. The channels gg and qg have nearly all of them. */
static bool asks_for_matched_top_mass(const card *c, slha *s) {
    if (c->gluon_order < AT_NNLO || card_is_pseudoscalar(c) || c->pure_heavy_top)
        return false;
    double power = slha_real(s, GGHMT, AT_NNLO, 0);
    for (int channel = IN_GG; channel <= IN_QG; channel++)
        if (slha_real(s, GGHMT, gghmt_channel_key(AT_NNLO, channel), power) < FIRST_POWER_OF_MT)
            return false;
    return slha_real(s, GGHMT, gghmt_matching_key(AT_NNLO), 0) != 0;
}

bool read_card(card *c, slha *source, failure *why) {
    *c = (card){.source = source};
    read_process(c, source);
    read_parameters(c, source);
    read_spectrum(c, source);
    if (card_is_supersymmetric(c))
        read_superpartner_options(c, source);
    read_scales(c, source);
    read_dim5(c, source);
    read_qqh(c, source);
    read_sets(c, source);
    if (c->gluon_order >= AT_NLO)
        read_top_factor(c, source);
    c->matched_top_mass = asks_for_matched_top_mass(c, source);
    refuse_unsupported(c, source);
    if (c->mass >= c->sqrts)
        slha_refuse(source, SUSHI, SUSHI_ENERGY,
                    "the energy, %g GeV, is not above the mass, %g GeV", c->sqrts, c->mass);
    if (source->fault.status != HF_OK)
        return FAIL(why, source->fault.status, "%s", source->fault.text);
    note_scale_in_gev(c, source);
    note_differences(c, source);
    return true;
}
