/* The terminal: messages, the progress bar, and the reading of arguments. */
#pragma once

#include "base/error.h"
#include "base/text.h"

enum { EXIT_FAILED = 1, EXIT_USAGE = 2 };

/* Prints "hfuse: ..." on stderr, and returns `status`. */
__attribute__((format(printf, 2, 3))) int complain(int status, const char *format, ...);

/* Prints a failure, and returns its exit status. */
int report(const failure *why);

/* Whether a call of the library went well; if not, `why` gets its message. */
bool succeeded(hf_status status, const hf_calc *calc, failure *why);

/* Writes to stdout, frees the text, and returns the exit status. */
int print_and_free(text *out);

/* Prints a usage text: on stdout if it was asked for, else on stderr as wrong usage. */
int print_usage(const char *usage, bool asked);

/* Adds a user's text with '?' for control characters, which a terminal would act on. */
void text_add_printable(text *out, const char *string);

/* A bar on stderr, if that is a terminal and the work is long. Starts as zeros. */
typedef struct {
    double started, drawn, first;
    bool visible;
} progress;

void progress_update(progress *p, double done, double total, const char *unit);
void progress_end(progress *p);

bool is_help(const char *argument);

/* Whether a subcommand has no arguments, or --help as its first or last. */
bool wants_usage(int count, char **list);

/* Walks through "--name value", "--name=value" and plain arguments. */
typedef struct {
    int count, next;
    char **list;
    char name[64];     /* without dashes; empty for a plain argument */
    const char *value; /* the plain argument, or what follows '=' */
} arguments;

bool arguments_next(arguments *a);

/* Makes sure that `value` is set, from the next argument if need be. */
bool arguments_value(arguments *a, failure *why);

bool arguments_whole_number(arguments *a, long least, long most, long *number, failure *why);

/* A context and a calculation in it, which need no checks for NULL. */
typedef struct {
    hf_context *context;
    hf_calc *calc;
} library;

bool library_open(library *l, failure *why);

/* Frees it, reports the failure unless `ok`, and returns the exit status. */
int library_close(library *l, bool ok, const failure *why);
