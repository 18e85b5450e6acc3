/* Reads the names of columns, and keeps track of which option each feeds. */
#include "run/columns/table.h"

/* ---- Names ---- */

const char *name_of_option(int option) {
    return hf_option_info(option, "name");
}

/* Cuts the unit from "sqrts [TeV]", "mass/GeV" or "mA_GeV", and returns it. */
static const char *cut_unit(char *name) {
    static const char *const UNITS[] = {"GeV", "TeV", "MeV"};
    static const char OPENERS[] = "([/_ .", CLOSERS[] = ")] .";
    const size_t unit_length = strlen(UNITS[0]);
    size_t end = strlen(name);
    while (end > 0 && strchr(CLOSERS, name[end - 1]))
        end--;
    if (end < unit_length + 2 || !strchr(OPENERS, name[end - unit_length - 1]))
        return "";
    end -= unit_length;
    for (int i = 0; i < COUNT_OF(UNITS); i++)
        if (same_name_n(name + end, unit_length, UNITS[i])) {
            while (end > 0 && strchr(OPENERS, name[end - 1]))
                end--;
            name[end] = '\0';
            return UNITS[i];
        }
    return "";
}

/* "alphas mz" names an option too, but mC does not. */
static int own_option_of(const column_name *n) {
    if (n->meaning == COLUMN_CHARGED_MASS)
        return NONE;
    char name[NAME_SIZE];
    memcpy(name, n->bare, sizeof name);
    for (char *blank = name; (blank = strchr(blank, ' '));)
        *blank = '-';
    int option = hf_option_id(name);
    if (option != NONE && *n->unit && !*hf_option_info(option, "unit"))
        return NONE;
    return option;
}

column_name parse_column_name(const char *name) {
    column_name n = {.unit = "", .own_option = NONE};
    char copy[NAME_SIZE];
    if (strlen(name) >= sizeof copy)
        return n;
    strcpy(copy, name);
    strcpy(n.bare, trim(copy));
    n.unit = cut_unit(n.bare);
    n.meaning = column_meaning_of(n.bare);
    n.own_option = own_option_of(&n);
    return n;
}

/* ---- What is known so far ---- */

bool is_settled(const hf_columns *c, int option) {
    const source *s = &c->sources[option];
    return s->outside || s->mapped || s->column != NONE;
}

static bool varies(const hf_columns *c, const char *name) {
    const source *s = &c->sources[hf_option_id(name)];
    return s->varied || s->column != NONE;
}

const char *shared_choice(const hf_columns *c, const char *name) {
    const char *choice = hf_option_text(c->calc, hf_option_id(name));
    return choice ? choice : "";
}

bool applies_to_table(const hf_columns *c, const char *name) {
    return hf_option_applies(hf_option_id(name), shared_choice(c, "process"));
}

bool is_in_thdm(const hf_columns *c) {
    const char *type = shared_choice(c, "thdm");
    return varies(c, "thdm") || (*type && strcmp(type, "off") != 0);
}

bool has_spectrum(const hf_columns *c) {
    int option = hf_option_id("slha");
    for (int i = 0; i < c->column_count; i++)
        if (c->columns[i].parsed.own_option == option && !c->sources[option].mapped)
            return true;
    return c->sources[option].outside || c->sources[option].column != NONE;
}

boson sought_boson(const hf_columns *c) {
    if (!applies_to_table(c, "state"))
        return BOSON_NONE;
    if (varies(c, "state") || varies(c, "process"))
        return BOSON_VARYING;
    const char *state = shared_choice(c, "state");
    if (strcmp(state, "A") == 0)
        return BOSON_ODD;
    if (strcmp(state, "H") == 0)
        return BOSON_HEAVY;
    if (!is_in_thdm(c))
        return BOSON_SCALAR;
    return c->sources[hf_option_id("state")].outside ? BOSON_LIGHT : BOSON_LIGHT_BY_DEFAULT;
}

bool has_column(const hf_columns *c, column_meaning meaning) {
    for (int i = 0; i < c->column_count; i++)
        if (c->columns[i].parsed.meaning == meaning)
            return true;
    return false;
}

const column *neutral_mass_column(const hf_columns *c) {
    for (int i = 0; i < c->column_count; i++)
        if (column_is_neutral_mass(c->columns[i].parsed.meaning))
            return &c->columns[i];
    return NULL;
}

bool is_mixing_settled(const hf_columns *c) {
    static const column_meaning MIXINGS[] = {COLUMN_COS_BA, COLUMN_SIN_BA, COLUMN_ALPHA};
    for (int i = 0; i < COUNT_OF(MIXINGS); i++) {
        int option = hf_option_id(column_option_name(MIXINGS[i]));
        if (c->sources[option].outside || c->sources[option].column != NONE)
            return true;
    }
    return false;
}

/* ---- Feeds and remarks ---- */

text *add_column_remark(hf_columns *c, const char *kind, const char *code) {
    remark *r = &c->remarks[c->remark_count++];
    *r = (remark){.kind = kind, .code = code};
    return &r->text;
}

void connect_column(hf_columns *c, int option, int index) {
    column *col = &c->columns[index];
    c->sources[option].column = index;
    col->feeds = true;
    if (option == col->parsed.own_option)
        col->carried = false;
}

bool fail_given_twice(hf_columns *c, int option, const column *col) {
    return FAIL(&c->failure, HF_ERROR_INPUT,
                "--%s is also a column of the table, '%.60s'; leave one of them out",
                name_of_option(option), col->name);
}
