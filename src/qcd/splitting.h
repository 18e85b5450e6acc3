/* The five-flavour splitting functions: df/dln(mu^2) = sum_n a^(n+1) P_n (x) f. */
#pragma once

#include "math/distribution.h"

/* A parton is 0 for the gluon and a PDG code for a quark. */
typedef enum {
    P_GG,
    P_QG,        /* each quark and antiquark from the gluon */
    P_GQ,        /* the gluon from each quark and antiquark */
    P_VALENCE,   /* a quark from itself */
    P_ANTIQUARK, /* a quark from its antiquark */
    P_SEA,       /* each quark and antiquark from each */
    P_ODD,       /* the same, with a minus sign between a quark and an antiquark */
    SPLITTING_KINDS
} splitting_kind;

enum { SPLITTING_LOOPS = 3 };

extern const distribution SPLITTING[SPLITTING_LOOPS][SPLITTING_KINDS];

/* The weight with which a kind of splitting turns parton `from` into parton `to`. */
int splitting_flavour(splitting_kind kind, int to, int from);
