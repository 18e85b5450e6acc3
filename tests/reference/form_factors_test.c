/* The quark loops of gluon fusion against the closed forms of Harlander and Kant, hep-ph/0509189.
 */
#include <stdio.h>
#include <stdlib.h>

#include "process/gluon/form_factors.h"
#include "support.h"

static double complex read_complex(char **cursor) {
    double real = strtod(*cursor, cursor);
    return real + I * strtod(*cursor, cursor);
}

static void check_table(parity p, const char *path) {
    FILE *table = fopen(path, "r");
    assert_non_null(table);
    char line[512];
    assert_non_null(fgets(line, sizeof line, table)); /* the header */
    int rows = 0;
    for (; fgets(line, sizeof line, table); rows++) {
        char *cursor = line;
        double tau = strtod(cursor, &cursor);
        double complex b = read_complex(&cursor);
        double complex f = read_complex(&cursor);
        double complex slope = read_complex(&cursor);
        double complex own_slope, own_f = one_loop(p, tau, &own_slope);
        assert_within(cabs(own_f / f - 1), 0, 1e-12);
        assert_within(cabs(own_slope / slope - 1), 0, 1e-10);
        assert_within(cabs(two_loop(p, tau) / b - 1), 0, 1e-7);
    }
    (void)fclose(table);
    assert_true(rows > 30);
}

TEST(the_scalar_has_the_tabulated_form_factors) {
    check_table(SCALAR, TABLES "/ggh_two_loop_virtual.tsv");
}

TEST(the_pseudoscalar_has_the_tabulated_form_factors) {
    check_table(PSEUDOSCALAR, TABLES "/gga_two_loop_virtual.tsv");
}

MAIN(RUN(the_scalar_has_the_tabulated_form_factors),
     RUN(the_pseudoscalar_has_the_tabulated_form_factors))
