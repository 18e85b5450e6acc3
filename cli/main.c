#include <signal.h>
#include <string.h>

#include "commands.h"
#include "console.h"
#include "help.h"
#include "signals.h"

static const char *const COMMANDS[] = {"ggh",     "gga",          "bbh", "bba",  "dy",
                                       "running", "coefficients", "pdf", "sushi"};
enum { PROCESS_COMMANDS = 6 };

static int print_version(void) {
    hf_context *context = hf_context_new();
    if (!context)
        return complain(EXIT_FAILED, "out of memory");
    text out = {0};
    text_printf(&out, "hfuse %s (%s kernel)\n", hf_version(), hf_kernel(context));
    hf_context_free(context);
    return print_and_free(&out);
}

static int unknown_command(const char *name) {
    for (int i = 0; i < COUNT_OF(COMMANDS); i++)
        if (name_distance(name, COMMANDS[i]) < (strlen(name) > 4 ? 3 : 2))
            return complain(EXIT_USAGE, "unknown command '%s'; did you mean %s?", name,
                            COMMANDS[i]);
    return complain(
        EXIT_USAGE,
        "'%s' is not a command; start with ggh, gga, bbh, bba or dy, or see `hfuse --help`", name);
}

static int run(int argc, char **argv) {
    const char *slash = argc > 0 ? strrchr(argv[0], '/') : NULL;
    if (argc > 0 && strncmp(slash ? slash + 1 : argv[0], "sushi", 5) == 0)
        return sushi_command(argc - 1, argv + 1);
    if (argc < 2)
        return print_help(NULL) ? EXIT_FAILED : EXIT_USAGE;
    const char *name = argv[1];
    if (is_help(name) || strcmp(name, "help") == 0)
        return print_help(argc > 2 ? argv[2] : NULL);
    if (strcmp(name, "--version") == 0 || strcmp(name, "-V") == 0)
        return print_version();
    if (strcmp(name, "--man") == 0)
        return write_man_page(argc > 2 ? argv[2] : NULL);
    if (strcmp(name, "--flags") == 0)
        return print_flags(argc > 2 ? argv[2] : "ggh");
    for (int i = 0; i < PROCESS_COMMANDS; i++)
        if (same_name(name, COMMANDS[i]))
            return process_command(COMMANDS[i], argc - 2, argv + 2);
    if (strcmp(name, "coefficients") == 0)
        return coefficients_command(argc - 2, argv + 2);
    if (strcmp(name, "pdf") == 0)
        return pdf_command(argc - 2, argv + 2);
    if (strcmp(name, "sushi") == 0)
        return sushi_command(argc - 2, argv + 2);
    return unknown_command(name);
}

int main(int argc, char **argv) {
    (void)signal(SIGXFSZ, SIG_IGN); /* a write then fails, and is reported */
    int status = run(argc, argv);
    signal_pass_on();
    return status;
}
