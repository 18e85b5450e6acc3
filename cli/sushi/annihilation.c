/* Quark annihilation by SusHi's recipe: each order is a calculation of its own. */
#include "sushi/annihilation.h"

#include "sushi/piece.h"

static void set_yukawa_mass(card_run *run, double mass, double scale) {
    call_set_number(run, "mb", mass);
    call_set_number(run, "mb-scale", scale);
    call_set(run, "mass-running", "series");
}

/* TMP(1) = 1: alpha_s and the mass run to M with four loops, and from there with the order's. */
static void begin_from_boson_mass(card_run *run, int order, const char *purpose) {
    const card *c = run->card;
    call_begin(run, "running", "TMP(1): alpha_s and the Yukawa mass at M, with four loops");
    call_set(run, "order", ORDER_OPTIONS[AT_N3LO]);
    set_pdf(run, order);
    call_set_number(run, "mz", c->mz);
    set_yukawa_mass(run, c->qqh.mass, c->qqh.scale);
    call_set_number(run, "scale", c->mass);
    call_compute(run);
    double alphas = call_get(run, "running.alphas");
    double yukawa_mass = call_get(run, "running.mb");

    begin_piece(run, ANNIHILATION, order, c->mass, purpose);
    call_set_number(run, "alphas-mz", alphas);
    set_yukawa_mass(run, yukawa_mass, c->mass);
}

static void compute_order(card_run *run, int order) {
    static const char *const PURPOSES[SUSHI_ORDERS] = {"XSBBH(1)", "XSBBH(2)", "XSBBH(3)"};
    const card *c = run->card;
    if (c->run_to_mass_first) {
        begin_from_boson_mass(run, order, PURPOSES[order]);
    } else {
        begin_piece(run, ANNIHILATION, order, c->mz, PURPOSES[order]);
        set_yukawa_mass(run, c->qqh.mass, c->qqh.scale);
    }
    call_set_number(run, "kb", c->bottom_factor);
    if (card_is_supersymmetric(c) && c->quark_order == AT_LO) /* an LO run resums nothing */
        call_set_number(run, "delta-b", 0);
    if (c->qqh.given) {
        call_set(run, "parton", QUARK_NAMES[c->qqh.quark]);
        call_set(run, "antiparton", QUARK_NAMES[c->qqh.antiquark]);
    }
    call_compute(run);
    run->results->quark[order] = call_get_estimate(run, "sigma_pb");
}

void compute_annihilation(card_run *run) {
    const card *c = run->card;
    run->mb_entry = (card_entry){SMINPUTS, SMINPUTS_MB};
    if (c->qqh.given)
        run->mb_entry = (card_entry){QQH, QQH_MASS};
    for (int order = AT_LO; order <= c->quark_order; order++)
        compute_order(run, order);
    call_take_remarks(run);
    run->results->alphas_quark = call_get(run, "inputs.alphas_mur");
}
