/* Which uncertainties are asked for. */
#include "uncertainty/features.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"errors", FIELD(inputs, errors.asked), .kind = KIND_CHOICES, .stage = STAGE_SETUP,
        .choices = ERROR_CHOICES, .initial_text = "none", IN_UNCERTAINTIES,
        .help = "uncertainties, with commas; budget is the working group's, dssw a paper's"},
    {"variations", FIELD(inputs, errors.list_variations), FLAG, IN_UNCERTAINTIES,
        .help = "also give each scale point's and member's value"},
};
/* clang-format on */

static bool resolve(calculation *c, inputs *in) {
    int wanted = in->errors.asked;
    if (wanted & ERRORS_ALL)
        wanted |= ERRORS_SCALE | ERRORS_PDF | ERRORS_ALPHAS;
    c->errors = (uncertainties){.wanted = wanted};
    return needs(c, &in->errors.list_variations, wanted & (ERRORS_SCALE | ERRORS_PDF),
                 "--errors scale or pdf");
}

const feature ERROR_CHOICE = {WITH_OPTIONS(OPTIONS), .resolve = resolve};
