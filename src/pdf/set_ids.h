/* LHAPDF's numeric ids: a set has that of its central member, and the others follow. */
#pragma once

#include <limits.h>

#include "base/error.h"
#include "base/text.h"

enum { NO_ID = -1 };

/* The id that a text holds, or NO_ID. A table of numbers may write 14003 as 1.4003e+04. */
int id_in_text(const char *typed);

/* The name of the set and the member that an id stands for. The set need not be installed. */
bool set_of_id(const text *search_path, int id, char name[PATH_MAX], int *member, failure *why);
