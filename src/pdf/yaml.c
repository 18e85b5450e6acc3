/* The reader needs only scalars and lists of numbers, so this is no full parser. Of any other value
 * it finds the end, by its brackets or its indentation, and keeps the text. It also takes what
 * people write and YAML forbids, where the meaning is clear: `Key:value`, or a colon in a
 * description. */
#include "pdf/yaml.h"

#include "base/memory.h"
#include "base/text.h"

enum { MOST_KEYS = 1000 };

static const char NOT_CLOSED[] = "the bracket or quote that opens the value is never closed";
static const char SECOND_KEY[] = "more follows the value; put each key on a line of its own";
static const char NO_KEY[] = "expected 'Key: value'";

/* Text is read at `at` and written at `out`. A copy of a cursor looks ahead. */
typedef struct {
    const char *at, *end, *line_start;
    int line;
    char *out;
} cursor;

/* ---- Characters and lines ---- */

/* The end of the text reads as the end of a line. */
static char peek(const cursor *c, int ahead) {
    if (c->end - c->at <= ahead)
        return '\n';
    return c->at[ahead];
}

static inline bool is_at(const cursor *c, const char *characters) {
    char next = peek(c, 0);
    for (; *characters; characters++)
        if (*characters == next)
            return true;
    return false;
}

static bool at_end(const cursor *c) {
    return c->at == c->end;
}

static bool at_line_end(const cursor *c) {
    return peek(c, 0) == '\n';
}

/* A mark such as '-' or ':' counts only if white space follows. */
static bool at_mark(const cursor *c, char mark) {
    return peek(c, 0) == mark && is_space(peek(c, 1));
}

static bool at_comment(const cursor *c) {
    return peek(c, 0) == '#' && (c->at == c->line_start || is_space(c->at[-1]));
}

static int column(const cursor *c) {
    return (int)(c->at - c->line_start);
}

static void skip_blanks(cursor *c) {
    while (!at_line_end(c) && is_space(*c->at))
        c->at++;
}

static void next_line(cursor *c) {
    while (!at_line_end(c))
        c->at++;
    if (!at_end(c))
        c->at++;
    c->line_start = c->at;
    c->line++;
}

/* Skips blanks, and says whether at most a comment is left on the line. */
static bool rest_is_empty(cursor *c) {
    skip_blanks(c);
    return is_at(c, "\n#");
}

static void skip_empty_lines(cursor *c) {
    while (rest_is_empty(c) && !at_end(c))
        next_line(c);
}

static void put(cursor *c, char character) {
    *c->out++ = character;
}

static void copy_character(cursor *c) {
    put(c, *c->at++);
}

/* Ends the text that was written from `start` on. */
static char *finish(cursor *c, char *start) {
    put(c, '\0');
    return trim(start);
}

/* ---- Values in quotes or brackets ---- */

/* A value may have a tag, !name, and an anchor, &name. Returns the anchor's name, or NULL. */
static const char *read_properties(cursor *c) {
    const char *anchor = NULL;
    for (skip_blanks(c); is_at(c, "!&"); skip_blanks(c)) {
        char *word = c->out;
        const char *stops = peek(c, 1) == '<' ? " \t\r\n" : " \t\r\n,]}"; /* !<a URI> */
        while (!is_at(c, stops))
            copy_character(c);
        put(c, '\0');
        if (word[0] == '&')
            anchor = word + 1;
    }
    return anchor;
}

static void skip_properties(cursor *c) {
    char *out = c->out;
    (void)read_properties(c);
    c->out = out;
}

/* A line break within quotes or brackets is a blank. */
static void fold_line(cursor *c) {
    next_line(c);
    skip_blanks(c);
    put(c, ' ');
}

/* Copies what is within the quotes; false if they are not closed. */
static bool copy_quoted(cursor *c) {
    char quote = *c->at++;
    while (!at_end(c)) {
        bool is_escape = quote == '"' ? *c->at == '\\' : *c->at == quote && peek(c, 1) == quote;
        if (is_escape) {
            c->at++;
        } else if (*c->at == quote) {
            c->at++;
            return true;
        }
        if (is_at(c, "\r\n"))
            fold_line(c);
        else
            copy_character(c);
    }
    return false;
}

/* Copies an item within brackets, with any that it holds, up to the comma or bracket that ends it;
 * false if there is none. A quote is an ordinary character unless a value starts with it. */
static bool copy_item(cursor *c) {
    bool value_starts = true, after_quote = false;
    for (int depth = 0; !at_end(c);) {
        if (is_digit(*c->at)) { /* the usual case, and so the first */
            copy_character(c);
            value_starts = after_quote = false;
        } else if (is_at(c, "\r\n") || at_comment(c) || (value_starts && is_at(c, "#"))) {
            fold_line(c);
        } else if (is_space(*c->at)) {
            copy_character(c);
        } else if (value_starts && is_at(c, "!&")) {
            skip_properties(c);
        } else if (value_starts && is_at(c, "\"'")) {
            if (!copy_quoted(c))
                return false;
            value_starts = false;
            after_quote = true;
        } else if (depth == 0 && is_at(c, ",]}")) {
            return true;
        } else {
            if (is_at(c, "[{"))
                depth++;
            if (is_at(c, "]}"))
                depth--;
            bool ends_key = at_mark(c, ':') || (after_quote && is_at(c, ":"));
            value_starts = is_at(c, "[{,") || ends_key || (value_starts && at_mark(c, '?'));
            after_quote = false;
            copy_character(c);
        }
    }
    return false;
}

/* Copies a value in quotes, brackets or braces, without them; false if they are not closed. */
static bool copy_enclosed(cursor *c) {
    if (is_at(c, "\"'"))
        return copy_quoted(c);
    for (c->at++; copy_item(c); copy_character(c)) {
        if (!is_at(c, ",")) {
            c->at++;
            return true;
        }
    }
    return false;
}

static bool at_enclosed(const cursor *c) {
    return is_at(c, "\"'[{");
}

/* ---- Values that end by indentation ---- */

/* Whether a line belongs to the value of a key in `key_column`. The items of a list, a closing
 * bracket, and the value of a key after '?' need not be indented. */
static bool continues_value(const cursor *line, int key_column) {
    cursor c = *line;
    if (at_end(&c))
        return false;
    if (rest_is_empty(&c) || column(&c) > key_column)
        return true;
    return at_mark(&c, '-') || at_mark(&c, ':') || is_at(&c, "]}");
}

/* The lines after '|' or '>', in which no character is special. */
static void copy_block(cursor *c, int key_column) {
    for (next_line(c); continues_value(c, key_column); next_line(c)) {
        skip_blanks(c);
        if (column(c) <= key_column && at_comment(c))
            continue;
        while (!is_at(c, "\r\n"))
            copy_character(c);
        put(c, '\n');
    }
}

/* Passes the dash of a list's item and what may dress a number: a tag, quotes, '|' or '>'. */
static void open_item(cursor *c) {
    c->at++;
    skip_properties(c);
    const char *line_end = memchr(c->at, '\n', (size_t)(c->end - c->at));
    cursor this_line = *c;
    this_line.end = line_end ? line_end : c->end;
    if (is_at(c, "|>")) {
        c->at = this_line.end;
    } else if (is_at(c, "\"'") && copy_quoted(&this_line)) {
        this_line.end = c->end;
        *c = this_line;
    }
}

/* Joins the rest of this line and those that continue it. The items of a list get commas. */
static void copy_lines(cursor *c, int key_column) {
    bool has_items = false;
    for (bool is_first = true; is_first || continues_value(c, key_column); is_first = false) {
        skip_blanks(c);
        if (!is_first && at_mark(c, '-')) {
            if (has_items)
                put(c, ',');
            has_items = true;
            open_item(c);
        }
        while (!is_at(c, "\r\n") && !at_comment(c))
            copy_character(c);
        put(c, ' ');
        next_line(c);
    }
}

/* ---- Entries ---- */

static bool is_prose(const char *key) {
    static const char *const WORDS[] = {"Desc", "Author", "Reference", "Note"};
    for (int i = 0; i < COUNT_OF(WORDS); i++)
        if (strstr(key, WORDS[i]))
            return true;
    return false;
}

/* What a value without quotes stands for: nothing, an earlier value (*name), or itself. */
static const char *meaning_of_plain(const yaml_document *document, const char *value) {
    if (strcmp(value, "~") == 0 || same_name(value, "null"))
        return "";
    for (int i = document->count - 1; value[0] == '*' && i >= 0; i--) {
        const yaml_entry *earlier = &document->entries[i];
        if (earlier->anchor && strcmp(earlier->anchor, value + 1) == 0)
            return earlier->value;
    }
    return value;
}

/* These functions return what is wrong, or NULL. */
static const char *read_value(cursor *c, const yaml_document *document, yaml_entry *entry,
                              int key_column) {
    entry->anchor = read_properties(c);
    char *value = c->out;
    bool starts_below = rest_is_empty(c);
    cursor ahead = *c;
    skip_empty_lines(&ahead);
    if (at_enclosed(&ahead)) {
        if (!copy_enclosed(&ahead))
            return NOT_CLOSED;
        if (rest_is_empty(&ahead)) {
            *c = ahead;
            entry->value = finish(c, value);
            return NULL;
        }
        /* Below a key, the quotes or brackets may have been those of another key. */
        if (!starts_below || !is_at(&ahead, ":"))
            return SECOND_KEY;
    }
    if (is_at(c, "|>")) {
        copy_block(c, key_column);
        entry->value = finish(c, value);
        return NULL;
    }
    copy_lines(c, key_column);
    entry->value = meaning_of_plain(document, finish(c, value));
    bool hides_key = !starts_below && strstr(value, ": ") && !is_prose(entry->key);
    return hides_key ? SECOND_KEY : NULL;
}

/* The colon that ends a key without quotes, or NULL. A key may itself hold one. */
static const char *find_colon(const cursor *key) {
    const char *first = NULL;
    for (cursor c = *key; !at_line_end(&c) && !at_comment(&c); c.at++) {
        if (at_mark(&c, ':'))
            return c.at;
        if (!first && *c.at == ':')
            first = c.at;
    }
    return first;
}

static const char *read_key(cursor *c, yaml_entry *entry) {
    skip_properties(c);
    char *key = c->out;
    if (at_enclosed(c)) {
        if (!copy_enclosed(c))
            return NOT_CLOSED;
        skip_blanks(c);
    } else {
        const char *colon = find_colon(c);
        if (!colon || colon == c->at)
            return NO_KEY;
        while (c->at < colon)
            copy_character(c);
    }
    if (!is_at(c, ":"))
        return NO_KEY;
    c->at++;
    entry->key = finish(c, key);
    return NULL;
}

static const char *read_entry(cursor *c, const yaml_document *document, yaml_entry *entry) {
    int key_column = column(c);
    if (is_at(c, "<") && peek(c, 1) != '<')
        return "this is an HTML page, not a PDF file; download the set again";
    if (at_mark(c, '?')) { /* a long or composite key, which no set uses */
        char *whole = c->out;
        copy_lines(c, key_column);
        entry->key = finish(c, whole);
        return NULL;
    }
    const char *fault = read_key(c, entry);
    return fault ? fault : read_value(c, document, entry, key_column);
}

/* Passes the comma after an entry of a document within braces. */
static const char *end_braced_entry(cursor *c) {
    skip_empty_lines(c);
    if (at_end(c))
        return NOT_CLOSED;
    if (!is_at(c, ",}"))
        return SECOND_KEY;
    if (is_at(c, ","))
        c->at++;
    return NULL;
}

/* An entry of a document within braces, as JSON is. */
static const char *read_braced_entry(cursor *c, const yaml_document *document, yaml_entry *entry) {
    if (at_mark(c, '?')) {
        char *whole = c->out;
        if (!copy_item(c))
            return NOT_CLOSED;
        entry->key = finish(c, whole);
        return end_braced_entry(c);
    }
    const char *fault = read_key(c, entry);
    if (fault)
        return fault;
    skip_empty_lines(c);
    entry->anchor = read_properties(c);
    char *value = c->out;
    bool is_plain = !at_enclosed(c);
    bool is_closed = is_plain ? copy_item(c) : copy_enclosed(c);
    if (!is_closed)
        return NOT_CLOSED;
    entry->value = finish(c, value);
    if (is_plain)
        entry->value = meaning_of_plain(document, entry->value);
    return end_braced_entry(c);
}

/* ---- The document ---- */

/* A directive, or a line that starts or ends a document. */
static bool at_frame(const cursor *c) {
    if (is_at(c, "%"))
        return true;
    return is_at(c, "-.") && peek(c, 1) == *c->at && peek(c, 2) == *c->at;
}

static void skip_to_entry(cursor *c) {
    for (skip_empty_lines(c); at_frame(c); skip_empty_lines(c))
        next_line(c);
}

static bool make_room(yaml_document *document, const char *start, const char *end, int *most_keys,
                      failure *why) {
    *most_keys = 1;
    for (const char *p = start; p < end && *most_keys < MOST_KEYS; p++)
        if (*p == ':' || *p == '?')
            ++*most_keys;
    /* No character that is read gives more than two. */
    document->storage = allocate(2 * (size_t)(end - start) + 4, 1, why);
    document->entries = allocate((size_t)*most_keys, sizeof *document->entries, why);
    return document->storage && document->entries;
}

bool yaml_parse(yaml_document *document, const char *path, const char *start, const char *end,
                failure *why) {
    *document = (yaml_document){0};
    int most_keys;
    if (!make_room(document, start, end, &most_keys, why))
        return false;
    cursor c = {.at = start, .end = end, .line_start = start, .line = 1, .out = document->storage};
    skip_to_entry(&c);
    bool is_braced = is_at(&c, "{");
    if (is_braced)
        c.at++;
    for (skip_to_entry(&c); !at_end(&c) && !(is_braced && is_at(&c, "}")); skip_to_entry(&c)) {
        if (document->count == most_keys)
            return FAIL(why, HF_ERROR_FILE, "%s:%d: more than %d keys", path, c.line, MOST_KEYS);
        yaml_entry entry = {.value = "", .line = c.line};
        const char *fault =
            is_braced ? read_braced_entry(&c, document, &entry) : read_entry(&c, document, &entry);
        if (fault)
            return FAIL(why, HF_ERROR_FILE, "%s:%d: %s", path, entry.line, fault);
        document->entries[document->count++] = entry;
    }
    return true;
}

void yaml_free(yaml_document *document) {
    free(document->entries);
    free(document->storage);
}
