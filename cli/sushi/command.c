/* `hfuse sushi`: one card or many. */
#include <dirent.h>
#include <errno.h>
#include <pthread.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/memory.h"
#include "commands.h"
#include "console.h"
#include "output.h"
#include "signals.h"
#include "sushi/write.h"

static const char USAGE[] =
    "usage: hfuse sushi INPUT OUTPUT\n"
    "       hfuse sushi FOLDER [OUTPUT_FOLDER]\n"
    "       hfuse sushi CARD... [--list FILE] [--output-dir FOLDER] [--threads N]\n"
    "       hfuse sushi --explain CARD\n"
    "\n"
    "Runs SusHi's input cards for the Standard Model and the 2HDM, and writes SusHi's output. A "
    "link\n"
    "named `sushi` to hfuse does the same. Of a folder it takes every NAME.in; each card of many "
    "gives\n"
    "NAME.out, beside it or in --output-dir. --list names a file with a card's path on each line.\n"
    "--explain prints the hfuse commands that a card amounts to, and writes no file.\n";

typedef struct {
    char *input, *output;
} job;

typedef struct {
    text jobs;
    size_t next, count, done, failures;
    size_t taken[1024]; /* by each worker */
    const char *folder;
    long threads;
    bool explain;
    pthread_mutex_t speaking;
    slha said; /* holds the notes that have been printed */
    progress progress;
} batch;

static job *jobs_of(const batch *b) {
    return (job *)b->jobs.data;
}

static bool is_folder(const char *path) {
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode);
}

static bool add_job(batch *b, const char *input, const char *output, failure *why) {
    char named[PATH_MAX];
    const char *slash = strrchr(input, '/'), *stem = b->folder && slash ? slash + 1 : input;
    text_format(named, sizeof named, "%s%s%.*s.out", b->folder ? b->folder : "",
                b->folder ? "/" : "", (int)strlen(stem) - 3 * has_ending(stem, ".in"), stem);
    job j = {strdup(input), strdup(output ? output : named)};
    if (j.input && j.output)
        text_add_bytes(&b->jobs, (const char *)&j, sizeof j);
    if (j.input && j.output && !b->jobs.failed)
        return ++b->count;
    free(j.input);
    free(j.output);
    return FAIL_MEMORY(why);
}

static bool add_folder(batch *b, const char *folder, failure *why) {
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    if (count < 0)
        return fail_errno(why, folder, errno);
    size_t before = b->count;
    bool ok = true;
    for (int i = 0; i < count; i++) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%s/%s", folder, entries[i]->d_name);
        ok = ok && (entries[i]->d_name[0] == '.' || !has_ending(path, ".in") ||
                    add_job(b, path, NULL, why));
        free(entries[i]);
    }
    free((void *)entries);
    return ok && (b->count > before ||
                  FAIL(why, HF_ERROR_FILE, "%s holds no card named NAME.in", folder));
}

static bool add_list(batch *b, const char *path, failure *why) {
    lines list;
    text line = {0};
    bool ok = lines_open(&list, path, why);
    for (; ok && (ok = lines_next(&list, &line, why)) && !list.ended; text_clear(&line)) {
        const char *name = trim(line.data);
        ok = !*name || *name == '#' || add_job(b, name, NULL, why);
    }
    text_free(&line);
    lines_close(&list);
    return ok;
}

static int by_output(const void *a, const void *b) {
    return strcmp(((const job *)a)->output, ((const job *)b)->output);
}

static bool check_jobs(batch *b, failure *why) {
    if (b->count == 0)
        return FAIL(why, HF_ERROR_INPUT, "no card is named; see `hfuse sushi --help`");
    qsort(b->jobs.data, b->count, sizeof(job), by_output);
    for (const job *j = jobs_of(b); j < jobs_of(b) + b->count && !b->explain; j++) {
        if (same_file(j->input, j->output))
            return FAIL(why, HF_ERROR_INPUT,
                        "%s would be overwritten by its own output; choose another name", j->input);
        if (j > jobs_of(b) && by_output(j - 1, j) == 0)
            return FAIL(why, HF_ERROR_INPUT, "%s and %s would both be written to %s", j[-1].input,
                        j->input, j->output);
    }
    return !b->folder || b->explain || mkdir(b->folder, 0777) == 0 || errno == EEXIST ||
           fail_errno(why, b->folder, errno);
}

/* Two names are INPUT and OUTPUT, unless the second is a card too, as when *.in matches two. */
static bool read_arguments(batch *b, int count, char **list, failure *why) {
    const char *list_path = NULL;
    int names = 0;
    for (arguments a = {.count = count, .list = list}; arguments_next(&a);) {
        bool folder = same_name(a.name, "output-dir") || same_name(a.name, "output"), ok = true;
        if (!*a.name && !*a.value)
            ok = FAIL(why, HF_ERROR_INPUT, "the name of a file is empty");
        else if (!*a.name)
            list[names++] = (char *)a.value;
        else if (same_name(a.name, "explain"))
            b->explain = true;
        else if (same_name(a.name, "threads"))
            ok = arguments_whole_number(&a, 1, COUNT_OF(b->taken), &b->threads, why);
        else if (folder || same_name(a.name, "list"))
            ok = arguments_value(&a, why) && (*(folder ? &b->folder : &list_path) = a.value);
        else
            ok = FAIL(why, HF_ERROR_INPUT, "unknown option --%s; see `hfuse sushi --help`", a.name);
        if (!ok)
            return false;
    }
    struct stat info;
    bool pair = names == 2 && !b->folder && !list_path &&
                !(has_ending(list[1], ".in") && stat(list[1], &info) == 0);
    if (pair && !is_folder(list[0]) && !is_folder(list[1]))
        return add_job(b, list[0], list[1], why) && check_jobs(b, why);
    b->folder = pair ? list[--names] : b->folder;
    for (int i = 0; i < names; i++)
        if (!(is_folder(list[i]) ? add_folder(b, list[i], why) : add_job(b, list[i], NULL, why)))
            return false;
    return (!list_path || add_list(b, list_path, why)) && check_jobs(b, why);
}

/* The table is written first, so that an output that exists is never newer than its table. */
static bool write_files(const card *c, const outcome *o, const char *path, failure *why) {
    text contents = {0};
    struct stat info;
    bool ok = true,
         to_file = !names_stdout(path) && (stat(path, &info) != 0 || S_ISREG(info.st_mode));
    if (o->table && to_file) {
        char table_path[PATH_MAX];
        text_format(table_path, sizeof table_path, "%s_murdep", path);
        write_mur_table(c, o, &contents);
        ok = output_whole(table_path, &contents, why);
        text_clear(&contents);
    }
    write_output(c, o, &contents);
    ok = ok && output_whole(path, &contents, why);
    text_free(&contents);
    return ok;
}

/* Of many cards, each note is printed once, for the first card that earns it. */
static void speak(batch *b, const job *j, const slha *source, const text *explanation, failure *why,
                  bool ok) {
    pthread_mutex_lock(&b->speaking);
    ok = ok && (!b->explain || output_whole(NULL, explanation, why));
    for (size_t at = 0; ok && at < source->notes.length;
         at += strlen(source->notes.data + at) + 1) {
        size_t before = b->said.notes.length;
        slha_note(&b->said, source->notes.data + at);
        if (b->said.notes.length > before)
            complain(0, "note: %s: %s", j->input, source->notes.data + at);
    }
    if (!ok)
        b->failures += report(why) != 0;
    progress_update(&b->progress, (double)++b->done, (double)b->count, "cards");
    pthread_mutex_unlock(&b->speaking);
}

static int take(hf_calc *calc, int worker, void *user) {
    (void)calc;
    batch *b = user;
    b->taken[worker] = b->next;
    return b->next++ >= b->count || signal_caught();
}

static int work(hf_calc *calc, int worker, void *user) {
    batch *b = user;
    const job *j = &jobs_of(b)[b->taken[worker]];
    failure why;
    lines file;
    slha source = {0};
    card c;
    outcome o = {0};
    text explanation = {0};
    bool ok = lines_open(&file, j->input, &why) && slha_read(&source, &file, &why) &&
              card_read(&c, &source, &why) &&
              recipe_run(&c, calc, &o, b->explain ? &explanation : NULL, &why) &&
              (b->explain || write_files(&c, &o, j->output, &why));
    speak(b, j, &source, &explanation, &why, ok);
    text_free(&explanation);
    outcome_free(&o);
    slha_free(&source);
    lines_close(&file);
    return 0;
}

int sushi_command(int count, char **list) {
    if (wants_usage(count, list))
        return print_usage(USAGE, count > 0);
    failure why;
    library l;
    batch b = {.threads = hf_cores(), .speaking = PTHREAD_MUTEX_INITIALIZER};
    bool ok = library_open(&l, &why) && read_arguments(&b, count, list, &why);
    int threads = b.explain ? 1 : b.count < (size_t)b.threads ? (int)b.count : (int)b.threads;
    signals_catch(b.count > 1);
    ok = ok && succeeded(hf_scan(l.calc, threads, take, work, NULL, &b), l.calc, &why) &&
         not_interrupted(&why);
    progress_end(&b.progress);
    if (ok && b.failures && b.count > 1)
        ok = FAIL(&why, HF_ERROR_FILE, "%zu of %zu cards failed", b.failures, b.count);
    for (size_t i = 0; i < b.count; i++) {
        free(jobs_of(&b)[i].input);
        free(jobs_of(&b)[i].output);
    }
    text_free(&b.jobs);
    slha_free(&b.said);
    int status = library_close(&l, ok, &why);
    return status ? status : b.failures > 0;
}
