/* The lines of a text file that a person saved, as UTF-8. The file may be UTF-8 or UTF-16, with or
 * without a byte-order mark, or Windows-1252, and its lines may end in any way. */
#pragma once

#include <stdio.h>

#include "base/error.h"
#include "base/text.h"

enum { LONGEST_LINE = 1 << 20 };

typedef enum { BYTES, UTF16_LITTLE, UTF16_BIG } text_encoding;

typedef struct {
    FILE *file;
    const char *name;
    text_encoding encoding;
    long start; /* after the byte-order mark */
    long line;  /* the number of the line read last */
    bool after_return, ended;
    bool not_unicode; /* some byte has been taken as Windows-1252 */
    text raw;         /* the line read last, before that is mended */
} lines;

/* Takes over a stream that can seek. The result must be closed after a failure too. */
bool lines_adopt(lines *l, FILE *file, const char *name, failure *why);

void lines_close(lines *l);
bool lines_rewind(lines *l, failure *why);

/* Adds the next line, without its end, to `out`. At the end of the file it sets `ended` instead. */
bool lines_next(lines *l, text *out, failure *why);
