/* Times a loop over points, with one option drawn at random, through the public API.
 * usage: bench_points COUNT OPTION LOW HIGH [NAME VALUE]...
 * Prints the seconds for one point and the mean relative error estimate. */
#include <stdio.h>
#include <stdlib.h>

#include "clock.h"
#include "hfuse.h"

enum { MOST_WARM_UP_POINTS = 200 };

/* Not inlined, so that callgrind can count this loop alone. */
__attribute__((noinline)) static double timed_points(hf_calc *calc, long count, int option,
                                                     double low, double high) {
    int sigma = hf_key_id("sigma_pb"), numerical = hf_key_id("errors.numerical");
    double error = 0;
    for (long i = 0; i < count; i++) {
        if (hf_set_number_by_id(calc, option, low + (high - low) * drand48()) || hf_compute(calc))
            return -1;
        error += hf_get_by_id(calc, numerical) / hf_get_by_id(calc, sigma);
    }
    return error / (double)count;
}

int main(int count, char **words) {
    if (count < 5 || count % 2 == 0)
        return 2;
    hf_context *context = hf_context_new();
    hf_calc *calc = hf_calc_new(context);
    long points = strtol(words[1], NULL, 10);
    double low = strtod(words[3], NULL), high = strtod(words[4], NULL), error = -1;
    hf_status status = HF_OK;
    for (int i = 5; i < count && !status; i += 2)
        status = hf_set(calc, words[i], words[i + 1]);
    int warm_up = points < MOST_WARM_UP_POINTS ? (int)points : MOST_WARM_UP_POINTS;
    for (int i = 0; i < warm_up && !status; i++)
        if (!(status = hf_set_number(calc, words[2], low + (high - low) * i / warm_up)))
            status = hf_compute(calc);
    double start = seconds_now();
    if (!status)
        error = timed_points(calc, points, hf_option_id(words[2]), low, high);
    if (error < 0)
        fprintf(stderr, "%s\n", hf_message(calc));
    else
        printf("%g %g\n", (seconds_now() - start) / (double)points, error);
    hf_calc_free(calc);
    hf_context_free(context);
    return error < 0;
}
