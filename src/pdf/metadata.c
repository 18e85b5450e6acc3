/* Looks keys up, reads their numbers, and says in which file and line a bad one stands. */
#include "pdf/metadata.h"

#include "base/memory.h"
#include "base/number.h"
#include "base/text.h"

bool metadata_parse(metadata *m, const char *path, const metadata *fallback, const char *start,
                    const char *end, failure *why) {
    *m = (metadata){.path = path, .fallback = fallback};
    return yaml_parse(&m->document, path, start, end, why);
}

void metadata_free(metadata *m) {
    yaml_free(&m->document);
}

/* Of a key that comes twice the last counts, and one without a value does not. */
static const yaml_entry *find_own(const metadata *m, const char *key) {
    for (int i = m->document.count - 1; i >= 0; i--) {
        const yaml_entry *entry = &m->document.entries[i];
        if (strcmp(entry->key, key) == 0 && *entry->value)
            return entry;
    }
    return NULL;
}

const char *metadata_text(const metadata *m, const char *key, const char *missing) {
    for (; m; m = m->fallback) {
        const yaml_entry *entry = find_own(m, key);
        if (entry)
            return entry->value;
    }
    return missing;
}

void metadata_blame(const metadata *m, const char *key, failure *why, const char *format, ...) {
    char cause[512];
    va_list arguments;
    va_start(arguments, format);
    text_vformat(cause, sizeof cause, format, arguments);
    va_end(arguments);
    while (!find_own(m, key) && m->fallback)
        m = m->fallback;
    const yaml_entry *entry = find_own(m, key);
    if (entry)
        record_failure(why, HF_ERROR_FILE, "%s:%d: %s: %s", m->path, entry->line, key, cause);
    else
        record_failure(why, HF_ERROR_FILE, "%s: %s: %s", m->path, key, cause);
}

bool metadata_number(const metadata *m, const char *key, double *value, failure *why) {
    const char *string = metadata_text(m, key, NULL);
    if (string && !number_read(string, value))
        return FAIL_KEY(m, key, why, "'%.40s' is not a number", string);
    return true;
}

static const char *skip_spaces(const char *p) {
    while (is_space(*p))
        p++;
    return p;
}

bool metadata_list(const metadata *m, const char *key, double **values, int *count, failure *why) {
    const char *item = metadata_text(m, key, "");
    size_t most_items = 1;
    for (const char *p = item; *p; p++)
        if (*p == ',')
            most_items++;
    *count = 0;
    *values = allocate(most_items, sizeof **values, why);
    if (!*values)
        return false;
    while (*item) {
        const char *end = number_scan_fortran(item, item, &(*values)[*count]);
        if (end)
            end = skip_spaces(end);
        if (!end || (*end != ',' && *end != '\0'))
            return FAIL_KEY(m, key, why, "item %d, '%.20s', is not a number", *count + 1, item);
        ++*count;
        item = *end == ',' ? skip_spaces(end + 1) : end;
    }
    return true;
}
