/* Reads one neutral boson of the MSSM or NMSSM from an SLHA spectrum file, or from a SusHi card. */
#pragma once

#include "base/lines.h"
#include "model/mssm.h"
#include "model/thdm.h"

enum { LARGEST_SPECTRUM_FILE = 16 << 20 };

typedef struct {
    mssm_point point;
    bool has_singlet;
    bool gives_mass[QUARKS], gives_fermi; /* else the point has a usual value */
} mssm_spectrum;

bool mssm_read(lines *source, thdm_state state, mssm_spectrum *spectrum, failure *why);

/* The spectrum read last. Starts as zeros. */
typedef struct {
    text contents, scratch;
    thdm_state state;
    bool valid;
    mssm_spectrum spectrum;
} mssm_file;

/* Fills file->spectrum. It reads the bytes each time, since a generator may rewrite a file within
 * one tick of the clock, and parses them only if they differ. */
bool mssm_file_load(mssm_file *file, const char *path, thdm_state state, failure *why);
void mssm_file_free(mssm_file *file);
