/* Calls of the public API on behalf of a card. Each is spelled out for --explain, and a failure is
 * blamed on the entry of the card behind it. After a failure nothing more is computed, so that a
 * recipe reads as its steps and is checked once. */
#pragma once

#include "sushi/results.h"

typedef struct {
    block_id block;
    int key;
} card_entry;

typedef struct {
    const card *card;
    hf_calc *calc;
    card_results *results;
    text *explanation; /* NULL if none is wanted */
    failure *why;
    bool ok;

    /* The entries behind those options of the present calculation that have several sources. */
    card_entry mb_entry, mur_entry, muf_entry;
} card_run;

/* Starts a calculation from the default options. */
void call_begin(card_run *run, const char *process, const char *purpose);
void call_set(card_run *run, const char *option, const char *value);
void call_set_number(card_run *run, const char *option, double value);

/* The same for a file, which the explanation calls `shown`. */
void call_set_file(card_run *run, const char *option, const char *path, const char *shown);

void call_compute(card_run *run);

double call_get(const card_run *run, const char *key);

/* With the numerical error of the whole result. */
estimate call_get_estimate(const card_run *run, const char *key);

/* Passes on the warnings and the citations of a calculation that enters the result. */
void call_take_remarks(const card_run *run);

/* Ends the run with a fault of this entry. */
void call_fail(card_run *run, hf_status status, card_entry entry, const char *cause);
