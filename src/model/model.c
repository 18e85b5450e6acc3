/* Combines the factors of the 2HDM or MSSM, the user's and the CP angle. */
#include "model/model.h"

#include <math.h>

static thdm_couplings factors_of_model(const model *m) {
    if (!m->susy.file)
        return thdm_couplings_of(&m->thdm);
    return (thdm_couplings){.up = m->susy.point->sector[TOP].coupling,
                            .down = m->susy.bottom_coupling,
                            .vector = m->susy.point->vector};
}

higgs_couplings higgs_couplings_of(const model *m) {
    thdm_couplings factor = factors_of_model(m);
    double even = cos(m->cp_angle), odd = sin(m->cp_angle);
    higgs_couplings k = {.vector = even * factor.vector * m->vector};
    for (int q = 0; q < QUARKS; q++) {
        double own = m->own.quark[q] * (q == BOTTOM ? factor.down : factor.up);
        k.part[OWN_PART].quark[q] = even * own;
        k.part[ODD_PART].quark[q] = odd * own + m->added_odd.quark[q];
    }
    for (int n = LO; n < ORDERS; n++) {
        k.part[OWN_PART].gluon[n] = even * m->own.gluon[n];
        k.part[ODD_PART].gluon[n] = odd * m->own.gluon[n] + m->added_odd.gluon[n];
    }
    return k;
}

int cp_part_count(const model *m) {
    int count = m->cp_angle != 0 || m->added_odd.gluon[LO] != 0 ? 2 : 1;
    for (int q = 0; q < QUARKS; q++)
        if (m->added_odd.quark[q] != 0)
            count = 2;
    return count;
}
