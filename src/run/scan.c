/* Many points on many threads. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for sched_getaffinity */
#include <sched.h>
#include <unistd.h>

#include "run/calc.h"

enum { MOST_THREADS = 1024 };

int hf_cores(void) {
    long cores = sysconf(_SC_NPROCESSORS_ONLN);
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        cores = CPU_COUNT(&allowed);
#endif
    return cores < 1 ? 1 : cores > MOST_THREADS ? MOST_THREADS : (int)cores;
}

typedef struct {
    hf_scan_step *take, *work, *emit;
    void *user;
    pthread_mutex_t taking, emitting;
    pthread_cond_t turn;
    size_t taken, emitted;
    bool exhausted;
    atomic_bool stopped;
} scan;

typedef struct {
    scan *scan;
    hf_calc *calc;
    int index;
    pthread_t thread;
} worker;

static void *work_until_done(void *argument) {
    worker *w = argument;
    scan *s = w->scan;
    for (;;) {
        pthread_mutex_lock(&s->taking);
        s->exhausted = s->exhausted || s->stopped || s->take(w->calc, w->index, s->user);
        bool done = s->exhausted;
        size_t ticket = s->taken++;
        pthread_mutex_unlock(&s->taking);
        if (done)
            return NULL;
        if (s->work(w->calc, w->index, s->user))
            s->stopped = true;
        if (!s->emit)
            continue;
        pthread_mutex_lock(&s->emitting);
        while (s->emitted != ticket)
            pthread_cond_wait(&s->turn, &s->emitting);
        if (!s->stopped && s->emit(w->calc, w->index, s->user))
            s->stopped = true;
        s->emitted++;
        pthread_cond_broadcast(&s->turn);
        pthread_mutex_unlock(&s->emitting);
    }
}

/* A thread that cannot be started only makes the scan slower. */
hf_status hf_scan(hf_calc *calc, int threads, hf_scan_step *take, hf_scan_step *work,
                  hf_scan_step *emit, void *user) {
    failure *why = &calc->failure;
    if (threads < 1 || threads > MOST_THREADS)
        return status_of(calc, FAIL(why, HF_ERROR_INPUT, "threads: %d is not from 1 to %d", threads,
                                    MOST_THREADS));
    worker *workers = allocate((size_t)threads, sizeof *workers, why);
    if (!workers)
        return why->status;
    scan s = {take,
              work,
              emit,
              user,
              PTHREAD_MUTEX_INITIALIZER,
              PTHREAD_MUTEX_INITIALIZER,
              PTHREAD_COND_INITIALIZER,
              0,
              0,
              false,
              false};
    int started = 0;
    for (worker *w = workers; started < threads; started++, w++) {
        *w = (worker){.scan = &s, .calc = hf_calc_new(calc->context), .index = started};
        if (w->calc)
            hf_copy_options(w->calc, calc);
        if (!w->calc ||
            (started > 0 && pthread_create(&w->thread, NULL, work_until_done, w) != 0)) {
            hf_calc_free(w->calc);
            break;
        }
    }
    if (started > 0)
        work_until_done(workers);
    for (int i = 0; i < started; i++) {
        if (i > 0)
            pthread_join(workers[i].thread, NULL);
        hf_calc_free(workers[i].calc);
    }
    free(workers);
    return status_of(calc, (started > 0 || FAIL_MEMORY(why)) &&
                               (!s.stopped || FAIL(why, HF_STOPPED, "the scan was stopped")));
}

typedef struct {
    size_t points, option_count, key_count, block, next;
    const int *options, *keys;
    const double *values;
    double *results;
    int *statuses;
    unsigned *warnings;
    size_t first[MOST_THREADS];
} array_job;

static int take_block(hf_calc *calc, int index, void *user) {
    (void)calc;
    array_job *job = user;
    job->first[index] = job->next;
    job->next += job->block;
    return job->first[index] >= job->points;
}

static int compute_block(hf_calc *calc, int index, void *user) {
    const array_job *job = user;
    for (size_t i = job->first[index]; i < job->first[index] + job->block && i < job->points; i++) {
        hf_status status = HF_OK;
        for (size_t j = 0; j < job->option_count && !status; j++)
            status = hf_set_number_by_id(calc, job->options[j], job->values[j * job->points + i]);
        status = status ? status : hf_compute(calc);
        for (size_t k = 0; k < job->key_count; k++)
            job->results[k * job->points + i] = status ? NAN : hf_get_by_id(calc, job->keys[k]);
        if (job->statuses)
            job->statuses[i] = (int)status;
        if (job->warnings)
            job->warnings[i] = status ? 0 : calc->result.warnings.raised;
    }
    return 0;
}

hf_status hf_compute_array(hf_calc *calc, size_t points, size_t option_count, const int *option_ids,
                           const double *values, size_t key_count, const int *keys, double *results,
                           int *statuses, unsigned *warning_bits, int threads) {
    threads = threads ? threads : hf_cores();
    if (threads > 1 && points < (size_t)threads)
        threads = points ? (int)points : 1;
    size_t block = threads > 0 ? points / (8 * (size_t)threads) + 1 : 1;
    array_job job = {points, option_count, key_count, block < 256 ? block : 256,
                     0,      option_ids,   keys,      values,
                     NULL,   NULL,         NULL,      {0}};
    job.results = results;
    job.statuses = statuses;
    job.warnings = warning_bits;
    return hf_scan(calc, threads, take_block, compute_block, NULL, &job);
}
