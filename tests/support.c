#include "support.h"

#include <stdio.h>
#include <unistd.h>

#include <gsl/gsl_errno.h>

hf_context *context;
hf_calc *calc;

const char *const SHARED_SETS[] = {"CT10nlo",
                                   "CT18NLO",
                                   "CT18NNLO",
                                   "LUXqed17_plus_PDF4LHC15_nnlo_30",
                                   "MRST2001lo",
                                   "MRST2001nlo",
                                   "MRST2001nnlo",
                                   "MSHT20_REP",
                                   "MSHT20qed_nnlo",
                                   "MSTW2008lo68cl",
                                   "MSTW2008nlo68cl",
                                   "MSTW2008nnlo68cl",
                                   "NNPDF23_lo_as_0119_qed_rep30",
                                   "NNPDF30_nnlo_as_0118",
                                   "NNPDF31_nnlo_as_0118",
                                   "NNPDF40_nnlo_as_01180",
                                   "cteq4l",
                                   "cteq4m",
                                   "cteq6l1",
                                   "myCT14llo_NF3",
                                   NULL};

void check_within(double got, double want, double allowed, const char *what, const char *file,
                  int line) {
    if (fabs(got - want) <= allowed)
        return;
    print_error("%s is %.12g, not %.12g within %.2g\n", what, got, want, allowed);
    _fail(file, line);
}

/* Puts the sets of $HFUSE_TEST_DATA, and no others, on the search path. */
static void search_test_data(void) {
    const char *folder = getenv("HFUSE_TEST_DATA");
    char path[4096] = "";
    if (folder && *folder)
        snprintf(path, sizeof path, "%s/pdfsets", folder);
    setenv("LHAPDF_DATA_PATH", path, 1);
}

int open_context(void **state) {
    (void)state;
    gsl_set_error_handler_off();
    search_test_data();
    context = hf_context_new();
    calc = hf_calc_new(context);
    return calc == NULL;
}

int close_context(void **state) {
    (void)state;
    hf_calc_free(calc);
    hf_context_free(context);
    return 0;
}

void need_shared(void) {
    const char *sets = getenv("LHAPDF_DATA_PATH");
    if (sets && access(sets, F_OK) == 0)
        return;
    print_error("SKIPPED: this test needs the outside data that HFUSE_TEST_DATA names\n");
    skip();
}

void configure(const char *format, ...) {
    char words[1024], *rest;
    va_list list;
    va_start(list, format);
    text_vformat(words, sizeof words, format, list);
    va_end(list);
    hf_reset(calc);
    for (char *name = strtok_r(words, "=", &rest); name; name = strtok_r(NULL, "=", &rest))
        if (hf_set(calc, name, strtok_r(NULL, " ", &rest)) != HF_OK)
            fail_msg("%s", hf_message(calc));
}

double computed(const char *key) {
    if (hf_compute(calc) != HF_OK)
        fail_msg("%s", hf_message(calc));
    return hf_get(calc, key);
}

bool warned_of(const char *code) {
    for (int i = 0; hf_warning_code(calc, i); i++)
        if (strcmp(hf_warning_code(calc, i), code) == 0)
            return true;
    return false;
}

double uniform(void) {
    static uint64_t seed = 20020122;
    seed = seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(seed >> 11) * 0x1p-53;
}

double log_uniform(double low, double high) {
    return low * pow(high / low, uniform());
}

int below(int count) {
    return (int)(uniform() * count);
}

int draws(int usual) {
    const char *factor = getenv("HFUSE_TEST_FACTOR");
    return (int)ceil(usual * (factor ? strtod(factor, NULL) : 1));
}
