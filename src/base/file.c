#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

bool fail_errno(failure *why, const char *path, int number) {
    char cause[128] = "unknown error";
    (void)strerror_r(number, cause, sizeof cause);
    return FAIL(why, number == ENOMEM ? HF_ERROR_MEMORY : HF_ERROR_FILE, "%s: %s", path, cause);
}

/* One call in place of a page fault for each page, which would cost more than the reading. */
static void map_at_once(char *memory, size_t size) {
#ifdef MADV_POPULATE_WRITE
    size_t skipped = -(uintptr_t)memory % 4096;
    if (size > skipped)
        (void)madvise(memory + skipped, size - skipped, MADV_POPULATE_WRITE);
#else
    (void)memory;
    (void)size;
#endif
}

static bool read_all(int file, const char *path, size_t limit, text *into, uint64_t *stamp,
                     failure *why) {
    struct stat info;
    if (fstat(file, &info) != 0)
        return fail_errno(why, path, errno);
    if (stamp)
        *stamp = (uint64_t)info.st_mtime * 1000003U + (uint64_t)info.st_size;
    size_t expected = (size_t)info.st_size;
    text_clear(into);
    if (expected <= limit && into->capacity < expected && text_reserve(into, expected + 8192))
        map_at_once(into->data, expected);
    while (expected <= limit && into->length <= limit) {
        size_t room = into->length < expected ? expected - into->length : 4096;
        char *end = text_reserve(into, room + 4096);
        if (!end)
            return FAIL_MEMORY(why);
        ssize_t count = read(file, end, room);
        if (count < 0 && errno != EINTR)
            return fail_errno(why, path, errno);
        if (count == 0)
            return true;
        into->length += count > 0 ? (size_t)count : 0;
        into->data[into->length] = '\0';
    }
    return FAIL(why, HF_ERROR_FILE, "%s: the file is larger than the limit of %zu MB", path,
                limit >> 20);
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
        line += *start == '\n';
    return line;
}

const char *skip_bom(const char *start) {
    return strncmp(start, "\xEF\xBB\xBF", 3) == 0 ? start + 3 : start;
}
