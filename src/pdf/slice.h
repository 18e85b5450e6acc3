/* A member at one scale, with the values that LHAPDF gives inside and outside the grid. */
#pragma once

#include "pdf/set.h"

/* The rows of four Q knots, and the weights that interpolate between them. */
typedef struct {
    const double *rows[4];
    double weight[4];
} pdf_blend;

typedef struct {
    const pdf_member *member;
    const pdf_axis *x;
    enum { Q_INSIDE, Q_ABOVE, Q_BELOW } where;
    bool bilinear;
    pdf_blend blend[2]; /* at Q; outside the grid, at its edge and just within */
    double beyond;      /* above: the distance in edge intervals; below: Q^2 over its minimum */
} pdf_slice;

bool pdf_slice_make(pdf_slice *slice, const pdf_member *member, double q, failure *why);

/* Whether the slice is the cubic interpolation in x of blend[0], ForcePositive aside. */
static inline bool pdf_slice_is_cubic(const pdf_slice *slice) {
    return slice->where == Q_INSIDE && !slice->bilinear;
}

/* x f of every parton; zero above the last x knot. */
void pdf_slice_xf(const pdf_slice *slice, double log_x, double xf[WIDE]);

/* The same below the first x knot, for many points: prepare once, then evaluate. */
typedef struct {
    struct pdf_line {
        double start, slope;
        bool logarithmic;
    } line[2][PDF_SLOTS];
} pdf_small_x;

void pdf_small_x_prepare(const pdf_slice *slice, pdf_small_x *small);
void pdf_small_x_xf(const pdf_slice *slice, const pdf_small_x *small, double log_x,
                    double xf[WIDE]);
