/* Reads a file or a pipe into a text buffer, and locates positions in it for messages. */
#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { PAGE_BYTES = 4096, MEGABYTE = 1 << 20 };

bool fail_errno(failure *why, const char *path, int number) {
    char cause[128] = "unknown error";
    (void)strerror_r(number, cause, sizeof cause);
    return FAIL(why, number == ENOMEM ? HF_ERROR_MEMORY : HF_ERROR_FILE, "%s: %s", path, cause);
}

/* One call in place of a page fault for each page, which would cost more than the reading. */
static void map_at_once(char *memory, size_t size) {
#ifdef MADV_POPULATE_WRITE
    size_t to_next_page = -(uintptr_t)memory % PAGE_BYTES;
    if (size > to_next_page)
        (void)madvise(memory + to_next_page, size - to_next_page, MADV_POPULATE_WRITE);
#else
    (void)memory;
    (void)size;
#endif
}

static bool fail_too_large(failure *why, const char *path, size_t limit) {
    return FAIL(why, HF_ERROR_FILE, "%s: the file is larger than the limit of %zu MB", path,
                limit / MEGABYTE);
}

/* The size of the file is only what to expect: a pipe has none, and a file may grow. */
static bool read_to_end(int file, const char *path, size_t expected, size_t limit, text *into,
                        failure *why) {
    while (into->length <= limit) {
        size_t wanted = into->length < expected ? expected - into->length : PAGE_BYTES;
        /* With a page to spare, the read that finds the end needs no new memory. */
        char *end = text_reserve(into, wanted + PAGE_BYTES);
        if (!end)
            return FAIL_MEMORY(why);
        ssize_t count = read(file, end, wanted);
        if (count == 0)
            return true;
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0)
            return fail_errno(why, path, errno);
        into->length += (size_t)count;
        into->data[into->length] = '\0';
    }
    return fail_too_large(why, path, limit);
}

/* Changes when the file is rewritten, even within one second. The inode is left out, since a
 * network file system may renumber a file that has not changed. */
static uint64_t stamp_of(const struct stat *info) {
    const uint64_t large_prime = 1000000007;
#ifdef __APPLE__
    struct timespec modified = info->st_mtimespec;
#else
    struct timespec modified = info->st_mtim;
#endif
    const uint64_t parts[] = {(uint64_t)info->st_size, (uint64_t)modified.tv_sec,
                              (uint64_t)modified.tv_nsec};
    uint64_t stamp = 0;
    for (int i = 0; i < COUNT_OF(parts); i++)
        stamp = stamp * large_prime + parts[i];
    return stamp;
}

static bool read_all(int file, const char *path, size_t limit, text *into, uint64_t *stamp,
                     failure *why) {
    struct stat info;
    if (fstat(file, &info) != 0)
        return fail_errno(why, path, errno);
    if (stamp)
        *stamp = stamp_of(&info);
    text_clear(into);
    size_t expected = (size_t)info.st_size;
    if (expected > limit)
        return fail_too_large(why, path, limit);
    if (into->capacity < expected) {
        if (!text_reserve(into, expected + 2 * PAGE_BYTES))
            return FAIL_MEMORY(why);
        map_at_once(into->data, expected);
    }
    return read_to_end(file, path, expected, limit, into, why);
}

bool file_read(const char *path, size_t limit, text *into, uint64_t *stamp, failure *why) {
    int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return fail_errno(why, path, errno);
    bool ok = read_all(file, path, limit, into, stamp, why);
    close(file);
    return ok;
}

int line_number(const char *start, const char *position) {
    int line = 1;
    for (; start < position; start++)
        if (*start == '\n')
            line++;
    return line;
}

const char *skip_bom(const char *start) {
    static const char MARK[] = "\xEF\xBB\xBF";
    return strncmp(start, MARK, strlen(MARK)) == 0 ? start + strlen(MARK) : start;
}
