/* Reads a set's ErrorType, and combines the values of its members. ErrorType is a core type and
 * then parameters, whose members follow the core's in the same order:
 *   +mb    two members, whose envelope is added in quadrature
 *   +#mb   one member
 *   +$mb   one member, which counts in both directions
 *   +mb*mc two parameters in one envelope */
#include "pdf/uncertainty.h"

#include <math.h>
#include <string.h>

#include "math/constants.h"

/* The half-width, in standard deviations, that holds a share of a Gaussian, by Newton's method. */
static double gaussian_width(double share) {
    enum { PASSES = 60 };
    double width = 0;
    for (int pass = 0; pass < PASSES; pass++)
        width += (share - erf(width / sqrt(2))) * sqrt(PI / 2) * exp(width * width / 2);
    return width;
}

/* ---- The model ---- */

static bool read_core_type(pdf_error_model *model, const char *type, size_t length) {
    if (same_name_n(type, length, "hessian"))
        model->type = HESSIAN;
    else if (same_name_n(type, length, "symmhessian"))
        model->type = SYMMETRIC_HESSIAN;
    else if (same_name_n(type, length, "replicas"))
        model->type = REPLICAS;
    else
        return false;
    return true;
}

/* `word` starts with its '+' or '*'. Members are counted from the first after the core. */
static int add_parameter(pdf_error_model *model, const char *word, size_t length, int first) {
    bool is_single = word[1] == '#' || word[1] == '$';
    pdf_parameter parameter = {.first = first,
                               .count = is_single ? 1 : 2,
                               .mirrored = word[1] == '$',
                               .joins_previous = word[0] == '*'};
    model->parameter[model->parameter_count++] = parameter;
    size_t marks = is_single ? 2 : 1;
    const char *name = word + marks;
    length -= marks;
    bool is_alphas = same_name_n(name, length, "as") || same_name_n(name, length, "alphas");
    if (is_alphas && model->alphas_count == 0) {
        model->first_alphas = first;
        model->alphas_count = parameter.count;
        model->alphas_mirrored = parameter.mirrored;
    } else {
        size_t used = strlen(model->parameters);
        text_format(model->parameters + used, sizeof model->parameters - used, "%s%.*s",
                    used > 0 ? ", " : "", (int)length, name);
    }
    return parameter.count;
}

static bool read_type(pdf_error_model *model, const pdf_set *set, failure *why) {
    const char *type = metadata_text(&set->info, "ErrorType", "");
    size_t length = strcspn(type, "+");
    if (!read_core_type(model, type, length))
        return FAIL_KEY(&set->info, "ErrorType", why,
                        "'%.40s' is not hessian, symmhessian or replicas", type);
    int extra_members = 0;
    for (const char *word = type + length; *word; word += length) {
        length = 1 + strcspn(word + 1, "+*");
        if (length == 1)
            return FAIL_KEY(&set->info, "ErrorType", why, "a parameter's name must follow '%c'",
                            *word);
        if (model->parameter_count == MOST_PDF_PARAMETERS)
            return FAIL_KEY(&set->info, "ErrorType", why, "more than the limit of %d parameters",
                            MOST_PDF_PARAMETERS);
        extra_members += add_parameter(model, word, length, extra_members);
    }
    model->core = set->member_count - 1 - extra_members;
    if (model->core < 0 || (model->type == HESSIAN && model->core % 2 != 0))
        return FAIL_KEY(&set->info, "NumMembers", why, "%d members do not fit ErrorType %.40s",
                        set->member_count, type);
    model->first_alphas += model->core + 1;
    for (int i = 0; i < model->parameter_count; i++)
        model->parameter[i].first += model->core + 1;
    return true;
}

/* Replicas have no level of their own: their spread is a standard deviation. */
static bool read_confidence_level(pdf_error_model *model, const metadata *info, failure *why) {
    model->confidence_level = model->set_confidence_level = 100 * erf(1 / sqrt(2));
    model->rescale = 1;
    if (model->type == REPLICAS || !metadata_text(info, "ErrorConfLevel", NULL))
        return true;
    double level = 0;
    if (!metadata_number(info, "ErrorConfLevel", &level, why))
        return false;
    if (!(level >= 1 && level < 99.9999))
        return FAIL_KEY(info, "ErrorConfLevel", why, "%g is not a percentage", level);
    model->set_confidence_level = level;
    model->rescale = 1 / gaussian_width(level / 100);
    return true;
}

bool pdf_error_model_read(pdf_error_model *model, const pdf_set *set, failure *why) {
    *model = (pdf_error_model){0};
    if (!read_type(model, set, why))
        return false;
    return read_confidence_level(model, &set->info, why);
}

/* ---- The bands ---- */

static double central_value(const pdf_error_model *model, const double *values) {
    if (model->type != REPLICAS)
        return values[0];
    double mean = 0;
    for (int i = 1; i <= model->core; i++)
        mean += values[i] / model->core;
    return mean;
}

/* The squares of the core's band. */
static band core_variance(const pdf_error_model *model, const double *values, double centre) {
    if (model->type == HESSIAN) {
        band sum = {0};
        for (int i = 1; i < model->core; i += 2) {
            sum.up += square(fmax(0, fmax(values[i], values[i + 1]) - centre));
            sum.down += square(fmax(0, centre - fmin(values[i], values[i + 1])));
        }
        return sum;
    }
    double sum = 0;
    for (int i = 1; i <= model->core; i++)
        sum += square(values[i] - centre);
    if (model->type == REPLICAS)
        sum /= model->core - 1;
    return (band){sum, sum};
}

static band widened(band envelope, double centre, const double *varied, int count, bool mirrored) {
    for (int i = 0; i < count; i++) {
        double shift = varied[i] - centre;
        envelope.up = fmax(envelope.up, mirrored ? fabs(shift) : shift);
        envelope.down = fmax(envelope.down, mirrored ? fabs(shift) : -shift);
    }
    return envelope;
}

/* The squares of the parameters' envelopes, less what the band of alpha_s has of them. */
static band parameter_variance(const pdf_error_model *model, const double *values, double centre) {
    band sum = {0};
    for (int i = 0; i < model->parameter_count;) {
        band envelope = {0}, of_alphas = {0};
        do {
            const pdf_parameter *p = &model->parameter[i++];
            envelope = widened(envelope, centre, values + p->first, p->count, p->mirrored);
            if (model->alphas_count > 0 && p->first == model->first_alphas)
                of_alphas = widened(of_alphas, centre, values + p->first, p->count, p->mirrored);
        } while (i < model->parameter_count && model->parameter[i].joins_previous);
        sum.up += square(envelope.up) - square(of_alphas.up);
        sum.down += square(envelope.down) - square(of_alphas.down);
    }
    return sum;
}

band pdf_error_band(const pdf_error_model *model, const double *values) {
    double centre = central_value(model, values);
    band core = core_variance(model, values, centre);
    band parameters = parameter_variance(model, values, centre);
    return (band){model->rescale * sqrt(core.up + parameters.up),
                  model->rescale * sqrt(core.down + parameters.down)};
}

/* LHAPDF rescales the parameters' members like the others. */
band pdf_alphas_band(const pdf_error_model *model, double centre, const double *varied) {
    band envelope = widened((band){0}, centre, varied, model->alphas_count, model->alphas_mirrored);
    return (band){model->rescale * envelope.up, model->rescale * envelope.down};
}

/* ---- In words ---- */

static void describe_level(const pdf_error_model *model, text *out) {
    text_printf(out, "at %.1f%% confidence", model->confidence_level);
    bool is_rescaled = fabs(model->rescale - 1) > 1e-3;
    if (is_rescaled)
        text_printf(out, " (the set's %g%% times %.3f)", model->set_confidence_level,
                    model->rescale);
}

void pdf_error_describe(const pdf_error_model *model, text *out) {
    static const char *const MEMBERS[] = {[HESSIAN] = "Hessian members",
                                          [SYMMETRIC_HESSIAN] = "symmetric Hessian members",
                                          [REPLICAS] = "replicas"};
    text_add(out, "The PDF error is ");
    describe_level(model, out);
    text_printf(out, ", from %d %s", model->core, MEMBERS[model->type]);
    if (model->parameters[0])
        text_printf(out, " and, in quadrature, the members that vary %s", model->parameters);
    text_add_char(out, '.');
}

bool pdf_alphas_error_describe(const pdf_error_model *model, pdf_set *set, text *out,
                               failure *why) {
    text_add(out, "The alpha_s error is ");
    describe_level(model, out);
    text_add(out, ", from");
    for (int i = 0; i < model->alphas_count; i++) {
        const pdf_member *member = pdf_set_member(set, model->first_alphas + i, why);
        if (!member)
            return false;
        text_printf(out, "%s member %d with alpha_s(MZ) = %.4f", i > 0 ? " and" : "", member->index,
                    pdf_member_alphas_mz(member));
    }
    if (model->alphas_mirrored)
        text_add(out, ", taken in both directions");
    text_add_char(out, '.');
    return true;
}
