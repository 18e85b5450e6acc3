/* Installing a PDF set from a server, a folder of archives, or an archive. */
#pragma once

#include "base/error.h"

typedef struct {
    const char *source; /* a URL or folder that holds NAME.tar.gz; NULL for LHAPDF's server */
    const char *folder;
    bool force; /* replace a set that is whole */
} install_plan;

/* `what` is a set's name or an archive's path. */
bool install_set(const install_plan *plan, const char *what, failure *why);
