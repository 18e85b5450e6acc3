/* Output that loses nothing. A file is written as NAME.part and takes its name only when whole.
 * A scan also keeps NAME.resume, which says how far NAME.part is good, and marks the whole file
 * with its last checkpoint. */
#pragma once

#include <limits.h>

#include "base/error.h"
#include "base/text.h"
#include "checkpoint.h"

enum { NO_FILE = -1 };

typedef struct {
    int file, checkpoint_file; /* descriptors, or NO_FILE */
    const char *name;          /* for messages */
    bool direct;               /* stdout, a pipe or a device */
    bool existed;              /* the file was there before */
    bool resume_asked;
    char path[PATH_MAX], part[PATH_MAX + sizeof ".part"], resume[PATH_MAX + sizeof ".resume"];
    checkpoint state;
} output;

/* NULL and "-" are stdout. */
bool output_open(output *o, const char *path, failure *why);

/* Opens for a scan. With `resume`, `state` tells how much an earlier run has done. */
bool output_open_scan(output *o, const char *path, const scan_identity *scan, bool resume,
                      failure *why);

/* Whether the file is the whole result of this scan; if so, *last gets its last checkpoint. */
bool output_is_finished(const char *path, const scan_identity *scan, checkpoint *last);

/* Writes whole rows, and notes that they hold so many more points and failures. Text without points
 * is not noted until rows follow it. A closed pipe fails with an empty message. */
bool output_write(output *o, const text *rows, uint64_t points, uint64_t failures, failure *why);

/* Each output ends with one of these: it takes its name, is deleted, or is left for --resume. */
bool output_commit(output *o, failure *why);
void output_discard(output *o);
void output_suspend(output *o);

bool output_whole(const char *path, const text *contents, failure *why);

/* Either name may be NULL. */
bool same_file(const char *a, const char *b);

/* Whether a name ends so, in any letter case. */
bool has_ending(const char *name, const char *ending);

/* Whether an output of this name, which may be NULL, goes to standard output. */
bool names_stdout(const char *path);
