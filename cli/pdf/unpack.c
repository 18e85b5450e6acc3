#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "pdf/install.h"
#include "signals.h"

enum { MOST_FILES = 20000, LARGEST_FILE = 64 << 20 };

/* The part of libarchive's stable interface that is used here. */
enum { ARCHIVE_EOF = 1, ARCHIVE_WARN = -20 };

typedef struct {
    void *(*new_reader)(void);
    int (*allow_gzip)(void *), (*allow_tar)(void *);
    int (*open)(void *, const char *, size_t);
    int (*next)(void *, void **);
    ssize_t (*read)(void *, void *, size_t);
    const char *(*error)(void *);
    int (*free_reader)(void *);
    const char *(*path)(void *), *(*hard_link)(void *);
    mode_t (*type)(void *);
} libarchive;

typedef struct {
    libarchive lib;
    void *reader;
    const char *shown_as, *into;
    char *name;
    failure *why;
} unpacking;

bool is_plain_name(const char *name, size_t length) {
    static const char ALLOWED[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+.-";
    return length > 0 && length <= LONGEST_NAME && strspn(name, ALLOWED) >= length &&
           *name != '.' && *name != '-';
}

static bool damaged(const unpacking *u) {
    const char *cause = u->lib.error(u->reader);
    return FAIL(u->why, HF_ERROR_FILE,
                "%s is not a whole .tar.gz archive (%s); it may be a web page or a cut download",
                u->shown_as, cause ? cause : "no files");
}

static bool copy_file(const unpacking *u, const char *path) {
    int file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
        return fail_errno(u->why, path, errno);
    char buffer[1 << 16];
    ssize_t count, total = 0;
    bool ok = true;
    while (ok && (count = u->lib.read(u->reader, buffer, sizeof buffer)) != 0) {
        errno = ENOSPC;
        if (count < 0)
            ok = damaged(u);
        else if ((total += count) > LARGEST_FILE)
            ok = FAIL(u->why, HF_ERROR_FILE, "%s holds a file above the limit of 64 MB",
                      u->shown_as);
        else if (write(file, buffer, (size_t)count) != count)
            ok = fail_errno(u->why, path, errno);
    }
    return (close(file) == 0 || fail_errno(u->why, path, errno)) && ok;
}

/* Only NAME/FILE is ever created, from parts that hold no slash and are not dots. */
static bool unpack_entry(unpacking *u, void *entry) {
    const char *path = u->lib.path(entry) ? u->lib.path(entry) : "?", *p = path;
    bool folder = S_ISDIR(u->lib.type(entry));
    while (strncmp(p, "./", 2) == 0)
        p += 2;
    size_t length = strcspn(p, "/");
    const char *file = p + length + (p[length] == '/');
    bool hidden = (*p == '.' && p[1] == '_' && !*file) ||
                  (*file == '.' && file[1] != '.' && file[1] && !strchr(file, '/'));
    if ((folder && (!*p || strcmp(p, ".") == 0)) || hidden)
        return true;
    bool plain = folder ? !*file
                        : S_ISREG(u->lib.type(entry)) && !u->lib.hard_link(entry) &&
                              is_plain_name(file, strlen(file));
    if (!plain || !is_plain_name(p, length) ||
        (*u->name && (strlen(u->name) != length || strncmp(p, u->name, length) != 0)))
        return FAIL(u->why, HF_ERROR_FILE,
                    "%s holds '%.200s', which is not a plain file in the set's own folder; nothing "
                    "is installed",
                    u->shown_as, path);
    char target[PATH_MAX];
    text_format(target, sizeof target, "%s/%.*s", u->into, (int)length, p);
    if (!*u->name && mkdir(target, 0777) != 0)
        return fail_errno(u->why, target, errno);
    text_format(u->name, LONGEST_NAME + 1, "%.*s", (int)length, p);
    text_format(target, sizeof target, "%s/%s/%s", u->into, u->name, file);
    return folder || copy_file(u, target);
}

bool unpack(const char *archive, const char *shown_as, const char *into,
            char name[LONGEST_NAME + 1], failure *why) {
    static const char *const FILES[] = {"libarchive.so.13", "libarchive.13.dylib",
                                        "libarchive.2.dylib", NULL};
    static const char *const NAMES[] = {"archive_read_new",
                                        "archive_read_support_filter_gzip",
                                        "archive_read_support_format_tar",
                                        "archive_read_open_filename",
                                        "archive_read_next_header",
                                        "archive_read_data",
                                        "archive_error_string",
                                        "archive_read_free",
                                        "archive_entry_pathname",
                                        "archive_entry_hardlink",
                                        "archive_entry_filetype",
                                        NULL};
    unpacking u = {.shown_as = shown_as, .into = into, .name = name, .why = why};
    *name = '\0';
    if (!load_functions(FILES, "libarchive13", NAMES, &u.lib, why))
        return false;
    u.reader = u.lib.new_reader();
    if (!u.reader)
        return FAIL_MEMORY(why);
    u.lib.allow_gzip(u.reader);
    u.lib.allow_tar(u.reader);
    bool ok = u.lib.open(u.reader, archive, 1 << 16) == 0 || damaged(&u);
    for (int files = 0; ok && (ok = not_interrupted(why)); files++) {
        void *entry;
        int status = u.lib.next(u.reader, &entry);
        if (status == ARCHIVE_EOF)
            break;
        if (files > MOST_FILES)
            ok = FAIL(why, HF_ERROR_FILE, "%s holds more than the limit of %d files", shown_as,
                      MOST_FILES);
        else
            ok = status == 0 || status == ARCHIVE_WARN ? unpack_entry(&u, entry) : damaged(&u);
    }
    ok = ok && (*name || damaged(&u));
    u.lib.free_reader(u.reader);
    return ok;
}
