/* Opens a file, a pipe or standard input for reading by lines. */
#include "lines.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"

/* A copy in a temporary file; NULL with errno set on failure. */
static FILE *seekable_copy(FILE *from) {
    FILE *copy = tmpfile();
    if (!copy)
        return NULL;
    char buffer[4096];
    while (!feof(from) && !ferror(from) && !ferror(copy))
        (void)fwrite(buffer, 1, fread(buffer, 1, sizeof buffer, from), copy);
    if (ferror(from) || fflush(copy) != 0 || ferror(copy)) {
        int cause = errno;
        fclose(copy);
        errno = cause;
        return NULL;
    }
    return copy;
}

/* A pipe is copied, since a file is read more than once. */
bool lines_open(lines *l, const char *path, failure *why) {
    *l = (lines){0};
    bool is_stdin = strcmp(path, "-") == 0;
    FILE *file = is_stdin ? stdin : fopen(path, "rb");
    if (!file)
        return fail_errno(why, path, errno);
    struct stat info;
    bool is_pipe = fstat(fileno(file), &info) == 0 && S_ISFIFO(info.st_mode);
    if (!is_stdin && !is_pipe)
        return lines_adopt(l, file, path, why);
    FILE *copy = seekable_copy(file);
    int cause = errno;
    if (!is_stdin)
        fclose(file);
    if (!copy)
        return fail_errno(why, path, cause);
    return lines_adopt(l, copy, is_stdin ? "standard input" : path, why);
}
