/* Choosing the format of results. */
#include "format.h"

#include "output.h"

static bool find_format(const char *string, format last, format *f) {
    static const char *const NAMES[] = {[FORMAT_TABLE] = "table",
                                        [FORMAT_JSON] = "json",
                                        [FORMAT_CSV] = "csv",
                                        [FORMAT_LATEX] = "latex",
                                        [FORMAT_BIBTEX] = "bibtex"};
    for (format each = FORMAT_TABLE; each <= last; each++)
        if (same_name(string, NAMES[each])) {
            *f = each;
            return true;
        }
    return false;
}

bool read_format(const char *string, format *f, failure *why) {
    if (!find_format(string, FORMAT_CSV, f))
        return FAIL(why, HF_ERROR_INPUT, "--format: '%.40s' is not one of table|json|csv", string);
    return true;
}

bool read_process_format(const char *string, format *f, failure *why) {
    if (!find_format(string, FORMAT_BIBTEX, f))
        return FAIL(why, HF_ERROR_INPUT,
                    "--format: '%.40s' is not one of table|json|csv|latex|bibtex", string);
    return true;
}

format format_of_file(const char *path) {
    static const struct {
        const char *ending;
        format format;
    } ENDINGS[] = {{".csv", FORMAT_CSV},
                   {".json", FORMAT_JSON},
                   {".jsonl", FORMAT_JSON},
                   {".tex", FORMAT_LATEX},
                   {".bib", FORMAT_BIBTEX}};
    for (int i = 0; path && i < COUNT_OF(ENDINGS); i++)
        if (has_ending(path, ENDINGS[i].ending))
            return ENDINGS[i].format;
    return FORMAT_TABLE;
}
