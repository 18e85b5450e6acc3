/* The arguments of `hfuse sushi`: which cards to run, and where their outputs go. */
#include "sushi/card_list.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "console.h"
#include "lines.h"
#include "output.h"

static const char CARD_ENDING[] = ".in";

/* The arguments that name cards. */
typedef struct {
    char **names;
    int name_count;
    const char *list_path;
} named_cards;

const card_paths *card_list_at(const card_list *cards, size_t index) {
    return (const card_paths *)cards->paths.data + index;
}

void card_list_free(card_list *cards) {
    for (size_t i = 0; i < cards->count; i++) {
        free(card_list_at(cards, i)->input);
        free(card_list_at(cards, i)->output);
    }
    text_free(&cards->paths);
}

static bool is_folder(const char *path) {
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode);
}

static bool is_existing_card(const char *path) {
    struct stat info;
    return has_ending(path, CARD_ENDING) && stat(path, &info) == 0;
}

static bool add_paths(card_list *cards, const char *input, const char *output, failure *why) {
    card_paths paths = {strdup(input), strdup(output)};
    if (paths.input && paths.output) {
        text_add_bytes(&cards->paths, (const char *)&paths, sizeof paths);
        if (!cards->paths.failed) {
            cards->count++;
            return true;
        }
    }
    free(paths.input);
    free(paths.output);
    return FAIL_MEMORY(why);
}

/* NAME.in gives NAME.out. */
static bool add_card(card_list *cards, const char *input, failure *why) {
    const char *slash = strrchr(input, '/');
    const char *name = cards->output_folder && slash ? slash + 1 : input;
    int stem = (int)strlen(name);
    if (has_ending(name, CARD_ENDING))
        stem -= (int)strlen(CARD_ENDING);
    char output[PATH_MAX];
    if (cards->output_folder)
        text_format(output, sizeof output, "%s/%.*s.out", cards->output_folder, stem, name);
    else
        text_format(output, sizeof output, "%.*s.out", stem, name);
    return add_paths(cards, input, output, why);
}

static int has_card_name(const struct dirent *entry) {
    return entry->d_name[0] != '.' && has_ending(entry->d_name, CARD_ENDING);
}

static bool add_folder(card_list *cards, const char *folder, failure *why) {
    struct dirent **entries;
    int count = scandir(folder, &entries, has_card_name, alphasort);
    if (count < 0)
        return fail_errno(why, folder, errno);
    bool ok = true;
    for (int i = 0; i < count && ok; i++) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%s/%s", folder, entries[i]->d_name);
        ok = add_card(cards, path, why);
    }
    for (int i = 0; i < count; i++)
        free(entries[i]);
    free((void *)entries);
    if (count == 0)
        return FAIL(why, HF_ERROR_FILE, "%s holds no card named NAME.in", folder);
    return ok;
}

static bool add_lines(card_list *cards, lines *list, text *line, failure *why) {
    while (lines_next(list, line, why)) {
        if (list->ended)
            return true;
        const char *name = trim(line->data);
        bool names_card = *name != '\0' && *name != '#';
        if (names_card && !add_card(cards, name, why))
            return false;
        text_clear(line);
    }
    return false;
}

static bool add_list(card_list *cards, const char *path, failure *why) {
    lines list;
    text line = {0};
    bool ok = lines_open(&list, path, why);
    if (ok)
        ok = add_lines(cards, &list, &line, why);
    text_free(&line);
    lines_close(&list);
    return ok;
}

static bool read_value(arguments *a, const char **value, failure *why) {
    if (!arguments_value(a, why))
        return false;
    *value = a->value;
    return true;
}

static bool read_argument(card_list *cards, named_cards *named, arguments *a, failure *why) {
    if (*a->name == '\0') {
        if (*a->value == '\0')
            return FAIL(why, HF_ERROR_INPUT, "the name of a file is empty");
        named->names[named->name_count++] = (char *)a->value;
        return true;
    }
    if (same_name(a->name, "explain")) {
        cards->explain = true;
        return true;
    }
    if (same_name(a->name, "threads"))
        return arguments_whole_number(a, 1, MOST_CARD_THREADS, &cards->threads, why);
    if (same_name(a->name, "output-dir") || same_name(a->name, "output"))
        return read_value(a, &cards->output_folder, why);
    if (same_name(a->name, "list"))
        return read_value(a, &named->list_path, why);
    return FAIL(why, HF_ERROR_INPUT, "unknown option --%s; see `hfuse sushi --help`", a->name);
}

/* Two names are INPUT and OUTPUT, unless the second is a card too, as when *.in matches two. */
static bool names_input_and_output(const card_list *cards, const named_cards *named) {
    return named->name_count == 2 && !cards->output_folder && !named->list_path &&
           !is_existing_card(named->names[1]);
}

static bool add_named(card_list *cards, named_cards named, failure *why) {
    if (names_input_and_output(cards, &named)) {
        const char *input = named.names[0];
        const char *output = named.names[1];
        if (!is_folder(input) && !is_folder(output))
            return add_paths(cards, input, output, why);
        cards->output_folder = output;
        named.name_count = 1;
    }
    for (int i = 0; i < named.name_count; i++) {
        const char *name = named.names[i];
        bool added = is_folder(name) ? add_folder(cards, name, why) : add_card(cards, name, why);
        if (!added)
            return false;
    }
    if (named.list_path)
        return add_list(cards, named.list_path, why);
    return true;
}

static int by_output(const void *a, const void *b) {
    return strcmp(((const card_paths *)a)->output, ((const card_paths *)b)->output);
}

static bool prepare_outputs(const card_list *cards, failure *why) {
    const card_paths *previous = NULL;
    for (size_t i = 0; i < cards->count; i++) {
        const card_paths *paths = card_list_at(cards, i);
        if (same_file(paths->input, paths->output))
            return FAIL(why, HF_ERROR_INPUT,
                        "%s would be overwritten by its own output; choose another name",
                        paths->input);
        if (previous && by_output(previous, paths) == 0)
            return FAIL(why, HF_ERROR_INPUT, "%s and %s would both be written to %s",
                        previous->input, paths->input, paths->output);
        previous = paths;
    }
    if (cards->output_folder && mkdir(cards->output_folder, 0777) != 0 && errno != EEXIST)
        return fail_errno(why, cards->output_folder, errno);
    return true;
}

bool card_list_read(card_list *cards, int count, char **words, failure *why) {
    *cards = (card_list){.threads = hf_cores()};
    named_cards named = {.names = words}; /* the names move to the front, over words already read */
    arguments a = {.count = count, .list = words};
    while (arguments_next(&a))
        if (!read_argument(cards, &named, &a, why))
            return false;
    if (!add_named(cards, named, why))
        return false;
    if (cards->count == 0)
        return FAIL(why, HF_ERROR_INPUT, "no card is named; see `hfuse sushi --help`");
    qsort(cards->paths.data, cards->count, sizeof(card_paths), by_output);
    if (cards->explain)
        return true;
    return prepare_outputs(cards, why);
}
