/* SusHi's recipe as calculations of the public API: first the sets, the quark masses and the
 * couplings, and then the two processes. */
#include "sushi/recipe.h"

#include <stdlib.h>

#include "sushi/annihilation.h"
#include "sushi/gluon_fusion.h"
#include "sushi/piece.h"

static bool read_alphas_of_set(hf_calc *calc, const card_pdf *pdf, double mz, double *alphas) {
    hf_reset(calc);
    if (hf_set(calc, "pdf", pdf->name) != HF_OK)
        return false;
    if (pdf->member != 0 && hf_set_number(calc, "member", pdf->member) != HF_OK)
        return false;
    return hf_pdf_alphas(calc, mz, alphas) == HF_OK;
}

static void open_sets(card_run *run) {
    const card *c = run->card;
    double *alphas_mz = run->results->alphas_mz;
    for (int order = AT_LO; order <= card_highest_order(c); order++)
        if (!read_alphas_of_set(run->calc, &c->pdf[order], c->mz, &alphas_mz[order])) {
            card_entry entry = {PDFSPEC, PDFSPEC_LO_SET + order};
            call_fail(run, HF_ERROR_FILE, entry, hf_message(run->calc));
            return;
        }
    if (card_highest_order(c) >= AT_NNLO && alphas_mz[AT_NNLO] != alphas_mz[AT_NLO])
        slha_note(c->source, "in ALPHASOUT(103), SusHi 1.6.1 prints the alpha_s of the NLO set; "
                             "hfuse prints that of the NNLO set");
}

/* SusHi converts the charm mass as if it were a bottom mass, and both with the card's alpha_s. */
static void convert_mass(card_run *run, int key, double mass, const char *purpose) {
    const card *c = run->card;
    run->mb_entry = (card_entry){SMINPUTS, key};
    call_begin(run, "running", purpose);
    call_set(run, "order", ORDER_OPTIONS[AT_N3LO]);
    call_set_number(run, "alphas-mz", c->alphas_mz);
    call_set_number(run, "mz", c->mz);
    call_set_number(run, "mb", mass);
    call_set_number(run, "scale", card_gluon_mur(c));
    call_set(run, "mass-loops", "3");
    call_set(run, "mass-running", "series");
    call_compute(run);
}

static void require_converted(card_run *run, double mass) {
    if (run->ok && !isfinite(mass))
        call_fail(run, HF_ERROR_POINT, run->mb_entry,
                  "this mass, or muR, lies at the Landau pole of the alpha_s of SMINPUTS(3)");
}

static double mass_in_yukawa_coupling(const card *c, const card_results *results) {
    if (c->yukawa == YUKAWA_POLE)
        return results->mb_pole;
    return c->yukawa == YUKAWA_MB_AT_MB ? c->mb : results->mb_mur;
}

static void convert_masses(card_run *run) {
    const card *c = run->card;
    card_results *results = run->results;
    convert_mass(run, SMINPUTS_MB, c->mb, "the bottom quark's pole mass and mb(muR)");
    results->mb_mur = call_get(run, "running.mb");
    results->mb_pole = c->mb_pole > 0 ? c->mb_pole : call_get(run, "running.mb_pole");
    results->mb_yukawa = mass_in_yukawa_coupling(c, results);
    require_converted(run, results->mb_mur);
    require_converted(run, results->mb_pole);
    if (c->mc > 0) {
        convert_mass(run, SMINPUTS_MC, c->mc, "the charm quark's pole mass, as running.mb_pole");
        results->mc_pole = call_get(run, "running.mb_pole");
        require_converted(run, results->mc_pole);
    }
}

static void compute_model_couplings(card_run *run) {
    const card *c = run->card;
    call_begin(run, piece_process_name(c, GLUON_FUSION), "the couplings of the model");
    call_set(run, "order", "lo");
    set_model(run);
    call_compute(run);
    run->results->top_coupling = coupling_sign(c) * call_get(run, "couplings.kt");
    run->results->bottom_coupling = coupling_sign(c) * call_get(run, "couplings.kb");
}

static double squark_key(const card_run *run, const char *squark, const char *name) {
    char key[32];
    text_format(key, sizeof key, "mssm.%s.%s", squark, name);
    return call_get(run, key);
}

static squark_results take_squarks(const card_run *run, const char *squark) {
    return (squark_results){
        .mass = {squark_key(run, squark, "m1"), squark_key(run, squark, "m2")},
        .angle = squark_key(run, squark, "angle"),
        .trilinear = squark_key(run, squark, "a"),
        .quark_mass = squark_key(run, squark, "mq"),
        .coupling = {{squark_key(run, squark, "g11"), squark_key(run, squark, "g12")},
                     {squark_key(run, squark, "g21"), squark_key(run, squark, "g22")}},
    };
}

/* Annihilation serves for this, since it sets no limit on the boson's mass. */
static void compute_spectrum(card_run *run) {
    card_results *results = run->results;
    begin_piece(run, ANNIHILATION, AT_LO, run->card->mz, "the squarks and couplings, as mssm.*");
    call_compute(run);
    results->top_coupling = call_get(run, "mssm.stop.g");
    results->bottom_coupling = call_get(run, "mssm.sbottom.g");
    results->susy = (susy_results){
        .tanb = call_get(run, "mssm.tanb"),
        .mu = call_get(run, "mssm.mu"),
        .lambda = call_get(run, "mssm.lambda"),
        .gluino = call_get(run, "mssm.gluino"),
        .resummed_bottom_coupling = call_get(run, "mssm.gb_resummed"),
        .stop = take_squarks(run, "stop"),
        .sbottom = take_squarks(run, "sbottom"),
    };
}

bool recipe_run(const card *c, hf_calc *calc, card_results *results, text *explanation,
                failure *why) {
    *results = (card_results){.yukawa_factor = 1};
    card_run run = {
        .card = c,
        .calc = calc,
        .results = results,
        .explanation = explanation,
        .why = why,
        .ok = true,
        .mur_entry = {SCALES, SCALES_GLUON_MUR},
        .muf_entry = {SCALES, SCALES_GLUON_MUF},
    };
    open_sets(&run);
    convert_masses(&run);
    if (c->model == MODEL_THDM)
        compute_model_couplings(&run);
    if (card_is_supersymmetric(c))
        compute_spectrum(&run);
    if (c->gluon_order != ORDER_OFF)
        compute_gluon_fusion(&run);
    if (c->quark_order != ORDER_OFF)
        compute_annihilation(&run);
    if (run.ok && results->citations.strings.failed)
        return FAIL_MEMORY(why);
    return run.ok;
}

void card_results_free(card_results *results) {
    free(results->mur.rows);
    string_set_free(&results->citations);
}
