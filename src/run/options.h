/* The values of a calculation's options, by id, and what their changes have made stale. */
#pragma once

#include "run/catalogue.h"
#include "run/option_text.h"

enum { LONGEST_OPTION_TEXT = 1023, MOST_TEXT_OPTIONS = 8 };

typedef char option_texts[MOST_TEXT_OPTIONS][LONGEST_OPTION_TEXT + 1];

typedef struct {
    const option_spec *spec;
    unsigned processes;    /* a bit for each that it applies to */
    int text_place;        /* in option_texts, for KIND_TEXT, whose number is 0 or NaN */
    option_value value;    /* the user's, or else the baseline */
    option_value baseline; /* the preset's, or else the default */
    const char *baseline_text;
    bool given;
    bool pending; /* its number has changed since the inputs took it */
} option_state;

typedef struct {
    const catalogue *catalogue;
    option_state option[MOST_OPTIONS];
    int count;
    int process_id, preset_id;
    option_texts text;
    unsigned texts_set;    /* how often one was set */
    unsigned texts_staled; /* how often one may have come to name another file */
    stage stale;
    unsigned setups_staled; /* how often the set-up has become stale */
    int pending[MOST_OPTIONS], pending_count;
} options;

void options_init(options *o, const catalogue *all);

/* These two make stale only what differs. */
void options_reset(options *o);
void options_copy(options *o, const options *from);

/* A NULL text unsets the option. */
bool options_set(options *o, int id, const char *string, failure *why);
bool options_set_number(options *o, int id, option_value value, failure *why);

static inline int options_process(const options *o) {
    return (int)o->option[o->process_id].value.number;
}

static inline bool option_applies(const options *o, int id) {
    return o->option[id].processes >> options_process(o) & 1;
}

/* What the features may know of an option. */
option_use option_use_of(const options *o, int id);
