#include "console.h"
#include "scan/summary.h"
#include "sushi/write.h"

static void start(text *out, block_id block) {
    text_printf(out, "Block %s\n", BLOCK_NAMES[block]);
}

/* An entry that hfuse has no use for is repeated as it was given. */
static double given(const card *c, block_id block, int key, int field, double otherwise) {
    return slha_word(c->source, block, key, field)
               ? slha_real(c->source, block, key, field, otherwise)
               : otherwise;
}

static int given_whole(const card *c, block_id block, int key, int field, int otherwise) {
    return (int)fmax(-2e9, fmin(2e9, given(c, block, key, field, otherwise)));
}

static void write_run(const card *c, text *out) {
    start(out, SUSHI);
    write_whole(out, 1, 2 * c->thdm, "model: 0 SM, 2 2HDM");
    write_whole(out, 2, c->boson, "boson: 11 h, 12 H, 21 A");
    write_whole(out, 3, c->antiproton, "beams: 0 pp, 1 ppbar");
    write_real(out, 4, c->sqrts, "collision energy in GeV");
    write_whole(out, 5, c->gluon_order, "order of gluon fusion");
    write_whole(out, 6, c->quark_order, "order of annihilation");
    write_whole(out, 7, c->ew, "electroweak term: 1 light quarks, 2 SM factor");
    write_whole(out, 11, 1, "the Wilson coefficient is expanded");
    write_whole(out, 19, c->banner, "banner");
    write_whole(out, 20, 10 * c->by_channel, "10 lists the heavy-top channels");
    write_whole(out, 21, 0, "all annihilation channels");
}

static void write_heavy_top(const card *c, text *out) {
    start(out, GGHMT);
    write_whole(out, -1, c->pure_heavy_top ? -1 : given_whole(c, GGHMT, -1, 0, 3),
                "order to which the LO top factor is pulled out");
    write_whole(out, 0, -1, "exact top mass at LO");
    for (int order = 1; order <= c->gluon_order; order++)
        for (int channel = 0; channel <= (order == 1 ? 3 : order == 2 ? 5 : 0); channel++)
            write_whole(out, channel ? 10 * order + channel : order, 0, "no 1/mt terms");
    for (int order = 1; order <= 3; order++)
        write_whole(out, 10 * order, 0, "no high-energy matching");
    if (c->gluon_order > 0)
        start(out, GGHSOFT);
    for (int order = 1; order <= c->gluon_order; order++)
        text_printf(out, "%10d    0  0  0   # %s is exact in x\n", order, ORDER_TITLES[order]);
}

static void write_model(const card *c, text *out) {
    static const int FIRST[] = {0, 11, 21, 31}, LAST[] = {0, 17, 27, 36};
    static const char *const NAMES[][7] = {
        {0},
        {"lambda1", "lambda2", "lambda3", "lambda4", "lambda5", "lambda6", "lambda7"},
        {"mh", "mH", "mA", "mC", "sin(beta-alpha)", "lambda6", "lambda7"},
        {"mh", "mH", "sin(beta-alpha)", "Z4", "Z5", "Z7"}};
    start(out, c->basis ? THDMC : THDM);
    if (!c->basis) {
        text_printf(out, "%11d   # 2HDM type\n", c->type);
        return;
    }
    write_whole(out, 1, c->basis, "basis: 1 potential, 2 physical, 3 hybrid");
    write_whole(out, 2, c->type, "2HDM type");
    write_whole(out, 10, 0, "no checks of validity");
    write_real(out, 3, c->tanb, "tan(beta)");
    if (c->basis < 3 && slha_find(c->source, THDMC, 4))
        write_real(out, 4, given(c, THDMC, 4, 0, 0), "m12");
    for (int key = FIRST[c->basis]; key <= LAST[c->basis]; key++)
        if (slha_find(c->source, THDMC, key))
            write_real(out, key, given(c, THDMC, key, 0, 0),
                       NAMES[c->basis][key - FIRST[c->basis]]);
}

static void write_extra_couplings(const card *c, text *out) {
    if (c->qqh) {
        start(out, QQH);
        write_whole(out, 1, c->parton, "quark");
        write_whole(out, 2, -c->antiparton, "antiquark");
        write_real(out, 11, c->yukawa_mass, "MSbar mass in the Yukawa coupling");
        write_real(out, 12, c->yukawa_scale, "its scale");
    }
    if (c->dim5) {
        start(out, DIM5);
        write_whole(out, 0, c->dim5_running, "running: 0 none, 1 fixed order, 2 resummed");
        for (int order = 0; order < SUSHI_ORDERS - (c->boson == BOSON_A); order++)
            write_real(out, 100 * order + c->boson, c->dim5_series[order], ORDER_TITLES[order]);
    }
}

static void write_parameters(const card *c, text *out) {
    start(out, SMINPUTS);
    write_real(out, 1, c->inverse_alpha, "1/alpha_em");
    write_real(out, 2, c->fermi, "G_F");
    write_real(out, 3, c->alphas_mz, "alpha_s(m_Z), for the quark masses");
    write_real(out, 4, c->mz, "m_Z(pole)");
    write_real(out, 5, c->mb, "m_b(m_b)");
    write_real(out, 6, c->mt, "m_t(pole)");
    if (c->mc > 0)
        write_real(out, 8, c->mc, "m_c(m_c)");
    if (c->basis)
        return;
    if (c->thdm) {
        start(out, MINPAR);
        write_real(out, 3, c->tanb, "tan(beta)");
        text_printf(out, "Block ALPHA\n%25.8E   # alpha\n", given(c, ALPHA, BARE, 0, 0));
    }
    start(out, MASS);
    write_real(out, c->thdm ? mass_entry(c) : 25, c->mass, "Higgs mass");
}

static void write_scales(const card *c, text *out) {
    start(out, SCALES);
    write_real(out, 1, c->gluon_mur, "muR/M of gluon fusion");
    write_real(out, 2, c->gluon_muf, "muF/M of gluon fusion");
    text_printf(out, "       101%13.2E%10.2E   # range of the muR band\n", c->band[0], c->band[1]);
    text_printf(out, "       102%13.2E%10.2E%6d   # range and steps of the muR table\n",
                c->table[0], c->table[1], c->table_steps);
    if (c->quark_order >= 0) {
        write_real(out, 11, c->quark_mur, "muR/M of annihilation");
        write_real(out, 12, c->quark_muf, "muF/M of annihilation");
    }
    start(out, RENORMBOT);
    write_whole(out, 1, c->yukawa_scheme,
                "mass in the bottom Yukawa coupling: 0 pole, 1 mb(mb), 2 mb(muR)");
    if (c->mb_pole > 0)
        write_real(out, 4, c->mb_pole, "m_b(pole)");
}

static void write_sets(const card *c, text *out) {
    start(out, PDFSPEC);
    for (int order = 0; order <= highest_order(c); order++) {
        text_printf(out, "%10d   ", 1 + order);
        size_t name_start = out->length;
        const char *as_given = slha_word(c->source, PDFSPEC, 1 + order, 0);
        text_add_printable(out, as_given ? as_given : c->set[order]);
        text_printf(out, "%*s # %s set\n",
                    out->length - name_start < 47 ? 47 - (int)(out->length - name_start) : 0, "",
                    ORDER_TITLES[order]);
        write_whole(out, 11 + order, c->member[order], "its member");
    }
}

/* Each integral has a first pass, an optional second one, and a level of logging. */
static void write_vegas(const card *c, text *out) {
    static const int USUAL[3][5] = {{10000, 5, 0, 5, 0},
                                    {2000, 5, 5000, 2, 0},
                                    {2000, 5, 5000, 2, 0}},
                     KEYS[5] = {1, 2, 11, 12, 3};
    text_add(out, "Block VEGAS # without effect in hfuse\n");
    for (int integral = 0; integral < 3; integral++)
        for (int i = 0; i < 5; i++) {
            bool second_pass =
                given_whole(c, VEGAS, 3 * integral + KEYS[2], 0, USUAL[integral][2]) > 0;
            if (i < 2 || i == 4 || second_pass)
                text_printf(out, "%10d%9d\n", 3 * integral + KEYS[i],
                            given_whole(c, VEGAS, 3 * integral + KEYS[i], 0, USUAL[integral][i]));
        }
}

void write_input(const card *c, text *out) {
    write_run(c, out);
    if (c->gluon_order >= 0)
        write_heavy_top(c, out);
    if (c->run_to_mass_first) {
        start(out, TMP);
        write_whole(out, 1, 1, "four-loop running up to M");
    }
    if (c->thdm)
        write_model(c, out);
    write_extra_couplings(c, out);
    write_parameters(c, out);
    start(out, DISTRIB);
    write_whole(out, 1, 0, "the inclusive cross section");
    write_scales(c, out);
    write_sets(c, out);
    write_vegas(c, out);
    start(out, FACTORS);
    write_real(out, 1, c->charm_factor, "on the charm coupling");
    write_real(out, 2, c->top_factor, "on the top coupling");
    write_real(out, 3, c->bottom_factor, "on the bottom coupling");
}
