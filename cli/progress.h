/* A progress bar on stderr, shown if that is a terminal and the work is long. */
#pragma once

#include <stdbool.h>

/* Goes back to the start of a terminal's line and empties it. */
#define CLEAR_LINE "\r\033[K"

/* Starts as zeros. */
typedef struct {
    double started, next_drawing; /* in seconds */
    double done_at_start;
    bool visible;
} progress;

/* A total below `done` stands for one that is not known. */
void progress_update(progress *p, double done, double total, const char *unit);
void progress_end(progress *p);
