/* Prints the seconds that reading every number of a set's first member takes. */
#include <stdio.h>

#include "clock.h"
#include "hfuse.h"

int main(int count, char **words) {
    double start = seconds_now();
    hf_context *context = hf_context_new();
    hf_calc *calc = hf_calc_new(context);
    if (count != 2 || hf_set(calc, "pdf", words[1]) || hf_pdf_verify(calc))
        return 1;
    printf("%g\n", seconds_now() - start);
    hf_calc_free(calc);
    hf_context_free(context);
    return 0;
}
