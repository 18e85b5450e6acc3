/* A set's own table of alpha_s is kept. Any other coupling is tabulated, since LHAPDF 6.5's
 * solution of the equation is coarse and stops running near 2 TeV. */
#include "pdf/alphas_table.h"

#include <math.h>
#include <stdlib.h>

#include "math/constants.h"
#include "pdf/member_info.h"

/* The table has pieces that end where the coupling may step, and at MZ, so that this is a knot. */
static const struct {
    const char *keys[4]; /* the first that is there counts */
    double usual;        /* LHAPDF's default, in GeV */
} JOINTS[] = {
    {{"AlphaS_ThresholdCharm", "ThresholdCharm", "AlphaS_MCharm", "MCharm"}, 1.29},
    {{"AlphaS_ThresholdBottom", "ThresholdBottom", "AlphaS_MBottom", "MBottom"}, 4.19},
    {{"AlphaS_ThresholdTop", "ThresholdTop", "AlphaS_MTop", "MTop"}, 172.9},
    {{"MZ"}, 91.1876},
};
enum { MOST_PIECE_ENDS = COUNT_OF(JOINTS) + 2, STEPS_IN_A_PIECE = 200 };

/* The table covers the grid's range of Q, and this one where the coupling is finite: quark masses
 * run from below the grid. In GeV. */
#define LOWEST_SCALE 1.0
#define HIGHEST_SCALE 1e6

/* A piece's ends are evaluated this far inside it, to be on the right side of a step. */
#define INSIDE 1e-12

/* A joint nearer than this to another end makes no piece of its own. */
#define SHORTEST_PIECE 1.0001

static double joint_scale(hf_calc *calc, int joint) {
    double scale = JOINTS[joint].usual;
    for (int i = 0; i < COUNT_OF(JOINTS[joint].keys) && JOINTS[joint].keys[i]; i++)
        if (member_number(calc, JOINTS[joint].keys[i], &scale))
            break;
    return scale;
}

static int by_size(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    if (a == b)
        return 0;
    return a < b ? -1 : 1;
}

/* Gives the ends of the pieces in rising order, and returns their number. */
static int piece_ends(hf_calc *calc, double ends[MOST_PIECE_ENDS]) {
    double joints[COUNT_OF(JOINTS)], q_min = 0, q_max = 0;
    for (int i = 0; i < COUNT_OF(JOINTS); i++)
        joints[i] = joint_scale(calc, i);
    qsort(joints, COUNT_OF(JOINTS), sizeof *joints, by_size);
    member_number(calc, "q_min", &q_min);
    member_number(calc, "q_max", &q_max);
    double alphas;
    if (hf_pdf_alphas(calc, LOWEST_SCALE, &alphas) == HF_OK)
        q_min = fmin(q_min, LOWEST_SCALE);
    q_max = fmax(q_max, HIGHEST_SCALE);

    int count = 0;
    ends[count++] = q_min;
    for (int i = 0; i < COUNT_OF(JOINTS); i++)
        if (joints[i] > ends[count - 1] * SHORTEST_PIECE && joints[i] < q_max / SHORTEST_PIECE)
            ends[count++] = joints[i];
    ends[count++] = q_max;
    return count;
}

static void add_item(text *list, double value) {
    if (list->length > 0)
        text_add(list, ", ");
    text_add_number(list, value);
}

/* The knots crowd towards the ends, where the interpolation has only one-sided slopes. */
static bool tabulate_piece(hf_calc *calc, double low, double high, text *scales, text *values,
                           failure *why) {
    for (int step = 0; step <= STEPS_IN_A_PIECE; step++) {
        double fraction = (1 - cos(PI * step / STEPS_IN_A_PIECE)) / 2;
        double q = step == STEPS_IN_A_PIECE ? high : low * pow(high / low, fraction);
        double inside = fmin(fmax(q, low * (1 + INSIDE)), high * (1 - INSIDE));
        double alphas;
        if (!succeeded(hf_pdf_alphas(calc, inside, &alphas), calc, why))
            return false;
        add_item(scales, q);
        add_item(values, alphas);
    }
    return true;
}

static bool tabulate(hf_calc *calc, text *scales, text *values, failure *why) {
    double ends[MOST_PIECE_ENDS];
    int count = piece_ends(calc, ends);
    for (int i = 0; i + 1 < count; i++)
        if (!tabulate_piece(calc, ends[i], ends[i + 1], scales, values, why))
            return false;
    return true;
}

static bool has_own_table(hf_calc *calc) {
    const char *type = member_text(calc, "AlphaS_Type");
    if (type)
        return same_name(type, "ipol");
    return member_text(calc, "AlphaS_Vals") != NULL;
}

bool add_alphas_table(hf_calc *calc, text *yaml, failure *why) {
    text scales = {0}, values = {0};
    bool ok = true;
    if (has_own_table(calc)) {
        text_add(&scales, member_text(calc, "AlphaS_Qs"));
        text_add(&values, member_text(calc, "AlphaS_Vals"));
    } else {
        ok = tabulate(calc, &scales, &values, why);
    }
    if (scales.failed || values.failed)
        ok = FAIL_MEMORY(why);
    text_printf(yaml, "AlphaS_Type: ipol\nAlphaS_Qs: [%s]\nAlphaS_Vals: [%s]\n",
                text_string(&scales), text_string(&values));
    text_free(&scales);
    text_free(&values);
    return ok;
}
