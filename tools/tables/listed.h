/* The tables of channels that process/list.h names. Processes may share one. */
#pragma once

#include <stdio.h>

#include "grid/channels.h"

typedef struct {
    const char *name; /* of the object */
    const partonic_process *partonic;
} listed_channels;

/* Each once, from index 0 until NULL. */
const listed_channels *listed_at(int index);

/* Writes the start of a file that refers to them. */
void write_declarations(FILE *out);
