/* A result as one line of JSON. */
#include "run/calc.h"
#include "run/fields.h"

/* A path such as "errors.scale.up" is a member of nested objects. Those that are open are the heads
 * of the path written last. This closes and opens what it must, and writes the member's name. An
 * empty path only closes. */
static void add_path(text *out, const char *previous, const char *path) {
    size_t shared = shared_head(previous, path);
    for (const char *p = previous + shared; *p; p++)
        if (*p == '.')
            text_add_char(out, '}');
    if (*path == '\0')
        return;
    text_add(out, ", \"");
    for (const char *p = path + shared; *p; p++) {
        if (*p == '.')
            text_add(out, "\": {\"");
        else
            text_add_char(out, *p);
    }
    text_add(out, "\": ");
}

static void add_list(text *out, const result_list *list) {
    text_add_char(out, '[');
    for (int i = 0; i < list->count; i++) {
        text_add(out, i > 0 ? ", " : "");
        text_add_number(out, list->values[i]);
    }
    text_add_char(out, ']');
}

static void add_numbers(const hf_calc *calc, text *out) {
    const calculation *c = &calc->calculation;
    int ids[MOST_KEYS], count = list_keys_by_head(calc, ids);
    const char *previous = "";
    for (int i = 0; i < count; i++) {
        if (!isfinite(c->value[ids[i]]))
            continue;
        const char *name = catalogue_key(&calc->context->catalogue, ids[i])->name;
        add_path(out, previous, name);
        text_add_number(out, c->value[ids[i]]);
        previous = name;
    }
    for (int i = 0; i < c->list_count && calc->point->errors.list_variations; i++) {
        add_path(out, previous, c->list[i].name);
        add_list(out, &c->list[i]);
        previous = c->list[i].name;
    }
    add_path(out, previous, "");
}

/* A choice is a string, unless the choices are numbers or true and false. */
static bool is_quoted(const option_spec *spec) {
    if (!spec->choices || spec->kind == KIND_FLAG)
        return false;
    return !is_digit(spec->choices[0]) && !spec->first_choice_is_null;
}

static void add_input(const inputs *in, const option_spec *spec, text *out) {
    double number = field_number(in, spec);
    if (field_follows_q(in, spec)) {
        text_add_char(out, '"');
        field_write_multiple_of_q(out, in, spec);
        text_add_char(out, '"');
    } else if (isnan(number) || (spec->first_choice_is_null && number == 0)) {
        text_add(out, "null");
    } else if (spec->kind == KIND_TEXT) {
        text_add_json(out, field_text(in, spec));
    } else {
        const char *quote = is_quoted(spec) ? "\"" : "";
        text_add(out, quote);
        option_write(out, spec, number);
        text_add(out, quote);
    }
}

static void add_inputs(const hf_calc *calc, text *out) {
    const options *o = &calc->options;
    const char *before = ", \"inputs\": {\"";
    for (int id = 0; id < o->count; id++) {
        if (id == o->process_id || !calc->applies[id])
            continue;
        text_add(out, before);
        for (const char *p = o->option[id].spec->name; *p; p++)
            text_add_char(out, (char)(*p == '-' ? '_' : *p));
        text_add(out, "\": ");
        add_input(calc->point, o->option[id].spec, out);
        before = ", \"";
    }
    text_add_char(out, '}');
}

typedef enum { WARNINGS, WARNING_CODES, NOTES, NOTE_CODES, REFERENCES, STRING_LISTS } string_list;

static const char *const LIST_NAMES[STRING_LISTS] = {
    [WARNINGS] = "warnings",     [WARNING_CODES] = "warning_codes", [NOTES] = "notes",
    [NOTE_CODES] = "note_codes", [REFERENCES] = "references",
};

static const char *string_at(hf_calc *calc, string_list list, int index) {
    switch (list) {
    case WARNINGS:
        return hf_warning(calc, index);
    case WARNING_CODES:
        return hf_warning_code(calc, index);
    case NOTES:
        return hf_note(calc, index);
    case NOTE_CODES:
        return hf_note_code(calc, index);
    default:
        return hf_reference(calc, index, "text");
    }
}

static void add_strings(hf_calc *calc, string_list list, text *out) {
    add_path(out, "", LIST_NAMES[list]);
    text_add_char(out, '[');
    const char *string;
    for (int i = 0; (string = string_at(calc, list, i)); i++) {
        text_add(out, i > 0 ? ", " : "");
        text_add_json(out, string);
        out->failed |= calc->text.failed;
    }
    text_add_char(out, ']');
    out->failed |= calc->text.failed;
}

/* To write them takes longer than to compute a point that differs only in its couplings. */
static void add_references(hf_calc *calc, text *out) {
    text *kept = &calc->json_references;
    uint64_t digest = calc->calculation.remarks.end.digest;
    if (kept->length == 0 || kept->failed || digest != calc->digest_of_references) {
        text_clear(kept);
        add_strings(calc, REFERENCES, kept);
        calc->digest_of_references = digest;
    }
    text_add(out, text_string(kept));
    out->failed |= kept->failed;
}

const char *hf_json(hf_calc *calc) {
    if (!calc || !calc->has_result)
        return NULL;
    text *out = &calc->json;
    text_clear(out);
    text_clear(&calc->text);
    text_add(out, "{\"process\": ");
    text_add_json(out, calc->calculation.process->name);
    add_numbers(calc, out);
    add_inputs(calc, out);
    for (string_list list = WARNINGS; list < REFERENCES; list++)
        add_strings(calc, list, out);
    add_references(calc, out);
    text_add(out, ", \"version\": ");
    text_add_json(out, hf_version());
    text_add_char(out, '}');
    return out->failed ? NULL : out->data;
}
