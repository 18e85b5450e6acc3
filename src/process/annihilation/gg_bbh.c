#include "process/annihilation/gg_bbh.h"

#include <complex.h>
#include <math.h>

#include "math/quadrature.h"
#include "process/annihilation/channels.h"

/* Where the integral is cut: ln(s/M^2), and the quarks' transverse mass over M. */
#define RAPIDITY_REACH 14
#define TRANSVERSE_REACH 200

/* Beyond this e^rapidity, a quark's E - p_z is lost in rounding. */
#define LARGEST_BOOST 2e7

typedef struct {
    double e, x, y, z;
} momentum;

/* In the Dirac representation, with real and imaginary parts apart. */
typedef struct {
    double re[4], im[4];
} spinor;

static momentum add(momentum a, double sign, momentum b) {
    return (momentum){a.e + sign * b.e, a.x + sign * b.x, a.y + sign * b.y, a.z + sign * b.z};
}

static double dot(momentum a, momentum b) {
    return a.e * b.e - a.x * b.x - a.y * b.y - a.z * b.z;
}

/* scale (p-slash + m) s */
static inline spinor slash(momentum p, double m, double scale, const spinor *s) {
    spinor out;
    for (int half = 0; half < 4; half += 2) {
        int a = 2 - half, b = 3 - half;
        double sign = half ? scale : -scale, diagonal = scale * m - sign * p.e;
        out.re[half] =
            diagonal * s->re[half] + sign * (p.z * s->re[a] + p.x * s->re[b] + p.y * s->im[b]);
        out.im[half] =
            diagonal * s->im[half] + sign * (p.z * s->im[a] + p.x * s->im[b] - p.y * s->re[b]);
        out.re[half + 1] =
            diagonal * s->re[half + 1] + sign * (p.x * s->re[a] - p.y * s->im[a] - p.z * s->re[b]);
        out.im[half + 1] =
            diagonal * s->im[half + 1] + sign * (p.x * s->im[a] + p.y * s->re[a] - p.z * s->im[b]);
    }
    return out;
}

/* 1 or i gamma_5 */
static spinor yukawa(parity p, const spinor *s) {
    if (p == SCALAR)
        return *s;
    return (spinor){{-s->im[2], -s->im[3], -s->im[0], -s->im[1]},
                    {s->re[2], s->re[3], s->re[0], s->re[1]}};
}

/* a-bar b */
static inline double complex sandwich(const spinor *a, const spinor *b) {
    double re[4], im[4];
    for (int i = 0; i < 4; i++) {
        re[i] = a->re[i] * b->re[i] + a->im[i] * b->im[i];
        im[i] = a->re[i] * b->im[i] - a->im[i] * b->re[i];
    }
    return (re[0] - re[2]) + (re[1] - re[3]) + I * ((im[0] - im[2]) + (im[1] - im[3]));
}

typedef struct {
    parity parity;
    double m, mass2;
    momentum gluon[2], boson, current;
} kinematics;

/* One end of the quark line with nothing, a gluon or the boson attached. The gluons are polarised
 * along x or y. */
typedef struct {
    spinor bare, gluon[2][2], boson;
    spinor boson_gluon[2], boson_current; /* the boson and then one more vertex */
} line_end;

/* `flow` is the momentum along the fermion's arrow; `sign` says how a gluon changes it. */
static void line_end_make(line_end *end, const kinematics *k, momentum flow, double sign,
                          int component) {
    static const momentum POLARISATION[2] = {{0, 1, 0, 0}, {0, 0, 1, 0}};
    spinor basis = {{0}, {0}};
    basis.re[component] = 1;
    end->bare = slash(flow, k->m, 1 / sqrt(fabs(flow.e) + k->m), &basis);
    spinor emitted = yukawa(k->parity, &end->bare);
    end->boson = slash(add(flow, -sign, k->boson), k->m,
                       1 / (k->mass2 - 2 * sign * dot(flow, k->boson)), &emitted);
    end->boson_current = slash(k->current, 0, 1, &end->boson);
    for (int e = 0; e < 2; e++) {
        spinor absorbed = slash(POLARISATION[e], 0, 1, &end->bare);
        for (int g = 0; g < 2; g++)
            end->gluon[g][e] = slash(add(flow, sign, k->gluon[g]), k->m,
                                     0.5 / (sign * dot(flow, k->gluon[g])), &absorbed);
        end->boson_gluon[e] = slash(POLARISATION[e], 0, 1, &end->boson);
    }
}

/* The eight diagrams squared and summed over spins and colours, without couplings. At tree level
 * both spins of the quark give the same. */
static double squared_amplitude(const kinematics *k, momentum quark, momentum antiquark) {
    line_end left, right;
    double sum = 0;
    line_end_make(&left, k, quark, -1, 0);
    for (int spin = 2; spin < 4; spin++) {
        line_end_make(&right, k, add((momentum){0}, -1, antiquark), 1, spin);
        double complex three_gluon =
            sandwich(&left.bare, &right.boson_current) + sandwich(&left.boson_current, &right.bare);
        for (int pair = 0; pair < 4; pair++) {
            const int e[2] = {pair / 2, pair % 2};
            double complex ordered[2];
            for (int g = 0, h = 1; g < 2; g++, h--) {
                spinor between = yukawa(k->parity, &right.gluon[h][e[h]]);
                ordered[g] = sandwich(&left.gluon[g][e[g]], &right.boson_gluon[e[h]]) +
                             sandwich(&left.gluon[g][e[g]], &between) +
                             sandwich(&left.boson_gluon[e[g]], &right.gluon[h][e[h]]) +
                             (e[0] != e[1] ? 0
                              : g          ? -three_gluon
                                           : three_gluon);
            }
            double re[2] = {creal(ordered[0]), creal(ordered[1])},
                   im[2] = {cimag(ordered[0]), cimag(ordered[1])};
            sum += 16. / 3 * (re[0] * re[0] + im[0] * im[0] + re[1] * re[1] + im[1] * im[1]) -
                   4. / 3 * (re[0] * re[1] + im[0] * im[1]);
        }
    }
    return 2 * sum;
}

/* The integral of F |M|^2/s^2 over the quarks' rapidities in the boson's frame. The integrand is
 * smooth and falls off at both ends, so the trapezoid rule converges exponentially. */
static double over_rapidities(const massive_input *in, const double transverse_mass[2],
                              double azimuth, double step) {
    double m = in->quark_mass, mt1 = transverse_mass[0], mt2 = transverse_mass[1];
    double pt1 = sqrt(mt1 * mt1 - m * m), pt2 = sqrt(mt2 * mt2 - m * m);
    momentum quark = {0, pt1, 0, 0}, antiquark = {0, pt2 * cos(azimuth), pt2 * sin(azimuth), 0};
    kinematics k = {.parity = in->parity, .m = m, .mass2 = square(in->mass)};
    k.boson = (momentum){0, -quark.x - antiquark.x, -antiquark.y, 0};
    k.boson.e = sqrt(k.mass2 + square(k.boson.x) + square(k.boson.y));
    double sum = 0, growth = exp(step), first = exp(step / 2),
           reach = exp(fmin(in->y, RAPIDITY_REACH)) * k.boson.e;
    int count = (int)(log1p(reach / mt2) / step) + 1;
    for (double y1 = first; mt1 * y1 < reach + mt1; y1 *= growth) {
        double y2 = first * exp(-count * step);
        for (int j = 0; j < 2 * count; j++, y2 *= growth) {
            double plus = k.boson.e + mt1 * y1 + mt2 * y2, minus = k.boson.e + mt1 / y1 + mt2 / y2;
            double s = plus * minus, u = log(s / k.mass2), f[LANES];
            if (u >= in->y || s > reach * k.boson.e || fmax(y1, fmax(y2, 1 / y2)) > LARGEST_BOOST)
                continue;
            quark.e = mt1 * (y1 + 1 / y1) / 2;
            quark.z = mt1 * (y1 - 1 / y1) / 2;
            antiquark.e = mt2 * (y2 + 1 / y2) / 2;
            antiquark.z = mt2 * (y2 - 1 / y2) / 2;
            k.gluon[0] = (momentum){plus / 2, 0, 0, plus / 2};
            k.gluon[1] = (momentum){minus / 2, 0, 0, -minus / 2};
            k.current = (momentum){(minus - plus) / (2 * s), 0, 0, -(minus + plus) / (2 * s)};
            luminosity_at(in->luminosity, in->y - u, f);
            sum += f[BBH_GG] * squared_amplitude(&k, quark, antiquark) / (s * s);
        }
    }
    return 2 * step * step * sum; /* the other half has the beams swapped */
}

double gg_bbh_lightest(double mass, double y) {
    return mass * fmin(exp(y), 1e4) / LARGEST_BOOST;
}

double gg_bbh(const massive_input *in, double effort) {
    double m = in->quark_mass, largest = in->mass * fmin(sinh(in->y / 2), TRANSVERSE_REACH);
    if (largest <= m)
        return 0;
    double range = log(largest / m), step = fmin(1, 0.4 * sqrt(in->y)) / effort, sum = 0;
    int azimuths = (int)(4 * effort);
    gauss_rule rule;
    gauss_rule_make(&rule, (int)fmin(GAUSS_MOST, effort * (7 + 1.7 * range)));
    for (int i = 0; i < rule.count; i++)
        for (int j = 0; j <= i; j++) {
            const double mt[2] = {m * exp(range * rule.node[i]), m * exp(range * rule.node[j])};
            double weight = (i == j ? 1 : 2) * rule.weight[i] * rule.weight[j] *
                            square(2 * PI * range * mt[0] * mt[1]);
            for (int n = 0; n < azimuths; n++)
                sum += weight / azimuths * over_rapidities(in, mt, PI * (n + 0.5) / azimuths, step);
        }
    /* The phase space, the average over the gluons, and g^4 y^2 over a^2 sigma_0. */
    return sum / (8 * pow(2 * PI, 5)) / 256 * 16 * pow(PI, 4) * 6 * square(in->mass) / PI;
}
