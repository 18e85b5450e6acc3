/* How an option is declared: its name, the field of the inputs that it fills, and its values. The C
 * API, the command, its help and Python all read these declarations. */
#pragma once

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

/* Each kind fills a field of one type. */
typedef enum {
    KIND_NUMBER,  /* double; NaN if the option has no value */
    KIND_ENERGY,  /* double, in GeV */
    KIND_SCALE,   /* scale_input */
    KIND_INTEGER, /* int; NOT_SET if the option has no value */
    KIND_CHOICE,  /* an enum in the order of the choices, or NOT_SET */
    KIND_CHOICES, /* int, with a bit for each choice */
    KIND_FLAG,    /* bool */
    KIND_TEXT,    /* const char *; NULL if the option has no value */
    KIND_DERIVED  /* double: an output among the inputs */
} option_kind;

enum { NOT_SET = 1 << 30 };

/* Q is the mass of what the partons make. It is --mass, unless a process integrates over it. */
typedef enum { IN_GEV, TIMES_MASS, TIMES_Q } scale_unit;

typedef struct {
    double given; /* NaN if the option has no value */
    scale_unit unit;
    double gev; /* what the physics reads; at the least Q, for a scale that follows it */
} scale_input;

/* The first stage of a calculation that a change of the option makes stale; see process.h. */
typedef enum { STAGE_NONE, STAGE_COUPLINGS, STAGE_POINT, STAGE_SETUP } stage;

typedef struct {
    const char *name;
    size_t offset, size; /* of the field */
    option_kind kind;
    stage stage;
    double initial; /* NaN if there is no default, or it depends on other options */
    const char *initial_text;
    double least, most;
    const char *choices; /* "first|second" */
    const char *aliases; /* other spellings: "1st=first|2nd=second" */
    const char *prefix;  /* a word that may stand before a choice */
    const char *group, *help;
    const char *symbol;           /* for the axis of a plot */
    const char *symbol_of_result; /* what sigma_pb holds once this option has a value */
    bool harmless; /* a process without this option warns of it, and does not refuse it */
    bool is_angle; /* it may be written as a multiple of pi */
    bool is_collider_energy;
    bool first_choice_is_null; /* in JSON */
} option_spec;

#define FIELD(type, member) .offset = offsetof(type, member), .size = sizeof(((type *)0)->member)

/* What an option is: its kind, its stage, and its default and range or choices. */
#define RANGE(of_kind, of_stage, value, low, high)                                                 \
    .kind = (of_kind), .stage = (of_stage), .initial = (value), .least = (low), .most = (high)
#define NUMBER(value, low, high)                                                                   \
    RANGE(KIND_NUMBER, STAGE_POINT, value, low, high), .initial_text = #value
#define ENERGY(value, low, high)                                                                   \
    RANGE(KIND_ENERGY, STAGE_POINT, value, low, high), .initial_text = #value
#define MIXING(value, low, high)                                                                   \
    RANGE(KIND_NUMBER, STAGE_COUPLINGS, value, low, high), .initial_text = #value
#define COUPLING(value) MIXING(value, -1e6, 1e6)
#define UNSET(of_kind, text, low, high)                                                            \
    RANGE(of_kind, STAGE_POINT, NAN, low, high), .initial_text = (text)
#define WHOLE_NUMBER(value, text, low, high)                                                       \
    RANGE(KIND_INTEGER, STAGE_SETUP, value, low, high), .initial_text = (text)
#define CHOICE(list, value, text)                                                                  \
    .kind = KIND_CHOICE, .stage = STAGE_SETUP, .choices = (list), .initial = (value),              \
    .initial_text = (text)
#define FLAG                                                                                       \
    .kind = KIND_FLAG, .stage = STAGE_SETUP, .choices = "false|true", .initial_text = "false",     \
    .aliases = "0=false|no=false|off=false|1=true|yes=true|on=true"
#define TEXT(text) .kind = KIND_TEXT, .stage = STAGE_SETUP, .initial = NAN, .initial_text = (text)

/* The headings under which the options are listed. */
#define IN_COLLISION .group = "Collision"
#define IN_PDFS .group = "Parton distributions"
#define IN_UNCERTAINTIES .group = "Uncertainties"
#define IN_QUARK_MASSES .group = "Quark masses"
#define IN_COUPLINGS .group = "Couplings"
#define IN_VECTOR_BOSONS .group = "Vector bosons"
#define IN_RUNNING .group = "Running"
#define IN_PAPERS .group = "From the papers"
#define IN_DERIVED .group = "Derived"
