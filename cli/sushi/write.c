#include "sushi/write.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "console.h"
#include "math/constants.h"
#include "scan/summary.h"

void write_real(text *out, int key, double value, const char *comment) {
    text_printf(out, "%10d%19.8E   # %s\n", key, value, comment);
}

void write_whole(text *out, int key, int value, const char *comment) {
    text_printf(out, "%10d%7d   # %s\n", key, value, comment);
}

void write_fortran(text *out, int width, double value) {
    char digits[NUMBER_TEXT_SIZE];
    text_format(digits, sizeof digits, "%.7E", value);
    text_printf(out, "%*s0.%c%.7sE%+03ld", width - 14, "", digits[0], digits + 2,
                strtol(digits + 10, NULL, 10) + 1);
}

/* A script may find a result by its line, so the header is as long as SusHi's, which lists so many
 * papers. */
static int papers_of_sushi(const card *c) {
    int order = c->gluon_order;
    bool heavy_top = order >= 1 && (c->top_factor != 0 || c->dim5);
    return 2 + (order >= 1) + 2 * (heavy_top || c->quark_order == 2) +
           (order == 2 && c->boson == BOSON_A && !c->thdm) + 3 * (order == 3) +
           (order < 1    ? 0
            : c->ew == 1 ? 2
                         : c->ew == 2) +
           (c->quark_order >= 0) + c->qqh + (c->basis > 0);
}

static void write_header(const card *c, const outcome *o, text *out) {
    if (c->banner)
        text_add(out, RULE "# hfuse: inclusive Higgs-boson cross sections      #\n"
                           "# at hadron colliders                              #\n"
                           "#                                                  #\n"
                           "# This file has the layout of SusHi 1.6.1, by      #\n"
                           "# Harlander, Liebler and Mantler.                  #\n" RULE);
    text_printf(out,
                "# Written by hfuse %-8s and not by SusHi.      #\n"
                "# The input, with its defaults, is repeated below. #\n" RULE
                "# Papers to cite for this run:\n# Harlander:2012pb\n",
                hf_version());
    const char *key = text_string(&o->citations), *end = key + o->citations.length;
    for (int left = papers_of_sushi(c) - 1; left > 0; left--) {
        text_add_char(out, '#');
        for (int on_line = 0; key < end && (left == 1 || on_line < 2);
             on_line++, key += strlen(key) + 1)
            text_printf(out, " %s", key);
        text_add_char(out, '\n');
    }
    text_printf(out,
                RULE "Block SUSHIinfo\n         1   1.6.1        # SusHi version of the format; "
                     "written by hfuse %s\n",
                hf_version());
}

static void write_totals(const card *c, const outcome *o, text *out) {
    if (c->gluon_order >= 0) {
        text_add(out, "Block SUSHIggh # gluon fusion\n");
        write_real(out, 1, o->gluon.value, "ggh XS in pb                      ");
        write_real(out, 101, o->gluon.error,
                   "+/- integ. error: ggh XS in pb                      ");
    }
    if (!isnan(o->band[0])) {
        write_real(out, 102, o->band[0],
                   "- from muR variation: ggh XS in pb                      ");
        write_real(out, 103, o->band[1],
                   "+ from muR variation: ggh XS in pb                      ");
        for (int side = 0; side < 2; side++) {
            text_add(out, side ? "," : "# within [");
            write_fortran(out, 16, c->band[side]);
        }
        text_add(out, "]*SCALES(1)*MASSOUT(1).\n");
    }
    if (c->quark_order < 0)
        return;
    const estimate *total = &o->quark[c->quark_order];
    text_printf(out, "Block SUSHIbbh # quark annihilation\n%s",
                c->qqh ? "# for the partons of Block QQH\n" : "");
    write_real(out, 1, total->value,
               c->qqh ? "qqh XS in pb                  " : "bbh XS in pb                  ");
    write_real(out, 101, total->error,
               c->qqh ? "+/- integr. error: qqh XS in pb                  "
                      : "+/- integr. error: bbh XS in pb                  ");
}

static void write_labelled(text *out, int key, double value, const char *head, const char *order,
                           const char *tail) {
    char label[64];
    text_format(label, sizeof label, "%s%s%s", head, order, tail);
    write_real(out, key, value, label);
}

static void write_exact(const card *c, const outcome *o, text *out) {
    const struct {
        int key;
        estimate value;
        const char *label;
    } rows[] = {{1, o->exact_lo, c->gluon_order ? "LO w/ NLO PDFs" : "LO"},
                {2, o->exact, "NLO"},
                {21, o->exact_channel[0], "NLO gg"},
                {22, o->exact_channel[1], "NLO qg"},
                {23, o->exact_channel[2], "NLO qq"}};
    text_add(out,
             "Block XSGGH # gluon fusion with exact masses in pb, without the electroweak term\n");
    for (int i = 0; i < (c->gluon_order ? COUNT_OF(rows) : 1); i++)
        write_real(out, rows[i].key, rows[i].value.value, rows[i].label);
    for (int i = 0; i < COUNT_OF(rows) && c->gluon_order; i++)
        write_labelled(out, 100 + rows[i].key, rows[i].value.error, "+/-: ", rows[i].label, "");
}

static void write_heavy(const card *c, const outcome *o, text *out) {
    static const char *const CHANNELS[] = {": soft+virt",   ": gg-channel", ": qg-channel",
                                           ": qqb-channel", ": qq-channel", ": qu-channel"};
    text_add(out, "Block XSGGHEFF # gluon fusion with a heavy top quark in pb\n");
    for (int order = 1; order <= c->gluon_order; order++) {
        write_real(out, order, o->heavy[order].value, ORDER_TITLES[order]);
        write_labelled(out, 100 + order, o->heavy[order].error, "+/-: ", ORDER_TITLES[order], "");
        if (order == 1) {
            write_real(out, 19, o->heavy_nlo_with_highest_set.value, "NLO'");
            write_real(out, 191, o->heavy_nlo_with_highest_set.error, "+/-: NLO'");
        }
        int parts = !c->by_channel ? 0 : order == 1 ? 4 : COUNT_OF(CHANNELS);
        for (int i = 0; i < parts; i++)
            write_labelled(out, 10 * order + i,
                           i ? o->heavy_hard[order][i - 1] : o->heavy_soft[order], "",
                           ORDER_TITLES[order], CHANNELS[i]);
        for (int i = 0; i < parts; i++)
            write_labelled(out, 100 + 10 * order + i, o->heavy[order].error,
                           "+/- : ", ORDER_TITLES[order], CHANNELS[i]);
    }
    write_real(out, 4, o->ew_delta, "electroweak factor");
}

static void write_couplings(const card *c, const outcome *o, text *out) {
    if (c->thdm) {
        text_add(out, "Block HGGSUSY # couplings over the Standard Model's, without FACTORS\n");
        write_real(out, 101, o->top_coupling, "g_t^phi");
        write_real(out, 201, o->bottom_coupling, "g_b^phi");
        text_add(out, "Block BBHREWEIGHT # the same couplings\n");
        write_real(out, 1, o->top_coupling, "g_t");
        write_real(out, 2, o->bottom_coupling, "g_b");
    }
    if (c->dim5 && c->gluon_order >= 0) {
        text_add(out, "Block DIM5OUT # the point-like coupling at muR\n");
        for (int order = 0; order < SUSHI_ORDERS - (c->boson == BOSON_A); order++)
            write_labelled(out, 100 * order + c->boson, o->dim5[order], "", ORDER_TITLES[order],
                           " coefficient");
    }
}

static void write_masses(const card *c, const outcome *o, text *out) {
    double mixing = 0.25 - PI / (sqrt(2) * c->inverse_alpha * c->fermi * c->mz * c->mz);
    text_add(out, "Block MASSOUT\n");
    write_real(out, 1, c->mass, "Mphi in GeV");
    if (c->mc > 0)
        write_real(out, 4, c->mc, "m_c(m_c), MSbar");
    write_real(out, 5, c->mb, "m_b(m_b), MSbar");
    write_real(out, 6, c->mt, "m_t(pole)");
    write_real(out, 23, c->mz, "m_Z");
    if (mixing >= 0) /* SusHi's estimate, which no cross section uses */
        write_real(out, 24, c->mz * sqrt((0.5 + sqrt(mixing)) / 0.985), "m_W");
    write_real(out, mass_entry(c), c->mass, "Higgs mass in GeV");
    text_add(out, "Block INTERNALMASSES # Masses in GeV\n");
    if (c->mc > 0)
        write_real(out, 40, o->mc_pole, "m_c(pole)");
    write_real(out, 50, c->mb, "m_b(m_b), MSbar");
    write_real(out, 51, o->mb_mur, "m_b(mu_R) MSbar");
    write_real(out, 52, o->mb_pole, "m_b(pole)");
    write_real(out, 53, c->gluon_order >= 0 ? o->mb_pole : 0, "m_b in the loop");
    write_real(out, 54, c->gluon_order >= 0 ? o->mb_yukawa : 0, "m_b in the Yukawa coupling");
}

static void write_alphas(const card *c, const outcome *o, text *out) {
    text_add(out, "Block ALPHASOUT # run from each PDF set's alpha_s(MZ)\n");
    int first = c->gluon_order > 0;
    for (int order = first; order <= c->gluon_order || order == first; order++) {
        if (order <= c->gluon_order)
            write_labelled(out, 1 + order, o->alphas_gluon[order], "alpha_s(muRggh) @ ",
                           ORDER_TITLES[order], "");
        if (order == first && c->quark_order >= 0)
            write_real(out, 11, o->alphas_quark, "alpha_s(muRbbh)");
    }
    for (int order = 0; order <= highest_order(c); order++)
        write_labelled(out, 101 + order, o->alphas_mz[order], "alpha_s(Mz) @ ", ORDER_TITLES[order],
                       "");
}

void write_output(const card *c, const outcome *o, text *out) {
    write_header(c, o, out);
    write_totals(c, o, out);
    if (c->gluon_order >= 0) {
        write_exact(c, o, out);
        write_heavy(c, o, out);
    }
    if (c->quark_order >= 0)
        text_printf(out, "Block XSBBH # quark annihilation in pb\n%s",
                    c->qqh ? "# for the partons of Block QQH\n" : "");
    for (int order = 0; order <= c->quark_order; order++) {
        write_real(out, 1 + order, o->quark[order].value, ORDER_TITLES[order]);
        write_labelled(out, 101 + order, o->quark[order].error, "+/-: ", ORDER_TITLES[order], "");
    }
    write_couplings(c, o, out);
    write_masses(c, o, out);
    write_alphas(c, o, out);
    text_add(out, RULE "# The input of this run                            #\n" RULE);
    write_input(c, out);
    const text *notes = &c->source->notes;
    for (size_t at = 0; at < notes->length; at += strlen(notes->data + at) + 1) {
        text_add(out, "# Note: ");
        text_add_printable(out, notes->data + at);
        text_add_char(out, '\n');
    }
    text_add(out, RULE "# End of SusHi output, as hfuse writes it          #\n" RULE);
}

/* A row beyond the Landau pole is left out. */
void write_mur_table(const card *c, const outcome *o, text *out) {
    static const char BLANKS[] = "                          ";
    text_add(out, "# mh = ");
    write_fortran(out, 16, c->mass);
    text_add(out,
             " GeV\n# muR/GeV - sigma(LO)/pb - sigma(NLO)/pb- sigma(NNLO)/pb - sigma(N3LO)/pb\n");
    for (const table_row *row = o->table; row <= o->table + c->table_steps; row++)
        for (int column = 0; column <= SUSHI_ORDERS && !isnan(row->sigma[0]); column++) {
            char digits[NUMBER_TEXT_SIZE];
            int length = number_print(digits, column ? row->sigma[column - 1] : row->mur);
            text_add(out, BLANKS + length);
            text_add(out, digits);
            text_add_bytes(out, "\n", column == SUSHI_ORDERS);
        }
}
