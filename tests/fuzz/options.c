/* Option values, lists and ranges: a line NAME=VALUE for each option. */
#include <string.h>

#include "axis.h"
#include "fuzz.h"

/* Most mutations spoil a name. Such a name stands for some option, so that its value is read. */
static int option_for(const char *name, int options) {
    int option = hf_option_id(name);
    return option >= 0 ? option : (int)((strlen(name) + (unsigned char)*name) % (size_t)options);
}

static void set_option(hf_calc *calc, int option, const char *value) {
    axis a;
    failure why = {0};
    hf_set_by_id(calc, option, value);
    if (axis_parse(&a, calc, option, value, &why))
        axis_set(&a, a.count / 2, calc);
    else
        REQUIRE(*why.text);
    axis_free(&a);
}

/* No PDF set of the fuzzer's choosing is opened. */
static void set_options(hf_calc *calc, char *lines) {
    static int options;
    if (options == 0)
        options = option_count();
    for (char *value; (value = strsep(&lines, "\n"));) {
        int option = option_for(strsep(&value, "="), options);
        set_option(calc, option, value ? value : "");
        if (option_is_of_kind(option, "text"))
            hf_set_by_id(calc, option, NULL);
    }
    hf_check(calc);
}

/* A suggestion takes the edit distance to every option, which costs more than all the rest. So it
 * is sought only for an input that is a lone flag. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    library l;
    failure why;
    char *input = strndup((const char *)data, size);
    REQUIRE(input && library_open(&l, &why));
    if (strncmp(input, "--", 2) == 0 && !strpbrk(input, "=\n"))
        hf_option_suggest(input);
    else
        set_options(l.calc, input);
    library_close(&l, true, &why);
    free(input);
    return 0;
}
