/* The arguments of `hfuse sushi`: which cards to run, and where their outputs go. */
#pragma once

#include "base/error.h"
#include "base/text.h"

enum { MOST_CARD_THREADS = 1024 };

typedef struct {
    char *input, *output;
} card_paths;

typedef struct {
    text paths; /* an array of card_paths, sorted by output */
    size_t count;
    const char *output_folder; /* NULL puts each output beside its card */
    long threads;
    bool explain;
} card_list;

/* Makes the output folder too. The list must be freed after a failure too. */
bool card_list_read(card_list *cards, int count, char **words, failure *why);
const card_paths *card_list_at(const card_list *cards, size_t index);
void card_list_free(card_list *cards);
