/* The alpha_s uncertainty: from two sets that the user names, from the set's own members, or else
 * from alpha_s alone. */
#include "uncertainty/features.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"pdf-alphas-down", FIELD(inputs, pdfs.name[SET_ALPHAS_DOWN]), TEXT("none"), IN_PDFS,
        .help = "a set with a lower alpha_s, for its error"},
    {"pdf-alphas-up", FIELD(inputs, pdfs.name[SET_ALPHAS_UP]), TEXT("none"), IN_PDFS,
        .help = "a set with a higher alpha_s"},
    {"alphas-shift", FIELD(inputs, errors.alphas_shift), NUMBER(0.001, 0, 0.02), IN_UNCERTAINTIES,
        .help = "change of alpha_s(MZ) when no set varies it"},
};
/* clang-format on */

static const key_spec KEYS[] = {BAND_KEYS("errors.alphas", "alpha_s", "Errors")};

static const remark_spec WARNINGS[] = {
    WARNING("alphas_alone",
            "the alpha_s error varies alpha_s alone: the PDFs were not varied with it; name two "
            "sets with --pdf-alphas-down and --pdf-alphas-up"),
};

static const remark_spec METHOD = NOTE("alphas_error", NULL);

typedef enum { BY_SETS, BY_MEMBERS, ALONE } method;

/* The two sets, and alpha_s alone, have these rows. A set's members have one each, and then member
 * 0 about which they vary, since that need not be the result's. */
enum { ROW_DOWN, ROW_UP, TWO_ROWS };

static method method_of(const calculation *c, const inputs *in) {
    if (in->pdfs.name[SET_ALPHAS_UP])
        return BY_SETS;
    return c->errors.has_members && c->errors.members.alphas_count > 0 ? BY_MEMBERS : ALONE;
}

static bool resolve(calculation *c, inputs *in) {
    const char *const *down = &in->pdfs.name[SET_ALPHAS_DOWN];
    const char *const *up = &in->pdfs.name[SET_ALPHAS_UP];
    return needs(c, down, *up != NULL, "--pdf-alphas-up too") &&
           needs(c, up, *down != NULL, "--pdf-alphas-down too");
}

static bool note_method(calculation *c, const inputs *in, method how) {
    text words = {0};
    if (how == BY_MEMBERS &&
        !pdf_alphas_error_describe(&c->errors.members, in->member->set, &words, c->why)) {
        text_free(&words);
        return false;
    }
    if (how == BY_SETS) {
        const pdf_member *down = in->pdfs.member[SET_ALPHAS_DOWN];
        const pdf_member *up = in->pdfs.member[SET_ALPHAS_UP];
        text_printf(&words,
                    "The alpha_s error is the change with %.100s and %.100s, which have "
                    "alpha_s(MZ) = %.5g and %.5g.",
                    down->set->name, up->set->name, pdf_member_alphas_mz(down),
                    pdf_member_alphas_mz(up));
    }
    return note_text(c, &METHOD, &words);
}

static bool plan(calculation *c, const inputs *in) {
    bool wanted = c->errors.wanted & ERRORS_ALPHAS;
    method how = method_of(c, in);
    idle_unless(c, &in->pdfs.name[SET_ALPHAS_DOWN], wanted && how == BY_SETS);
    idle_unless(c, &in->pdfs.name[SET_ALPHAS_UP], wanted && how == BY_SETS);
    idle_unless(c, &in->errors.alphas_shift, wanted && how == ALONE);
    if (!wanted)
        return true;
    give_main_keys(c, 0, BAND);
    add_variations(c, how == BY_MEMBERS ? c->errors.members.alphas_count + 1 : TWO_ROWS);
    if (how != ALONE)
        return note_method(c, in, how);
    warn(&c->remarks, &WARNINGS[0]);
    return true;
}

static bool is_member_zero(const calculation *c, const inputs *in, int row) {
    return method_of(c, in) == BY_MEMBERS && row == c->errors.members.alphas_count;
}

static const pdf_member *member_of_row(calculation *c, const inputs *in, int row) {
    if (method_of(c, in) == BY_SETS)
        return in->pdfs.member[row == ROW_DOWN ? SET_ALPHAS_DOWN : SET_ALPHAS_UP];
    int index = is_member_zero(c, in, row) ? 0 : c->errors.members.first_alphas + row;
    return pdf_set_member(in->member->set, index, c->why);
}

/* A given --alphas-mz moves with the alpha_s of the members that vary it. */
static bool vary(calculation *c, int row, inputs *in) {
    if (method_of(c, in) == ALONE) {
        in->running.alphas_shift = (row == ROW_DOWN ? -1 : 1) * in->errors.alphas_shift;
        return true;
    }
    const pdf_member *central = in->member;
    in->member = member_of_row(c, in, row);
    if (!in->member)
        return false;
    if (!isnan(in->running.alphas_mz) && !is_member_zero(c, in, row))
        in->running.alphas_shift = pdf_alphas_at(&in->member->alphas, in->running.mz) -
                                   pdf_alphas_at(&central->alphas, in->running.mz);
    return true;
}

static void report(calculation *c, const inputs *in) {
    if (c->row_count == 0)
        return;
    const pdf_error_model *members = &c->errors.members;
    if (method_of(c, in) == BY_MEMBERS) {
        c->errors.alphas = pdf_alphas_band(members, c->rows[members->alphas_count], c->rows);
    } else {
        c->errors.alphas = (band){0};
        widen(&c->errors.alphas, c->rows[ROW_DOWN] - c->sigma);
        widen(&c->errors.alphas, c->rows[ROW_UP] - c->sigma);
    }
    put_band(c, 0, c->errors.alphas);
}

const feature ALPHAS_ERROR = {
    WITH_OPTIONS(OPTIONS),
    WITH_KEYS(KEYS),
    WITH_WARNINGS(WARNINGS),
    .errors = ERRORS_ALPHAS,
    .resolve = resolve,
    .plan = plan,
    .vary = vary,
    .varies_for_uncertainty = true,
    .report = report,
};
