/* The blocks are those of Skands et al., hep-ph/0311123, and for the NMSSM of Allanach et al.,
 * arXiv:0801.0045. Where a parameter has two places, SusHi's comes first. */
#include "model/mssm_file.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/slha.h"
#include "math/constants.h"

enum {
    SPINFO,
    MODSEL,
    SUSHI,
    SMINPUTS,
    MINPAR,
    EXTPAR,
    MASS,
    ALPHA,
    HMIX,
    MSOFT,
    NMSSMRUN,
    AU,
    AD,
    STOPMIX,
    SBOTMIX,
    NMHMIX,
    NMAMIX,
    NMAMIXR,
    BLOCK_COUNT
};

static const slha_block BLOCKS[BLOCK_COUNT] = {
    [SPINFO] = {"SPINFO", .several_from = 1},
    [MODSEL] = {"MODSEL"},
    [SUSHI] = {"SUSHI"},
    [SMINPUTS] = {"SMINPUTS"},
    [MINPAR] = {"MINPAR"},
    [EXTPAR] = {"EXTPAR"},
    [MASS] = {"MASS"},
    [ALPHA] = {"ALPHA", BARE_VALUE},
    [HMIX] = {"HMIX"},
    [MSOFT] = {"MSOFT"},
    [NMSSMRUN] = {"NMSSMRUN"},
    [AU] = {"AU", MATRIX_ENTRIES},
    [AD] = {"AD", MATRIX_ENTRIES},
    [STOPMIX] = {"STOPMIX", MATRIX_ENTRIES},
    [SBOTMIX] = {"SBOTMIX", MATRIX_ENTRIES},
    [NMHMIX] = {"NMHMIX", MATRIX_ENTRIES},
    [NMAMIX] = {"NMAMIX", MATRIX_ENTRIES},
    [NMAMIXR] = {"NMAMIXR", MATRIX_ENTRIES},
};

#define EMPTY "the file has no block; it must be a spectrum in the SLHA format"

static const slha_format FORMAT = {BLOCKS, BLOCK_COUNT, EMPTY};

enum { SPINFO_ERROR = 4 };
enum { MODSEL_BREAKING = 1, MODSEL_CONTENT = 3, MODSEL_R_PARITY = 4, MODSEL_CP = 5 };
enum { SUSHI_MODEL = 1, SUSHI_NMSSM = 3 };
enum { SM_INVERSE_ALPHA = 1, SM_FERMI, SM_ALPHAS, SM_MZ, SM_MB, SM_MT, SM_MC = 24, SUSHI_MC = 8 };
enum { MINPAR_TAN_BETA = 3 };

/* MSOFT has the same numbers for the masses. */
enum {
    EXTPAR_SCALE = 0,
    EXTPAR_GLUINO = 3,
    EXTPAR_AT = 11,
    EXTPAR_AB = 12,
    EXTPAR_MU = 23,
    EXTPAR_TAN_BETA = 25,
    EXTPAR_LEFT_SQUARKS = 43,
    EXTPAR_RIGHT_STOP = 46,
    EXTPAR_RIGHT_SBOTTOM = 49,
    EXTPAR_LAMBDA = 61,
    EXTPAR_EFFECTIVE_MU = 65
};

enum { HMIX_MU = 1, HMIX_TAN_BETA = 2 };
enum { NMSSMRUN_LAMBDA = 1, NMSSMRUN_MU = 5 };
enum { PDG_GLUINO = 1000021 };

static const struct {
    int mixing, masses[SQUARKS_OF_FLAVOUR];
    int trilinear_key, trilinear_block, right_key;
} SQUARK_ENTRIES[SQUARK_FLAVOURS] = {
    [TOP] = {STOPMIX, {1000006, 2000006}, EXTPAR_AT, AU, EXTPAR_RIGHT_STOP},
    [BOTTOM] = {SBOTMIX, {1000005, 2000005}, EXTPAR_AB, AD, EXTPAR_RIGHT_SBOTTOM},
};

static const struct {
    const char *name;
    int pdg_code, row;
    bool cp_odd, needs_singlet;
} BOSONS[] = {
    [LIGHT_SCALAR] = {"h", 25, 1},
    [HEAVY_SCALAR] = {"H", 35, 2},
    [THIRD_SCALAR] = {"H3", 45, 3, .needs_singlet = true},
    [THDM_PSEUDOSCALAR] = {"A", 36, 1, .cp_odd = true},
    [SECOND_PSEUDOSCALAR] = {"A2", 46, 2, .cp_odd = true, .needs_singlet = true},
};

/* Of any parameter in GeV. Within these, no formula overflows. */
#define LEAST_MASS 1e-3
#define LARGEST_MASS 1e19

/* How far the squares in a row of a mixing matrix may be from adding up to 1. */
#define ROW_TOLERANCE 0.02

/* ---- Entries ---- */

typedef struct {
    int block, key;
} place;

static bool has(const slha *s, place at) {
    return slha_has(s, at.block, at.key);
}

static double number_within(slha *s, place at, double otherwise, double least, double most) {
    double value = slha_real(s, at.block, at.key, otherwise);
    if (value >= least && value <= most)
        return value;
    slha_refuse(s, at.block, at.key, "%g is not between %g and %g", value, least, most);
    return most;
}

static double mass_at(slha *s, place at) {
    return number_within(s, at, REQUIRED, LEAST_MASS, LARGEST_MASS);
}

static double signed_mass_at(slha *s, place at) {
    return number_within(s, at, REQUIRED, -LARGEST_MASS, LARGEST_MASS);
}

static bool is_card(const slha *s) {
    return slha_has_block(s, SUSHI);
}

/* A generator's EXTPAR repeats its input, which may hold far above the superpartners' masses: by
 * default it does in the models of supersymmetry breaking, MODSEL(1) = 1 to 3. */
static bool has_input_at_high_scale(slha *s) {
    const double high_scale = 1e5, scale_of_squarks = -1;
    if (is_card(s))
        return false;
    double scale = slha_real(s, EXTPAR, EXTPAR_SCALE, 0);
    if (scale > 0 || scale == scale_of_squarks)
        return scale > high_scale;
    double breaking = slha_real(s, MODSEL, MODSEL_BREAKING, 0);
    return breaking >= 1 && breaking <= 3;
}

/* Where to read a parameter that is an entry of EXTPAR, and has a place among the results too. */
static place input_or_result(slha *s, int key, place result, const char *what) {
    place input = {EXTPAR, key};
    if (has_input_at_high_scale(s))
        return result;
    if (!has(s, input) && !has(s, result))
        slha_refuse(s, EXTPAR, key, "%s is missing, here and in Block %s", what,
                    BLOCKS[result.block].name);
    return has(s, input) ? input : result;
}

/* ---- The model ---- */

static void refuse_other_models(slha *s) {
    if (slha_has(s, SPINFO, SPINFO_ERROR) && !is_card(s))
        slha_refuse(s, SPINFO, SPINFO_ERROR,
                    "the program that wrote the file reports an error, so the point is not valid");
    if (slha_real(s, MODSEL, MODSEL_R_PARITY, 0) != 0)
        slha_refuse(s, MODSEL, MODSEL_R_PARITY, "hfuse does not support R-parity violation");
    /* 1 stands for the phase of the CKM matrix alone. */
    if (slha_real(s, MODSEL, MODSEL_CP, 0) > 1)
        slha_refuse(s, MODSEL, MODSEL_CP, "hfuse does not support complex parameters");
}

static bool has_singlet(slha *s) {
    if (slha_has(s, SUSHI, SUSHI_MODEL))
        return slha_real(s, SUSHI, SUSHI_MODEL, REQUIRED) == SUSHI_NMSSM;
    return slha_has_block(s, NMHMIX) || slha_whole(s, MODSEL, MODSEL_CONTENT, 0, 0, 1) == 1;
}

static void read_standard_model(slha *s, mssm_parameters *p, mssm_spectrum *spectrum) {
    p->inverse_alpha = number_within(s, (place){SMINPUTS, SM_INVERSE_ALPHA}, 127.934, 10, 1e4);
    p->fermi = number_within(s, (place){SMINPUTS, SM_FERMI}, 1.16637e-5, 1e-12, 0.1);
    p->alphas_mz = number_within(s, (place){SMINPUTS, SM_ALPHAS}, 0.118, 1e-3, 1);
    p->mz = number_within(s, (place){SMINPUTS, SM_MZ}, 91.1876, 1, 1e6);
    spectrum->gives_fermi = slha_has(s, SMINPUTS, SM_FERMI);

    const double usual[QUARKS] = {[TOP] = 172.5, [BOTTOM] = 4.18, [CHARM] = 0};
    const int keys[QUARKS] = {
        [TOP] = SM_MT, [BOTTOM] = SM_MB, [CHARM] = is_card(s) ? SUSHI_MC : SM_MC};
    for (int q = 0; q < QUARKS; q++) {
        double least = q == CHARM ? 0 : LEAST_MASS; /* some programs neglect the charm mass */
        p->quark_mass[q] = number_within(s, (place){SMINPUTS, keys[q]}, usual[q], least, 1e9);
        spectrum->gives_mass[q] = slha_has(s, SMINPUTS, keys[q]) && p->quark_mass[q] >= LEAST_MASS;
    }
}

static double read_tan_beta(slha *s) {
    const place places[] = {
        {MINPAR, MINPAR_TAN_BETA}, {EXTPAR, EXTPAR_TAN_BETA}, {HMIX, HMIX_TAN_BETA}};
    for (int i = 0; i < COUNT_OF(places); i++)
        if (has(s, places[i]))
            return number_within(s, places[i], REQUIRED, 1e-6, 1e6);
    slha_refuse(s, MINPAR, MINPAR_TAN_BETA,
                "tan(beta) is missing, here and in the blocks EXTPAR and HMIX");
    return 1;
}

/* Block MASS may lack the sign of the parameter, which Delta_b needs. */
static double read_gluino(slha *s) {
    place at = input_or_result(s, EXTPAR_GLUINO, (place){MASS, PDG_GLUINO}, "the gluino mass");
    double mass = signed_mass_at(s, at);
    if (fabs(mass) < LEAST_MASS)
        slha_refuse(s, at.block, at.key, "the gluino needs a mass");
    return at.block == MASS && slha_real(s, MSOFT, EXTPAR_GLUINO, 0) < 0 ? -fabs(mass) : mass;
}

static void read_singlet(slha *s, mssm_parameters *p) {
    place lambda = input_or_result(s, EXTPAR_LAMBDA, (place){NMSSMRUN, NMSSMRUN_LAMBDA}, "lambda");
    place mu = input_or_result(s, EXTPAR_EFFECTIVE_MU, (place){NMSSMRUN, NMSSMRUN_MU}, "mu");
    p->lambda = number_within(s, lambda, REQUIRED, -100, 100);
    p->mu = signed_mass_at(s, mu);
    if (fabs(p->mu) < LEAST_MASS)
        slha_refuse(s, mu.block, mu.key, "the NMSSM's effective mu cannot be 0");
}

/* ---- Mixing ---- */

/* An element that is left out is 0. */
static void read_row(slha *s, int block, int row, int columns, double *elements) {
    double norm = 0;
    for (int i = 0; i < columns; i++) {
        elements[i] = slha_real(s, block, matrix_key(row, i + 1), 0);
        norm += square(elements[i]);
    }
    if (!slha_has_block(s, block))
        slha_refuse(s, block, NO_KEY, "the block is missing");
    else if (fabs(norm - 1) > ROW_TOLERANCE)
        slha_refuse(s, block, matrix_key(row, 1),
                    "the squares in row %d of this mixing matrix add up to %g, not 1", row, norm);
}

/* Some programs number the one entry of the block. */
static double read_alpha(slha *s) {
    const char *first = slha_word(s, ALPHA, NO_KEY, 0);
    bool numbered = slha_word(s, ALPHA, NO_KEY, 1) && strcmp(first, "1") == 0;
    double alpha = slha_field(s, ALPHA, NO_KEY, numbered ? 1 : 0, REQUIRED);
    if (fabs(alpha) > 2 * PI)
        slha_refuse(s, ALPHA, NO_KEY, "%g is not an angle in radians", alpha);
    return alpha;
}

static void read_scalar_of_mssm(slha *s, thdm_state state, mssm_parameters *p) {
    double alpha = read_alpha(s);
    p->content[DOWN_DOUBLET] = state == LIGHT_SCALAR ? -sin(alpha) : cos(alpha);
    p->content[UP_DOUBLET] = state == LIGHT_SCALAR ? cos(alpha) : sin(alpha);
}

/* `share` is that of the MSSM's pseudoscalar. */
static void mix_pseudoscalar(double share, double singlet, mssm_parameters *p) {
    double beta = atan(p->tan_beta);
    p->content[DOWN_DOUBLET] = share * sin(beta);
    p->content[UP_DOUBLET] = share * cos(beta);
    p->content[SINGLET] = singlet;
}

/* NMAMIX with three rows starts with the Goldstone boson. SusHi's NMAMIXR has it rotated away. */
static void read_pseudoscalar_of_nmssm(slha *s, int row, mssm_parameters *p) {
    if (slha_has_block(s, NMAMIXR) && !slha_has_block(s, NMAMIX)) {
        double rotated[2];
        read_row(s, NMAMIXR, row, COUNT_OF(rotated), rotated);
        mix_pseudoscalar(rotated[0], rotated[1], p);
        return;
    }
    double beta = atan(p->tan_beta);
    double goldstone = slha_real(s, NMAMIX, matrix_key(1, 1), 0) * cos(beta) -
                       slha_real(s, NMAMIX, matrix_key(1, 2), 0) * sin(beta);
    bool starts_with_goldstone = square(goldstone) > 0.5;
    read_row(s, NMAMIX, starts_with_goldstone ? row + 1 : row, HIGGS_FIELDS, p->content);
}

static void read_boson(slha *s, thdm_state state, bool singlet, mssm_parameters *p) {
    if (BOSONS[state].needs_singlet && !singlet)
        slha_refuse(s, NMHMIX, NO_KEY, "--state %s is a boson of the NMSSM, and this is the MSSM",
                    BOSONS[state].name);
    p->cp_odd = BOSONS[state].cp_odd;
    p->mass = number_within(s, (place){MASS, BOSONS[state].pdg_code}, REQUIRED, 0.1, 1e7);
    if (singlet && p->cp_odd)
        read_pseudoscalar_of_nmssm(s, BOSONS[state].row, p);
    else if (singlet)
        read_row(s, NMHMIX, BOSONS[state].row, HIGGS_FIELDS, p->content);
    else if (p->cp_odd)
        mix_pseudoscalar(1, 0, p);
    else
        read_scalar_of_mssm(s, state, p);
}

/* ---- Squarks ---- */

/* A negative entry stands for a negative square. */
static double read_soft_square(slha *s, int key) {
    double mass = signed_mass_at(
        s, input_or_result(s, key, (place){MSOFT, key}, "without Block STOPMIX, this soft mass"));
    return mass * fabs(mass);
}

static void read_squarks(slha *s, int flavour, bool by_angles, squark_parameters *squarks) {
    if (by_angles) {
        double row[SQUARKS_OF_FLAVOUR];
        read_row(s, SQUARK_ENTRIES[flavour].mixing, 1, COUNT_OF(row), row);
        squarks->angle = atan2(row[1], row[0]);
        for (int i = 0; i < SQUARKS_OF_FLAVOUR; i++)
            squarks->mass[i] = mass_at(s, (place){MASS, SQUARK_ENTRIES[flavour].masses[i]});
    } else {
        squarks->left_squared = read_soft_square(s, EXTPAR_LEFT_SQUARKS);
        squarks->right_squared = read_soft_square(s, SQUARK_ENTRIES[flavour].right_key);
    }
    if (flavour == BOTTOM || !by_angles) {
        place result = {SQUARK_ENTRIES[flavour].trilinear_block, matrix_key(3, 3)};
        squarks->trilinear =
            signed_mass_at(s, input_or_result(s, SQUARK_ENTRIES[flavour].trilinear_key, result,
                                              flavour == TOP ? "A_t" : "A_b"));
    }
}

/* ---- The whole ---- */

static void read_parameters(slha *s, thdm_state state, mssm_parameters *p,
                            mssm_spectrum *spectrum) {
    refuse_other_models(s);
    spectrum->has_singlet = has_singlet(s);
    read_standard_model(s, p, spectrum);
    p->tan_beta = read_tan_beta(s);
    read_boson(s, state, spectrum->has_singlet, p);
    p->gluino = read_gluino(s);
    if (spectrum->has_singlet)
        read_singlet(s, p);
    else
        p->mu = signed_mass_at(s, input_or_result(s, EXTPAR_MU, (place){HMIX, HMIX_MU}, "mu"));
    p->by_angles = slha_has_block(s, STOPMIX);
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++)
        read_squarks(s, flavour, p->by_angles, &p->squarks[flavour]);
}

static void refuse_tachyon(slha *s, int key, const char *squark) {
    place at = input_or_result(s, key, (place){MSOFT, key}, "this soft mass");
    slha_refuse(s, at.block, at.key,
                "the soft masses and the mixing give a %s a squared mass that is not positive",
                squark);
}

static void explain(slha *s, mssm_fault fault) {
    switch (fault) {
    case MSSM_VALID:
        break;
    case MSSM_NO_W_MASS:
        slha_refuse(s, SMINPUTS, NO_KEY, "the entries 1, 2 and 4 give no W mass");
        break;
    case MSSM_NOT_PERTURBATIVE:
        slha_refuse(s, SMINPUTS, SM_ALPHAS,
                    "this alpha_s passes 1 at the mass of the bottom quark or the superpartners");
        break;
    case MSSM_TACHYONIC_STOP:
        refuse_tachyon(s, EXTPAR_RIGHT_STOP, "stop");
        break;
    case MSSM_TACHYONIC_SBOTTOM:
        refuse_tachyon(s, EXTPAR_RIGHT_SBOTTOM, "sbottom");
        break;
    case MSSM_NO_BOTTOM_MASS:
        slha_refuse(s, SBOTMIX, NO_KEY,
                    "with this mixing, A_b - mu tan(beta) implies a bottom mass that is "
                    "negative or infinite; check the signs of mu, A_b and the matrix");
        break;
    }
}

bool mssm_read(lines *source, thdm_state state, mssm_spectrum *spectrum, failure *why) {
    slha s;
    bool ok = slha_read(&s, &FORMAT, source, why);
    if (ok) {
        mssm_parameters parameters = {0};
        read_parameters(&s, state, &parameters, spectrum);
        if (s.fault.status == HF_OK)
            explain(&s, mssm_point_of(&parameters, &spectrum->point));
        if (s.fault.status != HF_OK)
            ok = FAIL(why, s.fault.status, "%s", s.fault.text);
    }
    slha_free(&s);
    return ok;
}

static bool parse_contents(mssm_file *file, const char *path, failure *why) {
    if (file->contents.length == 0)
        return FAIL(why, HF_ERROR_FILE, "%s: " EMPTY, path);
    FILE *stream = fmemopen(file->contents.data, file->contents.length, "rb");
    if (!stream)
        return fail_errno(why, path, errno);
    lines source;
    bool ok = lines_adopt(&source, stream, path, why) &&
              mssm_read(&source, file->state, &file->spectrum, why);
    lines_close(&source);
    return ok;
}

bool mssm_file_load(mssm_file *file, const char *path, thdm_state state, failure *why) {
    struct stat info;
    if (stat(path, &info) == 0 && !S_ISREG(info.st_mode))
        return FAIL(why, HF_ERROR_FILE,
                    "%s: a spectrum must be a plain file, not a folder, a pipe or a device", path);
    if (!file_read(path, LARGEST_SPECTRUM_FILE, &file->scratch, NULL, why))
        return false;
    text now = file->scratch, before = file->contents;
    if (file->valid && state == file->state && now.length == before.length &&
        memcmp(now.data, before.data, now.length) == 0)
        return true;
    *file = (mssm_file){.contents = now, .scratch = before, .state = state};
    file->valid = parse_contents(file, path, why);
    return file->valid;
}

void mssm_file_free(mssm_file *file) {
    text_free(&file->contents);
    text_free(&file->scratch);
}
