/* The top-level keys of a YAML document, each with its value as one text. */
#pragma once

#include "base/error.h"

typedef struct {
    const char *key;
    const char *value;  /* a list's is its items with commas, without brackets; empty for null */
    const char *anchor; /* by which a later value may repeat this one, or NULL */
    int line;
} yaml_entry;

typedef struct {
    yaml_entry *entries;
    int count;
    char *storage;
} yaml_document;

/* Parses the text from `start` to `end`; `path` is for messages. The document must be freed after a
 * failure too. */
bool yaml_parse(yaml_document *document, const char *path, const char *start, const char *end,
                failure *why);
void yaml_free(yaml_document *document);
