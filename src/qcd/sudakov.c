/* The exponent of Catani, de Florian, Grazzini and Nason, hep-ph/0306211, and at N3LL of Moch,
 * Vermaseren and Vogt, hep-ph/0506288. With the colour factor C,
 *     G = C [E(N) - E(1)] + 2 C ln N int_{mu_R^2}^{mu_F^2} dln(mu^2) cusp(a(mu)),
 *     E = (h_1/a + h_2 + a h_3 + a^2 h_4)/beta_0^2,
 * where each h is a function of 1 - 2 a beta_0 [ln N + gamma_E - ln(M/mu_R)]. E is expanded in a at
 * fixed u = 1 - 2 a beta_0 ln N, which gives the usual terms ln N g_1, g_2, a g_3 and a^2 g_4. */
#include "qcd/sudakov.h"

#include <math.h>
#include <string.h>

#include "base/error.h"

#define B0 BETA0(NF)
#define B1 (BETA1(NF) / B0)
#define B2 (BETA2(NF) / B0)
#define B3 (BETA3(NF) / B0)

/* For five flavours: cusp(a) = a + K2 a^2 + K3 a^3 + K4 a^4, and the soft radiation at large
 * angles, D2 a^2 + D3 a^3. K4 is the Pade estimate that iHixs takes (arXiv:1802.00827). */
#define K2 1.72704334417210
#define K3 2.80321913905030
#define K4 4.5498046875
#define D2 3.99196785354611
#define D3 14.4775446817878

/* factor * polynomial(u) * ln^logs u */
typedef struct {
    double factor, polynomial[U_POWERS]; /* by rising power */
    int logs;
} u_term;

static const u_term H1[] = {{1, {0, 1}, 1}, {1, {1, -1}, 0}};

static const u_term H2[] = {{B1 / 2, {1}, 2}, {B1 - K2, {1}, 1}, {B1 - K2, {1, -1}, 0}};

static const u_term H3_TIMES_2U[] = {
    {B1 * B1, {1}, 2},         {B1 * B1, {2, -2}, 1}, {B1 * B1 + K3, {1, -2, 1}, 0},
    {B2, {0, 2}, 1},           {B2, {1, 0, -1}, 0},   {K2 * B1, {-2}, 1},
    {K2 * B1, {-3, 4, -1}, 0}, {B0 * D2, {-1, 1}, 0},
};

static const u_term H4_TIMES_12U2[] = {
    {B1 * B1 * B1, {-2}, 3},
    {B1 * B1 * B1, {6, -12, 6}, 1},
    {B1 * B1 * B1 + K2 * B2, {4, -12, 12, -4}, 0},
    {B1 * B2, {-6, 12, -12}, 1},
    {B1 * B2, {-5, 12, -15, 8}, 0},
    {B3, {0, 0, 6}, 1},
    {B3, {1, 0, 3, -4}, 0},
    {K2 * B1 * B1, {6}, 2},
    {K2 * B1 * B1 - K3 * B1 + B0 * D2 * B1, {6}, 1},
    {K2 * B1 * B1, {-1, 12, -15, 4}, 0},
    {K3 * B1, {-5, 0, 9, -4}, 0},
    {K4, {2, 0, -6, 4}, 0},
    {B0 * (D2 * B1 - D3), {3, 0, -3}, 0},
};

static const struct {
    const u_term *terms;
    int count;
    int u_power;    /* the terms are divided by this power of u, */
    double divisor; /* and by this */
} H[ORDERS] = {
    {H1, COUNT_OF(H1), 0, 1},
    {H2, COUNT_OF(H2), 0, 1},
    {H3_TIMES_2U, COUNT_OF(H3_TIMES_2U), 1, 2},
    {H4_TIMES_12U2, COUNT_OF(H4_TIMES_12U2), 2, 12},
};

/* The coefficients of (u-1)^p in each h, as far as they reach a^3 at fixed N. */
static const double H_ABOUT_ONE[ORDERS][ORDERS + 1] = {
    {0, 0, 1. / 2, -1. / 6, 1. / 12},
    {0, 0, K2 / 2, -B1 / 6 - K2 / 3},
    {0, B0 *D2 / 2, (K3 - B0 * D2) / 2},
    {0, B0 *D3 / 2},
};

static void add_h(u_function *f, int which, double weight) {
    int first = -LOWEST_U_POWER - H[which].u_power; /* the place of a polynomial's constant */
    weight /= H[which].divisor;
    for (const u_term *t = H[which].terms; t < H[which].terms + H[which].count; t++)
        for (int p = first; p < U_POWERS; p++)
            f->c[p][t->logs] += weight * t->factor * t->polynomial[p - first];
}

/* f becomes f + factor dg/du. No g here has the lowest power of u. */
static void add_derivative(u_function *f, double factor, const u_function *g) {
    for (int p = 1; p < U_POWERS; p++)
        for (int q = 0; q < U_LOGS; q++) {
            f->c[p - 1][q] += factor * (LOWEST_U_POWER + p) * g->c[p][q];
            if (q > 0)
                f->c[p - 1][q - 1] += factor * q * g->c[p][q];
        }
}

/* C [E(N) - E(1)] by Taylor's series in the shift of u, which is of order a, in Horner's form. Its
 * r-th derivative takes the h through order - r. */
static void expand_at_fixed_u(u_function *e, const sudakov_input *in, double shift) {
    u_function sum_of_h = {0};
    double weight = in->colour / (B0 * B0 * in->a);
    memset(e, 0, sizeof *e);
    for (int r = in->order; r >= 0; r--, weight *= in->a) {
        add_h(&sum_of_h, in->order - r, weight);
        u_function next = sum_of_h;
        add_derivative(&next, shift / (r + 1), e);
        *e = next;
    }
    double at_one = 0;
    for (int p = 0; p < U_POWERS; p++)
        at_one += e->c[p][0];
    e->c[-LOWEST_U_POWER][0] -= at_one;
}

/* The term in a^n of the integral over the cusp anomalous dimension. */
static double cusp_integral(int n, double t) {
    const double by_order[ORDERS] = {
        [NLO] = t,
        [NNLO] = t * (K2 - B0 * t / 2),
        [N3LO] = t * (K3 - B0 * (B1 + 2 * K2) * t / 2 + B0 * B0 * t * t / 3),
    };
    return by_order[n];
}

/* The term in a^n of C [E(N) - E(1)] at fixed N, as a polynomial in ln N. It has the (n+1-j)-th
 * power of u - 1 = -2 a beta_0 (ln N + offset) from H[j]. */
static void expand_at_fixed_n(double g[SUDAKOV_LOGS], int n, double colour, double offset) {
    for (int j = 0; j <= n; j++) { /* Horner's scheme, from the highest power */
        g[0] += colour / (B0 * B0) * H_ABOUT_ONE[j][n + 1 - j];
        for (int p = j + 1; p > 0; p--)
            g[p] = -2 * B0 * (g[p - 1] + offset * g[p]);
        g[0] *= -2 * B0 * offset;
    }
    g[0] = 0;
}

/* n S_n = sum_m m G_m S_(n-m), for S = exp G. G_m has m + 1 logarithms, and S_n has 2n. */
static void exponentiate(double series[ORDERS][SUDAKOV_LOGS], double g[ORDERS][SUDAKOV_LOGS],
                         int order) {
    memset(series, 0, ORDERS * sizeof *series);
    series[LO][0] = 1;
    for (int n = NLO; n <= order; n++)
        for (int m = NLO; m <= n; m++)
            for (int p = 1; p <= m + 1; p++)
                for (int q = 0; q <= 2 * (n - m); q++)
                    series[n][p + q] += (double)m / n * g[m][p] * series[n - m][q];
}

void sudakov_make(sudakov *s, const sudakov_input *in) {
    double offset = EULER_GAMMA - in->log_mass / 2;
    s->order = in->order;
    s->u_slope = 2 * in->a * B0;
    s->landau_pole = exp(1 / s->u_slope);
    expand_at_fixed_u(&s->of_u, in, -s->u_slope * offset);

    double g[ORDERS][SUDAKOV_LOGS] = {0}, a_power = 1;
    s->per_log = 0;
    for (int n = NLO; n <= in->order; n++) {
        double per_log = 2 * in->colour * cusp_integral(n, in->log_muf);
        expand_at_fixed_n(g[n], n, in->colour, offset);
        g[n][1] += per_log;
        a_power *= in->a;
        for (int p = 1; p <= n + 1; p++)
            g[n][p] *= a_power;
        s->per_log += a_power * per_log;
    }
    exponentiate(s->series, g, in->order);
}

void sudakov_factors(const sudakov *s, isa which, const double complex *log_n, int count,
                     double complex *factor) {
    static sudakov_kernel *const KERNELS[ISA_COUNT] = {FOR_EACH_ISA(sudakov_at_moments)};
    KERNELS[which](s, log_n, count, factor);
}
