/* Draws from the whole input space, edges included. */
#include "draws.h"

static bool has_head(int key, const char *head) {
    return strncmp(catalogue_key(&context->catalogue, key)->name, head, strlen(head)) == 0;
}

typedef struct {
    double sum, size;
} keys_sum;

static keys_sum sum_under(const char *head) {
    keys_sum total = {0};
    for (int key = 0; key < context->catalogue.key_count; key++) {
        double value = hf_get_by_id(calc, key);
        if (has_head(key, head) && !isnan(value)) {
            total.sum += value;
            total.size += fabs(value);
        }
    }
    return total;
}

/* Whether a warning is about the result itself, and not about a point of an uncertainty. */
static bool result_is_warned_of(const char *code) {
    const remark *w;
    for (int i = 0; (w = remark_at(&calc->calculation.remarks, REMARK_WARNING, i)); i++)
        if (strcmp(w->spec->code, code) == 0 && !w->varied)
            return true;
    return false;
}

static void check_reach(void) {
    const inputs *in = calc->point;
    const pdf_member *member = in->member;
    double muf = in->muf.gev;
    /* An integral's first node lies a little above its least Q. */
    double y = 2 * log(in->sqrts / in->least_q) - (in->integrates_q ? 0.5 : 0);
    require(y <= -member->subgrids[0].x->log_x[0] || warned_of("extrapolated_x"),
            "x is extrapolated in silence");
    bool follows_q = in->integrates_q && in->muf.unit == TIMES_Q;
    require(
        follows_q ||
            (muf > pdf_member_q_min(member) * 0.999 && muf < pdf_member_q_max(member) * 1.001) ||
            warned_of("extrapolated_q"),
        "Q is extrapolated in silence");
    if (applies(hf_option_id("parton")) && in->quark == BOTTOM_QUARK &&
        muf <= member->threshold[BOTTOM_QUARK])
        require(warned_of("no_quark_pdf"), "there is no b distribution, and no warning");
}

static void check_scaling(double sigma, double size) {
    static const char *const COUPLINGS[] = {"kt",     "kb",     "kc",      "cg",
                                            "kt-odd", "kb-odd", "kc-odd",  "cg-odd",
                                            "kv",     "cg-nlo", "cg-nnlo", "cg-n3lo"};
    if (!applies(hf_option_id("kt")))
        return;
    for (int i = 0; i < COUNT_OF(COUPLINGS); i++) {
        int id = hf_option_id(COUPLINGS[i]);
        if (applies(id))
            hf_set_number_by_id(calc, id, calc->options.option[id].value.number * -0.5);
    }
    static const char *const SQUARKS[] = {"kstop", "ksbottom"};
    for (int i = 0; i < COUNT_OF(SQUARKS); i++) {
        int id = hf_option_id(SQUARKS[i]);
        if (applies(id) && hf_option_is_given(calc, hf_option_id("slha")))
            hf_set_number_by_id(calc, id, calc->options.option[id].value.number * -0.5);
    }
    require(hf_compute(calc) == HF_OK && fabs(4 * hf_get(calc, "sigma_pb") - sigma) <= 1e-10 * size,
            "the rate does not scale with the couplings");
}

static void check_result(void) {
    double sigma = hf_get(calc, "sigma_pb");
    for (int key = 0; key < context->catalogue.key_count; key++) {
        double value = hf_get_by_id(calc, key);
        require(!isinf(value) && !(has_head(key, "errors.") && value < 0), hf_key_name(key));
    }
    keys_sum channels = sum_under("channels."), terms = sum_under("terms."),
             parts = sum_under("parts.");
    double size = channels.size + terms.size + parts.size;
    require(isfinite(sigma) && fabs(channels.sum - sigma) <= 1e-10 * size,
            "the channels do not add up");
    require(fabs(terms.sum - sigma) <= 1e-10 * size, "the terms do not add up");
    require(parts.size == 0 || fabs(parts.sum - sigma) <= 1e-10 * size, "the parts do not add up");
    require((sigma < 0) == result_is_warned_of("negative"), "a negative total needs its warning");
    require(!(calc->calculation.errors.wanted & ERRORS_SCALE) ||
                isfinite(hf_get(calc, "errors.scale.up")),
            "no scale error");
    check_reach();
    check_scaling(sigma, size);
}

static void check_draws(int count, bool shared) {
    int results = 0;
    for (int i = 0; i < count; i++) {
        draw_point(shared);
        if (hf_compute(calc) != HF_OK) {
            require(strstr(hf_message(calc), "--"), hf_message(calc));
            continue;
        }
        results++;
        const char *json = hf_json(calc);
        require(!strstr(json, "nan") && !strstr(json, " inf,"), "the JSON holds a NaN");
        if (has_cross_section())
            check_result();
    }
    assert_true(results > count / 4);
}

TEST(every_draw_gives_a_sound_result_or_names_its_input) {
    check_draws(draws(400), false);
}

TEST(and_so_with_every_real_set) {
    need_shared();
    check_draws(draws(1200), true);
}

TEST(couplings_that_cancel_leave_a_finite_result) {
    configure("order=lo mass=5 mur=20 muf=20 mb-scheme=pole mb=5 mc-scheme=pole mc=5 kt=0 kb=1 "
              "kc=-1 ew=light");
    double sigma = computed("sigma_pb");
    assert_within(sigma, 0, 1e-12 * hf_get(calc, "parts.bb"));
    configure("kt=0 kb=0 kc=0 ew=light errors=all");
    assert_true(computed("sigma_pb") == 0 && hf_get(calc, "errors.total.up") == 0);
}

MAIN(RUN(every_draw_gives_a_sound_result_or_names_its_input), RUN(and_so_with_every_real_set),
     RUN(couplings_that_cancel_leave_a_finite_result))
