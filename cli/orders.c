/* The names of the perturbative orders. */
#include "orders.h"

const char *const ORDER_KEYS[ORDER_COUNT] = {"lo", "nlo", "nnlo", "n3lo"};
const char *const ORDER_TITLES[ORDER_COUNT] = {"LO", "NLO", "NNLO", "N3LO"};
