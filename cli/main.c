/* The command: chooses what to do by its first argument. */
#include <signal.h>
#include <string.h>

#include "catalog.h"
#include "commands.h"
#include "console.h"
#include "help.h"
#include "signals.h"

/* The commands beside the library's processes. */
static const struct {
    const char *name;
    int (*run)(int count, char **arguments);
} COMMANDS[] = {
    {"coefficients", coefficients_command},
    {"pdf", pdf_command},
    {"sushi", sushi_command},
};

static int print_version(void) {
    hf_context *context = hf_context_new();
    if (!context)
        return complain(EXIT_FAILED, "out of memory");
    text out = {0};
    text_printf(&out, "hfuse %s (%s kernel)\n", hf_version(), hf_kernel(context));
    hf_context_free(context);
    return print_and_free(&out);
}

static const char *nearest_command(const char *name) {
    int most_edits = strlen(name) > 4 ? 2 : 1;
    const char *process;
    for (int i = 0; (process = hf_process_info(i, "name")); i++)
        if (name_distance(name, process) <= most_edits)
            return process;
    for (int i = 0; i < COUNT_OF(COMMANDS); i++)
        if (name_distance(name, COMMANDS[i].name) <= most_edits)
            return COMMANDS[i].name;
    return NULL;
}

static int unknown_command(const char *name) {
    const char *nearest = nearest_command(name);
    if (nearest)
        return complain(EXIT_USAGE, "unknown command '%s'; did you mean %s?", name, nearest);
    return complain(EXIT_USAGE,
                    "'%s' is not a command; start with a process such as %s, or see `hfuse --help`",
                    name, hf_process_info(0, "name"));
}

/* A link of that name stands in for SusHi's program. */
static bool is_called_sushi(const char *path) {
    const char *slash = strrchr(path, '/');
    return strncmp(slash ? slash + 1 : path, "sushi", strlen("sushi")) == 0;
}

static int run(int argc, char **argv) {
    if (argc > 0 && is_called_sushi(argv[0]))
        return sushi_command(argc - 1, argv + 1);
    if (argc < 2)
        return print_help(NULL) == 0 ? EXIT_USAGE : EXIT_FAILED;
    const char *name = argv[1], *next = argv[2]; /* which is NULL if there is none */
    if (is_help(name) || strcmp(name, "help") == 0)
        return print_help(next);
    if (strcmp(name, "--version") == 0 || strcmp(name, "-V") == 0)
        return print_version();
    if (strcmp(name, "--man") == 0)
        return write_man_page(next);
    if (strcmp(name, "--processes") == 0)
        return print_processes();
    if (strcmp(name, "--flags") == 0)
        return print_flags(next ? next : hf_process_info(0, "name"));
    const char *process = process_field(name, "name");
    if (process)
        return process_command(process, argc - 2, argv + 2);
    for (int i = 0; i < COUNT_OF(COMMANDS); i++)
        if (strcmp(name, COMMANDS[i].name) == 0)
            return COMMANDS[i].run(argc - 2, argv + 2);
    return unknown_command(name);
}

int main(int argc, char **argv) {
    (void)signal(SIGXFSZ, SIG_IGN); /* a write then fails, and is reported */
    int status = run(argc, argv);
    signal_pass_on();
    return status;
}
