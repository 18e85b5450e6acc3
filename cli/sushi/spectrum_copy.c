/* A temporary file for a supersymmetric card that came through a pipe. */
#include "sushi/spectrum_copy.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

static bool is_plain_file(const char *path) {
    struct stat info;
    return strcmp(path, "-") != 0 && stat(path, &info) == 0 && S_ISREG(info.st_mode);
}

static bool copy_bytes(FILE *from, int to) {
    char buffer[4096];
    if (fseek(from, 0, SEEK_SET) != 0)
        return false;
    while (!feof(from)) {
        size_t count = fread(buffer, 1, sizeof buffer, from);
        if (ferror(from) || write(to, buffer, count) != (ssize_t)count)
            return false;
    }
    return true;
}

bool copy_spectrum_unless_file(spectrum_copy *copy, card *c, const char *path, lines *source,
                               failure *why) {
    if (!card_is_supersymmetric(c) || is_plain_file(path))
        return true;
    const char *folder = getenv("TMPDIR");
    char name[PATH_MAX];
    text_format(name, sizeof name, "%s/hfuse-card-XXXXXX", folder && *folder ? folder : "/tmp");
    int file = mkstemp(name);
    if (file < 0)
        return fail_errno(why, name, errno);
    memcpy(copy->path, name, sizeof name);
    c->susy.path = copy->path;
    bool ok = copy_bytes(source->file, file) ? true : fail_errno(why, name, errno);
    close(file);
    return ok;
}

void spectrum_copy_remove(const spectrum_copy *copy) {
    if (*copy->path)
        unlink(copy->path);
}
