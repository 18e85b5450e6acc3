/* Splitting the command line into names and values. */
#include "arguments.h"

#include <math.h>
#include <string.h>

#include "base/number.h"
#include "base/text.h"

/* What follows the dashes of "--name" or "-o"; NULL for a plain argument, such as "-" or "-1.5". */
static const char *after_dashes(const char *word) {
    if (word[0] != '-' || is_digit(word[1]) || word[1] == '.')
        return NULL;
    const char *name = word[1] == '-' ? word + 2 : word + 1;
    return *name && *name != '=' ? name : NULL;
}

bool arguments_next(arguments *a) {
    if (a->next >= a->count)
        return false;
    const char *word = a->list[a->next++], *name = after_dashes(word);
    if (!name) {
        a->name[0] = '\0';
        a->value = word;
        return true;
    }
    size_t length = strcspn(name, "=");
    text_format(a->name, sizeof a->name, "%.*s", (int)length, name);
    a->value = name[length] == '=' ? name + length + 1 : NULL;
    return true;
}

bool arguments_value(arguments *a, failure *why) {
    if (!a->value && a->next < a->count && strncmp(a->list[a->next], "--", 2) != 0)
        a->value = a->list[a->next++];
    if (!a->value || !*a->value)
        return FAIL(why, HF_ERROR_INPUT, "--%s needs a value", a->name);
    return true;
}

bool arguments_whole_number(arguments *a, long least, long most, long *number, failure *why) {
    double value;
    if (!arguments_value(a, why))
        return false;
    if (!number_read(a->value, &value) || value < (double)least || value > (double)most ||
        value != floor(value))
        return FAIL(why, HF_ERROR_INPUT, "--%s: '%.40s' is not a whole number from %ld to %ld",
                    a->name, a->value, least, most);
    *number = (long)value;
    return true;
}

bool is_help(const char *argument) {
    return strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0;
}

bool wants_usage(int count, char **list) {
    return count == 0 || is_help(list[0]) || is_help(list[count - 1]);
}
