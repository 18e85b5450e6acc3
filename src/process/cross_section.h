/* A cross section as a function of the couplings k_i. It is a sum of named terms, each a quadratic
 * form:
 *     sigma = sum_terms sum_{i <= j} k_i k_j term_ij.
 * So a new choice of couplings costs a few products, and no integral. */
#pragma once

#include <complex.h>
#include <stdbool.h>

#include "qcd/constants.h"

enum { MOST_COUPLINGS = 24, MOST_PAIRS = MOST_COUPLINGS * (MOST_COUPLINGS + 1) / 2 };

/* Couplings whose amplitudes interfere. Those of different groups do not. */
typedef struct {
    int first, count; /* in the list of couplings */
    int first_pair;
} coupling_group;

typedef struct {
    int count, pair_count;
    struct {
        int low, high;
    } pair[MOST_PAIRS];
    coupling_group first_group;
    bool too_many;
    double value[MOST_COUPLINGS];
    double of_relative_term;    /* k_E below */
    double product[MOST_PAIRS]; /* of each pair */
} coupling_list;

/* Adds a group of `count` couplings to the list. */
coupling_group add_couplings(coupling_list *list, int count);

/* The place of a pair i <= j, which are counted within their group. */
static inline int pair_of(coupling_group group, int i, int j) {
    return group.first_pair + j * (j + 1) / 2 + i;
}

/* A correction that is known only relative to LO. It multiplies the first group's rate by 1 +
 * delta: delta = constant + Re(k_E amplitude B*) / |B|^2,   B = sum_i k_i born_i. */
typedef struct {
    double constant;
    double complex amplitude;
    double complex born[MOST_COUPLINGS]; /* needed only where `amplitude` is not 0 */
} relative_term;

/* The terms LO to N3LO are the powers of alpha_s. A process adds others with add_term(). */
enum { MOST_TERMS = 12 };

/* What is kept apart for the central result alone. */
typedef struct {
    int pairs, channels;
    double *by_term;    /* [term][pair] */
    double *by_channel; /* [pair][channel] */
    double *error;      /* [pair]: the numerical error */
} breakdown;

typedef struct {
    double *form; /* [pair]: the sum of all terms but the relative one */
    relative_term relative;
    breakdown *breakdown; /* NULL for a variation */
} cross_section;

static inline bool is_central(const cross_section *s) {
    return s->breakdown;
}

/* Whoever adds to a term also says how that is shared among the channels, and how exact it is. */
static inline void add_to_term(cross_section *s, int term_number, int pair, double value) {
    s->form[pair] += value;
    if (s->breakdown)
        s->breakdown->by_term[term_number * s->breakdown->pairs + pair] += value;
}

static inline void add_to_channel(cross_section *s, int pair, int channel, double value) {
    if (s->breakdown)
        s->breakdown->by_channel[pair * s->breakdown->channels + channel] += value;
}

static inline void add_to_error(cross_section *s, int pair, double error) {
    if (s->breakdown)
        s->breakdown->error[pair] += error;
}

/* ---- With the couplings ---- */

/* Fills list->product from list->value. */
void multiply_couplings(coupling_list *list);

/* The pairs of the first group come first. */
static inline int first_group_pairs(const coupling_list *list) {
    return pair_of(list->first_group, 0, list->first_group.count);
}

/* sum k_i k_j form_ij over the pairs from `first` to before `end`. */
double form_value(const double *form, const coupling_list *list, int first, int end);

double relative_term_value(const relative_term *relative, const coupling_list *list);
double cross_section_value(const cross_section *s, const coupling_list *list);
