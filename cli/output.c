/* Writing files so that neither a failure nor a signal leaves a damaged one. */
#include "output.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "base/file.h"

/* The extended attribute in which a finished scan keeps its last checkpoint. */
#define FINISHED_MARK "user.hfuse.resume"

#ifdef __APPLE__
#define get_attribute(path, name, value, size) getxattr(path, name, value, size, 0, 0)
#define set_attribute(file, name, value, size) fsetxattr(file, name, value, size, 0, 0)
#else
#define get_attribute(path, name, value, size) getxattr(path, name, value, size)
#define set_attribute(file, name, value, size) fsetxattr(file, name, value, size, 0)
#endif

bool same_file(const char *a, const char *b) {
    if (!a || !b)
        return false;
    struct stat first, second;
    if (stat(a, &first) != 0 || stat(b, &second) != 0)
        return strcmp(a, b) == 0 && strcmp(a, "-") != 0;
    return S_ISREG(first.st_mode) && first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool has_ending(const char *name, const char *ending) {
    return strlen(name) >= strlen(ending) &&
           same_name(name + strlen(name) - strlen(ending), ending);
}

bool names_stdout(const char *path) {
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

/* A link is followed, so that the file behind it is the one to be replaced. */
static bool choose_names(output *o, const char *path, failure *why) {
    if (o->existed) {
        if (!realpath(path, o->path))
            return fail_errno(why, path, errno);
    } else if (text_format(o->path, sizeof o->path, "%s", path) >= (int)sizeof o->path) {
        return fail_errno(why, path, ENAMETOOLONG);
    }
    text_format(o->part, sizeof o->part, "%s.part", o->path);
    text_format(o->resume, sizeof o->resume, "%s.resume", o->path);
    return true;
}

/* Leaves NAME.part with its contents, and locked against another run. */
static bool open_part(output *o, const char *path, failure *why) {
    if (!choose_names(o, path, why))
        return false;
    if (o->existed && access(path, W_OK) != 0)
        return fail_errno(why, path, errno);
    o->file = open(o->part, O_WRONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (o->file < 0)
        return fail_errno(why, path, errno);
    if (flock(o->file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        output_suspend(o);
        return FAIL(why, HF_ERROR_FILE, "%s: another run is writing this file", path);
    }
    return true;
}

static bool open_target(output *o, const char *path, failure *why) {
    *o = (output){.file = NO_FILE, .checkpoint_file = NO_FILE, .name = path};
    if (names_stdout(path)) {
        o->direct = true;
        o->name = "standard output";
        o->file = STDOUT_FILENO;
        return true;
    }
    struct stat older;
    o->existed = stat(path, &older) == 0;
    if (o->existed && !S_ISREG(older.st_mode)) {
        o->direct = true;
        o->file = open(path, O_WRONLY | O_CLOEXEC);
        if (o->file < 0)
            return fail_errno(why, path, errno);
        return true;
    }
    if (!open_part(o, path, why))
        return false;
    if (o->existed)
        (void)fchmod(o->file, older.st_mode & 0777);
    return true;
}

static bool cut_to_checkpoint(output *o, failure *why) {
    if (ftruncate(o->file, (off_t)o->state.bytes) != 0 || lseek(o->file, 0, SEEK_END) < 0)
        return fail_errno(why, o->part, errno);
    return true;
}

bool output_open(output *o, const char *path, failure *why) {
    if (!open_target(o, path, why))
        return false;
    if (o->direct || cut_to_checkpoint(o, why))
        return true;
    output_suspend(o);
    return false;
}

static bool read_checkpoint_file(const char *path, checkpoint *saved) {
    char line[CHECKPOINT_SIZE] = "";
    int file = open(path, O_RDONLY | O_NOFOLLOW | O_CLOEXEC);
    if (file < 0)
        return false;
    ssize_t length = read(file, line, sizeof line - 1);
    close(file);
    return length > 0 && checkpoint_read(saved, line);
}

static bool write_checkpoint(output *o, failure *why) {
    char line[CHECKPOINT_SIZE];
    int length = checkpoint_write(&o->state, line);
    ssize_t written = pwrite(o->checkpoint_file, line, (size_t)length, 0);
    if (written != length)
        return fail_errno(why, o->resume, written < 0 ? errno : ENOSPC);
    return true;
}

/* A checkpoint that is missing, or ahead of what reached the disk, means a new start. So does one
 * without points. */
static bool take_up_checkpoint(output *o, const scan_identity *scan, failure *why) {
    checkpoint saved;
    struct stat part;
    if (!read_checkpoint_file(o->resume, &saved))
        return true;
    if (fstat(o->file, &part) != 0 || (uint64_t)part.st_size < saved.bytes)
        return true;
    if (saved.version <= CHECKPOINT_LATEST && saved.points == 0)
        return true;
    const char *difference = checkpoint_difference(&saved, scan);
    if (difference)
        return FAIL(why, HF_ERROR_INPUT,
                    "--resume: %s was begun with %s, or leave out --resume to start anew", o->part,
                    difference);
    o->state = saved;
    return true;
}

static bool start_checkpoints(output *o, const scan_identity *scan, failure *why) {
    o->state = (checkpoint){.version = CHECKPOINT_LATEST, .identity = *scan};
    if (o->resume_asked && !take_up_checkpoint(o, scan, why))
        return false;
    o->checkpoint_file = open(o->resume, O_WRONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC, 0666);
    if (o->checkpoint_file < 0)
        return fail_errno(why, o->resume, errno);
    if (!write_checkpoint(o, why))
        return false;
    return cut_to_checkpoint(o, why);
}

bool output_open_scan(output *o, const char *path, const scan_identity *scan, bool resume,
                      failure *why) {
    if (!open_target(o, path, why))
        return false;
    o->resume_asked = resume;
    bool ok = true;
    if (!o->direct)
        ok = start_checkpoints(o, scan, why);
    else if (resume)
        ok = FAIL(why, HF_ERROR_INPUT, "--resume needs --output with a regular file");
    if (!ok)
        output_suspend(o);
    return ok;
}

static bool read_finished_mark(const output *o, checkpoint *last) {
    char line[CHECKPOINT_SIZE] = "";
    if (get_attribute(o->path, FINISHED_MARK, line, sizeof line - 1) > 0)
        return checkpoint_read(last, line);
    return read_checkpoint_file(o->resume, last);
}

bool output_is_finished(const char *path, const scan_identity *scan, checkpoint *last) {
    struct stat whole;
    if (names_stdout(path) || stat(path, &whole) != 0 || !S_ISREG(whole.st_mode))
        return false;
    output o = {.existed = true};
    failure ignored;
    if (!choose_names(&o, path, &ignored))
        return false;
    bool begun_again = access(o.part, F_OK) == 0;
    if (begun_again || !read_finished_mark(&o, last))
        return false;
    return !checkpoint_difference(last, scan) && last->bytes == (uint64_t)whole.st_size;
}

static bool write_all(const output *o, const text *contents, failure *why) {
    for (size_t done = 0; done < contents->length;) {
        ssize_t count = write(o->file, contents->data + done, contents->length - done);
        if (count >= 0)
            done += (size_t)count;
        else if (errno == EPIPE)
            return FAIL(why, HF_ERROR_FILE, "%s", "");
        else if (errno != EINTR)
            return fail_errno(why, o->name, errno);
    }
    return true;
}

bool output_write(output *o, const text *rows, uint64_t points, uint64_t failures, failure *why) {
    if (rows->failed)
        return FAIL_MEMORY(why);
    if (!write_all(o, rows, why))
        return false;
    o->state.points += points;
    o->state.failures += failures;
    o->state.bytes += rows->length;
    if (o->checkpoint_file == NO_FILE || points == 0)
        return true;
    return write_checkpoint(o, why);
}

void output_suspend(output *o) {
    if (o->file != NO_FILE && o->file != STDOUT_FILENO)
        close(o->file);
    if (o->checkpoint_file != NO_FILE)
        close(o->checkpoint_file);
    o->file = o->checkpoint_file = NO_FILE;
}

void output_discard(output *o) {
    if (!o->direct)
        unlink(o->part);
    if (o->checkpoint_file != NO_FILE)
        unlink(o->resume);
    output_suspend(o);
}

/* Where the file system has no extended attributes, a run with --resume leaves NAME.resume as the
 * mark. */
static void mark_finished(output *o) {
    char line[CHECKPOINT_SIZE];
    int length = checkpoint_write(&o->state, line);
    failure ignored;
    bool marked = set_attribute(o->file, FINISHED_MARK, line, (size_t)length) == 0;
    if (!marked && o->resume_asked)
        (void)write_checkpoint(o, &ignored);
    else
        unlink(o->resume);
}

/* Closing a copy of the descriptor brings out a network file system's late errors, and keeps the
 * lock. */
static bool rename_part(output *o, failure *why) {
    int copy = dup(o->file);
    if (copy < 0 || close(copy) != 0 || rename(o->part, o->path) != 0)
        return fail_errno(why, o->name, errno);
    if (o->checkpoint_file != NO_FILE)
        mark_finished(o);
    return true;
}

bool output_commit(output *o, failure *why) {
    bool ok = true;
    if (!o->direct)
        ok = rename_part(o, why);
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
