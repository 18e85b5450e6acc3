#include "process/thdm.h"

#include <math.h>

thdm_couplings thdm_couplings_of(int type, thdm_state state, double tan_beta, double cos_ba) {
    double sin_ba = sqrt((1 - cos_ba) * (1 + cos_ba));
    double down = type == 2 || type == 3 ? -tan_beta : 1 / tan_beta;
    if (state == THDM_PSEUDOSCALAR)
        return (thdm_couplings){1 / tan_beta, -down, 0};
    double aligned = state == LIGHT_SCALAR ? sin_ba : cos_ba;
    double other = state == LIGHT_SCALAR ? cos_ba : -sin_ba;
    return (thdm_couplings){aligned + other / tan_beta, aligned + other * down, aligned};
}
