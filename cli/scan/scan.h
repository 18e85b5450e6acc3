/* Runs the points of a request on threads, and writes their rows in order. */
#pragma once

#include "output.h"
#include "scan/point.h"

typedef void row_writer(const void *layout, const scan_point *p, text *out);

typedef struct {
    row_writer *write;
    const void *layout;
    bool quiet; /* no warnings on stderr */
} scan_plan;

/* Goes on after the points that `out` already has. Ctrl-C fails it with HF_STOPPED. */
bool scan_run(request *r, const scan_plan *plan, output *out, failure *why);
