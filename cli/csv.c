/* Splitting and writing the cells of CSV, after RFC 4180 but with any delimiter. */
#include "csv.h"

#include "base/number.h"

enum { NO_BREAK_SIZE = sizeof NO_BREAK_SPACE - 1 };

static const char *skip_padding(const char *p, char delimiter) {
    for (;;) {
        if (is_space(*p) && (*p != delimiter || delimiter == BLANKS))
            p++;
        else if (strncmp(p, NO_BREAK_SPACE, NO_BREAK_SIZE) == 0)
            p += NO_BREAK_SIZE;
        else
            return p;
    }
}

static size_t without_padding(const char *start, size_t length) {
    for (;;) {
        if (length > 0 && is_space(start[length - 1]))
            length--;
        else if (length >= NO_BREAK_SIZE &&
                 memcmp(start + length - NO_BREAK_SIZE, NO_BREAK_SPACE, NO_BREAK_SIZE) == 0)
            length -= NO_BREAK_SIZE;
        else
            return length;
    }
}

/* Adds what stands between the quote at `p` and its partner, where two quotes stand for one.
 * Returns what follows, or NULL if there is no partner. */
static const char *add_quoted(const char *p, text *cells) {
    while (*p == '"') {
        const char *end = strchr(p + 1, '"');
        if (!end)
            return NULL;
        text_add_bytes(cells, p + 1, (size_t)(end - p - 1));
        p = end + 1;
        if (*p == '"')
            text_add_char(cells, '"');
    }
    return p;
}

int csv_split(const char *record, char delimiter, text *cells) {
    const char own[] = {delimiter, '\0'}, *ends = delimiter == BLANKS ? " \t" : own;
    const char *p = record;
    for (int count = 1;; count++) {
        p = add_quoted(skip_padding(p, delimiter), cells);
        if (!p)
            return -1;
        size_t length = strcspn(p, ends);
        text_add_bytes(cells, p, without_padding(p, length));
        text_add_char(cells, '\0');
        if (!p[length])
            return count;
        p += length + 1;
    }
}

void csv_add_escaped(text *out, const char *cell) {
    for (const char *quote; (quote = strchr(cell, '"')); cell = quote + 1) {
        text_add_bytes(out, cell, (size_t)(quote - cell));
        text_add(out, "\"\"");
    }
    text_add(out, cell);
}

static bool looks_like_formula(const char *cell) {
    if (*cell == '\t' || *cell == '\r')
        return true;
    const char *first = cell + strspn(cell, " \t\r\n");
    double number;
    return *first && strchr("=+-@", *first) && !number_read(first, &number);
}

void csv_add(text *out, const char *cell) {
    bool quoted = *cell == ' ' || strpbrk(cell, ",;\t\"\r\n");
    if (quoted)
        text_add_char(out, '"');
    if (looks_like_formula(cell))
        text_add_char(out, '\'');
    csv_add_escaped(out, cell);
    if (quoted)
        text_add_char(out, '"');
}
