#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

#define CHECKPOINT_HEAD "hfuse resume 1"

uint64_t add_to_fingerprint(uint64_t fingerprint, const char *string) {
    do /* FNV-1a, with the terminator */
        fingerprint = (fingerprint ^ (unsigned char)*string) * 0x100000001B3ULL;
    while (*string++);
    return fingerprint;
}

bool same_file(const char *a, const char *b) {
    struct stat first, second;
    if (!a || !b || stat(a, &first) != 0 || stat(b, &second) != 0)
        return a && b && strcmp(a, b) == 0 && strcmp(a, "-") != 0;
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool has_ending(const char *name, const char *ending) {
    return strlen(name) >= strlen(ending) &&
           same_name(name + strlen(name) - strlen(ending), ending);
}

bool names_stdout(const char *path) {
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

/* Leaves NAME.part with its contents, and locked against another run. */
static bool open_part(output *o, const char *path, failure *why) {
    o->file = o->checkpoint_file = -1;
    o->state = (checkpoint){0};
    o->direct = names_stdout(path);
    o->name = o->direct ? "standard output" : path;
    struct stat info;
    o->existed = !o->direct && stat(path, &info) == 0;
    if (o->direct || (o->existed && !S_ISREG(info.st_mode))) {
        o->file = o->direct ? STDOUT_FILENO : open(path, O_WRONLY | O_CLOEXEC);
        o->direct = true;
        return o->file >= 0 || fail_errno(why, o->name, errno);
    }
    if (o->existed ? !realpath(path, o->path) || access(path, W_OK) != 0
                   : text_format(o->path, sizeof o->path, "%s", path) >= PATH_MAX)
        return fail_errno(why, path, o->existed ? errno : ENAMETOOLONG);
    text_format(o->part, sizeof o->part, "%s.part", o->path);
    text_format(o->resume, sizeof o->resume, "%s.resume", o->path);
    o->file = open(o->part, O_WRONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (o->file < 0)
        return fail_errno(why, path, errno);
    if (flock(o->file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        output_suspend(o);
        return FAIL(why, HF_ERROR_FILE, "%s: another run is writing this file", path);
    }
    if (o->existed)
        (void)fchmod(o->file, info.st_mode & 0777);
    return true;
}

static bool cut_to_checkpoint(output *o, failure *why) {
    if (o->direct ||
        (ftruncate(o->file, (off_t)o->state.bytes) == 0 && lseek(o->file, 0, SEEK_END) >= 0))
        return true;
    fail_errno(why, o->part, errno);
    output_suspend(o);
    return false;
}

bool output_open(output *o, const char *path, failure *why) {
    return open_part(o, path, why) && cut_to_checkpoint(o, why);
}

/* A checkpoint that is missing, or ahead of what reached the disk, means a new start. */
static checkpoint read_checkpoint(const output *o, uint64_t fingerprint) {
    char line[128] = "", *p = line + sizeof CHECKPOINT_HEAD - 1;
    struct stat info;
    if (read(o->checkpoint_file, line, sizeof line - 1) <= 0 ||
        strncmp(line, CHECKPOINT_HEAD, (size_t)(p - line)) != 0)
        return (checkpoint){.fingerprint = fingerprint};
    uint64_t numbers[4];
    for (int i = 0; i < 4; i++)
        numbers[i] = strtoull(p, &p, 16);
    if (fstat(o->file, &info) != 0 || (uint64_t)info.st_size < numbers[3])
        return (checkpoint){.fingerprint = fingerprint};
    return (checkpoint){numbers[0], numbers[1], numbers[2], numbers[3]};
}

static bool write_checkpoint(output *o, failure *why) {
    char line[128];
    const checkpoint *s = &o->state;
    int length = text_format(line, sizeof line,
                             CHECKPOINT_HEAD " %016" PRIx64 " %016" PRIx64 " %016" PRIx64
                                             " %016" PRIx64 "\n",
                             s->fingerprint, s->points, s->failures, s->bytes);
    errno = ENOSPC;
    return pwrite(o->checkpoint_file, line, (size_t)length, 0) == length ||
           fail_errno(why, o->resume, errno);
}

bool output_open_scan(output *o, const char *path, uint64_t fingerprint, bool resume,
                      failure *why) {
    if (!open_part(o, path, why))
        return false;
    if (o->direct)
        return !resume || FAIL(why, HF_ERROR_INPUT, "--resume needs --output with a regular file");
    o->checkpoint_file = open(o->resume, O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    bool ok = o->checkpoint_file >= 0 || fail_errno(why, o->resume, errno);
    o->state =
        ok && resume ? read_checkpoint(o, fingerprint) : (checkpoint){.fingerprint = fingerprint};
    if (o->state.fingerprint != fingerprint)
        ok = FAIL(why, HF_ERROR_INPUT,
                  "--resume: %s was begun with other options or points; repeat that command, "
                  "or leave out --resume to start anew",
                  o->part);
    if (ok && write_checkpoint(o, why))
        return cut_to_checkpoint(o, why);
    output_suspend(o);
    return false;
}

bool output_write(output *o, const text *rows, uint64_t points, uint64_t failures, failure *why) {
    if (rows->failed)
        return FAIL_MEMORY(why);
    for (size_t done = 0; done < rows->length;) {
        ssize_t count = write(o->file, rows->data + done, rows->length - done);
        if (count < 0 && errno == EPIPE)
            return FAIL(why, HF_ERROR_FILE, "%s", "");
        if (count < 0 && errno != EINTR)
            return fail_errno(why, o->name, errno);
        done += count > 0 ? (size_t)count : 0;
    }
    o->state.points += points;
    o->state.failures += failures;
    o->state.bytes += rows->length;
    return o->checkpoint_file < 0 || points == 0 || write_checkpoint(o, why);
}

void output_suspend(output *o) {
    if (o->file >= 0 && o->file != STDOUT_FILENO)
        close(o->file);
    if (o->checkpoint_file >= 0)
        close(o->checkpoint_file);
    o->file = o->checkpoint_file = -1;
}

void output_discard(output *o) {
    if (!o->direct)
        unlink(o->part);
    if (o->checkpoint_file >= 0)
        unlink(o->resume);
    output_suspend(o);
}

/* Closing a copy of the descriptor brings out a network file system's late errors, and keeps the
 * lock. */
bool output_commit(output *o, failure *why) {
    bool ok = o->direct || (close(dup(o->file)) == 0 && rename(o->part, o->path) == 0) ||
              fail_errno(why, o->name, errno);
    if (ok && o->checkpoint_file >= 0)
        unlink(o->resume);
    output_suspend(o);
    return ok;
}

bool output_whole(const char *path, const text *contents, failure *why) {
    output o;
    if (!output_open(&o, path, why))
        return false;
    if (output_write(&o, contents, 0, 0, why))
        return output_commit(&o, why);
    output_discard(&o);
    return false;
}
