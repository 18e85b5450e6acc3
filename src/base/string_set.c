/* A few distinct strings, in the order in which they came. */
#include "base/string_set.h"

#include <string.h>

/* Keeps the search short when a hostile card earns a note on every line. */
enum { MOST_BYTES = 1 << 16 };

bool string_set_add(string_set *set, const char *string) {
    for (const char *known = string_set_first(set); known; known = string_set_next(set, known))
        if (strcmp(known, string) == 0)
            return false;
    if (set->strings.length >= MOST_BYTES)
        return false;
    text_add_bytes(&set->strings, string, strlen(string) + 1);
    return !set->strings.failed;
}

const char *string_set_first(const string_set *set) {
    return set->strings.length > 0 ? set->strings.data : NULL;
}

const char *string_set_next(const string_set *set, const char *string) {
    const char *next = string + strlen(string) + 1;
    return next < set->strings.data + set->strings.length ? next : NULL;
}

void string_set_free(string_set *set) {
    text_free(&set->strings);
}
