/* The calls by which features ask about options, and declare keys and terms. */
#include "process/calculation.h"

static int id_of_field(const calculation *c, const void *field) {
    size_t offset = (size_t)((const char *)field - (const char *)c->resolved);
    for (int id = 0; id < c->option_count; id++)
        if (c->option[id].spec && c->option[id].spec->offset == offset)
            return id;
    return -1;
}

const option_use *option_of(const calculation *c, const void *field) {
    static const option_use NO_OPTION = {0};
    int id = id_of_field(c, field);
    return id < 0 ? &NO_OPTION : &c->option[id];
}

bool needs(calculation *c, const void *field, bool condition, const char *what) {
    int id = condition ? -1 : id_of_field(c, field);
    if (id < 0 || !c->option[id].changed)
        return true;
    return FAIL(c->why, HF_ERROR_INPUT, "--%s needs %s", c->option[id].spec->name, what);
}

void idle_unless(calculation *c, const void *field, bool used) {
    int id = used ? -1 : id_of_field(c, field);
    if (id >= 0)
        c->option[id].idle = true;
}

void quietly_idle(calculation *c, const void *field) {
    int id = id_of_field(c, field);
    if (id >= 0)
        c->option[id].idle = c->option[id].may_be_idle = true;
}

bool limit_order(calculation *c, inputs *in, int highest, const char *what) {
    if (in->order <= highest)
        return true;
    if (option_of(c, &in->order)->has_value)
        return FAIL(c->why, HF_ERROR_INPUT, "--order %s: %s is known only through %s",
                    order_name(in->order), what, order_name(highest));
    set_order(in, highest);
    return true;
}

void give_keys(calculation *c, int first, int count) {
    for (int key = first; key < first + count; key++)
        c->key[c->first_key + key].given = true;
}

void keep_main_columns(calculation *c, int first, int count) {
    for (int key = first; key < first + count; key++)
        c->key[c->first_key + key].main = true;
}

void give_main_keys(calculation *c, int first, int count) {
    give_keys(c, first, count);
    keep_main_columns(c, first, count);
}

/* The run layer refuses a process whose count has passed MOST_TERMS. */
int add_term(calculation *c, int key) {
    give_keys(c, key, 1);
    if (c->term_count < MOST_TERMS)
        c->term_key[c->term_count] = c->first_key + key;
    return c->term_count++;
}

void add_relative_term(calculation *c, int key) {
    give_keys(c, key, 1);
    c->relative_term_key = c->first_key + key;
}

bool note_text(calculation *c, const remark_spec *spec, text *words) {
    bool whole = !words->failed;
    note_with(&c->remarks, spec, "%s", text_string(words));
    text_free(words);
    return whole ? true : FAIL_MEMORY(c->why);
}

void put_list(calculation *c, const char *name, const double *values, int count) {
    if (c->list_count < MOST_LISTS)
        c->list[c->list_count++] = (result_list){name, values, count};
}
