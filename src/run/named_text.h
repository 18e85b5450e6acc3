/* For the functions of hfuse.h that describe something field by field. */
#pragma once

#include <string.h>

typedef struct {
    const char *name, *text;
} named_text;

/* NULL if the name is NULL or not among the fields. */
static inline const char *text_named(const char *name, const named_text *fields, int count) {
    for (int i = 0; name && i < count; i++)
        if (strcmp(name, fields[i].name) == 0)
            return fields[i].text;
    return NULL;
}
