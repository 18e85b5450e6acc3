/* Opens a file, a pipe or standard input for reading by lines. */
#pragma once

#include "base/lines.h"

/* "-" is stdin. The result must be closed after a failure too. */
bool lines_open(lines *l, const char *path, failure *why);
