/* The first stage: turns the options into the process's inputs, lets its features resolve and plan,
 * and makes room for the forms that they asked for. */
#include "process/registry.h"
#include "run/calc.h"
#include "run/common/features.h"
#include "run/fields.h"

const remark_spec NO_EFFECT = WARNING("no_effect", NULL);

void calc_free_state(hf_calc *calc) {
    calculation *c = &calc->calculation;
    if (c->state && c->process->free_state)
        c->process->free_state(c->state);
    free(c->state);
    c->state = NULL;
}

static bool choose_process(hf_calc *calc) {
    calculation *c = &calc->calculation;
    const process *chosen = PROCESSES[options_process(&calc->options)];
    if (chosen != c->process)
        calc_free_state(calc);
    c->process = chosen;
    if (!c->state)
        c->state = allocate(1, chosen->state_size + 1, c->why);
    return c->state != NULL;
}

/* ---- Options ---- */

/* Every process has the fields of `inputs`, even those whose options do not apply to it. */
static bool has_field(const options *o, int id) {
    return o->option[id].spec->offset < sizeof(inputs) || option_applies(o, id);
}

static void fill_fields(const options *o, inputs *in, option_texts texts) {
    memset(in, 0, PROCESSES[options_process(o)]->inputs_size);
    for (int id = 0; id < o->count; id++) {
        const option_state *s = &o->option[id];
        if (!has_field(o, id))
            continue;
        if (s->spec->kind != KIND_TEXT) {
            field_set(in, s->spec, s->value);
        } else if (!isnan(s->value.number)) {
            const char *string = o->text[s->text_place];
            memmove(texts[s->text_place], string, strlen(string) + 1);
            field_set_text(in, s->spec, texts[s->text_place]);
        }
    }
}

static bool refuse_foreign_options(hf_calc *calc) {
    const options *o = &calc->options;
    const process *chosen = PROCESSES[options_process(o)];
    for (int id = 0; id < o->count; id++) {
        const option_state *s = &o->option[id];
        if (!s->given || option_applies(o, id) || s->spec->harmless ||
            !option_use_of(o, id).changed)
            continue;
        char names[128];
        write_process_names(names, sizeof names, s->processes);
        return FAIL(&calc->failure, HF_ERROR_INPUT, "--%s does not apply to %s, only to %s%s",
                    s->spec->name, chosen->name, names, chosen->partonic ? "" : "; give a --scale");
    }
    return true;
}

void load_numbers(const hf_calc *calc, inputs *in) {
    const options *o = &calc->options;
    for (int id = 0; id < o->count; id++)
        if (has_field(o, id) && o->option[id].spec->kind != KIND_TEXT)
            field_set(in, o->option[id].spec, o->option[id].value);
}

bool load_inputs(hf_calc *calc, inputs *in) {
    fill_fields(&calc->options, in, calc->options.text);
    return refuse_foreign_options(calc);
}

/* Starts a set-up, as far as a feature needs it to ask about options. */
static void start_setup(hf_calc *calc) {
    const options *o = &calc->options;
    calculation *c = &calc->calculation;
    calc->has_result = false;
    fill_fields(o, calc->resolved, calc->texts);
    c->option_count = o->count;
    calc->coupling_option_count = 0;
    for (int id = 0; id < o->count; id++) {
        calc->applies[id] = option_applies(o, id);
        c->option[id] = option_use_of(o, id);
        c->option[id].idle = !calc->applies[id];
        if (!has_field(o, id))
            c->option[id].spec = NULL;
        else if (c->option[id].given && c->option[id].spec->stage == STAGE_COUPLINGS)
            calc->coupling_option[calc->coupling_option_count++] = c->option[id].spec;
    }
    remarks_go_back(&c->remarks, (remarks_mark){0});
    text_clear(&calc->json_references);
}

const pdf_member *calc_main_member(hf_calc *calc) {
    if (calc->options.stale < STAGE_SETUP)
        return calc->resolved->pdfs.member[SET_MAIN];
    if (!calc->main_member || calc->main_member_opened != calc->options.setups_staled) {
        start_setup(calc);
        calc->main_member = open_main_member(&calc->calculation, calc->resolved);
        calc->main_member_opened = calc->options.setups_staled;
    }
    return calc->main_member;
}

static void warn_of_idle_options(hf_calc *calc) {
    calculation *c = &calc->calculation;
    for (int id = 0; id < c->option_count; id++) {
        const option_use *use = &c->option[id];
        if (use->idle && !use->may_be_idle && use->changed && use->overrides)
            warn_with(&c->remarks, &NO_EFFECT,
                      "--%s has no effect with this process and these options",
                      calc->options.option[id].spec->name);
    }
}

/* ---- Features ---- */

static bool is_too_large(hf_calc *calc) {
    return FAIL(&calc->failure, HF_ERROR_INPUT,
                "%s has more features, options, keys, couplings or terms than there is room for",
                calc->calculation.process->name);
}

/* A feature that only declares options would cost each point a turn in every loop. */
static void activate(hf_calc *calc, const catalogue_entry *e) {
    const feature *f = e->feature;
    if (!f->resolve && !f->plan && !f->at_point && !f->terms && !f->couple && !f->report)
        return;
    calc->active[calc->active_count++] = (active_feature){.feature = f, .first_key = e->first_key};
}

static bool list_features(hf_calc *calc) {
    const catalogue *all = &calc->context->catalogue;
    calc->active_count = 0;
    for (int i = 0; i < all->common_count; i++)
        if (all->entry[i].processes >> options_process(&calc->options) & 1)
            activate(calc, &all->entry[i]);
    for (const feature *const *f = calc->calculation.process->features; *f; f++) {
        const catalogue_entry *e = entry_of_feature(all, *f);
        if (!e)
            return is_too_large(calc);
        activate(calc, e);
    }
    return true;
}

/* Fails for a choice of --errors that only other processes provide. */
static bool check_errors_provided(hf_calc *calc) {
    const catalogue *all = &calc->context->catalogue;
    int missing = calc->calculation.process->partonic ? calc->resolved->errors.asked : 0;
    for (int i = 0; i < calc->active_count; i++)
        missing &= ~calc->active[i].feature->errors;
    for (const catalogue_entry *e = all->entry; missing && e < all->entry + all->count; e++) {
        if (!(e->feature->errors & missing))
            continue;
        char names[128];
        write_process_names(names, sizeof names, e->processes);
        text_clear(&calc->text);
        option_write(&calc->text, catalogue_option(all, catalogue_find_option(all, "errors")),
                     e->feature->errors & missing);
        return FAIL(&calc->failure, HF_ERROR_INPUT, "--errors %s applies only to %s",
                    text_string(&calc->text), names);
    }
    return true;
}

static bool resolve(hf_calc *calc) {
    calculation *c = &calc->calculation;
    c->total_lacks = NULL;
    for (const active_feature *a = calc->active; a < calc->active + calc->active_count; a++)
        if (a->feature->resolve && !a->feature->resolve(c, calc->resolved))
            return false;
    return true;
}

static bool plan(hf_calc *calc) {
    calculation *c = &calc->calculation;
    memset(c->key, 0, sizeof c->key);
    c->couplings.count = c->couplings.pair_count = 0;
    c->couplings.too_many = false;
    c->term_count = ORDERS;
    c->relative_term_key = -1;
    int rows = 0;
    for (active_feature *a = calc->active; a < calc->active + calc->active_count; a++) {
        c->first_key = a->first_key;
        c->row_count = 0;
        if (a->feature->plan && !a->feature->plan(c, calc->resolved))
            return false;
        a->first_row = rows;
        a->row_count = c->row_count;
        rows += c->row_count;
    }
    calc->storage.row_count = rows;
    if (c->couplings.too_many || c->term_count > MOST_TERMS)
        return is_too_large(calc);
    return true;
}

/* ---- The cross section ---- */

static bool find_channel_keys(hf_calc *calc) {
    calculation *c = &calc->calculation;
    const partonic_process *partonic = partonic_of(c->process, calc->resolved);
    for (int i = 0; i < partonic->channel_count; i++) {
        const parton_channel *channel = &partonic->channels[i];
        char name[64] = "channels.";
        strncat(name, channel->reported_as ? channel->reported_as : channel->name,
                sizeof name - sizeof "channels.");
        c->channel_key[i] = catalogue_find_key(&calc->context->catalogue, name);
        if (c->channel_key[i] < 0)
            return FAIL(c->why, HF_ERROR_INPUT, "%s has a channel, but declares no key %s",
                        c->process->name, name);
        c->key[c->channel_key[i]].given = true;
    }
    return true;
}

static double *take(double **block, size_t count) {
    double *start = *block;
    *block += count;
    return start;
}

static bool make_room_for_forms(hf_calc *calc) {
    calculation *c = &calc->calculation;
    form_storage *s = &calc->storage;
    size_t pairs = (size_t)c->couplings.pair_count, rows = (size_t)s->row_count;
    size_t terms = (size_t)c->term_count;
    size_t channels = (size_t)partonic_of(c->process, calc->resolved)->channel_count;
    s->central_size = pairs * (1 + terms + channels + 1);
    free(s->rows);
    free(s->numbers);
    s->rows = allocate(rows, sizeof *s->rows, c->why);
    s->numbers = allocate(s->central_size + rows * (pairs + 1), sizeof *s->numbers, c->why);
    if (!s->rows || !s->numbers)
        return false;

    double *block = s->numbers;
    c->central.form = take(&block, pairs);
    c->central.breakdown = &s->breakdown;
    s->breakdown.pairs = (int)pairs;
    s->breakdown.channels = (int)channels;
    s->breakdown.by_term = take(&block, terms * pairs);
    s->breakdown.by_channel = take(&block, pairs * channels);
    s->breakdown.error = take(&block, pairs);
    s->values = take(&block, rows);
    for (size_t row = 0; row < rows; row++)
        s->rows[row].form = take(&block, pairs);
    return true;
}

static void list_given_options(hf_calc *calc) {
    calc->given_option_count = 0;
    for (int id = 0; id < calc->options.count; id++)
        if (calc->options.option[id].given)
            calc->given_option[calc->given_option_count++] = id;
}

bool setup_make(hf_calc *calc) {
    list_given_options(calc);
    calculation *c = &calc->calculation;
    start_setup(calc);
    if (calc->context->kernel_fault.status != HF_OK)
        return FAIL(c->why, HF_ERROR_INPUT, "%s", calc->context->kernel_fault.text);
    if (!refuse_foreign_options(calc) || !choose_process(calc) || !list_features(calc) ||
        !check_errors_provided(calc) || !resolve(calc) || !plan(calc))
        return false;
    if (c->process->partonic && (!find_channel_keys(calc) || !make_room_for_forms(calc)))
        return false;
    warn_of_idle_options(calc);
    calc->after_setup = c->remarks.end;
    if (c->remarks.words.failed)
        return FAIL_MEMORY(c->why);
    return true;
}
