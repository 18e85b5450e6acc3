/* What the arguments of a process ask for. */
#pragma once

#include "console.h"
#include "scan/axis.h"
#include "scan/points.h"

enum { MOST_OPTIONS = 128 };
#define MOST_POINTS 1e12

typedef enum { FORMAT_TABLE, FORMAT_JSON, FORMAT_CSV } format;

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

/* The flags that belong to the command, not to the library: name, value and help. */
extern const char *const COMMAND_FLAGS[][3];

/* `r` must be zero but for its process and calc, and be freed after a failure too. */
bool request_parse(request *r, int count, char **list, failure *why);
void request_free(request *r);

static inline bool request_is_scan(const request *r) {
    return r->points_path || r->axis_count > 0 || r->shards > 1;
}

bool request_varies(const request *r, const char *option);

/* Reads one of the library's options into an axis; a single value is also left set in `calc`. */
bool read_option(arguments *a, hf_calc *calc, axis *values, failure *why);

bool read_format(const char *string, format *f, failure *why);
