#include <errno.h>
#include <stdint.h>
#include <stdio.h>

#include "base/file.h"
#include "console.h"
#include "pdf/install.h"
#include "signals.h"

/* The part of libcurl's stable interface that is used here. */
enum {
    CURLOPT_LOW_SPEED_LIMIT = 19,
    CURLOPT_LOW_SPEED_TIME = 20,
    CURLOPT_NOPROGRESS = 43,
    CURLOPT_FAILONERROR = 45,
    CURLOPT_FOLLOWLOCATION = 52,
    CURLOPT_MAXREDIRS = 68,
    CURLOPT_CONNECTTIMEOUT = 78,
    CURLOPT_WRITEDATA = 10001,
    CURLOPT_URL = 10002,
    CURLOPT_ERRORBUFFER = 10010,
    CURLOPT_XFERINFODATA = 10057,
    CURLOPT_XFERINFOFUNCTION = 20219,
    CURLOPT_PROTOCOLS = 181,
    CURLOPT_REDIR_PROTOCOLS = 182,
    CURLPROTO_HTTP_AND_HTTPS = 3,
    CURL_ERROR_SIZE = 256
};

typedef struct {
    void *(*init)(void);
    int (*setopt)(void *, int, ...);
    int (*perform)(void *);
    void (*cleanup)(void *);
} curl;

static int on_progress(void *bar, int64_t total, int64_t done, int64_t up_total, int64_t up_done) {
    (void)up_total;
    (void)up_done;
    progress_update(bar, (double)done / 1e6, (double)total / 1e6, "MB");
    return signal_caught();
}

bool download(const char *url, const char *path, failure *why) {
    static const char *const FILES[] = {"libcurl.so.4", "libcurl-gnutls.so.4", "libcurl.4.dylib",
                                        NULL};
    static const char *const NAMES[] = {"curl_easy_init", "curl_easy_setopt", "curl_easy_perform",
                                        "curl_easy_cleanup", NULL};
    static const long SETTINGS[][2] = {{CURLOPT_FAILONERROR, 1},
                                       {CURLOPT_FOLLOWLOCATION, 1},
                                       {CURLOPT_MAXREDIRS, 10},
                                       {CURLOPT_CONNECTTIMEOUT, 30},
                                       {CURLOPT_LOW_SPEED_LIMIT, 100},
                                       {CURLOPT_LOW_SPEED_TIME, 60},
                                       {CURLOPT_NOPROGRESS, 0},
                                       {CURLOPT_PROTOCOLS, CURLPROTO_HTTP_AND_HTTPS},
                                       {CURLOPT_REDIR_PROTOCOLS, CURLPROTO_HTTP_AND_HTTPS}};
    curl c;
    if (!load_functions(FILES, "libcurl4", NAMES, &c, why))
        return false;
    FILE *file = fopen(path, "wb");
    if (!file)
        return fail_errno(why, path, errno);
    char cause[CURL_ERROR_SIZE] = "libcurl could not start";
    progress bar = {0};
    void *transfer = c.init();
    int status = !transfer;
    if (transfer) {
        for (int i = 0; i < COUNT_OF(SETTINGS); i++)
            c.setopt(transfer, (int)SETTINGS[i][0], SETTINGS[i][1]);
        c.setopt(transfer, CURLOPT_URL, url);
        c.setopt(transfer, CURLOPT_WRITEDATA, file);
        c.setopt(transfer, CURLOPT_ERRORBUFFER, cause);
        c.setopt(transfer, CURLOPT_XFERINFOFUNCTION, on_progress);
        c.setopt(transfer, CURLOPT_XFERINFODATA, &bar);
        status = c.perform(transfer);
        c.cleanup(transfer);
    }
    progress_end(&bar);
    if (fclose(file) != 0)
        return fail_errno(why, path, errno);
    return status == 0 ||
           FAIL(why, HF_ERROR_FILE,
                "%s: %s; check the set's name and the network, or give a mirror with --source", url,
                cause);
}
