/* PDFs on the grid y = ln(1/x) = k h. A node holds not the value there but the average
 *     f_k = int dy/h x f(y) phi(y/h - k),
 * where phi is the basis function of degree-7 interpolation. For a smooth function the two agree to
 * h^8. The average, though, lets neither the kinks of a grid PDF nor its onset at x = 1 alias into
 * a convolution. The first node is k = -STENCIL_BELOW. */
#pragma once

#include "base/memory.h"
#include "pdf/slice.h"

/* The banded matrix that takes values at the x knots to the nodes. One free() releases it. */
typedef struct projector projector;

/* `rows` is a multiple of PRODUCT_BLOCK. */
projector *projector_make(const pdf_axis *x, double step, int rows, failure *why);

/* Fills `rows` WIDE rows, at most those of the projector, in at least their first `slots`. Below
 * the first x knot the PDFs are continued, or else left out. The nodes of a cubic slice are exact.
 * For any other, `node_errors` gets as many rows, with the sizes of the nodes' errors. */
bool project(const projector *p, const kernels *k, const pdf_slice *slice, bool continued, int rows,
             int slots, scratch *space, double *nodes, double *node_errors, failure *why);

/* A weighted sum of slots. */
typedef struct {
    int count, slot[PDF_SLOTS];
    double weight[PDF_SLOTS];
} slot_sum;

/* What the nodes miss of a sum of partons: for each of the first `cells` cells, the size of the
 * difference between the PDF and the interpolated nodes. It takes what project() left. */
void projection_residual(const projector *p, const slot_sum *sum, scratch *space,
                         const double *nodes, int cells, double *residual);
