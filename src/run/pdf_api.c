/* The PDF member of a calculation, for its own sake. */
#include "pdf/builtin.h"
#include "pdf/fingerprint.h"
#include "pdf/grid_text.h"
#include "pdf/slice.h"
#include "run/calc.h"

static bool check_scale(double q, failure *why) {
    if (!(q > 0 && q < 1e100))
        return FAIL(why, HF_ERROR_INPUT, "Q = %g is not a positive scale", q);
    return true;
}

static bool xf_of(hf_calc *calc, int parton, double x, double q, double *xf, failure *why) {
    if (!(x > 0 && x <= 1))
        return FAIL(why, HF_ERROR_INPUT, "x = %g is not above 0 and at most 1", x);
    int slot = parton_slot(parton);
    if (slot == NO_SLOT)
        return FAIL(why, HF_ERROR_INPUT,
                    "%d is not the PDG code of a quark, the gluon or the photon", parton);
    if (!check_scale(q, why))
        return false;
    const pdf_member *member = calc_main_member(calc);
    if (!member)
        return false;
    pdf_slice slice;
    if (!pdf_slice_make(&slice, member, q, why) || !pdf_slice_check_x(&slice, log(x), why))
        return false;
    double row[WIDE];
    pdf_slice_xf(&slice, log(x), row);
    *xf = row[slot];
    if (!isfinite(*xf))
        return FAIL(why, HF_ERROR_POINT, "x = %g, Q = %g is too far outside the grid", x, q);
    return true;
}

hf_status hf_pdf_xf(hf_calc *calc, int parton, double x, double q, double *xf) {
    if (!calc || !is_not_null(calc, xf, "xf"))
        return HF_ERROR_INPUT;
    return status_of(calc, xf_of(calc, parton, x, q, xf, &calc->failure));
}

static bool alphas_of(hf_calc *calc, double q, double *alphas, failure *why) {
    if (!check_scale(q, why))
        return false;
    const pdf_member *member = calc_main_member(calc);
    if (!member)
        return false;
    *alphas = pdf_alphas_at(&member->alphas, q);
    if (!isfinite(*alphas))
        return FAIL(why, HF_ERROR_POINT, "Q = %g GeV is at or too near the set's Landau pole", q);
    return true;
}

hf_status hf_pdf_alphas(hf_calc *calc, double q, double *alphas) {
    if (!calc || !is_not_null(calc, alphas, "alphas"))
        return HF_ERROR_INPUT;
    return status_of(calc, alphas_of(calc, q, alphas, &calc->failure));
}

/* The answer to a key of hf_pdf_info, which is left empty if there is none. */
static bool describe(const pdf_member *member, const char *key, text *answer, failure *why) {
    const struct {
        const char *key;
        double value;
    } numbers[] = {{"member", member->index},
                   {"x_min", pdf_member_x_min(member)},
                   {"x_max", pdf_member_x_max(member)},
                   {"q_min", pdf_member_q_min(member)},
                   {"q_max", pdf_member_q_max(member)}};
    for (int i = 0; i < COUNT_OF(numbers); i++) {
        if (strcmp(key, numbers[i].key) == 0) {
            text_printf(answer, "%.12g", numbers[i].value);
            return true;
        }
    }
    if (strcmp(key, "grid") == 0)
        return pdf_member_add_grid(member, answer, why);
    if (strcmp(key, "fingerprint") == 0)
        return pdf_member_add_fingerprint(member, answer, why);
    if (strcmp(key, "set_fingerprint") == 0)
        return pdf_set_add_fingerprint(member->set, answer, why);
    if (strcmp(key, "members_present") == 0)
        text_printf(answer, "%d", pdf_set_members_present(member->set));
    return true;
}

/* The keys whose text the set holds. */
static const char *stored_text(const pdf_member *member, const char *key) {
    if (strcmp(key, "name") == 0)
        return member->set->name;
    if (strcmp(key, "folder") == 0)
        return member->set->folder;
    return metadata_text(&member->header, key, NULL);
}

static bool info_of(hf_calc *calc, const char *key, const char **string, failure *why) {
    const pdf_member *member = NULL;
    text *answer = &calc->text;
    text_clear(answer);
    if (strcmp(key, "builtin_sets") == 0) {
        for (int i = 0; builtin_at(i); i++)
            text_printf(answer, "%s%s", i > 0 ? " " : "", builtin_at(i)->name);
    } else {
        member = calc_main_member(calc);
        if (!member || !describe(member, key, answer, why))
            return false;
    }
    if (answer->failed)
        return FAIL_MEMORY(why);
    *string = member && answer->length == 0 ? stored_text(member, key) : answer->data;
    return true;
}

hf_status hf_pdf_info(hf_calc *calc, const char *key, const char **string) {
    if (!calc || !is_not_null(calc, key, "key") || !is_not_null(calc, string, "text"))
        return HF_ERROR_INPUT;
    *string = NULL;
    return status_of(calc, info_of(calc, key, string, &calc->failure));
}

hf_status hf_pdf_verify(hf_calc *calc) {
    if (!calc)
        return HF_ERROR_INPUT;
    const pdf_member *member = calc_main_member(calc);
    return status_of(calc, member && pdf_member_verify(member, &calc->failure));
}

const char *hf_pdf_folder(const hf_context *context, int index) {
    if (!context)
        return NULL;
    return pdf_library_folder(&context->library, index == -1 ? context->library.own_folder : index);
}
