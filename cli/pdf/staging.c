/* The hidden folder in which `pdf install` and `pdf export` make a set. */
#include "pdf/staging.h"

#include <dirent.h>
#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h> /* mkdtemp, on macOS */

#include "base/file.h"
#include "pdf/names.h"
#include "signals.h"

enum { MOST_OPEN_FOLDERS = 8 };

/* Like `mkdir -p`. */
static bool make_folders(const char *folder, failure *why) {
    for (size_t end = 1; end <= strlen(folder); end++) {
        if (folder[end] != '/' && folder[end] != '\0')
            continue;
        char path[PATH_MAX];
        text_format(path, sizeof path, "%.*s", (int)end, folder);
        if (mkdir(path, 0777) != 0 && errno != EEXIST)
            return fail_errno(why, path, errno);
    }
    return true;
}

bool staging_open(staging_area *stage, const char *destination, failure *why) {
    stage->destination = destination;
    if (!join_path(stage->folder, destination, ".install-XXXXXX", why))
        return false;
    if (!make_folders(destination, why))
        return false;
    if (!mkdtemp(stage->folder))
        return fail_errno(why, destination, errno);
    signals_catch(true);
    return true;
}

/* Whether nothing is there, or an empty folder, or what may be left of a set. */
static bool is_replaceable(const char *path) {
    DIR *folder = opendir(path);
    if (!folder)
        return errno == ENOENT;
    bool is_empty = true, holds_a_set = false;
    for (const struct dirent *entry = readdir(folder); entry; entry = readdir(folder)) {
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            is_empty = false;
        if (kind_of_file(entry->d_name) != STRAY_FILE)
            holds_a_set = true;
    }
    closedir(folder);
    return is_empty || holds_a_set;
}

/* An older copy moves into the hidden folder, and back if the new one cannot take its place. */
bool staging_deliver(const staging_area *stage, const char *name, failure *why) {
    char made[PATH_MAX], target[PATH_MAX], older[PATH_MAX];
    if (!join_path(made, stage->folder, name, why) ||
        !join_path(older, stage->folder, ".older", why) ||
        !join_path(target, stage->destination, name, why))
        return false;
    if (!is_replaceable(target))
        return FAIL(why, HF_ERROR_FILE,
                    "%s is in the way and is not a PDF set; move it, or give another --dest",
                    target);
    bool had_older = rename(target, older) == 0;
    if (rename(made, target) == 0)
        return true;
    int cause = errno;
    if (had_older)
        (void)rename(older, target);
    return fail_errno(why, target, cause);
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *place) {
    (void)info;
    (void)kind;
    (void)place;
    return remove(path);
}

void staging_close(const staging_area *stage) {
    nftw(stage->folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    signals_catch(false);
}
