/* Installing a PDF set: fetched and unpacked beside its place, checked, and only then moved there.
 */
#pragma once

#include "base/error.h"

typedef struct {
    const char *source; /* a URL or folder that holds NAME.tar.gz; NULL for LHAPDF's server */
    const char *folder;
    bool force; /* replace a set that is whole */
} install_plan;

/* `what` is a set's name or an archive's path. */
bool install_set(const install_plan *plan, const char *what, failure *why);

/* These load libcurl and libarchive when called, so that no other command waits for them. */
bool download(const char *url, const char *path, failure *why);

enum { LONGEST_NAME = 200 };

/* Unpacks an archive of one folder of plain files into `into`, and gives that folder's name. */
bool unpack(const char *archive, const char *shown_as, const char *into,
            char name[LONGEST_NAME + 1], failure *why);

/* Letters, digits and a few marks, so that it is safe in a path and in a URL. */
bool is_plain_name(const char *name, size_t length);

/* Loads the first of some shared libraries that is there, and finds functions in it. */
bool load_functions(const char *const *files, const char *package, const char *const *names,
                    void *functions, failure *why);
