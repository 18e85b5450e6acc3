/* The text of an SLHA-style file, split into entries, and these entries as numbers. */
#include "base/slha.h"

#include <string.h>

#include "base/fortran_fields.h"
#include "base/number.h"

enum { MOST_ENTRIES = 10000, MOST_FIELDS = 3, LONGEST_FIELD = 1100, LONGEST_REMARK = 1600 };

/* Where a line stands, if not in a block of the format. */
enum { BEFORE_ANY_BLOCK = -1, IN_OTHER_BLOCK = -2 };

typedef struct {
    int block;
    int key;
    int field_count;
    size_t first_field; /* an offset into slha.fields */
    long line;
} slha_entry;

static size_t entry_count(const slha *file) {
    return file->entries.length / sizeof(slha_entry);
}

static const char *name_of(const slha *file, int block) {
    return file->format->blocks[block].name;
}

/* ---- From lines to entries ---- */

/* A name like that of an earlier block is no slip: spectrum files have DMASS after MASS. */
static void note_misspelt_block(slha *file, const char *name) {
    enum { SHORTEST_COMPARED = 5 }; /* shorter names are too often one letter apart by chance */
    if (strlen(name) < SHORTEST_COMPARED)
        return;
    for (int block = 0; block < file->format->count; block++)
        if (!slha_has_block(file, block) && name_distance(name, name_of(file, block)) == 1)
            slha_note(file, "Block %s is not read; did you mean %s?", name, name_of(file, block));
}

/* Returns a block of the format, or IN_OTHER_BLOCK. */
static int start_block(slha *file, const char *name, long line) {
    for (int block = 0; block < file->format->count; block++)
        if (same_name(name, name_of(file, block))) {
            file->block_line[block] = line;
            return block;
        }
    note_misspelt_block(file, name);
    return IN_OTHER_BLOCK;
}

static bool holds_several_numbers(const slha *file, const slha_entry *entry) {
    int first = file->format->blocks[entry->block].several_from;
    return first > 0 && entry->key >= first;
}

/* A comma separates fields, so SusHi takes 125,09 for 125. */
static bool starts_with_decimal_comma(const char *value) {
    value += strspn(value, FIELD_SEPARATORS);
    size_t length = strspn(value, "+-0123456789");
    return length > 0 && value[length] == ',' && is_digit(value[length + 1]);
}

static bool read_index(const slha *file, const slha_entry *entry, char **rest, double limit,
                       int *index, failure *why) {
    const char *word = next_field(rest);
    double number;
    if (!word || !number_read(word, &number) || number != floor(number) || fabs(number) >= limit)
        return FAIL(why, HF_ERROR_FILE, "%s:%ld: '%.40s' is not an entry number of Block %s",
                    file->name, entry->line, word ? word : "", name_of(file, entry->block));
    *index = (int)number;
    return true;
}

static bool read_key(const slha *file, slha_entry *entry, char **rest, failure *why) {
    const double key_limit = 2e9; /* fits an int */
    slha_shape shape = file->format->blocks[entry->block].shape;
    if (shape == BARE_VALUE)
        return true;
    if (shape == NUMBERED_ENTRIES)
        return read_index(file, entry, rest, key_limit, &entry->key, why);
    int row, column;
    if (!read_index(file, entry, rest, MATRIX_KEY_BASE, &row, why) ||
        !read_index(file, entry, rest, MATRIX_KEY_BASE, &column, why))
        return false;
    entry->key = matrix_key(row, column);
    return true;
}

static void read_fields(slha *file, slha_entry *entry, char *rest) {
    while (entry->field_count < MOST_FIELDS) {
        char *field = next_field(&rest);
        if (!field)
            break;
        field[strnlen(field, LONGEST_FIELD)] = '\0';
        int repeats = take_repeat_count(&field);
        if (repeats > 1 && entry->field_count == 0 && !holds_several_numbers(file, entry))
            slha_note(file, "%d*%.40s in Block %s is read as %.40s: in Fortran it is no product",
                      repeats, field, name_of(file, entry->block), field);
        for (int i = 0; i < repeats && entry->field_count < MOST_FIELDS; i++) {
            text_add_bytes(&file->fields, field, strlen(field) + 1);
            entry->field_count++;
        }
    }
}

static bool add_entry(slha *file, int block, char *rest, long line, failure *why) {
    slha_entry entry = {
        .block = block, .key = NO_KEY, .first_field = file->fields.length, .line = line};
    if (!read_key(file, &entry, &rest, why))
        return false;
    if (!holds_several_numbers(file, &entry) && starts_with_decimal_comma(rest))
        return FAIL(why, HF_ERROR_FILE,
                    "%s:%ld: '%.40s' has a comma; write a decimal point, and no digit groups",
                    file->name, line, trim(rest));
    if (entry_count(file) == MOST_ENTRIES)
        return FAIL(why, HF_ERROR_FILE, "%s:%ld: more than the limit of %d entries", file->name,
                    line, MOST_ENTRIES);
    read_fields(file, &entry, rest);
    text_add_bytes(&file->entries, (const char *)&entry, sizeof entry);
    return true;
}

/* A file that was copied from a web page has them for its blanks. */
static void replace_no_break_spaces(char *line) {
    static const char NO_BREAK_SPACE[] = "\xC2\xA0";
    for (char *at = strstr(line, NO_BREAK_SPACE); at; at = strstr(at, NO_BREAK_SPACE))
        memset(at, ' ', strlen(NO_BREAK_SPACE));
}

/* An entry is indented. In a block that is skipped, it is enough that it starts with a digit. */
static bool may_be_entry(const char *line, int block) {
    if (block == BEFORE_ANY_BLOCK)
        return false;
    bool indented = strspn(line, FIELD_SEPARATORS) > 0;
    return indented || (block == IN_OTHER_BLOCK && is_digit(*line));
}

static bool read_line(slha *file, char *line, long number, int *block, failure *why) {
    line[strcspn(line, "#")] = '\0';
    replace_no_break_spaces(line);
    char *first = line + strspn(line, FIELD_SEPARATORS);
    size_t length = strcspn(first, FIELD_SEPARATORS);
    if (length == 0)
        return true;
    if (same_name_n(first, length, "block")) {
        char *rest = first + length;
        const char *name = next_field(&rest);
        if (!name)
            return FAIL(why, HF_ERROR_FILE, "%s:%ld: the block has no name", file->name, number);
        *block = start_block(file, name, number);
        return true;
    }
    if (same_name_n(first, length, "decay") || same_name_n(first, length, "xsection")) {
        *block = IN_OTHER_BLOCK;
        return true;
    }
    if (!may_be_entry(line, *block))
        return FAIL(
            why, HF_ERROR_FILE,
            "%s:%ld: expected 'Block NAME', or an entry that starts with a blank, not '%.40s'",
            file->name, number, first);
    if (*block == IN_OTHER_BLOCK)
        return true;
    return add_entry(file, *block, first, number, why);
}

static bool read_lines(slha *file, lines *source, text *line, failure *why) {
    int block = BEFORE_ANY_BLOCK;
    while (lines_next(source, line, why)) {
        if (source->ended && block == BEFORE_ANY_BLOCK)
            return FAIL(why, HF_ERROR_FILE, "%s: %s", file->name, file->format->if_empty);
        if (source->ended)
            return true;
        if (!read_line(file, line->data, source->line, &block, why))
            return false;
        text_clear(line);
    }
    return false;
}

bool slha_read(slha *file, const slha_format *format, lines *source, failure *why) {
    *file = (slha){.name = source->name, .format = format};
    text line = {0};
    bool ok = read_lines(file, source, &line, why);
    text_free(&line);
    file->last_line = source->line;
    if (ok && (file->entries.failed || file->fields.failed))
        return FAIL_MEMORY(why);
    return ok;
}

void slha_free(slha *file) {
    text_free(&file->entries);
    text_free(&file->fields);
    string_set_free(&file->notes);
}

/* ---- Looking entries up ---- */

static const slha_entry *find_entry(const slha *file, int block, int key) {
    const slha_entry *entries = (const slha_entry *)file->entries.data;
    for (size_t after = entry_count(file); after > 0; after--) {
        const slha_entry *entry = &entries[after - 1];
        if (entry->block == block && entry->key == key)
            return entry;
    }
    return NULL;
}

bool slha_has_block(const slha *file, int block) {
    return file->block_line[block] > 0;
}

bool slha_has(const slha *file, int block, int key) {
    return find_entry(file, block, key) != NULL;
}

const char *slha_word(const slha *file, int block, int key, int field) {
    const slha_entry *entry = find_entry(file, block, key);
    if (!entry || field >= entry->field_count)
        return NULL;
    const char *word = file->fields.data + entry->first_field;
    for (int skipped = 0; skipped < field; skipped++)
        word += strlen(word) + 1;
    return word;
}

double slha_field(slha *file, int block, int key, int field, double otherwise) {
    bool required = isnan(otherwise);
    if (!required && !slha_has(file, block, key))
        return otherwise;
    const char *word = slha_word(file, block, key, field);
    if (!word) {
        slha_refuse(file, block, key, "a required value is missing%s",
                    slha_has_block(file, block) ? "" : ", and so is its block");
        return 1;
    }
    double value;
    if (!read_fortran_number(word, &value)) {
        const char *advice = strchr(word, '/') ? "; SusHi would read it only up to the slash" : "";
        slha_refuse(file, block, key, "'%.40s' is not a number%s", word, advice);
        return 1;
    }
    return value;
}

double slha_real(slha *file, int block, int key, double otherwise) {
    return slha_field(file, block, key, 0, otherwise);
}

double slha_positive(slha *file, int block, int key, double otherwise) {
    double value = slha_real(file, block, key, otherwise);
    if (value > 0)
        return value;
    slha_refuse(file, block, key, "%g must be positive", value);
    return 1;
}

int slha_whole(slha *file, int block, int key, double otherwise, int least, int most) {
    double value = slha_real(file, block, key, otherwise);
    if (value >= least && value <= most && value == floor(value))
        return (int)value;
    slha_refuse(file, block, key, "%g is not a whole number from %d to %d", value, least, most);
    return least;
}

/* ---- Faults and notes ---- */

/* A missing entry is blamed on its block, and a missing block on the end of the file. */
static long line_of(const slha *file, int block, int key) {
    const slha_entry *entry = find_entry(file, block, key);
    if (entry)
        return entry->line;
    return slha_has_block(file, block) ? file->block_line[block] : file->last_line;
}

void slha_refuse(slha *file, int block, int key, const char *format, ...) {
    if (file->fault.status != HF_OK)
        return;
    char cause[LONGEST_REMARK];
    va_list list;
    va_start(list, format);
    text_vformat(cause, sizeof cause, format, list);
    va_end(list);
    char entry_name[16] = "";
    if (key != NO_KEY && file->format->blocks[block].shape == MATRIX_ENTRIES)
        text_format(entry_name, sizeof entry_name, "(%d,%d)", key / MATRIX_KEY_BASE,
                    key % MATRIX_KEY_BASE);
    else if (key != NO_KEY)
        text_format(entry_name, sizeof entry_name, "(%d)", key);
    record_failure(&file->fault, HF_ERROR_FILE, "%s:%ld: Block %s%s: %s", file->name,
                   line_of(file, block, key), name_of(file, block), entry_name, cause);
}

void slha_note(slha *file, const char *format, ...) {
    char note[LONGEST_REMARK];
    va_list list;
    va_start(list, format);
    text_vformat(note, sizeof note, format, list);
    va_end(list);
    string_set_add(&file->notes, note);
}
