#include "process/process.h"

#include <math.h>

#include "grid/weights.h"
#include "process/drell_yan/correction.h"

const process PROCESSES[PROCESS_COUNT] = {
    {"ggh", SCALAR, {TABLE_GGH, TABLE_GGA}, gluon_amplitudes, 0.5, 0.5, {0}},
    {"gga", PSEUDOSCALAR, {TABLE_GGH, TABLE_GGA}, gluon_amplitudes, 0.5, 0.5, {0}},
    {"bbh", SCALAR, {TABLE_BBH, TABLE_BBH}, annihilation_amplitudes, 1, 0.25, {0}},
    {"bba", PSEUDOSCALAR, {TABLE_BBH, TABLE_BBH}, annihilation_amplitudes, 1, 0.25, {0}},
    {"dy",
     SCALAR,
     {TABLE_DY, TABLE_DY},
     drell_yan_amplitudes,
     1,
     1,
     {[DY_ANNIHILATION] = "qqbar", [DY_INTERFERENCE] = "qqprime"}},
    {"running", SCALAR, {TABLE_GGH, TABLE_GGH}, NULL, 1, 1, {0}},
};

coefficients process_coefficients(table_id table) {
    return (coefficients){.process = PARTONIC[table], .prebuilt = PREBUILT_WEIGHTS[table]};
}

bool running_mass(const scheme *s, int quark, double mur, double a, double *mass, failure *why) {
    *mass = scheme_msbar(s, quark, mur, a);
    char letter = "tbc"[quark];
    return isfinite(*mass) ||
           FAIL(why, HF_ERROR_POINT,
                "--m%c %g cannot be run to %g GeV: alpha_s passes 1 near the Landau pole; give an "
                "MS-bar mass at a higher --m%c-scale",
                letter, s->quark[quark].value, mur, letter);
}
