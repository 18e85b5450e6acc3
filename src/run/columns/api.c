/* Matching the columns of a table with options, through the public API alone.
 *
 * An option is fed by the first of these that applies: the map, a column of the option's own name,
 * a column with one of the field's names (model/column_names.h). */
#include "run/columns/steps.h"

static bool allocate_lists(hf_columns *c) {
    enum { GENERAL_REMARKS = 8 }; /* at most, besides one for each column */
    while (name_of_option(c->option_count))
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
        c->columns[i] = (column){.name = name, .parsed = parse_column_name(name), .carried = *name};
    }
    /* The process is always set, and yet a column may change it. */
    for (int option = 0; option < c->option_count; option++) {
        bool given = hf_option_is_given(c->calc, option) && option != hf_option_id("process");
        c->sources[option] = (source){.column = NONE, .outside = given};
    }
    for (size_t i = 0; i < varied_count; i++) {
        if (!name_of_option(varied[i]))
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
    if (!*shared_choice(c, "process")) /* there always is one */
        return FAIL_MEMORY(&c->failure);
    if (!apply_column_map(c, map) || !feed_own_names(c) || !feed_field_names(c) ||
        !check_charm_mass(c))
        return false;
    warn_of_columns(c);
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
