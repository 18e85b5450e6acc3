#include "pdf/metadata.h"

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"

enum { MOST_KEYS = 1000 };

typedef struct {
    const char *p, *end;
    char *out;
    int line;
} cursor;

static bool at_line_end(const cursor *c) {
    return c->p == c->end || *c->p == '\n';
}

static void skip_blanks(cursor *c) {
    while (!at_line_end(c) && is_space(*c->p))
        c->p++;
}

static void next_line(cursor *c) {
    while (!at_line_end(c))
        c->p++;
    c->p += c->p < c->end;
    c->line++;
}

/* Whether only blanks and a comment are left on the line. */
static bool rest_is_empty(cursor *c) {
    skip_blanks(c);
    return at_line_end(c) || *c->p == '#';
}

static bool starts_item(const cursor *c) {
    return c->end - c->p > 1 && c->p[0] == '-' && is_space(c->p[1]);
}

/* Copies a quoted string or a list in brackets, which may span lines; false if it is not closed. */
static bool copy_enclosed(cursor *c) {
    char open = *c->p++, close = (char)(open == '[' ? ']' : open);
    while (c->p < c->end) {
        if (*c->p == '\n' || *c->p == '\r' || (open == '[' && *c->p == '#')) {
            next_line(c);
            skip_blanks(c);
            *c->out++ = ' ';
            continue;
        }
        bool escaped = c->end - c->p > 1 && ((open == '"' && *c->p == '\\' && c->p[1] != '\n') ||
                                             (open == '\'' && *c->p == open && c->p[1] == open));
        if (!escaped && *c->p == close) {
            c->p++;
            return true;
        }
        c->p += escaped;
        *c->out++ = *c->p++;
    }
    return false;
}

/* Copies a plain value or a block, with the indented lines and list items that follow it. */
static void copy_lines(cursor *c, bool block) {
    for (bool first = true, items = false;; first = false) {
        skip_blanks(c);
        if (!first && !block && starts_item(c)) {
            *c->out++ = items ? ',' : ' ';
            items = true;
            c->p++;
        }
        for (char before = ' '; !at_line_end(c) && (block || *c->p != '#' || !is_space(before));) {
            before = *c->p++;
            if (before != '\r')
                *c->out++ = before;
        }
        next_line(c);
        if (c->p == c->end || !(is_space(*c->p) || starts_item(c) || (*c->p == '#' && !block)))
            return;
        *c->out++ = block ? '\n' : ' ';
    }
}

static bool is_prose(const char *key) {
    return strstr(key, "Desc") || strstr(key, "Author") || strstr(key, "Reference") ||
           strstr(key, "Note");
}

static const char *parse_value(cursor *c, metadata_entry *entry) {
    static const char SECOND_KEY[] = "more follows the value; put each key on a line of its own";
    char *value = c->out;
    cursor ahead = *c;
    while (rest_is_empty(&ahead) && ahead.p < ahead.end)
        next_line(&ahead);
    bool enclosed = ahead.p < ahead.end && (*ahead.p == '[' || *ahead.p == '"' || *ahead.p == '\'');
    if (enclosed) {
        *c = ahead;
        if (!copy_enclosed(c))
            return "the bracket or quote that opens the value is never closed";
        if (!rest_is_empty(c))
            return SECOND_KEY;
        next_line(c);
    } else {
        skip_blanks(c);
        bool block = !at_line_end(c) && (*c->p == '|' || *c->p == '>');
        if (block)
            while (!at_line_end(c))
                c->p++;
        copy_lines(c, block);
        *c->out = '\0';
        const char *colon = strstr(value, ": ");
        if (!block && colon && colon < value + strcspn(value, "\n") && !is_prose(entry->key))
            return SECOND_KEY;
    }
    *c->out++ = '\0';
    entry->value = trim(value);
    return NULL;
}

static const char *parse_entry(cursor *c, metadata_entry *entry) {
    *entry = (metadata_entry){.key = c->out, .line = c->line};
    if (*c->p == '<')
        return "this is an HTML page, not a PDF file; download the set again";
    while (!at_line_end(c) && *c->p != ':' && !is_space(*c->p))
        *c->out++ = *c->p++;
    *c->out++ = '\0';
    skip_blanks(c);
    if (at_line_end(c) || *c->p != ':' || !*entry->key)
        return "expected 'Key: value'";
    c->p++;
    return parse_value(c, entry);
}

bool metadata_parse(metadata *m, const char *path, const metadata *fallback, const char *start,
                    const char *end, failure *why) {
    *m = (metadata){.path = path, .fallback = fallback};
    int keys = 1;
    for (const char *p = start; p < end && keys < MOST_KEYS; p++)
        keys += *p == ':';
    m->storage = allocate(2 * (size_t)(end - start) + 4, 1, why);
    m->entries = allocate((size_t)keys, sizeof *m->entries, why);
    if (!m->storage || !m->entries)
        return false;
    for (cursor c = {start, end, m->storage, 1}; c.p < end;) {
        if (rest_is_empty(&c) || *c.p == '%' ||
            (end - c.p >= 3 && (memcmp(c.p, "---", 3) == 0 || memcmp(c.p, "...", 3) == 0))) {
            next_line(&c);
            continue;
        }
        if (m->count == keys)
            return FAIL(why, HF_ERROR_FILE, "%s:%d: more than %d keys", path, c.line, MOST_KEYS);
        const char *cause = parse_entry(&c, &m->entries[m->count]);
        if (cause)
            return FAIL(why, HF_ERROR_FILE, "%s:%d: %s", path, m->entries[m->count].line, cause);
        m->count++;
    }
    return true;
}

void metadata_free(metadata *m) {
    free(m->entries);
    free(m->storage);
}

static const metadata_entry *find(const metadata **m, const char *key) {
    for (;; *m = (*m)->fallback) {
        for (int i = (*m)->count - 1; i >= 0; i--)
            if (strcmp((*m)->entries[i].key, key) == 0 && *(*m)->entries[i].value)
                return &(*m)->entries[i];
        if (!(*m)->fallback)
            return NULL;
    }
}

const char *metadata_text(const metadata *m, const char *key, const char *missing) {
    const metadata_entry *entry = find(&m, key);
    return entry ? entry->value : missing;
}

void metadata_blame(const metadata *m, const char *key, failure *why, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    text_vformat(cause, sizeof cause, format, arguments);
    va_end(arguments);
    const metadata_entry *entry = find(&m, key);
    if (entry)
        record_failure(why, HF_ERROR_FILE, "%s:%d: %s: %s", m->path, entry->line, key, cause);
    else
        record_failure(why, HF_ERROR_FILE, "%s: %s: %s", m->path, key, cause);
}

bool metadata_number(const metadata *m, const char *key, double *value, failure *why) {
    const char *string = metadata_text(m, key, NULL);
    if (string && !number_read(string, value))
        return FAIL_KEY(m, key, why, "'%.40s' is not a number", string);
    return true;
}

bool metadata_list(const metadata *m, const char *key, double **values, int *count, failure *why) {
    const char *p = metadata_text(m, key, "");
    size_t items = 1;
    for (const char *q = p; *q; q++)
        items += *q == ',';
    *count = 0;
    *values = allocate(items, sizeof **values, why);
    while (*values && *p) {
        const char *end = number_scan_fortran(p, p, &(*values)[*count]);
        while (end && is_space(*end))
            end++;
        if (!end || (*end && *end != ','))
            return FAIL_KEY(m, key, why, "item %d, '%.20s', is not a number", *count + 1, p);
        ++*count;
        for (p = end + (*end == ','); is_space(*p);)
            p++;
    }
    return *values != NULL;
}
