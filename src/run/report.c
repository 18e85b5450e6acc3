/* A result in words: its inputs, warnings and notes, and all of it as JSON. */
#include "run/calc.h"

static bool has_input(const hf_calc *c, option_id id) {
    return (OPTIONS[id].processes >> c->setup.id & 1) && !isnan(c->result.value[KEY_COUNT + id]);
}

const char *hf_input(hf_calc *calc, const char *name) {
    int id = hf_option_id(name);
    if (!calc->result.valid || id < 0 || !has_input(calc, (option_id)id))
        return NULL;
    if (OPTIONS[id].kind == KIND_TEXT)
        return calc->setup.set_name[id - OPT_PDF];
    text_clear(&calc->text);
    option_write(&calc->text, (option_id)id, calc->result.value[KEY_COUNT + id]);
    return returned_text(calc);
}

const char *hf_warning_code(const hf_calc *calc, int index) {
    int kind = calc->result.valid ? warning_at(&calc->result.warnings, index) : -1;
    return kind < 0 ? NULL : warning_code((warning_kind)kind);
}

const char *hf_warning(hf_calc *calc, int index) {
    int kind = calc->result.valid ? warning_at(&calc->result.warnings, index) : -1;
    if (kind < 0)
        return NULL;
    text_clear(&calc->text);
    warning_write(&calc->text, &calc->result.warnings, (warning_kind)kind,
                  calc->setup.no_pdf_error.text);
    return calc->text.failed ? warning_code((warning_kind)kind) : calc->text.data;
}

const char *hf_note(const hf_calc *calc, int index) {
    if (!calc->result.valid)
        return NULL;
    const double *inputs = calc->result.value + KEY_COUNT;
    bool gluon = is_gluon_fusion(calc), ew = calc->setup.id == GGH && inputs[OPT_EW] != EW_NONE;
    const struct {
        bool applies;
        const char *text;
    } notes[] = {
        {!member_for(calc, calc->setup.order)->set->folder && calc->setup.id != RUNNING,
         "The built-in PDF is an approximation of CT18NNLO. For an official set, run `hfuse pdf "
         "install CT18NNLO` and add --pdf CT18NNLO."},
        {gluon && inputs[OPT_MASSES] == MASSES_HEAVY,
         "Included: the top loop for an infinite top mass. Not included: any quark-mass effect."},
        {gluon && inputs[OPT_MASSES] == MASSES_BORN,
         "Included: the heavy-top series times the exact top Born factor. Not included: bottom and "
         "charm loops, 1/mt terms."},
        {gluon && inputs[OPT_MASSES] == MASSES_EXACT,
         "Included: exact top, bottom and charm loops through NLO, and the heavy-top series times "
         "the Born factor above. Not included: quark-mass effects beyond NLO."},
        {is_annihilation(calc),
         "Included: the terms in the squared Yukawa coupling, with five massless flavours. Not "
         "included: quark-mass terms, the top Yukawa coupling."},
        {calc->setup.id == DY, "The result is Q^2 dsigma/dQ^2 through a photon, for one lepton "
                               "flavour. Not included: the Z boson."},
        {ew, "Included: an electroweak factor on the whole CP-even rate."},
        {!ew && calc->setup.id != RUNNING, "Not included: electroweak corrections."},
    };
    for (int i = 0; i < COUNT_OF(notes); i++)
        if (notes[i].applies && index-- == 0)
            return notes[i].text;
    return NULL;
}

/* The objects that are open are the dotted heads of the path written last. */
static void add_path(text *out, const char *previous, const char *path) {
    size_t shared = 0;
    for (size_t i = 0; previous[i] && previous[i] == path[i]; i++)
        shared = path[i] == '.' ? i + 1 : shared;
    for (const char *p = previous + shared; *p; p++)
        if (*p == '.')
            text_add_char(out, '}');
    if (!*path)
        return;
    text_add(out, ", \"");
    for (const char *p = path + shared; *p;) {
        size_t length = strcspn(p, ".");
        text_add_bytes(out, p, length);
        text_add(out, p[length] ? "\": {\"" : "\": ");
        p += length + (p[length] == '.');
    }
}

static void add_numbers(const hf_calc *c, text *out) {
    const char *previous = "";
    for (int key = 0; key < KEY_COUNT; key++) {
        if (!isfinite(c->result.value[key]))
            continue;
        add_path(out, previous, KEY_NAMES[key]);
        text_add_number(out, c->result.value[key]);
        previous = KEY_NAMES[key];
    }
    for (int i = 0; i < COUNT_OF(LIST_NAMES) && c->result.value[KEY_COUNT + OPT_VARIATIONS] > 0;
         i++) {
        size_t count;
        const double *values = hf_get_list(c, LIST_NAMES[i], &count);
        if (!count)
            continue;
        add_path(out, previous, LIST_NAMES[i]);
        for (size_t n = 0; n < count; n++) {
            text_add(out, n ? ", " : "[");
            text_add_number(out, values[n]);
        }
        text_add_char(out, ']');
        previous = LIST_NAMES[i];
    }
    add_path(out, previous, "");
}

static void add_input(const hf_calc *c, option_id id, text *out) {
    const option_spec *spec = &OPTIONS[id];
    double value = c->result.value[KEY_COUNT + id];
    if (isnan(value) || (id == OPT_THDM && value == 0)) {
        text_add(out, "null");
    } else if (spec->kind == KIND_TEXT) {
        text_add_json(out, c->setup.set_name[id - OPT_PDF]);
    } else {
        bool word = spec->choices && spec->kind != KIND_FLAG && id != OPT_THDM &&
                    !is_digit(spec->choices[0]);
        text_add_bytes(out, "\"", word);
        option_write(out, id, value);
        text_add_bytes(out, "\"", word);
    }
}

static void add_inputs(const hf_calc *c, text *out) {
    const char *before = ", \"inputs\": {\"";
    for (option_id id = OPT_PROCESS + 1; id < OPTION_COUNT; id++) {
        if (!(OPTIONS[id].processes >> c->setup.id & 1))
            continue;
        text_add(out, before);
        size_t start = out->length;
        text_add(out, OPTIONS[id].name);
        for (size_t i = start; i < out->length; i++)
            out->data[i] = (char)(out->data[i] == '-' ? '_' : out->data[i]);
        text_add(out, "\": ");
        add_input(c, id, out);
        before = ", \"";
    }
    text_add_char(out, '}');
}

static const char *note_at(hf_calc *calc, int index) {
    return hf_note(calc, index);
}

static const char *reference_at(hf_calc *calc, int index) {
    return hf_reference(calc, index, "text");
}

static void add_strings(hf_calc *c, const char *name, const char *(*string_at)(hf_calc *, int),
                        text *out) {
    add_path(out, "", name);
    text_add_char(out, '[');
    const char *string;
    for (int i = 0; (string = string_at(c, i)); i++) {
        text_add(out, i ? ", " : "");
        text_add_json(out, string);
    }
    text_add_char(out, ']');
    out->failed |= c->text.failed;
}

const char *hf_json(hf_calc *calc) {
    if (!calc->result.valid)
        return NULL;
    text *out = &calc->json;
    text_clear(out);
    text_clear(&calc->text);
    text_add(out, "{\"process\": ");
    text_add_json(out, calc->setup.process->name);
    add_numbers(calc, out);
    add_inputs(calc, out);
    add_strings(calc, "warnings", hf_warning, out);
    add_strings(calc, "notes", note_at, out);
    add_strings(calc, "references", reference_at, out);
    text_add_char(out, '}');
    return out->failed ? NULL : out->data;
}
