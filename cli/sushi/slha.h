/* The text of an SLHA-style card, split into entries, and these entries as numbers. */
#pragma once

#include <math.h>

#include "lines.h"
#include "sushi/entries.h"
#include "sushi/string_set.h"

extern const char *const BLOCK_NAMES[BLOCK_COUNT];

/* Reading an entry that is wrong or missing gives a harmless value and records the first such
 * fault, so that a whole card can be read before the fault is looked at. */
typedef struct {
    const char *name;
    long block_line[BLOCK_COUNT]; /* 0 for a block that is missing */
    long last_line;
    text entries;     /* an array, of a type that is slha.c's own */
    text fields;      /* the words of all entries, each terminated */
    string_set notes; /* for the user */
    failure fault;
} slha;

/* The result must be freed after a failure too. */
bool slha_read(slha *file, lines *source, failure *why);
void slha_free(slha *file);

bool slha_has_block(const slha *file, block_id block);
bool slha_has(const slha *file, block_id block, int key);

/* A field of an entry, from 0; NULL if it is missing. Of entries with one key, the last counts. */
const char *slha_word(const slha *file, block_id block, int key, int field);

/* A number, or `otherwise` if the entry is missing; REQUIRED makes that a fault. */
#define REQUIRED NAN
double slha_field(slha *file, block_id block, int key, int field, double otherwise);
double slha_real(slha *file, block_id block, int key, double otherwise);
double slha_positive(slha *file, block_id block, int key, double otherwise);
int slha_whole(slha *file, block_id block, int key, double otherwise, int least, int most);

/* Records "card:line: Block NAME(key): cause" as the fault, unless there is one already. */
__attribute__((format(printf, 4, 5))) void slha_refuse(slha *file, block_id block, int key,
                                                       const char *format, ...);

__attribute__((format(printf, 2, 3))) void slha_note(slha *file, const char *format, ...);
