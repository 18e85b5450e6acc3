/* Unpacking the archive of a PDF set. */
#pragma once

#include "pdf/names.h"

/* Verifies a .tar.gz or .tar file, writes its set to a folder within `into`, and gives that
 * folder's name. Messages call the archive `shown_as`. */
bool unpack(const char *path, const char *shown_as, const char *into, char name[LONGEST_NAME + 1],
            failure *why);
