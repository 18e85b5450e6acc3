/* The options that the pieces of SusHi's recipe share. */
#include "sushi/piece.h"

const char *piece_process_name(const card *c, piece_process process) {
    if (process == GLUON_FUSION)
        return card_is_pseudoscalar(c) ? "gga" : "ggh";
    return card_is_pseudoscalar(c) ? "bba" : "bbh";
}

double coupling_sign(const card *c) {
    bool flipped =
        c->model == MODEL_THDM && !card_is_pseudoscalar(c) && sin(c->beta_minus_alpha) < 0;
    return flipped ? -1 : 1;
}

void set_model(card_run *run) {
    static const char *const STATES[] = {
        [LIGHT_H] = "h", [HEAVY_H] = "H", [THIRD_H] = "H3", [BOSON_A] = "A", [SECOND_A] = "A2"};
    const card *c = run->card;
    if (card_is_supersymmetric(c)) {
        call_set_file(run, "slha", c->susy.path, c->source->name);
        call_set(run, "state", STATES[c->boson]);
    }
    if (c->model != MODEL_THDM)
        return;
    call_set_number(run, "thdm", c->thdm_type);
    call_set_number(run, "tanb", c->tanb);
    if (!card_is_pseudoscalar(c)) {
        call_set_number(run, "cosba", coupling_sign(c) * cos(c->beta_minus_alpha));
        call_set(run, "state", STATES[c->boson]);
    }
}

void set_pdf(card_run *run, int order) {
    const card_pdf *pdf = &run->card->pdf[order];
    call_set(run, "pdf", pdf->name);
    if (pdf->member != 0)
        call_set_number(run, "member", pdf->member);
}

static void set_scales(card_run *run, piece_process process) {
    const card *c = run->card;
    bool gluon = process == GLUON_FUSION;
    scale_factors factors = gluon ? c->gluon_scales : c->quark_scales;
    run->mur_entry = (card_entry){SCALES, gluon ? SCALES_GLUON_MUR : SCALES_QUARK_MUR};
    run->muf_entry = (card_entry){SCALES, gluon ? SCALES_GLUON_MUF : SCALES_QUARK_MUF};
    call_set_number(run, "mur", factors.mur * c->mass);
    call_set_number(run, "muf", factors.muf * c->mass);
}

void begin_piece(card_run *run, piece_process process, int order, double alphas_scale,
                 const char *purpose) {
    const card *c = run->card;
    call_begin(run, piece_process_name(c, process), purpose);
    call_set_number(run, "mass", c->mass);
    call_set_number(run, "sqrts", c->sqrts);
    call_set(run, "collider", c->antiproton ? "ppbar" : "pp");
    call_set(run, "order", ORDER_OPTIONS[order]);
    set_pdf(run, order);
    set_scales(run, process);
    call_set_number(run, "alphas-loops", order + 1);
    call_set_number(run, "mz", alphas_scale);
    call_set_number(run, "vev", card_vev(c));
    set_model(run);
}
