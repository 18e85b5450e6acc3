/* The columns that feed options by their names: an option's own, or one that the field uses. */
#include "run/columns/steps.h"

/* ---- Columns named after options ---- */

/* Beside the masses of Higgs bosons, "mc" may be 2HDMC's mC in other letters. */
static bool may_be_charged_mass(const hf_columns *c, const column *col) {
    if (col->parsed.own_option != hf_option_id("mc") || has_column(c, COLUMN_CHARGED_MASS))
        return false;
    if (has_column(c, COLUMN_ODD_MASS))
        return true;
    bool as_the_option = strcmp(col->parsed.bare, "mc") == 0;
    return !as_the_option && (is_in_thdm(c) || neutral_mass_column(c));
}

static bool is_mixing_to_choose(const column *col) {
    return col->parsed.meaning == COLUMN_ALPHA || col->parsed.meaning == COLUMN_SIN_BA;
}

bool feed_own_names(hf_columns *c) {
    for (int i = 0; i < c->column_count; i++) {
        const column *col = &c->columns[i];
        int option = col->parsed.own_option;
        if (option == NONE || col->spoken_for || c->sources[option].mapped)
            continue;
        bool is_angle =
            col->parsed.meaning == COLUMN_TAN_BETA || col->parsed.meaning == COLUMN_COS_BA;
        if (is_angle && has_spectrum(c))
            continue;
        /* A table may hold all the forms of the mixing, of which feed_angles takes one. */
        if (is_mixing_to_choose(col) && !c->sources[option].outside)
            continue;
        if (c->sources[option].outside)
            return fail_given_twice(c, option, col);
        if (c->sources[option].column != NONE)
            return FAIL(&c->failure, HF_ERROR_INPUT, "the column '%.60s' comes twice", col->name);
        connect_column(c, option, i);
    }
    return true;
}

bool check_charm_mass(hf_columns *c) {
    const source *charm = &c->sources[hf_option_id("mc")];
    if (charm->column == NONE || charm->mapped)
        return true;
    const column *col = &c->columns[charm->column];
    if (!may_be_charged_mass(c, col))
        return true;
    return FAIL(&c->failure, HF_ERROR_INPUT,
                "the column '%.60s' could be the mass of the charm quark or of the charged boson; "
                "add --map mc=%.60s for the quark, or --map mc= for the boson",
                col->name, col->name);
}

/* ---- Columns with the field's names ---- */

/* The first two columns that could feed one quantity. */
typedef struct {
    int count, index[2];
} candidates;

static void add_candidate(candidates *list, int index) {
    if (list->count < COUNT_OF(list->index))
        list->index[list->count++] = index;
}

static column_meaning free_meaning(const hf_columns *c, int index) {
    return c->columns[index].spoken_for ? COLUMN_UNKNOWN : c->columns[index].parsed.meaning;
}

static void add_candidates(const hf_columns *c, column_meaning meaning, candidates *list) {
    for (int i = 0; i < c->column_count; i++)
        if (free_meaning(c, i) == meaning)
            add_candidate(list, i);
}

static bool feed_candidate(hf_columns *c, const candidates *list, const char *quantity) {
    if (list->count == 0)
        return true;
    const column *first = &c->columns[list->index[0]];
    const char *option = column_option_name(first->parsed.meaning);
    if (list->count > 1) {
        const column *second = &c->columns[list->index[1]];
        return FAIL(&c->failure, HF_ERROR_INPUT,
                    "the columns '%.60s' and '%.60s' could both give %s; choose with "
                    "--map %s=%.60s or --map %s=%.60s",
                    first->name, second->name, quantity, option, first->name,
                    column_option_name(second->parsed.meaning), second->name);
    }
    connect_column(c, hf_option_id(option), list->index[0]);
    text_printf(add_column_remark(c, "note", "column_used"), "the column '%.60s' gives --%s",
                first->name, option);
    return true;
}

static bool feed_type(hf_columns *c) {
    if (is_settled(c, hf_option_id("thdm")))
        return true;
    candidates types = {0};
    add_candidates(c, COLUMN_TYPE, &types);
    add_candidates(c, COLUMN_SCANNER_TYPE, &types);
    bool has_tan_beta = is_settled(c, hf_option_id("tanb")) || has_column(c, COLUMN_TAN_BETA);
    if (types.count == 0 && has_tan_beta)
        add_candidates(c, COLUMN_ANY_TYPE, &types);
    return feed_candidate(c, &types, "the type of the 2HDM");
}

static void choose_numbering_of_types(hf_columns *c) {
    int index = c->sources[hf_option_id("thdm")].column;
    if (index == NONE || c->columns[index].parsed.own_option != NONE)
        return;
    const column *col = &c->columns[index];
    if (col->parsed.meaning != COLUMN_SCANNER_TYPE && !has_column(c, COLUMN_SCANNER_MARK))
        return;
    c->scanner_option = hf_option_id("thdm");
    text_printf(add_column_remark(c, "note", "scanner_types"),
                "in the column '%.60s', 3 is read as lepton-specific and 4 as flipped, as in "
                "ScannerS and BSMPT; name it thdm for the reverse, as in 2HDMC and SusHi",
                col->name);
}

static void add_unless_mapped(const hf_columns *c, column_meaning meaning, candidates *list) {
    if (!is_settled(c, hf_option_id(column_option_name(meaning))))
        add_candidates(c, meaning, list);
}

static bool feed_angles(hf_columns *c) {
    candidates tangents = {0}, mixings = {0};
    add_unless_mapped(c, COLUMN_TAN_BETA, &tangents);
    if (!is_mixing_settled(c)) {
        add_unless_mapped(c, COLUMN_COS_BA, &mixings);
        add_unless_mapped(c, COLUMN_SIN_BA, &mixings);
        add_unless_mapped(c, COLUMN_ALPHA, &mixings);
    }
    if (!is_in_thdm(c)) {
        const candidates *unused = tangents.count > 0 ? &tangents : &mixings;
        if (unused->count > 0)
            text_printf(add_column_remark(c, "warning", "column_unused"),
                        "the column '%.60s' is only carried through, since --thdm gives no type",
                        c->columns[unused->index[0]].name);
        return true;
    }
    if (!feed_candidate(c, &tangents, "tan(beta)"))
        return false;
    /* The pseudoscalar's couplings do not depend on the mixing, so there is nothing to choose. */
    if (mixings.count > 1 && sought_boson(c) == BOSON_ODD)
        return true;
    return feed_candidate(c, &mixings, "the mixing");
}

static bool feed_mass(hf_columns *c) {
    if (!applies_to_table(c, "mass") || is_settled(c, hf_option_id("mass")))
        return true;
    boson sought = sought_boson(c);
    candidates certain = {0}, possible = {0};
    for (int i = 0; i < c->column_count; i++) {
        mass_verdict verdict = column_is_mass_of(free_meaning(c, i), sought);
        if (verdict != MASS_IS_NOT)
            add_candidate(verdict == MASS_IS ? &certain : &possible, i);
    }
    /* Beside the bosons' masses, M is the 2HDM's soft mass. */
    if (!neutral_mass_column(c))
        add_candidates(c, COLUMN_BOSON_MASS, &certain);
    if (certain.count > 0 || possible.count == 0)
        return feed_candidate(c, &certain, "the mass");
    const char *name = c->columns[possible.index[0]].name;
    return FAIL(&c->failure, HF_ERROR_INPUT,
                "the column '%.60s' may or may not be the mass of the boson asked for; check "
                "--state, or choose with --map mass=%.60s, or give --mass",
                name, name);
}

bool feed_field_names(hf_columns *c) {
    if (has_spectrum(c))
        return true;
    if (applies_to_table(c, "thdm")) {
        if (!feed_type(c) || !feed_angles(c))
            return false;
        choose_numbering_of_types(c);
    }
    return feed_mass(c);
}
