/* --map: the columns that the user has assigned to options. */
#include "run/columns/steps.h"

/* Takes the next "OPTION=COLUMN" from *rest, which it cuts. *column is NULL without a '='. */
static bool next_entry(char **rest, const char **option, const char **column_name) {
    char *entry = strsep(rest, ",");
    if (!entry)
        return false;
    *option = trim(strsep(&entry, "="));
    *column_name = entry ? trim(entry) : NULL;
    return true;
}

/* A map may leave out a column's unit, and its letter case where that leaves no doubt. */
static bool find_mapped_column(hf_columns *c, const char *wanted, int *found) {
    enum { EXACTLY, WITHOUT_UNIT, IN_ANY_CASE, WAYS };
    for (int way = EXACTLY; way < WAYS; way++) {
        int matches = 0;
        for (int i = 0; i < c->column_count; i++) {
            const column *col = &c->columns[i];
            const char *name = way == EXACTLY ? col->name : col->parsed.bare;
            if (way == IN_ANY_CASE ? same_name(name, wanted) : strcmp(name, wanted) == 0) {
                *found = i;
                matches++;
            }
        }
        if (matches > 1)
            return FAIL(&c->failure, HF_ERROR_INPUT,
                        "--map: '%.60s' could be several columns; write it as the header does",
                        wanted);
        bool other_boson = matches == 1 && way == IN_ANY_CASE &&
                           column_meaning_of(wanted) != c->columns[*found].parsed.meaning;
        if (matches == 1 && !other_boson)
            return true;
    }
    return FAIL(&c->failure, HF_ERROR_INPUT, "--map: the table has no column '%.60s'", wanted);
}

static bool fail_unknown_option(hf_columns *c, const char *name) {
    const char *nearest = column_option_name(column_meaning_of(name));
    if (!nearest)
        nearest = hf_option_suggest(name);
    if (!nearest)
        return FAIL(&c->failure, HF_ERROR_INPUT,
                    "--map: '%.60s' is not an option; write OPTION=COLUMN, such as mass=mA", name);
    return FAIL(&c->failure, HF_ERROR_INPUT,
                "--map: '%.60s' is not an option; did you mean %s=COLUMN?", name, nearest);
}

static bool apply_entry(hf_columns *c, const char *name, const char *wanted) {
    if (!wanted)
        return FAIL(&c->failure, HF_ERROR_INPUT,
                    "--map: '%.60s' is not OPTION=COLUMN, such as mass=mA", name);
    int option = hf_option_id(name), index = NONE;
    if (option == NONE)
        return fail_unknown_option(c, name);
    source *s = &c->sources[option];
    if (s->mapped)
        return FAIL(&c->failure, HF_ERROR_INPUT, "--map names %s twice", name_of_option(option));
    s->mapped = true;
    if (!*wanted)
        return true;
    if (!find_mapped_column(c, wanted, &index))
        return false;
    if (s->outside)
        return fail_given_twice(c, option, &c->columns[index]);
    connect_column(c, option, index);
    /* A scale may follow a column, as in mur=mass, that still means what its name says. */
    if (strcmp(hf_option_info(option, "kind"), "scale") != 0)
        c->columns[index].spoken_for = true;
    return true;
}

bool apply_column_map(hf_columns *c, const char *map) {
    if (!map || !*map)
        return true;
    char *copy = strdup(map), *rest = copy;
    if (!copy)
        return FAIL_MEMORY(&c->failure);
    const char *option, *wanted;
    bool ok = true;
    while (ok && next_entry(&rest, &option, &wanted))
        ok = apply_entry(c, option, wanted);
    free(copy);
    return ok;
}

int hf_column_is_known(const char *name, const char *map) {
    if (!name)
        return 0;
    column_name parsed = parse_column_name(name);
    bool known = parsed.own_option != NONE || column_option_name(parsed.meaning);
    char *copy = map ? strdup(map) : NULL, *rest = copy;
    const char *option, *wanted;
    while (!known && next_entry(&rest, &option, &wanted))
        known = wanted && *wanted && (same_name(wanted, name) || same_name(wanted, parsed.bare));
    free(copy);
    return known;
}
