/* The partonic coefficient functions of a calculation's process. */
#include "grid/weights.h"
#include "process/drell_yan/correction.h"
#include "process/gluon/soft_expansion.h"
#include "qcd/wilson.h"
#include "run/calc.h"

static table_id table_of(const hf_calc *c) {
    const process *p = &PROCESSES[(int)option(c, OPT_PROCESS)];
    return p->table[p->parity];
}

const char *hf_channel_name(const hf_calc *calc, int index) {
    const partonic_process *partonic = PARTONIC[table_of(calc)];
    return option(calc, OPT_PROCESS) != RUNNING && index >= 0 && index < partonic->channel_count
               ? partonic->channels[index].name
               : NULL;
}

static bool find_term(const hf_calc *c, const char *name, int order, int log_power, int *channel,
                      failure *why) {
    int highest = isnan(option(c, OPT_SOFT_ORDER)) ? PARTONIC[table_of(c)]->highest_order : NNLO;
    if (order < LO || order > highest || log_power < 0 || log_power > order)
        return FAIL(why, HF_ERROR_INPUT,
                    "there is no term of order %d with %d logarithms: the order is 0 to %d, and no "
                    "less than the logarithms",
                    order, log_power, highest);
    if (!isnan(option(c, OPT_SOFT_ORDER)) && table_of(c) > TABLE_GGA)
        return FAIL(why, HF_ERROR_INPUT, "--soft-order applies only to ggh and gga");
    char names[128] = "";
    int length = 0;
    for (*channel = 0; hf_channel_name(c, *channel); ++*channel) {
        if (name && same_name(name, hf_channel_name(c, *channel)))
            return true;
        length += text_format(names + length, sizeof names - (size_t)length, " %s",
                              hf_channel_name(c, *channel));
    }
    return FAIL(why, HF_ERROR_INPUT, "'%.40s' is not a channel of this process, which has:%s",
                name ? name : "", names);
}

static soft_terms soft_part(const hf_calc *c, int channel, int order, int log_power) {
    if (channel != 0 || order == LO)
        return (soft_terms){.delta = channel == 0};
    return SOFT_TERMS[table_of(c)][term_index(order, log_power)];
}

static bool regular_part(hf_calc *c, int channel, int order, int log_power, double u, double *value,
                         failure *why) {
    partonic_process functions = *PARTONIC[table_of(c)];
    uncorrected_drell_yan uncorrected;
    if (table_of(c) == TABLE_DY && option(c, OPT_DY_CORRECTION) > 0) {
        uncorrected_drell_yan_make(&uncorrected);
        functions = uncorrected.process;
    }
    if (order > LO && !isnan(option(c, OPT_SOFT_ORDER))) {
        soft_expansion s;
        soft_expansion_make(&s, table_of(c) == TABLE_GGH ? SCALAR : PSEUDOSCALAR,
                            term_index(order, log_power), channel, (int)option(c, OPT_SOFT_ORDER),
                            option(c, OPT_SOFT_SERIES) > 0);
        *value = distribution_regular(&s.d, u);
        return true;
    }
    if (log_power == 0) {
        *value = distribution_regular(&functions.channels[channel].coefficient[order], u);
        return true;
    }
    if (!weights_value_at(&functions, channel, order, log_power, u, value, why))
        return false;
    soft_terms soft = soft_part(c, channel, order, log_power);
    double rest = -expm1(-u);
    for (int m = 0; m < PLUS_TERMS; m++)
        *value -= soft.plus[m] * pow(log(rest), m) / rest;
    return true;
}

hf_status hf_coefficient(hf_calc *calc, const char *name, int order, int log_power, double z,
                         double *regular) {
    failure *why = &calc->failure;
    int channel;
    /* The scale logarithms are what is left of a larger number near z = 1. */
    double highest = log_power ? 1 - 1e-6 : 1 - 0x1p-53;
    return status_of(
        calc,
        find_term(calc, name, order, log_power, &channel, why) &&
            ((z >= 1e-20 && z <= highest) || FAIL(why, HF_ERROR_INPUT,
                                                  "z = %.10g must be at least 1e-20 and below 1, "
                                                  "or below 1 - 1e-6 with scale logarithms",
                                                  z)) &&
            regular_part(calc, channel, order, log_power, -log(z), regular, why));
}

hf_status hf_coefficient_soft(hf_calc *calc, const char *name, int order, int log_power, int plus,
                              double *value) {
    int channel;
    if (!find_term(calc, name, order, log_power, &channel, &calc->failure))
        return calc->failure.status;
    if (plus < -1)
        return status_of(calc,
                         FAIL(&calc->failure, HF_ERROR_INPUT,
                              "plus = %d: it is -1 for the delta function, or else a power", plus));
    soft_terms soft = soft_part(calc, channel, order, log_power);
    if (table_of(calc) == TABLE_GGA && channel == GG && order == NNLO && log_power == 0) {
        double second_operator[ORDERS];
        wilson_pseudoscalar(2 * log(option(calc, OPT_MASS) / option(calc, OPT_MT)),
                            second_operator);
        soft.delta += 2 * second_operator[NNLO];
    }
    *value = plus < 0 ? soft.delta : plus < PLUS_TERMS ? soft.plus[plus] : 0;
    if (fabs(*value) < 1e-10) /* the rounding that terms which cancel leave */
        *value = 0;
    return HF_OK;
}
