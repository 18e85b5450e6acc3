#include "scan/points.h"

#include "axis.h"
#include "base/memory.h"
#include "base/number.h"
#include "output.h"

enum { HEADER_SEARCH = 50 }; /* lines that may stand above the header */

/* The option that a header cell names, as in "Mass", "alphas mz" or "sqrts [TeV]"; else -1. */
static int option_of(const char *cell, char unit[4]) {
    static const char *const UNITS[] = {"GeV", "TeV", "MeV"};
    char name[64];
    if (text_format(name, sizeof name, "%s", cell) >= (int)sizeof name)
        return -1;
    size_t length = strlen(name);
    *unit = '\0';
    while (length && strchr(")] ", name[length - 1]))
        length--;
    for (int i = 0; i < COUNT_OF(UNITS) && length > 4; i++)
        if (same_name_n(name + length - 3, 3, UNITS[i]) && strchr("([/_ ", name[length - 4])) {
            memcpy(unit, UNITS[i], 4);
            for (length -= 3; length && strchr("([/_ ", name[length - 1]);)
                length--;
            name[length] = '\0';
            break;
        }
    for (char *p = name; *p; p++)
        *p = (char)(*p == ' ' ? '-' : *p);
    int option = hf_option_id(name);
    return option >= 0 && *unit && !*hf_option_info(option, "unit") ? -1 : option;
}

static const char *without_comment_mark(const char *line) {
    return line + strspn(line, "# ");
}

/* How much a line looks like the header with this delimiter: most of all by its options. */
static int header_score(points_file *p, const char *line, char delimiter) {
    text_clear(&p->cells);
    int count = csv_split(without_comment_mark(line), delimiter, &p->cells), options = 0;
    const char *cell = p->cells.data;
    char unit[4];
    for (int i = 0; i < count && !p->cells.failed; i++, cell = next_cell(cell))
        options += option_of(cell, unit) >= 0;
    if (!options)
        return 0;
    return delimiter == ' ' ? 1 : 2 * options + (count > 1);
}

static bool starts_with_number(const char *line) {
    line += strspn(line, " \t\",;+-.");
    return is_digit(*line);
}

/* The header is the best line above the numbers, and of equally good ones the last. */
static bool find_header(points_file *p, text *header, failure *why) {
    int best = 0;
    while (p->lines.line < HEADER_SEARCH) {
        text_clear(&p->record);
        if (!lines_next(&p->lines, &p->record, why))
            return false;
        const char *line = text_string(&p->record);
        if (p->lines.ended || (best > 1 && starts_with_number(line)))
            break;
        int own = 0;
        for (const char *d = ",;\t| "; *d; d++) {
            int score = header_score(p, line, *d);
            if (score <= own || score < best ||
                (score == best && p->header_line + 2 < p->lines.line))
                continue;
            best = own = score;
            p->delimiter = (char)(strchr(line, *d) ? *d : '\n'); /* one column has no delimiter */
            p->header_line = p->lines.line;
            text_clear(header);
            text_add(header, without_comment_mark(line));
        }
    }
    return best > 0 ||
           FAIL(why, HF_ERROR_INPUT,
                "%s:1: no header names an option; start the file with a line such as mass,sqrts",
                p->lines.name);
}

static bool read_header(points_file *p, const char *header, failure *why) {
    int count = csv_split(header, p->delimiter, &p->names);
    if (count > MOST_POINT_COLUMNS)
        return FAIL(why, HF_ERROR_INPUT, "%s:%ld: %d columns, over the limit of %d", p->lines.name,
                    p->header_line, count, MOST_POINT_COLUMNS);
    p->columns = allocate((size_t)count, sizeof *p->columns, why);
    if (!p->columns || p->names.failed)
        return FAIL_MEMORY(why);
    const char *name = p->names.data;
    for (point_column *c = p->columns; p->column_count < count;
         p->column_count++, c++, name = next_cell(name)) {
        c->name = strncmp(name, "Unnamed: ", 9) == 0 ? "" : name;
        c->option = option_of(name, c->unit);
        c->numeric = c->option >= 0 && option_is_numeric(c->option);
        for (const point_column *earlier = p->columns; earlier < c; earlier++)
            if (c->option >= 0 ? earlier->option == c->option
                               : *c->name && strcmp(earlier->name, name) == 0)
                return FAIL(why, HF_ERROR_INPUT, "%s:%ld: the column '%.60s' comes twice",
                            p->lines.name, p->header_line, name);
    }
    p->decimal.semicolons = p->delimiter == ';';
    return true;
}

/* A spreadsheet's #N/A, #DIV/0!, #NAME? or #### is a cell, and so is an id such as #1. */
static bool is_comment(const points_file *p, const char *line) {
    if (line[0] != '#')
        return false;
    size_t end = 1 + strspn(line + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0"), marks = strspn(line, "#");
    if (strncmp(line, "#N/A", 4) == 0 || (end > 2 && (line[end] == '!' || line[end] == '?')) ||
        (marks > 2 && line[marks] == p->delimiter && p->delimiter != ' '))
        return false;
    return p->columns[0].option >= 0 || !strchr(line, p->delimiter) || line[1] == ' ';
}

/* Splits the next record into p->cells; *count is 0 at the end. Empty rows and comments are passed.
 */
static bool read_record(points_file *p, int *count, failure *why) {
    for (;;) {
        text_clear(&p->record);
        text_clear(&p->cells);
        if (!lines_next(&p->lines, &p->record, why))
            return false;
        *count = 0;
        if (p->lines.ended)
            return true;
        if (is_comment(p, text_string(&p->record)))
            continue;
        for (long first = p->lines.line;
             (*count = csv_split(text_string(&p->record), p->delimiter, &p->cells)) < 0;) {
            text_clear(&p->cells);
            text_add_char(&p->record, '\n');
            if (!lines_next(&p->lines, &p->record, why))
                return false;
            if (p->lines.ended || p->lines.line > first + 100 || p->record.length > LONGEST_LINE)
                return FAIL(why, HF_ERROR_INPUT,
                            "%s:%ld: a quote is not closed within 100 lines and 1 MB",
                            p->lines.name, first);
        }
        if (p->cells.failed)
            return FAIL_MEMORY(why);
        if (p->cells.length > (size_t)*count && strcmp(p->cells.data, "\x1A") != 0)
            return true;
    }
}

bool points_rewind(points_file *p, failure *why) {
    bool ok = lines_rewind(&p->lines, why);
    while (ok && p->lines.line < p->header_line && !p->lines.ended) {
        text_clear(&p->record);
        ok = lines_next(&p->lines, &p->record, why);
    }
    return ok;
}

/* Counts the rows and learns the decimal mark; *doubtful says that some cell depends on it. */
static bool survey(points_file *p, bool *doubtful, failure *why) {
    text spelt = {0};
    int count;
    bool ok;
    while ((ok = read_record(p, &count, why)) && count) {
        p->rows++;
        p->fingerprint = add_to_fingerprint(p->fingerprint, p->record.data);
        const char *cell = p->cells.data;
        for (int i = 0; i < count && i < p->column_count; i++, cell = next_cell(cell)) {
            if (!p->columns[i].numeric)
                continue;
            decimal_observe(&p->decimal, cell);
            text_clear(&spelt);
            *doubtful = *doubtful ||
                        !decimal_normalise(&(decimal_evidence){true, true, false}, cell, &spelt);
        }
    }
    text_free(&spelt);
    return ok && (p->rows || FAIL(why, HF_ERROR_INPUT, "%s:%ld: no rows follow the header",
                                  p->lines.name, p->header_line));
}

bool points_start(points_file *p, failure *why) {
    text header = {0}, row = {0};
    bool doubtful = false;
    bool ok = find_header(p, &header, why) && (!header.failed || FAIL_MEMORY(why)) &&
              read_header(p, header.data, why);
    p->fingerprint = add_to_fingerprint(FIRST_FINGERPRINT, text_string(&header));
    ok = ok && points_rewind(p, why) && survey(p, &doubtful, why) && points_rewind(p, why);
    /* An ambiguous number stops the run before it starts. */
    bool undecided = doubtful && p->decimal.point == p->decimal.comma;
    for (uint64_t i = 0; ok && undecided && i < p->rows; i++) {
        text_clear(&row);
        ok = points_next(p, &row, why);
    }
    text_free(&header);
    text_free(&row);
    return ok && points_rewind(p, why);
}

void points_close(points_file *p) {
    lines_close(&p->lines);
    text_free(&p->names);
    text_free(&p->record);
    text_free(&p->cells);
    free(p->columns);
}

static void add_fault(const points_file *p, int count, text *row) {
    const char *cell = p->cells.data;
    for (int i = 0; i < count || i < p->column_count;
         i++, cell = i < count ? next_cell(cell) : "") {
        if (i >= p->column_count && *cell) {
            text_printf(row,
                        "line %ld has more cells than the header; are decimal commas mixed with "
                        "commas between cells?",
                        p->lines.line);
            break;
        }
        if (i < p->column_count && p->columns[i].option >= 0 && !*cell) {
            text_printf(row, "line %ld has no value for %s", p->lines.line, p->columns[i].name);
            break;
        }
    }
    text_add_char(row, '\0');
}

static bool is_bare_number(const char *cell) {
    double value;
    while (is_space(*cell))
        cell++;
    const char *end = number_scan(cell, &value);
    while (end && is_space(*end))
        end++;
    return end && !*end;
}

/* A table of reals writes the choice 2 as 2.0. */
static size_t choice_length(int option, const char *cell) {
    size_t digits = strspn(cell, "0123456789");
    bool zeros = digits && (cell[digits] == '.' || cell[digits] == ',') &&
                 !cell[digits + 1 + strspn(cell + digits + 1, "0")];
    return zeros && *hf_option_info(option, "choices") ? digits : strlen(cell);
}

bool points_next(points_file *p, text *row, failure *why) {
    int count;
    if (!read_record(p, &count, why))
        return false;
    if (count == 0)
        return FAIL(why, HF_ERROR_FILE, "%s: the file changed while it was in use", p->lines.name);
    add_fault(p, count, row);
    const char *cell = p->cells.data;
    for (int i = 0; i < p->column_count; i++, cell = i < count ? next_cell(cell) : "") {
        const point_column *c = &p->columns[i];
        size_t start = row->length;
        if (!c->numeric)
            text_add_bytes(row, cell,
                           c->option < 0 ? strlen(cell) : choice_length(c->option, cell));
        else if (!decimal_normalise(&p->decimal, cell, row))
            return FAIL(why, HF_ERROR_INPUT,
                        "%s:%ld: '%.40s' in the column %s may be a decimal or hold thousands; "
                        "write the numbers "
                        "with one decimal mark and no digit groups",
                        p->lines.name, p->lines.line, cell, c->name);
        if (*c->unit && !row->failed && is_bare_number(text_string(row) + start))
            text_add(row, c->unit);
        text_add_char(row, '\0');
    }
    return !row->failed || FAIL_MEMORY(why);
}
