/* The couplings of the quarks to the photon, the Z and the W, and their options. */
#include "process/drell_yan/vector_boson.h"

#define OWN(member) FIELD(vector_inputs, member), IN_VECTOR_BOSONS
#define MODULUS(name, place, value, words)                                                         \
    { name, OWN(ckm[place]), NUMBER(value, 0, 1), .help = "CKM modulus " words }

/* clang-format off */
static const option_spec W_OPTIONS[] = {
    {"w-mass", OWN(w.mass), ENERGY(80.379, 1, 1e6), .symbol = "M_W", .help = "W mass"},
};

static const option_spec NEUTRAL_OPTIONS[] = {
    {"z-mass", OWN(z.mass), ENERGY(91.1876, 1, 1e6), .symbol = "M_Z",
        .help = "Z mass; --mz is the scale from which alpha_s runs"},
    {"sin2w", OWN(sin2w), UNSET(KIND_NUMBER, "1 - MW^2/MZ^2", 1e-6, 0.999999),
        .symbol = "sin^2 θ_W", .help = "squared sine of the weak mixing angle"},
};

static const option_spec CHARGED_OPTIONS[CKM_ELEMENTS] = {
    MODULUS("vud", 0, 0.97446, "|V_ud|; the six are used as given"),
    MODULUS("vus", 1, 0.22452, "|V_us|"),
    MODULUS("vub", 2, 0.00365, "|V_ub|"),
    MODULUS("vcd", 3, 0.22438, "|V_cd|"),
    MODULUS("vcs", 4, 0.97359, "|V_cs|"),
    MODULUS("vcb", 5, 0.04214, "|V_cb|"),
};
/* clang-format on */

/* ---- The photon and the Z ---- */

static const remark_spec TOP_IN_ANOMALY =
    NOTE("axial_top", "The top quark enters only through the Z's axial anomaly, in the limit of a "
                      "mass far above Q, which is kept at every Q. These terms are 1e-4 of the Z "
                      "peak or of ZH, and 3e-4 at Q = 2 TeV.");

static const paper DUHR_NEUTRAL = {
    .key = "Duhr:2021vwj",
    .authors = "Duhr, Claude and Mistlberger, Bernhard",
    .title = "Lepton-pair production at hadron colliders at N$^{3}$LO in QCD",
    .eprint = "2111.10379",
    .journal = "JHEP",
    .volume = "03",
    .pages = "116",
    .year = "2022",
    .doi = "10.1007/JHEP03(2022)116",
};

void plan_z_boson(calculation *c, const inputs *in) {
    const vector_inputs *v = vector_of(in);
    /* A result's inputs give the angle with the masses, and may be handed back. */
    if (is_given(c, &v->sin2w))
        quietly_idle(c, &v->w.mass);
    idle_unless(c, &in->model.quark[TOP].mass, in->order >= NNLO);
    if (in->order >= NNLO) {
        note(&c->remarks, &TOP_IN_ANOMALY);
        cite(&c->remarks, &DUHR_NEUTRAL);
    }
}

static bool find_mixing_angle(calculation *c, inputs *in) {
    vector_inputs *v = vector_to_change(in);
    if (!isnan(v->sin2w) || v->exchange == PHOTON_ALONE)
        return true;
    const option_spec *spec = &NEUTRAL_OPTIONS[1];
    v->sin2w = 1 - square(v->w.mass / v->z.mass);
    if (v->sin2w >= spec->least && v->sin2w <= spec->most)
        return true;
    return FAIL(
        c->why, HF_ERROR_POINT,
        "--w-mass %g and --z-mass %g give no weak mixing angle; change one, or give --sin2w",
        v->w.mass, v->z.mass);
}

/* The axial coupling is +-1/4 in these units. */
#define AXIAL 0.25

/* Of the isoscalar or isovector part: half the sum or difference of the up and down quarks'. */
typedef struct {
    double charge, vector;
} quark_couplings;

static quark_couplings couplings_of(double charge, double axial, double sin2w) {
    return (quark_couplings){charge, axial - charge * sin2w};
}

static double vector_product(neutral_strengths strength, quark_couplings i, quark_couplings j) {
    return strength.photon * i.charge * j.charge +
           strength.interference * (i.charge * j.vector + i.vector * j.charge) +
           strength.z * i.vector * j.vector;
}

void neutral_parameters(const vector_inputs *in, double q, neutral_strengths strength,
                        double *parameters) {
    double sin2w = in->exchange == PHOTON_ALONE ? 0 : in->sin2w;
    quark_couplings isoscalar = couplings_of(1. / 6, 0, sin2w);
    quark_couplings isovector = couplings_of(1. / 2, AXIAL, sin2w);
    parameters[V_ISOSCALAR] = vector_product(strength, isoscalar, isoscalar);
    parameters[V_MIXED] = vector_product(strength, isoscalar, isovector);
    parameters[V_ISOVECTOR] = vector_product(strength, isovector, isovector);

    /* What a heavy top leaves of the singlet axial current at mu = Q, for its pole mass, as in
     * Duhr and Mistlberger, arXiv:2111.10379. */
    double l = 2 * log(q / in->common.model.quark[TOP].mass);
    double t2 = l / 2 - 1. / 4;
    double t3 = 3361. / 864 - 13. / 4 * ZETA3 + 49. / 36 * l + 23. / 24 * l * l;
    double axial = strength.z * AXIAL * AXIAL;
    parameters[A_ISOVECTOR] = axial;
    parameters[A_TIMES_T2] = axial * t2;
    parameters[A_TIMES_T3] = axial * t3;
}

/* ---- The W ---- */

static const paper DUHR_CHARGED = {
    .key = "Duhr:2020sdp",
    .authors = "Duhr, Claude and Dulat, Falko and Mistlberger, Bernhard",
    .title = "Charged current Drell-Yan production at N$^{3}$LO",
    .eprint = "2007.13313",
    .journal = "JHEP",
    .volume = "11",
    .pages = "143",
    .year = "2020",
    .doi = "10.1007/JHEP11(2020)143",
};

static bool plan_w_boson(calculation *c, const inputs *in) {
    if (in->order == N3LO)
        cite(&c->remarks, &DUHR_CHARGED);
    return true;
}

void charged_parameters(const vector_inputs *in, double *parameters) {
    for (int i = 0; i < CKM_ELEMENTS; i++) {
        if (in->charge != W_MINUS)
            parameters[CKM_OF_W_PLUS + i] = square(in->ckm[i]);
        if (in->charge != W_PLUS)
            parameters[CKM_OF_W_MINUS + i] = square(in->ckm[i]);
    }
}

const feature W_MASS = {WITH_OPTIONS(W_OPTIONS)};
const feature NEUTRAL_CURRENT = {WITH_OPTIONS(NEUTRAL_OPTIONS), .at_point = find_mixing_angle};
const feature CHARGED_CURRENT = {WITH_OPTIONS(CHARGED_OPTIONS), .plan = plan_w_boson};
