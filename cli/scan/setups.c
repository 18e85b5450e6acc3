/* Walking through the words of a scan's lists and rows, with the numbers left aside. */
#include "scan/setups.h"

#include "checkpoint.h"
#include "scan/point.h"

enum { REMEMBERED_ROWS = 1024 };

typedef struct {
    setup_visitor *visit;
    void *user;
    scan_point point;
} walk;

/* A coupling has its keys only where it is not 0, which may be at any later point. */
static void leave_zero(const scan_point *p, const varied_option *v) {
    bool leaves_zero = v->axis || p->request->points.feeds[v->feed].leaves_zero;
    char buffer[POINT_VALUE_SIZE];
    double value;
    if (leaves_zero && option_is_of_kind(v->option, "number") &&
        (!number_read(point_value(p, v, buffer), &value) || value == 0))
        hf_set_number_by_id(p->calc, v->option, 1);
}

/* A point with a word that is no choice has no set-up. A bad number does not matter here. */
static void visit_point(const walk *w) {
    const request *r = w->point.request;
    hf_copy_options(w->point.calc, r->calc);
    for (int i = 0; i < r->varied_count; i++) {
        const varied_option *v = &r->varied[i];
        if (point_set_option(&w->point, v) != HF_OK && !option_is_numeric(v->option))
            return;
        leave_zero(&w->point, v);
    }
    w->visit(w->point.calc, w->user);
}

/* The index of the next point of the row with other words; numeric axes stay at their start.
 * Gives 0 after the last. */
static uint64_t next_words(const request *r, uint64_t index) {
    uint64_t stride = 1;
    for (int i = r->axis_count - 1; i >= 0; i--) {
        const axis *a = &r->axes[i];
        uint64_t place = index / stride % a->count;
        if (!option_is_numeric(a->option) && place + 1 < a->count)
            return index + stride;
        index -= place * stride;
        stride *= a->count;
    }
    return 0;
}

static void visit_axes(walk *w) {
    w->point.index = 0;
    do {
        visit_point(w);
        w->point.index = next_words(w->point.request, w->point.index);
    } while (w->point.index != 0);
}

static uint64_t fingerprint_of_words(const points_file *p, const points_row *row) {
    uint64_t words = FIRST_FINGERPRINT;
    const char *value = row->values;
    for (int i = 0; i < p->feed_count; i++, value = next_cell(value))
        if (!p->feeds[i].numeric)
            words = add_to_fingerprint(words, value);
    return words;
}

static bool has_words(const points_file *p) {
    for (int i = 0; i < p->feed_count; i++)
        if (!p->feeds[i].numeric)
            return true;
    return false;
}

static bool visit_rows(walk *w, points_file *p, failure *why) {
    uint64_t remembered[REMEMBERED_ROWS] = {0};
    uint64_t rows = has_words(p) ? p->rows : 1;
    text row = {0};
    bool ok = points_rewind(p, why);
    for (uint64_t i = 0; ok && i < rows; i++) {
        text_clear(&row);
        ok = points_next(p, &row, why);
        if (!ok)
            break;
        w->point.row = points_row_at(p, row.data);
        uint64_t words = fingerprint_of_words(p, &w->point.row);
        if (remembered[words % REMEMBERED_ROWS] != words)
            visit_axes(w);
        remembered[words % REMEMBERED_ROWS] = words;
    }
    text_free(&row);
    return ok;
}

bool visit_setups(request *r, setup_visitor *visit, void *user, failure *why) {
    walk w = {.visit = visit, .user = user, .point = {.request = r, .calc = r->scratch}};
    if (request_has_points_file(r))
        return visit_rows(&w, &r->points, why);
    visit_axes(&w);
    return true;
}
