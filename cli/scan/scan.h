/* Runs the points of a request on threads, and writes their rows in order. */
#pragma once

#include "output.h"
#include "scan/request.h"

/* A point whose options are set. */
typedef struct {
    const request *request;
    hf_calc *calc;
    uint64_t index;
    const char *const *cells; /* of the points file */
    const char *error;        /* why it has no result, or NULL */
    bool options_set;         /* it failed, if at all, only in hf_compute */
} scan_point;

/* What was asked of a varied option at a point: a word, or else a number. */
const char *point_value(const scan_point *p, const varied_option *v, char number[48]);

typedef void row_writer(const void *layout, const scan_point *p, text *out);

typedef struct {
    row_writer *write;
    const void *layout;
    bool quiet; /* no warnings on stderr */
} scan_plan;

/* Goes on after the points that `out` already has. Ctrl-C fails it with HF_STOPPED. */
bool scan_run(request *r, const scan_plan *plan, output *out, failure *why);

/* Computes the first point of the whole scan that has a result in r->calc, trying a few; false with
 * the first one's failure if none has. */
bool scan_sample(request *r, failure *why);
