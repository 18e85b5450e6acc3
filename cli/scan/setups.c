/* Walking through the words of a scan's lists and rows, with the numbers left aside. */
#include "scan/setups.h"

#include "scan/point.h"

typedef struct {
    setup_visitor *visit;
    void *user;
    scan_point point;
} walk;

/* A coupling has its keys only where it is not 0, which may be at any later point. */
static void leave_zero(const scan_point *p, const varied_option *v) {
    bool leaves_zero = v->axis || p->request->points.feeds[v->feed].leaves_zero;
    if (leaves_zero && option_is_of_kind(v->option, "number") &&
        hf_option_value(p->calc, v->option) == 0)
        hf_set_number_by_id(p->calc, v->option, 1);
}

/* The numbers stay those of the sample point. A word that is no choice makes no set-up. */
static void visit_point(const walk *w) {
    const request *r = w->point.request;
    hf_copy_options(w->point.calc, r->calc);
    for (int i = 0; i < r->varied_count; i++) {
        const varied_option *v = &r->varied[i];
        if (v->key < 0 && point_set_option(&w->point, v) != HF_OK)
            return;
    }
    for (int i = 0; i < r->varied_count; i++)
        leave_zero(&w->point, &r->varied[i]);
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

void visit_setups(const request *r, setup_visitor *visit, void *user) {
    walk w = {.visit = visit, .user = user, .point = {.request = r, .calc = r->scratch}};
    if (!request_has_points_file(r)) {
        visit_axes(&w);
        return;
    }
    const text *rows = &r->points.word_rows;
    for (const char *row = rows->data; row < rows->data + rows->length; row = w.point.row.end) {
        w.point.row = points_row_at(&r->points, row);
        visit_axes(&w);
    }
}
