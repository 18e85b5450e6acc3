/* cc mass_scan.c $(pkg-config --cflags --libs hfuse) */
#include <hfuse.h>
#include <stdio.h>

int main(void) {
    hf_context *context = hf_context_new();
    hf_calc *calc = hf_calc_new(context);
    int failed = !calc || hf_set(calc, "sqrts", "13.6TeV") || hf_set(calc, "errors", "scale");
    for (int mass = 125; mass <= 500 && !failed; mass *= 2) {
        failed = hf_set_number(calc, "mass", mass) || hf_compute(calc);
        if (!failed)
            printf("%d GeV: %.4f +%.4f -%.4f pb\n", mass, hf_get(calc, "sigma_pb"),
                   hf_get(calc, "errors.scale.up"), hf_get(calc, "errors.scale.down"));
    }
    if (failed)
        fprintf(stderr, "%s\n", hf_message(calc));
    hf_calc_free(calc);
    hf_context_free(context);
    return failed;
}
