/* Warnings are raised as bits with a number, and put into words only when asked for. */
#pragma once

#include "base/text.h"

typedef enum {
    WARN_NEGATIVE,
    WARN_EXTRAPOLATED_X,
    WARN_EXTRAPOLATED_Q,
    WARN_EXTRAPOLATED_VARIATION,
    WARN_NO_QUARK_PDF,
    WARN_FEW_FLAVOURS,
    WARN_QUARK_TOO_HEAVY,
    WARN_HEAVY_TOP,
    WARN_TOP_NOT_DOMINANT,
    WARN_COULOMB,
    WARN_EW_RANGE,
    WARN_EW_TOP,
    WARN_EW_MODEL,
    WARN_EW_LARGE,
    WARN_PRECISION,
    WARN_NO_PDF_ERROR,
    WARN_ALPHAS_ALONE,
    WARN_PRESET_PDF,
    WARN_SCHEME,
    WARN_NO_EFFECT,
    WARNING_KINDS
} warning_kind;

typedef struct {
    unsigned raised;
    double number[WARNING_KINDS]; /* a share, a scale or an option, by the kind */
} warnings;

static inline void warn(warnings *w, warning_kind kind, double number) {
    if (!(w->raised >> kind & 1) || number > w->number[kind])
        w->number[kind] = number;
    w->raised |= 1U << kind;
}

/* The kind of the index-th warning that is raised, or -1. */
int warning_at(const warnings *w, int index);

const char *warning_code(warning_kind kind);

/* `no_pdf_error` is why there is no PDF error. */
void warning_write(text *out, const warnings *w, warning_kind kind, const char *no_pdf_error);
