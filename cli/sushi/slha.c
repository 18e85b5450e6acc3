#include "sushi/slha.h"

#include <math.h>
#include <string.h>

#include "base/number.h"

const char *const BLOCK_NAMES[BLOCK_COUNT] = {
    "SUSHI",   "SMINPUTS", "MASS",    "MINPAR",  "ALPHA", "2HDM",    "2HDMC", "SCALES", "RENORMBOT",
    "PDFSPEC", "VEGAS",    "FACTORS", "DISTRIB", "GGHMT", "GGHSOFT", "DIM5",  "QQH",    "TMP"};

#define SEPARATORS " \t\f\v,\x1A"
enum { NO_BLOCK = -1, OTHER_BLOCK = -2 };

static char *next_word(char **rest) {
    char *word = *rest + strspn(*rest, SEPARATORS), *end = word + strcspn(word, SEPARATORS);
    *rest = end + (*end != '\0');
    *end = '\0';
    return *word ? word : NULL;
}

void slha_note(slha *card, const char *note) {
    for (size_t at = 0; at < card->notes.length; at += strlen(card->notes.data + at) + 1)
        if (strcmp(card->notes.data + at, note) == 0)
            return;
    if (card->notes.length < 1 << 16)
        text_add_bytes(&card->notes, note, strlen(note) + 1);
}

static int start_block(slha *card, const char *name, long line) {
    for (int block = 0; block < BLOCK_COUNT; block++)
        if (same_name(name, BLOCK_NAMES[block])) {
            card->block_line[block] = line;
            return block;
        }
    for (int block = 0; block < BLOCK_COUNT; block++)
        if (strlen(name) > 4 && name_distance(name, BLOCK_NAMES[block]) == 1) {
            char note[160];
            text_format(note, sizeof note, "Block %s is not read; did you mean %s?", name,
                        BLOCK_NAMES[block]);
            slha_note(card, note);
        }
    return OTHER_BLOCK;
}

/* A comma separates fields, so SusHi takes 125,09 for 125. */
static bool has_comma_in_number(const slha_entry *entry, const char *value) {
    bool several = entry->block == GGHSOFT || (entry->block == SCALES && entry->key > 100);
    value += strspn(value, SEPARATORS);
    size_t length = strspn(value, "+-0123456789");
    return !several && length && value[length] == ',' && is_digit(value[length + 1]);
}

static bool add_entry(slha *card, block_id block, char *rest, long line, failure *why) {
    slha_entry entry = {.block = block, .key = BARE, .line = line, .text = card->fields.length};
    double key;
    if (block != ALPHA && block != THDM) {
        const char *first = next_word(&rest);
        if (!number_read(first, &key) || key != floor(key) || fabs(key) > 1e9)
            return FAIL(why, HF_ERROR_FILE, "%s:%ld: '%.40s' is not an entry number of Block %s",
                        card->name, line, first, BLOCK_NAMES[block]);
        entry.key = (int)key;
    }
    if (has_comma_in_number(&entry, rest))
        return FAIL(why, HF_ERROR_FILE,
                    "%s:%ld: '%.40s' has a comma; write a decimal point, and no digit groups",
                    card->name, line, trim(rest));
    if (card->entries.length / sizeof entry == MOST_ENTRIES)
        return FAIL(why, HF_ERROR_FILE, "%s:%ld: more than the limit of %d entries", card->name,
                    line, MOST_ENTRIES);
    for (char *word; entry.fields < 3 && (word = next_word(&rest)); entry.fields++) {
        word[strnlen(word, 1100)] = '\0';
        text_add_bytes(&card->fields, word, strlen(word) + 1);
    }
    text_add_bytes(&card->entries, (const char *)&entry, sizeof entry);
    return true;
}

static bool read_line(slha *card, char *line, long number, int *block, failure *why) {
    line[strcspn(line, "#")] = '\0';
    for (char *space = line; (space = strstr(space, "\xC2\xA0"));) /* from a web page */
        space[0] = space[1] = ' ';
    char *first = line + strspn(line, SEPARATORS);
    size_t length = strcspn(first, SEPARATORS);
    if (length == 0)
        return true;
    if (same_name_n(first, length, "block")) {
        char *rest = first + length;
        const char *name = next_word(&rest);
        *block = name ? start_block(card, name, number) : NO_BLOCK;
        return name ||
               FAIL(why, HF_ERROR_FILE, "%s:%ld: the block has no name", card->name, number);
    }
    if (same_name_n(first, length, "decay") || same_name_n(first, length, "xsection"))
        *block = OTHER_BLOCK;
    else if (*block == NO_BLOCK || (first == line && (*block >= 0 || !is_digit(*first))))
        return FAIL(
            why, HF_ERROR_FILE,
            "%s:%ld: expected 'Block NAME', or an entry that starts with a blank, not '%.40s'",
            card->name, number, first);
    return *block < 0 || add_entry(card, (block_id)*block, first, number, why);
}

bool slha_read(slha *card, lines *source, failure *why) {
    *card = (slha){.name = source->name};
    text line = {0};
    int block = NO_BLOCK;
    bool ok;
    while ((ok = lines_next(source, &line, why)) && !source->ended &&
           (ok = read_line(card, line.data, source->line, &block, why)))
        text_clear(&line);
    text_free(&line);
    card->last_line = source->line ? source->line : 1;
    return ok && ((!card->entries.failed && !card->fields.failed) || FAIL_MEMORY(why));
}

void slha_free(slha *card) {
    text_free(&card->entries);
    text_free(&card->fields);
    text_free(&card->notes);
}

const slha_entry *slha_find(const slha *card, block_id block, int key) {
    const slha_entry *entries = (const slha_entry *)card->entries.data;
    for (size_t i = card->entries.length / sizeof *entries; i-- > 0;)
        if (entries[i].block == block && entries[i].key == key)
            return &entries[i];
    return NULL;
}

const char *slha_word(const slha *card, block_id block, int key, int field) {
    const slha_entry *entry = slha_find(card, block, key);
    if (!entry || field >= entry->fields)
        return NULL;
    const char *word = card->fields.data + entry->text;
    while (field--)
        word += strlen(word) + 1;
    return word;
}

void slha_refuse(slha *card, block_id block, int key, const char *format, ...) {
    if (card->fault.status)
        return;
    char cause[1600], entry_name[16] = "";
    va_list list;
    va_start(list, format);
    text_vformat(cause, sizeof cause, format, list);
    va_end(list);
    const slha_entry *entry = slha_find(card, block, key);
    if (key != BARE)
        text_format(entry_name, sizeof entry_name, "(%d)", key);
    record_failure(&card->fault, HF_ERROR_FILE, "%s:%ld: Block %s%s: %s", card->name,
                   entry                     ? entry->line
                   : card->block_line[block] ? card->block_line[block]
                                             : card->last_line,
                   BLOCK_NAMES[block], entry_name, cause);
}

double slha_real(slha *card, block_id block, int key, int field, double otherwise) {
    if (!slha_find(card, block, key) && !isnan(otherwise))
        return otherwise;
    const char *word = slha_word(card, block, key, field), *end;
    double value;
    if (word && (end = number_scan_fortran(word, word, &value)) && !*end)
        return value;
    if (word)
        slha_refuse(card, block, key, "'%.40s' is not a number", word);
    else
        slha_refuse(card, block, key, "a required value is missing");
    return 1;
}

double slha_positive(slha *card, block_id block, int key, double otherwise) {
    double value = slha_real(card, block, key, 0, otherwise);
    if (value <= 0)
        slha_refuse(card, block, key, "%g must be positive", value);
    return value > 0 ? value : 1;
}

int slha_whole(slha *card, block_id block, int key, double otherwise, int least, int most) {
    double value = slha_real(card, block, key, 0, otherwise);
    if (value >= least && value <= most && value == floor(value))
        return (int)value;
    slha_refuse(card, block, key, "%g is not a whole number from %d to %d", value, least, most);
    return least;
}
