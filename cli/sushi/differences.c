/* Where hfuse does not do what SusHi 1.6.1 would do with a card. docs/sushi.md lists the cases. */
#include "sushi/differences.h"

static void refuse_unless(slha *s, block_id block, int key, double usual, const char *feature) {
    if (slha_real(s, block, key, usual) != usual)
        slha_refuse(s, block, key, "hfuse does not support %s; set the entry to %g", feature,
                    usual);
}

#define ONLY_MATCHED                                                                               \
    "only for a scalar at NNLO or above, with 1/mt terms and matching at NNLO: GGHMT(2) = 4 and "  \
    "GGHMT(20) = 1"

/* A lower power leaves the heavy top alone, and at LO even the -1 that SusHi calls exact does. */
static void refuse_powers_of_mt(slha *s, int key) {
    if (slha_real(s, GGHMT, key, 0) >= FIRST_POWER_OF_MT)
        slha_refuse(s, GGHMT, key,
                    "hfuse supports 1/mt terms " ONLY_MATCHED "; else set the entry to 0");
}

static void refuse_top_mass_terms(slha *s, int order) {
    refuse_powers_of_mt(s, order);
    for (int channel = 0; channel < GGHMT_CHANNELS[order]; channel++)
        refuse_powers_of_mt(s, gghmt_channel_key(order, channel));
    if (slha_real(s, GGHMT, gghmt_matching_key(order), 0) != 0)
        slha_refuse(s, GGHMT, gghmt_matching_key(order),
                    "hfuse supports matching " ONLY_MATCHED "; else set the entry to 0");
}

/* In SusHi, the N3LO term and any with 1/mt terms must be a series. The longest one stands for the
 * exact term. */
static void refuse_threshold_series(const card *c, slha *s, int order) {
    enum { LENGTH_FIELD = 1, LONGEST_SERIES = 16 };
    if (order < AT_N3LO && !c->matched_top_mass) {
        refuse_unless(s, GGHSOFT, order, 0, "a threshold series in a card, since it is exact in x");
        return;
    }
    bool expanded = slha_real(s, GGHSOFT, order, 0) != 0;
    if (expanded && slha_field(s, GGHSOFT, order, LENGTH_FIELD, LONGEST_SERIES) < LONGEST_SERIES)
        slha_refuse(s, GGHSOFT, order,
                    "hfuse does not support a short threshold series; its %s term is exact in x",
                    ORDER_LABELS[order]);
}

/* The entries of an order that is not computed do no harm. */
static void refuse_heavy_top_variants(const card *c, slha *s) {
    if (c->pure_heavy_top)
        refuse_powers_of_mt(s, GGHMT_LO_POWER);
    if (!c->by_channel)
        refuse_unless(s, SUSHI, SUSHI_GLUON_CHANNELS, 0,
                      "keeping one heavy-top channel alone (10 lists them all)");
    for (int order = AT_NLO; order <= c->gluon_order; order++) {
        /* N3LO has no 1/mt terms in SusHi, and needs no matching here. */
        if (order < AT_N3LO && !c->matched_top_mass)
            refuse_top_mass_terms(s, order);
        refuse_threshold_series(c, s, order);
    }
}

/* Quarks that do not couple to the boson do no harm. */
static void refuse_fourth_generation(slha *s) {
    if (!slha_has_block(s, FOURTH_GENERATION))
        return;
    for (int key = FOURTH_UP_FACTOR; key <= FOURTH_DOWN_FACTOR; key++)
        if (slha_real(s, FOURTH_GENERATION, key, REQUIRED) != 0)
            slha_refuse(s, FOURTH_GENERATION, key,
                        "hfuse does not support a fourth generation; Block DIM5 can stand for "
                        "quarks that are much heavier than the boson");
}

void refuse_unsupported(const card *c, slha *s) {
    if (c->gluon_order != ORDER_OFF)
        refuse_fourth_generation(s);
    refuse_unless(s, SUSHI, SUSHI_EXPAND_WILSON, 1, "an unexpanded Wilson coefficient");
    refuse_unless(s, RENORMBOT, RENORMBOT_LOOP_MASS, 0, "this option of the MSSM");
    for (int key = DISTRIB_SPECTRUM; key <= DISTRIB_RAPIDITY_CUT; key++)
        refuse_unless(s, DISTRIB, key, 0, "distributions and cuts");
    if (c->gluon_order >= AT_NLO)
        refuse_heavy_top_variants(c, s);
    if (c->quark_order != ORDER_OFF)
        refuse_unless(s, SUSHI, SUSHI_QUARK_CHANNELS, 0, "keeping one annihilation channel alone");
}

/* SusHi's two-loop form factor is poor near the top threshold, and for a pseudoscalar where
 * M^2/(4 m^2) is between 20 and 300. */
static bool form_factor_is_approximate(const card *c) {
    bool near_top_threshold = c->top_factor != 0 && fabs(c->mass / (2 * c->mt) - 1) < 0.05;
    bool in_bottom_gap = c->bottom_factor != 0 && c->mass > 44 && c->mass < 170;
    bool in_charm_gap = c->mc > 0 && c->mass > 16 && c->mass < 62;
    return near_top_threshold || (card_is_pseudoscalar(c) && (in_bottom_gap || in_charm_gap));
}

static void note_gluon_fusion(const card *c, slha *s) {
    bool beyond_lo = c->gluon_order >= AT_NLO;
    if (c->model == MODEL_THDM && c->yukawa != YUKAWA_POLE)
        slha_note(s, "with RENORMBOT(1) = 1 or 2, SusHi 1.6.1 drops the 2HDM's bottom coupling in "
                     "gluon fusion; hfuse keeps it");
    if (beyond_lo && c->model == MODEL_SM && card_is_pseudoscalar(c) && c->ew == EW_LIGHT_QUARKS)
        slha_note(s, "SusHi 1.6.1 gives a pseudoscalar the scalar's light-quark electroweak term; "
                     "hfuse gives it none");
    if (beyond_lo && form_factor_is_approximate(c))
        slha_note(s, "SusHi 1.6.1 approximates the two-loop form factor poorly at this mass; hfuse "
                     "uses the exact one");
    if (c->dim5.given && c->dim5.running == DIM5_RESUMMED)
        slha_note(s, "with DIM5(0) = 2, SusHi 1.6.1 runs the coefficient with alpha_s in place of "
                     "alpha_s/pi and drops its higher terms; hfuse does neither");
    if (beyond_lo && c->dim5.given && card_is_pseudoscalar(c))
        slha_note(s, "for a pseudoscalar's DIM5 coupling, SusHi 1.6.1's XSGGH(2) lacks a virtual "
                     "term that its XSGGHEFF(1) has; hfuse has it in both");
    if (c->matched_top_mass)
        slha_note(s, "GGHMT is taken as --mt-terms matched: the NNLO term has 1/mt terms through "
                     "1/mt^6 in gg and qg, matched as in iHixs. SusHi 1.6.1 has all channels, and "
                     "such terms at NLO too, where they cancel in the total but not in XSGGHEFF");
    if (c->gluon_order == AT_N3LO)
        slha_note(s, "N3LO is exact in x and has the Wilson coefficient of a pole top mass; SusHi "
                     "1.6.1 has a series and that of an MS-bar mass");
    if (c->gluon_order == AT_N3LO && slha_real(s, GGHMT, gghmt_matching_key(AT_N3LO), 0) != 0)
        slha_note(s, "GGHMT(30) has no effect: the N3LO term is exact in x, and so needs no "
                     "matching to the high-energy limit");
    if (c->gluon_order == AT_N3LO && c->antiproton)
        slha_note(
            s, "SusHi 1.6.1 computes the N3LO term for pp even if SUSHI(3) = 1; hfuse uses p pbar");
}

static bool has_usual_sbottom_scheme(slha *s) {
    enum { DEPENDENT = 2, ON_SHELL = 0 };
    return slha_real(s, RENORMSBOT, RENORMSBOT_MASS, DEPENDENT) == DEPENDENT &&
           slha_real(s, RENORMSBOT, RENORMSBOT_TRILINEAR, ON_SHELL) == ON_SHELL &&
           slha_real(s, RENORMSBOT, RENORMSBOT_ANGLE, ON_SHELL) == ON_SHELL;
}

static void note_supersymmetry(const card *c, slha *s) {
    slha_note(s,
              "the %s is an approximation: of SusHi's two-loop squark and gluino amplitudes it has "
              "the leading terms for heavy superpartners, which is within 1%% in today's benchmark "
              "scenarios up to 1 TeV",
              c->model == MODEL_MSSM ? "MSSM" : "NMSSM");
    if (c->gluon_order >= AT_NLO && !has_usual_sbottom_scheme(s))
        slha_note(s,
                  "RENORMSBOT has no effect: the result stands for SusHi's usual scheme 2, 0, 0");
    if (slha_real(s, EXTPAR, EXTPAR_GLUINO, 0) < 0)
        slha_note(s, "SusHi 1.6.1 drops the sign of EXTPAR(3), and so of Delta_b; hfuse keeps it");
}

void note_differences(const card *c, slha *s) {
    if (card_is_supersymmetric(c))
        note_supersymmetry(c, s);
    if (c->basis != WITHOUT_2HDMC)
        slha_note(s, "hfuse does not run 2HDMC, so its checks and widths (2HDMCOUT) and the file "
                     "2HDMC.out are left out");
    if (c->gluon_order != ORDER_OFF)
        note_gluon_fusion(c, s);
}
