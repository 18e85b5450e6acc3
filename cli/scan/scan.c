#include "scan/scan.h"

#include <unistd.h>

#include "base/memory.h"
#include "base/number.h"
#include "clock.h"
#include "signals.h"

enum {
    LARGEST_BLOCK = 1024,
    BLOCK_BYTES = 1 << 18,
    MOST_REPORTS = 32,
    REPORTED_FAILURES = 5,
    SAMPLE_TRIES = 100
};
#define BLOCK_SECONDS 0.01

/* The kinds of warning that have come up. */
typedef struct {
    const char *code[MOST_REPORTS];
    int count;
} seen_codes;

static bool is_new(seen_codes *seen, const char *code) {
    for (int i = 0; i < seen->count; i++)
        if (seen->code[i] == code)
            return false;
    if (seen->count < MOST_REPORTS)
        seen->code[seen->count++] = code;
    return true;
}

/* A worker's run of points. */
typedef struct {
    _Alignas(128) uint64_t first;
    uint64_t count, size, failures;
    text rows, out;
    struct {
        const char *code; /* NULL for a failure */
        char text[512];
    } report[MOST_REPORTS + REPORTED_FAILURES];
    int report_count;
    const char *cells[MOST_POINT_COLUMNS];
} block;

typedef struct {
    request *request;
    const scan_plan *plan;
    output *out;
    block *blocks;
    uint64_t next, rows_read;
    text row; /* the one read last, which the next block may need too */
    seen_codes seen;
    uint64_t failures_reported;
    progress progress;
    failure reading, writing;
} scan;

static uint64_t axis_index(const request *r, const axis *a, uint64_t index) {
    for (const axis *later = r->axes + r->axis_count - 1; later > a; later--)
        index /= later->count;
    return index % a->count;
}

const char *point_value(const scan_point *p, const varied_option *v, char number[48]) {
    if (!v->axis)
        return p->cells[v->column];
    uint64_t index = axis_index(p->request, v->axis, p->index);
    const axis_item *s = axis_item_at(v->axis, index);
    if (s->word)
        return s->word;
    int length = number_print(number, axis_number(s, index));
    memcpy(number + length, s->multiple ? "M" : "", s->multiple ? 2 : 1);
    return number;
}

/* Points `cells` at those of a row; returns the next row. */
static const char *split_row(const request *r, const char *row, const char **cells) {
    for (int i = 0; row += strlen(row) + 1, i < r->points.column_count; i++)
        cells[i] = row;
    return row;
}

static hf_status compute(scan_point *p, const char *fault) {
    const request *r = p->request;
    hf_status status = *fault ? HF_ERROR_INPUT : HF_OK;
    for (const varied_option *v = r->varied; v < r->varied + r->varied_count && !status; v++)
        status = v->axis ? axis_set(v->axis, axis_index(r, v->axis, p->index), p->calc)
                         : hf_set_by_id(p->calc, v->option, p->cells[v->column]);
    p->options_set = status == HF_OK;
    status = status ? status : hf_compute(p->calc);
    p->error = *fault ? fault : status ? hf_message(p->calc) : NULL;
    return status;
}

/* Reads on until s->row is the row of a point. */
static bool reach_row(scan *s, uint64_t index) {
    for (; s->rows_read <= index / s->request->per_row; s->rows_read++) {
        text_clear(&s->row);
        if (!points_next(&s->request->points, &s->row, &s->reading))
            return false;
    }
    return true;
}

static int take(hf_calc *calc, int worker, void *user) {
    (void)calc;
    scan *s = user;
    const request *r = s->request;
    block *b = &s->blocks[worker];
    b->size = b->size ? b->size : 1;
    b->first = s->next;
    b->count = r->end - s->next < b->size ? r->end - s->next : b->size;
    text_clear(&b->rows);
    for (uint64_t i = b->first; r->points_path && i < b->first + b->count;
         i += r->per_row - i % r->per_row) {
        if (!reach_row(s, i))
            return 1;
        text_add_bytes(&b->rows, s->row.data, s->row.length);
        if (b->rows.length > BLOCK_BYTES)
            b->count = i + 1 - b->first;
    }
    s->next += b->count;
    return b->count == 0 || signal_caught() || (b->rows.failed && !FAIL_MEMORY(&s->reading));
}

static void note_reports(block *b, seen_codes *seen, const scan_point *p) {
    unsigned long long number = p->index + 1;
    if (p->error) {
        if (b->failures++ < REPORTED_FAILURES) {
            b->report[b->report_count].code = NULL;
            text_format(b->report[b->report_count++].text, sizeof b->report->text, "point %llu: %s",
                        number, p->error);
        }
        return;
    }
    const char *code;
    for (int i = 0; (code = hf_warning_code(p->calc, i)); i++)
        if (is_new(seen, code)) {
            b->report[b->report_count].code = code;
            text_format(b->report[b->report_count++].text, sizeof b->report->text,
                        "warning (%s), first at point %llu: %s", code, number,
                        hf_warning(p->calc, i));
        }
}

/* Blocks grow until they take about BLOCK_SECONDS, so that slow points are saved soon and quick
 * ones are not slowed by the locks. */
static int work(hf_calc *calc, int worker, void *user) {
    const scan *s = user;
    const request *r = s->request;
    block *b = &s->blocks[worker];
    double started = seconds_now();
    seen_codes seen = {.count = 0};
    const char *row = "", *next_row = b->rows.data;
    text_clear(&b->out);
    b->failures = 0;
    b->report_count = 0;
    for (uint64_t i = b->first; i < b->first + b->count; i++) {
        if (r->points_path && (i == b->first || i % r->per_row == 0))
            next_row = split_row(r, row = next_row, b->cells);
        scan_point p = {r, calc, i, b->cells, NULL};
        b->out.failed |= compute(&p, row) == HF_ERROR_MEMORY;
        note_reports(b, &seen, &p);
        s->plan->write(s->plan->layout, &p, &b->out);
        if (signal_caught())
            return 1;
    }
    double taken = seconds_now() - started;
    if (taken < BLOCK_SECONDS / 2 && b->size < LARGEST_BLOCK && b->out.length < BLOCK_BYTES / 2)
        b->size *= 2;
    else if (taken > 2 * BLOCK_SECONDS || b->out.length > 2 * BLOCK_BYTES)
        b->size /= 2;
    return 0;
}

static int emit(hf_calc *calc, int worker, void *user) {
    (void)calc;
    scan *s = user;
    const block *b = &s->blocks[worker];
    if (s->out->direct && s->progress.visible && isatty(s->out->file))
        progress_end(&s->progress);
    if (!output_write(s->out, &b->out, b->count, b->failures, &s->writing))
        return 1;
    for (int i = 0; i < b->report_count && !s->plan->quiet; i++)
        if (b->report[i].code ? is_new(&s->seen, b->report[i].code)
                              : s->failures_reported++ < REPORTED_FAILURES)
            complain(0, "%s", b->report[i].text);
    progress_update(&s->progress, (double)s->out->state.points,
                    (double)(s->request->end - s->request->first), "points");
    return 0;
}

bool scan_run(request *r, const scan_plan *plan, output *out, failure *why) {
    scan s = {.request = r, .plan = plan, .out = out, .next = r->first + out->state.points};
    if (r->points_path && !points_rewind(&r->points, why))
        return false;
    size_t threads =
        r->end - s.next < (uint64_t)r->threads ? (size_t)(r->end - s.next) + 1 : (size_t)r->threads;
    s.blocks = aligned_alloc(_Alignof(block), threads * sizeof(block));
    if (!s.blocks)
        return FAIL_MEMORY(why);
    memset(s.blocks, 0, threads * sizeof(block));
    signals_catch(!out->direct);
    hf_status status = hf_scan(r->calc, (int)threads, take, work, emit, &s);
    signals_catch(false);
    progress_end(&s.progress);
    for (size_t i = 0; i < threads; i++) {
        text_free(&s.blocks[i].rows);
        text_free(&s.blocks[i].out);
    }
    free(s.blocks);
    text_free(&s.row);
    if (s.reading.status || s.writing.status) {
        *why = s.writing.status ? s.writing : s.reading;
        return false;
    }
    return not_interrupted(why) && succeeded(status, r->calc, why);
}

bool scan_sample(request *r, failure *why) {
    scan s = {.request = r};
    const char *cells[MOST_POINT_COLUMNS];
    uint64_t total = r->per_row * (r->points_path ? r->points.rows : 1);
    bool found = false, readable = !r->points_path || points_rewind(&r->points, why);
    for (uint64_t try = 0; readable && !found && try < SAMPLE_TRIES && try < total; try++) {
        scan_point p = {
            r,
            r->calc,
            total <= SAMPLE_TRIES ? try : try * (total - 1) / (SAMPLE_TRIES - 1),
            cells,
            NULL
        };
        readable = !r->points_path || reach_row(&s, p.index) ||
                   FAIL(why, s.reading.status, "%s", s.reading.text);
        if (!readable)
            break;
        if (r->points_path)
            split_row(r, s.row.data, cells);
        hf_status status = compute(&p, text_string(&s.row));
        found = status == HF_OK;
        if (!found && try == 0)
            record_failure(why, status, "%s", p.error);
    }
    text_free(&s.row);
    return found;
}
