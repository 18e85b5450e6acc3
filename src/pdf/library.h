/* Finding sets by name, and keeping each open once. */
#pragma once

#include "pdf/set.h"

typedef struct {
    text folders; /* one after the other, each terminated */
    int folder_count, own_folder;
    shared_cache by_name, by_folder;
    const kernels *kernels;
} pdf_library;

/* Reads the search path from the environment; false if memory runs out. */
bool pdf_library_init(pdf_library *library, const kernels *k);
void pdf_library_free(pdf_library *library);

/* A folder of the search path, or NULL past the last. */
const char *pdf_library_folder(const pdf_library *library, int index);

/* Whether there is a set of this name or in this folder. */
bool pdf_library_has(const pdf_library *library, const char *name);

pdf_set *pdf_library_open(pdf_library *library, const char *name, failure *why);
