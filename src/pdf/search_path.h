/* The folders in which PDF sets are looked up. */
#pragma once

#include <limits.h>

#include "base/error.h"
#include "base/text.h"

/* A list of folders is a text in which they follow each other, each with its terminator. */
void folder_list_add(text *list, const char *folder);
void folder_list_add_new(text *list, const char *folder); /* unless it is listed */

/* The folder after `folder`, or the first for NULL; NULL after the last. */
const char *folder_list_next(const text *list, const char *folder);

/* CERN's copy of all sets. A look at it may have to mount it, so it ends the search path and serves
 * only for sets that no other folder has. */
#define CVMFS_FOLDER "/cvmfs/sft.cern.ch/lcg/external/lhapdfsets/current"

/* Adds the search path of the environment to an empty list. Returns the index of hfuse's own
 * folder, or -1 if there is none. */
int search_path_read(text *list);

/* Whether a folder of the search path is that last one. A user may list it earlier too. */
bool is_last_resort(const text *search_path, const char *folder);

/* Whether one of the folders has a file of this name, and its path in the first that does. */
bool find_in_folders(const text *folders, const char *file, char path[PATH_MAX]);
