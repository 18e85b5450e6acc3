/* What the latest points left for the couplings, so that a scan may return to a mass with other
 * couplings at no cost. Restoring a point gives the same bits as making it. */
#pragma once

#include <stdint.h>

#include "process/calculation.h"

enum { MOST_RECENT_POINTS = 1024, MOST_RECENT_BYTES = 4 << 20 };
enum { MOST_KEY_WORDS = 3 * MOST_OPTIONS + 5 };

/* Starts as zeros. */
typedef struct {
    uint64_t key[MOST_KEY_WORDS], key_digest; /* of the point at hand */
    size_t key_size;
    text *record;     /* a key, and then what its point left */
    uint64_t *digest; /* of each record's key */
    int count, oldest;
    int latest;   /* that was restored or kept */
    size_t bytes; /* of all records */
} recent_points;

void recent_points_free(recent_points *r);

/* False if the point of the present options is not among them. */
bool restore_point(hf_calc *calc);

/* Keeps the point that was made after restore_point() had failed, if memory allows. */
void keep_point(hf_calc *calc);
