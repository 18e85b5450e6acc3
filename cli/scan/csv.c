#include "scan/csv.h"

#include <string.h>

#include "base/number.h"

#define NO_BREAK_SPACE "\xC2\xA0"
#define NARROW_SPACE "\xE2\x80\xAF"

static const char *skip_padding(const char *p, char delimiter) {
    for (;;) {
        if (is_space(*p) && (*p != delimiter || delimiter == ' '))
            p++;
        else if (strncmp(p, NO_BREAK_SPACE, 2) == 0)
            p += 2;
        else
            return p;
    }
}

static void trim_end(text *cells, size_t start) {
    while (cells->length > start) {
        const char *end = cells->data + cells->length;
        if (is_space(end[-1]))
            cells->length--;
        else if (cells->length - start >= 2 && memcmp(end - 2, NO_BREAK_SPACE, 2) == 0)
            cells->length -= 2;
        else
            return;
    }
}

int csv_split(const char *record, char delimiter, text *cells) {
    const char ends[3] = {delimiter, delimiter == ' ' ? '\t' : '\0', '\0'};
    const char *p = record;
    for (int count = 1;; count++, p++) {
        p = skip_padding(p, delimiter);
        while (*p == '"') {
            size_t length = strcspn(++p, "\"");
            if (!p[length])
                return -1;
            text_add_bytes(cells, p, length + (p[length + 1] == '"'));
            p += length + 1;
        }
        size_t start = cells->length, length = strcspn(p, ends);
        text_add_bytes(cells, p, length);
        trim_end(cells, start);
        text_add_char(cells, '\0');
        p += length;
        if (!*p)
            return count;
    }
}

void csv_add_escaped(text *out, const char *cell) {
    for (size_t length; *cell; cell += length) {
        length = strcspn(cell, "\"");
        length += cell[length] == '"';
        text_add_bytes(out, cell, length);
        text_add_bytes(out, "\"", cell[length - 1] == '"');
    }
}

void csv_add(text *out, const char *cell) {
    const char *first = cell + strspn(cell, " \t\r\n");
    double number;
    bool formula = *cell == '\t' || *cell == '\r' ||
                   (*first && strchr("=+-@", *first) && !number_read(first, &number));
    bool quoted = cell[strcspn(cell, ",;\t\"\r\n")] || first != cell;
    text_add_bytes(out, "\"", quoted);
    text_add_bytes(out, "'", formula);
    csv_add_escaped(out, cell);
    text_add_bytes(out, "\"", quoted);
}

/* The number of digit groups that `mark` sets off at the head of a cell, as in 1,234,567; *rest
 * gets what follows them. */
static int digit_groups(const char *cell, char mark, const char **rest) {
    cell += *cell == '-' || *cell == '+';
    size_t lead = strspn(cell, "0123456789");
    int groups = 0;
    *rest = cell + lead;
    while (lead >= 1 && lead <= 3 && *cell != '0' && **rest == mark &&
           strspn(*rest + 1, "0123456789") == 3) {
        *rest += 4;
        groups++;
    }
    return (**rest | 0x20) == 'e' ? 0 : groups;
}

/* The decimal mark of a cell: '.' or ',', '?' if its one mark may as well set off thousands, or 0.
 */
static char decimal_mark(const char *cell) {
    const char *mark = cell + strcspn(cell, ".,"), *rest;
    if (!*mark)
        return 0;
    char other = *mark == '.' ? ',' : '.';
    int groups = digit_groups(cell, *mark, &rest);
    if (groups == 0 || *rest == *mark)
        return *mark;
    return (char)(groups > 1 || *rest == other ? other : '?');
}

void decimal_observe(decimal_evidence *e, const char *cell) {
    char mark = decimal_mark(cell);
    e->point |= mark == '.';
    e->comma |= mark == ',';
}

/* The bytes of a space that sets off three digits, as in 13 600; else 0. */
static size_t group_space(const char *cell, const char *p) {
    size_t size = *p == ' '                            ? 1
                  : strncmp(p, NO_BREAK_SPACE, 2) == 0 ? 2
                  : strncmp(p, NARROW_SPACE, 3) == 0   ? 3
                                                       : 0;
    bool after_digits =
        p > cell && is_digit(p[-1]) && !(p - cell > 3 && strspn(p - 4, "0123456789") == 4);
    return size && after_digits && strspn(p + size, "0123456789") == 3 ? size : 0;
}

bool decimal_normalise(const decimal_evidence *e, const char *cell, text *out) {
    char mark = decimal_mark(cell);
    if (mark == '?') {
        bool has_point = strchr(cell, '.') != NULL;
        if (e->point != e->comma)
            mark = e->point ? '.' : ',';
        else if (!e->point && has_point != e->semicolons)
            mark = has_point ? '.' : ',';
        else
            return false;
    }
    const char *rest = cell;
    if (mark && !digit_groups(cell, mark == '.' ? ',' : '.', &rest))
        rest = cell;
    for (const char *p = cell; *p; p++) {
        if (strncmp(p, "\xE2\x88\x92", 3) == 0) { /* a typeset minus */
            text_add_char(out, '-');
            p += 2;
        } else if (group_space(cell, p)) {
            p += group_space(cell, p) - 1;
        } else if (p >= rest || (*p != '.' && *p != ',')) {
            text_add_char(out, (char)(*p == mark ? '.' : *p));
        }
    }
    return true;
}
