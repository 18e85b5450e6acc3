/* The set-ups of the working group and of the papers. */
#include "process/presets.h"

#include <stddef.h>

static const paper REPORT_4 = {
    .key = "LHCHiggsCrossSectionWorkingGroup:2016ypw",
    .authors = "de Florian, D. and others",
    .collaboration = "LHC Higgs Cross Section Working Group",
    .title = "Handbook of LHC Higgs Cross Sections: 4. Deciphering the Nature of the Higgs Sector",
    .eprint = "1610.07922",
    .journal = "CERN Yellow Rep. Monogr.",
    .volume = "2",
    .year = "2017",
    .doi = "10.23731/CYRM-2017-002",
};

/* clang-format off */
static const preset_entry NONE[] = {{NULL}};

/* Report 4 of the LHC Higgs Working Group, arXiv:1610.07922. Its scales, m_b and m_c are the
 * defaults. */
static const preset_entry YR4[] = {
    {"sqrts", "13TeV"},
    {"pdf", "PDF4LHC15_nnlo_100"},
    {"masses", "exact"},
    {"mt", "162.7"},
    {"mt-scheme", "msbar"},
    {"mt-terms", "matched"},
    {"ew", "wilson"},
    {"alphas-shift", "0.0015"},
    {NULL},
};

/* Harlander and Kilgore, hep-ph/0201206 and hep-ph/0208096. */
static const preset_entry HK2002[] = {
    {"sqrts", "14TeV"},
    {"pdf", "MRST2001nnlo"},
    {"pdf-nlo", "MRST2001nlo"},
    {"pdf-lo", "MRST2001lo"},
    {"order", "nnlo"},
    {"masses", "born"},
    {"mt", "175"},
    {"mur", "M"},
    {"muf", "M"},
    {NULL},
};

/* Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492. */
static const preset_entry DSSW1998[] = {
    {"sqrts", "14TeV"},
    {"pdf", "cteq4m"},
    {"order", "nlo"},
    {"mur", "M"},
    {"muf", "M"},
    {"alphas", "pdf"},
    {"alphas-loops", "2"},
    {"mb", "4.25"},
    {"mb-scale", "4.64"},
    {"mt", "175"},
    {"vev", "246"},
    {"mass-running", "series"},
    {"mass-flavours", "6"},
    {"pole-loops", "1"},
    {NULL},
};
/* clang-format on */

const preset_spec PRESETS[] = {
    {NONE, {NULL}},
    {YR4, {&REPORT_4}},
    {HK2002, {&HARLANDER_KILGORE_SCALAR, &HARLANDER_KILGORE_PSEUDOSCALAR}},
    {DSSW1998, {&DICUS}},
};
