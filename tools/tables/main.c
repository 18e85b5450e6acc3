/* usage: make_tables weights|soft_series|builtin_pdf FILE */
#include <stdlib.h>
#include <string.h>

#include "tables.h"

void write_numbers(FILE *out, const double *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        fprintf(out, values[i] == 0 ? "%g,%s" : "%a,%s", values[i], i % 8 == 7 ? "\n" : "");
}

int main(int argc, char **argv) {
    failure why = {HF_ERROR_FILE, "usage: make_tables weights|soft_series|builtin_pdf FILE"};
    FILE *out = argc == 3 ? fopen(argv[2], "w") : NULL;
    if (out) {
        fputs("/* Made by tools/tables. */\n", out);
        bool ok = strcmp(argv[1], "weights") == 0       ? write_weights(out, &why)
                  : strcmp(argv[1], "soft_series") == 0 ? write_soft_series(out, &why)
                                                        : write_builtin_pdf(out, &why);
        bool written = !ferror(out);
        if (fclose(out) == 0 && written && ok)
            return 0;
        if (ok)
            record_failure(&why, HF_ERROR_FILE, "cannot write %s", argv[2]);
        remove(argv[2]);
    }
    fprintf(stderr, "make_tables: %s\n", why.text);
    return 1;
}
