/* A paper to cite, and those that are cited in more than one place. */
#pragma once

/* The fields of INSPIRE's BibTeX entry. Their text is LaTeX. */
typedef struct {
    const char *key;
    const char *authors; /* "Surname, Given and Surname, Given", or "Surname, Given and others" */
    const char *title, *year;
    /* The rest may be NULL, but a paper has an eprint or a journal. */
    const char *collaboration;
    const char *eprint;
    const char *journal, *volume, *pages, *doi;
} paper;

extern const paper HARLANDER_KILGORE_SCALAR, HARLANDER_KILGORE_PSEUDOSCALAR, DICUS, N3LOXS;
