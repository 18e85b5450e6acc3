/* The functions of hfuse.h that give a result's inputs, warnings and notes as text. */
#include "run/calc.h"
#include "run/fields.h"

const char *hf_input(hf_calc *calc, const char *name) {
    if (!calc || !calc->has_result || !name)
        return NULL;
    int id = catalogue_find_option(&calc->context->catalogue, name);
    if (id < 0 || !calc->applies[id])
        return NULL;
    return field_as_text(calc->point, calc->options.option[id].spec, &calc->text);
}

static const remark *remark_of(const hf_calc *calc, remark_kind kind, int index) {
    return calc && calc->has_result ? remark_at(&calc->calculation.remarks, kind, index) : NULL;
}

const char *hf_warning_code(const hf_calc *calc, int index) {
    const remark *warning = remark_of(calc, REMARK_WARNING, index);
    return warning ? warning->spec->code : NULL;
}

const char *hf_warning(hf_calc *calc, int index) {
    const remark *warning = remark_of(calc, REMARK_WARNING, index);
    if (!warning)
        return NULL;
    const char *words = remark_words(&calc->calculation.remarks, warning);
    if (!warning->varied)
        return words;
    text_clear(&calc->text);
    text_add(&calc->text, "at a point that enters an uncertainty, ");
    text_add(&calc->text, words);
    return calc->text.failed ? words : calc->text.data;
}

const char *hf_note_code(const hf_calc *calc, int index) {
    const remark *found = remark_of(calc, REMARK_NOTE, index);
    return found ? found->spec->code : NULL;
}

const char *hf_note(const hf_calc *calc, int index) {
    const remark *found = remark_of(calc, REMARK_NOTE, index);
    return found ? remark_words(&calc->calculation.remarks, found) : NULL;
}
