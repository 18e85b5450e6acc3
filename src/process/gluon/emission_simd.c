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

enum { S, T, U, INVARIANTS }; /* Mandelstam's */

/* For each invariant, the other two in cyclic order. */
static const struct {
    int next, last;
} CYCLE[INVARIANTS] = {[S] = {T, U}, [T] = {U, S}, [U] = {S, T}};

/* An invariant v and what the amplitudes need of it. */
typedef struct {
    vec v, pole;   /* pole = 1/(v - M^2) */
    cvec triangle; /* v C0(v) - M^2 C0(M^2) */
    cvec bubble;   /* B0(v) - B0(M^2) */
    cvec box;      /* the box of the other two invariants, times their product */
} invariant;

/* What does not depend on the angle. */
typedef struct {
    double mass2; /* m^2, but at most HEAVIEST */
    double share; /* the true departure from a heavy quark over that for mass2 */
    timelike s, boson;
    double complex born, annihilation; /* the form factors of gg -> H and of q qbar -> H g */
} quark_loop;

typedef struct {
    cvec gluon[HELICITIES];   /* of gg -> H g */
    cvec exchange[EXCHANGES]; /* the form factors of gq -> H q */
} amplitudes;

/* ---- The amplitudes in terms of the loop integrals ---- */

/* v C0(v) */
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
    vec tu = t->v * u->v, t_pole2 = t->pole * t->pole, u_pole2 = u->pole * u->pole;
    vec slope = s->v - 4 * m2;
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

SIMD_INLINE void scalar_amplitudes(const quark_loop *q, double z, const invariant v[INVARIANTS],
                                   cvec out[HELICITIES]) {
    double m2 = q->mass2;
    cvec boxes = cadd(v[S].box, cadd(v[T].box, v[U].box));
    cvec triangles = cadd(v[S].triangle, cadd(v[T].triangle, v[U].triangle));
    out[LIKE_M4] =
        cfma(vset(1.5 * m2 * (z - 4 * m2)), cfma(vset(-0.5), boxes, triangles), cset(6 * m2 * z));
    cvec boson = cset(triangle_of(&q->boson));
    UNROLLED
    for (int i = S; i <= U; i++)
        out[LIKE_S2 + i] = scalar_helicity(m2, boson, &v[i], &v[CYCLE[i].next], &v[CYCLE[i].last]);
}

SIMD_INLINE void pseudoscalar_amplitudes(const quark_loop *q, double z,
                                         const invariant v[INVARIANTS], cvec out[HELICITIES]) {
    double m2 = q->mass2;
    cvec part[INVARIANTS];
    UNROLLED
    for (int i = S; i <= U; i++)
        part[i] = pseudoscalar_part(&v[i], &v[CYCLE[i].next], &v[CYCLE[i].last]);
    cvec sum = cadd(part[S], cadd(part[T], part[U]));
    out[LIKE_M4] = cscale(vset(-m2 * z / 2), sum);
    for (int i = S; i <= U; i++)
        out[LIKE_S2 + i] = cscale(-m2 / 2 * v[i].v, cfma(vset(-2), part[i], sum));
}

/* ---- The loops of all quarks ---- */

static void set_s_channel(const quark_loop *q, invariant *s) {
    s->triangle = cset(triangle_of(&q->s) - triangle_of(&q->boson));
    s->bubble = cset(q->s.x.bubble - q->boson.x.bubble);
}

/* Fills in the integrals of v, which holds s, t and u with their poles. */
static void loop_integrals(const quark_loop *q, const vec inverse[INVARIANTS],
                           invariant v[INVARIANTS]) {
    spacelike x[INVARIANTS]; /* of t and u */
    set_s_channel(q, &v[S]);
    for (int i = T; i <= U; i++) {
        x[i] = spacelike_of(-q->mass2 * inverse[i]);
        v[i].triangle = csub(cfrom_real(0.5 * x[i].log * x[i].log), cset(triangle_of(&q->boson)));
        v[i].bubble = csub(cfrom_real(x[i].root * x[i].log), cset(q->boson.x.bubble));
    }
    spacelike r[INVARIANTS]; /* of each box */
    UNROLLED
    for (int i = S; i <= U; i++)
        r[i] = spacelike_of(q->mass2 * v[i].v * inverse[CYCLE[i].next] * inverse[CYCLE[i].last]);

    cvec parts = cfrom_real(box_spacelike(&x[T], &r[S]) + box_spacelike(&x[U], &r[S]));
    v[S].box = box(parts, &q->boson, &r[S]);
    for (int i = T; i <= U; i++) {
        int other = i == T ? U : T;
        parts = box_timelike(&q->s, &r[i]);
        parts.re += box_spacelike(&x[other], &r[i]);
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

/* Beyond HEAVIEST, the departure from a heavy quark falls as 1/m^2. */
static void scale_departure(double share, const amplitudes *heavy, amplitudes *a) {
    for (int h = 0; h < HELICITIES; h++)
        a->gluon[h] = cfma(vset(share), csub(a->gluon[h], heavy->gluon[h]), heavy->gluon[h]);
    for (int i = 0; i < EXCHANGES; i++)
        a->exchange[i] = cfma(vset(share), csub(a->exchange[i], cset(1)), cset(1));
}

/* Fills the first `quarks` sources, and the point-like one. */
static void all_amplitudes(const emission_point *p, const quark_loop loops[], int quarks, vec t,
                           vec u, amplitudes out[SOURCES]) {
    const vec inverse[INVARIANTS] = {vset(1), 1 / t, 1 / u};
    invariant v[INVARIANTS];
    v[S].v = vset(1);
    v[S].pole = vset(1 / p->rest);
    v[T].v = t;
    v[T].pole = 1 / (t - p->z);
    v[U].v = u;
    v[U].pole = 1 / (u - p->z);
    out[POINTLIKE] = (amplitudes){.gluon = {[LIKE_M4] = cset(p->z * p->z),
                                            [LIKE_S2] = cset(1),
                                            [LIKE_T2] = cfrom_real(t * t),
                                            [LIKE_U2] = cfrom_real(u * u)},
                                  .exchange = {cset(1), cset(1)}};
    for (int quark = 0; quark < quarks; quark++) {
        const quark_loop *q = &loops[quark];
        amplitudes *a = &out[quark];
        loop_integrals(q, inverse, v);
        if (p->parity == SCALAR)
            scalar_amplitudes(q, p->z, v, a->gluon);
        else
            pseudoscalar_amplitudes(q, p->z, v, a->gluon);
        a->exchange[T_EXCHANGE] = form_factor(p->parity, q->mass2, &v[T]);
        a->exchange[U_EXCHANGE] = form_factor(p->parity, q->mass2, &v[U]);
        if (q->share != 1)
            scale_departure(q->share, &out[POINTLIKE], a);
    }
}

void SIMD_NAME(emission_departures)(const emission_point *p, emission_departure out[],
                                    double complex *annihilation) {
    quark_loop loop;
    quark_loop_make(&loop, p, p->loop_mass2[0]);
    *annihilation = loop.annihilation - loop.born;
    for (int n = 0; n < p->count; n += SIMD_WIDTH) {
        vec ratio = vload(p->ratio + n), u = -p->rest / (1 + ratio);
        amplitudes all[SOURCES];
        all_amplitudes(p, &loop, 1, ratio * u, u, all);
        const amplitudes *a = &all[0], *heavy = &all[POINTLIKE];
        for (int l = 0; l < SIMD_WIDTH; l++) {
            for (int h = 0; h < HELICITIES; h++)
                out[n + l].gluon[h] = lane_of(a->gluon[h], l) - loop.born * heavy->gluon[h].re[l];
            for (int e = 0; e < EXCHANGES; e++)
                out[n + l].exchange[e] = lane_of(a->exchange[e], l) - loop.born;
        }
    }
}

/* ---- The integral over the angle ---- */

/* Re(a b*) + sum */
SIMD_INLINE vec add_overlap(cvec a, cvec b, vec sum) {
    return vfma(a.re, b.re, vfma(a.im, b.im, sum));
}

/* The sums are kept lane by lane, so that they do not depend on the width of a vector. */
typedef struct {
    double gg[PAIRS][LANES], gq[PAIRS][LANES];
} angular_sums;

/* Adds a vector of nodes, from the n-th on: for each pair of sources, the squared amplitudes less
 * those of a heavy quark times `born`. */
SIMD_INLINE void add_nodes(const emission_point *p, const quark_loop loops[QUARKS],
                           const double born[PAIRS], int n, angular_sums *sums) {
    vec ratio = vload(p->ratio + n), weight = vload(p->weight + n);
    vec u = -p->rest / (1 + ratio), t = ratio * u, t2 = t * t, u2 = u * u;
    vec heavy_gg = 1 + square(p->z * p->z) + t2 * t2 + u2 * u2;
    vec heavy_t = -u * (1 + u2), heavy_u = -t * (1 + t2); /* the two exchanges of gq */
    amplitudes all[SOURCES];
    all_amplitudes(p, loops, QUARKS, t, u, all);
    for (int j = 0, pair = 0; j < p->sources; j++)
        for (int i = 0; i <= j; i++, pair++) {
            const amplitudes *a = &all[i], *b = &all[j];
            vec less_born = vset(-born[pair]);
            vec gg = less_born * heavy_gg;
            for (int h = 0; h < HELICITIES; h++)
                gg = add_overlap(a->gluon[h], b->gluon[h], gg);
            vec excess_t = add_overlap(a->exchange[T_EXCHANGE], b->exchange[T_EXCHANGE], less_born);
            vec excess_u = add_overlap(a->exchange[U_EXCHANGE], b->exchange[U_EXCHANGE], less_born);
            vec gq = heavy_t * excess_t + heavy_u * excess_u;
            double *to_gg = &sums->gg[pair][n % LANES], *to_gq = &sums->gq[pair][n % LANES];
            vstore(to_gg, vfma(weight, gg, vload(to_gg)));
            vstore(to_gq, vfma(weight, gq, vload(to_gq)));
        }
}

void SIMD_NAME(emission_over_angle)(const emission_point *p, emission_values *out) {
    quark_loop loops[SOURCES];
    for (int q = 0; q < QUARKS; q++)
        quark_loop_make(&loops[q], p, p->loop_mass2[q]);
    loops[POINTLIKE].born = loops[POINTLIKE].annihilation = 1;

    double born[PAIRS], heavy_qqbar = heavy_quark_annihilation(p->rest);
    memset(out, 0, sizeof *out);
    for (int j = 0, pair = 0; j < p->sources; j++)
        for (int i = 0; i <= j; i++, pair++) {
            born[pair] = creal(loops[i].born * conj(loops[j].born));
            double exact = creal(loops[i].annihilation * conj(loops[j].annihilation));
            out->of[pair][QQBAR] = heavy_qqbar * (exact - born[pair]);
        }

    angular_sums sums = {0};
    for (int n = 0; n < p->count; n += SIMD_WIDTH)
        add_nodes(p, loops, born, n, &sums);
    for (int pair = 0; pair < PAIRS; pair++) {
        out->of[pair][GG] = 3 / p->rest * sum_of_lanes(sums.gg[pair]);
        out->of[pair][GQ] = 2 / (3 * p->rest) * sum_of_lanes(sums.gq[pair]);
    }
}
