/* The fields of a line, as Fortran's list-directed input takes them: that is how SusHi reads. */
#include "base/fortran_fields.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"

/* The last is the end-of-file mark of DOS. */
const char FIELD_SEPARATORS[] = " \t\f\v,;\x1A";

/* A quote that is never closed runs to the end of the line. */
static char *take_quoted(char *field, char **rest) {
    char quote = *field;
    char *from = field + 1;
    char *to = field;
    while (*from) {
        if (*from == quote) {
            from++;
            if (*from != quote)
                break;
        }
        *to++ = *from++;
    }
    *to = '\0';
    *rest = from;
    return trim(field);
}

char *next_field(char **rest) {
    char *field = *rest + strspn(*rest, FIELD_SEPARATORS);
    if (*field == '\'' || *field == '"')
        return take_quoted(field, rest);
    char *end = field + strcspn(field, FIELD_SEPARATORS);
    *rest = *end ? end + 1 : end;
    *end = '\0';
    return *field ? field : NULL;
}

int take_repeat_count(char **field) {
    enum { MOST_DIGITS = 6 };
    size_t digits = strspn(*field, "0123456789");
    if (digits > MOST_DIGITS || (*field)[digits] != '*')
        return 1;
    int count = (int)strtol(*field, NULL, 10);
    if (count == 0)
        return 1;
    *field += digits + 1;
    return count;
}

bool read_fortran_number(const char *field, double *value) {
    enum { LONGEST_NUMBER = 200 }; /* a whole line of SusHi's */
    size_t length = strlen(field);
    if (length > 0 && field[length - 1] == '/')
        length--;
    if (length == 0 || length > LONGEST_NUMBER)
        return false;

    /* The mantissa ends at the exponent's letter or, if there is none, at its sign. */
    size_t mantissa = 1 + strspn(field + 1, "0123456789.");
    const char *exponent = field + mantissa;
    char number[LONGEST_NUMBER + 2];
    if (mantissa >= length) {
        text_format(number, sizeof number, "%.*s", (int)length, field);
        return number_read(number, value);
    }
    if (strchr("EeDdQq", *exponent))
        exponent++;
    else if (!strchr("+-", *exponent))
        return false;
    text_format(number, sizeof number, "%.*sE%.*s", (int)mantissa, field,
                (int)(field + length - exponent), exponent);
    return number_read(number, value);
}
