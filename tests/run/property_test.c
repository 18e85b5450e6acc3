/* Draws from the whole input space, edges included. */
#include "support.h"

static text drawn;

static void draw_number(option_id id, double value) {
    if (hf_set_number_by_id(calc, (int)id, value) == HF_OK)
        text_printf(&drawn, " --%s %.17g", OPTIONS[id].name, value);
}

static void draw_text(option_id id, const char *word) {
    assert_int_equal(hf_set_by_id(calc, (int)id, word), HF_OK);
    text_printf(&drawn, " --%s %s", OPTIONS[id].name, word);
}

static double nudged(double value) {
    return below(3) ? nextafter(value, below(2) ? 0 : INFINITY) : value;
}

/* A knot, an edge of the grid, or a quark threshold. */
static double special_scale(void) {
    failure why;
    const pdf_member *member = setup_main_member(calc, &why);
    const pdf_subgrid *subgrid = &member->subgrids[below(member->subgrid_count)];
    const double scales[] = {exp(subgrid->log_q2[below(subgrid->q_count)] / 2),
                             pdf_member_q_min(member), pdf_member_q_max(member),
                             member->threshold[4], member->threshold[5]};
    return nudged(scales[below(COUNT_OF(scales))]);
}

static void draw_any(option_id id, bool shared) {
    const option_spec *spec = &OPTIONS[id];
    if (spec->kind == KIND_TEXT) {
        draw_text(id, shared ? SHARED_SETS[below(SHARED_SET_COUNT)] : BUILTIN_PDF);
    } else if (spec->choices) {
        int count = 1;
        for (const char *p = spec->choices; *p; p++)
            count += *p == '|';
        text word = {0};
        option_write(&word, id, spec->kind == KIND_CHOICES ? 1 << below(count) : below(count));
        draw_text(id, word.data);
        text_free(&word);
    } else if (spec->kind == KIND_INTEGER) {
        draw_number(id, spec->least + below((int)fmin(22, spec->most - spec->least + 1)));
    } else if (below(5) == 0) {
        draw_number(id, below(2) ? spec->least : spec->most);
    } else if (spec->least > 0) {
        draw_number(id, below(2) && !isnan(spec->initial) ? spec->initial * log_uniform(0.5, 2)
                                                          : log_uniform(spec->least, spec->most));
    } else {
        draw_number(id, below(4) ? fmin(3, spec->most) * (2 * uniform() - 1) : 0);
    }
}

static void draw_point(bool shared) {
    int process = below(PROCESS_COUNT);
    configure("process=%s", PROCESSES[process].name);
    text_clear(&drawn);
    text_add(&drawn, PROCESSES[process].name);
    draw_any(OPT_PDF, shared);
    if (process != RUNNING) {
        double sqrts = log_uniform(100, 1e6);
        const double masses[] = {1, nextafter(sqrts, 0), 0.999 * sqrts, nudged(345),
                                 nudged(2 * 4.18)};
        draw_number(OPT_SQRTS, sqrts);
        draw_number(OPT_MASS, below(6) ? log_uniform(1, sqrts) : masses[below(COUNT_OF(masses))]);
        for (option_id id = OPT_MUR; id <= OPT_MUF; id++)
            if (below(4) == 0)
                draw_number(id, special_scale());
    }
    for (option_id id = OPT_COLLIDER; id < OPT_ALPHAS_MUR; id++) {
        bool slow = id == OPT_SPLIT || id == OPT_PRECISION || id == OPT_SOFT_ORDER ||
                    id == OPT_DY_CORRECTION;
        if ((OPTIONS[id].processes >> process & 1) && id != OPT_PDF && below(slow ? 60 : 16) == 0)
            draw_any(id, shared);
    }
}

static bool has_warning(const char *code) {
    for (int i = 0; hf_warning_code(calc, i); i++)
        if (strcmp(hf_warning_code(calc, i), code) == 0)
            return true;
    return false;
}

static void require(bool condition, const char *what) {
    if (!condition)
        fail_msg("%s: hfuse %s", what, drawn.data);
}

static void check_result(void) {
    double sigma = hf_get(calc, "sigma_pb"), sum = 0, size = 0;
    for (int key = 0; key < KEY_COUNT; key++) {
        double value = hf_get_by_id(calc, key);
        require(!isinf(value) && !(key >= KEY_NUMERICAL && key < KEY_SPLIT && value < 0),
                KEY_NAMES[key]);
        if (key >= KEY_CHANNELS && key < KEY_NUMERICAL && !isnan(value))
            sum += value;
        if (((key >= KEY_CHANNELS && key < KEY_NUMERICAL) ||
             (key >= KEY_PARTS && key < KEY_FORM)) &&
            !isnan(value))
            size += fabs(value);
    }
    require(isfinite(sigma) && fabs(sum - sigma) <= 1e-10 * size, "the channels do not add up");
    require((sigma < 0) == has_warning("negative"), "a negative total needs its warning");
    require(!(calc->setup.errors & ERRORS_SCALE) || isfinite(hf_get(calc, "errors.scale.up")),
            "no scale error");
    const pdf_member *member = member_for(calc, calc->setup.order);
    double muf = hf_get(calc, "inputs.muf");
    require(calc->point.y <= -member->subgrids[0].x->log_x[0] || has_warning("extrapolated_x"),
            "x is extrapolated in silence");
    require((muf > pdf_member_q_min(member) * 0.999 && muf < pdf_member_q_max(member) * 1.001) ||
                has_warning("extrapolated_q"),
            "Q is extrapolated in silence");
    if (is_annihilation(calc) && calc->setup.parton == 5 && muf <= member->threshold[5])
        require(has_warning("no_quark_pdf"), "there is no b distribution, and no warning");
    if (calc->setup.id == DY)
        return;
    for (option_id id = OPT_KT; id <= OPT_CG_N3LO; id++)
        if (id != OPT_CP_ANGLE && option(calc, id) != 0 &&
            (OPTIONS[id].processes >> calc->setup.id & 1))
            hf_set_number_by_id(calc, (int)id, option(calc, id) * -0.5);
    require(hf_compute(calc) == HF_OK && fabs(4 * hf_get(calc, "sigma_pb") - sigma) <= 1e-10 * size,
            "the rate does not scale with the couplings");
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
        if (calc->setup.id != RUNNING)
            check_result();
    }
    assert_true(results > count / 4);
    text_free(&drawn);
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
