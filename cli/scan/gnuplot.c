/* Starting gnuplot on a script, and quoting text for it. */
#include "scan/gnuplot.h"

#include <errno.h>
#include <limits.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "console.h"

extern char **environ;

enum { READING_END, WRITING_END };

bool gnuplot_is_installed(void) {
    const char *folder = getenv("PATH");
    while (folder) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%.*s/gnuplot", (int)strcspn(folder, ":"), folder);
        if (access(path, X_OK) == 0)
            return true;
        const char *colon = strchr(folder, ':');
        folder = colon ? colon + 1 : NULL;
    }
    return false;
}

/* gnuplot would copy "&#" into SVG as it stands, read "\U+" as a code point, and object to a last
 * backslash. */
static bool needs_space_after(const char *p) {
    return strncmp(p, "&#", 2) == 0 || strncmp(p, "\\U", 2) == 0 || strcmp(p, "\\") == 0;
}

/* Every ASCII character is written as an octal escape, which gnuplot resolves after it has looked
 * for quotes, macros and commands. */
void gnuplot_add_quoted(text *script, const char *string) {
    text safe = {0};
    text_add_printable(&safe, string);
    text_add_char(script, '"');
    for (const char *p = text_string(&safe); *p; p++) {
        if ((unsigned char)*p >= 0x80)
            text_add_char(script, *p);
        else
            text_printf(script, "\\%03o", (unsigned)*p);
        if (needs_space_after(p))
            text_add_char(script, ' ');
    }
    text_add_char(script, '"');
    script->failed |= safe.failed;
    text_free(&safe);
}

/* No escape of a backslash or an ampersand works on all terminals. */
void gnuplot_add_verbatim(text *enhanced, const char *string) {
    for (const char *p = string; *p; p++) {
        if (strchr("_^@~{}", *p))
            text_add_char(enhanced, '\\');
        if (strchr("\\&", *p))
            text_add_char(enhanced, '?');
        else
            text_add_char(enhanced, *p);
    }
}

int gnuplot_width(const char *enhanced) {
    int width = 0;
    for (const char *p = enhanced; *p; p++) {
        bool continues_character = ((unsigned char)*p & 0xc0) == 0x80;
        width += !continues_character && *p != '\\';
    }
    return width;
}

/* Returns an errno value. gnuplot is given no name, and no shell starts it. */
static int spawn(int input, int output, pid_t *child) {
    char *const words[] = {"gnuplot", "-d", "/dev/stdin", NULL};
    posix_spawn_file_actions_t actions;
    int cause = posix_spawn_file_actions_init(&actions);
    if (cause)
        return cause;
    posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    cause = posix_spawnp(child, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* The picture comes back through a pipe, since gnuplot would not report a full disk. */
static bool run_on(FILE *script, text *picture, failure *why) {
    int ends[2];
    if (pipe(ends) != 0)
        return fail_errno(why, "a pipe from gnuplot", errno);
    pid_t child = 0;
    int cause = spawn(fileno(script), ends[WRITING_END], &child);
    close(ends[WRITING_END]);
    char buffer[4096];
    for (ssize_t count; (count = read(ends[READING_END], buffer, sizeof buffer)) > 0;)
        text_add_bytes(picture, buffer, (size_t)count);
    close(ends[READING_END]);
    if (cause)
        return fail_errno(why, "gnuplot", cause);
    int status;
    if (waitpid(child, &status, 0) != child || status != 0)
        return FAIL(why, HF_ERROR_FILE, "gnuplot could not draw the plot");
    return true;
}

bool gnuplot_run(const text *script, text *picture, failure *why) {
    if (script->failed)
        return FAIL_MEMORY(why);
    FILE *file = tmpfile();
    if (!file)
        return fail_errno(why, PLOT_SCRATCH_FILE, errno);
    bool ok;
    if (fwrite(script->data, 1, script->length, file) != script->length ||
        fseek(file, 0, SEEK_SET) != 0)
        ok = fail_errno(why, PLOT_SCRATCH_FILE, errno);
    else
        ok = run_on(file, picture, why);
    fclose(file);
    return ok;
}
