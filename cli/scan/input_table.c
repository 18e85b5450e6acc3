/* Finding the layout of a table, and splitting its rows into cells. */
#include "scan/input_table.h"

#include <stdlib.h>

#include "base/number.h"
#include "hfuse_columns.h"

enum {
    HEADER_SEARCH = 50,   /* lines that may stand above the header */
    MOST_ROW_LINES = 100, /* that quoted cells may spread a row over */
    NO_DELIMITER = '\n'   /* of a single column */
};

static const char DELIMITERS[] = {',', ';', '\t', '|', BLANKS};
static const char END_OF_DOS_FILE[] = "\x1A";

/* ---- Rows ---- */

/* A spreadsheet's #N/A, #DIV/0!, #NAME? or ####. */
static bool starts_with_error_cell(const char *line, char delimiter) {
    size_t word = 1 + strspn(line + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0"), marks = strspn(line, "#");
    bool named = word > 2 && (line[word] == '!' || line[word] == '?');
    bool too_narrow = marks > 2 && line[marks] == delimiter && delimiter != BLANKS;
    return named || too_narrow || strncmp(line, "#N/A", strlen("#N/A")) == 0;
}

static bool is_comment(const input_table *t, const char *line) {
    if (line[0] != '#' || starts_with_error_cell(line, t->delimiter))
        return false;
    bool is_id = t->ids_first && line[1] != ' ' && strchr(line, t->delimiter); /* such as #1 */
    return !is_id;
}

/* Splits the record, and reads more lines into it while a quote is open. */
static bool split_record(input_table *t, failure *why) {
    long first_line = t->lines.line;
    for (;;) {
        text_clear(&t->split);
        t->cell_count = csv_split(text_string(&t->record), t->delimiter, &t->split);
        if (t->split.failed)
            return FAIL_MEMORY(why);
        t->cells = t->split.data;
        if (t->cell_count >= 0)
            return true;
        text_add_char(&t->record, '\n');
        if (!lines_next(&t->lines, &t->record, why))
            return false;
        if (t->lines.ended || t->lines.line > first_line + MOST_ROW_LINES ||
            t->record.length > LONGEST_LINE)
            return FAIL(why, HF_ERROR_INPUT,
                        "%s:%ld: a quote is not closed within %d lines and 1 MB", t->lines.name,
                        first_line, MOST_ROW_LINES);
    }
}

static bool row_is_empty(const input_table *t) {
    bool only_terminators = t->split.length == (size_t)t->cell_count;
    return only_terminators || strcmp(t->cells, END_OF_DOS_FILE) == 0;
}

bool input_table_next(input_table *t, failure *why) {
    do {
        t->cell_count = 0;
        text_clear(&t->record);
        if (!lines_next(&t->lines, &t->record, why))
            return false;
        if (t->lines.ended)
            return true;
        if (!is_comment(t, text_string(&t->record)) && !split_record(t, why))
            return false;
    } while (t->cell_count == 0 || row_is_empty(t));
    if (t->row_names && t->cell_count > 1) {
        t->cells = next_cell(t->cells);
        t->cell_count--;
    }
    return true;
}

bool input_table_rewind(input_table *t, failure *why) {
    bool ok = lines_rewind(&t->lines, why);
    while (ok && t->lines.line < t->header_line && !t->lines.ended) {
        text_clear(&t->record);
        ok = lines_next(&t->lines, &t->record, why);
    }
    return ok;
}

/* ---- The header ---- */

static const char *without_comment_mark(const char *line) {
    return line + strspn(line, "# ");
}

static bool starts_with_number(const char *line) {
    return is_digit(line[strspn(line, " \t\",;+-.")]);
}

/* How much a line looks like the header. Any title has words between blanks, so these count least;
 * other delimiters count by the columns that they set apart. */
enum { NO_HEADER = 0, AMONG_WORDS = 1, PER_KNOWN_COLUMN = 2 };

typedef struct {
    int score;
    char delimiter;
    bool has_number;
} header_guess;

static header_guess guess_header(input_table *t, const char *line, char delimiter,
                                 const char *map) {
    header_guess guess = {NO_HEADER, strchr(line, delimiter) ? delimiter : (char)NO_DELIMITER};
    text_clear(&t->split);
    int count = csv_split(without_comment_mark(line), delimiter, &t->split), known = 0;
    const char *cell = t->split.data;
    for (int i = 0; i < count && !t->split.failed; i++, cell = next_cell(cell)) {
        double number;
        if (number_read(cell, &number))
            guess.has_number = true;
        else
            known += hf_column_is_known(cell, map);
    }
    if (known > 0 && delimiter == BLANKS)
        guess.score = AMONG_WORDS;
    else if (known > 0)
        guess.score = PER_KNOWN_COLUMN * known + (count > 1);
    return guess;
}

static header_guess best_guess(input_table *t, const char *line, const char *map) {
    header_guess best = {NO_HEADER};
    for (int i = 0; i < COUNT_OF(DELIMITERS); i++) {
        header_guess guess = guess_header(t, line, DELIMITERS[i], map);
        if (guess.score > best.score)
            best = guess;
    }
    return best;
}

/* The header is the best line above the numbers. One that is as good, close below it and without
 * numbers takes its place, since the first was then a title. */
static bool find_header(input_table *t, const char *map, failure *why) {
    enum { CLOSE_BELOW = 2 };
    int best = NO_HEADER;
    while (t->lines.line < HEADER_SEARCH) {
        text_clear(&t->record);
        if (!lines_next(&t->lines, &t->record, why))
            return false;
        const char *line = text_string(&t->record);
        if (t->lines.ended || (best > AMONG_WORDS && starts_with_number(line)))
            break;
        header_guess guess = best_guess(t, line, map);
        bool follows_title = guess.score == best && best != NO_HEADER && !guess.has_number &&
                             t->lines.line <= t->header_line + CLOSE_BELOW;
        if (guess.score > best || follows_title) {
            best = guess.score;
            t->delimiter = guess.delimiter;
            t->header_line = t->lines.line;
            text_clear(&t->header);
            text_add(&t->header, without_comment_mark(line));
        }
    }
    return true;
}

static bool fail_without_header(const input_table *t, failure *why) {
    return FAIL(why, HF_ERROR_INPUT,
                "%s:1: no header names an option; start the file with a line such as mass,sqrts, "
                "or add --map mass=COLUMN, with a column's name or, without a header, its number",
                t->lines.name);
}

/* A table of bare numbers, as NumPy saves it, gets the header 1, 2, 3 and so on. Commas come last
 * among the delimiters, since they may be decimal ones. */
static bool number_the_columns(input_table *t, failure *why) {
    t->delimiter = NO_DELIMITER;
    if (!input_table_rewind(t, why) || !input_table_next(t, why))
        return false;
    const char *row = text_string(&t->record);
    if (t->cell_count == 0 || !starts_with_number(row))
        return fail_without_header(t, why);
    const char *mark = strpbrk(row, ";\t|");
    if (mark)
        t->delimiter = *mark;
    else if (strstr(row, ", ") || !strchr(t->cells, ' '))
        t->delimiter = ',';
    else
        t->delimiter = BLANKS;
    if (!split_record(t, why))
        return false;
    for (int number = 1; number <= t->cell_count; number++) {
        if (number > 1)
            text_add_char(&t->header, t->delimiter);
        text_printf(&t->header, "%d", number);
    }
    return true;
}

static bool split_header(input_table *t, const char *map, failure *why) {
    int count = csv_split(text_string(&t->header), t->delimiter, &t->name_text);
    if (t->header.failed || t->name_text.failed)
        return FAIL_MEMORY(why);
    if (count > MOST_TABLE_COLUMNS)
        return FAIL(why, HF_ERROR_INPUT, "%s:%ld: %d columns, over the limit of %d", t->lines.name,
                    t->header_line, count, MOST_TABLE_COLUMNS);
    const char *name = t->name_text.data;
    for (; t->column_count < count; name = next_cell(name))
        t->names[t->column_count++] = name;
    t->ids_first = !hf_column_is_known(t->names[0], map);
    return true;
}

/* ---- Rows that are laid out otherwise than the header ---- */

/* What holds for every row, with some delimiter. */
typedef struct {
    bool fit;      /* as many cells as the header */
    bool one_more; /* and so perhaps a row name */
    bool quoted;   /* the first cell */
    bool counted;  /* the first cells run 0, 1, 2 or 1, 2, 3, and a number of its own follows */
    long count;
} row_shape;

static bool continues_count(const input_table *t, long rows_before, long *first_number) {
    char *end;
    long number = strtol(t->cells, &end, 10);
    if (rows_before == 0)
        *first_number = number;
    const char *second = next_cell(t->cells);
    bool is_digit_group = second[0] == '0' && is_digit(second[1]);
    return is_digit(*t->cells) && !*end && *first_number <= 1 &&
           number == *first_number + rows_before && !is_digit_group;
}

/* A file that cannot be read in this way has no shape; the fault is reported when it is used. */
static row_shape shape_with(input_table *t, char delimiter, bool first_row_suffices) {
    row_shape shape = {true, true, true, true, 0};
    failure ignored;
    char own = t->delimiter;
    t->delimiter = delimiter;
    bool readable = input_table_rewind(t, &ignored);
    for (long first_number = 0; readable && (shape.fit || shape.one_more); shape.count++) {
        readable = input_table_next(t, &ignored);
        if (!readable || t->cell_count == 0)
            break;
        const char *record = text_string(&t->record);
        bool commas_among_blanks = delimiter == BLANKS && strstr(record, ", ");
        shape.fit &= t->cell_count == t->column_count && !commas_among_blanks;
        shape.one_more &=
            t->cell_count == t->column_count + 1 && t->split.data[t->split.length - 2];
        shape.quoted &= record[strspn(record, " ")] == '"';
        shape.counted &= shape.one_more && continues_count(t, shape.count, &first_number);
        if (shape.fit && first_row_suffices)
            break;
    }
    t->delimiter = own;
    return readable ? shape : (row_shape){false};
}

/* R writes row names, and pandas prints row numbers, without a name for them in the header.
 * Between commas a bare row number could be the head of a decimal. */
static bool has_row_names(const input_table *t, const row_shape *shape, char delimiter) {
    bool quoted_as_in_r = shape->quoted && *text_string(&t->header) == '"';
    return shape->one_more && (quoted_as_in_r || (shape->counted && delimiter != ','));
}

/* The header of a single column shows no delimiter. */
static bool fit_single_column(input_table *t, failure *why) {
    for (int i = 0; i < COUNT_OF(DELIMITERS); i++) {
        row_shape shape = shape_with(t, DELIMITERS[i], true);
        if (shape.count == 0 || !has_row_names(t, &shape, DELIMITERS[i]))
            continue;
        if (shape.quoted || DELIMITERS[i] != BLANKS) {
            t->delimiter = DELIMITERS[i];
            t->row_names = true;
            return true;
        }
        if (shape.count > 1)
            return FAIL(why, HF_ERROR_INPUT,
                        "%s:%ld: the rows may start with row numbers or with thousands; put a name "
                        "for the row numbers before '%.40s', or write no digit groups",
                        t->lines.name, t->header_line, t->names[0]);
    }
    return true;
}

/* NumPy takes its header as one text, which often has another delimiter than the rows. */
static bool fit_rows_to_header(input_table *t, failure *why) {
    if (t->column_count == 1)
        return fit_single_column(t, why);
    row_shape shape = shape_with(t, t->delimiter, true);
    if (shape.fit)
        return true;
    t->row_names = has_row_names(t, &shape, t->delimiter);
    for (int i = 0; i < COUNT_OF(DELIMITERS) && !t->row_names; i++) {
        bool is_decimal_mark = DELIMITERS[i] == ',' && t->delimiter == ';';
        if (!is_decimal_mark && shape_with(t, DELIMITERS[i], false).fit) {
            t->delimiter = DELIMITERS[i];
            break;
        }
    }
    return true;
}

bool input_table_start(input_table *t, const char *map, failure *why) {
    if (!find_header(t, map, why))
        return false;
    if (t->header_line == 0 && !map)
        return fail_without_header(t, why);
    if (t->header_line == 0 && !number_the_columns(t, why))
        return false;
    if (!split_header(t, map, why) || !fit_rows_to_header(t, why))
        return false;
    return input_table_rewind(t, why);
}

void input_table_close(input_table *t) {
    lines_close(&t->lines);
    text_free(&t->header);
    text_free(&t->name_text);
    text_free(&t->record);
    text_free(&t->split);
}
