#include "run/options.h"

#include <math.h>
#include <string.h>

#include "base/number.h"

int option_find(const char *name) {
    while (*name == '-')
        name++;
    for (int id = 0; id < OPTION_COUNT; id++)
        if ((*name | 0x20) == OPTIONS[id].name[0] && same_name(name, OPTIONS[id].name))
            return id;
    return -1;
}

const char *option_suggest(const char *name) {
    while (*name == '-')
        name++;
    const char *nearest = NULL;
    size_t length = strlen(name);
    int distance = length < 3 ? 1 : length < 6 ? 2 : 3;
    for (int id = 0; id < OPTION_COUNT; id++) {
        size_t own = strlen(OPTIONS[id].name);
        bool prefix = own >= 4 && length > own && same_name_n(name, own, OPTIONS[id].name);
        int edits = name_distance(name, OPTIONS[id].name);
        edits = prefix && edits > 2 && length >= 6 ? 2 : edits;
        if (edits < distance && OPTIONS[id].kind != KIND_DERIVED) {
            distance = edits;
            nearest = OPTIONS[id].name;
        }
    }
    return nearest;
}

static const char *skip_spaces(const char *p) {
    while (is_space(*p))
        p++;
    return p;
}

static size_t trimmed_length(const char *p, size_t length) {
    while (length && is_space(p[length - 1]))
        length--;
    return length;
}

/* Scaling the digits, not the double, makes 13.6TeV exactly 13600. */
static bool read_energy(const char *number, const char *end, double *value) {
    static const struct {
        const char *name;
        int power;
    } UNITS[] = {{"", 0}, {"GeV", 0}, {"TeV", 3}, {"MeV", -3}, {"PeV", 6}};
    const char *unit = skip_spaces(end);
    int length = (int)(end - number);
    for (int i = 0; i < COUNT_OF(UNITS); i++) {
        if (!same_name_n(unit, trimmed_length(unit, strlen(unit)), UNITS[i].name))
            continue;
        char scaled[64];
        if (UNITS[i].power == 0 || length > 50 || strcspn(number, "eEdD") < (size_t)length) {
            *value *= pow(10, UNITS[i].power);
            return isfinite(*value);
        }
        text_format(scaled, sizeof scaled, "%.*se%d", length, number, UNITS[i].power);
        return number_read(scaled, value);
    }
    return false;
}

/* [factor[*]]M[/divisor] or M*factor; `p` is what follows the factor. */
static bool read_multiple(const char *p, bool has_factor, double *value) {
    p = skip_spaces(p);
    p = has_factor && *p == '*' ? skip_spaces(p + 1) : p;
    if (*p != 'M' && *p != 'm')
        return false;
    p = skip_spaces(p + 1);
    double multiple = has_factor ? *value : 1, other;
    if (*p == '/' || *p == '*') {
        bool divide = *p == '/';
        p = number_scan(skip_spaces(p + 1), &other);
        if (!p)
            return false;
        multiple = divide ? multiple / other : multiple * other;
    }
    if (*skip_spaces(p) || !isfinite(multiple))
        return false;
    *value = multiple;
    return true;
}

bool option_read_number(option_id id, const char *string, double *value, bool *multiple,
                        failure *why) {
    option_kind kind = OPTIONS[id].kind;
    const char *start = skip_spaces(string), *end = number_scan(start, value);
    *multiple = false;
    if (end && !*skip_spaces(end))
        return true;
    if (end && (kind == KIND_ENERGY || kind == KIND_SCALE) && read_energy(start, end, value))
        return true;
    *multiple = kind == KIND_SCALE && read_multiple(end ? end : start, end != NULL, value);
    return *multiple ||
           FAIL(why, HF_ERROR_INPUT, "--%s: '%.60s' is not %s", OPTIONS[id].name, string,
                kind == KIND_SCALE    ? "a scale; write 62.5, 1.2TeV, M, M/2 or 2M"
                : kind == KIND_ENERGY ? "an energy; write 125, 125GeV or 1.2TeV"
                                      : "a finite number");
}

/* The place of a word among the choices, or -1. Letter case counts only where it must: h and H. */
static int find_choice(option_id id, const char *word, size_t length) {
    char wanted[32];
    if (length >= sizeof wanted)
        return -1;
    memcpy(wanted, word, length);
    wanted[length] = '\0';
    const char *name = wanted;
    if (id == OPT_THDM && length > 4 && same_name_n(name, 4, "type"))
        name += name[4] == '-' || name[4] == '_' || name[4] == ' ' ? 5 : 4;
    for (const choice_alias *a = CHOICE_ALIASES; a->alias; a++)
        name = a->option == id && same_name(name, a->alias) ? a->choice : name;
    if (OPTIONS[id].kind == KIND_FLAG &&
        (same_name(name, "1") || same_name(name, "yes") || same_name(name, "on")))
        return 1;
    if (OPTIONS[id].kind == KIND_FLAG &&
        (same_name(name, "0") || same_name(name, "no") || same_name(name, "off")))
        return 0;
    int loose = -1, place = 0;
    for (const char *p = OPTIONS[id].choices; *p; place++) {
        size_t own = strcspn(p, "|");
        if (own == strlen(name) && memcmp(p, name, own) == 0)
            return place;
        loose = loose < 0 && same_name_n(p, own, name) ? place : loose;
        p += own + (p[own] == '|');
    }
    return loose;
}

static bool read_choices(option_id id, const char *string, double *value, failure *why) {
    const option_spec *spec = &OPTIONS[id];
    bool several = spec->kind == KIND_CHOICES;
    unsigned bits = 0;
    for (const char *p = string;; p++) {
        p = skip_spaces(p);
        size_t length = several ? strcspn(p, ",") : strlen(p), own = trimmed_length(p, length);
        int place = find_choice(id, p, own);
        if (place < 0 && !(several && same_name_n(p, own, "none")))
            return FAIL(why, HF_ERROR_INPUT, "--%s: '%.*s' is not one of %s", spec->name,
                        own < 60 ? (int)own : 60, p, spec->choices);
        bits |= place < 0 ? 0 : 1U << place;
        *value = several ? (double)bits : place;
        p += length;
        if (!*p)
            return true;
    }
}

void option_write(text *out, option_id id, double value) {
    const option_spec *spec = &OPTIONS[id];
    if (!spec->choices) {
        text_add_number(out, value);
        return;
    }
    unsigned bits = spec->kind == KIND_CHOICES ? (unsigned)value : 1U << (int)value;
    if (!bits)
        text_add(out, "none");
    for (const char *p = spec->choices; bits; bits >>= 1) {
        size_t length = strcspn(p, "|");
        if (bits & 1) {
            text_add_bytes(out, p, length);
            text_add(out, bits > 1 ? "," : "");
        }
        p += length + 1;
    }
}

static bool same_value(double a, double b) {
    return a == b || (isnan(a) && isnan(b));
}

bool option_is_default(const options *o, option_id id) {
    return same_value(o->value[id], OPTIONS[id].initial);
}

static void make_stale(options *o, stage s) {
    o->stale = s > o->stale ? s : o->stale;
}

/* Leaving or taking the default may switch a feature, so the set-up is checked again. */
static void store(options *o, option_id id, double value, bool multiple, bool given) {
    bool was_default = option_is_default(o, id);
    if (!same_value(o->value[id], value) || o->multiple[id] != multiple)
        make_stale(o, OPTIONS[id].stage);
    o->value[id] = value;
    o->multiple[id] = multiple;
    if (was_default != option_is_default(o, id) || o->given[id] != given)
        make_stale(o, STAGE_SETUP);
    o->given[id] = given;
}

static void store_name(options *o, option_id id, const char *name, bool given) {
    char *own = o->set_name[id - OPT_PDF];
    if (strcmp(own, name) != 0) {
        memmove(own, name, strlen(name) + 1);
        make_stale(o, STAGE_SETUP);
    }
    store(o, id, *name ? 0 : NAN, false, given);
}

static bool check_range(option_id id, double value, bool multiple, failure *why) {
    const option_spec *spec = &OPTIONS[id];
    double least = multiple ? 1e-6 : spec->least, most = multiple ? 1e6 : spec->most;
    if (!isfinite(value))
        return FAIL(why, HF_ERROR_INPUT, "--%s: %g is not a finite number", spec->name, value);
    if (id == OPT_SQRTS && value > 0 && value < least)
        return FAIL(why, HF_ERROR_INPUT,
                    "--sqrts: %g GeV is too low for a collider; did you mean %gTeV?", value, value);
    if (value < least || value > most)
        return FAIL(why, HF_ERROR_INPUT, "--%s: %.10g is out of range; it must be from %g to %g%s",
                    spec->name, value, least, most,
                    multiple                                                ? " times M"
                    : spec->kind == KIND_ENERGY || spec->kind == KIND_SCALE ? " GeV"
                                                                            : "");
    if (spec->kind == KIND_INTEGER && value != floor(value))
        return FAIL(why, HF_ERROR_INPUT, "--%s: %.10g is not a whole number", spec->name, value);
    return true;
}

static bool read_and_store(options *o, option_id id, const char *string, bool given, failure *why) {
    double value = 0;
    bool multiple = false;
    if (OPTIONS[id].kind == KIND_TEXT) {
        if (!*string || strlen(string) > LONGEST_SET_NAME)
            return FAIL(why, HF_ERROR_INPUT, "--%s: a set's name has 1 to %d characters",
                        OPTIONS[id].name, LONGEST_SET_NAME);
        store_name(o, id, string, given);
        return true;
    }
    if (id == OPT_SOFT_ORDER && same_name(string, "off"))
        value = NAN;
    else if (OPTIONS[id].choices ? !read_choices(id, string, &value, why)
                                 : !option_read_number(id, string, &value, &multiple, why) ||
                                       !check_range(id, value, multiple, why))
        return false;
    store(o, id, value, multiple, given);
    return true;
}

/* Gives each option that the user has not set the preset's value or its default. A preset's sets
 * for the lower orders go with its main one. */
static void fill_in(options *o) {
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        if (o->given[id])
            continue;
        const preset_entry *entry = PRESETS[(int)o->value[OPT_PRESET]];
        while (entry->text && entry->option != id)
            entry++;
        failure ignored;
        if (entry->text && !(OPTIONS[id].kind == KIND_TEXT && o->given[OPT_PDF]))
            read_and_store(o, id, entry->text, false, &ignored);
        else if (OPTIONS[id].kind == KIND_TEXT)
            store_name(o, id, "", false);
        else
            store(o, id, OPTIONS[id].initial, false, false);
    }
}

void options_reset(options *o) {
    memset(o->given, 0, sizeof o->given);
    o->value[OPT_PRESET] = 0;
    o->stale = STAGE_SETUP;
    fill_in(o);
}

void options_copy(options *o, const options *from) {
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        if (OPTIONS[id].kind == KIND_TEXT)
            store_name(o, id, from->set_name[id - OPT_PDF], from->given[id]);
        else
            store(o, id, from->value[id], from->multiple[id], from->given[id]);
    }
}

bool options_set(options *o, option_id id, const char *string, failure *why) {
    if (!string && !o->given[id])
        return true;
    if (!string)
        store(o, id, OPTIONS[id].initial, false, false);
    else if (!read_and_store(o, id, string, true, why))
        return false;
    if (!string || id == OPT_PRESET || id == OPT_PDF)
        fill_in(o);
    return true;
}

bool options_set_number(options *o, option_id id, double value, bool multiple, failure *why) {
    const option_spec *spec = &OPTIONS[id];
    if (spec->kind == KIND_TEXT || (multiple && spec->kind != KIND_SCALE))
        return FAIL(why, HF_ERROR_INPUT, "--%s takes no %s", spec->name,
                    multiple ? "multiple of the mass" : "number");
    if (spec->choices) {
        char word[NUMBER_TEXT_SIZE];
        text_format(word, sizeof word, "%.17g", value);
        return options_set(o, id, word, why);
    }
    if (!check_range(id, value, multiple, why))
        return false;
    store(o, id, value, multiple, true);
    return true;
}
