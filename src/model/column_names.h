/* What the columns of a scan table mean, by the names that 2HDMC, SusHi, ScannerS and BSMPT and
 * their users give them. */
#pragma once

#include <stdbool.h>

typedef enum {
    COLUMN_UNKNOWN,
    COLUMN_LIGHT_MASS,   /* mh */
    COLUMN_HEAVY_MASS,   /* mH */
    COLUMN_ODD_MASS,     /* mA */
    COLUMN_SCALAR_MASS,  /* mH1, mHa: of a scalar, but the name does not say of which */
    COLUMN_BOSON_MASS,   /* M, mX: of the only boson in the table */
    COLUMN_CHARGED_MASS, /* mC, mHp */
    COLUMN_TAN_BETA,
    COLUMN_COS_BA,
    COLUMN_SIN_BA,
    COLUMN_ALPHA,
    COLUMN_OTHER_MIXING, /* sin(alpha), or a coupling to W and Z: no option takes it */
    COLUMN_TYPE,
    COLUMN_SCANNER_TYPE, /* the type, in the numbering of ScannerS and BSMPT */
    COLUMN_ANY_TYPE,     /* "type", which tables of other things have too */
    COLUMN_SCANNER_MARK, /* feeds nothing, but shows that ScannerS or BSMPT wrote the table */
} column_meaning;

/* The name must be without its unit. */
column_meaning column_meaning_of(const char *name);

/* The option that takes such a column, or NULL. */
const char *column_option_name(column_meaning meaning);

/* The boson whose mass is sought. */
typedef enum {
    BOSON_NONE,    /* the process makes no Higgs boson */
    BOSON_VARYING, /* it changes from point to point */
    BOSON_SCALAR,  /* the one scalar outside the 2HDM */
    BOSON_LIGHT_BY_DEFAULT,
    BOSON_LIGHT,
    BOSON_HEAVY,
    BOSON_ODD,
} boson;

typedef enum { MASS_IS_NOT, MASS_MAY_BE, MASS_IS } mass_verdict;

/* Whether a column holds the boson's mass. */
mass_verdict column_is_mass_of(column_meaning meaning, boson sought);

/* Whether a column is named as the mass of a particular neutral boson. */
bool column_is_neutral_mass(column_meaning meaning);

/* ScannerS and BSMPT call the lepton-specific type 3 and the flipped one 4; 2HDMC, SusHi and hfuse
 * the reverse. Gives the name of such a type, and any other cell as it is. */
const char *scanner_type(const char *cell);
