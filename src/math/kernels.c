/* Chooses the kernels of an instruction set at run time. */
#include "math/kernels.h"

#include <string.h>

const kernels *kernels_for(isa which) {
    static const kernels *const ALL[ISA_COUNT] = {FOR_EACH_ISA(vector_kernels)};
    return ALL[which];
}

const char *isa_name(isa which) {
    static const char *const NAMES[ISA_COUNT] = {"avx512", "avx2", "portable", "scalar"};
    return NAMES[which];
}

bool isa_supported(isa which) {
#ifdef __x86_64__
    if (which == ISA_AVX512)
        return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") &&
               __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl");
    if (which == ISA_AVX2)
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#endif
    return which == ISA_PORTABLE || which == ISA_SCALAR;
}

static isa widest_supported(void) {
    for (isa which = 0; which < ISA_PORTABLE; which++)
        if (isa_supported(which))
            return which;
    return ISA_PORTABLE;
}

bool isa_choose(const char *name, isa *chosen, failure *why) {
    if (!name || *name == '\0') {
        *chosen = widest_supported();
        return true;
    }
    *chosen = ISA_PORTABLE;
    for (isa which = 0; which < ISA_COUNT; which++) {
        if (strcmp(name, isa_name(which)) != 0)
            continue;
        if (!isa_supported(which))
            return FAIL(why, HF_ERROR_INPUT, "HFUSE_KERNEL: this processor cannot run '%s'", name);
        *chosen = which;
        return true;
    }
    return FAIL(why, HF_ERROR_INPUT,
                "HFUSE_KERNEL: '%.40s' is not one of avx512, avx2, portable, scalar", name);
}
