/* A process's channels for two given hadrons, packed for the vector kernels.
 *
 * A luminosity is a sum over up to 66 pairs of partons, but convolutions are what a point costs. So
 * all channels are written with few products, each of one sum of partons from either hadron:
 *     L_c = sum_p share[p][c] (sum_i first[i][p] f_i) (x) (sum_j second[j][p] f_j).
 * The kernels convolve WIDE products side by side. */
#pragma once

#include "grid/channels.h"
#include "grid/projection.h"

typedef struct {
    const partonic_process *process;
    double parameters[CHANNEL_PARAMETERS];
    bool antiproton; /* is the second hadron */
    /* The flavours that swap places with b and with bbar. They may differ only for two protons. */
    int quark, antiquark;
} beam_choice;

typedef double product_shares[MOST_BATCHES][WIDE]
                             [LANES]; /* [batch of channels][product][channel] */

typedef struct {
    _Alignas(64) double first[PHOTON_SLOT][WIDE], second[PHOTON_SLOT][WIDE];
    product_shares share;
} product_batch;

enum { BORN_QUARKS, BORN_ANTIQUARKS, BORN_SUMS };
enum { HADRONS = 2 };

typedef struct {
    beam_choice choice;
    int first_slot, slots; /* the partons that take part */
    /* The first channel as products of sums, roughly, for the error estimate. One has the gluon or
     * the quarks from the first hadron, and the other the antiquarks. */
    slot_sum born[BORN_SUMS][HADRONS];
    int product_batches;
    product_shares *per_parameter; /* [linear parameter][batch], after the batches */
    product_batch batch[];
} beams;

/* free() releases the result. */
beams *beams_make(const beam_choice *choice, failure *why);

bool beam_choice_equal(const beam_choice *a, const beam_choice *b);

/* If the choice differs from theirs only in linear parameters, it makes the beams those of the
 * choice, which needs no new products, and returns true. */
bool beams_reweigh(beams *b, const beam_choice *choice);
