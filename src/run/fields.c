/* Writes and reads a field of the inputs by its offset and its kind. */
#include "run/fields.h"

#include <string.h>

static void copy_in(inputs *in, const option_spec *spec, const void *value, size_t size) {
    memcpy((char *)in + spec->offset, value, size);
}

static void copy_out(const inputs *in, const option_spec *spec, void *value, size_t size) {
    memcpy(value, (const char *)in + spec->offset, size);
}

static bool is_int(option_kind kind) {
    return kind == KIND_INTEGER || kind == KIND_CHOICE || kind == KIND_CHOICES;
}

void field_set(inputs *in, const option_spec *spec, option_value value) {
    if (is_int(spec->kind)) {
        int whole = isnan(value.number) ? NOT_SET : (int)value.number;
        copy_in(in, spec, &whole, sizeof whole);
    } else if (spec->kind == KIND_FLAG) {
        bool flag = value.number != 0;
        copy_in(in, spec, &flag, sizeof flag);
    } else if (spec->kind == KIND_SCALE) {
        scale_input scale = {.given = value.number, .unit = value.unit, .gev = NAN};
        copy_in(in, spec, &scale, sizeof scale);
    } else {
        copy_in(in, spec, &value.number, sizeof value.number);
    }
}

static scale_input scale_of(const inputs *in, const option_spec *spec) {
    scale_input scale;
    copy_out(in, spec, &scale, sizeof scale);
    return scale;
}

bool field_follows_q(const inputs *in, const option_spec *spec) {
    return spec->kind == KIND_SCALE && in->integrates_q && scale_of(in, spec).unit == TIMES_Q;
}

double field_number(const inputs *in, const option_spec *spec) {
    if (is_int(spec->kind)) {
        int whole;
        copy_out(in, spec, &whole, sizeof whole);
        return whole == NOT_SET ? NAN : (double)whole;
    }
    if (spec->kind == KIND_FLAG) {
        bool flag;
        copy_out(in, spec, &flag, sizeof flag);
        return flag;
    }
    if (spec->kind == KIND_SCALE) {
        if (field_follows_q(in, spec))
            return NAN;
        scale_input scale = scale_of(in, spec);
        return scale.unit == IN_GEV ? scale.given : scale.given * in->mass;
    }
    if (spec->kind == KIND_TEXT)
        return field_text(in, spec) ? 0 : NAN;
    double number;
    copy_out(in, spec, &number, sizeof number);
    return number;
}

void field_set_text(inputs *in, const option_spec *spec, const char *string) {
    copy_in(in, spec, &string, sizeof string);
}

const char *field_text(const inputs *in, const option_spec *spec) {
    const char *string;
    copy_out(in, spec, &string, sizeof string);
    return string;
}

void field_write_multiple_of_q(text *out, const inputs *in, const option_spec *spec) {
    double multiple = scale_of(in, spec).given;
    if (multiple != 1)
        text_add_number(out, multiple);
    text_add_char(out, 'Q');
}

const char *field_as_text(const inputs *in, const option_spec *spec, text *space) {
    if (spec->kind == KIND_TEXT)
        return field_text(in, spec);
    double number = field_number(in, spec);
    if (isnan(number) && !field_follows_q(in, spec))
        return NULL;
    text_clear(space);
    if (field_follows_q(in, spec))
        field_write_multiple_of_q(space, in, spec);
    else
        option_write(space, spec, number);
    return space->failed ? NULL : text_string(space);
}
