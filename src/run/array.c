/* hf_compute_array: a scan over points whose options and results are arrays of numbers. */
#include "run/calc.h"
#include "run/scan.h"

/* Small blocks share the work evenly, and large ones cost least to hand out. */
enum { BLOCKS_FOR_EACH_THREAD = 8, LARGEST_BLOCK = 256 };

typedef struct {
    size_t points, option_count, key_count;
    const int *options, *keys;
    const double *values;
    double *results;
    int *statuses;
    unsigned *warnings;
    const char *warning_codes[WARNING_BITS];
    size_t block, next_point;
    size_t first_point[MOST_THREADS]; /* of each worker's block */
} array_scan;

static int take_block(hf_calc *calc, int worker, void *user) {
    (void)calc;
    array_scan *s = user;
    s->first_point[worker] = s->next_point;
    s->next_point += s->block;
    return s->first_point[worker] >= s->points;
}

static hf_status compute_point(hf_calc *calc, const array_scan *s, size_t i) {
    for (size_t j = 0; j < s->option_count; j++) {
        hf_status status = hf_set_number_by_id(calc, s->options[j], s->values[j * s->points + i]);
        if (status != HF_OK)
            return status;
    }
    return hf_compute(calc);
}

static int compute_block(hf_calc *calc, int worker, void *user) {
    const array_scan *s = user;
    size_t first = s->first_point[worker];
    for (size_t i = first; i < first + s->block && i < s->points; i++) {
        hf_status status = compute_point(calc, s, i);
        for (size_t k = 0; k < s->key_count; k++)
            s->results[k * s->points + i] = status == HF_OK ? hf_get_by_id(calc, s->keys[k]) : NAN;
        if (s->statuses)
            s->statuses[i] = (int)status;
        if (s->warnings)
            s->warnings[i] = status == HF_OK ? warning_bits_of(calc, s->warning_codes) : 0;
    }
    return 0;
}

static bool check_arrays(hf_calc *calc, const array_scan *s) {
    bool reads = s->points > 0 && s->option_count > 0, writes = s->points > 0 && s->key_count > 0;
    if (reads &&
        (!is_not_null(calc, s->options, "options") || !is_not_null(calc, s->values, "values")))
        return false;
    if (writes &&
        (!is_not_null(calc, s->keys, "keys") || !is_not_null(calc, s->results, "results")))
        return false;
    for (size_t j = 0; reads && j < s->option_count; j++)
        if (s->options[j] < 0 || s->options[j] >= calc->options.count)
            return FAIL(&calc->failure, HF_ERROR_INPUT, "there is no option with the id %d",
                        s->options[j]);
    for (size_t k = 0; writes && k < s->key_count; k++)
        if (!is_key_id(&calc->context->catalogue, s->keys[k]))
            return FAIL(&calc->failure, HF_ERROR_INPUT, "there is no key with the id %d",
                        s->keys[k]);
    return true;
}

hf_status hf_compute_array(hf_calc *calc, size_t points, size_t option_count, const int *option_ids,
                           const double *values, size_t key_count, const int *keys, double *results,
                           int *statuses, unsigned *warning_bits, int threads) {
    array_scan s = {.points = points,
                    .option_count = option_count,
                    .key_count = key_count,
                    .options = option_ids,
                    .keys = keys,
                    .values = values};
    s.results = results;
    s.statuses = statuses;
    s.warnings = warning_bits;
    if (!calc || !check_arrays(calc, &s))
        return HF_ERROR_INPUT;
    if (warning_bits)
        name_warning_bits(calc, s.warning_codes);

    if (threads == 0)
        threads = hf_cores();
    if (threads > 1 && points < (size_t)threads)
        threads = points > 0 ? (int)points : 1;
    s.block = threads > 0 ? points / (BLOCKS_FOR_EACH_THREAD * (size_t)threads) + 1 : 1;
    if (s.block > LARGEST_BLOCK)
        s.block = LARGEST_BLOCK;
    return hf_scan(calc, threads, take_block, compute_block, NULL, &s);
}
