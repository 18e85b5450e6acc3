/* Reads the PDF set and the member of each order. */
#include "sushi/read_sets.h"

#include <stdlib.h>
#include <string.h>

#include "base/fortran_fields.h"

enum { NO_MEMBER = -1, LAST_MEMBER = 9999 };

bool has_old_member(const slha *s) {
    const char *word = slha_word(s, PDFSPEC, PDFSPEC_OLD_MEMBER, 0);
    double member;
    return word && read_fortran_number(word, &member) && member < LAST_MEMBER + 1;
}

static const char *given_name(const slha *s, int order) {
    const char *name = slha_word(s, PDFSPEC, PDFSPEC_LO_SET + order, 0);
    if (!name && order == AT_NLO)
        return slha_word(s, SUSHI, SUSHI_NLO_SET, 0);
    if (!name && order == AT_NNLO)
        return slha_word(s, SUSHI, SUSHI_NNLO_SET, 0);
    return name;
}

/* Cuts the member off LHAPDF's NAME/3, and returns it. */
static int take_member(char *name) {
    enum { MOST_DIGITS = 4 };
    char *slash = strrchr(name, '/');
    if (!slash)
        return NO_MEMBER;
    size_t digits = strspn(slash + 1, "0123456789");
    if (digits == 0 || digits > MOST_DIGITS || slash[1 + digits] != '\0')
        return NO_MEMBER;
    *slash = '\0';
    return (int)strtol(slash + 1, NULL, 10);
}

/* An entry for the member overrides the one in the name, as it is all that SusHi looks at. */
static int read_member(slha *s, int order, int in_name, int old_member) {
    int key = slha_has(s, PDFSPEC, PDFSPEC_MEMBER) ? PDFSPEC_MEMBER : PDFSPEC_LO_MEMBER + order;
    if (slha_has(s, PDFSPEC, key)) {
        int member = slha_whole(s, PDFSPEC, key, REQUIRED, 0, LAST_MEMBER);
        if (in_name != NO_MEMBER && in_name != member)
            slha_note(s, "PDFSPEC(%d) overrides the member after a set's name, as in SusHi", key);
        return member;
    }
    if (in_name == NO_MEMBER)
        return old_member;
    if (in_name != 0)
        slha_note(s, "the number after a set's name is taken as the member; SusHi 1.6.1 would use "
                     "member 0");
    return in_name;
}

static void read_set(card_pdf *pdf, slha *s, int order, int old_member) {
    const char *name = given_name(s, order);
    if (!name || *name == '\0') {
        slha_refuse(s, PDFSPEC, PDFSPEC_LO_SET + order,
                    "the name of a PDF set is required for this order");
        return;
    }
    text_format(pdf->name, sizeof pdf->name, "%s", name);
    pdf->member = read_member(s, order, take_member(pdf->name), old_member);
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
