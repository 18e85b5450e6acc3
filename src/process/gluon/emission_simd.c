/* The amplitudes of gg -> H g, gq -> H q and q qbar -> H g through a quark loop, and their integral
 * over the angle; compiled once for each instruction set.
 *
 * The helicity amplitudes are those of Baur and Glover, Nucl. Phys. B339 (1990) 38, for the scalar,
 * and Spira, Djouadi, Graudenz, Zerwas, hep-ph/9504378, for the pseudoscalar. Here s = 1, and they
 * are scaled to become M^4, s^2, t^2 and u^2 for a heavy quark. */
#include "process/gluon/channels.h"
#include "process/gluon/emission.h"
#include "process/gluon/loop_integrals_simd.h"

/* Above this m^2/s rounding would spoil the amplitudes. They are then linear in s/m^2 to 1e-8. */
#define HEAVIEST 500.0

enum { HELICITIES = 4 };

/* An invariant v and what the amplitudes need of it. */
typedef struct {
    vec v, pole;   /* pole = 1/(v - M^2) */
    cvec triangle; /* v C0(v) - M^2 C0(M^2) */
    cvec bubble;   /* B0(v) - B0(M^2) */
    cvec box;      /* the box of the other two invariants, times their product */
} invariant;

/* What does not depend on the angle. */
typedef struct {
    double mass2, share; /* the mass in use, and the share of its departure from a heavy quark */
    timelike s, boson;
    double complex born, annihilation;
} quark_loop;

typedef struct {
    cvec gluon[HELICITIES],
        exchange[2]; /* exchange: the form factor of a gluon with t and with u */
} amplitudes;

static double complex triangle_of(const timelike *v) {
    return v->x.log * v->x.log / 2;
}

/* The form factor of the boson, a gluon and a gluon of virtuality v. */
SIMD_INLINE cvec form_factor(parity p, double m2, const invariant *a) {
    cvec triangle = cscale(a->pole, a->triangle);
    if (p == PSEUDOSCALAR)
        return cscale(vset(-2 * m2), triangle);
    cvec sum = cfma(2 * a->v * a->pole, a->bubble, cfma(vset(4 * m2), triangle, a->triangle));
    sum.re += 2;
    return cscale(-3 * m2 * a->pole, sum);
}

/* The scalar's amplitude that becomes s^2; the other two are its permutations. */
SIMD_INLINE cvec scalar_helicity(double m2, cvec boson_triangle, const invariant *s,
                                 const invariant *t, const invariant *u) {
    vec tu = t->v * u->v, slope = s->v - 4 * m2, t_pole2 = t->pole * t->pole,
        u_pole2 = u->pole * u->pole;
    vec shared = 4 * tu / s->v;
    cvec sum = {-4 * s->v * vfma(t->v, u->pole, vfma(u->v, t->pole, vset(1))), vset(0)};
    sum = cfma(-4 * tu * (2 * s->v + t->v) * u_pole2, u->bubble, sum);
    sum = cfma(-4 * tu * (2 * s->v + u->v) * t_pole2, t->bubble, sum);
    sum = cfma(-slope, s->triangle, sum);
    sum = cfma(-slope * (u->v - s->v) * t->pole - 8 * m2 * s->v * u->v * t_pole2 - shared,
               t->triangle, sum);
    sum = cfma(-slope * (t->v - s->v) * u->pole - 8 * m2 * s->v * t->v * u_pole2 - shared,
               u->triangle, sum);
    sum = cfma(0.5 * slope, cadd(t->box, u->box), sum);
    sum = cfma(4 * m2 + 0.5 * (shared - slope), s->box, sum);
    return cscale(vset(-1.5 * m2), cfma(-shared, boson_triangle, sum));
}

/* The pseudoscalar's G(t, u), which belongs to the third invariant s. */
SIMD_INLINE cvec pseudoscalar_part(const invariant *s, const invariant *t, const invariant *u) {
    return cfma(2 * t->v * u->pole, u->triangle, cfma(2 * u->v * t->pole, t->triangle, s->box));
}

static void gluon_amplitudes(parity p, const quark_loop *q, double z, const invariant v[3],
                             cvec out[HELICITIES]) {
    double m2 = q->mass2;
    if (p == SCALAR) {
        cvec boson = cset(triangle_of(&q->boson));
        cvec sum = cfma(vset(-0.5), cadd(v[0].box, cadd(v[1].box, v[2].box)),
                        cadd(v[0].triangle, cadd(v[1].triangle, v[2].triangle)));
        out[0] = cfma(vset(1.5 * m2 * (z - 4 * m2)), sum, cset(6 * m2 * z));
        for (int i = 0; i < 3; i++)
            out[1 + i] = scalar_helicity(m2, boson, &v[i], &v[(i + 1) % 3], &v[(i + 2) % 3]);
        return;
    }
    cvec part[3];
    for (int i = 0; i < 3; i++)
        part[i] = pseudoscalar_part(&v[i], &v[(i + 1) % 3], &v[(i + 2) % 3]);
    cvec sum = cadd(part[0], cadd(part[1], part[2]));
    out[0] = cscale(vset(-m2 * z / 2), sum);
    for (int i = 0; i < 3; i++)
        out[1 + i] = cscale(-m2 / 2 * v[i].v, cfma(vset(-2), part[i], sum));
}

static void set_s_channel(const quark_loop *q, invariant *s) {
    s->triangle = cset(triangle_of(&q->s) - triangle_of(&q->boson));
    s->bubble = cset(q->s.x.bubble - q->boson.x.bubble);
}

/* v holds s, t and u with their poles, and `inverse` their inverses. */
static void loop_integrals(const quark_loop *q, const vec inverse[3], invariant v[3]) {
    spacelike x[3], r[3];
    set_s_channel(q, &v[0]);
    for (int i = 1; i < 3; i++) {
        x[i] = spacelike_of(-q->mass2 * inverse[i]);
        v[i].triangle =
            csub((cvec){0.5 * x[i].log * x[i].log, vset(0)}, cset(triangle_of(&q->boson)));
        v[i].bubble = csub((cvec){x[i].root * x[i].log, vset(0)}, cset(q->boson.x.bubble));
    }
    for (int i = 0; i < 3; i++)
        r[i] = spacelike_of(q->mass2 * v[i].v * inverse[(i + 1) % 3] * inverse[(i + 2) % 3]);
    for (int i = 0; i < 3; i++) {
        cvec parts =
            i == 0 ? (cvec){box_spacelike(&x[1], &r[0]), vset(0)} : box_timelike(&q->s, &r[i]);
        parts.re += box_spacelike(&x[i == 2 ? 1 : 2], &r[i]);
        v[i].box = box(parts, &q->boson, &r[i]);
    }
}

static void quark_loop_make(quark_loop *q, const emission_point *p, double mass2) {
    q->mass2 = fmin(mass2, HEAVIEST);
    q->share = q->mass2 / mass2;
    timelike_make(&q->s, 0.25 / q->mass2);
    timelike_make(&q->boson, 0.25 * p->z / q->mass2);
    invariant s = {.v = vset(1), .pole = vset(1 / p->rest)};
    set_s_channel(q, &s);
    cvec f = form_factor(p->parity, q->mass2, &s);
    q->annihilation = 1 + q->share * (f.re[0] + I * f.im[0] - 1);
    q->born = 1 + q->share * (one_loop(p->parity, 0.25 * p->z / q->mass2, NULL) - 1);
}

static void all_amplitudes(const emission_point *p, const quark_loop loops[QUARKS], vec t, vec u,
                           amplitudes out[SOURCES]) {
    const vec inverse[3] = {vset(1), 1 / t, 1 / u}, zero = vset(0);
    invariant v[3];
    for (int i = 0; i < 3; i++) {
        v[i].v = i == 0 ? vset(1) : i == 1 ? t : u;
        v[i].pole = i == 0 ? vset(1 / p->rest) : 1 / (v[i].v - p->z);
    }
    const amplitudes heavy = {{cset(p->z * p->z), cset(1), {t * t, zero}, {u * u, zero}},
                              {cset(1), cset(1)}};
    out[POINTLIKE] = heavy;
    for (int q = 0; q < QUARKS; q++) {
        amplitudes *a = &out[q];
        loop_integrals(&loops[q], inverse, v);
        gluon_amplitudes(p->parity, &loops[q], p->z, v, a->gluon);
        for (int i = 0; i < 2; i++)
            a->exchange[i] = form_factor(p->parity, loops[q].mass2, &v[1 + i]);
        if (loops[q].share == 1)
            continue;
        vec share = vset(loops[q].share);
        for (int h = 0; h < HELICITIES; h++)
            a->gluon[h] = cfma(share, csub(a->gluon[h], heavy.gluon[h]), heavy.gluon[h]);
        for (int i = 0; i < 2; i++)
            a->exchange[i] = cfma(share, csub(a->exchange[i], cset(1)), cset(1));
    }
}

/* Re(a b*) + sum */
SIMD_INLINE vec add_overlap(cvec a, cvec b, vec sum) {
    return vfma(a.re, b.re, vfma(a.im, b.im, sum));
}

/* The sums are kept lane by lane, so that they do not depend on the width of a vector. */
void SIMD_NAME(emission_over_angle)(const emission_point *p,
                                    double value[EMISSION_CHANNELS][PAIRS]) {
    quark_loop loops[SOURCES];
    double born[PAIRS], sum[2][PAIRS][LANES] = {{{0}}};
    for (int q = 0; q < QUARKS; q++)
        quark_loop_make(&loops[q], p, p->loop_mass2[q]);
    loops[POINTLIKE].born = loops[POINTLIKE].annihilation = 1;
    memset(value, 0, EMISSION_CHANNELS * sizeof *value);
    for (int j = 0, pair = 0; j < p->sources; j++)
        for (int i = 0; i <= j; i++, pair++) {
            born[pair] = creal(loops[i].born * conj(loops[j].born));
            value[QQBAR][pair] =
                32. / 27 * p->rest * p->rest * p->rest *
                (creal(loops[i].annihilation * conj(loops[j].annihilation)) - born[pair]);
        }
    for (int n = 0; n < p->count; n += SIMD_WIDTH) {
        vec ratio = vload(p->ratio + n), weight = vload(p->weight + n);
        vec u = -p->rest / (1 + ratio), t = ratio * u, t2 = t * t, u2 = u * u;
        vec heavy = 1 + square(p->z * p->z) + t2 * t2 + u2 * u2;
        vec with_t = -u * (1 + u2), with_u = -t * (1 + t2);
        amplitudes a[SOURCES];
        all_amplitudes(p, loops, t, u, a);
        for (int j = 0, pair = 0; j < p->sources; j++)
            for (int i = 0; i <= j; i++, pair++) {
                vec gg = -born[pair] * heavy, less = vset(-born[pair]);
                for (int h = 0; h < HELICITIES; h++)
                    gg = add_overlap(a[i].gluon[h], a[j].gluon[h], gg);
                vec gq = with_t * add_overlap(a[i].exchange[0], a[j].exchange[0], less) +
                         with_u * add_overlap(a[i].exchange[1], a[j].exchange[1], less);
                double *to_gg = &sum[GG][pair][n % LANES], *to_gq = &sum[GQ][pair][n % LANES];
                vstore(to_gg, vfma(weight, gg, vload(to_gg)));
                vstore(to_gq, vfma(weight, gq, vload(to_gq)));
            }
    }
    const double factor[2] = {[GG] = 3 / p->rest, [GQ] = 2 / (3 * p->rest)};
    for (int c = GG; c <= GQ; c++)
        for (int pair = 0; pair < PAIRS; pair++) {
            const double *s = sum[c][pair];
            value[c][pair] =
                factor[c] * (((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7])));
        }
}
