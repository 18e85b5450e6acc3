/* A table whose columns are being matched with options, and what is known of it so far. */
#pragma once

#include "base/memory.h"
#include "base/text.h"
#include "hfuse_columns.h"
#include "model/column_names.h"

enum { NAME_SIZE = 64, NONE = -1 };

typedef struct {
    char bare[NAME_SIZE]; /* without the unit; empty if it is too long to mean anything */
    const char *unit;
    column_meaning meaning;
    int own_option; /* that it is named after, or NONE */
} column_name;

typedef struct {
    const char *name; /* as the table has it; valid only during hf_columns_new */
    column_name parsed;
    bool spoken_for; /* the map has said what it holds */
    bool feeds, carried;
} column;

/* Where an option's values come from. */
typedef struct {
    int column;   /* or NONE */
    bool outside; /* it is given or varied by other means than the table */
    bool varied, mapped;
} source;

typedef struct {
    int option, column;
} feed;

typedef struct {
    const char *kind, *code;
    text text;
} remark;

struct hf_columns {
    hf_calc *calc; /* valid only during hf_columns_new */
    failure failure;
    column *columns;
    source *sources; /* by option */
    feed *feeds;
    remark *remarks;
    int column_count, option_count, feed_count, remark_count;
    int scanner_option; /* --thdm if its column is numbered as by ScannerS; else NONE */
};

const char *name_of_option(int option);
column_name parse_column_name(const char *name);

/* Whether the option has its values from somewhere, or the map says that no column gives them. */
bool is_settled(const hf_columns *c, int option);

/* The choice that all points share, until the next call on the calculation; empty if none. */
const char *shared_choice(const hf_columns *c, const char *name);

bool applies_to_table(const hf_columns *c, const char *name);
bool is_in_thdm(const hf_columns *c);

/* A spectrum file gives the mass and the model, so columns of those are only carried through. */
bool has_spectrum(const hf_columns *c);

boson sought_boson(const hf_columns *c);
bool has_column(const hf_columns *c, column_meaning meaning);

/* The first column with the mass of a particular neutral boson, or NULL. */
const column *neutral_mass_column(const hf_columns *c);

bool is_mixing_settled(const hf_columns *c);

/* Returns the text for the caller to fill. */
text *add_column_remark(hf_columns *c, const char *kind, const char *code);

void connect_column(hf_columns *c, int option, int index);
bool fail_given_twice(hf_columns *c, int option, const column *col);
