/* The lines of SusHi's output, in the columns of its Fortran formats. */
#include "sushi/format.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"

enum { LONGEST_LABEL = 96 };

void write_real(text *out, int key, double value, const char *label, ...) {
    char comment[LONGEST_LABEL];
    va_list list;
    va_start(list, label);
    text_vformat(comment, sizeof comment, label, list);
    va_end(list);
    text_printf(out, "%10d%19.8E   # %s\n", key, value, comment);
}

void write_whole(text *out, int key, int value, const char *label, ...) {
    char comment[LONGEST_LABEL];
    va_list list;
    va_start(list, label);
    text_vformat(comment, sizeof comment, label, list);
    va_end(list);
    text_printf(out, "%10d%7d   # %s\n", key, value, comment);
}

/* C writes d.dddddddE+xx. Fortran has the point one digit further left. */
void write_fortran(text *out, double value) {
    char digits[NUMBER_TEXT_SIZE];
    text_format(digits, sizeof digits, "%.7E", value);
    const char *fraction = digits + strlen("d.");
    const char *exponent = digits + strlen("d.dddddddE");
    text_printf(out, "  0.%c%.7sE%+03ld", digits[0], fraction, strtol(exponent, NULL, 10) + 1);
}

const char *boson_label(const card *c) {
    static const char *const LABELS[] = {[LIGHT_H] = "1. CP-even",
                                         [HEAVY_H] = "2. CP-even",
                                         [THIRD_H] = "3. CP-even",
                                         [BOSON_A] = "1.  CP-odd",
                                         [SECOND_A] = "2.  CP-odd"};
    return LABELS[c->boson];
}

const char *annihilation_label(const card *c) {
    return c->qqh.given ? "qqh" : "bbh";
}
