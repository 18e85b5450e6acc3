/* The eight diagrams of gg -> b bbar H from explicit spinors, and their integral over the quarks'
 * transverse masses, azimuth and rapidities. It is the first term of Eq. (5) in Dicus, Stelzer,
 * Sullivan and Willenbrock, hep-ph/9811492. */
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

/* ---- Momenta and spinors ---- */

typedef struct {
    double e, x, y, z;
} momentum;

/* The components of the Dirac representation: two upper ones and two lower ones. */
enum { UPPER = 0, LOWER = 2, COMPONENTS = 4 };

typedef struct {
    double re[COMPONENTS], im[COMPONENTS];
} spinor;

static momentum add(momentum a, double sign, momentum b) {
    return (momentum){a.e + sign * b.e, a.x + sign * b.x, a.y + sign * b.y, a.z + sign * b.z};
}

static double dot(momentum a, momentum b) {
    return a.e * b.e - a.x * b.x - a.y * b.y - a.z * b.z;
}

/* scale (p-slash + m) s. Each half of the spinor gets -+ sigma.p times the other half. */
static inline spinor slash(momentum p, double m, double scale, const spinor *s) {
    spinor out;
    for (int half = UPPER; half <= LOWER; half += LOWER) {
        int a = half == UPPER ? LOWER : UPPER, b = a + 1;
        double sign = half == UPPER ? -scale : scale, diagonal = scale * m - sign * p.e;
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
    double re[COMPONENTS], im[COMPONENTS];
    for (int i = 0; i < COMPONENTS; i++) {
        re[i] = a->re[i] * b->re[i] + a->im[i] * b->im[i];
        im[i] = a->re[i] * b->im[i] - a->im[i] * b->re[i];
    }
    return (re[0] - re[2]) + (re[1] - re[3]) + I * ((im[0] - im[2]) + (im[1] - im[3]));
}

/* ---- The squared amplitude ---- */

enum { GLUONS = 2 };
enum { ALONG_X, ALONG_Y, POLARISATIONS };

typedef struct {
    parity parity;
    double quark_mass, boson_mass2;
    momentum gluon[GLUONS], boson;
    momentum current; /* the three-gluon vertex for equal polarisations, with its propagator */
} kinematics;

/* One end of the quark line, with the propagator after what is attached to it. */
typedef struct {
    spinor bare, gluon[GLUONS][POLARISATIONS], boson;
    spinor boson_gluon[POLARISATIONS], boson_current; /* the boson and then one more vertex */
} line_end;

/* `flow` is the momentum along the fermion's arrow; `sign` says how a gluon changes it. The spin is
 * given by the component that the spinor has at rest. */
static void line_end_make(line_end *end, const kinematics *k, momentum flow, double sign,
                          int component) {
    static const momentum POLARISATION[] = {[ALONG_X] = {.x = 1}, [ALONG_Y] = {.y = 1}};
    double m = k->quark_mass;
    spinor at_rest = {{0}, {0}};
    at_rest.re[component] = 1;
    end->bare = slash(flow, m, 1 / sqrt(fabs(flow.e) + m), &at_rest);

    spinor emitted = yukawa(k->parity, &end->bare);
    double off_shell = k->boson_mass2 - 2 * sign * dot(flow, k->boson);
    end->boson = slash(add(flow, -sign, k->boson), m, 1 / off_shell, &emitted);
    end->boson_current = slash(k->current, 0, 1, &end->boson);
    for (int e = 0; e < POLARISATIONS; e++) {
        end->boson_gluon[e] = slash(POLARISATION[e], 0, 1, &end->boson);
        spinor absorbed = slash(POLARISATION[e], 0, 1, &end->bare);
        for (int g = 0; g < GLUONS; g++) {
            off_shell = 2 * sign * dot(flow, k->gluon[g]);
            end->gluon[g][e] = slash(add(flow, sign, k->gluon[g]), m, 1 / off_shell, &absorbed);
        }
    }
}

typedef struct {
    int beam, polarisation;
} gluon_state;

/* The three diagrams in which the gluon `first` is nearer to the quark than `second`. The boson
 * comes after both, between them or before both. */
static inline double complex ordered_diagrams(parity p, const line_end *quark,
                                              const line_end *antiquark, gluon_state first,
                                              gluon_state second) {
    const spinor *left = &quark->gluon[first.beam][first.polarisation];
    const spinor *right = &antiquark->gluon[second.beam][second.polarisation];
    spinor between = yukawa(p, right);
    return sandwich(left, &antiquark->boson_gluon[second.polarisation]) + sandwich(left, &between) +
           sandwich(&quark->boson_gluon[first.polarisation], right);
}

/* Re(a b*) */
static double overlap(double complex a, double complex b) {
    return creal(a) * creal(b) + cimag(a) * cimag(b);
}

/* The square of T^a T^b `ab` + T^b T^a `ba`, summed over colours. */
static double colour_sum(double complex ab, double complex ba) {
    return 16. / 3 * (overlap(ab, ab) + overlap(ba, ba)) - 4. / 3 * overlap(ab, ba);
}

/* The eight diagrams squared and summed over spins and colours, without couplings. At tree level
 * both spins of the quark give the same. */
static double squared_amplitude(const kinematics *k, momentum quark, momentum antiquark) {
    line_end left, right;
    double sum = 0;
    line_end_make(&left, k, quark, -1, UPPER);
    for (int spin = LOWER; spin < COMPONENTS; spin++) {
        line_end_make(&right, k, add((momentum){0}, -1, antiquark), 1, spin);
        double complex three_gluon =
            sandwich(&left.bare, &right.boson_current) + sandwich(&left.boson_current, &right.bare);
        for (int e_a = 0; e_a < POLARISATIONS; e_a++)
            for (int e_b = 0; e_b < POLARISATIONS; e_b++) {
                const gluon_state a = {0, e_a}, b = {1, e_b};
                double complex commutator = e_a == e_b ? three_gluon : 0;
                sum += colour_sum(ordered_diagrams(k->parity, &left, &right, a, b) + commutator,
                                  ordered_diagrams(k->parity, &left, &right, b, a) - commutator);
            }
    }
    return 2 * sum;
}

/* ---- The phase space ---- */

/* The boson has no momentum along the beams. A quark's boost is e^rapidity. */
static void set_boost(momentum *p, double transverse_mass, double boost) {
    p->e = transverse_mass * (boost + 1 / boost) / 2;
    p->z = transverse_mass * (boost - 1 / boost) / 2;
}

/* From the final state's sums of E + p_z and of E - p_z. */
static void set_gluons(kinematics *k, double plus, double minus) {
    double s = plus * minus;
    k->gluon[0] = (momentum){.e = plus / 2, .z = plus / 2};
    k->gluon[1] = (momentum){.e = minus / 2, .z = -minus / 2};
    k->current = (momentum){.e = (minus - plus) / (2 * s), .z = -(minus + plus) / (2 * s)};
}

/* The integral of F |M|^2/s^2 over the quarks' rapidities, at their transverse masses mt1 and mt2.
 * The integrand is smooth and falls off at both ends, so the trapezoid rule converges
 * exponentially. */
static double over_rapidities(const massive_input *in, double mt1, double mt2, double azimuth,
                              double step) {
    double m = in->quark_mass;
    double pt1 = sqrt(mt1 * mt1 - m * m), pt2 = sqrt(mt2 * mt2 - m * m);
    momentum quark = {.x = pt1}, antiquark = {.x = pt2 * cos(azimuth), .y = pt2 * sin(azimuth)};
    kinematics k = {.parity = in->parity, .quark_mass = m, .boson_mass2 = square(in->mass)};
    k.boson = (momentum){.x = -quark.x - antiquark.x, .y = -antiquark.y};
    k.boson.e = sqrt(k.boson_mass2 + square(k.boson.x) + square(k.boson.y));

    double reach = exp(fmin(in->y, RAPIDITY_REACH)) * k.boson.e; /* the largest E + p_z */
    double growth = exp(step), first_boost = exp(step / 2), sum = 0;
    int each_way = (int)(log1p(reach / mt2) / step) + 1; /* nodes of the antiquark */
    for (double boost1 = first_boost; mt1 * boost1 < reach + mt1; boost1 *= growth) {
        double boost2 = first_boost * exp(-each_way * step);
        for (int j = 0; j < 2 * each_way; j++, boost2 *= growth) {
            double plus = k.boson.e + mt1 * boost1 + mt2 * boost2;
            double minus = k.boson.e + mt1 / boost1 + mt2 / boost2;
            double s = plus * minus, u = log(s / k.boson_mass2);
            double largest_boost = fmax(boost1, fmax(boost2, 1 / boost2));
            if (u >= in->y || s > reach * k.boson.e || largest_boost > LARGEST_BOOST)
                continue;
            set_boost(&quark, mt1, boost1);
            set_boost(&antiquark, mt2, boost2);
            set_gluons(&k, plus, minus);
            double f[LANES];
            luminosity_at(in->luminosity, in->y - u, f);
            sum += f[BBH_GG] * squared_amplitude(&k, quark, antiquark) / (s * s);
        }
    }
    return 2 * step * step * sum; /* the other half has the beams swapped */
}

double gg_bbh_lightest(double mass, double y) {
    const double largest_s_that_matters = 1e4; /* over M^2 */
    return mass * fmin(exp(y), largest_s_that_matters) / LARGEST_BOOST;
}

/* The transverse masses have a Gauss rule in their logarithms, and the azimuth the midpoint rule.
 * The integrand is the same with quark and antiquark swapped. */
double gg_bbh(const massive_input *in, double effort) {
    double m = in->quark_mass, largest = in->mass * fmin(sinh(in->y / 2), TRANSVERSE_REACH);
    if (largest <= m)
        return 0;
    double range = log(largest / m);
    double rapidity_step = fmin(1, 0.4 * sqrt(in->y)) / effort;
    int azimuths = (int)(4 * effort);
    gauss_rule rule;
    gauss_rule_make(&rule, (int)fmin(GAUSS_MOST, effort * (7 + 1.7 * range)));
    double sum = 0;
    for (int i = 0; i < rule.count; i++)
        for (int j = 0; j <= i; j++) {
            double mt1 = m * exp(range * rule.node[i]), mt2 = m * exp(range * rule.node[j]);
            double weight = (i == j ? 1 : 2) * rule.weight[i] * rule.weight[j] *
                            square(2 * PI * range * mt1 * mt2) / azimuths;
            for (int n = 0; n < azimuths; n++) {
                double azimuth = PI * (n + 0.5) / azimuths;
                sum += weight * over_rapidities(in, mt1, mt2, azimuth, rapidity_step);
            }
        }
    double flux_and_phase_space = 1 / (8 * pow(2 * PI, 5));
    double gluon_average = 1. / 256;
    double strong_couplings = 16 * pow(PI, 4);  /* g^4 over a^2 */
    double yukawa2 = 6 * square(in->mass) / PI; /* (m/v)^2 over sigma_0, Eq. (6) */
    return sum * flux_and_phase_space * gluon_average * strong_couplings * yukawa2;
}
