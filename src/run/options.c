/* Stores options, with a preset's values beneath the user's. */
#include "run/options.h"

#include "base/number.h"
#include "process/presets.h"

static bool same_value(option_value a, option_value b) {
    return (a.number == b.number || (isnan(a.number) && isnan(b.number))) && a.unit == b.unit;
}

static option_value default_of(const option_spec *spec) {
    return (option_value){.number = spec->initial};
}

option_use option_use_of(const options *o, int id) {
    const option_state *s = &o->option[id];
    bool is_baseline = same_value(s->value, s->baseline);
    if (is_baseline && s->baseline_text)
        is_baseline = strcmp(o->text[s->text_place], s->baseline_text) == 0;
    return (option_use){.spec = s->spec,
                        .has_value = !isnan(s->value.number),
                        .given = s->given,
                        .changed = s->given && !same_value(s->value, default_of(s->spec)),
                        .overrides = s->given && !is_baseline};
}

static void make_stale(options *o, stage from) {
    if (from > o->stale)
        o->stale = from;
    if (from == STAGE_SETUP)
        o->setups_staled++;
}

static void make_texts_stale(options *o) {
    make_stale(o, STAGE_SETUP);
    o->texts_staled++;
}

/* The set-up sees whether a number is given, and whether it is its default or its baseline. */
static bool setup_sees_change(const option_state *s, option_value value, bool given) {
    option_value initial = default_of(s->spec);
    return given != s->given || same_value(value, initial) != same_value(s->value, initial) ||
           same_value(value, s->baseline) != same_value(s->value, s->baseline);
}

static void store(options *o, int id, option_value value, bool given) {
    option_state *s = &o->option[id];
    if (same_value(value, s->value) && given == s->given)
        return;
    make_stale(o, setup_sees_change(s, value, given) ? STAGE_SETUP : s->spec->stage);
    s->value = value;
    s->given = given;
    if (!s->pending)
        o->pending[o->pending_count++] = id;
    s->pending = true;
}

/* A NULL text is no value. */
static void store_text(options *o, int id, const char *string, bool given) {
    char *own = o->text[o->option[id].text_place];
    const char *wanted = string ? string : "";
    if (strcmp(own, wanted) != 0) {
        memmove(own, wanted, strlen(wanted) + 1);
        make_texts_stale(o);
    }
    store(o, id, (option_value){.number = string ? 0 : NAN}, given);
}

static void take_baseline(options *o, int id) {
    const option_state *s = &o->option[id];
    if (s->spec->kind == KIND_TEXT)
        store_text(o, id, s->baseline_text, false);
    else
        store(o, id, s->baseline, false);
}

static void read_preset_entry(options *o, const preset_entry *entry) {
    int id = catalogue_find_option(o->catalogue, entry->option);
    if (id < 0)
        return;
    option_state *s = &o->option[id];
    failure ignored;
    if (s->spec->kind == KIND_TEXT) {
        s->baseline.number = 0;
        s->baseline_text = entry->text;
    } else {
        option_read(s->spec, entry->text, &s->baseline, &ignored);
    }
}

static int preset_of(const options *o) {
    return (int)o->option[o->preset_id].value.number;
}

static void apply_preset(options *o) {
    for (option_state *s = o->option; s < o->option + o->count; s++) {
        s->baseline = default_of(s->spec);
        s->baseline_text = NULL;
    }
    for (const preset_entry *entry = PRESETS[preset_of(o)].entries; entry->option; entry++)
        read_preset_entry(o, entry);
    for (int id = 0; id < o->count; id++)
        if (!o->option[id].given)
            take_baseline(o, id);
}

void options_init(options *o, const catalogue *all) {
    o->catalogue = all;
    o->stale = STAGE_SETUP;
    int texts = 0;
    for (const catalogue_entry *e = all->entry; e < all->entry + all->count; e++)
        for (int i = 0; i < e->feature->option_count; i++) {
            const option_spec *spec = &e->feature->options[i];
            o->option[o->count++] = (option_state){
                .spec = spec,
                .processes = e->processes,
                .text_place = spec->kind == KIND_TEXT ? texts++ % MOST_TEXT_OPTIONS : 0,
                .value = default_of(spec),
                .baseline = default_of(spec),
            };
        }
    o->process_id = catalogue_find_option(all, "process");
    o->preset_id = catalogue_find_option(all, "preset");
}

static bool read_and_store(options *o, int id, const char *string, failure *why) {
    const option_spec *spec = o->option[id].spec;
    if (spec->kind == KIND_TEXT) {
        if (*string == '\0' || strlen(string) > LONGEST_OPTION_TEXT)
            return FAIL(why, HF_ERROR_INPUT, "--%s: a name has 1 to %d characters", spec->name,
                        LONGEST_OPTION_TEXT);
        store_text(o, id, string, true);
        /* The same name may be another file by now, as after a change of folder. */
        make_texts_stale(o);
        o->texts_set++;
        return true;
    }
    option_value value;
    if (!option_read(spec, string, &value, why))
        return false;
    store(o, id, value, true);
    return true;
}

bool options_set(options *o, int id, const char *string, failure *why) {
    int preset = preset_of(o);
    if (!string)
        take_baseline(o, id);
    else if (!read_and_store(o, id, string, why))
        return false;
    if (preset_of(o) != preset)
        apply_preset(o);
    return true;
}

bool options_set_number(options *o, int id, option_value value, failure *why) {
    const option_spec *spec = o->option[id].spec;
    if (value.unit != IN_GEV && spec->kind != KIND_SCALE)
        return FAIL(why, HF_ERROR_INPUT, "--%s takes no multiple of the mass", spec->name);
    if (spec->choices || spec->kind == KIND_TEXT) {
        char written[NUMBER_TEXT_SIZE];
        text_format(written, sizeof written, "%.17g", value.number);
        return options_set(o, id, written, why);
    }
    if (!option_check_range(spec, value, why))
        return false;
    store(o, id, value, true);
    return true;
}

void options_reset(options *o) {
    options_set(o, o->preset_id, NULL, NULL);
    for (int id = 0; id < o->count; id++)
        if (o->option[id].given)
            take_baseline(o, id);
}

void options_copy(options *o, const options *from) {
    if (o->texts_set != from->texts_set)
        make_texts_stale(o);
    o->texts_set = from->texts_set;
    for (int id = 0; id < o->count; id++) {
        const option_state *other = &from->option[id];
        o->option[id].baseline = other->baseline;
        o->option[id].baseline_text = other->baseline_text;
        if (other->spec->kind != KIND_TEXT)
            store(o, id, other->value, other->given);
        else if (isnan(other->value.number))
            store_text(o, id, NULL, other->given);
        else
            store_text(o, id, from->text[other->text_place], other->given);
    }
}
