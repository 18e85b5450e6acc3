/* Choosing the columns of results: those that the library calls its main ones, and those that
 * --columns names. */
#include "scan/layout.h"

#include "base/memory.h"
#include "scan/setups.h"

#define INPUTS "inputs"

/* What --variations adds. */
static const char *const LISTS[] = {"variations.mur", "variations.muf", "variations.scale",
                                    "variations.members"};

/* ---- The list of columns ---- */

static result_column column_named(const char *name) {
    result_column column = {.kind = CELL_NUMBER, .id = hf_key_id(name)};
    text_format(column.name, sizeof column.name, "%s", name);
    if (strcmp(name, "version") == 0)
        column.kind = CELL_VERSION;
    for (int i = 0; i < COUNT_OF(LISTS); i++)
        if (strcmp(name, LISTS[i]) == 0)
            column.kind = CELL_LIST;
    bool is_input = strncmp(name, INPUTS ".", strlen(INPUTS ".")) == 0;
    int option = is_input ? hf_option_id(name + strlen(INPUTS ".")) : -1;
    if (option >= 0 && !option_is_numeric(option) && !option_is_of_kind(option, "flag")) {
        column.kind = CELL_INPUT_WORD;
        column.id = option;
    }
    return column;
}

/* The number of columns if there is none such. */
static int place_of(const row_layout *l, const result_column *wanted) {
    int place = 0;
    for (; place < l->count; place++) {
        const result_column *column = &l->columns[place];
        bool by_id = wanted->kind == CELL_NUMBER || wanted->kind == CELL_INPUT_WORD;
        if (column->kind == wanted->kind &&
            (by_id ? column->id == wanted->id : strcmp(column->name, wanted->name) == 0))
            break;
    }
    return place;
}

static bool has_column(const row_layout *l, const char *name) {
    result_column column = column_named(name);
    return place_of(l, &column) < l->count;
}

static void insert_column(row_layout *l, int place, const char *name) {
    if (l->count == l->capacity) {
        int capacity = 2 * l->capacity + 32;
        result_column *columns = realloc(l->columns, (size_t)capacity * sizeof *columns);
        if (!columns) {
            l->failed = true;
            return;
        }
        l->columns = columns;
        l->capacity = capacity;
    }
    memmove(&l->columns[place + 1], &l->columns[place],
            (size_t)(l->count - place) * sizeof *l->columns);
    l->columns[place] = column_named(name);
    l->count++;
}

static void add_column(row_layout *l, const char *name) {
    if (!has_column(l, name))
        insert_column(l, l->count, name);
}

/* Joins the keys of one set-up with those of others, and keeps the order of both. */
static void merge_keys(row_layout *l, hf_calc *calc, hf_key_set which) {
    size_t count = 0;
    const int *keys = hf_keys(calc, which, &count);
    int place = l->count;
    for (size_t i = keys ? count : 0; i > 0; i--) {
        const char *name = hf_key_name(keys[i - 1]);
        result_column column = column_named(name);
        if (place_of(l, &column) < l->count)
            place = place_of(l, &column);
        else
            insert_column(l, place, name);
    }
}

void layout_free(row_layout *l) {
    free(l->columns);
}

/* ---- The usual columns ---- */

typedef struct {
    const request *request;
    row_layout main, all; /* the keys of HF_KEYS_MAIN and HF_KEYS_ALL */
    bool lists;
} key_survey;

/* A varied option brings the main columns of all its choices, so that scans with other lists or
 * rows have the same header. For the order they are those of its default: a higher one has columns
 * only where a point asks for it. */
static void merge_other_choices(key_survey *survey, hf_calc *calc, int option) {
    char choice[NAME_SIZE], present[NAME_SIZE];
    const char *value = hf_option_text(calc, option);
    if (!value || option == hf_option_id("process"))
        return;
    text_format(present, sizeof present, "%s", value);
    if (option == hf_option_id("order")) {
        hf_set_by_id(calc, option, NULL);
        merge_keys(&survey->main, calc, HF_KEYS_MAIN);
    } else {
        for (int place = 0; option_choice(option, place, choice); place++)
            if (hf_set_by_id(calc, option, choice) == HF_OK)
                merge_keys(&survey->main, calc, HF_KEYS_MAIN);
    }
    hf_set_by_id(calc, option, present);
}

static void survey_setup(hf_calc *calc, void *user) {
    key_survey *survey = user;
    const request *r = survey->request;
    for (int i = 0; i < r->varied_count; i++)
        if (*hf_option_info(r->varied[i].option, "choices"))
            merge_other_choices(survey, calc, r->varied[i].option);
    merge_keys(&survey->main, calc, HF_KEYS_MAIN);
    if (r->flags[FLAG_COLUMNS])
        merge_keys(&survey->all, calc, HF_KEYS_ALL);
    int variations = hf_option_id("variations");
    if (request_varies(r, variations) || hf_option_value(calc, variations) > 0)
        survey->lists = true;
}

/* The numerical error is far below the digits of a table for people. */
static void add_usual_columns(row_layout *l, const row_layout *main) {
    for (int i = 0; i < main->count; i++) {
        const char *name = main->columns[i].name;
        if (l->request->format == FORMAT_CSV || strcmp(name, "errors.numerical") != 0)
            add_column(l, name);
    }
}

/* ---- --columns ---- */

/* Copies the next name of the list and moves behind it; false at the end. */
static bool next_head(const char **list, char head[NAME_SIZE]) {
    if (!*list || !**list)
        return false;
    size_t length = strcspn(*list, ",");
    text_format(head, NAME_SIZE, "%.*s", (int)length, *list);
    *list += length;
    if (**list == ',')
        ++*list;
    return true;
}

static bool is_under(const char *name, const char *head) {
    size_t length = strlen(head);
    return strncmp(name, head, length) == 0 && (name[length] == '.' || name[length] == '\0');
}

static bool is_head_of_keys(const char *head) {
    const char *name;
    for (int key = 0; (name = hf_key_name(key)); key++)
        if (is_under(name, head))
            return true;
    return false;
}

bool layout_check(const request *r, failure *why) {
    char head[NAME_SIZE];
    for (const char *list = r->flags[FLAG_COLUMNS]; next_head(&list, head);) {
        bool is_input = is_under(head, INPUTS) && (hf_key_id(head) >= 0 || !strchr(head, '.'));
        if (!is_input && !is_head_of_keys(head) && strcmp(head, "version") != 0)
            return FAIL(why, HF_ERROR_INPUT,
                        "--columns: '%s' is not a key of the JSON output, such as channels, "
                        "inputs.mur or version",
                        head);
    }
    return true;
}

/* The inputs that the sample point has, but for those that vary and so have a column already. */
static bool is_further_input(int option, const void *user) {
    const request *r = user;
    return hf_input(r->calc, hf_option_info(option, "name")) && !request_varies(r, option);
}

static void add_inputs(row_layout *l) {
    int *options = options_in_reading_order(is_further_input, l->request);
    l->failed |= !options;
    for (const int *option = options; option && *option >= 0; option++) {
        char name[NAME_SIZE], key[2 * NAME_SIZE];
        option_json_name(*option, name);
        text_format(key, sizeof key, INPUTS ".%s", name);
        add_column(l, key);
    }
    free(options);
}

/* False if no point would have a value under this head. */
static bool add_named_columns(row_layout *l, const row_layout *available, const char *head) {
    const request *r = l->request;
    bool found = true;
    if (strcmp(head, INPUTS) == 0) {
        add_inputs(l);
    } else if (is_under(head, INPUTS)) {
        found = hf_option_applies(hf_option_id(head + strlen(INPUTS ".")), r->process);
        if (found)
            add_column(l, head);
    } else if (strcmp(head, "version") == 0) {
        add_column(l, head);
    } else {
        found = false;
        for (int i = 0; i < available->count; i++)
            if (is_under(available->columns[i].name, head)) {
                add_column(l, available->columns[i].name);
                found = true;
            }
    }
    return found;
}

static void add_asked_columns(row_layout *l, const row_layout *available) {
    char head[NAME_SIZE];
    for (const char *list = l->request->flags[FLAG_COLUMNS]; next_head(&list, head);)
        if (!add_named_columns(l, available, head))
            complain(0,
                     "warning: --columns: with these options no point has '%s', so it is left out",
                     head);
}

bool layout_make(row_layout *l, const request *r, failure *why) {
    l->request = r;
    if (r->format == FORMAT_JSON)
        return true;
    key_survey survey = {.request = r};
    visit_setups(r, survey_setup, &survey);
    if (survey.main.count == 0) { /* no point can be computed, yet the header is the usual one */
        hf_reset(r->scratch);
        hf_set(r->scratch, "process", r->process);
        merge_keys(&survey.main, r->scratch, HF_KEYS_MAIN);
    }
    add_usual_columns(l, &survey.main);
    add_asked_columns(l, &survey.all);
    for (int i = 0; survey.lists && i < COUNT_OF(LISTS); i++)
        add_column(l, LISTS[i]);
    layout_free(&survey.main);
    layout_free(&survey.all);
    if (l->failed || survey.main.failed || survey.all.failed)
        return FAIL_MEMORY(why);
    return true;
}

/* A name that this release does not know keeps its place, with empty cells. */
void layout_follow(row_layout *l, char *names) {
    static const char SEPARATORS[] = ", \n";
    char *rest;
    l->count = 0;
    for (char *name = strtok_r(names, SEPARATORS, &rest); name && strcmp(name, "warnings") != 0;
         name = strtok_r(NULL, SEPARATORS, &rest))
        insert_column(l, l->count, name);
}
