/* The keys of a set's .info file and of a member's header. */
#pragma once

#include "base/error.h"
#include "pdf/yaml.h"

typedef struct metadata {
    const char *path;
    const struct metadata *fallback; /* where a key that is missing here is looked up */
    yaml_document document;
} metadata;

/* Parses the text from `start` to `end`. `path` and `fallback` must outlive the result, which must
 * be freed after a failure too. */
bool metadata_parse(metadata *m, const char *path, const metadata *fallback, const char *start,
                    const char *end, failure *why);
void metadata_free(metadata *m);

/* A key's value, or `missing`. */
const char *metadata_text(const metadata *m, const char *key, const char *missing);

/* Leaves *value as it is if the key is missing. */
bool metadata_number(const metadata *m, const char *key, double *value, failure *why);

/* A new array; *count is 0 if the key is missing. */
bool metadata_list(const metadata *m, const char *key, double **values, int *count, failure *why);

/* Fails with "file:line: key: " and the formatted cause. */
__attribute__((format(printf, 4, 5))) void metadata_blame(const metadata *m, const char *key,
                                                          failure *why, const char *format, ...);
#define FAIL_KEY(m, key, why, ...) (metadata_blame(m, key, why, __VA_ARGS__), false)
