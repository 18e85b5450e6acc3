/* The blocks of the MSSM and NMSSM, with SusHi 1.6.1's entries and labels. */
#include "sushi/write_susy.h"

#include "sushi/format.h"

static void write_element(text *out, int row, int column, double value, const char *label) {
    text_printf(out, "%3d%3d%19.8E   # %s\n", row, column, value, label);
}

void write_squark_couplings(const squark_results *squarks, int first_key, const char *name,
                            text *out) {
    static const struct { int row, column; } ELEMENTS[] = {{1, 1}, {2, 2}, {1, 2}, {2, 1}};
    double unit = squarks->quark_mass * squarks->quark_mass; /* 0 for degenerate sbottoms */
    for (int i = 0; i < COUNT_OF(ELEMENTS); i++) {
        int row = ELEMENTS[i].row, column = ELEMENTS[i].column;
        double coupling = unit > 0 ? squarks->coupling[row - 1][column - 1] / unit : 0;
        write_real(out, first_key + 10 * row + column, coupling, "g_%s%d%d^phi", name, row, column);
    }
}

static void write_first_row(double angle, text *out) {
    write_element(out, 1, 1, cos(angle), "V_11");
    write_element(out, 1, 2, sin(angle), "V_12");
}

static void write_rotation(double angle, text *out) {
    write_first_row(angle, out);
    write_element(out, 2, 1, -sin(angle), "V_21");
    write_element(out, 2, 2, cos(angle), "V_22");
}

/* Beside Block STOPMIX the entry has no effect, and is repeated as it was given. */
static double top_trilinear(const card *c, const susy_results *susy) {
    return slha_real(c->source, EXTPAR, EXTPAR_AT, susy->stop.trilinear);
}

void write_superpartners(const card *c, const susy_results *susy, text *out) {
    write_real(out, MASS_SBOTTOM1, susy->sbottom.mass[0], "sbottom1 mass in GeV");
    write_real(out, MASS_SBOTTOM2, susy->sbottom.mass[1], "sbottom2 mass in GeV");
    write_real(out, MASS_STOP1, susy->stop.mass[0], "stop1 mass in GeV");
    write_real(out, MASS_STOP2, susy->stop.mass[1], "stop2 mass in GeV");
    write_real(out, MASS_GLUINO, fabs(susy->gluino), "gluino mass in GeV");
    text_add(out, "Block STOPMIXOUT # stop mixing matrix\n");
    write_rotation(susy->stop.angle, out);
    text_add(out, "Block SBOTMIXOUT # sbottom mixing matrix\n");
    write_rotation(susy->sbottom.angle, out);
    text_add(out, "Block AD\n");
    write_element(out, 3, 3, susy->sbottom.trilinear, "used Ab in GeV - def. accord. to scheme");
    text_add(out, "Block AU\n");
    write_element(out, 3, 3, top_trilinear(c, susy), "used At in GeV");
}

static void repeat_entry(const card *c, block_id block, int key, const char *label, text *out) {
    if (slha_has(c->source, block, key))
        write_real(out, key, slha_real(c->source, block, key, 0), "%s", label);
}

static void write_extpar(const card *c, const susy_results *susy, text *out) {
    text_add(out, "Block EXTPAR\n");
    write_real(out, EXTPAR_GLUINO, susy->gluino, "Gluino mass");
    write_real(out, EXTPAR_AT, top_trilinear(c, susy), "A_t");
    write_real(out, EXTPAR_AB, susy->sbottom.trilinear, "A_b");
    if (c->model == MODEL_MSSM)
        write_real(out, EXTPAR_MU, susy->mu, "mu");
    if (!slha_has_block(c->source, STOPMIX)) {
        repeat_entry(c, EXTPAR, EXTPAR_LEFT_SQUARKS, "M3SQ", out);
        repeat_entry(c, EXTPAR, EXTPAR_RIGHT_STOP, "M3SU", out);
        repeat_entry(c, EXTPAR, EXTPAR_RIGHT_SBOTTOM, "M3SD", out);
    }
    if (c->model == MODEL_NMSSM) {
        write_real(out, EXTPAR_LAMBDA, susy->lambda, "lambda");
        write_real(out, EXTPAR_EFFECTIVE_MU, susy->mu, "eff. mu");
    }
}

static void write_given_squarks(const susy_results *susy, text *out) {
    write_real(out, MASS_SBOTTOM1, susy->sbottom.mass[0], "Sbottom1 mass in GeV");
    write_real(out, MASS_SBOTTOM2, susy->sbottom.mass[1], "Sbottom2 mass in GeV");
    write_real(out, MASS_STOP1, susy->stop.mass[0], "Stop1 mass in GeV");
    write_real(out, MASS_STOP2, susy->stop.mass[1], "Stop2 mass in GeV");
    text_add(out, "Block STOPMIX # stop mixing matrix\n");
    write_first_row(susy->stop.angle, out);
    text_add(out, "Block SBOTMIX # sbottom mixing matrix\n");
    write_first_row(susy->sbottom.angle, out);
}

static void repeat_matrix(const card *c, block_id block, const char *title, text *out) {
    enum { HIGGS_FIELDS = 3 };
    if (!slha_has_block(c->source, block))
        return;
    text_printf(out, "Block %s # %s Higgs mixing matrix\n", CARD_FORMAT.blocks[block].name, title);
    for (int row = 1; row <= HIGGS_FIELDS; row++)
        for (int column = 1; column <= HIGGS_FIELDS; column++) {
            int key = matrix_key(row, column);
            if (slha_has(c->source, block, key))
                write_element(out, row, column, slha_real(c->source, block, key, 0),
                              "Mixing matrix");
        }
}

void write_susy_input(const card *c, const susy_results *susy, text *out) {
    text_add(out, "Block MINPAR\n");
    write_real(out, MINPAR_TANB, susy->tanb, "tan(beta)");
    write_extpar(c, susy, out);
    if (c->model == MODEL_MSSM) {
        int field = slha_word(c->source, ALPHA, NO_KEY, 1) ? 1 : 0; /* it may follow a number */
        text_add(out, "Block ALPHA # Higgs mixing parameter\n");
        text_printf(out, "%25.8E   # alpha\n", slha_field(c->source, ALPHA, NO_KEY, field, 0));
    }
    text_add(out, "Block MASS\n");
    write_real(out, card_mass_key(c), c->mass, "%s Higgs mass in GeV", boson_label(c));
    if (slha_has_block(c->source, STOPMIX))
        write_given_squarks(susy, out);
    if (c->model == MODEL_NMSSM) {
        repeat_matrix(c, NMHMIX, "CP-even", out);
        repeat_matrix(c, NMAMIX, "CP-odd", out);
        repeat_matrix(c, NMAMIXR, "Prerot. CP-odd", out);
    }
}
