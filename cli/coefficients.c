/* `hfuse coefficients`: the partonic coefficient functions. */
#include <stdlib.h>
#include <string.h>

#include "catalog.h"
#include "commands.h"
#include "values.h"

static const char USAGE[] =
    "usage: hfuse coefficients PROCESS [--z VALUES] [--channel NAME] [--order ORDER] [--logs K]\n"
    "                          [--format table|json|csv] [OPTIONS]\n"
    "\n"
    "The terms (alpha_s/pi)^n ln^K(M^2/mu^2) of C(z) at mur = muf = mu: their regular parts\n"
    "at the values of --z, or else their delta function and plus distributions. By default all\n"
    "channels and orders, and K = 0. A Wilson coefficient is left out. The options of the\n"
    "process apply, such as --soft-order, or --mass and --mt where a term depends on them.\n"
    "\n"
    "  hfuse coefficients ggh --order nnlo --channel gg --z 0.1:0.9:0.1\n"
    "  hfuse coefficients bbh --order n3lo --logs 1\n";

enum { ALL_ORDERS = -1 };

typedef struct {
    const char *channel; /* NULL for all */
    int order;
    long logs;
    double *z; /* NULL for the delta function and plus distributions */
    size_t z_count;
    small_table table;
} coefficient_query;

static int highest_order(void) {
    char name[NAME_SIZE];
    int order = 0;
    while (order_name(order + 1, name))
        order++;
    return order;
}

static bool read_argument(coefficient_query *q, library *l, arguments *a, failure *why) {
    if (same_name(a->name, "z"))
        return read_numbers(a, false, l->context, &q->z, &q->z_count, why);
    if (same_name(a->name, "logs"))
        return arguments_whole_number(a, 0, highest_order(), &q->logs, why);
    if (same_name(a->name, "channel")) {
        if (!arguments_value(a, why))
            return false;
        q->channel = a->value;
        return true;
    }
    if (same_name(a->name, "format")) {
        if (!arguments_value(a, why))
            return false;
        return read_format(a->value, &q->table.format, why);
    }
    if (!same_name(a->name, "order"))
        return read_single_option(a, l->calc, why);
    if (!read_single_option(a, l->calc, why))
        return false;
    q->order = (int)hf_option_value(l->calc, hf_option_id("order"));
    return true;
}

static void start_row(coefficient_query *q, const char *channel, int order) {
    char name[NAME_SIZE];
    order_name(order, name);
    table_word(&q->table, "channel", channel);
    table_word(&q->table, "order", name);
    table_number(&q->table, "logs", (double)q->logs);
}

static bool add_soft_part(coefficient_query *q, hf_calc *calc, const char *channel, int order,
                          failure *why) {
    static const struct {
        const char *name;
        int plus; /* as hf_coefficient_soft takes it */
    } TERMS[] = {{"delta", -1}, {"plus0", 0}, {"plus1", 1}, {"plus2", 2},
                 {"plus3", 3},  {"plus4", 4}, {"plus5", 5}};
    start_row(q, channel, order);
    for (int i = 0; i < COUNT_OF(TERMS); i++) {
        double value;
        hf_status status =
            hf_coefficient_soft(calc, channel, order, (int)q->logs, TERMS[i].plus, &value);
        if (!succeeded(status, calc, why))
            return false;
        table_number(&q->table, TERMS[i].name, value);
    }
    table_end_row(&q->table);
    return true;
}

static bool add_regular_part(coefficient_query *q, hf_calc *calc, const char *channel, int order,
                             failure *why) {
    for (size_t i = 0; i < q->z_count; i++) {
        double value;
        hf_status status = hf_coefficient(calc, channel, order, (int)q->logs, q->z[i], &value);
        if (!succeeded(status, calc, why))
            return false;
        start_row(q, channel, order);
        table_number(&q->table, "z", q->z[i]);
        table_number(&q->table, "regular", value);
        table_end_row(&q->table);
    }
    return true;
}

/* The Born channel, whose soft part is the default. If the process has no channels, the library
 * says so when it is asked for this one. */
static const char *first_channel(const hf_calc *calc) {
    const char *name = hf_channel_name(calc, 0);
    return name ? name : "";
}

static bool add_order(coefficient_query *q, hf_calc *calc, int order, failure *why) {
    const char *channel = q->channel ? q->channel : first_channel(calc);
    if (!q->z)
        return add_soft_part(q, calc, channel, order, why);
    if (q->channel)
        return add_regular_part(q, calc, channel, order, why);
    for (int next = 1; channel; next++) {
        if (!add_regular_part(q, calc, channel, order, why))
            return false;
        channel = hf_channel_name(calc, next);
    }
    return true;
}

static bool is_known(hf_calc *calc, int order) {
    double ignored;
    return order <= highest_order() &&
           hf_coefficient_soft(calc, first_channel(calc), order, 0, 0, &ignored) == HF_OK;
}

/* All orders are those from NLO on that have this power of the logarithm. */
static bool add_orders(coefficient_query *q, hf_calc *calc, failure *why) {
    if (q->order != ALL_ORDERS)
        return add_order(q, calc, q->order, why);
    int order = q->logs > 1 ? (int)q->logs : 1;
    do {
        if (!add_order(q, calc, order, why))
            return false;
        order++;
    } while (is_known(calc, order));
    return true;
}

static bool fill_table(coefficient_query *q, library *l, int count, char **list, failure *why) {
    if (!library_open(l, why))
        return false;
    if (!succeeded(hf_set(l->calc, "process", list[0]), l->calc, why))
        return false;
    arguments a = {.count = count, .next = 1, .list = list};
    while (arguments_next(&a))
        if (!read_argument(q, l, &a, why))
            return false;
    return add_orders(q, l->calc, why);
}

int coefficients_command(int count, char **list) {
    if (wants_usage(count, list))
        return print_usage(USAGE, count > 0);
    failure why;
    library l;
    coefficient_query q = {.order = ALL_ORDERS};
    bool ok = fill_table(&q, &l, count, list, &why);
    ok = table_finish(&q.table, ok, &why);
    free(q.z);
    return library_close(&l, ok, &why);
}
