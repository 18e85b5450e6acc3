/* usage: make_tables TABLE FILE, for one of the TABLES below. */
#include <stdlib.h>
#include <string.h>

#include "tables.h"

void write_numbers(FILE *out, const double *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        fprintf(out, values[i] == 0 ? "%g,%s" : "%a,%s", values[i], i % 8 == 7 ? "\n" : "");
}

static const struct {
    const char *name;
    bool (*write)(FILE *out, failure *why);
} TABLES[] = {{"weights", write_weights},
              {"soft_series", write_soft_series},
              {"emission", write_emission},
              {"builtin_pdf", write_builtin_pdf}};

static bool write_table(int table, const char *path, failure *why) {
    FILE *out = fopen(path, "w");
    if (!out)
        return FAIL(why, HF_ERROR_FILE, "cannot write %s", path);
    fputs("/* Made by tools/tables. */\n", out);
    bool ok = TABLES[table].write(out, why), written = !ferror(out);
    if (fclose(out) == 0 && written && ok)
        return true;
    remove(path);
    return ok ? FAIL(why, HF_ERROR_FILE, "cannot write %s", path) : false;
}

int main(int argc, char **argv) {
    failure why = {HF_ERROR_INPUT, "usage: make_tables TABLE FILE"};
    for (int table = 0; argc == 3 && table < COUNT_OF(TABLES); table++)
        if (strcmp(argv[1], TABLES[table].name) == 0 && write_table(table, argv[2], &why))
            return 0;
    fprintf(stderr, "make_tables: %s\n", why.text);
    return 1;
}
