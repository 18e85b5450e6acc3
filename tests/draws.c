/* Draws options from their declarations, so that a new one is tested without a word here. */
#include "draws.h"

#include "process/registry.h"

static char line[1 << 14];

const char *drawn_line(void) {
    return line;
}

void forget_drawn_after(size_t length) {
    line[length] = '\0';
}

void start_drawing(const char *process_name) {
    configure("process=%s", process_name);
    text_format(line, sizeof line, "%s", process_name);
}

static void record(int id, const char *word) {
    size_t length = strlen(line);
    text_format(line + length, sizeof line - length, " --%s %s", spec_of(id)->name, word);
}

void require(bool condition, const char *what) {
    if (!condition)
        fail_msg("%s: hfuse %s", what, line);
}

const option_spec *spec_of(int id) {
    return catalogue_option(&context->catalogue, id);
}

bool applies(int id) {
    return option_applies(&calc->options, id);
}

bool has_cross_section(void) {
    return PROCESSES[options_process(&calc->options)]->partonic;
}

void draw_number(int id, double value) {
    char word[32];
    text_format(word, sizeof word, "%.17g", value);
    if (hf_set_number_by_id(calc, id, value) == HF_OK)
        record(id, word);
}

void draw_text(int id, const char *word) {
    assert_int_equal(hf_set_by_id(calc, id, word), HF_OK);
    record(id, word ? word : "(unset)");
}

static double nudged(double value) {
    return below(3) ? nextafter(value, below(2) ? 0 : INFINITY) : value;
}

/* A knot, an edge of the grid, or a quark threshold. */
static double special_scale(void) {
    const pdf_member *member = calc_main_member(calc);
    const pdf_subgrid *subgrid = &member->subgrids[below(member->subgrid_count)];
    const double scales[] = {exp(subgrid->log_q2[below(subgrid->q_count)] / 2),
                             pdf_member_q_min(member), pdf_member_q_max(member),
                             member->threshold[CHARM_QUARK], member->threshold[BOTTOM_QUARK]};
    return nudged(scales[below(COUNT_OF(scales))]);
}

static void draw_choice(int id) {
    const option_spec *spec = spec_of(id);
    int count = 1;
    for (const char *p = spec->choices; *p; p++)
        count += *p == '|';
    text word = {0};
    option_write(&word, spec, spec->kind == KIND_CHOICES ? 1 << below(count) : below(count));
    draw_text(id, word.data);
    text_free(&word);
}

void draw_any(int id, bool real_sets) {
    const option_spec *spec = spec_of(id);
    if (id == hf_option_id("slha")) {
        draw_text(id, SPECTRUM);
    } else if (spec->kind == KIND_TEXT) {
        draw_text(id, real_sets ? SHARED_SETS[below(SHARED_SET_COUNT)] : BUILTIN_PDF);
    } else if (spec->choices) {
        draw_choice(id);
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

static bool is_one_of(int id, const char *names) {
    char wanted[40];
    text_format(wanted, sizeof wanted, " %s ", spec_of(id)->name);
    return strstr(names, wanted);
}

/* How seldom an option is drawn; 0 for never. */
static int one_in(int id) {
    if (!applies(id) || spec_of(id)->kind == KIND_DERIVED ||
        is_one_of(id, " process pdf mass sqrts "))
        return 0;
    if (is_one_of(id, " slha "))
        return hf_option_is_given(calc, hf_option_id("thdm")) ? 0 : 6;
    if (is_one_of(id, " delta-b kstop ksbottom delta-b-form mssm-series "))
        return hf_option_is_given(calc, hf_option_id("slha")) ? 4 : 0;
    return is_one_of(id, " split precision soft-order dy-correction ") ? 60 : 16;
}

static void draw_process(void) {
    int count = 0;
    while (PROCESSES[count])
        count++;
    start_drawing(PROCESSES[below(count)]->name);
}

void draw_point(bool real_sets) {
    draw_process();
    draw_any(hf_option_id("pdf"), real_sets);
    if (has_cross_section()) {
        double sqrts = log_uniform(100, 1e6);
        const double masses[] = {1, nextafter(sqrts, 0), 0.999 * sqrts, nudged(345),
                                 nudged(2 * 4.18)};
        draw_number(hf_option_id("sqrts"), sqrts);
        draw_number(hf_option_id("mass"),
                    below(6) ? log_uniform(1, sqrts) : masses[below(COUNT_OF(masses))]);
        if (below(4) == 0)
            draw_number(hf_option_id("mur"), special_scale());
        if (below(4) == 0)
            draw_number(hf_option_id("muf"), special_scale());
    }
    for (int id = 0; spec_of(id); id++)
        if (one_in(id) && below(one_in(id)) == 0)
            draw_any(id, real_sets);
}

/* For the numbers that have no default to stay near, or a wide usual range. */
static const struct {
    const char *name;
    double low, high;
} ORDINARY[] = {
    {"mass", 40, 1500},     {"sqrts", 7000, 14000}, {"mur", 30, 500},           {"muf", 30, 500},
    {"mt-scale", 100, 300}, {"mb-scale", 4, 10},    {"mc-scale", 2, 4},         {"mc", 1.2, 1.4},
    {"yb-mass", 2.5, 4},    {"split-mass", 4, 5},   {"alphas-mz", 0.11, 0.125}, {"tanb", 0.5, 30},
};

void draw_ordinary(int id) {
    const option_spec *spec = spec_of(id);
    for (int i = 0; i < COUNT_OF(ORDINARY); i++)
        if (strcmp(spec->name, ORDINARY[i].name) == 0) {
            draw_number(id, log_uniform(ORDINARY[i].low, ORDINARY[i].high));
            return;
        }
    if (is_one_of(id, " slha "))
        draw_text(id, SPECTRUM);
    else if (is_one_of(id, " delta-b "))
        draw_number(id, uniform() - 0.5);
    else if (spec->kind == KIND_TEXT)
        draw_text(id, below(2) ? BUILTIN_PDF : BUILTIN_PDF "-MRST2001nlo");
    else if (is_one_of(id, " member "))
        draw_number(id, 0);
    else if (spec->choices || spec->kind == KIND_INTEGER)
        draw_any(id, false);
    else if (spec->initial > 0 && spec->least >= 0)
        draw_number(id, spec->initial * log_uniform(0.95, 1.05));
    else if (spec->least > 0)
        draw_number(id, log_uniform(spec->least, spec->most));
    else
        draw_number(id, fmin(2, spec->most) * (2 * uniform() - 1));
}

void draw_ordinary_point(void) {
    draw_process();
    if (has_cross_section())
        draw_ordinary(hf_option_id("mass"));
    if (applies(hf_option_id("thdm")) && below(3) == 0)
        draw_any(hf_option_id("thdm"), false);
    for (int id = 0; spec_of(id); id++)
        if (one_in(id) && below(one_in(id)) == 0)
            draw_ordinary(id);
}
