/* The features that give a process the options of src/model/. They read in->quark_role, which the
 * process sets in its own `resolve`. */
#pragma once

#include "process/process.h"

extern const feature TOP_MASS;         /* --mt */
extern const feature QUARK_MASSES;     /* --mb, --mc, the three schemes and their running */
extern const feature HIGGS_COUPLINGS;  /* --kt, --kb, --kc, and the keys couplings.* */
extern const feature VACUUM_VALUE;     /* --vev */
extern const feature FINE_STRUCTURE;   /* --alpha-em */
extern const feature CP_ODD_COUPLINGS; /* --kt-odd and its like, --cp-angle */
extern const feature VECTOR_COUPLING;  /* --kv */
extern const feature TWO_HIGGS_DOUBLETS;
extern const feature SUPERSYMMETRY; /* --slha; it must follow the last, which has --state */

/* For needs(). */
#define A_SPECTRUM "a spectrum of the MSSM or NMSSM: add --slha FILE"
