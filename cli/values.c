#include "values.h"

#include "base/memory.h"
#include "output.h"

enum { MOST_VALUES = 100000 };

/* An axis of an option with a wide range does the reading. */
bool read_numbers(arguments *a, bool energy, hf_context *context, double **values, size_t *count,
                  failure *why) {
    const char *stand_in = energy ? "scale" : "kt";
    hf_calc *calc = hf_calc_new(context);
    axis numbers = {0};
    bool ok = (calc || FAIL_MEMORY(why)) && arguments_value(a, why);
    if (ok && !axis_parse(&numbers, calc, hf_option_id(stand_in), a->value, why))
        ok = FAIL(why, why->status, "--%s%s", a->name, why->text + strcspn(why->text, ":"));
    if (ok && numbers.count > MOST_VALUES)
        ok = FAIL(why, HF_ERROR_INPUT, "--%s: more than the limit of %d values", a->name,
                  MOST_VALUES);
    free(*values);
    *values = ok ? allocate(numbers.count, sizeof **values, why) : NULL;
    *count = *values ? numbers.count : 0;
    for (size_t i = 0; i < *count; i++)
        (*values)[i] = segment_value(axis_segment(&numbers, i), i);
    axis_free(&numbers);
    hf_calc_free(calc);
    return *values != NULL;
}

bool read_single_option(arguments *a, hf_calc *calc, failure *why) {
    axis values;
    bool ok =
        read_option(a, calc, &values, why) &&
        (values.count == 1 || FAIL(why, HF_ERROR_INPUT, "--%s takes one value here", a->name));
    axis_free(&values);
    return ok;
}

static void start_cell(small_table *t, const char *name) {
    if (t->format == FORMAT_JSON) {
        text_printf(&t->body, "%s\"%s\": ", t->cells ? ", " : "{", name);
    } else if (t->format == FORMAT_CSV) {
        text_printf(&t->header, "%s%s", t->cells && !t->rows ? "," : "", t->rows ? "" : name);
        text_add_bytes(&t->body, ",", t->cells > 0);
    } else if (!t->rows) {
        text_printf(&t->header, " %16s", name);
    }
    t->cells++;
}

void table_word(small_table *t, const char *name, const char *word) {
    start_cell(t, name);
    if (t->format == FORMAT_TABLE)
        text_printf(&t->body, " %16s", word);
    else
        (t->format == FORMAT_JSON ? text_add_json : csv_add)(&t->body, word);
}

void table_number(small_table *t, const char *name, double number) {
    start_cell(t, name);
    if (t->format == FORMAT_TABLE)
        text_printf(&t->body, " %16.10g", number);
    else
        text_add_number(&t->body, number);
}

void table_end_row(small_table *t) {
    text_add_bytes(&t->header, "\n", !t->rows++ && t->format != FORMAT_JSON);
    text_add(&t->body, t->format == FORMAT_JSON ? "}\n" : "\n");
    t->cells = 0;
}

bool table_finish(small_table *t, bool ok, failure *why) {
    ok = ok && output_whole(NULL, &t->header, why) && output_whole(NULL, &t->body, why);
    text_free(&t->header);
    text_free(&t->body);
    return ok;
}
