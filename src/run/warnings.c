#include "run/warnings.h"

#include "run/option_table.h"

static const struct {
    const char *code, *text;
} WARNINGS[WARNING_KINDS] = {
    [WARN_NEGATIVE] = {"negative", "the cross section is negative: the series or the PDFs do not "
                                   "hold at this mass and these scales"},
    [WARN_EXTRAPOLATED_X] =
        {"extrapolated_x",
         "of the result comes from PDFs extrapolated below the grid's smallest x"},
    [WARN_EXTRAPOLATED_Q] = {"extrapolated_q", "100% of the result comes from PDFs extrapolated to "
                                               "a --muf outside the grid's range in Q"},
    [WARN_EXTRAPOLATED_VARIATION] =
        {"extrapolated_variation",
         "an uncertainty rests on PDFs extrapolated outside the grid's range in Q"},
    [WARN_NO_QUARK_PDF] = {"no_quark_pdf",
                           "the set has no b distribution (or that of --quark) at this --muf: the "
                           "scale is at or below the quark's threshold, or the flavour is absent"},
    [WARN_FEW_FLAVOURS] = {"few_flavours",
                           "the set lacks some of the five flavours that the calculation assumes"},
    [WARN_QUARK_TOO_HEAVY] = {"quark_too_heavy",
                              "quark annihilation is valid only for a boson far heavier than the "
                              "quark; here M is below 8 quark masses"},
    [WARN_HEAVY_TOP] = {"heavy_top",
                        "heavy-top terms are used far above 2 mt, outside their range"},
    [WARN_TOP_NOT_DOMINANT] = {"bottom_dominated",
                               "the bottom or charm loop dominates the rate, but the terms beyond "
                               "NLO are those of a heavy top alone"},
    [WARN_COULOMB] = {"coulomb", "M is within 1% of a quark-pair threshold, where the "
                                 "pseudoscalar's NLO term has a Coulomb singularity"},
    [WARN_EW_RANGE] = {"ew_range", "no electroweak factor is applied: --ew sm is known from 100 to "
                                   "1000 GeV, and --ew light from 21 to 1499 GeV"},
    [WARN_EW_TOP] =
        {"ew_top",
         "--ew sm is known for a top pole mass from 170 to 175.5 GeV; the nearest is used"},
    [WARN_EW_MODEL] =
        {"ew_model",
         "--ew sm is the Standard Model's factor, but the couplings are not; consider --ew light"},
    [WARN_EW_LARGE] = {"ew_large", "the electroweak term is above 30%: the quark loops nearly "
                                   "cancel, and a linear factor does not hold"},
    [WARN_PRECISION] = {"precision", "errors.numerical is larger than --precision asks for: large "
                                     "terms cancel, or the PDFs are too rough here"},
    [WARN_NO_PDF_ERROR] = {"no_pdf_error", "no PDF uncertainty: "},
    [WARN_ALPHAS_ALONE] = {"alphas_alone",
                           "the alpha_s error varies alpha_s alone: the PDFs were not varied with "
                           "it; name two sets with --pdf-alphas-down and --pdf-alphas-up"},
    [WARN_PRESET_PDF] = {"preset_pdf", "the preset's PDF set is not installed, so the built-in PDF "
                                       "is used; `hfuse pdf install` gets "},
    [WARN_SCHEME] = {"scheme", "has its default value, which belongs to the other mass scheme"},
    [WARN_NO_EFFECT] = {"no_effect", "has no effect with this process and these options"},
};

int warning_at(const warnings *w, int index) {
    for (int kind = 0; w->raised >> kind; kind++)
        if ((w->raised >> kind & 1) && index-- == 0)
            return kind;
    return -1;
}

const char *warning_code(warning_kind kind) {
    return WARNINGS[kind].code;
}

void warning_write(text *out, const warnings *w, warning_kind kind, const char *no_pdf_error) {
    double number = w->number[kind];
    if (kind == WARN_EXTRAPOLATED_X)
        text_printf(out, "%.2g%% ", 100 * number);
    if (kind == WARN_SCHEME || kind == WARN_NO_EFFECT)
        text_printf(out, "--%s ", OPTIONS[(int)number].name);
    text_add(out, WARNINGS[kind].text);
    if (kind == WARN_NO_PDF_ERROR)
        text_add(out, no_pdf_error);
    if (kind == WARN_PRESET_PDF)
        for (const preset_entry *entry = PRESETS[(int)number]; entry->text; entry++)
            text_add(out, entry->option == OPT_PDF ? entry->text : "");
}
