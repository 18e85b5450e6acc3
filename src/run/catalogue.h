/* All features of all processes, each once. An option's or a key's id is its place in the tables of
 * these features, taken one after the other. */
#pragma once

#include "process/calculation.h"

enum { MOST_FEATURES = 96, MOST_PROCESSES = 32 };

typedef struct {
    const feature *feature;
    unsigned processes; /* a bit for each that has it */
    int first_option, first_key;
} catalogue_entry;

typedef struct {
    catalogue_entry entry[MOST_FEATURES];
    int count, option_count, key_count;
    int common_count; /* the first entries are the run layer's, and the others the processes' own */
} catalogue;

/* This takes well under a microsecond, so a call without a context makes one for itself. */
void catalogue_make(catalogue *all);

/* Only as many entries as hold these two ids. Their `processes` may be incomplete. */
void catalogue_make_through(catalogue *all, int option, int key);

/* The entries that hold an option or a key; NULL for a bad id. */
const catalogue_entry *entry_of_option(const catalogue *all, int id);
const catalogue_entry *entry_of_key(const catalogue *all, int id);
const catalogue_entry *entry_of_feature(const catalogue *all, const feature *f);

/* NULL for a bad id. */
const option_spec *catalogue_option(const catalogue *all, int id);
const key_spec *catalogue_key(const catalogue *all, int id);

/* These give -1 for an unknown name. An option's may start with dashes. */
int catalogue_find_option(const catalogue *all, const char *name);
int catalogue_find_key(const catalogue *all, const char *name);
int find_process(const char *name);

/* The option whose name is a likely correction of this one, or NULL. */
const char *catalogue_suggest_option(const catalogue *all, const char *name);

/* Writes "first, second". */
void write_process_names(char *out, size_t size, unsigned processes);
