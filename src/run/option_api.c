/* The functions of hfuse.h that set options and describe them, and those that describe processes.
 */
#include "process/registry.h"
#include "run/calc.h"
#include "run/fields.h"
#include "run/named_text.h"

static bool is_option(hf_calc *calc, int id) {
    if (id >= 0 && id < calc->options.count)
        return true;
    return FAIL(&calc->failure, HF_ERROR_INPUT, "there is no option with the id %d", id);
}

static bool find_option(hf_calc *calc, const char *name, int *id) {
    const catalogue *all = &calc->context->catalogue;
    if (!is_not_null(calc, name, "name"))
        return false;
    *id = catalogue_find_option(all, name);
    if (*id >= 0)
        return true;
    const char *nearest = catalogue_suggest_option(all, name);
    if (!nearest)
        return FAIL(&calc->failure, HF_ERROR_INPUT, "unknown option '%.60s'", name);
    return FAIL(&calc->failure, HF_ERROR_INPUT, "unknown option '%.60s'; did you mean --%s?", name,
                nearest);
}

/* ---- Setting ---- */

hf_status hf_set(hf_calc *calc, const char *name, const char *string) {
    int id;
    if (!calc || !find_option(calc, name, &id))
        return HF_ERROR_INPUT;
    return hf_set_by_id(calc, id, string);
}

hf_status hf_set_number(hf_calc *calc, const char *name, double value) {
    int id;
    if (!calc || !find_option(calc, name, &id))
        return HF_ERROR_INPUT;
    return hf_set_number_by_id(calc, id, value);
}

hf_status hf_set_by_id(hf_calc *calc, int id, const char *string) {
    if (!calc || !is_option(calc, id))
        return HF_ERROR_INPUT;
    return status_of(calc, options_set(&calc->options, id, string, &calc->failure));
}

static hf_status set_value(hf_calc *calc, int id, option_value value) {
    if (!calc || !is_option(calc, id))
        return HF_ERROR_INPUT;
    return status_of(calc, options_set_number(&calc->options, id, value, &calc->failure));
}

hf_status hf_set_number_by_id(hf_calc *calc, int id, double value) {
    return set_value(calc, id, (option_value){value, IN_GEV});
}

hf_status hf_set_multiple_by_id(hf_calc *calc, int id, double multiple) {
    return set_value(calc, id, (option_value){multiple, TIMES_MASS});
}

hf_status hf_parse_number(hf_calc *calc, int id, const char *string, double *value,
                          int *is_multiple) {
    if (!calc || !is_option(calc, id) || !is_not_null(calc, string, "text") ||
        !is_not_null(calc, value, "value") || !is_not_null(calc, is_multiple, "is_multiple"))
        return HF_ERROR_INPUT;
    option_value read;
    *is_multiple = 0;
    if (!option_read_number(calc->options.option[id].spec, string, &read, &calc->failure))
        return calc->failure.status;
    *value = read.number;
    static const int CODES[] = {[IN_GEV] = 0, [TIMES_MASS] = HF_TIMES_MASS, [TIMES_Q] = HF_TIMES_Q};
    *is_multiple = CODES[read.unit];
    return HF_OK;
}

void hf_reset(hf_calc *calc) {
    if (calc)
        options_reset(&calc->options);
}

void hf_copy_options(hf_calc *calc, const hf_calc *from) {
    if (calc && from)
        options_copy(&calc->options, &from->options);
}

/* ---- The options of one calculation ---- */

int hf_option_is_given(const hf_calc *calc, int id) {
    return calc && id >= 0 && id < calc->options.count && calc->options.option[id].given;
}

int hf_input_matters(hf_calc *calc, int id) {
    if (!calc || !is_option(calc, id) || !bring_inputs_up_to_date(calc))
        return 0;
    return !calc->calculation.option[id].idle;
}

/* The inputs that know most: those of the result, or else of the set-up as far as that gets. */
static const inputs *best_inputs(hf_calc *calc) {
    if (calc->has_result && calc->options.stale == STAGE_NONE)
        return calc->point;
    failure before = calc->failure;
    if (!bring_inputs_up_to_date(calc))
        calc->failure = before;
    return calc->resolved;
}

double hf_option_value(hf_calc *calc, int id) {
    if (!calc || !is_option(calc, id) || !option_applies(&calc->options, id))
        return NAN;
    const option_spec *spec = calc->options.option[id].spec;
    return spec->kind == KIND_TEXT ? NAN : field_number(best_inputs(calc), spec);
}

const char *hf_option_text(hf_calc *calc, int id) {
    if (!calc || !is_option(calc, id) || !option_applies(&calc->options, id))
        return NULL;
    return field_as_text(best_inputs(calc), calc->options.option[id].spec, &calc->text);
}

/* ---- The options and processes of the library ---- */

int hf_option_id(const char *name) {
    catalogue all;
    if (!name)
        return -1;
    catalogue_make_through(&all, 0, 0); /* most calls ask for an option of every process */
    int id = catalogue_find_option(&all, name);
    if (id >= 0)
        return id;
    catalogue_make(&all);
    return catalogue_find_option(&all, name);
}

const char *hf_option_suggest(const char *name) {
    catalogue all;
    catalogue_make(&all);
    return name ? catalogue_suggest_option(&all, name) : NULL;
}

const char *hf_option_info(int id, const char *field) {
    static const char *const KINDS[] = {
        [KIND_NUMBER] = "number",   [KIND_ENERGY] = "energy", [KIND_SCALE] = "scale",
        [KIND_INTEGER] = "integer", [KIND_CHOICE] = "choice", [KIND_CHOICES] = "choices",
        [KIND_FLAG] = "flag",       [KIND_TEXT] = "text",     [KIND_DERIVED] = "derived",
    };
    catalogue all;
    catalogue_make_through(&all, id, 0);
    const option_spec *spec = catalogue_option(&all, id);
    if (!spec)
        return NULL;
    const named_text fields[] = {
        {"name", spec->name},
        {"kind", KINDS[spec->kind]},
        {"help", spec->help},
        /* Only the list of processes knows their default. */
        {"default", spec->initial_text ? spec->initial_text : PROCESSES[0]->name},
        {"group", spec->group},
        {"choices", spec->choices ? spec->choices : ""},
        {"unit", spec->kind == KIND_ENERGY || spec->kind == KIND_SCALE ? "GeV" : ""},
        {"symbol", spec->symbol},
        {"symbol_of_result", spec->symbol_of_result},
    };
    return text_named(field, fields, COUNT_OF(fields));
}

int hf_option_applies(int id, const char *process_name) {
    catalogue all;
    catalogue_make(&all);
    const catalogue_entry *e = entry_of_option(&all, id);
    int p = process_name ? find_process(process_name) : -1;
    return e && p >= 0 && (e->processes >> p & 1);
}

const char *hf_process_info(int index, const char *field) {
    for (int p = 0; PROCESSES[p]; p++) {
        const named_text fields[] = {
            {"name", PROCESSES[p]->name},
            {"title", PROCESSES[p]->title},
            {"help", PROCESSES[p]->help},
            {"symbol", PROCESSES[p]->symbol},
        };
        if (p == index)
            return text_named(field, fields, COUNT_OF(fields));
    }
    return NULL;
}
