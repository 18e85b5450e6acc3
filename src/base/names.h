/* The comparison of names as users type them: letter case and '-' against '_' do not count. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

bool same_name(const char *a, const char *b);

/* The same for the first `length` bytes of a, and the whole of b. */
bool same_name_n(const char *a, size_t length, const char *b);

/* The number of edits that turn one name into the other, swaps included; large for long names. */
int name_distance(const char *a, const char *b);
