/* A PDF set in LHAPDF6 format, and its members. Both are read when first used, and so are a
 * member's values at each Q knot. Threads may share them. */
#pragma once

#include <limits.h>
#include <stdint.h>

#include "base/shared_cache.h"
#include "base/text.h"
#include "math/kernels.h"
#include "pdf/alphas.h"
#include "pdf/metadata.h"
#include "pdf/partons.h"

enum { MOST_KNOTS = 10000, MOST_COLUMNS = 64, MOST_SUBGRIDS = 100, MOST_MEMBERS = 10000 };
enum { LARGEST_GRID_FILE = 64 << 20, LARGEST_INFO_FILE = 1 << 20 };

/* The built-in set that serves when none is named. */
#define BUILTIN_PDF "builtin"

/* The x knots. Members and subgrids with the same knots share them. */
typedef struct {
    int count;
    double log_x[];
} pdf_axis;

typedef struct {
    const pdf_axis *x;
    int q_count, columns;
    double *log_q2;
    int slot[MOST_COLUMNS];           /* -1 for a column that is not used */
    uint32_t *row_offset;             /* where each row starts in the file */
    _Atomic(const double *) *by_knot; /* for each Q knot, a WIDE row at each x knot */
} pdf_subgrid;

typedef struct pdf_set pdf_set;

typedef struct {
    pdf_set *set;
    int index;
    char *path;
    uint64_t stamp;
    metadata header;
    pdf_alphas alphas;
    int subgrid_count;
    pdf_subgrid *subgrids;
    unsigned present;    /* a bit for each slot that has a column */
    double floor;        /* ForcePositive: values below this are raised to it */
    bool bilinear;       /* Interpolator is not logcubic */
    double threshold[7]; /* MCharm, MBottom and MTop by PDG code; 0 if not given */
} pdf_member;

struct pdf_set {
    char *name, *folder, *info_path;   /* a built-in set has no folder */
    const struct builtin_set *builtin; /* NULL for a set in a folder */
    metadata info;
    uint64_t info_stamp;
    int member_count; /* as declared */
    _Atomic(pdf_member *) *members;
    shared_cache axes;
    const kernels *kernels;
    pthread_mutex_t reading; /* guards what follows, and the loading of members and knots */
    text file;               /* the text of the member that was read last */
    const pdf_member *file_owner;
};

/* Opens the set in a folder, or BUILTIN_PDF for NULL. */
pdf_set *pdf_set_open(const char *folder, const kernels *k, failure *why);
pdf_set *pdf_set_open_builtin(const struct builtin_set *builtin, const kernels *k, failure *why);
void pdf_set_free(pdf_set *set);

const pdf_member *pdf_set_member(pdf_set *set, int index, failure *why);

void pdf_set_member_path(const pdf_set *set, int index, char path[PATH_MAX]);

/* How many members, counted from 0, have a file. */
int pdf_set_members_present(const pdf_set *set);

/* The rows of one Q knot. */
const double *pdf_member_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                              failure *why);

/* Reads every knot. */
bool pdf_member_verify(const pdf_member *member, failure *why);

/* The limits of the knots, which may differ from those in the .info file. */
double pdf_member_q_min(const pdf_member *member);
double pdf_member_q_max(const pdf_member *member);

/* The shared axis with these knots. */
const pdf_axis *pdf_set_axis(pdf_set *set, const double *log_x, int count, failure *why);
