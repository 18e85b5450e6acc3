/* SusHi's output files. Scripts find a number by its block and entry, by its label or by its line,
 * so all of these are SusHi 1.6.1's. */
#include "sushi/write.h"

#include "base/number.h"
#include "console.h"
#include "math/constants.h"
#include "sushi/format.h"
#include "sushi/write_input.h"
#include "sushi/write_susy.h"

/* The error of a cross section stands so far after its entry. */
enum { ERROR_OFFSET = 100 };

/* SusHi runs its heavy-top program from NLO on in either process, unless the coupling to gluons
 * is exactly 0. */
static bool sushi_runs_heavy_top(const card *c) {
    bool alpha_is_zero = c->model == MODEL_THDM && c->beta_minus_alpha == atan(c->tanb);
    bool top_decouples = c->top_factor == 0 || (c->boson == HEAVY_H && alpha_is_zero);
    return card_highest_order(c) >= AT_NLO && (!top_decouples || c->dim5.given);
}

/* A script may find a result by its line, so the header is as long as SusHi's, which has a line for
 * each of these papers. */
static int papers_of_sushi(const card *c) {
    int papers = 2; /* SusHi's own */
    if (c->gluon_order >= AT_NLO)
        papers += 1; /* the two-loop form factor */
    if (sushi_runs_heavy_top(c)) {
        papers += 2;
        /* It forgets the pseudoscalar's paper once it has run annihilation at NLO. */
        if (c->gluon_order == AT_NNLO && card_is_pseudoscalar(c) && c->quark_order < AT_NLO)
            papers += 1;
        if (c->gluon_order == AT_N3LO)
            papers += 3;
        if (c->matched_top_mass)
            papers += 2;
    }
    if (card_has_ew_term(c))
        papers += c->ew == EW_LIGHT_QUARKS ? 2 : 1;
    if (c->quark_order != ORDER_OFF)
        papers += 1;
    if (card_is_supersymmetric(c) && c->gluon_order >= AT_NLO)
        papers += c->model == MODEL_MSSM && c->boson == LIGHT_H ? 6 : 3; /* the two-loop terms */
    if (c->model == MODEL_NMSSM)
        papers += 1;
    if (c->qqh.given)
        papers += 1;
    if (c->basis != WITHOUT_2HDMC)
        papers += 1;
    return papers;
}

/* Two keys on a line, and the rest on the last. */
static void write_citations(const string_set *keys, int line_count, text *out) {
    const char *key = string_set_first(keys);
    for (int line = 1; line <= line_count; line++) {
        text_add_char(out, '#');
        for (int on_line = 0; key && (on_line < 2 || line == line_count); on_line++) {
            text_printf(out, " %s", key);
            key = string_set_next(keys, key);
        }
        text_add_char(out, '\n');
    }
}

static void write_header(const card *c, const card_results *results, text *out) {
    if (c->verbose)
        text_add(out, RULE "# hfuse: inclusive Higgs-boson cross sections      #\n"
                           "# at hadron colliders                              #\n"
                           "#                                                  #\n"
                           "# This file has the layout of SusHi 1.6.1, by      #\n"
                           "# Harlander, Liebler and Mantler.                  #\n" RULE);
    text_printf(out, "# Written by hfuse %-8s and not by SusHi.      #\n", hf_version());
    text_add(out, "# The input, with its defaults, is repeated below. #\n" RULE);
    text_add(out, "# Papers to cite for this run:\n# Harlander:2012pb\n");
    write_citations(&results->citations, papers_of_sushi(c) - 1, out);
    text_add(out, RULE "Block SUSHIinfo\n");
    text_add(out, "         1   1.6.1        # SusHi version\n");
    if (c->basis != WITHOUT_2HDMC)
        text_add(out, "# Entry 5 is left out: hfuse does not run 2HDMC.\n");
}

static void write_gluon_total(const card *c, const card_results *results, text *out) {
    static const char WHAT[] = "ggh XS in pb                      ";
    text_add(out, "Block SUSHIggh # Bon appetit \n");
    write_real(out, 1, results->gluon.value, "%s", WHAT);
    write_real(out, 101, results->gluon.error, "+/- integ. error: %s", WHAT);
    if (!results->mur.has_band)
        return;
    write_real(out, 102, results->mur.band.low, "- from muR variation: %s", WHAT);
    write_real(out, 103, results->mur.band.high, "+ from muR variation: %s", WHAT);
    text_add(out, "# within [");
    write_fortran(out, c->band.low);
    text_add_char(out, ',');
    write_fortran(out, c->band.high);
    text_add(out, "]*SCALES(1)*MASSOUT(1).\n");
}

static void write_partons(const card *c, text *out) {
    if (c->qqh.given)
        text_printf(out, "# calculated %-4s%sbar->H xsec - see Block QQH below\n",
                    QUARK_NAMES[c->qqh.quark], QUARK_NAMES[c->qqh.antiquark]);
}

static void write_quark_total(const card *c, const card_results *results, text *out) {
    static const char WHAT[] = "XS in pb                  ";
    estimate total = results->quark[c->quark_order];
    text_add(out, "Block SUSHIbbh # Bon appetit \n");
    write_partons(c, out);
    write_real(out, 1, total.value, "%s %s", annihilation_label(c), WHAT);
    write_real(out, 101, total.error, "+/- integr. error: %s %s", annihilation_label(c), WHAT);
}

static void write_exact(const card *c, const exact_piece *exact, text *out) {
    text_add(out, "Block XSGGH # ggh xsec in pb (w/o EW) (+/- integ.err.)\n");
    if (c->gluon_order == AT_LO) {
        write_real(out, 1, exact->lo.value, "LO");
        return;
    }
    const struct {
        int key;
        estimate sigma;
        const char *label;
    } rows[] = {
        {1, exact->lo, "LO w/ NLO PDFs"},         {2, exact->total, "NLO"},
        {21, exact->channel[IN_GG], "NLO gg"},    {22, exact->channel[IN_QG], "NLO qg"},
        {23, exact->channel[IN_QQBAR], "NLO qq"},
    };
    for (int i = 0; i < COUNT_OF(rows); i++)
        write_real(out, rows[i].key, rows[i].sigma.value, "%s", rows[i].label);
    for (int i = 0; i < COUNT_OF(rows); i++)
        write_real(out, ERROR_OFFSET + rows[i].key, rows[i].sigma.error, "+/-: %s", rows[i].label);
}

/* Entry 10 n is the soft and virtual part at order n, and the hard channels follow it. */
static void write_heavy_channels(const heavy_piece *piece, int order, text *out) {
    static const char *const NAMES[GLUON_CHANNELS] = {
        [IN_GG] = "gg", [IN_QG] = "qg", [IN_QQBAR] = "qqb", [IN_QQ] = "qq", [IN_QQPRIME] = "qu"};
    const char *at_order = ORDER_LABELS[order];
    int channels = order == AT_NLO ? NLO_GLUON_CHANNELS : GLUON_CHANNELS;
    int soft_key = 10 * order;
    int hard_key = soft_key + 1;
    double error = piece->total.error;

    write_real(out, soft_key, piece->soft_virtual, "%s: soft+virt", at_order);
    for (int i = 0; i < channels; i++)
        write_real(out, hard_key + i, piece->hard[i], "%s: %s-channel", at_order, NAMES[i]);
    write_real(out, ERROR_OFFSET + soft_key, error, "+/- : %ssoft+virt",
               order == AT_NLO ? "NLO " : "");
    for (int i = 0; i < channels; i++)
        write_real(out, ERROR_OFFSET + hard_key + i, error, "+/- : %s %s", at_order, NAMES[i]);
}

static void write_order(text *out, int key, estimate sigma, int order) {
    write_real(out, key, sigma.value, "%s", ORDER_LABELS[order]);
    write_real(out, ERROR_OFFSET + key, sigma.error, "+/-: %s", ORDER_LABELS[order]);
}

static void write_heavy(const card *c, const card_results *results, text *out) {
    text_add(out,
             "Block XSGGHEFF # ggh xsec in heavy top limit (from ggh@nnlo) (+/- integ.err.)\n");
    for (int order = AT_NLO; order <= c->gluon_order; order++) {
        write_order(out, order, results->heavy[order].total, order);
        if (order == AT_NLO) {
            estimate with_highest_set = results->heavy[c->gluon_order].through_nlo;
            write_real(out, 19, with_highest_set.value, "NLO'");
            write_real(out, 191, with_highest_set.error, "+/-: NLO'");
        }
        if (c->by_channel)
            write_heavy_channels(&results->heavy[order], order, out);
    }
    write_real(out, 4, results->ew_delta, "electroweak factor");
}

static void write_quark_orders(const card *c, const card_results *results, text *out) {
    text_printf(out, "Block XSBBH # %s xsec in pb (+/- integ.err.)\n", annihilation_label(c));
    write_partons(c, out);
    for (int order = AT_LO; order <= c->quark_order; order++)
        write_order(out, 1 + order, results->quark[order], order);
}

static void write_model_couplings(const card *c, const card_results *results, text *out) {
    text_printf(out, "Block HGGSUSY # couplings of %s H to 3. gen.\n", boson_label(c));
    write_real(out, 101, results->top_coupling, "g_t^phi");
    if (card_is_supersymmetric(c))
        write_squark_couplings(&results->susy.stop, 100, "st", out);
    write_real(out, 201, results->bottom_coupling, "g_b^phi");
    if (card_is_supersymmetric(c))
        write_squark_couplings(&results->susy.sbottom, 200, "sb", out);
    text_add(out, "Block BBHREWEIGHT # top and bottom reweighting factors\n");
    write_real(out, 1, results->top_coupling, "g_t");
    if (card_is_supersymmetric(c))
        write_real(out, 2, results->susy.resummed_bottom_coupling,
                   "g_b incl. 1/(1+Delta_b)*(1+C*Delta_b)");
    else
        write_real(out, 2, results->bottom_coupling, "g_b");
}

static void write_point_like_coupling(const card *c, const card_results *results, text *out) {
    text_add(out, "Block DIM5OUT\n");
    for (int order = AT_LO; order <= card_dim5_order(c); order++)
        write_real(out, dim5_key(order, (int)c->boson), results->dim5_at_mur[order],
                   "%s coeff of dim-5 operator", ORDER_LABELS[order]);
}

/* The figure that SusHi prints and no cross section uses: the tree-level relation, with a factor of
 * SusHi's own. NaN if it has no solution. */
static double printed_w_mass(const card *c) {
    const double sushi_factor = 0.985;
    double radicand = 0.25 - PI / (sqrt(2) * c->inverse_alpha * c->fermi * c->mz * c->mz);
    return c->mz * sqrt((0.5 + sqrt(radicand)) / sushi_factor);
}

static void write_masses(const card *c, text *out) {
    text_add(out, "Block MASSOUT\n");
    write_real(out, 1, c->mass, "Mphi in GeV");
    if (c->mc > 0)
        write_real(out, 4, c->mc, "m_c(m_c), MSbar");
    write_real(out, 5, c->mb, "m_b(m_b), MSbar");
    write_real(out, 6, c->mt, "m_t(pole)");
    write_real(out, 23, c->mz, "m_Z");
    double mw = printed_w_mass(c);
    if (!isnan(mw))
        write_real(out, 24, mw, "m_W");
    write_real(out, card_boson_code(c), c->mass, "%s Higgs mass in GeV", boson_label(c));
}

/* Takes the seven lines of that block, so that what follows stays in its place. */
static void write_gap_of_2hdmc(text *out) {
    text_add(out, RULE "# SusHi has the results of 2HDMC here: the checks  #\n"
                       "# of the potential, and how fast the bosons decay. #\n"
                       "#                                                  #\n"
                       "# hfuse does not run 2HDMC. It takes the masses    #\n"
                       "# and the mixing angle at tree level.              #\n" RULE);
}

/* SusHi's label names the resummation, even in the Standard Model, where that has no effect. */
static const char *resummation_suffix(const card *c) {
    if (c->model == MODEL_THDM || (card_is_supersymmetric(c) && c->yukawa != YUKAWA_POLE))
        return "";
    double resummation = slha_real(c->source, RENORMBOT, RENORMBOT_RESUMMATION, 0);
    if (resummation == 1)
        return " 1";
    return resummation == 2 ? " 2" : "";
}

static void write_internal_masses(const card *c, const card_results *results, text *out) {
    bool has_loops = c->gluon_order != ORDER_OFF;
    text_add(out, "Block INTERNALMASSES # Masses in GeV\n");
    if (c->mc > 0)
        write_real(out, 40, results->mc_pole, "m_c(pole)");
    write_real(out, 50, c->mb, "m_b(m_b), MSbar");
    write_real(out, 51, results->mb_mur, "m_b(mu_R) MSbar");
    write_real(out, 52, results->mb_pole, "m_b(pole)");
    write_real(out, 53, has_loops ? results->mb_pole : 0, "m_b used for internal masses");
    write_real(out, 54, has_loops ? results->mb_yukawa * results->yukawa_factor : 0,
               "m_b for bottom Yukawa%s", resummation_suffix(c));
    if (c->model == MODEL_MSSM)
        write_real(out, 55, results->susy.sbottom.quark_mass, "m_b for sbottom sector");
}

static void write_gluon_alphas(const card_results *results, int order, text *out) {
    write_real(out, 1 + order, results->alphas_gluon[order], "alpha_s(muRggh) @ %s",
               ORDER_LABELS[order]);
}

static void write_alphas(const card *c, const card_results *results, text *out) {
    text_add(out, "Block ALPHASOUT # values from LHAPDF set\n");
    if (c->gluon_order == AT_LO)
        write_gluon_alphas(results, AT_LO, out);
    if (c->gluon_order >= AT_NLO)
        write_gluon_alphas(results, AT_NLO, out);
    if (c->quark_order != ORDER_OFF)
        write_real(out, 11, results->alphas_quark, "alpha_s(muRbbh)");
    for (int order = AT_NNLO; order <= c->gluon_order; order++)
        write_gluon_alphas(results, order, out);
    for (int order = AT_LO; order <= card_highest_order(c); order++)
        write_real(out, 101 + order, results->alphas_mz[order], "alpha_s(Mz) @ %-4s",
                   ORDER_LABELS[order]);
}

static void write_notes(const string_set *notes, text *out) {
    for (const char *note = string_set_first(notes); note; note = string_set_next(notes, note)) {
        text_add(out, "# Note: ");
        text_add_printable(out, note);
        text_add_char(out, '\n');
    }
}

void write_output(const card *c, const card_results *results, text *out) {
    bool gluon_fusion = c->gluon_order != ORDER_OFF;
    bool annihilation = c->quark_order != ORDER_OFF;
    write_header(c, results, out);
    if (gluon_fusion)
        write_gluon_total(c, results, out);
    if (annihilation)
        write_quark_total(c, results, out);
    if (gluon_fusion) {
        write_exact(c, &results->exact, out);
        write_heavy(c, results, out);
    }
    if (annihilation)
        write_quark_orders(c, results, out);
    if (c->model != MODEL_SM)
        write_model_couplings(c, results, out);
    if (c->dim5.given && gluon_fusion)
        write_point_like_coupling(c, results, out);
    write_masses(c, out);
    if (card_is_supersymmetric(c))
        write_superpartners(c, &results->susy, out);
    if (c->basis != WITHOUT_2HDMC)
        write_gap_of_2hdmc(out);
    write_internal_masses(c, results, out);
    write_alphas(c, results, out);
    text_add(out, RULE "# Reconstructed input file of this run             #\n" RULE);
    write_input(c, &results->susy, out);
    write_notes(&c->source->notes, out);
    text_add(out, RULE "# End of SusHi output                              #\n" RULE);
}

/* Right-aligned, with all its digits. */
static void write_cell(text *out, double value) {
    static const char BLANK_CELL[] = "                          ";
    char digits[NUMBER_TEXT_SIZE];
    int length = number_print(digits, value);
    text_add(out, BLANK_CELL + length);
    text_add(out, digits);
}

/* A row beyond the Landau pole is left out. */
void write_mur_table(const card *c, const mur_dependence *table, text *out) {
    text_add(out, "# mh = ");
    write_fortran(out, c->mass);
    text_add(out, " GeV\n");
    text_add(out, "# muR/GeV - sigma(LO)/pb - sigma(NLO)/pb- sigma(NNLO)/pb - sigma(N3LO)/pb\n");
    for (int i = 0; i < table->table_rows; i++) {
        const mur_row *row = &table->rows[i];
        if (row->failed)
            continue;
        write_cell(out, row->mur);
        for (int order = AT_LO; order < SUSHI_ORDERS; order++)
            write_cell(out, row->sigma[order]);
        text_add_char(out, '\n');
    }
}
