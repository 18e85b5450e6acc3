/* The built-in PDF: a fit to CT18NNLO at one scale, evolved when the library is built. */
#pragma once

#include "pdf/set.h"

enum { BUILTIN_X_KNOTS = 140, BUILTIN_Q_KNOTS = 32 };

extern const char BUILTIN_INFO[];

/* Made by tools/tables/builtin_pdf.c. */
extern const double BUILTIN_LOG_X[BUILTIN_X_KNOTS], BUILTIN_LOG_Q2[BUILTIN_Q_KNOTS];
extern const double BUILTIN_VALUES[BUILTIN_Q_KNOTS * BUILTIN_X_KNOTS * WIDE];

/* Gives a member the built-in grid. */
bool builtin_member(pdf_member *member, failure *why);
