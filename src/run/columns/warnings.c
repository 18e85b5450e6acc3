/* Warnings of columns that were probably meant to feed an option, and of options that none feeds.
 */
#include "run/columns/steps.h"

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
        return name_of_option(hf_option_id(word));
    const char *by_the_field = column_option_name(column_meaning_of(word));
    return by_the_field ? by_the_field : hf_option_suggest(name);
}

static bool is_still_wanted(const hf_columns *c, const char *option) {
    column_meaning meaning = column_meaning_of(option);
    if (meaning == COLUMN_COS_BA || meaning == COLUMN_SIN_BA || meaning == COLUMN_ALPHA)
        return is_in_thdm(c) && !is_mixing_settled(c) && sought_boson(c) != BOSON_ODD;
    if (has_spectrum(c) && (meaning == COLUMN_TAN_BETA || strcmp(option, "mass") == 0))
        return false;
    return !is_settled(c, hf_option_id(option));
}

static void warn_of_column(hf_columns *c, const column *col) {
    bool is_earlier_result = hf_key_id(col->name) != NONE || strcmp(col->name, "error") == 0;
    if (col->feeds || !*col->name || col->parsed.own_option != NONE || is_earlier_result)
        return;
    if (col->parsed.meaning == COLUMN_OTHER_MIXING && is_still_wanted(c, "cosba"))
        text_printf(add_column_remark(c, "warning", "column_unused"),
                    "the column '%.60s' is only carried through, and the mixing stays at its "
                    "default; give it as cosba, sinba or alpha",
                    col->name);
    const char *nearest = col->parsed.meaning == COLUMN_UNKNOWN ? likely_option(col->name) : NULL;
    if (nearest && is_still_wanted(c, nearest))
        text_printf(add_column_remark(c, "warning", "column_unused"),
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
    text_printf(add_column_remark(c, "warning", code),
                "no column gives --%s, so it is %s%s%s at every point; name the column with "
                "--map %s=%.60s, or give --%s",
                name, hf_option_info(option, "default"), *unit ? " " : "", unit, name,
                example ? example->name : "COLUMN", name);
}

void warn_of_columns(hf_columns *c) {
    bool has_unknown = false;
    for (int i = 0; i < c->column_count; i++) {
        const column *col = &c->columns[i];
        warn_of_column(c, col);
        if (*col->name && !col->feeds && col->parsed.meaning == COLUMN_UNKNOWN)
            has_unknown = true;
    }
    if (applies_to_table(c, "mass") && !has_spectrum(c))
        warn_of_default(c, "mass", "default_mass", neutral_mass_column(c));
    if (has_unknown && applies_to_table(c, "thdm") && is_in_thdm(c))
        warn_of_default(c, "tanb", "default_tanb", NULL);
}
