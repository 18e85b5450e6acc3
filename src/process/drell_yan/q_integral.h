/* sigma = int d ln Q^2 (Q^2 dsigma/dQ^2), from in->least_q to --mass-max or to sqrt(s). */
#pragma once

#include "process/drell_yan/vector_boson.h"

/* Turns a copy of the common inputs into those of Drell-Yan at the mass Q, and gives sigma_0. */
double move_to_q(inputs *at_q, const vector_inputs *in, const coefficients *functions, double q);

bool add_q_integral(calculation *c, const vector_inputs *in, const coefficients *functions,
                    cross_section *out);

/* What the integral keeps in c->state. */
typedef struct {
    struct q_workspace *space; /* made when it is first needed */
} vector_state;

void vector_state_free(void *state);

/* The fields of a `process` that all of this folder have. */
#define VECTOR_PROCESS                                                                             \
    .mur_over_mass = 1, .muf_over_mass = 1, .inputs_size = sizeof(vector_inputs),                  \
    .state_size = sizeof(vector_state), .work_space_size = sizeof(vector_state),                   \
    .free_state = vector_state_free
