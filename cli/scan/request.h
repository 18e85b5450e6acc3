/* What the arguments of a process ask for. */
#pragma once

#include "console.h"
#include "flags.h"
#include "format.h"
#include "scan/notices.h"
#include "scan/points.h"

#define MOST_POINTS 1e12

/* An option that changes from point to point, along an axis or with the rows of the points file. */
typedef struct {
    int option;
    int key;              /* of its resolved value, or -1 if that is no number */
    const axis *axis;     /* or NULL */
    int feed;             /* of the points file, if there is no axis */
    char name[NAME_SIZE]; /* as in JSON and Python */
} varied_option;

typedef struct {
    const char *process;
    hf_context *context;
    hf_calc *calc;      /* holds the options that do not vary */
    hf_calc *scratch;   /* for trying other options */
    const char **given; /* by option: its text on the command line, or NULL */
    axis *axes;         /* the last varies fastest */
    varied_option *varied;
    int axis_count, varied_count;

    points_file points;  /* its rows vary slowest */
    uint64_t per_row;    /* the points of the axes */
    uint64_t total;      /* of all shards */
    uint64_t first, end; /* this shard's part of them */

    const char *flags[COMMAND_FLAG_COUNT]; /* the texts of the command's own flags, or NULL */
    text map;                              /* of all --map flags */
    long threads, shard, shards;
    format format;
    notices notices;
} request;

/* `r` must be zero, and be freed after a failure too. */
bool request_parse(request *r, const library *l, const char *process, arguments *a, failure *why);
void request_free(request *r);

static inline bool request_has_points_file(const request *r) {
    return r->flags[FLAG_POINTS] != NULL;
}

static inline bool request_is_scan(const request *r) {
    return request_has_points_file(r) || r->axis_count > 0 || r->shards > 1;
}

bool request_varies(const request *r, int option);

/* Of what sigma_pb holds; NULL if the process gives no cross section. */
const char *request_symbol(const request *r);
