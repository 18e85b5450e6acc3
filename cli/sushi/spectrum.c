#include "sushi/spectrum.h"

#include "math/constants.h"

static double sine_of(slha *s, int key) {
    double sine = slha_real(s, THDMC, key, 0, REQUIRED);
    if (fabs(sine) > 1)
        slha_refuse(s, THDMC, key, "sin(beta - alpha) = %g is not between -1 and 1", sine);
    return fmax(-1, fmin(1, sine));
}

/* The tree-level masses of Gunion and Haber, hep-ph/0207010. As in 2HDMC, cos(beta - alpha) >= 0.
 */
static void potential_basis(card *c, slha *s, double squared[3]) {
    double l[8], v2 = square(card_vev(c)), beta = atan(c->tanb), sb = sin(beta), cb = cos(beta);
    for (int i = 1; i <= 7; i++)
        l[i] = slha_real(s, THDMC, 10 + i, 0, REQUIRED);
    double odd = square(slha_real(s, THDMC, 4, 0, REQUIRED)) / (sb * cb) -
                 v2 / 2 * (2 * l[5] + l[6] / c->tanb + l[7] * c->tanb);
    double m11 = odd * sb * sb + v2 * (l[1] * cb * cb + 2 * l[6] * sb * cb + l[5] * sb * sb);
    double m22 = odd * cb * cb + v2 * (l[2] * sb * sb + 2 * l[7] * sb * cb + l[5] * cb * cb);
    double m12 = -odd * sb * cb + v2 * ((l[3] + l[4]) * sb * cb + l[6] * cb * cb + l[7] * sb * sb);
    squared[0] = (m11 + m22 - hypot(m11 - m22, 2 * m12)) / 2;
    squared[1] = m11 + m22 - squared[0];
    squared[2] = odd;
    c->beta_minus_alpha = remainder(beta - atan2(2 * m12, m11 - m22) / 2, PI);
}

static void read_2hdmc(card *c, slha *s) {
    c->basis = slha_whole(s, THDMC, 1, REQUIRED, 1, 3);
    c->type = slha_whole(s, THDMC, 2, REQUIRED, 1, 4);
    c->tanb = slha_positive(s, THDMC, 3, REQUIRED);
    if (slha_whole(s, THDMC, 10, 0, 0, 1))
        slha_refuse(
            s, THDMC, 10,
            "hfuse does not check stability, perturbativity and unitarity; set the entry to 0");
    double squared[3];
    if (c->basis == 1) {
        potential_basis(c, s, squared);
    } else {
        int first = c->basis == 2 ? 21 : 31;
        double sine = sine_of(s, c->basis == 2 ? 25 : 33);
        c->beta_minus_alpha = asin(sine);
        for (int i = 0; i < 2; i++)
            squared[i] = square(slha_positive(s, THDMC, first + i, REQUIRED));
        if (squared[0] > squared[1])
            slha_refuse(s, THDMC, first, "mh is above mH");
        squared[2] = c->basis == 2 ? square(slha_positive(s, THDMC, 23, REQUIRED))
                                   : squared[0] + (squared[1] - squared[0]) * sine * sine -
                                         slha_real(s, THDMC, 35, 0, REQUIRED) * square(card_vev(c));
    }
    double own = squared[c->boson == BOSON_A ? 2 : c->boson == HEAVY_H];
    if (!(own > 0 && isfinite(own)))
        slha_refuse(s, THDMC, 1, "these parameters give the boson a squared mass of %g GeV^2", own);
    c->mass = sqrt(fabs(own));
}

void spectrum_read(card *c, slha *s) {
    if (c->thdm && s->block_line[THDMC]) {
        read_2hdmc(c, s);
        return;
    }
    c->mass = slha_positive(s, MASS, c->thdm ? mass_entry(c) : 25, REQUIRED);
    if (!c->thdm)
        return;
    c->type = slha_whole(s, THDM, BARE, REQUIRED, 1, 4);
    c->tanb = slha_positive(s, MINPAR, 3, REQUIRED);
    c->beta_minus_alpha = atan(c->tanb) - slha_real(s, ALPHA, BARE, 0, REQUIRED);
}
