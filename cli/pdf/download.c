/* Fetching a file with libcurl, which also follows the usual proxy variables. */
#include "pdf/download.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "base/file.h"
#include "clock.h"
#include "console.h"
#include "pdf/dynamic.h"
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
    CURLOPT_PROTOCOLS = 181,
    CURLOPT_REDIR_PROTOCOLS = 182,
    CURLOPT_WRITEDATA = 10001,
    CURLOPT_URL = 10002,
    CURLOPT_ERRORBUFFER = 10010,
    CURLOPT_XFERINFODATA = 10057,
    CURLOPT_CAINFO = 10065,
    CURLOPT_CAPATH = 10097,
    CURLOPT_XFERINFOFUNCTION = 20219,
    CURLINFO_RESPONSE_CODE = 0x200002,
    CURLINFO_RETRY_AFTER = 0x600039,
    CURLE_OK = 0,
    CURLE_FAILED_INIT = 2,
    CURLE_HTTP_RETURNED_ERROR = 22,
    CURLE_WRITE_ERROR = 23,
    CURLE_PEER_FAILED_VERIFICATION = 60,
    CURLE_SSL_CACERT_BADFILE = 77,
    CURLPROTO_HTTP_AND_HTTPS = 3,
    CURL_ERROR_SIZE = 256
};

typedef struct {
    void *(*init)(void);
    int (*setopt)(void *transfer, int option, ...);
    int (*perform)(void *transfer);
    int (*getinfo)(void *transfer, int what, ...);
    void (*cleanup)(void *transfer);
} libcurl;

static const function_slot FUNCTIONS[] = {{"curl_easy_init", offsetof(libcurl, init)},
                                          {"curl_easy_setopt", offsetof(libcurl, setopt)},
                                          {"curl_easy_perform", offsetof(libcurl, perform)},
                                          {"curl_easy_getinfo", offsetof(libcurl, getinfo)},
                                          {"curl_easy_cleanup", offsetof(libcurl, cleanup)}};

static const shared_library LIBCURL = {{"libcurl.so.4", "libcurl-gnutls.so.4", "libcurl.4.dylib"},
                                       "libcurl4",
                                       FUNCTIONS,
                                       COUNT_OF(FUNCTIONS)};

static const struct {
    int option;
    long value;
} SETTINGS[] = {
    {CURLOPT_FAILONERROR, 1},
    {CURLOPT_FOLLOWLOCATION, 1},
    {CURLOPT_MAXREDIRS, 10},
    {CURLOPT_CONNECTTIMEOUT, 30},   /* seconds */
    {CURLOPT_LOW_SPEED_LIMIT, 100}, /* bytes a second */
    {CURLOPT_LOW_SPEED_TIME, 60},   /* seconds below that limit */
    {CURLOPT_NOPROGRESS, 0},
    {CURLOPT_PROTOCOLS, CURLPROTO_HTTP_AND_HTTPS},
    {CURLOPT_REDIR_PROTOCOLS, CURLPROTO_HTTP_AND_HTTPS},
};

/* The program curl reads these variables, but libcurl does not. The last that is set counts. */
static const struct {
    const char *variable;
    int option;
} CERTIFICATES[] = {{"SSL_CERT_DIR", CURLOPT_CAPATH},
                    {"SSL_CERT_FILE", CURLOPT_CAINFO},
                    {"CURL_CA_BUNDLE", CURLOPT_CAINFO}};

/* The HTTP statuses of a passing trouble, and the seconds before each new try. */
static const long BUSY_STATUSES[] = {408, 429, 500, 502, 503, 504};
static const double PAUSES[] = {0.5, 1, 2};
enum { LONGEST_PAUSE = 60 };

typedef struct {
    int code; /* CURLE_OK or another of libcurl's */
    char cause[CURL_ERROR_SIZE];
    long http_status;
    int64_t retry_after; /* the seconds that the server asks for, or 0 */
} outcome;

static int on_progress(void *bar, int64_t total, int64_t done, int64_t up_total, int64_t up_done) {
    (void)up_total;
    (void)up_done;
    progress_update(bar, (double)done / 1e6, (double)total / 1e6, "MB");
    return signal_caught();
}

static void configure(const libcurl *curl, void *transfer) {
    for (int i = 0; i < COUNT_OF(SETTINGS); i++)
        curl->setopt(transfer, SETTINGS[i].option, SETTINGS[i].value);
    for (int i = 0; i < COUNT_OF(CERTIFICATES); i++) {
        const char *path = getenv(CERTIFICATES[i].variable);
        if (path && *path)
            curl->setopt(transfer, CERTIFICATES[i].option, path);
    }
}

static void transfer_to(const libcurl *curl, const char *url, FILE *file, outcome *result) {
    *result = (outcome){.code = CURLE_FAILED_INIT, .cause = "libcurl could not start"};
    void *transfer = curl->init();
    if (!transfer)
        return;
    progress bar = {0};
    configure(curl, transfer);
    curl->setopt(transfer, CURLOPT_URL, url);
    curl->setopt(transfer, CURLOPT_WRITEDATA, file);
    curl->setopt(transfer, CURLOPT_ERRORBUFFER, result->cause);
    curl->setopt(transfer, CURLOPT_XFERINFOFUNCTION, on_progress);
    curl->setopt(transfer, CURLOPT_XFERINFODATA, &bar);
    result->code = curl->perform(transfer);
    curl->getinfo(transfer, CURLINFO_RESPONSE_CODE, &result->http_status);
    curl->getinfo(transfer, CURLINFO_RETRY_AFTER, &result->retry_after);
    curl->cleanup(transfer);
    progress_end(&bar);
}

/* Fails only if the file cannot be written; `result` tells how the transfer went. */
static bool try_once(const libcurl *curl, const char *url, const char *path, outcome *result,
                     failure *why) {
    FILE *file = fopen(path, "wb");
    if (!file)
        return fail_errno(why, path, errno);
    transfer_to(curl, url, file, result);
    if (fclose(file) != 0)
        return fail_errno(why, path, errno);
    return true;
}

static bool server_is_busy(const outcome *result) {
    if (result->code != CURLE_HTTP_RETURNED_ERROR)
        return false;
    for (int i = 0; i < COUNT_OF(BUSY_STATUSES); i++)
        if (result->http_status == BUSY_STATUSES[i])
            return true;
    return false;
}

static const char *advice(const outcome *result) {
    if (server_is_busy(result))
        return "the server is busy or down; try later, or give a mirror with --source";
    switch (result->code) {
    case CURLE_PEER_FAILED_VERIFICATION:
    case CURLE_SSL_CACERT_BADFILE:
        return "CURL_CA_BUNDLE or SSL_CERT_FILE names the file of certificates to trust";
    case CURLE_WRITE_ERROR:
        return "check that --dest has room";
    default:
        return "check the set's name and the network, or give a mirror with --source";
    }
}

static bool wait_for(double seconds, failure *why) {
    static const struct timespec NAP = {.tv_nsec = 50000000};
    double end = seconds_now() + seconds;
    while (seconds_now() < end && !signal_caught())
        nanosleep(&NAP, NULL);
    return not_interrupted(why);
}

bool download(const char *url, const char *path, failure *why) {
    libcurl curl;
    if (!load_library(&LIBCURL, &curl, why))
        return false;
    complain(0, "downloading %s", url);
    outcome result = {0};
    for (int retries = 0;; retries++) {
        if (!try_once(&curl, url, path, &result, why))
            return false;
        if (result.code == CURLE_OK)
            return true;
        if (!server_is_busy(&result) || retries == COUNT_OF(PAUSES) ||
            result.retry_after > LONGEST_PAUSE)
            return FAIL(why, HF_ERROR_FILE, "%s: %s; %s", url, result.cause, advice(&result));
        double pause = result.retry_after > 0 ? (double)result.retry_after : PAUSES[retries];
        complain(0, "the server answers %ld; trying again in %g s", result.http_status, pause);
        if (!wait_for(pause, why))
            return false;
    }
}
