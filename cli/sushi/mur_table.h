/* The dependence of gluon fusion on mu_R: the table OUTPUT_murdep, and the band around the result.
 * If the card gets no table, these functions do nothing. */
#pragma once

#include "sushi/calls.h"

void mur_table_start(card_run *run);

/* Adds the piece that the calculation holds, with a weight for each order's column from NLO on. */
void mur_table_add_piece(card_run *run, const double weight[SUSHI_ORDERS]);

/* Fills the LO column and finds the band, once all pieces are in. */
void mur_table_finish(card_run *run);
