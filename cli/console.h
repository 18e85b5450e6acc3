/* What every subcommand needs: its arguments, the library, and messages on the terminal. */
#pragma once

#include "arguments.h"
#include "base/error.h"
#include "base/text.h"
#include "progress.h"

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

/* A context and a calculation in it, which need no checks for NULL. */
typedef struct {
    hf_context *context;
    hf_calc *calc;
} library;

bool library_open(library *l, failure *why);

/* Frees it, reports the failure unless `ok`, and returns the exit status. */
int library_close(library *l, bool ok, const failure *why);
