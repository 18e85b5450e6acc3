/* The functions of hfuse.h that give a result's numbers, and say which it will have.
 *
 * The ids of the features' keys are followed by one for each option, as "inputs.NAME", and by one
 * for "remarks". */
#include "run/calc.h"
#include "run/fields.h"
#include "run/named_text.h"

#define INPUTS_HEAD "inputs."

static int remarks_id(const catalogue *all) {
    return all->key_count + all->option_count;
}

bool is_key_id(const catalogue *all, int id) {
    return id >= 0 && id <= remarks_id(all);
}

static int find_key(const catalogue *all, const char *name) {
    if (!name)
        return -1;
    if (strncmp(name, INPUTS_HEAD, strlen(INPUTS_HEAD)) == 0) {
        int option = catalogue_find_option(all, name + strlen(INPUTS_HEAD));
        return option < 0 ? -1 : all->key_count + option;
    }
    return strcmp(name, "remarks") == 0 ? remarks_id(all) : catalogue_find_key(all, name);
}

int hf_key_id(const char *name) {
    catalogue all;
    catalogue_make(&all);
    return find_key(&all, name);
}

const char *hf_key_info(int id, const char *field) {
    catalogue all;
    catalogue_make_through(&all, 0, id);
    const key_spec *spec = catalogue_key(&all, id);
    if (!spec)
        return NULL;
    const named_text fields[] = {
        {"name", spec->name},
        {"unit", spec->unit},
        {"label", spec->label},
        {"heading", spec->heading},
    };
    return text_named(field, fields, COUNT_OF(fields));
}

const char *hf_key_name(int id) {
    return hf_key_info(id, "name");
}

/* ---- Which keys ---- */

size_t shared_head(const char *a, const char *b) {
    size_t shared = 0;
    for (size_t i = 0; a[i] && a[i] == b[i]; i++)
        if (a[i] == '.')
            shared = i + 1;
    return shared;
}

/* Each key goes after the last of those with which it shares the longest head. */
int list_keys_by_head(const hf_calc *calc, int ids[MOST_KEYS]) {
    const catalogue *all = &calc->context->catalogue;
    const char *names[MOST_KEYS];
    int count = 0;
    for (int id = 0; id < all->key_count; id++) {
        if (!calc->calculation.key[id].given)
            continue;
        const char *name = catalogue_key(all, id)->name;
        int place = count;
        size_t longest = 0;
        for (int i = count - 1; i >= 0; i--) {
            size_t shared = shared_head(name, names[i]);
            if (shared > longest) {
                longest = shared;
                place = i + 1;
            }
        }
        memmove(ids + place + 1, ids + place, (size_t)(count - place) * sizeof *ids);
        memmove(names + place + 1, names + place, (size_t)(count - place) * sizeof *names);
        ids[place] = id;
        names[place] = name;
        count++;
    }
    return count;
}

static int list_main_keys(const hf_calc *calc, int ids[MOST_KEYS]) {
    int count = 0;
    for (int id = 0; id < calc->context->catalogue.key_count; id++)
        if (calc->calculation.key[id].main)
            ids[count++] = id;
    return count;
}

const int *hf_keys(hf_calc *calc, hf_key_set which, size_t *count) {
    if (!calc || !is_not_null(calc, count, "count"))
        return NULL;
    *count = 0;
    if (!bring_inputs_up_to_date(calc))
        return NULL;
    int *ids = calc->listed_keys;
    *count =
        (size_t)(which == HF_KEYS_MAIN ? list_main_keys(calc, ids) : list_keys_by_head(calc, ids));
    return ids;
}

/* ---- Their values ---- */

static double input_number(const hf_calc *calc, int option) {
    const option_spec *spec = calc->options.option[option].spec;
    bool is_number = spec->kind != KIND_TEXT && (!spec->choices || spec->kind == KIND_FLAG);
    return is_number && calc->applies[option] ? field_number(calc->point, spec) : NAN;
}

double hf_get_by_id(const hf_calc *calc, int id) {
    if (!calc || !calc->has_result || id < 0)
        return NAN;
    const calculation *c = &calc->calculation;
    const catalogue *all = &calc->context->catalogue;
    if (id < all->key_count)
        return c->key[id].given ? c->value[id] : NAN;
    if (id < remarks_id(all))
        return input_number(calc, id - all->key_count);
    /* A double holds 53 bits. */
    return id == remarks_id(all) ? (double)(c->remarks.end.digest % (1ULL << 53)) : NAN;
}

double hf_get(const hf_calc *calc, const char *name) {
    return calc ? hf_get_by_id(calc, find_key(&calc->context->catalogue, name)) : NAN;
}

const double *hf_get_list(const hf_calc *calc, const char *name, size_t *count) {
    if (!count)
        return NULL;
    *count = 0;
    if (!calc || !calc->has_result || !name)
        return NULL;
    const calculation *c = &calc->calculation;
    for (const result_list *list = c->list; list < c->list + c->list_count; list++)
        if (strcmp(name, list->name) == 0) {
            *count = (size_t)list->count;
            return list->values;
        }
    return NULL;
}
