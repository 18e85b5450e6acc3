/* The functions of hfuse.h that give the partonic coefficient functions of a process. */
#include "process/coefficient.h"
#include "process/registry.h"
#include "run/calc.h"

#define LEAST_Z 1e-20

/* With scale logarithms the regular part is what is left of a larger number near z = 1. */
#define LARGEST_Z_WITH_LOGS (1 - 1e-6)

/* Less than this is the rounding that is left where terms cancel. */
#define LEAST_SOFT_TERM 1e-10

static const process *process_of(const hf_calc *calc) {
    return PROCESSES[options_process(&calc->options)];
}

/* The channels that hold the functions for the present options, or NULL. */
static const partonic_process *functions_for(const hf_calc *calc) {
    const process *p = process_of(calc);
    if (p->partonic_for)
        load_numbers(calc, calc->varied);
    return p->partonic ? functions_of(partonic_of(p, calc->varied)) : NULL;
}

const char *hf_channel_name(const hf_calc *calc, int index) {
    const partonic_process *partonic = calc ? functions_for(calc) : NULL;
    if (!partonic || index < 0 || index >= partonic->channel_count)
        return NULL;
    return partonic->channels[index].name;
}

static bool find_channel(hf_calc *calc, const char *name, int *channel) {
    for (*channel = 0; name && hf_channel_name(calc, *channel); ++*channel)
        if (same_name(name, hf_channel_name(calc, *channel)))
            return true;
    text_clear(&calc->text);
    for (int i = 0; hf_channel_name(calc, i); i++)
        text_printf(&calc->text, " %s", hf_channel_name(calc, i));
    return FAIL(&calc->failure, HF_ERROR_INPUT,
                "'%.40s' is not a channel of this process, which has:%s", name ? name : "",
                calc->text.length > 0 ? text_string(&calc->text) : " none");
}

/* It leaves the options in calc->varied. */
static bool find_term(hf_calc *calc, const char *name, int order, int log_power,
                      coefficient_term *t) {
    const process *p = process_of(calc);
    *t = (coefficient_term){.order = order, .log_power = log_power};
    if (!load_inputs(calc, calc->varied) || !find_channel(calc, name, &t->channel))
        return false;
    int highest = functions_for(calc)->highest_order;
    if (p->coefficients.highest_order && p->coefficients.highest_order(calc->varied) < highest)
        highest = p->coefficients.highest_order(calc->varied);
    if (order >= LO && order <= highest && log_power >= 0 && log_power <= order)
        return true;
    return FAIL(&calc->failure, HF_ERROR_INPUT,
                "there is no term of order %d with %d logarithms: the order is 0 to %d, and no "
                "less than the logarithms",
                order, log_power, highest);
}

static bool regular_part(hf_calc *calc, coefficient_term t, double z, double *regular) {
    const process *p = process_of(calc);
    failure *why = &calc->failure;
    if (!(z >= LEAST_Z && z < 1) || (t.log_power > 0 && z > LARGEST_Z_WITH_LOGS))
        return FAIL(why, HF_ERROR_INPUT,
                    "z = %.10g must be at least 1e-20 and below 1, or below 1 - 1e-6 with scale "
                    "logarithms",
                    z);
    if (p->coefficients.regular)
        return p->coefficients.regular(p, calc->varied, t, -log(z), regular, why);
    const partonic_process *functions = functions_for(calc);
    return coefficient_regular(functions, functions, t, -log(z), regular, why);
}

hf_status hf_coefficient(hf_calc *calc, const char *name, int order, int log_power, double z,
                         double *regular) {
    coefficient_term t;
    if (!calc || !is_not_null(calc, regular, "regular") ||
        !find_term(calc, name, order, log_power, &t))
        return HF_ERROR_INPUT;
    return status_of(calc, regular_part(calc, t, z, regular));
}

static bool soft_part(hf_calc *calc, coefficient_term t, int plus, double *value) {
    const process *p = process_of(calc);
    if (plus < -1)
        return FAIL(&calc->failure, HF_ERROR_INPUT,
                    "plus = %d: it is -1 for the delta function, or else a power", plus);
    soft_terms soft;
    if (!coefficient_soft(functions_for(calc), t, &soft, &calc->failure))
        return false;
    if (p->coefficients.added_delta)
        soft.delta += p->coefficients.added_delta(calc->varied, t);
    if (plus == -1)
        *value = soft.delta;
    else
        *value = plus < PLUS_TERMS ? soft.plus[plus] : 0;
    if (fabs(*value) < LEAST_SOFT_TERM)
        *value = 0;
    return true;
}

hf_status hf_coefficient_soft(hf_calc *calc, const char *name, int order, int log_power, int plus,
                              double *value) {
    coefficient_term t;
    if (!calc || !is_not_null(calc, value, "value") || !find_term(calc, name, order, log_power, &t))
        return HF_ERROR_INPUT;
    return status_of(calc, soft_part(calc, t, plus, value));
}
