/* Terms without scale logarithms are read from the channels, and the others from derived tables. */
#include "process/coefficient.h"

#include "grid/weights.h"
#include "process/prebuilt.h"

bool coefficient_soft(const partonic_process *partonic, coefficient_term t, soft_terms *soft,
                      failure *why) {
    const soft_terms *built = soft_terms_of(partonic);
    if (t.order == LO)
        *soft = (soft_terms){.delta = t.channel == 0 ? 1 : 0};
    else if (built)
        *soft = built[t.channel * MOST_LOG_TERMS + term_index(t.order, t.log_power)];
    else if (t.log_power == 0)
        *soft = distribution_soft(&partonic->channels[t.channel].coefficient[t.order]);
    else
        return FAIL(why, HF_ERROR_INPUT, "this process has no table of its scale logarithms");
    return true;
}

bool coefficient_regular(const partonic_process *partonic, const partonic_process *functions,
                         coefficient_term t, double u, double *value, failure *why) {
    if (t.log_power == 0) {
        *value = distribution_regular(&functions->channels[t.channel].coefficient[t.order], u);
        return true;
    }
    soft_terms soft;
    if (!coefficient_soft(partonic, t, &soft, why) ||
        !weights_value_at(functions, t.channel, t.order, t.log_power, u, value, why))
        return false;
    double one_minus_z = -expm1(-u);
    for (int m = 0; m < PLUS_TERMS; m++)
        *value -= soft.plus[m] * pow(log(one_minus_z), m) / one_minus_z;
    return true;
}
