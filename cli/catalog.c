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

int option_count(void) {
    int count = 0;
    while (hf_option_info(count, "name"))
        count++;
    return count;
}

/* The groups and options that are not named here follow those that are. */
static int compare_for_reading(const void *a, const void *b) {
    static const char *const GROUPS[] = {"Collision",
                                         "Parton distributions",
                                         "Uncertainties",
                                         "Quark masses",
                                         "Couplings",
                                         "Running",
                                         NULL};
    static const char *const LEADING[] = {"mass", "sqrts",  "collider", "order", "mur",
                                          "muf",  "masses", "scale",    NULL};
    int first = *(const int *)a, second = *(const int *)b;
    const char *groups[] = {hf_option_info(first, "group"), hf_option_info(second, "group")};
    const int differences[] = {
        option_is_of_kind(first, "derived") - option_is_of_kind(second, "derived"),
        place_among(GROUPS, groups[0]) - place_among(GROUPS, groups[1]),
        strcmp(groups[0], groups[1]),
        place_among(LEADING, hf_option_info(first, "name")) -
            place_among(LEADING, hf_option_info(second, "name")),
    };
    for (int i = 0; i < COUNT_OF(differences); i++)
        if (differences[i] != 0)
            return differences[i];
    return first - second;
}

int *options_in_reading_order(void) {
    int count = option_count();
    int *options = malloc((size_t)(count + 1) * sizeof *options);
    if (!options)
        return NULL;
    for (int option = 0; option < count; option++)
        options[option] = option;
    qsort(options, (size_t)count, sizeof *options, compare_for_reading);
    options[count] = -1;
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
