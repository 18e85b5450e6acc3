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

bool gnuplot_is_installed(void) {
    for (const char *p = getenv("PATH"); p && *p; p += *p == ':') {
        char path[PATH_MAX];
        size_t length = strcspn(p, ":");
        text_format(path, sizeof path, "%.*s/gnuplot", (int)length, p);
        if (access(path, X_OK) == 0)
            return true;
        p += length;
    }
    return false;
}

/* Every mark is written as an octal escape, which gnuplot resolves after it has looked for quotes,
 * macros and commands. It would copy "&#" into SVG as it stands, read "\U+" as a code point, and
 * object to a last backslash. */
void gnuplot_add_quoted(text *script, const char *string) {
    text safe = {0};
    text_add_printable(&safe, string);
    text_add_char(script, '"');
    for (const char *p = text_string(&safe); *p; p++) {
        if ((unsigned char)*p >= 0x80)
            text_add_char(script, *p);
        else
            text_printf(script, "\\%03o", (unsigned)*p);
        if (strncmp(p, "&#", 2) == 0 || (*p == '\\' && (p[1] == 'U' || !p[1])))
            text_add_char(script, ' ');
    }
    text_add_char(script, '"');
    script->failed |= safe.failed;
    text_free(&safe);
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
bool gnuplot_run(const text *script, text *picture, failure *why) {
    FILE *input = tmpfile();
    int ends[2], status = 1;
    if (!input || fwrite(script->data, 1, script->length, input) != script->length ||
        fseek(input, 0, SEEK_SET) != 0 || pipe(ends) != 0) {
        fail_errno(why, "a temporary file for the plot", errno);
        if (input)
            fclose(input);
        return false;
    }
    pid_t child = 0;
    int cause = spawn(fileno(input), ends[1], &child);
    fclose(input);
    close(ends[1]);
    char buffer[4096];
    for (ssize_t count; (count = read(ends[0], buffer, sizeof buffer)) > 0;)
        text_add_bytes(picture, buffer, (size_t)count);
    close(ends[0]);
    if (cause)
        return fail_errno(why, "gnuplot", cause);
    return (waitpid(child, &status, 0) == child && status == 0) ||
           FAIL(why, HF_ERROR_FILE, "gnuplot could not draw the plot");
}
