/* hfuse: which columns of a table of points feed which options. MIT licence.
 *
 * A column feeds the option that it is named after, or the one that a map gives it. The names that
 * scan programs use, such as mA, tbeta and yuktype, count where the option is not given otherwise.
 * The rules are in docs/usage.md. Returned strings stay valid until hf_columns_free. */
#ifndef HFUSE_COLUMNS_H
#define HFUSE_COLUMNS_H

#include "hfuse.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct hf_columns hf_columns;

/* Matches the names of a table's columns with options. `calc` holds the process and the options
 * that all points share, and keeps them. `varied` has the ids of options that change from point to
 * point by other means than the table. `map` is "OPTION=COLUMN,..." or NULL; "OPTION=" says that no
 * column feeds the option. Returns NULL only if memory runs out; see hf_columns_status. */
HF_API hf_columns *hf_columns_new(hf_calc *calc, size_t count, const char *const *names,
                                  const char *map, size_t varied_count, const int *varied);
HF_API void hf_columns_free(hf_columns *columns);

/* HF_ERROR_INPUT if the map is wrong or the names leave a doubt; the message says what to do. */
HF_API hf_status hf_columns_status(const hf_columns *columns);
HF_API const char *hf_columns_message(const hf_columns *columns);

/* A feed joins a column to an option. Feeds run from 0, in the order of the columns; past the last,
 * these give -1. One column may feed several options. */
HF_API int hf_columns_option(const hf_columns *columns, int feed);
HF_API int hf_columns_column(const hf_columns *columns, int feed);

/* The unit of the feed's bare numbers, from a name such as "mass [TeV]": "GeV", "TeV", "MeV", or ""
 * if the name has none. */
HF_API const char *hf_columns_unit(const hf_columns *columns, int feed);

/* The text to give hf_set for a cell of a feed whose option has choices. It is `cell` itself unless
 * the table's program numbers the choices in its own way, as ScannerS does the types 3 and 4. */
HF_API const char *hf_columns_choice(const hf_columns *columns, int feed, const char *cell);

/* 1 if a column belongs beside the results under its own name, as all do that have a name and do
 * not feed the option of that name. */
HF_API int hf_columns_is_carried(const hf_columns *columns, int column);

/* What to tell the user, from index 0 until NULL. The field is "kind" ("note" or "warning"), "code"
 * or "text". */
HF_API const char *hf_columns_remark(const hf_columns *columns, int index, const char *field);

/* 1 if a column of this name could feed an option, by itself or through `map`, which may be NULL.
 * It serves to tell a table's header from its title. */
HF_API int hf_column_is_known(const char *name, const char *map);

#ifdef __cplusplus
}
#endif

#endif
