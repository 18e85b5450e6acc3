/* Choosing the format of results. */
#include "format.h"

#include "output.h"

bool read_format(const char *string, format *f, failure *why) {
    static const char *const NAMES[] = {
        [FORMAT_TABLE] = "table", [FORMAT_JSON] = "json", [FORMAT_CSV] = "csv"};
    for (int i = 0; i < COUNT_OF(NAMES); i++)
        if (same_name(string, NAMES[i])) {
            *f = (format)i;
            return true;
        }
    return FAIL(why, HF_ERROR_INPUT, "--format: '%.40s' is not one of table|json|csv", string);
}

format format_of_file(const char *path) {
    if (!path)
        return FORMAT_TABLE;
    if (has_ending(path, ".csv"))
        return FORMAT_CSV;
    if (has_ending(path, ".json") || has_ending(path, ".jsonl"))
        return FORMAT_JSON;
    return FORMAT_TABLE;
}
