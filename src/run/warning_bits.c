/* The bits by which hf_compute_array reports warnings. There are more kinds than bits, so each
 * process numbers its own. */
#include "run/calc.h"

/* These have the same bit in every process and every release. */
static const char *const FIXED_CODES[] = {
    "negative",         "extrapolated_x", "extrapolated_q",  "extrapolated_variation",
    "no_quark_pdf",     "few_flavours",   "quark_too_heavy", "heavy_top",
    "bottom_dominated", "coulomb",        "ew_range",        "ew_top",
    "ew_model",         "ew_large",       "precision",       "no_pdf_error",
    "alphas_alone",     "preset_pdf",     "scheme",          "no_effect",
};

/* For all that find no room. */
enum { OTHER_BIT = WARNING_BITS - 1 };

static int place_among(const char *code, const char *const *codes, int count) {
    for (int i = 0; i < count; i++)
        if (codes[i] && strcmp(code, codes[i]) == 0)
            return i;
    return -1;
}

static void take_fixed_bit(const char *code, const char *codes[WARNING_BITS]) {
    int bit = place_among(code, FIXED_CODES, COUNT_OF(FIXED_CODES));
    if (bit >= 0)
        codes[bit] = code;
}

/* The bits above the fixed ones come first, and then those that this process leaves free. */
static void take_free_bit(const char *code, const char *codes[WARNING_BITS]) {
    for (int i = 0; i < OTHER_BIT && place_among(code, codes, OTHER_BIT) < 0; i++) {
        int bit = (COUNT_OF(FIXED_CODES) + i) % OTHER_BIT;
        if (!codes[bit])
            codes[bit] = code;
    }
}

static void for_each_warning(const hf_calc *calc, void (*take)(const char *, const char **),
                             const char *codes[WARNING_BITS]) {
    const catalogue *all = &calc->context->catalogue;
    take(NO_EFFECT.code, codes);
    for (const catalogue_entry *e = all->entry; e < all->entry + all->count; e++)
        if (e->processes >> options_process(&calc->options) & 1)
            for (int i = 0; i < e->feature->warning_count; i++)
                take(e->feature->warnings[i].code, codes);
}

void name_warning_bits(const hf_calc *calc, const char *codes[WARNING_BITS]) {
    for (int bit = 0; bit < OTHER_BIT; bit++)
        codes[bit] = NULL;
    codes[OTHER_BIT] = "other";
    for_each_warning(calc, take_fixed_bit, codes);
    for_each_warning(calc, take_free_bit, codes);
}

unsigned warning_bits_of(const hf_calc *calc, const char *const codes[WARNING_BITS]) {
    unsigned bits = 0;
    const char *code;
    for (int i = 0; (code = hf_warning_code(calc, i)); i++) {
        int bit = place_among(code, codes, OTHER_BIT);
        bits |= 1U << (bit < 0 ? OTHER_BIT : bit);
    }
    return bits;
}

const char *hf_warning_bit_code(const hf_calc *calc, int bit) {
    if (!calc || bit < 0 || bit >= WARNING_BITS)
        return NULL;
    const char *codes[WARNING_BITS];
    name_warning_bits(calc, codes);
    return codes[bit];
}
