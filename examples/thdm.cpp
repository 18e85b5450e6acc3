// A pseudoscalar of the 2HDM against tan(beta). The loops are computed once.
#include <hfuse.h>

#include <iostream>
#include <memory>

int main() {
    const std::unique_ptr<hf_context, decltype(&hf_context_free)> context(hf_context_new(),
                                                                          hf_context_free);
    const std::unique_ptr<hf_calc, decltype(&hf_calc_free)> owner(hf_calc_new(context.get()),
                                                                  hf_calc_free);
    hf_calc *calc = owner.get();
    bool failed = !calc || hf_set(calc, "process", "gga") || hf_set(calc, "thdm", "II") ||
                  hf_set_number(calc, "mass", 500);
    for (const double tanb : {1.0, 5.0, 30.0}) {
        failed = failed || hf_set_number(calc, "tanb", tanb) || hf_compute(calc);
        if (!failed)
            std::cout << "tan(beta) = " << tanb << ": " << hf_get(calc, "sigma_pb") << " pb\n";
    }
    if (failed)
        std::cerr << hf_message(calc) << '\n';
    return failed;
}
