/* Verifying a gzip file (RFC 1952) with zlib. */
#include "pdf/gzip.h"

#include <errno.h>

#include "base/file.h"
#include "pdf/dynamic.h"
#include "signals.h"

/* The part of zlib's stable interface that is used here. */
enum { Z_OK = 0, Z_ERRNO = -1, Z_MEM_ERROR = -4, Z_BUF_ERROR = -5 };

typedef struct {
    void *(*open)(const char *path, const char *mode);
    int (*read)(void *file, void *buffer, unsigned size);
    const char *(*error)(void *file, int *status);
    int (*close)(void *file);
} zlib;

static const function_slot FUNCTIONS[] = {{"gzopen", offsetof(zlib, open)},
                                          {"gzread", offsetof(zlib, read)},
                                          {"gzerror", offsetof(zlib, error)},
                                          {"gzclose", offsetof(zlib, close)}};

static const shared_library ZLIB = {
    {"libz.so.1", "libz.1.dylib"}, "zlib1g", FUNCTIONS, COUNT_OF(FUNCTIONS)};

bool gzip_verify(const char *path, const char *shown_as, failure *why) {
    zlib z;
    if (!load_library(&ZLIB, &z, why))
        return false;
    void *file = z.open(path, "rb");
    if (!file)
        return fail_errno(why, shown_as, errno);
    char buffer[1 << 16];
    while (z.read(file, buffer, sizeof buffer) > 0 && !signal_caught())
        continue;
    int cause = errno, status;
    z.error(file, &status);
    z.close(file);

    switch (status) {
    case Z_OK:
        return not_interrupted(why);
    case Z_ERRNO:
        return fail_errno(why, shown_as, cause);
    case Z_MEM_ERROR:
        return FAIL_MEMORY(why);
    case Z_BUF_ERROR:
        return FAIL(why, HF_ERROR_FILE,
                    "%s ends too early; it may be a cut download. Nothing is installed", shown_as);
    default:
        return FAIL(why, HF_ERROR_FILE,
                    "%s is damaged: it fails gzip's checks. Nothing is installed; get the archive "
                    "again",
                    shown_as);
    }
}
