/* The blocks of an SLHA-style card that SusHi reads, and their entries as numbers. */
#pragma once

#include <math.h>

#include "lines.h"

typedef enum {
    SUSHI,
    SMINPUTS,
    MASS,
    MINPAR,
    ALPHA,
    THDM,
    THDMC,
    SCALES,
    RENORMBOT,
    PDFSPEC,
    VEGAS,
    FACTORS,
    DISTRIB,
    GGHMT,
    GGHSOFT,
    DIM5,
    QQH,
    TMP,
    BLOCK_COUNT
} block_id;

extern const char *const BLOCK_NAMES[BLOCK_COUNT];

/* The key of the one number in Block ALPHA and Block 2HDM. */
enum { BARE = -1000000, MOST_ENTRIES = 10000 };

typedef struct {
    block_id block;
    int key, fields;
    long line;
    size_t text; /* where its first field starts; each field is terminated */
} slha_entry;

/* Reading an entry that is wrong or missing records the first such fault, so that a whole card can
 * be read before it is looked at. */
typedef struct {
    const char *name;
    long block_line[BLOCK_COUNT]; /* 0 for a block that is missing */
    long last_line;
    text entries, fields;
    text notes; /* lines for the user, each terminated */
    failure fault;
} slha;

/* The result must be freed after a failure too. */
bool slha_read(slha *card, lines *source, failure *why);
void slha_free(slha *card);

/* The last entry of this key, or NULL. */
const slha_entry *slha_find(const slha *card, block_id block, int key);

/* A field of an entry; NULL if it is missing. */
const char *slha_word(const slha *card, block_id block, int key, int field);

/* A number, or `otherwise` if the entry is missing; REQUIRED makes that a fault. */
#define REQUIRED NAN
double slha_real(slha *card, block_id block, int key, int field, double otherwise);
double slha_positive(slha *card, block_id block, int key, double otherwise);
int slha_whole(slha *card, block_id block, int key, double otherwise, int least, int most);

/* Records "card:line: BLOCK(key): cause" as the fault. */
__attribute__((format(printf, 4, 5))) void slha_refuse(slha *card, block_id block, int key,
                                                       const char *format, ...);

void slha_note(slha *card, const char *note);
