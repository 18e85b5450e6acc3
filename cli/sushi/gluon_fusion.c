/* Gluon fusion by SusHi's recipe (Harlander, Liebler and Mantler, arXiv:1212.3249). Its pieces are
 * X, which is NLO with exact quark masses, and T_n, which has a heavy top quark through order n.
 * With the electroweak correction delta, the result through order n is
 *
 *     X (1 + delta) + T_n - T_1     if delta is that of light quarks, and else
 *     X + T_n (1 + delta) - T_1. */
#include "sushi/gluon_fusion.h"

#include "sushi/mur_table.h"
#include "sushi/piece.h"

static const char *const CHANNEL_KEYS[GLUON_CHANNELS] = {
    [IN_GG] = "channels.gg", [IN_QG] = "channels.gq",           [IN_QQBAR] = "channels.qqbar",
    [IN_QQ] = "channels.qq", [IN_QQPRIME] = "channels.qqprime",
};

static void set_point_like_coupling(card_run *run) {
    static const char *const TERMS[SUSHI_ORDERS] = {"cg", "cg-nlo", "cg-nnlo", "cg-n3lo"};
    static const char *const RUNNINGS[] = {
        [DIM5_FROZEN] = "none", [DIM5_FIXED_ORDER] = "fixed-order", [DIM5_RESUMMED] = "resummed"};
    const card *c = run->card;
    for (int order = AT_LO; order < SUSHI_ORDERS; order++)
        call_set_number(run, TERMS[order], c->dim5.series[order]);
    call_set(run, "cg-running", RUNNINGS[c->dim5.running]);
}

static void begin_with_top(card_run *run, int order, const char *masses, const char *purpose) {
    const card *c = run->card;
    begin_piece(run, GLUON_FUSION, order, c->mz, purpose);
    call_set(run, "masses", masses);
    call_set_number(run, "mt", c->mt);
    call_set_number(run, "kt", coupling_sign(c) * c->top_factor);
    /* SusHi leaves the pseudoscalar's Coulomb singularity at a quark-pair threshold as it is. */
    if (card_is_pseudoscalar(c))
        call_set(run, "threshold", "bare");
    if (c->dim5.given)
        set_point_like_coupling(run);
    if (card_is_supersymmetric(c))
        call_set_number(run, "kstop", c->susy.stop_factor);
}

static void begin_heavy(card_run *run, int order, const char *purpose) {
    const card *c = run->card;
    begin_with_top(run, order, c->pure_heavy_top ? "heavy" : "born", purpose);
    if (card_is_supersymmetric(c))
        call_set(run, "mssm-series", c->susy.stops_in_series ? "sushi-stops" : "sushi");
}

/* An MS-bar mass in the Yukawa coupling always has the naive resummation. */
static void set_sbottom_loops(card_run *run) {
    static const char *const FORMS[] = {
        [NOT_RESUMMED] = "none", [NAIVE_RESUMMATION] = "naive", [FULL_RESUMMATION] = "full"};
    const card *c = run->card;
    call_set_number(run, "ksbottom", c->susy.sbottom_factor);
    call_set(run, "delta-b-form",
             FORMS[c->yukawa == YUKAWA_POLE ? c->susy.resummation : NAIVE_RESUMMATION]);
}

/* The loops have pole masses, which have no scale. */
static void begin_exact(card_run *run, int order, const char *purpose) {
    const card *c = run->card;
    const card_results *results = run->results;
    double sign = coupling_sign(c);
    begin_with_top(run, order, "exact", purpose);

    call_set_number(run, "mb", results->mb_pole);
    call_set(run, "mb-scheme", "pole");
    call_set_number(run, "kb", sign * c->bottom_factor);

    /* Without its coupling, the charm quark may have any mass. The bottom quark's adds no threshold
     * to the integrals. */
    call_set_number(run, "mc", c->mc > 0 ? results->mc_pole : results->mb_pole);
    call_set(run, "mc-scheme", "pole");
    call_set_number(run, "kc", sign * c->charm_factor);

    if (card_is_supersymmetric(c))
        set_sbottom_loops(run);
    if (c->yukawa != YUKAWA_POLE) {
        double scale = c->yukawa == YUKAWA_MB_AT_MUR ? card_gluon_mur(c) : c->mb;
        double mass_in_log = card_is_supersymmetric(c) ? results->mb_pole : c->mb;
        call_set_number(run, "yb-mass", results->mb_yukawa);
        call_set_number(run, "yb-log", 2 * log(scale / mass_in_log));
    }
}

static void compute_ew_delta(card_run *run) {
    static const char PURPOSE[] = "delta, as ew.delta";
    const card *c = run->card;
    if (c->ew == EW_LIGHT_QUARKS) {
        begin_exact(run, AT_LO, PURPOSE);
        call_set(run, "ew", "light");
        call_set_number(run, "kv", coupling_sign(c));
        call_set_number(run, "alpha-em", 1 / c->inverse_alpha);
    } else {
        begin_heavy(run, AT_LO, PURPOSE);
        call_set(run, "ew", "sm");
    }
    call_compute(run);
    call_take_remarks(run);
    run->results->ew_delta = call_get(run, "ew.delta");
}

/* Adds the piece that the calculation holds. weight[n] is its factor in the result through order n.
 */
static void add_piece(card_run *run, const double weight[SUSHI_ORDERS]) {
    estimate piece = call_get_estimate(run, "sigma_pb");
    double factor = weight[run->card->gluon_order];
    run->results->gluon.value += factor * piece.value;
    run->results->gluon.error += fabs(factor) * piece.error;
    mur_table_add_piece(run, weight);
}

static void take_point_like_coupling(card_run *run) {
    static const char *const KEYS[SUSHI_ORDERS] = {"cg_mur.lo", "cg_mur.nlo", "cg_mur.nnlo",
                                                   "cg_mur.n3lo"};
    for (int order = AT_LO; order < SUSHI_ORDERS; order++) {
        double term = call_get(run, KEYS[order]);
        run->results->dim5_at_mur[order] = isnan(term) ? 0 : term;
    }
}

static void compute_exact_piece(card_run *run) {
    const card *c = run->card;
    card_results *results = run->results;
    int order = c->gluon_order == AT_LO ? AT_LO : AT_NLO;
    begin_exact(run, order, "X: gluon fusion with exact quark masses");
    call_compute(run);
    call_take_remarks(run);

    results->exact.lo = call_get_estimate(run, "orders.lo");
    results->exact.total = call_get_estimate(run, "sigma_pb");
    for (int channel = 0; channel < NLO_GLUON_CHANNELS; channel++)
        results->exact.channel[channel] = call_get_estimate(run, CHANNEL_KEYS[channel]);
    results->alphas_gluon[order] = call_get(run, "inputs.alphas_mur");
    take_point_like_coupling(run);
    if (card_is_supersymmetric(c))
        results->yukawa_factor = call_get(run, "superpartners.k");

    double factor = c->ew == EW_LIGHT_QUARKS ? 1 + results->ew_delta : 1;
    const double weight[SUSHI_ORDERS] = {factor, factor, factor, factor};
    add_piece(run, weight);
}

static void compute_heavy_piece(card_run *run, int order) {
    static const char *const PURPOSES[SUSHI_ORDERS] = {
        [AT_NLO] = "T1: the heavy top at NLO",
        [AT_NNLO] = "T2: the heavy top at NNLO",
        [AT_N3LO] = "T3: the heavy top at N3LO",
    };
    const card *c = run->card;
    card_results *results = run->results;
    begin_heavy(run, order, PURPOSES[order]);
    if (c->matched_top_mass && order >= AT_NNLO)
        call_set(run, "mt-terms", "matched");
    if (c->by_channel)
        call_set(run, "soft-virtual", "true");
    call_compute(run);
    if (order > AT_NLO) /* T_1 is subtracted, and X takes its place */
        call_take_remarks(run);

    heavy_piece *piece = &results->heavy[order];
    piece->total = call_get_estimate(run, "sigma_pb");
    piece->through_nlo = call_get_estimate(run, "orders.nlo");
    piece->soft_virtual = call_get(run, "soft_virtual");
    for (int channel = 0; channel < GLUON_CHANNELS; channel++)
        piece->hard[channel] = call_get(run, CHANNEL_KEYS[channel]);
    piece->hard[IN_GG] -= piece->soft_virtual;
    results->alphas_gluon[order] = call_get(run, "inputs.alphas_mur");

    double weight[SUSHI_ORDERS] = {0};
    weight[order] = c->ew == EW_LIGHT_QUARKS ? 1 : 1 + results->ew_delta;
    if (order == AT_NLO)
        for (int through = AT_NLO; through < SUSHI_ORDERS; through++)
            weight[through] -= 1;
    add_piece(run, weight);
}

static void explain_sum(const card *c, text *out) {
    if (c->ew == EW_LIGHT_QUARKS)
        text_printf(out, "# SUSHIggh(1) = X (1 + delta) + T%d - T1\n", c->gluon_order);
    else
        text_printf(out, "# SUSHIggh(1) = X + T%d (1 + delta) - T1\n", c->gluon_order);
}

void compute_gluon_fusion(card_run *run) {
    const card *c = run->card;
    run->mb_entry = (card_entry){SMINPUTS, SMINPUTS_MB};
    if (c->mb_pole > 0)
        run->mb_entry = (card_entry){RENORMBOT, RENORMBOT_POLE_MASS};

    mur_table_start(run);
    if (card_has_ew_term(c) && !card_is_pseudoscalar(c))
        compute_ew_delta(run);
    compute_exact_piece(run);
    for (int order = AT_NLO; order <= c->gluon_order; order++)
        compute_heavy_piece(run, order);
    mur_table_finish(run);

    if (run->ok && run->results->gluon.value < 0)
        slha_note(c->source, "the gluon-fusion cross section is negative");
    if (run->explanation && c->gluon_order >= AT_NLO)
        explain_sum(c, run->explanation);
}
