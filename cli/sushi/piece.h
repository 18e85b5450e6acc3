/* The options that the pieces of SusHi's recipe share. A piece of order n is a calculation of its
 * own, with the PDF set of that order and n + 1 loops in the running. */
#pragma once

#include "sushi/calls.h"

typedef enum { GLUON_FUSION, ANNIHILATION } piece_process;

/* The library's name of the process for the card's boson. */
const char *piece_process_name(const card *c, piece_process process);

/* The library has sin(beta - alpha) >= 0. On the other half of the circle all couplings of h and H
 * have the opposite sign, and this is -1. */
double coupling_sign(const card *c);

void set_model(card_run *run);
void set_pdf(card_run *run, int order);

/* Starts a piece, whose alpha_s will run from the scale `alphas_scale`. */
void begin_piece(card_run *run, piece_process process, int order, double alphas_scale,
                 const char *purpose);
