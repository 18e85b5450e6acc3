/* One point of a scan: the values that its place gives the varied options. */
#pragma once

#include "base/number.h"
#include "scan/request.h"

typedef struct {
    const request *request;
    hf_calc *calc;
    uint64_t index;    /* among the points of all shards */
    points_row row;    /* of the points file, if there is one */
    const char *error; /* why it has no result, or NULL */
    bool options_set;  /* it failed, if at all, only in hf_compute */
} scan_point;

enum { POINT_VALUE_SIZE = NUMBER_TEXT_SIZE + 1 };

/* The place of a point along one axis. */
uint64_t point_axis_index(const scan_point *p, const axis *a);

/* What is asked of a varied option at the point, as text for hf_set. */
const char *point_value(const scan_point *p, const varied_option *v, char number[POINT_VALUE_SIZE]);

hf_status point_set_option(const scan_point *p, const varied_option *v);

/* Sets the varied options and computes; fills in `error` and `options_set`. `previous` is the
 * point that the calculation had last, or NULL. */
hf_status point_compute(scan_point *p, const scan_point *previous);

/* Reads the rows of a points file for points that never go back. Starts as zeros but for `request`,
 * with the file rewound. */
typedef struct {
    request *request;
    uint64_t rows_read;
    text row; /* the one read last */
} row_reader;

/* Reads on until reader->row is that of the point. */
bool reach_row(row_reader *reader, uint64_t index, failure *why);

/* Computes in r->calc the first point with a result, among a few spread over all shards. If none
 * has one, it fails with the first one's cause. */
bool compute_sample_point(request *r, failure *why);
