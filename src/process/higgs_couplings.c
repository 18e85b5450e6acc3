/* The options that scale a Higgs boson's couplings, and the couplings that a result reports. */
#include "process/calculation.h"
#include "process/model_features.h"

#define OWN(q) FIELD(inputs, model.own.quark[q]), COUPLING(1), IN_COUPLINGS, .harmless = true
#define ODD(q) FIELD(inputs, model.added_odd.quark[q]), COUPLING(0), IN_COUPLINGS

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"kt", OWN(TOP), .symbol = "κ_t", .help = "top coupling over the Standard Model's"},
    {"kb", OWN(BOTTOM), .symbol = "κ_b", .help = "bottom coupling, likewise"},
    {"kc", OWN(CHARM), .symbol = "κ_c", .help = "charm coupling, likewise"},
};

static const option_spec VACUUM_OPTIONS[] = {
    {"vev", FIELD(inputs, model.vev), ENERGY(246.21965, 1, 1e6), IN_COUPLINGS, .harmless = true,
        .symbol = "v", .help = "vacuum expectation value"},
};

/* A process with another default sets it in its `resolve`. */
static const option_spec ALPHA_OPTIONS[] = {
    {"alpha-em", FIELD(inputs, model.alpha_em), RANGE(KIND_NUMBER, STAGE_POINT, 0.007816, 1e-4, 0.1),
        .initial_text = "0.007816; 1/137.036 for a lepton pair", IN_COUPLINGS, .harmless = true,
        .symbol = "α", .help = "fine-structure constant, for --ew light or a lepton pair"},
};

static const option_spec ODD_OPTIONS[] = {
    {"kt-odd", ODD(TOP), .help = "added CP-odd top coupling"},
    {"kb-odd", ODD(BOTTOM), .help = "added CP-odd bottom coupling"},
    {"kc-odd", ODD(CHARM), .help = "added CP-odd charm coupling"},
    {"cp-angle", FIELD(inputs, model.cp_angle), MIXING(0, -7, 7), IN_COUPLINGS, .is_angle = true,
        .help = "radians by which all couplings turn from CP-even to CP-odd"},
};

static const option_spec VECTOR_OPTIONS[] = {
    {"kv", FIELD(inputs, model.vector), COUPLING(1), IN_COUPLINGS, .harmless = true,
        .symbol = "κ_V", .help = "W and Z coupling, for --ew light or Higgs-strahlung"},
};
/* clang-format on */

#define COUPLING_KEY(name)                                                                         \
    { "couplings." name, "", name, "Couplings" }

/* By CP part and quark. */
static const key_spec KEYS[CP_PARTS * QUARKS] = {
    COUPLING_KEY("kt"),     COUPLING_KEY("kb"),     COUPLING_KEY("kc"),
    COUPLING_KEY("kt_odd"), COUPLING_KEY("kb_odd"), COUPLING_KEY("kc_odd"),
};

static const key_spec VECTOR_KEYS[] = {COUPLING_KEY("kv")};

static int key_of(int part, int quark) {
    return part * QUARKS + quark;
}

static bool plan(calculation *c, const inputs *in) {
    for (int q = 0; q < QUARKS; q++) {
        bool used = in->quark_role[q] != QUARK_UNUSED;
        idle_unless(c, &in->model.own.quark[q], used);
        idle_unless(c, &in->model.added_odd.quark[q], used);
        for (int part = 0; used && part < cp_part_count(&in->model); part++)
            give_keys(c, key_of(part, q), 1);
    }
    return true;
}

static void couple(calculation *c, const inputs *in) {
    c->higgs = higgs_couplings_of(&in->model);
}

static void report(calculation *c, const inputs *in) {
    (void)in;
    for (int part = 0; part < CP_PARTS; part++)
        for (int q = 0; q < QUARKS; q++)
            put(c, key_of(part, q), c->higgs.part[part].quark[q]);
}

static bool plan_vector(calculation *c, const inputs *in) {
    (void)in;
    give_keys(c, 0, 1);
    return true;
}

static void report_vector(calculation *c, const inputs *in) {
    (void)in;
    put(c, 0, c->higgs.vector);
}

const feature HIGGS_COUPLINGS = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), .plan = plan,
                                 .couple = couple, .report = report};

const feature VACUUM_VALUE = {WITH_OPTIONS(VACUUM_OPTIONS)};
const feature FINE_STRUCTURE = {WITH_OPTIONS(ALPHA_OPTIONS)};
const feature CP_ODD_COUPLINGS = {WITH_OPTIONS(ODD_OPTIONS)};

const feature VECTOR_COUPLING = {WITH_OPTIONS(VECTOR_OPTIONS), WITH_KEYS(VECTOR_KEYS),
                                 .plan = plan_vector, .report = report_vector};
