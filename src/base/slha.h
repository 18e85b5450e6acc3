/* The text of a file in the SUSY Les Houches Accord's format (Skands et al., hep-ph/0311123), split
 * into entries, and these entries as numbers. It serves spectrum files and SusHi's cards. */
#pragma once

#include <math.h>

#include "base/lines.h"
#include "base/string_set.h"

typedef enum {
    NUMBERED_ENTRIES, /* a key and a value */
    BARE_VALUE,       /* a value alone, as in Block ALPHA */
    MATRIX_ENTRIES,   /* a row, a column and a value */
} slha_shape;

typedef struct {
    const char *name;
    slha_shape shape;
    int several_from; /* the first key whose entry has several fields; 0 if none has */
} slha_block;

/* The blocks that a reader knows; it skips all others. Below, a block is its place among these. */
typedef struct {
    const slha_block *blocks;
    int count;
    const char *if_empty; /* what to say of a file without any block */
} slha_format;

enum { MOST_SLHA_BLOCKS = 40 };

/* Stands for a bare value, and for a block as a whole. */
enum { NO_KEY = -1000000 };

enum { MATRIX_KEY_BASE = 1000 };

static inline int matrix_key(int row, int column) {
    return MATRIX_KEY_BASE * row + column;
}

/* Reading an entry that is wrong or missing gives a harmless value and records the first such
 * fault, so that a whole file can be read before the fault is looked at. */
typedef struct {
    const char *name;
    const slha_format *format;
    long block_line[MOST_SLHA_BLOCKS]; /* 0 for a block that is missing */
    long last_line;
    text entries;     /* an array, of a type that is slha.c's own */
    text fields;      /* the words of all entries, each terminated */
    string_set notes; /* for the user */
    failure fault;
} slha;

/* The result must be freed after a failure too. */
bool slha_read(slha *file, const slha_format *format, lines *source, failure *why);
void slha_free(slha *file);

bool slha_has_block(const slha *file, int block);
bool slha_has(const slha *file, int block, int key);

/* A field of an entry, from 0; NULL if it is missing. Of entries with one key, the last counts. */
const char *slha_word(const slha *file, int block, int key, int field);

/* A number, or `otherwise` if the entry is missing; REQUIRED makes that a fault. */
#define REQUIRED NAN
double slha_field(slha *file, int block, int key, int field, double otherwise);
double slha_real(slha *file, int block, int key, double otherwise);
double slha_positive(slha *file, int block, int key, double otherwise);
int slha_whole(slha *file, int block, int key, double otherwise, int least, int most);

/* Records "file:line: Block NAME(key): cause" as the fault, unless there is one already. */
__attribute__((format(printf, 4, 5))) void slha_refuse(slha *file, int block, int key,
                                                       const char *format, ...);

__attribute__((format(printf, 2, 3))) void slha_note(slha *file, const char *format, ...);
