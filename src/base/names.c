/* Whether two names are the same, and how far apart they are if not. */
#include "base/names.h"

#include <string.h>

/* The one spelling of a character that is compared. */
static int fold(char c) {
    if (c == '_')
        return '-';
    return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

static bool alike(char a, char b) {
    return fold(a) == fold(b);
}

bool same_name_n(const char *a, size_t length, const char *b) {
    for (size_t i = 0; i < length; i++)
        if (b[i] == '\0' || !alike(a[i], b[i]))
            return false;
    return b[length] == '\0';
}

bool same_name(const char *a, const char *b) {
    while (*a && alike(*a, *b)) {
        a++;
        b++;
    }
    return *a == '\0' && *b == '\0';
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

/* Levenshtein's recurrence, with a swap of two neighbours as a fourth kind of edit. */
int name_distance(const char *a, const char *b) {
    enum { LONGEST = 48 };
    size_t a_length = strlen(a), b_length = strlen(b);
    if (a_length >= LONGEST || b_length >= LONGEST)
        return LONGEST;
    int edits[LONGEST][LONGEST]; /* between the first i letters of a and the first j of b */
    for (size_t i = 0; i <= a_length; i++)
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                edits[i][j] = (int)(i + j);
                continue;
            }
            int replaced = edits[i - 1][j - 1] + (alike(a[i - 1], b[j - 1]) ? 0 : 1);
            int deleted = edits[i - 1][j] + 1;
            int inserted = edits[i][j - 1] + 1;
            edits[i][j] = smaller(replaced, smaller(deleted, inserted));
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                edits[i][j] = smaller(edits[i][j], edits[i - 2][j - 2] + 1);
        }
    return edits[a_length][b_length];
}
