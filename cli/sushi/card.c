#include "sushi/card.h"

#include <string.h>

#include "base/number.h"
#include "output.h"
#include "sushi/spectrum.h"

static void refuse_unless(slha *s, block_id block, int key, double usual, const char *feature) {
    if (slha_real(s, block, key, 0, usual) != usual)
        slha_refuse(s, block, key, "hfuse does not support %s; set the entry to %g", feature,
                    usual);
}

/* Before SusHi 1.6, PDFSPEC(4) was the member, and order 3 meant NNLO. */
static bool has_old_member(const slha *s) {
    const char *word = slha_word(s, PDFSPEC, 4, 0);
    double member;
    return word && number_read(word, &member) && member < 10000;
}

static void read_process(card *c, slha *s) {
    int model = slha_whole(s, SUSHI, 1, REQUIRED, 0, 3),
        boson = slha_whole(s, SUSHI, 2, REQUIRED, 0, 99);
    if (model % 2)
        slha_refuse(s, SUSHI, 1,
                    "hfuse does not support the %s, only the Standard Model (0) and the 2HDM (2)",
                    model == 1 ? "MSSM" : "NMSSM");
    c->thdm = model == 2;
    c->boson = boson == 0 ? LIGHT_H : boson == 1 ? BOSON_A : boson == 2 ? HEAVY_H : boson;
    if (c->boson != LIGHT_H && c->boson != BOSON_A && (c->boson != HEAVY_H || !c->thdm))
        slha_refuse(s, SUSHI, 2, "%d is not a boson of this model, which has 11 (h)%s and 21 (A)",
                    boson, c->thdm ? ", 12 (H)" : "");
    c->antiproton = slha_whole(s, SUSHI, 3, REQUIRED, 0, 1);
    c->sqrts = slha_positive(s, SUSHI, 4, REQUIRED);
    int order = slha_whole(s, SUSHI, 5, REQUIRED, OFF, 13);
    c->gluon_order = order >= 12 ? order - 10 : order;
    if (order == 3 && (has_old_member(s) || (!slha_find(s, PDFSPEC, 4) && boson < 10))) {
        c->gluon_order = 2;
        slha_note(s, "SUSHI(5) = 3 in a card from before SusHi 1.6 means NNLO");
    }
    if (c->gluon_order > 3 || (c->gluon_order == 3 && c->boson == BOSON_A))
        slha_refuse(
            s, SUSHI, 5,
            "%d is not an order of gluon fusion: -1 to 3 for a scalar, and to 2 for a pseudoscalar",
            order);
    c->quark_order = slha_whole(s, SUSHI, 6, REQUIRED, OFF, 2);
    c->ew = slha_whole(s, SUSHI, 7, REQUIRED, -1000000, 1000000);
    c->banner = slha_whole(s, SUSHI, 19, 1, -1000000, 1000000) != 0;
    c->by_channel = slha_whole(s, SUSHI, 20, 0, -1, 10) == 10;
    refuse_unless(s, SUSHI, 11, 1, "an unexpanded Wilson coefficient");
}

static void read_parameters(card *c, slha *s) {
    c->charm_factor = slha_real(s, FACTORS, 1, 0, 1);
    c->top_factor = slha_real(s, FACTORS, 2, 0, 1);
    c->bottom_factor = slha_real(s, FACTORS, 3, 0, 1);
    c->inverse_alpha = slha_positive(s, SMINPUTS, 1, REQUIRED);
    c->fermi = slha_positive(s, SMINPUTS, 2, REQUIRED);
    c->alphas_mz = slha_positive(s, SMINPUTS, 3, REQUIRED);
    c->mz = slha_positive(s, SMINPUTS, 4, REQUIRED);
    c->mb = slha_positive(s, SMINPUTS, 5, REQUIRED);
    c->mt = slha_positive(s, SMINPUTS, 6, REQUIRED);
    c->mc = c->charm_factor != 0 ? slha_positive(s, SMINPUTS, 8, REQUIRED) : 0;
    c->yukawa_scheme = slha_whole(s, RENORMBOT, 1, 0, 0, 2);
    c->mb_pole = fmax(0, slha_real(s, RENORMBOT, 4, 0, 0));
    refuse_unless(s, RENORMBOT, 5, 0, "this option of the MSSM");
    c->run_to_mass_first = slha_whole(s, TMP, 1, 0, 0, 1);
}

static void read_scales(card *c, slha *s) {
    c->gluon_mur = slha_positive(s, SCALES, 1, 1);
    c->gluon_muf = slha_positive(s, SCALES, 2, c->gluon_mur);
    c->quark_mur = slha_positive(s, SCALES, 11, c->gluon_mur);
    c->quark_muf = slha_positive(s, SCALES, 12, c->gluon_muf);
    for (int side = 0; side < 2; side++) {
        c->band[side] = slha_real(s, SCALES, 101, side, side ? 2 : 0.5);
        c->table[side] = slha_real(s, SCALES, 102, side, side ? 10 : 0.1);
    }
    double steps = slha_real(s, SCALES, 102, 2, 100);
    if (!(c->band[0] > 0 && c->band[0] <= c->band[1]))
        slha_refuse(s, SCALES, 101, "expected two positive numbers, the lower first");
    if (!(c->table[0] > 0 && c->table[0] <= c->table[1] && steps >= 1 && steps <= 10000 &&
          steps == floor(steps)))
        slha_refuse(s, SCALES, 102,
                    "expected two positive numbers, the lower first, and 1 to 10000 steps");
    else
        c->table_steps = (int)steps;
}

static void read_sets(card *c, slha *s) {
    int old_member = has_old_member(s) ? slha_whole(s, PDFSPEC, 4, 0, 0, 9999) : 0;
    if (old_member && !slha_find(s, PDFSPEC, 10))
        slha_note(s, "PDFSPEC(4) is taken as the member, as before SusHi 1.6; SusHi 1.6.1 would "
                     "use member 0");
    for (int order = 0; order <= highest_order(c) && order < SUSHI_ORDERS; order++) {
        const char *name = slha_word(s, PDFSPEC, 1 + order, 0);
        name = !name && (order == 1 || order == 2) ? slha_word(s, SUSHI, 7 + order, 0) : name;
        if (!name) {
            slha_refuse(s, PDFSPEC, 1 + order, "the name of a PDF set is required for this order");
            continue;
        }
        size_t suffix = has_ending(name, ".LHgrid") ? 7 : has_ending(name, ".LHpdf") ? 6 : 0;
        text_format(c->set[order], sizeof c->set[order], "%.*s", (int)(strlen(name) - suffix),
                    name);
        c->member[order] = slha_whole(s, PDFSPEC, slha_find(s, PDFSPEC, 10) ? 10 : 11 + order,
                                      old_member, 0, 9999);
    }
}

/* The terms of an order that is not computed do no harm. */
static void read_heavy_top(card *c, slha *s) {
    int factored = slha_whole(s, GGHMT, -1, 3, -1, 99);
    c->pure_heavy_top = factored < 0;
    if (factored >= 0 && factored < c->gluon_order)
        slha_refuse(
            s, GGHMT, -1,
            "hfuse factors out the LO top-mass dependence at every order (3) or at none (-1)");
    if (c->pure_heavy_top)
        refuse_unless(s, GGHMT, 0, -1, "an expansion of the LO term in 1/mt");
    if (!c->by_channel)
        refuse_unless(s, SUSHI, 20, 0, "keeping one heavy-top channel alone (10 lists them all)");
    for (int order = 1; order <= c->gluon_order; order++) {
        refuse_unless(s, GGHMT, order, 0, "1/mt terms");
        refuse_unless(s, GGHMT, 10 * order, 0, "matching to the high-energy limit");
        for (int channel = 1; channel <= 5; channel++)
            refuse_unless(s, GGHMT, 10 * order + channel, 0, "1/mt terms");
        if (order < 3)
            refuse_unless(s, GGHSOFT, order, 0,
                          "a threshold series in a card, since it is exact in x");
        else if (slha_real(s, GGHSOFT, 3, 0, 0) != 0 && slha_real(s, GGHSOFT, 3, 1, 16) < 16)
            slha_refuse(
                s, GGHSOFT, 3,
                "hfuse does not support a short threshold series; its N3LO term is exact in x");
    }
}

static void read_extra_couplings(card *c, slha *s) {
    c->dim5 = s->block_line[DIM5] > 0;
    c->dim5_running = c->boson == BOSON_A ? 0 : slha_whole(s, DIM5, 0, 1, 0, 2);
    for (int order = 0; order < SUSHI_ORDERS; order++)
        c->dim5_series[order] = slha_real(s, DIM5, 100 * order + c->boson, 0, 0);
    c->qqh = s->block_line[QQH] > 0;
    int first = slha_whole(s, QQH, 1, 5, -5, 5), second = slha_whole(s, QQH, 2, -first, -5, 5);
    if (first * second >= 0)
        slha_refuse(s, QQH, 2, "the partons must be a quark and an antiquark");
    c->parton = first > 0 ? first : second;
    c->antiparton = first > 0 ? -second : -first;
    if (c->parton != c->antiparton && c->antiproton)
        slha_refuse(s, QQH, 2, "hfuse supports two different flavours only for pp");
    c->yukawa_mass = slha_positive(s, QQH, 11, c->mb);
    c->yukawa_scale = slha_positive(s, QQH, 12, c->mb);
    c->gluon_order = c->qqh ? OFF : c->gluon_order;
}

static void note_faults_of_sushi(const card *c, slha *s) {
    bool loops = c->gluon_order >= 1;
    if (c->thdm && c->yukawa_scheme > 0 && c->gluon_order >= 0)
        slha_note(s, "with RENORMBOT(1) = 1 or 2, SusHi 1.6.1 drops the 2HDM's bottom coupling in "
                     "gluon fusion; hfuse keeps it");
    if (!c->thdm && c->boson == BOSON_A && c->ew == 1 && loops)
        slha_note(s, "SusHi 1.6.1 gives a pseudoscalar the scalar's light-quark electroweak term; "
                     "hfuse gives it none");
    bool light_loop = (c->mass > 44 && c->mass < 170 && c->bottom_factor != 0) ||
                      (c->mass > 16 && c->mass < 62 && c->mc > 0);
    if (loops && ((fabs(c->mass / (2 * c->mt) - 1) < 0.05 && c->top_factor != 0) ||
                  (c->boson == BOSON_A && light_loop)))
        slha_note(s, "SusHi 1.6.1 approximates the two-loop form factor poorly at this mass; hfuse "
                     "uses the exact one");
    if (c->dim5 && c->dim5_running == 2 && c->gluon_order >= 0)
        slha_note(s, "with DIM5(0) = 2, SusHi 1.6.1 runs the coefficient with alpha_s in place of "
                     "alpha_s/pi and drops its higher terms; hfuse does neither");
    if (c->dim5 && c->boson == BOSON_A && loops)
        slha_note(s, "for a pseudoscalar's DIM5 coupling, SusHi 1.6.1's XSGGH(2) lacks a virtual "
                     "term that its XSGGHEFF(1) has; hfuse has it in both");
    if (c->gluon_order == 3)
        slha_note(s, "N3LO is exact in x and has the Wilson coefficient of a pole top mass; SusHi "
                     "1.6.1 has a series and that of an MS-bar mass");
    if (c->gluon_order == 3 && c->antiproton)
        slha_note(
            s, "SusHi 1.6.1 computes the N3LO term for pp even if SUSHI(3) = 1; hfuse uses p pbar");
}

bool card_read(card *c, slha *s, failure *why) {
    *c = (card){.source = s};
    read_process(c, s);
    read_parameters(c, s);
    spectrum_read(c, s);
    read_scales(c, s);
    read_extra_couplings(c, s);
    read_sets(c, s);
    for (int key = 1; key <= 3; key++)
        refuse_unless(s, DISTRIB, key, 0, "distributions and cuts");
    if (c->gluon_order > 0)
        read_heavy_top(c, s);
    if (c->quark_order >= 0)
        refuse_unless(s, SUSHI, 21, 0, "keeping one annihilation channel alone");
    if (c->mass >= c->sqrts)
        slha_refuse(s, SUSHI, 4, "the energy, %g GeV, is not above the mass, %g GeV", c->sqrts,
                    c->mass);
    note_faults_of_sushi(c, s);
    return !s->fault.status || FAIL(why, s->fault.status, "%s", s->fault.text);
}
