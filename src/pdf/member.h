/* One member of a PDF set: its grid, and the rules by which values are taken from it. */
#pragma once

#include <stdint.h>

#include "base/shared_cache.h"
#include "pdf/alphas.h"
#include "pdf/metadata.h"
#include "pdf/partons.h"

enum { MOST_KNOTS = 10000, MOST_COLUMNS = 64, MOST_SUBGRIDS = 100, MOST_MEMBERS = 10000 };
enum { LARGEST_GRID_FILE = 64 << 20, LARGEST_INFO_FILE = 1 << 20 };

/* The x knots. Members and subgrids with the same knots share them. */
typedef struct {
    int count;
    double log_x[];
} pdf_axis;

/* The grid over one range of Q, usually between two flavour thresholds. */
typedef struct {
    const pdf_axis *x;
    int q_count, columns;
    double *log_q2;
    int slot[MOST_COLUMNS];           /* of each column of the file, or NO_SLOT */
    uint32_t *row_offset;             /* where each row starts in the file */
    _Atomic(const double *) *by_knot; /* for each Q knot, a WIDE row at each x knot */
} pdf_subgrid;

/* What a member gives outside its grid. */
typedef enum {
    EXTRAPOLATE_CONTINUATION,
    EXTRAPOLATE_NEAREST, /* the value at the grid's edge */
    EXTRAPOLATE_ERROR    /* nothing: it fails */
} pdf_extrapolator;

typedef struct pdf_set pdf_set;

typedef struct {
    pdf_set *set;
    int index;
    char *path;     /* NULL in a built-in set */
    uint64_t stamp; /* of the file when it was indexed */
    metadata header;
    pdf_alphas alphas;
    int subgrid_count;
    pdf_subgrid *subgrids;
    bool borrows_rows; /* by_knot points into a table of the library, and is not freed */
    unsigned present;  /* a bit for each slot that has a column */
    double floor;      /* ForcePositive: values below this are raised to it */
    bool bilinear;     /* the interpolation is linear, not cubic */
    bool plain_axes;   /* it is in x and Q^2, not in their logarithms */
    pdf_extrapolator extrapolator;
    double threshold[PDG_TOP + 1]; /* MCharm, MBottom and MTop by PDG code; 0 if not given */
} pdf_member;

/* Once the grid is there, fills the fields that come from the header: the rules, the quark masses
 * and the coupling. */
bool pdf_member_read_settings(pdf_member *member, failure *why);

void pdf_member_free(pdf_member *member);

/* The coupling at the Z mass that the set states. */
double pdf_member_alphas_mz(const pdf_member *member);

/* The limits of the knots, which may differ from those in the .info file. */
double pdf_member_x_min(const pdf_member *member);
double pdf_member_x_max(const pdf_member *member);
double pdf_member_q_min(const pdf_member *member);
double pdf_member_q_max(const pdf_member *member);

/* The axis with these knots, which is added to `axes` if it is new. */
const pdf_axis *pdf_axis_share(shared_cache *axes, const double *log_x, int count, failure *why);

/* Gives a subgrid its Q knots, none of them with rows yet. */
bool pdf_subgrid_set_q_knots(pdf_subgrid *subgrid, const double *log_q2, int count, failure *why);
