/* The handles, the options and the numbers of a result. */
#include "process/thdm.h"
#include "run/form.h"

const char *hf_version(void) {
    return HFUSE_VERSION;
}

hf_context *hf_context_new(void) {
    hf_context *context = calloc(1, sizeof *context);
    if (!context)
        return NULL;
    isa which;
    isa_choose(getenv("HFUSE_KERNEL"), &which, &context->kernel_fault);
    engine_init(&context->engine, which);
    if (pdf_library_init(&context->library, context->engine.kernels))
        return context;
    hf_context_free(context);
    return NULL;
}

void hf_context_free(hf_context *context) {
    if (!context)
        return;
    engine_free(&context->engine);
    pdf_library_free(&context->library);
    free(context);
}

const char *hf_kernel(const hf_context *context) {
    return isa_name(context->engine.isa);
}

hf_calc *hf_calc_new(hf_context *context) {
    hf_calc *calc = context ? aligned_alloc(_Alignof(hf_calc), sizeof *calc) : NULL;
    if (!calc)
        return NULL;
    memset(calc, 0, sizeof *calc);
    calc->context = context;
    options_reset(&calc->options);
    return calc;
}

void hf_calc_free(hf_calc *calc) {
    if (!calc)
        return;
    memo_free(&calc->memo);
    free(calc->beams);
    free(calc->point.members);
    free(calc->result.member_values.data);
    text_free(&calc->text);
    text_free(&calc->json);
    free(calc);
}

const char *hf_message(const hf_calc *calc) {
    return calc ? calc->failure.text : "out of memory";
}

static bool is_option(hf_calc *calc, int id) {
    return (id >= 0 && id < OPTION_COUNT) ||
           FAIL(&calc->failure, HF_ERROR_INPUT, "there is no option with the id %d", id);
}

static bool find_option(hf_calc *calc, const char *name, int *id) {
    *id = hf_option_id(name);
    if (*id >= 0)
        return true;
    const char *nearest = hf_option_suggest(name);
    return FAIL(&calc->failure, HF_ERROR_INPUT, "unknown option '%.60s'%s%s%s", name ? name : "",
                nearest ? "; did you mean --" : "", nearest ? nearest : "", nearest ? "?" : "");
}

hf_status hf_set(hf_calc *calc, const char *name, const char *string) {
    int id;
    return find_option(calc, name, &id) ? hf_set_by_id(calc, id, string) : HF_ERROR_INPUT;
}

hf_status hf_set_number(hf_calc *calc, const char *name, double value) {
    int id;
    return find_option(calc, name, &id) ? hf_set_number_by_id(calc, id, value) : HF_ERROR_INPUT;
}

hf_status hf_set_by_id(hf_calc *calc, int id, const char *string) {
    return status_of(calc, is_option(calc, id) &&
                               options_set(&calc->options, (option_id)id, string, &calc->failure));
}

hf_status hf_set_number_by_id(hf_calc *calc, int id, double value) {
    return status_of(calc, is_option(calc, id) && options_set_number(&calc->options, (option_id)id,
                                                                     value, false, &calc->failure));
}

hf_status hf_set_multiple_by_id(hf_calc *calc, int id, double multiple) {
    return status_of(calc,
                     is_option(calc, id) && options_set_number(&calc->options, (option_id)id,
                                                               multiple, true, &calc->failure));
}

hf_status hf_parse_number(hf_calc *calc, int id, const char *string, double *value,
                          int *is_multiple) {
    bool multiple = false;
    bool ok = is_option(calc, id) &&
              option_read_number((option_id)id, string, value, &multiple, &calc->failure);
    *is_multiple = multiple;
    return status_of(calc, ok);
}

void hf_reset(hf_calc *calc) {
    options_reset(&calc->options);
}

void hf_copy_options(hf_calc *calc, const hf_calc *from) {
    options_copy(&calc->options, &from->options);
}

int hf_option_id(const char *name) {
    return name ? option_find(name) : -1;
}

const char *hf_option_suggest(const char *name) {
    return name ? option_suggest(name) : NULL;
}

const char *hf_option_info(int id, const char *field) {
    static const char *const KINDS[] = {"number",  "energy", "scale", "integer", "choice",
                                        "choices", "flag",   "text",  "derived"};
    if (id < 0 || id >= OPTION_COUNT || !field)
        return NULL;
    const option_spec *spec = &OPTIONS[id];
    const char *const fields[][2] = {
        {"name", spec->name},
        {"kind", KINDS[spec->kind]},
        {"help", spec->help},
        {"default", spec->initial_text},
        {"group", spec->group},
        {"choices", spec->choices ? spec->choices : ""},
        {"unit", spec->kind == KIND_ENERGY || spec->kind == KIND_SCALE ? "GeV" : ""},
    };
    for (int i = 0; i < COUNT_OF(fields); i++)
        if (strcmp(field, fields[i][0]) == 0)
            return fields[i][1];
    return NULL;
}

int hf_option_applies(int id, const char *process_name) {
    for (int p = 0; p < PROCESS_COUNT && id >= 0 && id < OPTION_COUNT && process_name; p++)
        if (strcmp(process_name, PROCESSES[p].name) == 0)
            return (int)(OPTIONS[id].processes >> p & 1);
    return 0;
}

int hf_option_is_given(const hf_calc *calc, int id) {
    return id >= 0 && id < OPTION_COUNT && calc->options.given[id];
}

double hf_option_value(hf_calc *calc, int id) {
    if (id < 0 || id >= OPTION_COUNT || OPTIONS[id].kind == KIND_TEXT)
        return NAN;
    if (id != OPT_STATE)
        return option(calc, (option_id)id);
    if (PROCESSES[(int)option(calc, OPT_PROCESS)].parity == PSEUDOSCALAR)
        return THDM_PSEUDOSCALAR;
    return option_or(calc, OPT_STATE, LIGHT_SCALAR);
}

hf_status hf_check(hf_calc *calc) {
    if (calc->options.stale < STAGE_SETUP)
        return HF_OK;
    calc->result.valid = false;
    if (!setup_make(calc, &calc->failure))
        return calc->failure.status;
    calc->options.stale = STAGE_POINT;
    return HF_OK;
}

hf_status hf_compute(hf_calc *calc) {
    calc->result.valid = false;
    if (hf_check(calc) != HF_OK)
        return calc->failure.status;
    bool new_point = calc->options.stale == STAGE_POINT || calc->setup.pointlike_terms;
    if (new_point && !point_make(calc, &calc->failure))
        return calc->failure.status;
    calc->options.stale = STAGE_NONE;
    calc->result.valid = result_make(calc, &calc->failure);
    return status_of(calc, calc->result.valid);
}

int hf_key_id(const char *key) {
    return key ? key_find(key) : -1;
}

const char *hf_key_name(int key) {
    return key >= 0 && key < KEY_COUNT ? KEY_NAMES[key] : NULL;
}

double hf_get_by_id(const hf_calc *calc, int key) {
    if (!calc->result.valid || key < 0 || key >= KEY_COUNT + OPTION_COUNT)
        return NAN;
    if (key < KEY_COUNT)
        return calc->result.value[key];
    const option_spec *spec = &OPTIONS[key - KEY_COUNT];
    bool number = spec->kind != KIND_TEXT && (!spec->choices || spec->kind == KIND_FLAG);
    return number && (spec->processes >> calc->setup.id & 1) ? calc->result.value[key] : NAN;
}

double hf_get(const hf_calc *calc, const char *key) {
    return hf_get_by_id(calc, hf_key_id(key));
}

const double *hf_get_list(const hf_calc *calc, const char *key, size_t *count) {
    const double *const lists[] = {calc->point.scale_mur, calc->point.scale_muf,
                                   calc->result.scale_values, calc->result.member_values.data};
    *count = 0;
    for (int i = 0; i < COUNT_OF(lists) && calc->result.valid && key; i++) {
        bool members = i == COUNT_OF(lists) - 1;
        if (strcmp(key, LIST_NAMES[i]) == 0 &&
            (calc->setup.errors & (members ? ERRORS_PDF : ERRORS_SCALE))) {
            *count = (size_t)(members ? calc->point.member_count : calc->point.scale_count);
            return lists[i];
        }
    }
    return NULL;
}
