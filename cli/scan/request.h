/* What the arguments of a process ask for. */
#pragma once

#include "console.h"
#include "flags.h"
#include "format.h"
#include "scan/points.h"

enum { MOST_OPTIONS = 128 };
#define MOST_POINTS 1e12

/* An option that changes from point to point. */
typedef struct {
    int option, key;  /* the key is that of its resolved value, or -1 if that is no number */
    int column;       /* of the points file, or -1 */
    const axis *axis; /* or NULL */
    char name[32];    /* as in Python */
} varied_option;

typedef struct {
    const char *process;
    hf_calc *calc;                   /* holds the options that do not vary */
    const char *given[MOST_OPTIONS]; /* each option's text on the command line */
    axis axes[MOST_OPTIONS];         /* the last varies fastest */
    varied_option varied[MOST_OPTIONS];
    int axis_count, varied_count;
    points_file points;           /* its rows vary slowest */
    uint64_t per_row, first, end; /* the points of the axes; this shard's part of all points */
    long threads, shard, shards;
    format format;
    const char *points_path, *output, *plot, *title, *columns;
    bool resume, help;
    uint64_t fingerprint;
} request;

/* `r` must be zero but for its process and calc, and be freed after a failure too. */
bool request_parse(request *r, int count, char **list, failure *why);
void request_free(request *r);

static inline bool request_is_scan(const request *r) {
    return r->points_path || r->axis_count > 0 || r->shards > 1;
}

bool request_varies(const request *r, const char *option);
