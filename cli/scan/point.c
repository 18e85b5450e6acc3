/* Setting and computing the points of a scan. */
#include "scan/point.h"

enum { SAMPLE_TRIES = 100 };

uint64_t point_axis_index(const scan_point *p, const axis *a) {
    const request *r = p->request;
    uint64_t index = p->index;
    for (const axis *faster = &r->axes[r->axis_count - 1]; faster > a; faster--)
        index /= faster->count;
    return index % a->count;
}

static const char *fed_value(const scan_point *p, const varied_option *v) {
    const char *value = p->row.values;
    for (int feed = 0; value && feed < v->feed; feed++)
        value = next_cell(value);
    return value;
}

const char *point_value(const scan_point *p, const varied_option *v,
                        char number[POINT_VALUE_SIZE]) {
    if (!v->axis)
        return fed_value(p, v);
    uint64_t index = point_axis_index(p, v->axis);
    const axis_item *item = axis_item_at(v->axis, index);
    if (item->word)
        return item->word;
    int length = number_print(number, axis_number(item, index));
    if (item->multiple)
        number[length++] = item->multiple;
    number[length] = '\0';
    return number;
}

hf_status point_set_option(const scan_point *p, const varied_option *v) {
    if (v->axis)
        return axis_set(v->axis, point_axis_index(p, v->axis), p->calc);
    return hf_set_by_id(p->calc, v->option, fed_value(p, v));
}

/* Naming a PDF set again would make the library look for it again. */
static bool keeps_word(const scan_point *p, const scan_point *previous, const varied_option *v) {
    char unused[POINT_VALUE_SIZE];
    if (v->key >= 0 || !previous || !previous->options_set)
        return false;
    return strcmp(point_value(p, v, unused), point_value(previous, v, unused)) == 0;
}

hf_status point_compute(scan_point *p, const scan_point *previous) {
    const request *r = p->request;
    p->options_set = false;
    if (p->row.fault && *p->row.fault) {
        p->error = p->row.fault;
        return HF_ERROR_INPUT;
    }
    hf_status status = HF_OK;
    for (int i = 0; i < r->varied_count && status == HF_OK; i++)
        if (!keeps_word(p, previous, &r->varied[i]))
            status = point_set_option(p, &r->varied[i]);
    if (status == HF_OK) {
        p->options_set = true;
        status = hf_compute(p->calc);
    }
    p->error = status == HF_OK ? NULL : hf_message(p->calc);
    return status;
}

bool reach_row(row_reader *reader, uint64_t index, failure *why) {
    for (; reader->rows_read <= index / reader->request->per_row; reader->rows_read++) {
        text_clear(&reader->row);
        if (!points_next(&reader->request->points, &reader->row, why))
            return false;
    }
    return true;
}

static bool try_points(row_reader *reader, failure *why) {
    request *r = reader->request;
    uint64_t tries = r->total < SAMPLE_TRIES ? r->total : SAMPLE_TRIES;
    for (uint64_t try = 0; try < tries; try++) {
        scan_point p = {.request = r, .calc = r->calc};
        if (try > 0)
            p.index = try * (r->total - 1) / (tries - 1);
        if (request_has_points_file(r)) {
            if (!reach_row(reader, p.index, why))
                return false;
            p.row = points_row_at(&r->points, reader->row.data);
        }
        hf_status status = point_compute(&p, NULL);
        if (status == HF_OK)
            return true;
        if (try == 0)
            record_failure(why, status, "%s", p.error);
    }
    return false;
}

bool compute_sample_point(request *r, failure *why) {
    if (request_has_points_file(r) && !points_rewind(&r->points, why))
        return false;
    row_reader reader = {.request = r};
    bool found = try_points(&reader, why);
    text_free(&reader.row);
    return found;
}
