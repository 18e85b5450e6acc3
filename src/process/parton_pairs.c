/* The common kinds of pairs. */
#include "process/parton_pairs.h"

#include <stdlib.h>

double two_gluons(parton_pair p) {
    return p.first == GLUON && p.second == GLUON;
}

double gluon_and_quark(parton_pair p) {
    return (p.first == GLUON) != (p.second == GLUON);
}

double quark_and_its_antiquark(parton_pair p) {
    return p.first != GLUON && p.second == -p.first;
}

double identical_quarks(parton_pair p) {
    return p.first != GLUON && p.second == p.first;
}

double different_flavours(parton_pair p) {
    return p.first != GLUON && p.second != GLUON && abs(p.first) != abs(p.second);
}
