/* A file has a YAML header and subgrids, each ended by "---". A subgrid is a line of x knots, one
 * of Q knots, one of PDG codes, and a row of x f for each x and, within that, each Q (Buckley et
 * al., arXiv:1412.7420). A run needs few Q knots, so the rows are first only counted and located.
 */
#include "pdf/grid_file.h"

#include <math.h>

#include "base/file.h"
#include "base/memory.h"
#include "base/number.h"

#define LARGEST_VALUE 1e100 /* keeps products of two values finite */

typedef struct {
    const char *path, *start, *end;
    const char *line, *next; /* the current line, and the one after it */
    failure *why;
} reader;

/* ---- Lines and numbers ---- */

/* Records a failure with the line that holds `position`. */
__attribute__((format(printf, 3, 4))) static void blame(const reader *r, const char *position,
                                                        const char *format, ...) {
    char cause[256];
    va_list arguments;
    va_start(arguments, format);
    text_vformat(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (position == r->end && position > r->start)
        position--; /* to the last line, not past it */
    record_failure(r->why, HF_ERROR_FILE, "%s:%d: %s", r->path, line_number(r->start, position),
                   cause);
}
#define FAIL_AT(...) (blame(__VA_ARGS__), false)

static const char *skip_blanks(const char *p) {
    while (*p == ' ' || *p == '\t' || *p == '\r')
        p++;
    return p;
}

/* Moves to the next line that is neither empty nor a comment; false at the end of the file. */
static bool advance(reader *r) {
    while (r->next < r->end) {
        r->line = skip_blanks(r->next);
        const char *newline = memchr(r->line, '\n', (size_t)(r->end - r->line));
        r->next = newline ? newline + 1 : r->end;
        if (r->line < r->end && *r->line != '\n' && *r->line != '#')
            return true;
    }
    r->line = r->end;
    return false;
}

static bool at_separator(const reader *r) {
    return r->line[0] == '-' && r->line[1] == '-' && r->line[2] == '-';
}

static void blame_word(const reader *r, const char *word) {
    enum { MOST_SHOWN = 24 };
    size_t length = strcspn(word, " \t\r\n");
    blame(r, word, "'%.*s' is not a number that a grid can hold",
          length < MOST_SHOWN ? (int)length : MOST_SHOWN, word);
}

/* Reads the numbers of a line, at most `most` of them; *count is most + 1 if there are more. */
static bool read_numbers(const reader *r, const char *p, double *values, int most, int *count) {
    int found = 0;
    for (p = skip_blanks(p); p < r->end && *p != '\n' && *p != '#'; p = skip_blanks(p)) {
        if (found == most) {
            *count = most + 1;
            return true;
        }
        const char *end = number_scan_fortran(p, r->end, &values[found]);
        bool is_whole_word = end && (is_space(*end) || end == r->end);
        if (!is_whole_word || fabs(values[found]) > LARGEST_VALUE) {
            blame_word(r, p);
            return false;
        }
        found++;
        p = end;
    }
    *count = found;
    return true;
}

static bool read_row(const reader *r, const char *line, int columns, double values[MOST_COLUMNS]) {
    int count;
    if (!read_numbers(r, line, values, columns, &count))
        return false;
    if (count > columns)
        return FAIL_AT(r, line, "the row has more than its %d values", columns);
    if (count < columns)
        return FAIL_AT(r, line, "the row has %d of its %d values; is the file truncated?", count,
                       columns);
    return true;
}

/* ---- A subgrid ---- */

/* Reads a line of knots and turns them into power * ln(knot). */
static bool read_knots(reader *r, const char *name, double power, double *knots, int *count) {
    if (!read_numbers(r, r->line, knots, MOST_KNOTS, count))
        return false;
    if (*count > MOST_KNOTS)
        return FAIL_AT(r, r->line, "more than the limit of %d %s knots", MOST_KNOTS, name);
    if (*count < 2)
        return FAIL_AT(r, r->line, "a subgrid needs at least two %s knots", name);
    for (int i = 0; i < *count; i++) {
        knots[i] = power * log(knots[i]);
        if (!isfinite(knots[i]) || (i > 0 && knots[i] <= knots[i - 1]))
            return FAIL_AT(r, r->line, "%s knot %d: the knots must be positive and rise", name,
                           i + 1);
    }
    if (!advance(r))
        return FAIL_AT(r, r->end, "the file ends after the %s knots; is it truncated?", name);
    return true;
}

static bool read_columns(const reader *r, pdf_subgrid *subgrid, unsigned *present) {
    double codes[MOST_COLUMNS];
    if (!read_numbers(r, r->line, codes, MOST_COLUMNS, &subgrid->columns))
        return false;
    if (subgrid->columns > MOST_COLUMNS)
        return FAIL_AT(r, r->line, "more than the limit of %d flavours", MOST_COLUMNS);
    unsigned seen = 0;
    for (int column = 0; column < subgrid->columns; column++) {
        double code = codes[column];
        if (code != floor(code))
            return FAIL_AT(r, r->line, "expected the flavours' PDG codes, not %g", code);
        int slot = fabs(code) <= PDG_PHOTON ? parton_slot((int)code) : NO_SLOT;
        subgrid->slot[column] = slot;
        if (slot == NO_SLOT)
            continue;
        if (seen >> slot & 1)
            return FAIL_AT(r, r->line, "flavour %g comes twice", code);
        seen |= 1U << slot;
    }
    *present |= seen;
    return true;
}

/* The table is checked at vector speed, and row by row only to find a fault or to pass comments. */
static bool index_rows(reader *r, pdf_subgrid *subgrid, const kernels *k) {
    size_t rows = (size_t)subgrid->x->count * (size_t)subgrid->q_count, found = 0;
    size_t most_in_file = (size_t)(r->end - r->line) / 2 + 1; /* a row takes two bytes or more */
    subgrid->row_offset =
        allocate(rows < most_in_file ? rows : most_in_file, sizeof(uint32_t), r->why);
    if (!subgrid->row_offset)
        return false;
    const char *first = r->next;
    while (advance(r) && !at_separator(r) && found < rows)
        subgrid->row_offset[found++] = (uint32_t)(r->line - r->start);
    long numbers = k->count_numbers(first, (size_t)(r->line - first));
    if (numbers != (long)found * subgrid->columns) {
        double values[MOST_COLUMNS];
        for (size_t row = 0; row < found; row++)
            if (!read_row(r, r->start + subgrid->row_offset[row], subgrid->columns, values))
                return false;
    }
    if (found < rows)
        return FAIL_AT(r, r->line,
                       "the subgrid ends after %zu of its %zu rows; is the file truncated?", found,
                       rows);
    if (r->line < r->end && !at_separator(r))
        return FAIL_AT(r, r->line, "expected '---' after the subgrid's %zu rows", rows);
    if (r->line == r->end && r->end[-1] != '\n')
        return FAIL_AT(r, r->end, "the file ends in its last row; is it truncated?");
    return true;
}

/* A new subgrid at the end of the member's, or NULL. */
static pdf_subgrid *add_subgrid(const reader *r, pdf_member *member) {
    if (member->subgrid_count == MOST_SUBGRIDS) {
        blame(r, r->line, "more than the limit of %d subgrids", MOST_SUBGRIDS);
        return NULL;
    }
    size_t count = (size_t)member->subgrid_count;
    pdf_subgrid *subgrids = realloc(member->subgrids, (count + 1) * sizeof *subgrids);
    if (!subgrids) {
        (void)FAIL_MEMORY(r->why);
        return NULL;
    }
    subgrids[count] = (pdf_subgrid){0};
    member->subgrids = subgrids;
    member->subgrid_count++;
    return &subgrids[count];
}

/* `knots` is room for MOST_KNOTS. */
static bool index_subgrid(reader *r, pdf_member *member, const grid_file_context *set,
                          double *knots) {
    const double x_rounding = 1e-6, q2_rounding = 1e-3; /* relative */
    pdf_subgrid *subgrid = add_subgrid(r, member);
    if (!subgrid)
        return false;
    int count;
    const char *x_line = r->line;
    if (!read_knots(r, "x", 1, knots, &count))
        return false;
    if (knots[count - 1] > x_rounding)
        return FAIL_AT(r, x_line, "an x knot is above 1");
    subgrid->x = pdf_axis_share(set->axes, knots, count, r->why);
    if (!subgrid->x)
        return false;

    const char *q_line = r->line;
    if (!read_knots(r, "Q", 2, knots, &count))
        return false;
    if (member->subgrid_count > 1) {
        const pdf_subgrid *before = subgrid - 1;
        if (knots[0] < before->log_q2[before->q_count - 1] - q2_rounding)
            return FAIL_AT(r, q_line, "the Q knots overlap those of the subgrid before");
    }
    if (!pdf_subgrid_set_q_knots(subgrid, knots, count, r->why))
        return false;

    if (!read_columns(r, subgrid, &member->present))
        return false;
    return index_rows(r, subgrid, set->kernels);
}

/* ---- The whole file ---- */

static bool next_line_is_numbers(const reader *r) {
    reader ahead = *r;
    if (!advance(&ahead))
        return false;
    char stop = ahead.line[strspn(ahead.line, "0123456789.+-eEdD \t\r")];
    bool starts_well = is_digit(*ahead.line) || *ahead.line == '.';
    return starts_well && (stop == '\n' || stop == '#' || stop == '\0');
}

/* Fortran indents its separators, but an indented one may also be a part of a YAML text. */
static bool ends_header(const reader *r) {
    if (!at_separator(r))
        return false;
    return r->line == r->start || r->line[-1] == '\n' || next_line_is_numbers(r);
}

/* A separator at the very top opens the header, unless the grid follows at once. */
static bool read_header(reader *r, pdf_member *member, const metadata *info) {
    const char *start = r->next;
    if (!advance(r))
        return FAIL_AT(r, r->start, "the file is empty; download the set again");
    if (*r->line == '%') /* a YAML directive, which comes before that separator */
        advance(r);
    if (at_separator(r) && !next_line_is_numbers(r))
        advance(r);
    while (!ends_header(r) && r->line - start < LARGEST_INFO_FILE)
        if (!advance(r))
            break;
    if (r->line - start >= LARGEST_INFO_FILE)
        return FAIL_AT(r, start, "no '---' ends the header within the limit of 1 MB");
    if (!metadata_parse(&member->header, r->path, info, start, r->line, r->why))
        return false;
    const char *format = metadata_text(&member->header, "Format", "lhagrid1");
    if (strcmp(format, "lhagrid1") != 0)
        return FAIL_KEY(&member->header, "Format", r->why, "'%.40s' is not lhagrid1", format);
    return true;
}

/* A file that was cut between two subgrids looks whole, but stops far below the set's QMax. */
static bool check_reach(const reader *r, const pdf_member *member) {
    const double above_thresholds = 200; /* GeV */
    double declared = 0, reached = pdf_member_q_max(member);
    if (!metadata_number(&member->header, "QMax", &declared, r->why))
        return false;
    if (reached < above_thresholds && reached < declared / 10)
        return FAIL_AT(r, r->end,
                       "the grid ends at Q = %g GeV, but QMax is %g; is the file truncated?",
                       reached, declared);
    return true;
}

static reader reader_of(const pdf_member *member, const text *file, failure *why) {
    return (reader){.path = member->path,
                    .start = file->data,
                    .end = file->data + file->length,
                    .next = skip_bom(file->data),
                    .why = why};
}

bool grid_file_index(pdf_member *member, const text *file, const grid_file_context *set,
                     failure *why) {
    reader r = reader_of(member, file, why);
    if (!read_header(&r, member, set->info))
        return false;
    double *knots = malloc(MOST_KNOTS * sizeof *knots);
    if (!knots)
        return FAIL_MEMORY(why);
    bool ok = true;
    while (ok && advance(&r))
        if (!at_separator(&r))
            ok = index_subgrid(&r, member, set, knots);
    free(knots);
    if (!ok)
        return false;
    if (member->subgrid_count == 0)
        return FAIL_AT(&r, r.end, "no grid follows the header; is the file truncated?");
    return check_reach(&r, member);
}

bool grid_file_read_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                         const text *file, double *rows, failure *why) {
    const reader r = reader_of(member, file, why);
    for (int x_knot = 0; x_knot < subgrid->x->count; x_knot++) {
        size_t offset = subgrid->row_offset[x_knot * subgrid->q_count + knot];
        const char *line = offset < file->length ? r.start + offset : r.end;
        double values[MOST_COLUMNS];
        if (!read_row(&r, line, subgrid->columns, values))
            return false;
        for (int column = 0; column < subgrid->columns; column++)
            if (subgrid->slot[column] != NO_SLOT)
                rows[x_knot * WIDE + subgrid->slot[column]] = values[column];
    }
    return true;
}
