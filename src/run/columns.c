/* Matching the columns of a table with options, through the public API alone.
 *
 * An option is fed by the first of these that applies: the map, a column of the option's own name,
 * a column with one of the field's names (model/column_names.h). */
#include "hfuse_columns.h"

#include "base/memory.h"
#include "base/text.h"
#include "model/column_names.h"

enum { NAME_SIZE = 64, NONE = -1 };

typedef struct {
    char bare[NAME_SIZE]; /* without the unit; empty if it is too long to mean anything */
    const char *unit;
    column_meaning meaning;
    int own_option; /* that it is named after, or NONE */
} column_name;

typedef struct {
    const char *name; /* as the table has it; valid only during hf_columns_new */
    column_name parsed;
    bool spoken_for; /* the map has said what it holds */
    bool feeds, carried;
} column;

/* Where an option's values come from. */
typedef struct {
    int column;   /* or NONE */
    bool outside; /* it is given or varied by other means than the table */
    bool varied, mapped;
} source;

typedef struct {
    int option, column;
} feed;

typedef struct {
    const char *kind, *code;
    text text;
} remark;

struct hf_columns {
    hf_calc *calc; /* valid only during hf_columns_new */
    failure failure;
    column *columns;
    source *sources; /* by option */
    feed *feeds;
    remark *remarks;
    int column_count, option_count, feed_count, remark_count;
    int scanner_option; /* --thdm if its column is numbered as by ScannerS; else NONE */
};

/* ---- Names ---- */

static const char *option_name(int option) {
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

static column_name parse_name(const char *name) {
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

/* Whether the option has its values from somewhere, or the map says that no column gives them. */
static bool is_settled(const hf_columns *c, int option) {
    const source *s = &c->sources[option];
    return s->outside || s->mapped || s->column != NONE;
}

static bool varies(const hf_columns *c, const char *name) {
    const source *s = &c->sources[hf_option_id(name)];
    return s->varied || s->column != NONE;
}

/* The choice that all points share, until the next call on the calculation; empty if none. */
static const char *choice_of(const hf_columns *c, const char *name) {
    const char *choice = hf_option_text(c->calc, hf_option_id(name));
    return choice ? choice : "";
}

static bool applies(const hf_columns *c, const char *name) {
    return hf_option_applies(hf_option_id(name), choice_of(c, "process"));
}

static bool is_in_thdm(const hf_columns *c) {
    const char *type = choice_of(c, "thdm");
    return varies(c, "thdm") || (*type && strcmp(type, "off") != 0);
}

static boson sought_boson(const hf_columns *c) {
    if (!applies(c, "state"))
        return BOSON_NONE;
    if (varies(c, "state") || varies(c, "process"))
        return BOSON_VARYING;
    const char *state = choice_of(c, "state");
    if (strcmp(state, "A") == 0)
        return BOSON_ODD;
    if (strcmp(state, "H") == 0)
        return BOSON_HEAVY;
    if (!is_in_thdm(c))
        return BOSON_SCALAR;
    return c->sources[hf_option_id("state")].outside ? BOSON_LIGHT : BOSON_LIGHT_BY_DEFAULT;
}

static bool has_column(const hf_columns *c, column_meaning meaning) {
    for (int i = 0; i < c->column_count; i++)
        if (c->columns[i].parsed.meaning == meaning)
            return true;
    return false;
}

/* The first column with the mass of a particular neutral boson, or NULL. */
static const column *neutral_mass_column(const hf_columns *c) {
    for (int i = 0; i < c->column_count; i++)
        if (column_is_neutral_mass(c->columns[i].parsed.meaning))
            return &c->columns[i];
    return NULL;
}

/* ---- Feeds and remarks ---- */

/* Returns the text for the caller to fill. */
static text *add_remark(hf_columns *c, const char *kind, const char *code) {
    remark *r = &c->remarks[c->remark_count++];
    *r = (remark){.kind = kind, .code = code};
    return &r->text;
}

static void connect(hf_columns *c, int option, int index) {
    column *col = &c->columns[index];
    c->sources[option].column = index;
    col->feeds = true;
    if (option == col->parsed.own_option)
        col->carried = false;
}

static bool fail_given_twice(hf_columns *c, int option, const column *col) {
    return FAIL(&c->failure, HF_ERROR_INPUT,
                "--%s is also a column of the table, '%.60s'; leave one of them out",
                option_name(option), col->name);
}

/* ---- The map ---- */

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
        return FAIL(&c->failure, HF_ERROR_INPUT, "--map names %s twice", option_name(option));
    s->mapped = true;
    if (!*wanted)
        return true;
    if (!find_mapped_column(c, wanted, &index))
        return false;
    if (s->outside)
        return fail_given_twice(c, option, &c->columns[index]);
    connect(c, option, index);
    /* A scale may follow a column, as in mur=mass, that still means what its name says. */
    if (strcmp(hf_option_info(option, "kind"), "scale") != 0)
        c->columns[index].spoken_for = true;
    return true;
}

static bool apply_map(hf_columns *c, const char *map) {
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

static bool feed_own_names(hf_columns *c) {
    for (int i = 0; i < c->column_count; i++) {
        const column *col = &c->columns[i];
        int option = col->parsed.own_option;
        if (option == NONE || col->spoken_for || c->sources[option].mapped)
            continue;
        /* A table may hold all the forms of the mixing, of which feed_angles takes one. */
        if (is_mixing_to_choose(col) && !c->sources[option].outside)
            continue;
        if (c->sources[option].outside)
            return fail_given_twice(c, option, col);
        if (c->sources[option].column != NONE)
            return FAIL(&c->failure, HF_ERROR_INPUT, "the column '%.60s' comes twice", col->name);
        connect(c, option, i);
    }
    return true;
}

static bool check_charm_mass(hf_columns *c) {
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
    connect(c, hf_option_id(option), list->index[0]);
    text_printf(add_remark(c, "note", "column_used"), "the column '%.60s' gives --%s", first->name,
                option);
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
    text_printf(add_remark(c, "note", "scanner_types"),
                "in the column '%.60s', 3 is read as lepton-specific and 4 as flipped, as in "
                "ScannerS and BSMPT; name it thdm for the reverse, as in 2HDMC and SusHi",
                col->name);
}

static bool is_mixing_settled(const hf_columns *c) {
    static const column_meaning MIXINGS[] = {COLUMN_COS_BA, COLUMN_SIN_BA, COLUMN_ALPHA};
    for (int i = 0; i < COUNT_OF(MIXINGS); i++) {
        int option = hf_option_id(column_option_name(MIXINGS[i]));
        if (c->sources[option].outside || c->sources[option].column != NONE)
            return true;
    }
    return false;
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
            text_printf(add_remark(c, "warning", "column_unused"),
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
    if (!applies(c, "mass") || is_settled(c, hf_option_id("mass")))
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

static bool feed_field_names(hf_columns *c) {
    if (applies(c, "thdm")) {
        if (!feed_type(c) || !feed_angles(c))
            return false;
        choose_numbering_of_types(c);
    }
    return feed_mass(c);
}

/* ---- Warnings ---- */

/* The option that an unknown name may have been meant for, as in "sqrt" or "mass (in TeV)". */
static const char *likely_option(const char *name) {
    static const struct {
        const char *start, *option;
    } STARTS[] = {
        {"tan", "tanb"}, {"cos", "cosba"}, {"sin", "sinba"}, {"energy", "sqrts"}, {"ecm", "sqrts"}};
    char word[NAME_SIZE];
    text_format(word, sizeof word, "%.*s", (int)strcspn(name, " ([/."), name);
    for (int i = 0; i < COUNT_OF(STARTS); i++)
        if (same_name_n(word, strlen(STARTS[i].start), STARTS[i].start))
            return STARTS[i].option;
    if (hf_option_id(word) != NONE)
        return option_name(hf_option_id(word));
    const char *by_the_field = column_option_name(column_meaning_of(word));
    return by_the_field ? by_the_field : hf_option_suggest(name);
}

static bool is_still_wanted(const hf_columns *c, const char *option) {
    column_meaning meaning = column_meaning_of(option);
    if (meaning == COLUMN_COS_BA || meaning == COLUMN_SIN_BA || meaning == COLUMN_ALPHA)
        return is_in_thdm(c) && !is_mixing_settled(c) && sought_boson(c) != BOSON_ODD;
    return !is_settled(c, hf_option_id(option));
}

static void warn_of_column(hf_columns *c, const column *col) {
    bool is_earlier_result = hf_key_id(col->name) != NONE || strcmp(col->name, "error") == 0;
    if (col->feeds || !*col->name || col->parsed.own_option != NONE || is_earlier_result)
        return;
    if (col->parsed.meaning == COLUMN_OTHER_MIXING && is_still_wanted(c, "cosba"))
        text_printf(add_remark(c, "warning", "column_unused"),
                    "the column '%.60s' is only carried through, and the mixing stays at its "
                    "default; give it as cosba, sinba or alpha",
                    col->name);
    const char *nearest = col->parsed.meaning == COLUMN_UNKNOWN ? likely_option(col->name) : NULL;
    if (nearest && is_still_wanted(c, nearest))
        text_printf(add_remark(c, "warning", "column_unused"),
                    "the column '%.60s' is not an option and is only carried through; did you "
                    "mean %s? Then add --map %s=%.60s",
                    col->name, nearest, nearest, col->name);
}

static void warn_of_default(hf_columns *c, const char *name, const char *code,
                            const column *example) {
    int option = hf_option_id(name);
    if (c->sources[option].outside || c->sources[option].column != NONE)
        return;
    const char *unit = hf_option_info(option, "unit");
    text_printf(add_remark(c, "warning", code),
                "no column gives --%s, so it is %s%s%s at every point; name the column with "
                "--map %s=%.60s, or give --%s",
                name, hf_option_info(option, "default"), *unit ? " " : "", unit, name,
                example ? example->name : "COLUMN", name);
}

static void warn(hf_columns *c) {
    bool has_unknown = false;
    for (int i = 0; i < c->column_count; i++) {
        const column *col = &c->columns[i];
        warn_of_column(c, col);
        if (*col->name && !col->feeds && col->parsed.meaning == COLUMN_UNKNOWN)
            has_unknown = true;
    }
    if (applies(c, "mass"))
        warn_of_default(c, "mass", "default_mass", neutral_mass_column(c));
    if (has_unknown && applies(c, "thdm") && is_in_thdm(c))
        warn_of_default(c, "tanb", "default_tanb", NULL);
}

/* ---- The handle ---- */

static bool allocate_lists(hf_columns *c) {
    enum { GENERAL_REMARKS = 8 }; /* at most, besides one for each column */
    while (option_name(c->option_count))
        c->option_count++;
    size_t columns = (size_t)c->column_count, options = (size_t)c->option_count;
    c->columns = allocate(columns, sizeof *c->columns, &c->failure);
    c->sources = allocate(options, sizeof *c->sources, &c->failure);
    c->feeds = allocate(options, sizeof *c->feeds, &c->failure);
    c->remarks = allocate(columns + GENERAL_REMARKS, sizeof *c->remarks, &c->failure);
    return c->columns && c->sources && c->feeds && c->remarks;
}

static bool describe_inputs(hf_columns *c, const char *const *names, size_t varied_count,
                            const int *varied) {
    for (int i = 0; i < c->column_count; i++) {
        /* pandas calls a column without a name "Unnamed: 0". */
        bool named = names[i] && strncmp(names[i], "Unnamed: ", strlen("Unnamed: ")) != 0;
        const char *name = named ? names[i] : "";
        c->columns[i] = (column){.name = name, .parsed = parse_name(name), .carried = *name};
    }
    /* The process is always set, and yet a column may change it. */
    for (int option = 0; option < c->option_count; option++) {
        bool given = hf_option_is_given(c->calc, option) && option != hf_option_id("process");
        c->sources[option] = (source){.column = NONE, .outside = given};
    }
    for (size_t i = 0; i < varied_count; i++) {
        if (!option_name(varied[i]))
            return FAIL(&c->failure, HF_ERROR_INPUT, "there is no option with the id %d",
                        varied[i]);
        c->sources[varied[i]].outside = c->sources[varied[i]].varied = true;
    }
    return true;
}

static void list_feeds(hf_columns *c) {
    for (int i = 0; i < c->column_count; i++)
        for (int option = 0; option < c->option_count; option++)
            if (c->sources[option].column == i)
                c->feeds[c->feed_count++] = (feed){option, i};
}

static bool match(hf_columns *c, const char *map) {
    if (!*choice_of(c, "process")) /* there always is one */
        return FAIL_MEMORY(&c->failure);
    if (!apply_map(c, map) || !feed_own_names(c) || !feed_field_names(c) || !check_charm_mass(c))
        return false;
    warn(c);
    for (int i = 0; i < c->remark_count; i++)
        if (c->remarks[i].text.failed)
            return FAIL_MEMORY(&c->failure);
    list_feeds(c);
    return true;
}

hf_columns *hf_columns_new(hf_calc *calc, size_t count, const char *const *names, const char *map,
                           size_t varied_count, const int *varied) {
    enum { MOST_COLUMNS = 1000000 };
    hf_columns *c = calloc(1, sizeof *c);
    if (!c)
        return NULL;
    if (!calc || (count > 0 && !names) || (varied_count > 0 && !varied) || count > MOST_COLUMNS) {
        record_failure(&c->failure, HF_ERROR_INPUT,
                       "hf_columns_new needs a calculation, and at most a million names");
        return c;
    }
    c->calc = calc;
    c->scanner_option = NONE;
    c->column_count = (int)count;
    if (allocate_lists(c) && describe_inputs(c, names, varied_count, varied) && match(c, map))
        return c;
    if (c->failure.status != HF_ERROR_MEMORY)
        return c;
    hf_columns_free(c);
    return NULL;
}

void hf_columns_free(hf_columns *c) {
    if (!c)
        return;
    for (int i = 0; i < c->remark_count; i++)
        text_free(&c->remarks[i].text);
    free(c->columns);
    free(c->sources);
    free(c->feeds);
    free(c->remarks);
    free(c);
}

hf_status hf_columns_status(const hf_columns *c) {
    return c ? c->failure.status : HF_ERROR_MEMORY;
}

const char *hf_columns_message(const hf_columns *c) {
    return c ? c->failure.text : "out of memory";
}

static bool is_feed(const hf_columns *c, int index) {
    return c && index >= 0 && index < c->feed_count;
}

int hf_columns_option(const hf_columns *c, int index) {
    return is_feed(c, index) ? c->feeds[index].option : NONE;
}

int hf_columns_column(const hf_columns *c, int index) {
    return is_feed(c, index) ? c->feeds[index].column : NONE;
}

const char *hf_columns_unit(const hf_columns *c, int index) {
    if (!is_feed(c, index) || !*hf_option_info(c->feeds[index].option, "unit"))
        return "";
    return c->columns[c->feeds[index].column].parsed.unit;
}

const char *hf_columns_choice(const hf_columns *c, int index, const char *cell) {
    if (cell && is_feed(c, index) && c->feeds[index].option == c->scanner_option)
        return scanner_type(cell);
    return cell;
}

int hf_columns_is_carried(const hf_columns *c, int index) {
    return hf_columns_status(c) == HF_OK && index >= 0 && index < c->column_count &&
           c->columns[index].carried;
}

const char *hf_columns_remark(const hf_columns *c, int index, const char *field) {
    if (hf_columns_status(c) != HF_OK || index < 0 || index >= c->remark_count || !field)
        return NULL;
    const remark *r = &c->remarks[index];
    if (strcmp(field, "kind") == 0)
        return r->kind;
    if (strcmp(field, "code") == 0)
        return r->code;
    return strcmp(field, "text") == 0 ? text_string(&r->text) : NULL;
}

int hf_column_is_known(const char *name, const char *map) {
    if (!name)
        return 0;
    column_name parsed = parse_name(name);
    bool known = parsed.own_option != NONE || column_option_name(parsed.meaning);
    char *copy = map ? strdup(map) : NULL, *rest = copy;
    const char *option, *wanted;
    while (!known && next_entry(&rest, &option, &wanted))
        known = wanted && *wanted && (same_name(wanted, name) || same_name(wanted, parsed.bare));
    free(copy);
    return known;
}
