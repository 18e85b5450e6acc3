/* `hfuse coefficients`: the partonic coefficient functions. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "scan/summary.h"
#include "values.h"

static const char USAGE[] =
    "usage: hfuse coefficients PROCESS [--z VALUES] [--channel NAME] [--order ORDER] [--logs K]\n"
    "                          [--format table|json|csv] [OPTIONS]\n"
    "\n"
    "The terms (alpha_s/pi)^n ln^K(M^2/mu^2) of C(z) at mur = muf = mu: their regular parts at "
    "the\n"
    "values of --z, or else their delta function and plus distributions. By default all channels\n"
    "and orders, and K = 0. For ggh the Wilson coefficient is left out. --soft-order,\n"
    "--soft-series and --dy-correction apply; the delta term of gga depends on --mass and --mt.\n"
    "\n"
    "  hfuse coefficients ggh --order nnlo --channel gg --z 0.1:0.9:0.1\n"
    "  hfuse coefficients bbh --order n3lo --logs 1\n";

typedef struct {
    const char *channel;
    int order; /* -1 for all */
    long logs;
    double *z;
    size_t z_count;
    small_table table;
} query;

static bool read_argument(query *q, library *l, arguments *a, failure *why) {
    if (same_name(a->name, "z"))
        return read_numbers(a, false, l->context, &q->z, &q->z_count, why);
    if (same_name(a->name, "logs"))
        return arguments_whole_number(a, 0, 3, &q->logs, why);
    if (same_name(a->name, "channel"))
        return arguments_value(a, why) && (q->channel = a->value);
    if (same_name(a->name, "format"))
        return arguments_value(a, why) && read_format(a->value, &q->table.format, why);
    if (!read_single_option(a, l->calc, why))
        return false;
    for (int order = 0; order < 4 && same_name(a->name, "order"); order++)
        q->order = same_name(a->value, ORDER_KEYS[order]) ? order : q->order;
    return true;
}

static bool add_term(query *q, hf_calc *calc, const char *channel, int order, failure *why) {
    static const char *const SOFT[] = {"delta", "plus0", "plus1", "plus2",
                                       "plus3", "plus4", "plus5"};
    for (size_t i = 0; i < (q->z ? q->z_count : 1); i++) {
        double value;
        table_word(&q->table, "channel", channel);
        table_word(&q->table, "order", ORDER_KEYS[order]);
        table_number(&q->table, "logs", (double)q->logs);
        if (q->z) {
            if (!succeeded(hf_coefficient(calc, channel, order, (int)q->logs, q->z[i], &value),
                           calc, why))
                return false;
            table_number(&q->table, "z", q->z[i]);
            table_number(&q->table, "regular", value);
        }
        for (int plus = -1; !q->z && plus + 1 < COUNT_OF(SOFT); plus++) {
            if (!succeeded(hf_coefficient_soft(calc, channel, order, (int)q->logs, plus, &value),
                           calc, why))
                return false;
            table_number(&q->table, SOFT[plus + 1], value);
        }
        table_end_row(&q->table);
    }
    return true;
}

static bool add_terms(query *q, hf_calc *calc, failure *why) {
    const char *first = hf_channel_name(calc, 0);
    int lowest = q->order >= 0 ? q->order : q->logs > 1 ? (int)q->logs : 1, highest = lowest;
    double ignored;
    while (q->order < 0 && hf_coefficient_soft(calc, first, highest + 1, 0, 0, &ignored) == HF_OK)
        highest++;
    for (int order = lowest; order <= highest; order++) {
        const char *channel = q->channel ? q->channel : first ? first : "";
        for (int i = 1; channel; channel = q->channel || !q->z ? NULL : hf_channel_name(calc, i++))
            if (!add_term(q, calc, channel, order, why))
                return false;
    }
    return true;
}

int coefficients_command(int count, char **list) {
    if (wants_usage(count, list))
        return print_usage(USAGE, count > 0);
    failure why;
    library l;
    query q = {.order = -1};
    bool ok = library_open(&l, &why) && succeeded(hf_set(l.calc, "process", list[0]), l.calc, &why);
    for (arguments a = {.count = count, .next = 1, .list = list}; ok && arguments_next(&a);)
        ok = read_argument(&q, &l, &a, &why);
    ok = table_finish(&q.table, ok && add_terms(&q, l.calc, &why), &why);
    free(q.z);
    return library_close(&l, ok, &why);
}
