/* Reading the library's descriptions of itself. */
#include "catalog.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/error.h"
#include "base/text.h"

int place_among(const char *const *words, const char *word) {
    int place = 0;
    while (words[place] && strcmp(words[place], word) != 0)
        place++;
    return place;
}

const char *process_field(const char *process, const char *field) {
    const char *name;
    for (int i = 0; process && (name = hf_process_info(i, "name")); i++)
        if (same_name(name, process))
            return hf_process_info(i, field);
    return NULL;
}

/* By bisection, since each question makes the library gather its options. */
int option_count(void) {
    int known = 0, beyond = 1;
    for (; hf_option_info(beyond, "name"); beyond *= 2)
        known = beyond;
    while (beyond - known > 1) {
        int middle = (known + beyond) / 2;
        if (hf_option_info(middle, "name"))
            known = middle;
        else
            beyond = middle;
    }
    return beyond;
}

/* What decides an option's place, from the most weighty on. */
typedef struct {
    int group_rank;
    const char *group;
    int rank_in_group, option;
} reading_place;

/* Groups and options that are not named here follow those that are; derived values come last. */
static reading_place place_for_reading(int option) {
    static const char *const GROUPS[] = {"Collision",
                                         "Parton distributions",
                                         "Uncertainties",
                                         "Quark masses",
                                         "Couplings",
                                         "Running",
                                         NULL};
    static const char *const LEADING[] = {"mass", "sqrts",  "collider", "order", "mur",
                                          "muf",  "masses", "scale",    NULL};
    const char *group = hf_option_info(option, "group");
    int group_rank = strcmp(group, "Derived") == 0 ? COUNT_OF(GROUPS) : place_among(GROUPS, group);
    return (reading_place){group_rank, group, place_among(LEADING, hf_option_info(option, "name")),
                           option};
}

static int compare_places(const void *first, const void *second) {
    const reading_place *a = first, *b = second;
    if (a->group_rank != b->group_rank)
        return a->group_rank - b->group_rank;
    if (strcmp(a->group, b->group) != 0)
        return strcmp(a->group, b->group);
    if (a->rank_in_group != b->rank_in_group)
        return a->rank_in_group - b->rank_in_group;
    return a->option - b->option;
}

int *options_in_reading_order(option_filter *is_wanted, const void *user) {
    size_t all = (size_t)option_count(), count = 0;
    reading_place *places = malloc((all + 1) * sizeof *places);
    int *options = places ? malloc((all + 1) * sizeof *options) : NULL;
    if (options) {
        for (int option = 0; option < (int)all; option++)
            if (is_wanted(option, user))
                places[count++] = place_for_reading(option);
        qsort(places, count, sizeof *places, compare_places);
        for (size_t i = 0; i < count; i++)
            options[i] = places[i].option;
        options[count] = -1;
    }
    free(places);
    return options;
}

bool option_is_of_kind(int option, const char *kind) {
    return strcmp(hf_option_info(option, "kind"), kind) == 0;
}

bool option_is_numeric(int option) {
    return !*hf_option_info(option, "choices") && !option_is_of_kind(option, "text");
}

bool option_names_pdf_set(int option) {
    const char *group_of_sets = hf_option_info(hf_option_id("pdf"), "group");
    return option_is_of_kind(option, "text") &&
           strcmp(hf_option_info(option, "group"), group_of_sets) == 0;
}

bool option_names_file(int option) {
    return option_is_of_kind(option, "text") && !option_names_pdf_set(option);
}

void option_json_name(int option, char name[NAME_SIZE]) {
    text_format(name, NAME_SIZE, "%s", hf_option_info(option, "name"));
    for (char *dash = name; (dash = strchr(dash, '-'));)
        *dash = '_';
}

int option_input_key(int option) {
    return key_named("inputs.%s", hf_option_info(option, "name"));
}

bool option_choice(int option, int place, char choice[NAME_SIZE]) {
    const char *word = hf_option_info(option, "choices");
    for (int i = 0; i < place; i++) {
        word = strchr(word, '|');
        if (!word)
            return false;
        word++;
    }
    text_format(choice, NAME_SIZE, "%.*s", (int)strcspn(word, "|"), word);
    return *choice != '\0';
}

bool order_name(int order, char name[NAME_SIZE]) {
    return option_choice(hf_option_id("order"), order, name);
}

bool order_title(int order, char title[NAME_SIZE]) {
    if (!order_name(order, title))
        return false;
    for (char *letter = title; *letter; letter++)
        *letter = (char)toupper(*letter);
    return true;
}

int key_named(const char *format, ...) {
    char name[2 * NAME_SIZE];
    va_list list;
    va_start(list, format);
    text_vformat(name, sizeof name, format, list);
    va_end(list);
    return hf_key_id(name);
}
