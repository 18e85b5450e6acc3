/* The two handles. A calculation has three stages, and redoes only those that a change made stale:
 *   set-up     checks the options and opens the sets (setup.c);
 *   point      turns masses and scales into quadratic forms in the couplings (point.c);
 *   couplings  evaluates the forms and fills the result (result.c). */
#pragma once

#include <math.h>

#include "grid/convolution.h"
#include "pdf/library.h"
#include "pdf/uncertainty.h"
#include "process/gluon/emission.h"
#include "run/keys.h"
#include "run/options.h"
#include "run/warnings.h"

struct hf_context {
    pdf_library library;
    engine engine;
    failure kernel_fault; /* of HFUSE_KERNEL, reported by each calculation */
};

/* A CP-mixed state has two parts, which do not interfere in the total rate. */
enum { OWN_PART, ODD_PART, PARTS };

typedef enum { ALPHAS_BY_SETS, ALPHAS_BY_MEMBERS, ALPHAS_ALONE } alphas_source;

typedef struct {
    const process *process;
    process_id id;
    int order, parts, errors, parton, antiparton;
    bool pointlike, pointlike_terms; /* there is such a coupling; it has terms above LO */
    const pdf_member *member[SET_OPTIONS];
    char set_name[SET_OPTIONS][LONGEST_SET_NAME + 1];
    pdf_error_model error_model;
    alphas_source alphas_source;
    bool pdf_order_error;
    failure no_pdf_error;
    int channel_key[LANES];
    warnings warnings;
} setup;

/* A cross section as a function of the couplings. */
typedef struct {
    double value[PARTS][PAIRS];
    double complex loop[SOURCES]; /* the own part's amplitudes at LO, for the electroweak term */
} form;

/* What only the central result needs. */
typedef struct {
    double channel[PARTS][PAIRS][LANES], error[PARTS][PAIRS];
    amplitude_set amplitudes;
} form_detail;

enum { MOST_SCALE_POINTS = 9, DSSW_POINTS = 6, SPLIT_PARTS = 5 };

typedef struct {
    double mass, y, mur, muf;
    model model;
    scheme scheme; /* with the masses; each form sets the coupling and the loops */
    form central[ORDERS], soft_virtual;
    form_detail detail;
    int scale_count;
    double scale_mur[MOST_SCALE_POINTS], scale_muf[MOST_SCALE_POINTS];
    form scale[MOST_SCALE_POINTS][ORDERS], pdf_order, dssw[DSSW_POINTS];
    form alphas[3]; /* down, up, and the centre of a set that has both as members */
    form *members;
    int member_count;
    double split[PARTS][SPLIT_PARTS], split_mass;
    double running[KEY_COUNT - KEY_RUNNING_ALPHAS], mass_at_mur[QUARKS];
    double ew_sm;
    double complex ew_light;
    warnings warnings;
} point;

/* The latest few convolutions and real emissions. Orders, scales and members share them. */
enum { KEPT_CONVOLUTIONS = 6, KEPT_EMISSIONS = 20 };

typedef struct {
    struct {
        convolution_input input;
        convolution result;
    } convolution[KEPT_CONVOLUTIONS];
    emission *emission[KEPT_EMISSIONS];
    int next_convolution, next_emission;
    const pdf_member *coupling_member;
    double coupling_scale, coupling;
    workspace workspace;
    emission_rules *rules;
} memo;

typedef struct {
    bool valid;
    double value[KEY_COUNT + OPTION_COUNT]; /* the keys, then the resolved options; NaN if absent */
    double scale_values[MOST_SCALE_POINTS];
    scratch member_values;
    warnings warnings;
} result;

struct hf_calc {
    beams *beams;
    hf_context *context;
    options options;
    setup setup;
    point point;
    memo memo;
    result result;
    failure failure;
    text text, json; /* what the latest call returned */
};

static inline double option(const hf_calc *c, option_id id) {
    return c->options.value[id];
}

static inline double option_or(const hf_calc *c, option_id id, double otherwise) {
    return isnan(option(c, id)) ? otherwise : option(c, id);
}

static inline bool is_gluon_fusion(const hf_calc *c) {
    return c->setup.id == GGH || c->setup.id == GGA;
}

static inline bool is_annihilation(const hf_calc *c) {
    return c->setup.id == BBH || c->setup.id == BBA;
}

/* The member that an order uses. */
static inline const pdf_member *member_for(const hf_calc *c, int order) {
    return c->setup.member[order == LO ? SET_LO : order == NLO ? SET_NLO : SET_MAIN];
}

bool setup_make(hf_calc *c, failure *why);

/* The member that the options "pdf" and "member" name. */
const pdf_member *setup_main_member(hf_calc *c, failure *why);

bool point_make(hf_calc *c, failure *why);
bool result_make(hf_calc *c, failure *why);

static inline hf_status status_of(const hf_calc *c, bool ok) {
    return ok ? HF_OK : c->failure.status;
}

/* The calculation's text as a return value; NULL if memory ran out. */
static inline const char *returned_text(const hf_calc *c) {
    return c->text.failed ? NULL : text_string(&c->text);
}
