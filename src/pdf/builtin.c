#include "pdf/builtin.h"

#include <string.h>

#include "base/error.h"

static const char CT18_INFO[] = "SetDesc: an approximation of CT18NNLO's central member\n"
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

static const builtin_set SETS[] = {
    {.name = "builtin",
     .info = CT18_INFO,
     .x_count = BUILTIN_X_KNOTS,
     .q_count = BUILTIN_Q_KNOTS,
     .log_x = BUILTIN_LOG_X,
     .log_q2 = BUILTIN_LOG_Q2,
     .values = BUILTIN_VALUES},
};

const builtin_set *builtin_at(int index) {
    return index >= 0 && index < COUNT_OF(SETS) ? &SETS[index] : NULL;
}

const builtin_set *builtin_find(const char *name) {
    for (int i = 0; i < COUNT_OF(SETS); i++)
        if (strcmp(name, SETS[i].name) == 0)
            return &SETS[i];
    return NULL;
}
