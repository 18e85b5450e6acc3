#include "lines.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"

/* A pipe is copied to a temporary file, since a file is read more than once. */
static FILE *spool(FILE *from) {
    FILE *copy = tmpfile();
    char buffer[4096];
    size_t count;
    while (copy && (count = fread(buffer, 1, sizeof buffer, from)) > 0 &&
           fwrite(buffer, 1, count, copy) == count)
        continue;
    if (copy && (ferror(from) || fflush(copy) != 0 || ferror(copy))) {
        fclose(copy);
        return NULL;
    }
    return copy;
}

bool lines_open(lines *l, const char *path, failure *why) {
    *l = (lines){0};
    bool piped = strcmp(path, "-") == 0;
    FILE *file = piped ? stdin : fopen(path, "rb");
    struct stat info;
    if (file && fstat(fileno(file), &info) == 0 &&
        (piped || S_ISFIFO(info.st_mode) || S_ISDIR(info.st_mode))) {
        FILE *copy = spool(file);
        int cause = errno;
        if (!piped)
            fclose(file);
        errno = cause;
        file = copy;
    }
    return file ? lines_adopt(l, file, piped ? "standard input" : path, why)
                : fail_errno(why, path, errno);
}

bool lines_adopt(lines *l, FILE *file, const char *name, failure *why) {
    *l = (lines){.file = file, .name = name};
    unsigned char head[4] = {1, 1, 1, 1};
    if (!lines_rewind(l, why) || (fread(head, 1, sizeof head, file) == 0 && ferror(file)))
        return fail_errno(why, name, errno);
    if (memcmp(head, "PK\3\4", 4) == 0 || memcmp(head, "\xD0\xCF\x11\xE0", 4) == 0 ||
        memcmp(head, "\x1F\x8B", 2) == 0)
        return FAIL(why, HF_ERROR_FILE,
                    "%s: this is a workbook or an archive, not text; save it as CSV or unpack it",
                    name);
    bool little = head[0] == 0xFF && head[1] == 0xFE, big = head[0] == 0xFE && head[1] == 0xFF;
    l->encoding = little || (head[0] && !head[1]) ? UTF16_LITTLE
                  : big || (!head[0] && head[1])  ? UTF16_BIG
                                                  : BYTES;
    l->start = little || big ? 2 : memcmp(head, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    return lines_rewind(l, why);
}

void lines_close(lines *l) {
    if (l->file)
        fclose(l->file);
    l->file = NULL;
    text_free(&l->raw);
}

bool lines_rewind(lines *l, failure *why) {
    l->line = 0;
    l->after_return = l->ended = false;
    return fseek(l->file, l->start, SEEK_SET) == 0 || fail_errno(why, l->name, errno);
}

static int next_unit(lines *l) {
    int first = getc_unlocked(l->file);
    if (l->encoding == BYTES || first == EOF)
        return first;
    int second = getc_unlocked(l->file);
    return second == EOF              ? 0xFFFD
           : l->encoding == UTF16_BIG ? first << 8 | second
                                      : second << 8 | first;
}

static void add_code_point(text *out, unsigned code) {
    static const unsigned char LEAD[] = {0, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    text_add_char(out, (char)(LEAD[more] | code >> 6 * more));
    while (more--)
        text_add_char(out, (char)(0x80 | (code >> 6 * more & 0x3F)));
}

/* A byte that is not part of valid UTF-8 is taken as Windows-1252. */
static void add_raw_line(lines *l, text *out) {
    static const unsigned short WINDOWS[32] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    for (const char *bytes = text_string(&l->raw);;) {
        size_t valid = 0;
        for (int length; bytes[valid] && (length = utf8_length(bytes + valid));)
            valid += (size_t)length;
        text_add_bytes(out, bytes, valid);
        unsigned char byte = (unsigned char)bytes[valid];
        if (!byte)
            return;
        l->not_unicode = true;
        add_code_point(out, byte < 0xA0 ? WINDOWS[byte - 0x80] : byte);
        bytes += valid + 1;
    }
}

bool lines_next(lines *l, text *out, failure *why) {
    text_clear(&l->raw);
    int unit = next_unit(l);
    unit = unit == '\n' && l->after_return ? next_unit(l) : unit;
    l->ended = unit == EOF;
    l->line += !l->ended;
    for (unsigned high = 0; unit != EOF && unit != '\n' && unit != '\r'; unit = next_unit(l)) {
        if (unit == 0)
            return FAIL(why, HF_ERROR_FILE, "%s:%ld: a zero byte; save the file as UTF-8 text",
                        l->name, l->line);
        if (l->raw.length >= LONGEST_LINE)
            return FAIL(why, HF_ERROR_FILE, "%s:%ld: the line is longer than the limit of 1 MB",
                        l->name, l->line);
        unsigned code = (unsigned)unit, surrogate = code & 0xFC00;
        if (l->encoding == BYTES)
            text_add_char(&l->raw, (char)unit);
        else if (surrogate != 0xD800)
            add_code_point(&l->raw, surrogate != 0xDC00 ? code
                                    : high ? 0x10000 + ((high & 0x3FF) << 10 | (code & 0x3FF))
                                           : 0xFFFD);
        high = surrogate == 0xD800 ? code : 0;
    }
    l->after_return = unit == '\r';
    if (ferror(l->file))
        return fail_errno(why, l->name, errno);
    add_raw_line(l, out);
    return (!l->raw.failed && !out->failed) || FAIL_MEMORY(why);
}
