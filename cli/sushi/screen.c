/* The result lines that SusHi prints on standard output, which scripts split at blanks. */
#include "sushi/screen.h"

#include "console.h"
#include "sushi/format.h"

static void write_result(text *out, const char *label, estimate sigma) {
    text_printf(out, "%9s:     %12.5f   +- %11.5f   pb\n", label, sigma.value, sigma.error);
}

static void write_annihilation(const card *c, const card_results *results, text *out) {
    text_printf(out, " The %s results are given by:\n", annihilation_label(c));
    for (int order = AT_LO; order <= c->quark_order; order++)
        write_result(out, ORDER_LABELS[order], results->quark[order]);
}

static void write_gluon_fusion(const card *c, const card_results *results, text *out) {
    text_add(out, " The ggh results are given by:\n");
    write_result(out, "LO", results->exact.lo);
    if (c->gluon_order >= AT_NLO) {
        write_result(out, "gg", results->exact.channel[IN_GG]);
        write_result(out, "qg", results->exact.channel[IN_QG]);
        write_result(out, "qq", results->exact.channel[IN_QQBAR]);
        write_result(out, "NLO", results->exact.total);
    }
    if (card_has_ew_term(c) || c->gluon_order >= AT_NNLO)
        write_result(out, "xsec", results->gluon);
    if (results->mur.has_band)
        text_printf(out, "  muR unc.:  - %12.5f   + %12.5f   pb\n", fabs(results->mur.band.low),
                    results->mur.band.high);
}

void write_screen(const card *c, const card_results *results, const char *output_path, text *out) {
    if (c->verbose)
        text_printf(out, " Higgs mass: %13.5f   GeV\n", c->mass);
    if (c->quark_order != ORDER_OFF)
        write_annihilation(c, results, out);
    if (c->gluon_order != ORDER_OFF)
        write_gluon_fusion(c, results, out);
    text_add(out, " Results written in output file: ");
    text_add_printable(out, output_path);
    text_add_char(out, '\n');
}
