/* Reads the boson's mass and, in the 2HDM, the type and the angles, in any of the card's bases. */
#include "sushi/read_spectrum.h"

#include "hfuse_thdm.h"
#include "math/constants.h"

enum { FIRST_TYPE = 1, LAST_TYPE = 4 };

static double read_sine(slha *s, int key) {
    double sine = slha_real(s, THDMC, key, REQUIRED);
    if (fabs(sine) <= 1)
        return sine;
    slha_refuse(s, THDMC, key, "sin(beta - alpha) = %g is not between -1 and 1", sine);
    return 1;
}

static interval read_scalar_masses(slha *s, int light_key, int heavy_key) {
    interval masses;
    masses.low = slha_positive(s, THDMC, light_key, REQUIRED);
    masses.high = slha_positive(s, THDMC, heavy_key, REQUIRED);
    if (masses.low > masses.high)
        slha_refuse(s, THDMC, light_key, "mh is above mH");
    return masses;
}

static void read_potential_basis(const card *c, slha *s, hf_thdm_spectrum *spectrum) {
    hf_thdm_potential potential = {.vev = card_vev(c), .tan_beta = c->tanb};
    potential.lambda1 = slha_real(s, THDMC, POTENTIAL_LAMBDA1, REQUIRED);
    potential.lambda2 = slha_real(s, THDMC, POTENTIAL_LAMBDA2, REQUIRED);
    potential.lambda3 = slha_real(s, THDMC, POTENTIAL_LAMBDA3, REQUIRED);
    potential.lambda4 = slha_real(s, THDMC, POTENTIAL_LAMBDA4, REQUIRED);
    potential.lambda5 = slha_real(s, THDMC, POTENTIAL_LAMBDA5, REQUIRED);
    potential.lambda6 = slha_real(s, THDMC, POTENTIAL_LAMBDA6, REQUIRED);
    potential.lambda7 = slha_real(s, THDMC, POTENTIAL_LAMBDA7, REQUIRED);
    potential.m12_squared = square(slha_real(s, THDMC, THDMC_M12, REQUIRED));
    const char *cause;
    if (hf_thdm_from_potential(&potential, spectrum, &cause) != HF_OK)
        slha_refuse(s, THDMC, THDMC_BASIS, "%s", cause);
}

static void read_physical_basis(slha *s, hf_thdm_spectrum *spectrum) {
    spectrum->beta_minus_alpha = asin(read_sine(s, PHYSICAL_SINE));
    interval masses = read_scalar_masses(s, PHYSICAL_LIGHT, PHYSICAL_HEAVY);
    spectrum->light_squared = square(masses.low);
    spectrum->heavy_squared = square(masses.high);
    spectrum->pseudoscalar_squared =
        square(slha_positive(s, THDMC, PHYSICAL_PSEUDOSCALAR, REQUIRED));
}

/* Z4 moves only the charged boson, and is left at 0. */
static void read_hybrid_basis(const card *c, slha *s, hf_thdm_spectrum *spectrum) {
    hf_thdm_hybrid hybrid = {.vev = card_vev(c)};
    hybrid.sin_beta_minus_alpha = read_sine(s, HYBRID_SINE);
    interval masses = read_scalar_masses(s, HYBRID_LIGHT, HYBRID_HEAVY);
    hybrid.light_mass = masses.low;
    hybrid.heavy_mass = masses.high;
    hybrid.z5 = slha_real(s, THDMC, HYBRID_Z5, REQUIRED);
    const char *cause;
    if (hf_thdm_from_hybrid(&hybrid, spectrum, &cause) != HF_OK)
        slha_refuse(s, THDMC, THDMC_BASIS, "%s", cause);
}

static double squared_mass_of(card_boson boson, const hf_thdm_spectrum *spectrum) {
    if (boson == BOSON_A)
        return spectrum->pseudoscalar_squared;
    return boson == HEAVY_H ? spectrum->heavy_squared : spectrum->light_squared;
}

static void read_2hdmc(card *c, slha *s) {
    c->basis = slha_whole(s, THDMC, THDMC_BASIS, REQUIRED, POTENTIAL_BASIS, HYBRID_BASIS);
    c->thdm_type = slha_whole(s, THDMC, THDMC_TYPE, REQUIRED, FIRST_TYPE, LAST_TYPE);
    c->tanb = slha_positive(s, THDMC, THDMC_TANB, REQUIRED);
    if (slha_whole(s, THDMC, THDMC_CHECKS, 0, 0, 1) == 1)
        slha_refuse(
            s, THDMC, THDMC_CHECKS,
            "hfuse does not check stability, perturbativity and unitarity; set the entry to 0");

    hf_thdm_spectrum spectrum = {0};
    if (c->basis == POTENTIAL_BASIS)
        read_potential_basis(c, s, &spectrum);
    else if (c->basis == PHYSICAL_BASIS)
        read_physical_basis(s, &spectrum);
    else
        read_hybrid_basis(c, s, &spectrum);

    double squared = squared_mass_of(c->boson, &spectrum);
    if (squared <= 0 || !isfinite(squared))
        slha_refuse(s, THDMC, THDMC_BASIS,
                    "these parameters give the boson a squared mass of %g GeV^2", squared);
    c->mass = sqrt(fabs(squared));
    c->beta_minus_alpha = spectrum.beta_minus_alpha;
}

void read_spectrum(card *c, slha *s) {
    if (c->model == MODEL_SM && slha_has_block(s, FEYNHIGGS))
        slha_refuse(s, FEYNHIGGS, NO_KEY,
                    "hfuse does not run FeynHiggs; remove the block, and give the mass that "
                    "FeynHiggs finds as MASS(25)");
    if (card_is_supersymmetric(c) && slha_has_block(s, FEYNHIGGS))
        slha_refuse(s, FEYNHIGGS, NO_KEY,
                    "hfuse does not run FeynHiggs; let FeynHiggs write its spectrum file, and give "
                    "that to --slha, or put it in the card in place of this block");
    if (c->model == MODEL_THDM && slha_has_block(s, THDMC)) {
        read_2hdmc(c, s);
        return;
    }
    c->mass = slha_positive(s, MASS, card_mass_key(c), REQUIRED);
    if (c->model == MODEL_THDM) {
        c->thdm_type = slha_whole(s, THDM, NO_KEY, REQUIRED, FIRST_TYPE, LAST_TYPE);
        c->tanb = slha_positive(s, MINPAR, MINPAR_TANB, REQUIRED);
        c->beta_minus_alpha = atan(c->tanb) - slha_real(s, ALPHA, NO_KEY, REQUIRED);
    }
}
