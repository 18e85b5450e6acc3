/* The checksum of a gzip file, which libarchive does not look at. */
#pragma once

#include "base/error.h"

/* Decompresses the whole file to compare its CRC-32 and length with those that it states. A file
 * that is not compressed has neither, and passes. Messages call the file `shown_as`. */
bool gzip_verify(const char *path, const char *shown_as, failure *why);
