/* Finds where a PDF set is described. The name comes first, since sets are often released before
 * their papers, with a Reference such as "arXiv:17xx.xxxxxx" that is never corrected. */
#include "run/pdf_references.h"

#include <fnmatch.h>
#include <string.h>

/* Whether the first `length` bytes match a shell pattern in lower case. */
static bool matches(const char *pattern, const char *string, size_t length) {
    char lower[256];
    size_t i = 0;
    for (; i < length && i < sizeof lower - 1; i++)
        lower[i] = lower_case(string[i]);
    lower[i] = '\0';
    return fnmatch(pattern, lower, 0) == 0;
}

/* ---- Papers that are known ---- */

/* A built-in fit has the papers of the set that it approximates. */
static int papers_by_name(const pdf_set *set, const paper *papers[MOST_SET_PAPERS]) {
    const char *name = metadata_text(&set->info, "Approximates", set->name);
    const pdf_family *family = PDF_FAMILIES;
    while (family->names && !matches(family->names, name, strlen(name)))
        family++;
    int count = 0;
    for (; count < MOST_SET_PAPERS && family->papers[count]; count++)
        papers[count] = family->papers[count];
    return count;
}

static const paper *paper_with_eprint(const char *word, size_t length) {
    for (const pdf_family *family = PDF_FAMILIES; family->names; family++)
        for (int i = 0; i < MOST_SET_PAPERS && family->papers[i]; i++)
            if (same_name_n(word, length, family->papers[i]->eprint))
                return family->papers[i];
    return NULL;
}

/* Every word with a digit must be the arXiv number of a known paper. */
static int papers_by_reference(const pdf_set *set, const paper *papers[MOST_SET_PAPERS]) {
    static const char BETWEEN_WORDS[] = " \t\n,;:()[]";
    int count = 0;
    const char *word = metadata_text(&set->info, "Reference", "");
    while (*word) {
        size_t length = strcspn(word, BETWEEN_WORDS);
        if (matches("*[0-9]*", word, length)) {
            const paper *known = paper_with_eprint(word, length);
            if (!known || count == MOST_SET_PAPERS)
                return 0;
            papers[count++] = known;
        }
        word += length;
        word += strspn(word, BETWEEN_WORDS);
    }
    return count;
}

int papers_of_set(const pdf_set *set, const paper *papers[MOST_SET_PAPERS]) {
    int count = papers_by_name(set, papers);
    return count > 0 ? count : papers_by_reference(set, papers);
}

/* ---- The set's own words ---- */

static bool is_placeholder(const char *part, size_t length) {
    static const char *const PLACEHOLDERS[] = {
        "*temporary*", "*[0-9./:]xx*", "*xxx*", "*[?][?]*", "*to appear*", "*to be *", "*in prep*",
        "*tb[acd]",    "todo",         "none",  "null",     "n/a",         "arxiv",    "arxiv:",
    };
    for (int i = 0; i < COUNT_OF(PLACEHOLDERS); i++)
        if (matches(PLACEHOLDERS[i], part, length))
            return true;
    return false;
}

/* Each part, up to a comma or a semicolon, is kept or dropped as a whole. */
void add_own_reference(text *out, const pdf_set *set) {
    const char *part = metadata_text(&set->info, "Reference", "");
    const char *separator = "";
    while (*(part += strspn(part, " \t\n,;"))) {
        size_t length = strcspn(part, ",;");
        if (!is_placeholder(part, length)) {
            text_add(out, separator);
            for (size_t i = 0; i < length; i++)
                text_add_char(out, (char)((unsigned char)part[i] < ' ' ? ' ' : part[i]));
            separator = part[length] == ';' ? "; " : ", ";
        }
        part += length;
    }
}
