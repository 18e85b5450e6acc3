/* Fetching a file over HTTP or HTTPS. */
#pragma once

#include "base/error.h"

/* Writes the file at `url` to `path`. A server that is busy is asked again. */
bool download(const char *url, const char *path, failure *why);
