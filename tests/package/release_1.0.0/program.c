/* A user's program of release 1.0.0, which calls every function of that release. It prints one
 * result as JSON, and stops at the first answer that the release would not have given. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "hfuse.h"

#define EXPECT(condition) expect(condition, #condition)

enum { POINTS = 3 };
static const double MASSES[POINTS] = {100, 200, 300};

static void expect(int condition, const char *text) {
    if (condition)
        return;
    printf("not so: %s\n", text);
    exit(1);
}

static int same(const char *text, const char *expected) {
    return text && strcmp(text, expected) == 0;
}

static void describe_options(hf_calc *calc) {
    int mur = hf_option_id("mur"), is_multiple = 0;
    double value = 0;
    EXPECT(same(hf_option_info(mur, "kind"), "scale"));
    EXPECT(hf_option_applies(mur, "ggh") == 1);
    EXPECT(hf_option_applies(hf_option_id("split"), "ggh") == 0);
    EXPECT(same(hf_option_suggest("masss"), "mass"));
    EXPECT(hf_parse_number(calc, mur, "M/4", &value, &is_multiple) == HF_OK);
    EXPECT(value == 0.25 && is_multiple == 1);
}

static void fail(hf_calc *calc) {
    EXPECT(hf_set(calc, "masss", "1") == HF_ERROR_INPUT);
    EXPECT(strstr(hf_message(calc), "masss") != NULL);
    EXPECT(hf_set(calc, "mass", "20TeV") == HF_OK);
    EXPECT(hf_compute(calc) == HF_ERROR_POINT);
    hf_reset(calc);
    EXPECT(hf_set(calc, "pdf", "no_such_set") == HF_OK);
    EXPECT(hf_check(calc) == HF_ERROR_FILE);
    hf_reset(calc);
}

static void compute_one_point(hf_calc *calc) {
    EXPECT(hf_set_by_id(calc, hf_option_id("errors"), "scale") == HF_OK);
    EXPECT(hf_set(calc, "variations", "true") == HF_OK);
    EXPECT(hf_set_number_by_id(calc, hf_option_id("mass"), 200) == HF_OK);
    EXPECT(hf_set_multiple_by_id(calc, hf_option_id("mur"), 0.25) == HF_OK);
    EXPECT(hf_set(calc, "masses", "born") == HF_OK);
    EXPECT(hf_set_number(calc, "kb", 2) == HF_OK);
    EXPECT(hf_compute(calc) == HF_OK);
    int sigma = hf_key_id("sigma_pb");
    size_t count = 0;
    EXPECT(same(hf_key_name(sigma), "sigma_pb"));
    EXPECT(hf_get_by_id(calc, sigma) == hf_get(calc, "orders.n3lo"));
    EXPECT(hf_get(calc, "inputs.mur") == 50);
    EXPECT(hf_get_list(calc, "variations.scale", &count) && count == 7);
    EXPECT(same(hf_input(calc, "order"), "n3lo"));
    EXPECT(hf_warning(calc, 0) && same(hf_warning_code(calc, 0), "no_effect"));
    EXPECT(hf_note(calc, 0) && hf_reference(calc, 0, "bibtex"));
    puts(hf_json(calc));
    hf_reset(calc);
}

typedef struct {
    int taken, emitted;
    double sigma[POINTS];
} mass_scan;

static int take(hf_calc *calc, int worker, void *user) {
    mass_scan *scan = user;
    EXPECT(worker == 0 || worker == 1);
    if (scan->taken == POINTS)
        return 1;
    return hf_set_number(calc, "mass", MASSES[scan->taken++]);
}

static int work(hf_calc *calc, int worker, void *user) {
    EXPECT(worker >= 0 && user);
    return hf_compute(calc);
}

static int emit(hf_calc *calc, int worker, void *user) {
    mass_scan *scan = user;
    EXPECT(worker >= 0);
    scan->sigma[scan->emitted++] = hf_get(calc, "sigma_pb");
    return scan->emitted == POINTS;
}

static void compute_many_points(hf_calc *calc) {
    mass_scan scan = {0, 0, {0}};
    EXPECT(hf_scan(calc, 2, take, work, emit, &scan) == HF_STOPPED);
    int mass = hf_option_id("mass"), key = hf_key_id("sigma_pb"), statuses[POINTS];
    unsigned warnings[POINTS];
    double sigma[POINTS];
    EXPECT(hf_compute_array(calc, POINTS, 1, &mass, MASSES, 1, &key, sigma, statuses, warnings,
                            hf_cores()) == HF_OK);
    for (int i = 0; i < POINTS; i++)
        EXPECT(statuses[i] == HF_OK && sigma[i] > 0 && sigma[i] == scan.sigma[i]);
}

static void read_ingredients(hf_calc *calc) {
    double value = 0;
    const char *name = NULL;
    EXPECT(hf_pdf_verify(calc) == HF_OK);
    EXPECT(hf_pdf_info(calc, "name", &name) == HF_OK && same(name, "builtin"));
    EXPECT(hf_pdf_xf(calc, 21, 0.01, 100, &value) == HF_OK && fabs(value - 8) < 0.5);
    EXPECT(hf_pdf_alphas(calc, 91.1876, &value) == HF_OK && fabs(value - 0.118) < 1e-4);
    EXPECT(same(hf_channel_name(calc, 0), "gg"));
    EXPECT(hf_coefficient(calc, "gg", 0, 0, 0.5, &value) == HF_OK && value == 0);
    EXPECT(hf_coefficient_soft(calc, "gg", 1, 0, 1, &value) == HF_OK && fabs(value - 12) < 1e-12);
}

int main(void) {
    hf_context *context = hf_context_new();
    hf_calc *first = hf_calc_new(context), *calc = hf_calc_new(context);
    EXPECT(first && calc && strncmp(hf_version(), "1.", 2) == 0);
    EXPECT(hf_kernel(context) && hf_pdf_folder(context, -1));
    hf_copy_options(calc, first);
    hf_calc_free(first);
    describe_options(calc);
    fail(calc);
    compute_one_point(calc);
    compute_many_points(calc);
    read_ingredients(calc);
    hf_calc_free(calc);
    hf_context_free(context);
    return 0;
}
