#include "pdf/uncertainty.h"

#include <math.h>
#include <string.h>

#include "math/constants.h"

/* The half-width, in standard deviations, that holds a share of a Gaussian. */
static double gaussian_width(double share) {
    double width = 0;
    for (int pass = 0; pass < 60; pass++)
        width += (share - erf(width / sqrt(2))) * sqrt(PI / 2) * exp(width * width / 2);
    return width;
}

/* ErrorType is a core type and then parameters after '+' or '*', each with two members, or one if
 * its name starts with '#' or '$'. */
bool pdf_error_model_read(pdf_error_model *model, const pdf_set *set, failure *why) {
    const char *type = metadata_text(&set->info, "ErrorType", "");
    size_t length = strcspn(type, "+");
    *model = (pdf_error_model){.rescale = 1};
    if (same_name_n(type, length, "symmhessian"))
        model->type = SYMMETRIC_HESSIAN;
    else if (same_name_n(type, length, "replicas"))
        model->type = REPLICAS;
    else if (!same_name_n(type, length, "hessian"))
        return FAIL_KEY(&set->info, "ErrorType", why,
                        "'%.40s' is not hessian, symmhessian or replicas", type);
    int parameters = 0;
    for (const char *p = type + length; *p; p += length) {
        length = strcspn(++p, "+*");
        int count = *p == '#' || *p == '$' ? 1 : 2;
        if (same_name_n(p, length, "as") || same_name_n(p, length, "alphas")) {
            model->first_alphas = parameters;
            model->alphas_count = count;
        }
        parameters += count;
    }
    model->core = set->member_count - 1 - parameters;
    model->first_alphas += model->core + 1;
    if (model->core < 0 || (model->type == HESSIAN && model->core % 2))
        return FAIL_KEY(&set->info, "NumMembers", why, "%d members do not fit ErrorType %.40s",
                        set->member_count, type);
    double level = 0;
    if (model->type == REPLICAS || !metadata_text(&set->info, "ErrorConfLevel", NULL))
        return true;
    if (!metadata_number(&set->info, "ErrorConfLevel", &level, why))
        return false;
    if (!(level >= 1 && level < 99.9999))
        return FAIL_KEY(&set->info, "ErrorConfLevel", why, "%g is not a percentage", level);
    model->rescale = 1 / gaussian_width(level / 100);
    return true;
}

band pdf_error_band(const pdf_error_model *model, const double *values) {
    double centre = values[0], up = 0, down = 0;
    if (model->type == HESSIAN) {
        for (int i = 1; i < model->core; i += 2) {
            up += square(fmax(0, fmax(values[i], values[i + 1]) - centre));
            down += square(fmax(0, centre - fmin(values[i], values[i + 1])));
        }
        return (band){model->rescale * sqrt(up), model->rescale * sqrt(down)};
    }
    if (model->type == REPLICAS) {
        centre = 0;
        for (int i = 1; i <= model->core; i++)
            centre += values[i] / model->core;
    }
    for (int i = 1; i <= model->core; i++)
        up += square(values[i] - centre);
    up = model->rescale * sqrt(model->type == REPLICAS ? up / (model->core - 1) : up);
    return (band){up, up};
}
