#include "run/option_table.h"

#include <math.h>

enum {
    FOR_GLUON = 1 << GGH | 1 << GGA,
    FOR_ANNIHILATION = 1 << BBH | 1 << BBA,
    FOR_HIGGS = FOR_GLUON | FOR_ANNIHILATION,
    FOR_SCALARS = 1 << GGH | 1 << BBH,
    FOR_RATES = FOR_HIGGS | 1 << DY,
    FOR_MASSES = FOR_HIGGS | 1 << RUNNING,
    FOR_ALL = FOR_RATES | 1 << RUNNING,
};

/* What an option is: its kind, its stage, and its default and range or choices. */
#define RANGE(k, s, value, low, high)                                                              \
    .kind = (k), .stage = (s), .initial = (value), .least = (low), .most = (high)
#define NUMBER(value, low, high)                                                                   \
    RANGE(KIND_NUMBER, STAGE_POINT, value, low, high), .initial_text = #value
#define ENERGY(value, low, high)                                                                   \
    RANGE(KIND_ENERGY, STAGE_POINT, value, low, high), .initial_text = #value
#define MIXING(value, low, high)                                                                   \
    RANGE(KIND_NUMBER, STAGE_COUPLINGS, value, low, high), .initial_text = #value
#define COUPLING(value) MIXING(value, -1e6, 1e6)
#define UNSET(k, text, low, high) RANGE(k, STAGE_POINT, NAN, low, high), .initial_text = (text)
#define WHOLE_NUMBER(value, text, low, high)                                                       \
    RANGE(KIND_INTEGER, STAGE_SETUP, value, low, high), .initial_text = (text)
#define CHOICE(list, value, text)                                                                  \
    .kind = KIND_CHOICE, .stage = STAGE_SETUP, .choices = (list), .initial = (value),              \
    .initial_text = (text)
#define FLAG                                                                                       \
    .kind = KIND_FLAG, .stage = STAGE_SETUP, .choices = "false|true", .initial_text = "false"
#define SET(text) .kind = KIND_TEXT, .stage = STAGE_SETUP, .initial = NAN, .initial_text = (text)
#define DERIVED UNSET(KIND_DERIVED, "computed", 0, INFINITY)

/* Where it applies. With USED_BY, another process only warns that it has no effect. */
#define ONLY(mask) .processes = (mask)
#define USED_BY(mask) .processes = (mask), .harmless = true

/* clang-format off */
const option_spec OPTIONS[OPTION_COUNT] = {
#define GROUP .group = "Collision"
    [OPT_PROCESS] = {"process", CHOICE("ggh|gga|bbh|bba|dy|running", GGH, "ggh"), ONLY(FOR_ALL),
        GROUP, "what to compute"},
    [OPT_MASS] = {"mass", ENERGY(125.09, 0.1, 1e7), ONLY(FOR_RATES),
        GROUP, "mass M of the boson or lepton pair"},
    [OPT_SQRTS] = {"sqrts", ENERGY(13600, 20, 1e7), USED_BY(FOR_RATES),
        GROUP, "collision energy"},
    [OPT_COLLIDER] = {"collider", CHOICE("pp|ppbar", 0, "pp"), USED_BY(FOR_RATES),
        GROUP, "the two beams"},
    [OPT_ORDER] = {"order", CHOICE("lo|nlo|nnlo|n3lo", NAN, "the highest known"), ONLY(FOR_ALL),
        GROUP, "order in QCD; the lower ones come with it"},
    [OPT_MUR] = {"mur", UNSET(KIND_SCALE, "gg: M/2; bb, dy: M", 1e-6, 1e8), ONLY(FOR_RATES),
        GROUP, "renormalisation scale: GeV, or M, M/2, 2M"},
    [OPT_MUF] = {"muf", UNSET(KIND_SCALE, "gg: M/2; bb: M/4; dy: M", 1e-6, 1e8), ONLY(FOR_RATES),
        GROUP, "factorisation scale, likewise"},
    [OPT_PRESET] = {"preset", CHOICE("none|yr4|hk2002|dssw1998", 0, "none"), ONLY(FOR_ALL),
        GROUP, "a bundle of options, which those given override"},
    [OPT_PRECISION] = {"precision", NUMBER(1e-5, 1e-7, 1e-3), USED_BY(FOR_RATES),
        GROUP, "target relative error of the convolution"},
#undef GROUP
#define GROUP .group = "Parton distributions"
    [OPT_PDF] = {"pdf", SET("builtin"), ONLY(FOR_ALL),
        GROUP, "name or folder of an LHAPDF6 set"},
    [OPT_PDF_LO] = {"pdf-lo", SET("--pdf"), ONLY(FOR_ALL),
        GROUP, "another set for LO"},
    [OPT_PDF_NLO] = {"pdf-nlo", SET("--pdf"), ONLY(FOR_ALL),
        GROUP, "another set for NLO"},
    [OPT_PDF_ALPHAS_DOWN] = {"pdf-alphas-down", SET("none"), ONLY(FOR_RATES),
        GROUP, "a set with a lower alpha_s, for its error"},
    [OPT_PDF_ALPHAS_UP] = {"pdf-alphas-up", SET("none"), ONLY(FOR_RATES),
        GROUP, "a set with a higher alpha_s"},
    [OPT_MEMBER] = {"member", WHOLE_NUMBER(0, "0", 0, 9999), ONLY(FOR_ALL),
        GROUP, "member of --pdf"},
#undef GROUP
#define GROUP .group = "Uncertainties"
    [OPT_ERRORS] = {"errors", .kind = KIND_CHOICES, .stage = STAGE_SETUP, .initial_text = "none",
        .choices = "scale|pdf|alphas|all|dssw", ONLY(FOR_RATES),
        GROUP, "uncertainties, with commas; dssw is the recipe of hep-ph/9811492"},
    [OPT_SCALE_POINTS] = {"scale-points", CHOICE("3|7|9", 1, "7"), ONLY(FOR_RATES),
        GROUP, "points of the scale variation"},
    [OPT_SCALE_FACTOR] = {"scale-factor", NUMBER(2, 1, 100), ONLY(FOR_RATES),
        GROUP, "factor of the scale variation"},
    [OPT_ALPHAS_SHIFT] = {"alphas-shift", NUMBER(0.001, 0, 0.02), ONLY(FOR_RATES),
        GROUP, "change of alpha_s(MZ) when no set varies it"},
    [OPT_VARIATIONS] = {"variations", FLAG, ONLY(FOR_RATES),
        GROUP, "also give each scale point's and member's value"},
#undef GROUP
#define GROUP .group = "Quark masses"
    [OPT_MASSES] = {"masses", CHOICE("heavy|born|exact", MASSES_EXACT, "exact"), USED_BY(FOR_GLUON),
        GROUP, "heavy top; times its Born factor; also exact t, b, c through NLO"},
    [OPT_MT] = {"mt", ENERGY(172.5, 1e-3, 1e9), USED_BY(FOR_MASSES), GROUP, "top mass"},
    [OPT_MB] = {"mb", ENERGY(4.18, 1e-3, 1e9), USED_BY(FOR_MASSES), GROUP, "bottom mass"},
    [OPT_MC] = {"mc", ENERGY(0.986, 1e-3, 1e9), USED_BY(FOR_MASSES), GROUP, "charm mass"},
    [OPT_MT_SCHEME] = {"mt-scheme", CHOICE("pole|msbar", 0, "pole"), USED_BY(FOR_MASSES),
        GROUP, "scheme of --mt; an MS-bar mass is run to mur"},
    [OPT_MB_SCHEME] = {"mb-scheme", CHOICE("pole|msbar", 1, "msbar"), USED_BY(FOR_MASSES),
        GROUP, "scheme of --mb"},
    [OPT_MC_SCHEME] = {"mc-scheme", CHOICE("pole|msbar", 1, "msbar"), USED_BY(FOR_MASSES),
        GROUP, "scheme of --mc"},
    [OPT_MT_SCALE] = {"mt-scale", UNSET(KIND_ENERGY, "the mass", 0.1, 1e9), USED_BY(FOR_MASSES),
        GROUP, "scale at which an MS-bar --mt is given"},
    [OPT_MB_SCALE] = {"mb-scale", UNSET(KIND_ENERGY, "the mass", 0.1, 1e9), USED_BY(FOR_MASSES),
        GROUP, "scale at which an MS-bar --mb is given"},
    [OPT_MC_SCALE] = {"mc-scale", UNSET(KIND_ENERGY, "the mass; 3 for the default mass", 0.1, 1e9),
        USED_BY(FOR_MASSES), GROUP, "scale at which an MS-bar --mc is given"},
    [OPT_YB_MASS] = {"yb-mass", UNSET(KIND_ENERGY, "--mb", 1e-3, 1e9), ONLY(FOR_GLUON),
        GROUP, "an MS-bar mass for the Yukawa coupling of a pole-mass bottom loop"},
    [OPT_YB_LOG] = {"yb-log", NUMBER(0, -50, 50), ONLY(FOR_GLUON),
        GROUP, "ln(mu^2/mb^2) of the scale mu of --yb-mass"},
#undef GROUP
#define GROUP .group = "Couplings"
    [OPT_KT] = {"kt", COUPLING(1), USED_BY(FOR_HIGGS),
        GROUP, "top coupling over the Standard Model's"},
    [OPT_KB] = {"kb", COUPLING(1), USED_BY(FOR_HIGGS), GROUP, "bottom coupling, likewise"},
    [OPT_KC] = {"kc", COUPLING(1), USED_BY(FOR_HIGGS), GROUP, "charm coupling, likewise"},
    [OPT_CG] = {"cg", COUPLING(0), ONLY(FOR_GLUON),
        GROUP, "point-like gluon coupling at mu = M; 1 is a heavy top at LO"},
    [OPT_KT_ODD] = {"kt-odd", COUPLING(0), ONLY(FOR_SCALARS), GROUP, "added CP-odd top coupling"},
    [OPT_KB_ODD] = {"kb-odd", COUPLING(0), ONLY(FOR_SCALARS),
        GROUP, "added CP-odd bottom coupling"},
    [OPT_KC_ODD] = {"kc-odd", COUPLING(0), ONLY(FOR_SCALARS), GROUP, "added CP-odd charm coupling"},
    [OPT_CG_ODD] = {"cg-odd", COUPLING(0), ONLY(1 << GGH),
        GROUP, "added CP-odd point-like coupling"},
    [OPT_KV] = {"kv", COUPLING(1), USED_BY(1 << GGH), GROUP, "W and Z coupling, for --ew light"},
    [OPT_CP_ANGLE] = {"cp-angle", MIXING(0, -7, 7), ONLY(FOR_SCALARS),
        GROUP, "radians by which all couplings turn from CP-even to CP-odd"},
    [OPT_CG_NLO] = {"cg-nlo", NUMBER(0, -1e6, 1e6), ONLY(FOR_GLUON),
        GROUP, "term of --cg in alpha_s/pi"},
    [OPT_CG_NNLO] = {"cg-nnlo", NUMBER(0, -1e6, 1e6), ONLY(FOR_GLUON),
        GROUP, "term of --cg in (alpha_s/pi)^2"},
    [OPT_CG_N3LO] = {"cg-n3lo", NUMBER(0, -1e6, 1e6), ONLY(FOR_GLUON),
        GROUP, "term of --cg in (alpha_s/pi)^3"},
    [OPT_CG_RUNNING] = {"cg-running", CHOICE("fixed-order|resummed|none", 0, "fixed-order"),
        ONLY(FOR_GLUON), GROUP, "how a scalar's --cg runs from M to mur"},
    [OPT_THDM] = {"thdm", CHOICE("off|1|2|3|4", 0, "off"), ONLY(FOR_HIGGS),
        GROUP, "type of two-Higgs-doublet model; also I, II, flipped, lepton-specific"},
    [OPT_TANB] = {"tanb", MIXING(1, 1e-6, 1e6), ONLY(FOR_HIGGS), GROUP, "tan(beta)"},
    [OPT_COSBA] = {"cosba", MIXING(0, -1, 1), ONLY(FOR_HIGGS),
        GROUP, "cos(beta - alpha), with sin(beta - alpha) >= 0"},
    [OPT_STATE] = {"state", CHOICE("h|H|A", NAN, "h; A for gga and bba"), ONLY(FOR_HIGGS),
        GROUP, "which boson of the model"},
    [OPT_EW] = {"ew", CHOICE("none|sm|light", EW_NONE, "none"), ONLY(1 << GGH),
        GROUP, "electroweak factor: the Standard Model's, or light-quark loops"},
    [OPT_ALPHA_EM] = {"alpha-em", NUMBER(0.007816, 1e-4, 0.1), USED_BY(1 << GGH),
        GROUP, "fine-structure constant, for --ew light"},
    [OPT_VEV] = {"vev", ENERGY(246.21965, 1, 1e6), USED_BY(FOR_HIGGS),
        GROUP, "vacuum expectation value"},
#undef GROUP
#define GROUP .group = "Running"
    [OPT_SCALE] = {"scale", ENERGY(91.1876, 0.1, 1e9), ONLY(1 << RUNNING),
        GROUP, "scale at which to give alpha_s and the masses"},
    [OPT_ALPHAS] = {"alphas", CHOICE("run|pdf", 0, "run"), ONLY(FOR_ALL),
        GROUP, "five-flavour running from MZ, or the set's own alpha_s"},
    [OPT_ALPHAS_MZ] = {"alphas-mz", UNSET(KIND_NUMBER, "the set's", 1e-4, 0.5), ONLY(FOR_ALL),
        GROUP, "alpha_s(MZ)"},
    [OPT_MZ] = {"mz", ENERGY(91.1876, 1, 1e7), ONLY(FOR_ALL),
        GROUP, "scale MZ from which alpha_s runs"},
    [OPT_ALPHAS_LOOPS] = {"alphas-loops", WHOLE_NUMBER(NAN, "1 at LO to 4 at N3LO", 1, 4),
        ONLY(FOR_ALL), GROUP, "loops in the running"},
    [OPT_MASS_LOOPS] = {"mass-loops", WHOLE_NUMBER(NAN, "--alphas-loops", 1, 4),
        USED_BY(FOR_MASSES), GROUP, "loops in the running of the masses alone"},
    [OPT_MASS_RUNNING] = {"mass-running", CHOICE("exact|series", 0, "exact"), USED_BY(FOR_MASSES),
        GROUP, "solution of the masses' equation"},
    [OPT_MASS_FLAVOURS] = {"mass-flavours", CHOICE("5|6", 0, "5"), USED_BY(FOR_MASSES),
        GROUP, "flavours in the running of b and c above the top mass"},
    [OPT_POLE_LOOPS] = {"pole-loops", WHOLE_NUMBER(3, "3", 1, 3), USED_BY(FOR_MASSES),
        GROUP, "loops between pole and MS-bar masses"},
#undef GROUP
#define GROUP .group = "From the papers"
    [OPT_SOFT_ORDER] = {"soft-order", WHOLE_NUMBER(NAN, "off", -1, SOFT_ORDER_MOST),
        ONLY(FOR_GLUON), GROUP, "cut the NNLO term after this power of 1-x"},
    [OPT_SOFT_SERIES] = {"soft-series", CHOICE("reduced|sigma", 0, "reduced"), ONLY(FOR_GLUON),
        GROUP, "expand with a factor x pulled out, or the partonic cross section"},
    [OPT_SOFT_VIRTUAL] = {"soft-virtual", FLAG, ONLY(FOR_GLUON),
        GROUP, "also give the part from delta and plus terms alone"},
    [OPT_SPLIT] = {"split", FLAG, ONLY(FOR_ANNIHILATION),
        GROUP, "also give the 1/ln, alpha_s and 1/ln^2 corrections"},
    [OPT_SPLIT_MASS] = {"split-mass", UNSET(KIND_ENERGY, "the set's", 0.01, 1e4),
        ONLY(FOR_ANNIHILATION), GROUP, "quark mass in the kinematics of --split"},
    [OPT_QUARK] = {"quark", CHOICE("t|b|c", BOTTOM, "b"), ONLY(FOR_ANNIHILATION),
        GROUP, "the quark that annihilates, with its mass and coupling"},
    [OPT_PARTON] = {"parton", CHOICE("d|u|s|c|b|t", NAN, "--quark"), ONLY(FOR_ANNIHILATION),
        GROUP, "another flavour for the incoming quark alone"},
    [OPT_ANTIPARTON] = {"antiparton", CHOICE("d|u|s|c|b|t", NAN, "--parton"),
        ONLY(FOR_ANNIHILATION), GROUP, "another flavour for the incoming antiquark"},
    [OPT_DY_CORRECTION] = {"dy-correction", CHOICE("on|off", 0, "on"), ONLY(1 << DY),
        GROUP, "the correction of hep-ph/0201206 to the NNLO term"},
#undef GROUP
#define GROUP .group = "Derived"
    [OPT_ALPHAS_MUR] = {"alphas-mur", DERIVED, ONLY(FOR_RATES), GROUP, "alpha_s at mur"},
    [OPT_MT_MUR] = {"mt-mur", DERIVED, ONLY(FOR_RATES), GROUP, "MS-bar top mass at mur"},
    [OPT_MB_MUR] = {"mb-mur", DERIVED, ONLY(FOR_RATES), GROUP, "MS-bar bottom mass at mur"},
    [OPT_MC_MUR] = {"mc-mur", DERIVED, ONLY(FOR_RATES), GROUP, "MS-bar charm mass at mur"},
};
/* clang-format on */

/* Report 4 of the LHC Higgs Working Group, arXiv:1610.07922. Its scales, m_b and m_c are the
 * defaults. */
static const preset_entry YR4[] = {
    {OPT_SQRTS, "13TeV"},         {OPT_PDF, "PDF4LHC15_nnlo_100"},
    {OPT_MASSES, "exact"},        {OPT_MT, "162.7"},
    {OPT_MT_SCHEME, "msbar"},     {OPT_EW, "sm"},
    {OPT_ALPHAS_SHIFT, "0.0015"}, {0, NULL},
};

static const preset_entry HK2002[] = {
    {OPT_SQRTS, "14TeV"},
    {OPT_PDF, "MRST2001nnlo"},
    {OPT_PDF_NLO, "MRST2001nlo"},
    {OPT_PDF_LO, "MRST2001lo"},
    {OPT_ORDER, "nnlo"},
    {OPT_MASSES, "born"},
    {OPT_MT, "175"},
    {OPT_MUR, "M"},
    {OPT_MUF, "M"},
    {0, NULL},
};

static const preset_entry DSSW1998[] = {
    {OPT_SQRTS, "14TeV"},     {OPT_PDF, "cteq4m"},   {OPT_ORDER, "nlo"},
    {OPT_MUR, "M"},           {OPT_MUF, "M"},        {OPT_ALPHAS, "pdf"},
    {OPT_ALPHAS_LOOPS, "2"},  {OPT_MB, "4.25"},      {OPT_MB_SCALE, "4.64"},
    {OPT_MT, "175"},          {OPT_VEV, "246"},      {OPT_MASS_RUNNING, "series"},
    {OPT_MASS_FLAVOURS, "6"}, {OPT_POLE_LOOPS, "1"}, {0, NULL},
};

static const preset_entry NO_PRESET[] = {{0, NULL}};

const preset_entry *const PRESETS[] = {NO_PRESET, YR4, HK2002, DSSW1998};

const choice_alias CHOICE_ALIASES[] = {
    {OPT_THDM, "I", "1"},       {OPT_THDM, "II", "2"},
    {OPT_THDM, "III", "3"},     {OPT_THDM, "IV", "4"},
    {OPT_THDM, "Y", "3"},       {OPT_THDM, "X", "4"},
    {OPT_THDM, "flipped", "3"}, {OPT_THDM, "lepton-specific", "4"},
    {OPT_THDM, "none", "off"},  {OPT_THDM, "0", "off"},
    {OPT_QUARK, "top", "t"},    {OPT_QUARK, "bottom", "b"},
    {OPT_QUARK, "charm", "c"},  {0, NULL, NULL},
};
