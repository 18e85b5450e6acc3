/* `hfuse sushi`: takes each card from its file to its output, on several threads. */
#include <pthread.h>
#include <sys/stat.h>

#include "commands.h"
#include "console.h"
#include "lines.h"
#include "output.h"
#include "signals.h"
#include "sushi/card_list.h"
#include "sushi/read_card.h"
#include "sushi/recipe.h"
#include "sushi/screen.h"
#include "sushi/spectrum_copy.h"
#include "sushi/write.h"

static const char USAGE[] =
    "usage: hfuse sushi INPUT OUTPUT\n"
    "       hfuse sushi FOLDER [OUTPUT_FOLDER]\n"
    "       hfuse sushi CARD... [--list FILE] [--output-dir FOLDER] [--threads N]\n"
    "       hfuse sushi --explain CARD\n"
    "\n"
    "Runs SusHi's input cards (Standard Model, 2HDM, MSSM, NMSSM), and writes SusHi's output.\n"
    "A link named `sushi` to hfuse does the same. A single card's results are printed too.\n"
    "Of a folder it takes every NAME.in; each card of many gives NAME.out, beside it or in\n"
    "--output-dir. --list names a file with a card's path on each line.\n"
    "--explain prints the hfuse commands that a card amounts to, and writes no file.\n";

typedef struct {
    card_list cards;
    size_t next;
    size_t taken[MOST_CARD_THREADS]; /* the card that each worker is on */

    pthread_mutex_t terminal; /* guards stdout, stderr and the rest of this struct */
    size_t done, failures;
    string_set printed_notes;
    progress progress;
} batch;

/* One card on its way. Starts as zeros but for the paths. */
typedef struct {
    const card_paths *paths;
    slha source;
    card card;
    card_results results;
    text screen; /* what it has for stdout */
    spectrum_copy copy;
    failure why;
} card_job;

/* A pipe or a device has no place beside it for a second file. */
static bool names_regular_file(const char *path) {
    if (names_stdout(path))
        return false;
    struct stat info;
    return stat(path, &info) != 0 || S_ISREG(info.st_mode);
}

static bool save_mur_table(card_job *job) {
    char path[PATH_MAX];
    text_format(path, sizeof path, "%s_murdep", job->paths->output);
    text contents = {0};
    write_mur_table(&job->card, &job->results.mur, &contents);
    bool ok = output_whole(path, &contents, &job->why);
    text_free(&contents);
    return ok;
}

/* The table is written first, so that an output that exists is never newer than its table. */
static bool save_files(card_job *job) {
    bool with_table = job->results.mur.rows && names_regular_file(job->paths->output);
    if (with_table && !save_mur_table(job))
        return false;
    text contents = {0};
    write_output(&job->card, &job->results, &contents);
    bool ok = output_whole(job->paths->output, &contents, &job->why);
    text_free(&contents);
    return ok;
}

static bool run_card(const card_list *cards, card_job *job, lines *file, hf_calc *calc) {
    if (!lines_open(file, job->paths->input, &job->why))
        return false;
    if (!slha_read(&job->source, &CARD_FORMAT, file, &job->why))
        return false;
    if (!read_card(&job->card, &job->source, &job->why))
        return false;
    if (!copy_spectrum_unless_file(&job->copy, &job->card, job->paths->input, file, &job->why))
        return false;
    if (cards->explain)
        return recipe_run(&job->card, calc, &job->results, &job->screen, &job->why);
    if (!recipe_run(&job->card, calc, &job->results, NULL, &job->why))
        return false;
    if (!save_files(job))
        return false;
    if (cards->count == 1 && !names_stdout(job->paths->output))
        write_screen(&job->card, &job->results, job->paths->output, &job->screen);
    return true;
}

/* Of many cards, each note is printed once, for the first card that earns it. */
static void print_new_notes(batch *b, const card_job *job) {
    const string_set *notes = &job->source.notes;
    for (const char *note = string_set_first(notes); note; note = string_set_next(notes, note))
        if (string_set_add(&b->printed_notes, note))
            complain(0, "note: %s: %s", job->paths->input, note);
}

/* The notes of a card that fails are printed too: a misspelt block may be the cause. */
static void report_card(batch *b, card_job *job, bool ok) {
    pthread_mutex_lock(&b->terminal);
    print_new_notes(b, job);
    if (ok && (job->screen.length > 0 || job->screen.failed))
        ok = output_whole(NULL, &job->screen, &job->why);
    if (!ok && report(&job->why) != 0)
        b->failures++;
    b->done++;
    progress_update(&b->progress, (double)b->done, (double)b->cards.count, "cards");
    pthread_mutex_unlock(&b->terminal);
}

/* A step of hf_scan, which ends on a return of 1. */
static int take_card(hf_calc *calc, int worker, void *user) {
    (void)calc;
    batch *b = user;
    if (b->next == b->cards.count || signal_caught())
        return 1;
    b->taken[worker] = b->next++;
    return 0;
}

/* A step of hf_scan. A bad card does not stop the others. */
static int work_on_card(hf_calc *calc, int worker, void *user) {
    batch *b = user;
    card_job job = {.paths = card_list_at(&b->cards, b->taken[worker])};
    lines file;
    bool ok = run_card(&b->cards, &job, &file, calc);
    report_card(b, &job, ok);
    text_free(&job.screen);
    spectrum_copy_remove(&job.copy);
    card_results_free(&job.results);
    slha_free(&job.source);
    lines_close(&file);
    return 0;
}

static int thread_count(const card_list *cards) {
    if (cards->explain) /* keeps the cards in order */
        return 1;
    return cards->count < (size_t)cards->threads ? (int)cards->count : (int)cards->threads;
}

static bool run_batch(batch *b, hf_calc *calc, failure *why) {
    bool several = b->cards.count > 1;
    signals_catch(several);
    hf_status status = hf_scan(calc, thread_count(&b->cards), take_card, work_on_card, NULL, b);
    progress_end(&b->progress);
    if (!succeeded(status, calc, why))
        return false;
    if (!not_interrupted(why))
        return false;
    if (several && b->failures > 0)
        return FAIL(why, HF_ERROR_FILE, "%zu of %zu cards failed", b->failures, b->cards.count);
    return true;
}

int sushi_command(int count, char **list) {
    if (wants_usage(count, list))
        return print_usage(USAGE, count > 0);
    failure why;
    library l;
    batch b = {.terminal = PTHREAD_MUTEX_INITIALIZER};
    bool ok = library_open(&l, &why);
    if (ok)
        ok = card_list_read(&b.cards, count, list, &why);
    if (ok)
        ok = run_batch(&b, l.calc, &why);
    card_list_free(&b.cards);
    string_set_free(&b.printed_notes);
    int status = library_close(&l, ok, &why);
    if (status == 0 && b.failures > 0) /* a single card, which has said why */
        return EXIT_FAILED;
    return status;
}
