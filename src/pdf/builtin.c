#include "pdf/builtin.h"

#include "base/memory.h"

const char BUILTIN_INFO[] = "SetDesc: an approximation of CT18NNLO's central member\n"
                            "Reference: Hou et al., arXiv:1912.10053\n"
                            "NumMembers: 1\n"
                            "OrderQCD: 2\n"
                            "FlavorScheme: fixed\n"
                            "NumFlavors: 5\n"
                            "MCharm: 1.3\n"
                            "MBottom: 4.75\n"
                            "AlphaS_Type: ode\n"
                            "AlphaS_OrderQCD: 3\n"
                            "AlphaS_MZ: 0.118\n";

bool builtin_member(pdf_member *member, failure *why) {
    member->header = (metadata){.path = BUILTIN_PDF, .fallback = &member->set->info};
    pdf_subgrid *subgrid = member->subgrids = allocate(1, sizeof *subgrid, why);
    if (!subgrid)
        return false;
    member->subgrid_count = 1;
    member->present = 0x7FFU << (GLUON_SLOT - 5);
    subgrid->x = pdf_set_axis(member->set, BUILTIN_LOG_X, BUILTIN_X_KNOTS, why);
    subgrid->log_q2 = allocate(BUILTIN_Q_KNOTS, sizeof(double), why);
    subgrid->by_knot = allocate(BUILTIN_Q_KNOTS, sizeof *subgrid->by_knot, why);
    if (!subgrid->x || !subgrid->log_q2 || !subgrid->by_knot)
        return false;
    subgrid->q_count = BUILTIN_Q_KNOTS;
    for (int knot = 0; knot < BUILTIN_Q_KNOTS; knot++) {
        subgrid->log_q2[knot] = BUILTIN_LOG_Q2[knot];
        subgrid->by_knot[knot] = BUILTIN_VALUES + knot * BUILTIN_X_KNOTS * WIDE;
    }
    return true;
}
