/* Output that loses nothing. A file is written as NAME.part and takes its name only when whole.
 * A scan also keeps NAME.resume, which says how far NAME.part is good. */
#pragma once

#include <limits.h>
#include <stdint.h>

#include "base/error.h"
#include "base/text.h"

typedef struct {
    uint64_t fingerprint; /* of all that decides the contents */
    uint64_t points, failures, bytes;
} checkpoint;

typedef struct {
    int file, checkpoint_file; /* -1 if there is none */
    const char *name;          /* for messages */
    bool direct, existed;      /* stdout, a pipe or a device; the file was there before */
    char path[PATH_MAX], part[PATH_MAX + 8], resume[PATH_MAX + 8];
    checkpoint state;
} output;

/* NULL and "-" are stdout. */
bool output_open(output *o, const char *path, failure *why);

/* Opens for a scan. With `resume`, `state` tells how much an earlier run has done. */
bool output_open_scan(output *o, const char *path, uint64_t fingerprint, bool resume, failure *why);

/* Writes whole rows, and notes that they hold so many more points and failures. Text without points
 * is not noted until rows follow it. A closed pipe fails with an empty message. */
bool output_write(output *o, const text *rows, uint64_t points, uint64_t failures, failure *why);

/* Each output ends with one of these: it takes its name, is deleted, or is left for --resume. */
bool output_commit(output *o, failure *why);
void output_discard(output *o);
void output_suspend(output *o);

bool output_whole(const char *path, const text *contents, failure *why);

bool same_file(const char *a, const char *b);

/* Whether a name ends so, in any letter case. */
bool has_ending(const char *name, const char *ending);

#define FIRST_FINGERPRINT 0xCBF29CE484222325ULL
uint64_t add_to_fingerprint(uint64_t fingerprint, const char *string);

/* Whether an output of this name, which may be NULL, goes to standard output. */
bool names_stdout(const char *path);
