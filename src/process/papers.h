/* A paper to cite, and those that more than one process cites. */
#pragma once

typedef struct {
    const char *key;     /* INSPIRE's */
    const char *authors; /* as BibTeX writes them, with "and" */
    const char *title, *year;
    const char *eprint, *journal; /* either may be NULL */
} paper;

extern const paper HARLANDER_KILGORE_SCALAR, N3LOXS, CT18;
