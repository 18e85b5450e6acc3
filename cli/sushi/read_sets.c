/* Reads the PDF set and the member of each order. */
#include "sushi/read_sets.h"

#include <string.h>

#include "base/number.h"
#include "output.h"

enum { LAST_MEMBER = 9999 };

bool has_old_member(const slha *s) {
    const char *word = slha_word(s, PDFSPEC, PDFSPEC_OLD_MEMBER, 0);
    double member;
    return word && number_read(word, &member) && member < LAST_MEMBER + 1;
}

static const char *given_name(const slha *s, int order) {
    const char *name = slha_word(s, PDFSPEC, PDFSPEC_LO_SET + order, 0);
    if (!name && order == AT_NLO)
        return slha_word(s, SUSHI, SUSHI_NLO_SET, 0);
    if (!name && order == AT_NNLO)
        return slha_word(s, SUSHI, SUSHI_NNLO_SET, 0);
    return name;
}

/* Turns a name of LHAPDF 5 into that of LHAPDF 6. */
static void modernise_name(card_pdf *pdf) {
    if (has_ending(pdf->name, ".LHgrid") || has_ending(pdf->name, ".LHpdf"))
        *strrchr(pdf->name, '.') = '\0';
}

static void read_set(card_pdf *pdf, slha *s, int order, int old_member) {
    const char *name = given_name(s, order);
    if (!name) {
        slha_refuse(s, PDFSPEC, PDFSPEC_LO_SET + order,
                    "the name of a PDF set is required for this order");
        return;
    }
    text_format(pdf->name, sizeof pdf->name, "%s", name);
    modernise_name(pdf);
    int key = slha_has(s, PDFSPEC, PDFSPEC_MEMBER) ? PDFSPEC_MEMBER : PDFSPEC_LO_MEMBER + order;
    pdf->member = slha_whole(s, PDFSPEC, key, old_member, 0, LAST_MEMBER);
}

void read_sets(card *c, slha *s) {
    int old_member = 0;
    if (has_old_member(s))
        old_member = slha_whole(s, PDFSPEC, PDFSPEC_OLD_MEMBER, 0, 0, LAST_MEMBER);
    if (old_member != 0 && !slha_has(s, PDFSPEC, PDFSPEC_MEMBER))
        slha_note(s, "PDFSPEC(4) is taken as the member, as before SusHi 1.6; SusHi 1.6.1 would "
                     "use member 0");
    for (int order = AT_LO; order <= card_highest_order(c); order++)
        read_set(&c->pdf[order], s, order, old_member);
}
