/* Reads numbers with units, multiples of the mass or of pi, and choices in their other spellings.
 */
#include "run/option_text.h"

#include <string.h>

#include "base/number.h"
#include "math/constants.h"

enum { LONGEST_CHOICE = 31 };

static const char *skip_spaces(const char *p) {
    while (is_space(*p))
        p++;
    return p;
}

static size_t trimmed_length(const char *p, size_t length) {
    while (length > 0 && is_space(p[length - 1]))
        length--;
    return length;
}

/* ---- Lists such as "first|second" ---- */

typedef struct {
    const char *start;
    size_t length;
} word;

static word first_word(const char *list) {
    return (word){list, strcspn(list, "|")};
}

/* Past the last word, its length is 0. */
static word next_word(word w) {
    const char *end = w.start + w.length;
    return first_word(*end ? end + 1 : end);
}

/* ---- Numbers ---- */

/* `end` is where the unit starts. Scaling the digits, not the double, makes 13.6TeV exactly 13600.
 */
static bool read_energy(const char *number, const char *end, double *value) {
    static const struct {
        const char *name;
        int power_of_ten;
    } UNITS[] = {{"GeV", 0}, {"TeV", 3}, {"MeV", -3}, {"PeV", 6}};
    const char *unit = skip_spaces(end);
    size_t digits = (size_t)(end - number);
    for (int i = 0; i < COUNT_OF(UNITS); i++) {
        if (!same_name_n(unit, trimmed_length(unit, strlen(unit)), UNITS[i].name))
            continue;
        char scaled[64];
        bool has_exponent = strcspn(number, "eEdD") < digits;
        if (has_exponent || digits + sizeof "e-3" > sizeof scaled) {
            *value *= pow(10, UNITS[i].power_of_ten);
            return isfinite(*value);
        }
        text_format(scaled, sizeof scaled, "%.*se%d", (int)digits, number, UNITS[i].power_of_ten);
        return number_read(scaled, value);
    }
    return false;
}

/* Each list has a longer symbol before one that it starts with. Letter case does not count. */
#define MASS_SYMBOLS "mphi|m_h|m_a|mh|ma|m"
#define Q_SYMBOLS "q"
#define PI_SYMBOLS "pi|π"

/* What follows the symbol that `p` starts with, or NULL. */
static const char *after_symbol(const char *p, const char *symbols) {
    for (word w = first_word(symbols); w.length > 0; w = next_word(w)) {
        size_t same = 0;
        while (same < w.length && lower_case(p[same]) == w.start[same])
            same++;
        if (same == w.length)
            return p + same;
    }
    return NULL;
}

/* Applies a last "/number" or "*number", if there is one. */
static bool read_last_factor(const char *p, double *value) {
    p = skip_spaces(p);
    if (*p == '/' || *p == '*') {
        bool divide = *p == '/';
        double factor;
        p = number_scan(skip_spaces(p + 1), &factor);
        if (!p)
            return false;
        *value = divide ? *value / factor : *value * factor;
    }
    return *skip_spaces(p) == '\0' && isfinite(*value);
}

/* The multiple in 2M, 0.5*mH, M/2, M*2, -pi/4 or 3pi/2. */
static bool read_multiple(const char *start, const char *symbols, double *multiple) {
    const char *p = number_scan(start, multiple);
    if (p) {
        p = skip_spaces(p);
        if (*p == '*')
            p = skip_spaces(p + 1);
    } else {
        *multiple = *start == '-' ? -1 : 1;
        p = *start == '-' || *start == '+' ? start + 1 : start;
    }
    p = after_symbol(p, symbols);
    return p && read_last_factor(p, multiple);
}

static const char *how_to_write(const option_spec *spec) {
    if (spec->kind == KIND_SCALE)
        return "a scale; write 62.5, 1.2TeV, M, M/2, 2M or Q/2";
    if (spec->kind == KIND_ENERGY)
        return "an energy; write 125, 125GeV or 1.2TeV";
    return spec->is_angle ? "an angle; write radians, such as 0.3 or pi/4" : "a finite number";
}

bool option_read_number(const option_spec *spec, const char *string, option_value *value,
                        failure *why) {
    const char *start = skip_spaces(string), *end = number_scan(start, &value->number);
    bool in_gev = spec->kind == KIND_ENERGY || spec->kind == KIND_SCALE;
    value->unit = IN_GEV;
    if (end && *skip_spaces(end) == '\0')
        return true;
    if (end && in_gev && read_energy(start, end, &value->number))
        return true;
    if (spec->kind == KIND_SCALE && read_multiple(start, MASS_SYMBOLS, &value->number)) {
        value->unit = TIMES_MASS;
        return true;
    }
    if (spec->kind == KIND_SCALE && read_multiple(start, Q_SYMBOLS, &value->number)) {
        value->unit = TIMES_Q;
        return true;
    }
    if (spec->is_angle && read_multiple(start, PI_SYMBOLS, &value->number)) {
        value->number *= PI;
        return true;
    }
    return FAIL(why, HF_ERROR_INPUT, "--%s: '%.60s' is not %s", spec->name, string,
                how_to_write(spec));
}

#define LEAST_MULTIPLE 1e-6
#define LARGEST_MULTIPLE 1e6

static const char *unit_of_range(const option_spec *spec, scale_unit unit) {
    if (unit != IN_GEV)
        return unit == TIMES_MASS ? " times M" : " times Q";
    return spec->kind == KIND_ENERGY || spec->kind == KIND_SCALE ? " GeV" : "";
}

bool option_check_range(const option_spec *spec, option_value value, failure *why) {
    double number = value.number;
    double least = value.unit != IN_GEV ? LEAST_MULTIPLE : spec->least;
    double most = value.unit != IN_GEV ? LARGEST_MULTIPLE : spec->most;
    if (!isfinite(number))
        return FAIL(why, HF_ERROR_INPUT, "--%s: %g is not a finite number", spec->name, number);
    if (spec->is_collider_energy && number > 0 && number < least)
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: %g GeV is too low for a collider; did you mean %gTeV?", spec->name,
                    number, number);
    if (number < least || number > most)
        return FAIL(why, HF_ERROR_INPUT, "--%s: %.10g is out of range; it must be from %g to %g%s",
                    spec->name, number, least, most, unit_of_range(spec, value.unit));
    if (spec->kind == KIND_INTEGER && number != floor(number))
        return FAIL(why, HF_ERROR_INPUT, "--%s: %.10g is not a whole number", spec->name, number);
    return true;
}

/* ---- Choices ---- */

/* Takes the option's prefix off, and writes a number plainly: "type II", "2.000e+00". */
static void plain_spelling(const option_spec *spec, char name[LONGEST_CHOICE + 1]) {
    size_t prefix = spec->prefix ? strlen(spec->prefix) : 0;
    if (prefix > 0 && strlen(name) > prefix && same_name_n(name, prefix, spec->prefix)) {
        const char *rest = name + prefix + (strchr("-_ ", name[prefix]) ? 1 : 0);
        memmove(name, rest, strlen(rest) + 1);
    }
    double number;
    if (number_read(name, &number))
        text_format(name, LONGEST_CHOICE + 1, "%.15g", number);
}

static void replace_alias(const option_spec *spec, char name[LONGEST_CHOICE + 1]) {
    for (word w = first_word(spec->aliases ? spec->aliases : ""); w.length > 0; w = next_word(w)) {
        size_t alias = strcspn(w.start, "=");
        if (same_name_n(w.start, alias, name)) {
            text_format(name, LONGEST_CHOICE + 1, "%.*s", (int)(w.length - alias - 1),
                        w.start + alias + 1);
            return;
        }
    }
}

/* The place of a word among the choices, or -1. Letter case counts only where it must: h and H. */
static int find_choice(const option_spec *spec, word given) {
    char name[LONGEST_CHOICE + 1];
    if (given.length > LONGEST_CHOICE)
        return -1;
    memcpy(name, given.start, given.length);
    name[given.length] = '\0';
    plain_spelling(spec, name);
    replace_alias(spec, name);
    int in_other_case = -1, place = 0;
    for (word w = first_word(spec->choices); w.length > 0; w = next_word(w), place++) {
        if (w.length == strlen(name) && memcmp(w.start, name, w.length) == 0)
            return place;
        if (in_other_case < 0 && same_name_n(w.start, w.length, name))
            in_other_case = place;
    }
    return in_other_case;
}

static bool read_choice(const option_spec *spec, const char *start, size_t length, int *place,
                        failure *why) {
    word given = {start, trimmed_length(start, length)};
    *place = find_choice(spec, given);
    if (*place >= 0)
        return true;
    return FAIL(why, HF_ERROR_INPUT, "--%s: '%.*s' is not one of %s", spec->name,
                given.length < 60 ? (int)given.length : 60, start, spec->choices);
}

/* A list with commas, in which "none" adds nothing. */
static bool read_choices(const option_spec *spec, const char *p, double *number, failure *why) {
    unsigned bits = 0;
    for (;; p++) {
        p = skip_spaces(p);
        size_t length = strcspn(p, ",");
        if (!same_name_n(p, trimmed_length(p, length), "none")) {
            int place;
            if (!read_choice(spec, p, length, &place, why))
                return false;
            bits |= 1U << place;
        }
        p += length;
        if (*p == '\0')
            break;
    }
    *number = bits;
    return true;
}

bool option_read(const option_spec *spec, const char *string, option_value *value, failure *why) {
    *value = (option_value){.number = NAN};
    if (spec->kind == KIND_CHOICES)
        return read_choices(spec, string, &value->number, why);
    if (spec->choices) {
        const char *start = skip_spaces(string);
        int place;
        if (!read_choice(spec, start, strlen(start), &place, why))
            return false;
        value->number = place;
        return true;
    }
    if (spec->kind == KIND_INTEGER && same_name(string, "off") &&
        same_name(spec->initial_text, "off"))
        return true;
    return option_read_number(spec, string, value, why) && option_check_range(spec, *value, why);
}

void option_write(text *out, const option_spec *spec, double number) {
    if (!spec->choices) {
        text_add_number(out, number);
        return;
    }
    unsigned bits = spec->kind == KIND_CHOICES ? (unsigned)number : 1U << (int)number;
    if (bits == 0)
        text_add(out, "none");
    for (word w = first_word(spec->choices); bits != 0; w = next_word(w), bits >>= 1) {
        if (bits & 1) {
            text_add_bytes(out, w.start, w.length);
            text_add(out, bits > 1 ? "," : "");
        }
    }
}
