/* Reading the values of the lesser commands, and writing their tables. */
#include "values.h"

#include "base/memory.h"
#include "csv.h"
#include "flags.h"
#include "output.h"

enum { MOST_VALUES = 100000, CELL_WIDTH = 16 };

/* An option with a wide range stands in for the argument, whose own name goes into any message. */
static bool read_axis(arguments *a, bool energy, hf_calc *calc, axis *numbers, failure *why) {
    if (!arguments_value(a, why))
        return false;
    failure cause;
    if (!axis_parse(numbers, calc, hf_option_id(energy ? "scale" : "kt"), a->value, &cause))
        return FAIL(why, cause.status, "--%s%s", a->name, cause.text + strcspn(cause.text, ":"));
    if (numbers->count > MOST_VALUES)
        return FAIL(why, HF_ERROR_INPUT, "--%s: more than the limit of %d values", a->name,
                    MOST_VALUES);
    return true;
}

bool read_numbers(arguments *a, bool energy, hf_context *context, double **values, size_t *count,
                  failure *why) {
    free(*values);
    *values = NULL;
    *count = 0;
    hf_calc *calc = hf_calc_new(context);
    if (!calc)
        return FAIL_MEMORY(why);
    axis numbers = {0};
    if (read_axis(a, energy, calc, &numbers, why))
        *values = allocate(numbers.count, sizeof **values, why);
    if (*values)
        *count = numbers.count;
    for (size_t i = 0; i < *count; i++)
        (*values)[i] = axis_number(axis_item_at(&numbers, i), i);
    axis_free(&numbers);
    hf_calc_free(calc);
    return *values != NULL;
}

bool read_single_option(arguments *a, hf_calc *calc, failure *why) {
    axis values;
    bool ok = read_option(a, calc, &values, why);
    if (ok && values.count != 1)
        ok = FAIL(why, HF_ERROR_INPUT, "--%s takes one value here", a->name);
    axis_free(&values);
    return ok;
}

static void start_cell(small_table *t, const char *name) {
    bool first_cell = t->cells == 0, first_row = t->rows == 0;
    t->cells++;
    switch (t->format) {
    case FORMAT_JSON:
        text_printf(&t->body, "%s\"%s\": ", first_cell ? "{" : ", ", name);
        break;
    case FORMAT_CSV:
        if (first_row)
            text_printf(&t->header, "%s%s", first_cell ? "" : ",", name);
        if (!first_cell)
            text_add_char(&t->body, ',');
        break;
    default:
        if (first_row)
            text_printf(&t->header, " %*s", CELL_WIDTH, name);
        break;
    }
}

void table_word(small_table *t, const char *name, const char *word) {
    start_cell(t, name);
    if (t->format == FORMAT_TABLE)
        text_printf(&t->body, " %*s", CELL_WIDTH, word);
    else if (t->format == FORMAT_JSON)
        text_add_json(&t->body, word);
    else
        csv_add(&t->body, word);
}

void table_number(small_table *t, const char *name, double number) {
    start_cell(t, name);
    if (t->format == FORMAT_TABLE)
        text_printf(&t->body, " %*.10g", CELL_WIDTH, number);
    else
        text_add_number(&t->body, number);
}

void table_end_row(small_table *t) {
    if (t->format == FORMAT_JSON)
        text_add_char(&t->body, '}');
    else if (t->rows == 0)
        text_add_char(&t->header, '\n');
    text_add_char(&t->body, '\n');
    t->rows++;
    t->cells = 0;
}

bool table_finish(small_table *t, bool ok, failure *why) {
    if (ok)
        ok = output_whole(NULL, &t->header, why);
    if (ok)
        ok = output_whole(NULL, &t->body, why);
    text_free(&t->header);
    text_free(&t->body);
    return ok;
}
