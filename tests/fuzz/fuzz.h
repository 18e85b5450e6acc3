/* What the fuzz targets share. Each runs in a folder of its own, which run.py prepares. */
#pragma once

#include <stdint.h>
#include <stdlib.h>

#include "console.h"
#include "lines.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#define REQUIRE(condition) ((condition) ? (void)0 : abort())

/* Opens the input as a text file; false if it is refused. It must be closed either way. */
bool open_input(lines *l, const uint8_t *data, size_t size, failure *why);

/* Replaces one file of the PDF set in the folder "set", and reads and evaluates that set. */
void use_set_with(const char *path, const uint8_t *data, size_t size);
