/* What a process is: a table of channels, and a list of features. A feature is one file's share of
 * a calculation: its options, the keys of its results, its warnings, and the steps that it takes.
 *
 * A calculation has three stages, and redoes only those that a change of the options made stale:
 *   set-up     depends on the choices among the options;
 *   point      turns masses and scales into quadratic forms in the couplings;
 *   couplings  evaluates the forms, and fills the result.
 * docs/architecture.md goes through an example. */
#pragma once

#include "base/error.h"
#include "process/cross_section.h"
#include "process/inputs.h"
#include "process/remarks.h"

typedef struct calculation calculation;
typedef struct process process;

/* A number of a result. */
typedef struct {
    const char *name; /* its path in JSON */
    const char *unit, *label, *heading;
} key_spec;

/* Every step may be NULL. Each is taken by all features in turn before the next one starts. One
 * that returns false has recorded the cause in c->why. */
typedef struct {
    const option_spec *options;
    int option_count;
    const key_spec *keys;
    int key_count;
    const remark_spec *warnings;
    int warning_count;
    int errors; /* the choices of --errors that it provides */

    /* ---- Set-up. It is redone when a number leaves or takes its default, so a step may leave out
     * what a coupling of 0 multiplies. No step chooses a formula by a number. ---- */

    /* Fills in the defaults that depend on other options, and checks how options combine. */
    bool (*resolve)(calculation *c, inputs *in);
    /* Declares couplings, terms, keys and variations, and says what the result holds. */
    bool (*plan)(calculation *c, const inputs *in);

    /* ---- Point ---- */

    /* Fills in and checks the inputs that depend on the numbers. */
    bool (*at_point)(calculation *c, inputs *in);
    /* Turns a copy of the inputs into those of a row of this feature's variations. */
    bool (*vary)(calculation *c, int row, inputs *in);
    bool varies_for_uncertainty;
    /* Adds its terms, for the central inputs and then for each variation of any feature. */
    bool (*terms)(calculation *c, const inputs *in, cross_section *out);

    /* ---- Couplings ---- */

    /* Fills in c->couplings.value. */
    void (*couple)(calculation *c, const inputs *in);
    /* Puts its numbers into the result, and raises the warnings that depend on the couplings. */
    void (*report)(calculation *c, const inputs *in);
} feature;

#define WITH_OPTIONS(table) .options = (table), .option_count = COUNT_OF(table)
#define WITH_KEYS(table) .keys = (table), .key_count = COUNT_OF(table)
#define WITH_WARNINGS(table) .warnings = (table), .warning_count = COUNT_OF(table)

/* The term a^order ln^log_power(M^2/mu^2) of a channel's coefficient function. */
typedef struct {
    int channel, order, log_power;
} coefficient_term;

/* Where the options change what hf_coefficient gives. Each may be NULL. */
typedef struct {
    int (*highest_order)(const inputs *in); /* a limit besides that of the channels */
    bool (*regular)(const process *p, const inputs *in, coefficient_term t, double u, double *value,
                    failure *why);
    double (*added_delta)(const inputs *in, coefficient_term t);
} coefficient_variants;

struct process {
    const char *name, *title, *help;
    const char *symbol;               /* of what sigma_pb holds */
    const partonic_process *partonic; /* NULL if it gives no cross section */
    /* For options that need other channels than those, or reach a higher order; may be NULL. The
     * order may be NOT_SET. */
    const partonic_process *(*partonic_for)(const inputs *in);
    /* The least mass Q of what the partons make, if that is not --mass; may be NULL. */
    double (*least_q)(const inputs *in);
    parity parity;
    double mur_over_mass, muf_over_mass; /* the default scales, over Q */
    const feature *const *features;      /* its own, until NULL */
    size_t inputs_size;                  /* of its struct that starts with `inputs` */
    size_t state_size;                   /* of what its features keep in c->state */
    size_t work_space_size;              /* of its end, which `couple` and `report` do not read */
    void (*free_state)(void *state);     /* frees what the work space points to; may be NULL */
    coefficient_variants coefficients;
};

static inline const partonic_process *partonic_of(const process *p, const inputs *in) {
    return p->partonic_for ? p->partonic_for(in) : p->partonic;
}
