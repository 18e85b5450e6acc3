/* The field's names for the parameters of the two-Higgs-doublet model.
 *
 * 2HDMC (arXiv:0902.0851) and SusHi (arXiv:1212.3249) have mh, mH, mA, mC, sba and tb. ScannerS
 * (arXiv:2007.02985) writes mHl, mHh, mA, mHp, tbeta, m12sq, alpha and yuktype. BSMPT's tables
 * (arXiv:1803.02846) have mh, mH, mHc and type, or such names behind "p_". */
#include "model/column_names.h"

#include <string.h>

#include "base/error.h"
#include "base/number.h"
#include "base/text.h"

enum { LONGEST_NAME = 40 };

typedef struct {
    column_meaning meaning;
    const char *names; /* as plain_spelling gives them, with blanks between */
} name_list;

/* Here the letter case tells bosons apart, and the charged boson from the charm quark. */
static const name_list NAMES_WITH_CASE[] = {
    {COLUMN_LIGHT_MASS, "mh Mh mh0 Mh0 massh Massh"},
    {COLUMN_HEAVY_MASS, "mH MH mH0 MH0 massH MassH"},
    {COLUMN_CHARGED_MASS, "mC"},
};

static const name_list NAMES_IN_ANY_CASE[] = {
    {COLUMN_LIGHT_MASS, "mhl mhlight mlight"},
    {COLUMN_HEAVY_MASS, "mhh mhheavy mheavy"},
    {COLUMN_ODD_MASS, "ma ma0 massa"},
    {COLUMN_SCALAR_MASS, "mh1 mh2 mh3 mha mhb"},
    {COLUMN_BOSON_MASS, "m mx mphi mhiggs higgsmass masshiggs"},
    {COLUMN_CHARGED_MASS, "mhp mhm mhc mhpm mhplus mh+ mh- mh+- mh± mch mcharged"},
    {COLUMN_TAN_BETA, "tb tanb tgb tbeta tanbeta tgbeta"},
    {COLUMN_COS_BA, "cba cbma cosba cosbma cbetaalpha cosbetaalpha cosbetaminusalpha"},
    {COLUMN_SIN_BA, "sba sbma sinba sinbma sbetaalpha sinbetaalpha sinbetaminusalpha"},
    {COLUMN_ALPHA, "alpha"},
    {COLUMN_OTHER_MIXING, "sa sina sinalpha ca cosa cosalpha tanalpha bma betaalpha "
                          "betaminusalpha cosb+a sinb+a chbvv chhvv chlvv"},
    {COLUMN_TYPE, "thdmtype 2hdmtype type2hdm yukawatype yukawastype ytype"},
    {COLUMN_SCANNER_TYPE, "yuktype"},
    {COLUMN_ANY_TYPE, "type"},
    {COLUMN_SCANNER_MARK, "m12sq"},
};

static bool starts_with(const char *string, const char *start) {
    return strncmp(string, start, strlen(start)) == 0;
}

/* Drops what only dresses a name, so that p_tbeta, m_{H}, sin(β−α) and tb_in are found. */
static void plain_spelling(const char *name, char plain[LONGEST_NAME]) {
    static const struct {
        const char *typeset, *plain;
    } LETTERS[] = {{"α", "alpha"}, {"β", "beta"}, {"φ", "phi"}, {"−", ""}};
    if (starts_with(name, "p_"))
        name += strlen("p_");
    size_t length = 0;
    while (*name && strcmp(name, "_in") != 0 && length + sizeof "alpha" < LONGEST_NAME) {
        int letter = 0;
        while (letter < COUNT_OF(LETTERS) && !starts_with(name, LETTERS[letter].typeset))
            letter++;
        if (letter < COUNT_OF(LETTERS)) {
            length = (size_t)(stpcpy(plain + length, LETTERS[letter].plain) - plain);
            name += strlen(LETTERS[letter].typeset);
            continue;
        }
        bool is_charge = strcmp(name, "-") == 0;
        if (is_charge || !strchr("_-. (){}$^\\", *name))
            plain[length++] = *name;
        name++;
    }
    plain[length] = '\0';
}

static bool is_listed(const name_list *list, const char *plain, bool with_case) {
    for (const char *word = list->names; *word; word += strspn(word, " ")) {
        size_t length = strcspn(word, " ");
        if (same_name_n(word, length, plain) && (!with_case || starts_with(word, plain)))
            return true;
        word += length;
    }
    return false;
}

column_meaning column_meaning_of(const char *name) {
    char plain[LONGEST_NAME];
    plain_spelling(name, plain);
    for (int i = 0; i < COUNT_OF(NAMES_WITH_CASE); i++)
        if (is_listed(&NAMES_WITH_CASE[i], plain, true))
            return NAMES_WITH_CASE[i].meaning;
    for (int i = 0; i < COUNT_OF(NAMES_IN_ANY_CASE); i++)
        if (is_listed(&NAMES_IN_ANY_CASE[i], plain, false))
            return NAMES_IN_ANY_CASE[i].meaning;
    return COLUMN_UNKNOWN;
}

const char *column_option_name(column_meaning meaning) {
    switch (meaning) {
    case COLUMN_LIGHT_MASS:
    case COLUMN_HEAVY_MASS:
    case COLUMN_ODD_MASS:
    case COLUMN_SCALAR_MASS:
    case COLUMN_BOSON_MASS:
        return "mass";
    case COLUMN_TAN_BETA:
        return "tanb";
    case COLUMN_COS_BA:
        return "cosba";
    case COLUMN_SIN_BA:
        return "sinba";
    case COLUMN_ALPHA:
        return "alpha";
    case COLUMN_TYPE:
    case COLUMN_SCANNER_TYPE:
    case COLUMN_ANY_TYPE:
        return "thdm";
    default:
        return NULL;
    }
}

bool column_is_neutral_mass(column_meaning meaning) {
    return meaning == COLUMN_LIGHT_MASS || meaning == COLUMN_HEAVY_MASS ||
           meaning == COLUMN_ODD_MASS || meaning == COLUMN_SCALAR_MASS;
}

/* Outside the 2HDM both mh and mH are usual for the one scalar. Within it, a lone mH may be meant
 * for the default state h, and a lone mh may be an mH that lost its capital. */
mass_verdict column_is_mass_of(column_meaning meaning, boson sought) {
    static const struct {
        mass_verdict light, heavy, odd, scalar;
    } VERDICTS[] = {
        [BOSON_NONE] = {MASS_IS_NOT, MASS_IS_NOT, MASS_IS_NOT, MASS_IS_NOT},
        [BOSON_VARYING] = {MASS_MAY_BE, MASS_MAY_BE, MASS_MAY_BE, MASS_MAY_BE},
        [BOSON_SCALAR] = {MASS_IS, MASS_IS, MASS_IS_NOT, MASS_MAY_BE},
        [BOSON_LIGHT_BY_DEFAULT] = {MASS_IS, MASS_MAY_BE, MASS_IS_NOT, MASS_MAY_BE},
        [BOSON_LIGHT] = {MASS_IS, MASS_IS_NOT, MASS_IS_NOT, MASS_MAY_BE},
        [BOSON_HEAVY] = {MASS_MAY_BE, MASS_IS, MASS_IS_NOT, MASS_MAY_BE},
        [BOSON_ODD] = {MASS_IS_NOT, MASS_IS_NOT, MASS_IS, MASS_IS_NOT},
    };
    switch (meaning) {
    case COLUMN_LIGHT_MASS:
        return VERDICTS[sought].light;
    case COLUMN_HEAVY_MASS:
        return VERDICTS[sought].heavy;
    case COLUMN_ODD_MASS:
        return VERDICTS[sought].odd;
    case COLUMN_SCALAR_MASS:
        return VERDICTS[sought].scalar;
    default:
        return MASS_IS_NOT;
    }
}

const char *scanner_type(const char *cell) {
    double number;
    if (!number_read(cell, &number))
        return cell;
    if (number == 3)
        return "lepton-specific";
    return number == 4 ? "flipped" : cell;
}
