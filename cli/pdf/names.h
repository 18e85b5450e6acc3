/* The names of a PDF set and of its files: NAME/NAME.info, and NAME/NAME_0000.dat for a member. */
#pragma once

#include <limits.h>

#include "base/error.h"

enum { LONGEST_NAME = 200 };

/* Letters, digits and a few marks, so that it is safe in a path and in a URL. */
bool is_plain_name(const char *name);

typedef enum { STRAY_FILE, INFO_FILE, FIRST_MEMBER_FILE, LATER_MEMBER_FILE } file_kind;

/* Judges by the file's name, without its folder. */
file_kind kind_of_file(const char *name);

/* FOLDER/NAME; fails if that is too long. */
bool join_path(char path[PATH_MAX], const char *folder, const char *name, failure *why);
