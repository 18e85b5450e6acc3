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

__attribute__((format(printf, 3, 4))) static void blame(const reader *r, const char *position,
                                                        const char *format, ...) {
    char cause[256];
    va_list arguments;
    va_start(arguments, format);
    text_vformat(cause, sizeof cause, format, arguments);
    va_end(arguments);
    position -= position == r->end && position > r->start;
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

/* Reads the numbers of a line, at most `most` of them; *count is most + 1 if there are more. */
static bool read_numbers(const reader *r, const char *p, double *values, int most, int *count) {
    for (*count = 0; p = skip_blanks(p), p < r->end && *p != '\n' && *p != '#'; ++*count) {
        if (*count == most) {
            ++*count;
            break;
        }
        const char *end = number_scan_fortran(p, r->end, &values[*count]);
        if (!end || !(is_space(*end) || end == r->end) || fabs(values[*count]) > LARGEST_VALUE) {
            size_t length = strcspn(p, " \t\r\n");
            return FAIL_AT(r, p, "'%.*s' is not a number that a grid can hold",
                           length < 24 ? (int)length : 24, p);
        }
        p = end;
    }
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
    return advance(r) ||
           FAIL_AT(r, r->end, "the file ends after the %s knots; is it truncated?", name);
}

static bool read_columns(const reader *r, pdf_subgrid *subgrid, unsigned *present) {
    double codes[MOST_COLUMNS];
    if (!read_numbers(r, r->line, codes, MOST_COLUMNS, &subgrid->columns))
        return false;
    if (subgrid->columns > MOST_COLUMNS)
        return FAIL_AT(r, r->line, "more than the limit of %d flavours", MOST_COLUMNS);
    unsigned seen = 0;
    for (int c = 0; c < subgrid->columns; c++) {
        double code = codes[c] == 21 ? 0 : codes[c];
        if (code != floor(code))
            return FAIL_AT(r, r->line, "expected the flavours' PDG codes, not %g", code);
        int slot = fabs(code) <= 6 ? GLUON_SLOT + (int)code : code == 22 ? PHOTON_SLOT : -1;
        if (slot >= 0 && (seen >> slot & 1))
            return FAIL_AT(r, r->line, "flavour %g comes twice", codes[c]);
        seen |= slot >= 0 ? 1U << slot : 0;
        subgrid->slot[c] = slot;
    }
    *present |= seen;
    return true;
}

/* The table is checked at vector speed, and row by row only to find a fault or to pass comments. */
static bool index_rows(reader *r, pdf_subgrid *subgrid, const kernels *k) {
    size_t rows = (size_t)subgrid->x->count * (size_t)subgrid->q_count, found = 0;
    size_t room = (size_t)(r->end - r->line) / 2 + 1;
    subgrid->row_offset = allocate(rows < room ? rows : room, sizeof(uint32_t), r->why);
    if (!subgrid->row_offset)
        return false;
    const char *first = r->next;
    while (advance(r) && !at_separator(r) && found < rows)
        subgrid->row_offset[found++] = (uint32_t)(r->line - r->start);
    if (k->count_numbers(first, (size_t)(r->line - first)) != (long)found * subgrid->columns) {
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

static bool index_subgrid(reader *r, pdf_member *member, double *knots) {
    pdf_subgrid *subgrid = &member->subgrids[member->subgrid_count++];
    const char *x_line = r->line;
    int count;
    if (!read_knots(r, "x", 1, knots, &count))
        return false;
    if (knots[count - 1] > 1e-6)
        return FAIL_AT(r, x_line, "an x knot is above 1");
    const char *q_line = r->line;
    subgrid->x = pdf_set_axis(member->set, knots, count, r->why);
    if (!subgrid->x || !read_knots(r, "Q", 2, knots, &count))
        return false;
    if (member->subgrid_count > 1 && knots[0] < subgrid[-1].log_q2[subgrid[-1].q_count - 1] - 1e-3)
        return FAIL_AT(r, q_line, "the Q knots overlap those of the subgrid before");
    subgrid->log_q2 = allocate((size_t)count, sizeof(double), r->why);
    subgrid->by_knot = allocate((size_t)count, sizeof *subgrid->by_knot, r->why);
    if (!subgrid->log_q2 || !subgrid->by_knot)
        return false;
    subgrid->q_count = count;
    memcpy(subgrid->log_q2, knots, (size_t)count * sizeof *knots);
    return read_columns(r, subgrid, &member->present) &&
           index_rows(r, subgrid, member->set->kernels);
}

static bool read_header(reader *r, pdf_member *member) {
    const char *start = r->next;
    if (!advance(r))
        return FAIL_AT(r, r->start, "the file is empty; download the set again");
    if (at_separator(r) && advance(r) && (is_digit(*r->line) || *r->line == '.')) {
        r->next = r->line; /* an empty header */
        return metadata_parse(&member->header, r->path, &member->set->info, start, start, r->why);
    }
    while (!at_separator(r) && r->line - start < LARGEST_INFO_FILE && advance(r))
        continue;
    if (r->line - start >= LARGEST_INFO_FILE)
        return FAIL_AT(r, start, "no '---' ends the header within the limit of 1 MB");
    if (!metadata_parse(&member->header, r->path, &member->set->info, start, r->line, r->why))
        return false;
    const char *format = metadata_text(&member->header, "Format", "lhagrid1");
    if (strcmp(format, "lhagrid1") != 0)
        return FAIL_KEY(&member->header, "Format", r->why, "'%.40s' is not lhagrid1", format);
    return true;
}

/* A file that was cut between two subgrids looks whole, but stops far below the set's QMax. */
static bool check_reach(const reader *r, const pdf_member *member) {
    double declared = 0, reached = pdf_member_q_max(member);
    if (!metadata_number(&member->header, "QMax", &declared, r->why))
        return false;
    if (reached < 200 && reached < declared / 10)
        return FAIL_AT(r, r->end,
                       "the grid ends at Q = %g GeV, but QMax is %g; is the file truncated?",
                       reached, declared);
    return true;
}

bool grid_file_index(pdf_member *member, const text *file, failure *why) {
    reader r = {member->path, file->data,           file->data + file->length,
                NULL,         skip_bom(file->data), why};
    if (!read_header(&r, member))
        return false;
    double *knots = malloc(MOST_KNOTS * sizeof *knots);
    bool ok = knots || FAIL_MEMORY(why);
    while (ok && advance(&r)) {
        if (at_separator(&r))
            continue;
        if (member->subgrid_count == MOST_SUBGRIDS) {
            ok = FAIL_AT(&r, r.line, "more than the limit of %d subgrids", MOST_SUBGRIDS);
            break;
        }
        size_t count = (size_t)member->subgrid_count;
        pdf_subgrid *more = realloc(member->subgrids, (count + 1) * sizeof *more);
        if (more) {
            more[count] = (pdf_subgrid){0};
            member->subgrids = more;
        }
        ok = more ? index_subgrid(&r, member, knots) : FAIL_MEMORY(why);
    }
    free(knots);
    if (ok && member->subgrid_count == 0)
        return FAIL_AT(&r, r.end, "no grid follows the header; is the file truncated?");
    return ok && check_reach(&r, member);
}

bool grid_file_read_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                         const text *file, double *rows, failure *why) {
    const reader r = {member->path, file->data, file->data + file->length, NULL, NULL, why};
    for (int i = 0; i < subgrid->x->count; i++) {
        double values[MOST_COLUMNS];
        size_t offset = subgrid->row_offset[i * subgrid->q_count + knot];
        if (!read_row(&r, offset < file->length ? r.start + offset : r.end, subgrid->columns,
                      values))
            return false;
        for (int c = 0; c < subgrid->columns; c++)
            if (subgrid->slot[c] >= 0)
                rows[i * WIDE + subgrid->slot[c]] = values[c];
    }
    return true;
}
