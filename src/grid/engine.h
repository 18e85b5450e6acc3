/* What threads share of the convolution: the kernels, and tables made when first needed. */
#pragma once

#include "grid/channels.h"
#include "grid/projection.h"

/* Level l has the spacing h = 2^-l. The build makes the weights for these levels and rows, which
 * serve M/sqrt(s) from about 1e-5 to 0.7. */
enum { FIRST_PREBUILT = 2, LAST_PREBUILT = 6, PREBUILT_ROWS = 128 };

static inline double level_step(int level) {
    double power = (double)(1ULL << abs(level));
    return level >= 0 ? 1 / power : power;
}

typedef struct coefficients coefficients;

/* Fills a zeroed table as weights_of_process does. */
typedef bool table_filler(const coefficients *c, double step, int rows, double *table,
                          failure *why);

/* A process's coefficient functions, or a variant of them. */
struct coefficients {
    const partonic_process *process;
    const double *prebuilt; /* a table of PREBUILT_ROWS for each level, or NULL */
    table_filler *fill;     /* NULL for weights_of_process */
    int variant[2];         /* for fill's own use */
};

typedef struct {
    const kernels *kernels;
    isa isa;
    shared_cache weights, projectors, large_n_limits;
} engine;

void engine_init(engine *e, isa which);
void engine_free(engine *e);

/* A table of weights with at least `rows` rows; *count gets how many it has. */
const double *engine_weights(engine *e, const coefficients *c, int level, int rows, int *count,
                             failure *why);
const projector *engine_projector(engine *e, const pdf_axis *x, int level, int rows, failure *why);
