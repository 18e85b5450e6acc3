/* WH and ZH with both bosons on shell: a virtual W or Z of mass Q, made as in Drell-Yan, radiates
 * the Higgs boson. Brein, Djouadi, Harlander, hep-ph/0307206; Baglio et al., arXiv:2209.06138. */
#include "process/drell_yan/q_integral.h"
#include "process/drell_yan/vector_channels.h"
#include "process/model_features.h"
#include "process/resummation.h"

/* clang-format off */
static const option_spec W_OPTIONS[] = {
    {"charge", FIELD(vector_inputs, charge), CHOICE("plus|minus|both", BOTH_CHARGES, "both"),
        IN_VECTOR_BOSONS, .aliases = "+=plus|-=minus|1=plus|-1=minus",
        .help = "charge of the W; both gives the sum"},
};
/* clang-format on */

/* The sizes are from the working group's tables in Report 4, arXiv:1610.07922. */
static const remark_spec WH_LACKS =
    NOTE("drell_yan_like",
         "WH has the Drell-Yan-like terms only. Not included, with their sizes in the Standard "
         "Model at 125 GeV and 13 TeV: electroweak corrections (-7%), and Higgs emission from top "
         "loops (+1 to 3%).");

static const remark_spec ZH_LACKS =
    NOTE("drell_yan_like",
         "ZH has the Drell-Yan-like terms only. Not included, with their sizes in the Standard "
         "Model at 125 GeV and 13 TeV: gg -> ZH (14% of the whole), electroweak corrections (-3 to "
         "-5%), and Higgs emission from top loops (+1 to 3%).");

static const paper BREIN = {
    .key = "Brein:2003wg",
    .authors = "Brein, Oliver and Djouadi, Abdelhak and Harlander, Robert",
    .title = "NNLO QCD corrections to the Higgs-strahlung processes at hadron colliders",
    .eprint = "hep-ph/0307206",
    .journal = "Phys. Lett. B",
    .volume = "579",
    .pages = "149--156",
    .year = "2004",
    .doi = "10.1016/j.physletb.2003.10.112",
};

/* sigma_0 of ZH, in pb. That of WH is a quarter of it. */
static double radiation(const vector_inputs *in, double boson_mass, double q) {
    double higgs_mass = in->common.mass, vev = in->common.model.vev;
    double lambda =
        (1 - square((boson_mass + higgs_mass) / q)) * (1 - square((boson_mass - higgs_mass) / q));
    lambda = fmax(lambda, 0); /* against rounding at the threshold */
    double polarisations = lambda * square(q) + 12 * square(boson_mass);
    return GEV2_IN_PB * square(square(boson_mass / vev)) * sqrt(lambda) * polarisations /
           (36 * PI * square(square(q) - square(boson_mass)));
}

static bool resolve(calculation *c, inputs *in) {
    (void)c;
    in->integrates_q = true;
    vector_to_change(in)->shape = THRESHOLD;
    return true;
}

/* The 2HDM's coupling to W and Z is the same in all four types, and needs only beta - alpha. */
static bool plan(calculation *c, const inputs *in) {
    const thdm_point *thdm = &in->model.thdm;
    if (isnan(thdm->alpha))
        quietly_idle(c, &thdm->tan_beta);
    if (in->order >= NNLO)
        cite(&c->remarks, &BREIN);
    return true;
}

static void couple(calculation *c, const inputs *in) {
    c->higgs = higgs_couplings_of(&in->model);
    c->couplings.value[0] = c->higgs.vector;
}

static const feature HIGGS_STRAHLUNG = {.resolve = resolve, .plan = plan, .couple = couple};

/* ---- WH ---- */

static double wh_born(const vector_inputs *in, double q, double *parameters) {
    charged_parameters(in, parameters);
    return radiation(in, in->w.mass, q) / 4;
}

static double wh_threshold(const inputs *in) {
    return vector_of(in)->w.mass + in->mass;
}

static bool resolve_wh(calculation *c, inputs *in) {
    (void)c;
    vector_to_change(in)->born = wh_born;
    return true;
}

static bool plan_wh(calculation *c, const inputs *in) {
    (void)in;
    note(&c->remarks, &WH_LACKS);
    return true;
}

static const feature WITH_W = {WITH_OPTIONS(W_OPTIONS), .resolve = resolve_wh, .plan = plan_wh};

static const feature *const WH_FEATURES[] = {
    &VACUUM_VALUE,    &VECTOR_COUPLING, &TWO_HIGGS_DOUBLETS, &W_MASS,      &VECTOR_RATE,
    &HIGGS_STRAHLUNG, &WITH_W,          &CHARGED_CURRENT,    &RESUMMATION, NULL,
};

const process wh_process = {
    .name = "wh",
    .title = "WH",
    .help = "Higgs-strahlung off a W, the Drell-Yan-like terms (N3LO)",
    .symbol = "σ",
    .partonic = &CHARGED_PARTONIC,
    .least_q = wh_threshold,
    .parity = SCALAR,
    .features = WH_FEATURES,
    VECTOR_PROCESS,
};

/* ---- ZH ---- */

static double zh_born(const vector_inputs *in, double q, double *parameters) {
    neutral_parameters(in, q, (neutral_strengths){.z = 1}, parameters);
    return radiation(in, in->z.mass, q);
}

static double zh_threshold(const inputs *in) {
    return vector_of(in)->z.mass + in->mass;
}

static bool resolve_zh(calculation *c, inputs *in) {
    (void)c;
    vector_to_change(in)->born = zh_born;
    vector_to_change(in)->exchange = Z_ALONE;
    return true;
}

static bool plan_zh(calculation *c, const inputs *in) {
    note(&c->remarks, &ZH_LACKS);
    plan_z_boson(c, in);
    return true;
}

static const feature WITH_Z = {.resolve = resolve_zh, .plan = plan_zh};

static const feature *const ZH_FEATURES[] = {
    &TOP_MASS,
    &VACUUM_VALUE,
    &VECTOR_COUPLING,
    &TWO_HIGGS_DOUBLETS,
    &W_MASS,
    &NEUTRAL_CURRENT,
    &VECTOR_RATE,
    &HIGGS_STRAHLUNG,
    &WITH_Z,
    &RESUMMATION,
    NULL,
};

const process zh_process = {
    .name = "zh",
    .title = "ZH",
    .help = "Higgs-strahlung off a Z, likewise (N3LO)",
    .symbol = "σ",
    .partonic = &NEUTRAL_PARTONIC,
    .least_q = zh_threshold,
    .parity = SCALAR,
    .features = ZH_FEATURES,
    VECTOR_PROCESS,
};
