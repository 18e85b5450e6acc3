/* What the verbs of `hfuse pdf` ask the library about the PDF member of a calculation. */
#pragma once

#include "console.h"

/* A key of hf_pdf_info; NULL if it is absent or the member cannot be opened. The text lasts until
 * the next call on the calculation. */
const char *member_text(hf_calc *calc, const char *key);

/* False, with *value as it was, if the key holds no number. */
bool member_number(hf_calc *calc, const char *key, double *value);

/* The members that the set declares, and how many of them, counted from 0, have a file. */
typedef struct {
    int declared, present;
} member_count;

bool count_members(hf_calc *calc, member_count *count, failure *why);

/* The member is then the one in the set's name, as in CT18NNLO/3, or else the central one. */
enum { MEMBER_NOT_GIVEN = -1 };

/* Opens a member in a context of its own, so that it leaves memory with library_close, which must
 * follow a failure too. */
bool open_member(library *l, const char *set, int member, failure *why);

bool is_builtin_set(hf_calc *calc, const char *name);
