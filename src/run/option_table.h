/* The one table of options. The C API, the command, its help and Python all read it. */
#pragma once

#include "process/process.h"

typedef enum {
    OPT_PROCESS,
    OPT_MASS,
    OPT_SQRTS,
    OPT_COLLIDER,
    OPT_ORDER,
    OPT_MUR,
    OPT_MUF,
    OPT_PRESET,
    OPT_PRECISION,
    OPT_PDF,
    OPT_PDF_LO,
    OPT_PDF_NLO,
    OPT_PDF_ALPHAS_DOWN,
    OPT_PDF_ALPHAS_UP,
    OPT_MEMBER,
    OPT_ERRORS,
    OPT_SCALE_POINTS,
    OPT_SCALE_FACTOR,
    OPT_ALPHAS_SHIFT,
    OPT_VARIATIONS,
    OPT_MASSES,
    OPT_MT,
    OPT_MB,
    OPT_MC,
    OPT_MT_SCHEME,
    OPT_MB_SCHEME,
    OPT_MC_SCHEME,
    OPT_MT_SCALE,
    OPT_MB_SCALE,
    OPT_MC_SCALE,
    OPT_YB_MASS,
    OPT_YB_LOG,
    OPT_KT,
    OPT_KB,
    OPT_KC,
    OPT_CG,
    OPT_KT_ODD,
    OPT_KB_ODD,
    OPT_KC_ODD,
    OPT_CG_ODD,
    OPT_KV,
    OPT_CP_ANGLE,
    OPT_CG_NLO,
    OPT_CG_NNLO,
    OPT_CG_N3LO,
    OPT_CG_RUNNING,
    OPT_THDM,
    OPT_TANB,
    OPT_COSBA,
    OPT_STATE,
    OPT_EW,
    OPT_ALPHA_EM,
    OPT_VEV,
    OPT_SCALE,
    OPT_ALPHAS,
    OPT_ALPHAS_MZ,
    OPT_MZ,
    OPT_ALPHAS_LOOPS,
    OPT_MASS_LOOPS,
    OPT_MASS_RUNNING,
    OPT_MASS_FLAVOURS,
    OPT_POLE_LOOPS,
    OPT_SOFT_ORDER,
    OPT_SOFT_SERIES,
    OPT_SOFT_VIRTUAL,
    OPT_SPLIT,
    OPT_SPLIT_MASS,
    OPT_QUARK,
    OPT_PARTON,
    OPT_ANTIPARTON,
    OPT_DY_CORRECTION,
    OPT_ALPHAS_MUR,
    OPT_MT_MUR,
    OPT_MB_MUR,
    OPT_MC_MUR,
    OPTION_COUNT
} option_id;

/* The options that name a PDF set follow OPT_PDF in this order. */
enum { SET_MAIN, SET_LO, SET_NLO, SET_ALPHAS_DOWN, SET_ALPHAS_UP, SET_OPTIONS };

typedef enum {
    KIND_NUMBER,
    KIND_ENERGY,
    KIND_SCALE, /* an energy or a multiple of the mass */
    KIND_INTEGER,
    KIND_CHOICE,  /* the value is the choice's place in the list */
    KIND_CHOICES, /* the value has a bit for each choice */
    KIND_FLAG,
    KIND_TEXT,
    KIND_DERIVED /* an output among the inputs; a value that is given must agree with it */
} option_kind;

/* How much of a calculation a change of the option makes stale. */
typedef enum { STAGE_NONE, STAGE_COUPLINGS, STAGE_POINT, STAGE_SETUP } stage;

enum { ERRORS_SCALE = 1, ERRORS_PDF = 2, ERRORS_ALPHAS = 4, ERRORS_ALL = 8, ERRORS_DSSW = 16 };
enum { EW_NONE, EW_SM, EW_LIGHT };

typedef struct {
    const char *name;
    option_kind kind;
    stage stage;
    unsigned processes; /* a bit for each that it applies to */
    bool harmless;      /* in another process it earns a warning, not a refusal */
    double initial;     /* NaN if there is none, or it depends on other options */
    const char *initial_text;
    double least, most;
    const char *choices;
    const char *group, *help;
} option_spec;

extern const option_spec OPTIONS[OPTION_COUNT];

typedef struct {
    option_id option;
    const char *text;
} preset_entry;

/* By the value of OPT_PRESET; each ends with a NULL text. */
extern const preset_entry *const PRESETS[];

/* Other spellings of a choice; the list ends with a NULL alias. */
typedef struct {
    option_id option;
    const char *alias, *choice;
} choice_alias;

extern const choice_alias CHOICE_ALIASES[];
