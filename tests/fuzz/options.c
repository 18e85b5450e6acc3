/* Option values, lists and ranges: a line NAME=VALUE for each option. */
#include <string.h>

#include "axis.h"
#include "fuzz.h"

static void set_option(hf_calc *calc, const char *name, const char *value) {
    int option = hf_option_id(name);
    if (option < 0) {
        hf_option_suggest(name);
        return;
    }
    axis a;
    failure why = {0};
    hf_set_by_id(calc, option, value);
    if (axis_parse(&a, calc, option, value, &why))
        axis_set(&a, a.count / 2, calc);
    else
        REQUIRE(*why.text);
    axis_free(&a);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    library l;
    failure why;
    char *input = strndup((const char *)data, size), *rest = input;
    REQUIRE(input && library_open(&l, &why));
    for (char *value; (value = strsep(&rest, "\n"));) {
        const char *name = strsep(&value, "=");
        set_option(l.calc, name, value ? value : "");
    }
    for (int option = 0; hf_option_info(option, "name"); option++)
        if (strcmp(hf_option_info(option, "kind"), "text") == 0) /* open no file */
            hf_set_by_id(l.calc, option, NULL);
    hf_check(l.calc);
    library_close(&l, true, &why);
    free(input);
    return 0;
}
