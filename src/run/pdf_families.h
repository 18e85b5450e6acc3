/* The papers of the common families of PDF sets. */
#pragma once

#include "process/papers.h"

enum { MOST_SET_PAPERS = 3 };

typedef struct {
    const char *names; /* a shell pattern in lower case; NULL at the end of the table */
    const paper *papers[MOST_SET_PAPERS]; /* NULL for the rest */
} pdf_family;

/* The first row that matches a set's name counts. */
extern const pdf_family PDF_FAMILIES[];
