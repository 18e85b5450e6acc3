/* Warnings and notes about the command line and the points file, which hold for every point. */
#pragma once

#include "base/text.h"

typedef enum { NOTICE_WARNING, NOTICE_NOTE, NOTICE_KINDS } notice_kind;

/* Starts as zeros. The texts and codes are kept as items of JSON lists. */
typedef struct {
    text texts[NOTICE_KINDS], codes[NOTICE_KINDS];
} notices;

/* Prints a notice on stderr, and keeps it. */
__attribute__((format(printf, 4, 5))) void notify(notices *n, notice_kind kind, const char *code,
                                                  const char *format, ...);

/* Puts them at the head of the lists of the JSON result that `out` holds from `start` on. */
void notices_insert(const notices *n, text *out, size_t start);

void notices_free(notices *n);
