/* Which columns of results a scan's CSV or table has. They follow from the request alone, so that
 * every shard has the same. */
#pragma once

#include "scan/request.h"

typedef enum {
    CELL_NUMBER,     /* `id` is a key */
    CELL_INPUT_WORD, /* `id` is an option whose value is no number */
    CELL_LIST,       /* of hf_get_list */
    CELL_VERSION,
} cell_kind;

typedef struct {
    cell_kind kind;
    int id;
    char name[NAME_SIZE];
} result_column;

typedef struct {
    const request *request;
    result_column *columns;
    int count, capacity;
    bool failed; /* to allocate */
} row_layout;

/* Refuses early a name in --columns that no result has. */
bool layout_check(const request *r, failure *why);

/* r->calc holds the sample point, if any could be computed. `layout` must be zero, and be freed
 * after a failure too. */
bool layout_make(row_layout *layout, const request *r, failure *why);
void layout_free(row_layout *layout);

/* Takes the columns from `names`, the results' part of a header, which it cuts. */
void layout_follow(row_layout *layout, char *names);
