/* Takes a set's files out of its archive, with libarchive. Only FOLDER/FILE is ever created, from
 * two plain names, and never a link. Whatever else the archive holds is passed over. */
#include "pdf/unpack.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/text.h"
#include "pdf/dynamic.h"
#include "pdf/gzip.h"
#include "signals.h"

enum { MOST_ENTRIES = 30000, LARGEST_FILE_MB = 64, BLOCK_SIZE = 1 << 16 };

/* The part of libarchive's stable interface that is used here. */
enum { ARCHIVE_OK = 0, ARCHIVE_EOF = 1, ARCHIVE_WARN = -20 };

typedef struct {
    void *(*new_reader)(void);
    int (*allow_gzip)(void *reader);
    int (*allow_tar)(void *reader);
    int (*open)(void *reader, const char *path, size_t block_size);
    int (*next_entry)(void *reader, void **entry);
    ssize_t (*read)(void *reader, void *buffer, size_t size);
    const char *(*error)(void *reader);
    int (*free_reader)(void *reader);
    const char *(*path)(void *entry);
    const char *(*hard_link)(void *entry);
    mode_t (*type)(void *entry);
} libarchive;

static const function_slot FUNCTIONS[] = {
    {"archive_read_new", offsetof(libarchive, new_reader)},
    {"archive_read_support_filter_gzip", offsetof(libarchive, allow_gzip)},
    {"archive_read_support_format_tar", offsetof(libarchive, allow_tar)},
    {"archive_read_open_filename", offsetof(libarchive, open)},
    {"archive_read_next_header", offsetof(libarchive, next_entry)},
    {"archive_read_data", offsetof(libarchive, read)},
    {"archive_error_string", offsetof(libarchive, error)},
    {"archive_read_free", offsetof(libarchive, free_reader)},
    {"archive_entry_pathname", offsetof(libarchive, path)},
    {"archive_entry_hardlink", offsetof(libarchive, hard_link)},
    {"archive_entry_filetype", offsetof(libarchive, type)},
};

static const shared_library LIBARCHIVE = {
    {"libarchive.so.13", "libarchive.13.dylib", "libarchive.2.dylib"},
    "libarchive13",
    FUNCTIONS,
    COUNT_OF(FUNCTIONS)};

typedef struct {
    libarchive lib;
    void *reader;
    const char *shown_as, *into;
    char *name; /* of the folder that holds a member 0; empty until one is met */
} open_archive;

static bool fail_as_damaged(const open_archive *archive, failure *why) {
    const char *cause = archive->lib.error(archive->reader);
    return FAIL(why, HF_ERROR_FILE,
                "%s is not a whole .tar.gz archive (%s); it may be a web page or a cut download",
                archive->shown_as, cause ? cause : "no files");
}

static bool copy_contents(const open_archive *archive, FILE *file, const char *path, failure *why) {
    char buffer[BLOCK_SIZE];
    size_t total = 0;
    for (;;) {
        ssize_t count = archive->lib.read(archive->reader, buffer, sizeof buffer);
        if (count == 0)
            return true;
        if (count < 0)
            return fail_as_damaged(archive, why);
        total += (size_t)count;
        if (total > (size_t)LARGEST_FILE_MB << 20)
            return FAIL(why, HF_ERROR_FILE, "%s holds a file above the limit of %d MB",
                        archive->shown_as, LARGEST_FILE_MB);
        if (fwrite(buffer, 1, (size_t)count, file) != (size_t)count)
            return fail_errno(why, path, errno);
    }
}

/* As in tar, a later entry of the same name replaces an earlier one. */
static bool extract(const open_archive *archive, const char *folder, const char *name,
                    failure *why) {
    char folder_path[PATH_MAX], path[PATH_MAX];
    if (!join_path(folder_path, archive->into, folder, why) ||
        !join_path(path, folder_path, name, why))
        return false;
    if (mkdir(folder_path, 0777) != 0 && errno != EEXIST)
        return fail_errno(why, folder_path, errno);
    FILE *file = fopen(path, "wb");
    if (!file)
        return fail_errno(why, path, errno);
    bool ok = copy_contents(archive, file, path, why);
    if (fclose(file) != 0 && ok)
        return fail_errno(why, path, errno);
    return ok;
}

static bool points_outside(const char *path) {
    return path[0] == '/' || strncmp(path, "../", 3) == 0 || strstr(path, "/../") != NULL;
}

static bool note_set(open_archive *archive, const char *folder, failure *why) {
    if (*archive->name && strcmp(archive->name, folder) != 0)
        return FAIL(why, HF_ERROR_FILE,
                    "%s holds more than one set (%s and %s); nothing is installed. Unpack it by "
                    "hand into a folder of LHAPDF_DATA_PATH",
                    archive->shown_as, archive->name, folder);
    text_format(archive->name, LONGEST_NAME + 1, "%s", folder);
    return true;
}

static bool unpack_entry(open_archive *archive, void *entry, failure *why) {
    const char *path = archive->lib.path(entry);
    if (!path)
        return true;
    if (points_outside(path))
        return FAIL(why, HF_ERROR_FILE,
                    "%s holds '%.200s', which lies outside the set's folder; nothing is installed",
                    archive->shown_as, path);
    while (strncmp(path, "./", 2) == 0)
        path += 2;
    const char *slash = strchr(path, '/');
    if (!slash)
        return true;
    char folder[PATH_MAX];
    text_format(folder, sizeof folder, "%.*s", (int)(slash - path), path);
    const char *file = slash + 1;
    file_kind kind = kind_of_file(file);
    if (!is_plain_name(folder) || kind == STRAY_FILE)
        return true;

    if (!S_ISREG(archive->lib.type(entry)) || archive->lib.hard_link(entry))
        return FAIL(why, HF_ERROR_FILE,
                    "%s holds '%.200s', which is not a plain file; nothing is installed",
                    archive->shown_as, path);
    if (kind == FIRST_MEMBER_FILE && !note_set(archive, folder, why))
        return false;
    return extract(archive, folder, file, why);
}

static bool unpack_entries(open_archive *archive, const char *path, failure *why) {
    archive->lib.allow_gzip(archive->reader);
    archive->lib.allow_tar(archive->reader);
    if (archive->lib.open(archive->reader, path, BLOCK_SIZE) != ARCHIVE_OK)
        return fail_as_damaged(archive, why);
    for (int count = 0; count <= MOST_ENTRIES; count++) {
        void *entry;
        int status = archive->lib.next_entry(archive->reader, &entry);
        if (status == ARCHIVE_EOF)
            return true;
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
            return fail_as_damaged(archive, why);
        if (!unpack_entry(archive, entry, why) || !not_interrupted(why))
            return false;
    }
    return FAIL(why, HF_ERROR_FILE, "%s holds more than the limit of %d files", archive->shown_as,
                MOST_ENTRIES);
}

bool unpack(const char *path, const char *shown_as, const char *into, char name[LONGEST_NAME + 1],
            failure *why) {
    open_archive archive = {.shown_as = shown_as, .into = into, .name = name};
    *name = '\0';
    if (!load_library(&LIBARCHIVE, &archive.lib, why))
        return false;
    if (!gzip_verify(path, shown_as, why))
        return false;
    archive.reader = archive.lib.new_reader();
    if (!archive.reader)
        return FAIL_MEMORY(why);
    bool ok = unpack_entries(&archive, path, why);
    archive.lib.free_reader(archive.reader);
    if (ok && !*name)
        return FAIL(why, HF_ERROR_FILE,
                    "%s holds no PDF set, which is a folder NAME with NAME.info and NAME_0000.dat; "
                    "nothing is installed",
                    shown_as);
    return ok;
}
