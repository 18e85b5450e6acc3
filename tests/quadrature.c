/* The cross section as the two-dimensional integral that defines it, without the engine's grid. */
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sort.h>

#include "qcd/wilson.h"
#include "support.h"

#define NEAR 1e-7 /* closer to z = 1 than this, a difference would be lost in rounding */

enum { MOST_BREAKS = 8192 };

/* Values of y, rising from 0, between which the PDFs are smooth. */
typedef struct {
    int count;
    double y[MOST_BREAKS];
} breaks;

typedef struct {
    int channel, first, second; /* the last two are slots of the PDFs */
    double weight;
} weighted_pair;

typedef struct {
    weighted_pair pairs[LANES * PARTONS * PARTONS];
    int pair_count;
    pdf_slice slice;
    breaks breaks;
    const partonic_process *process;
    double y, weight[ORDERS], at_y, slope;
    bool antiproton;
    soft_terms soft;
} problem;

/* Adds every pair of partons to its channels, at one point of the two hadrons' momenta. */
static void add_pairs(const problem *p, double factor, const double first[WIDE],
                      const double second[WIDE], double f[LANES]) {
    for (const weighted_pair *pair = p->pairs; pair < p->pairs + p->pair_count; pair++)
        f[pair->channel] += factor * pair->weight * first[pair->first] * second[pair->second];
}

static void list_pairs(problem *p) {
    for (int c = 0; c < p->process->channel_count; c++)
        for (int i = -FLAVOURS; i <= FLAVOURS; i++)
            for (int j = -FLAVOURS; j <= FLAVOURS; j++) {
                double weight = p->process->channels[c].weight((parton_pair){i, j, NULL});
                if (weight != 0)
                    p->pairs[p->pair_count++] = (weighted_pair){
                        c, GLUON_SLOT + i, GLUON_SLOT + (p->antiproton ? -j : j), weight};
            }
}

/* ---- Where the PDFs are not smooth: at the knots, and wherever a floor or a continuation changes
 * the formula. The second kind is searched for in the values alone. ---- */

enum { SAMPLES = 9 };

static void sample(const pdf_slice *slice, double from, double to, double xf[SAMPLES][WIDE]) {
    for (int i = 0; i < SAMPLES; i++)
        pdf_slice_xf(slice, -(from + (to - from) * i / (SAMPLES - 1)), xf[i]);
}

/* Whether each parton's eighth difference, times the width, is within what is allowed for it. */
static bool is_smooth(const pdf_slice *slice, double from, double to, const double allowed[WIDE]) {
    static const double BINOMIAL[SAMPLES] = {1, -8, 28, -56, 70, -56, 28, -8, 1};
    double xf[SAMPLES][WIDE];
    sample(slice, from, to, xf);
    for (int slot = 0; slot < PHOTON_SLOT; slot++) {
        double difference = 0;
        for (int i = 0; i < SAMPLES; i++)
            difference += BINOMIAL[i] * xf[i][slot];
        if (fabs(difference) * (to - from) > allowed[slot])
            return false;
    }
    return true;
}

/* Adds the breaks after `from`, up to the next knot at `to`. Each piece is as long as it can be. */
static void add_breaks(const pdf_slice *slice, double from, double to, breaks *out) {
    enum { BISECTIONS = 36 };
    const double tolerance = 1e-10, negligible = 1e-6; /* of a parton, and of the largest one */
    double xf[SAMPLES][WIDE], size[WIDE] = {0}, largest = 0, allowed[WIDE];
    sample(slice, from, to, xf);
    for (int slot = 0; slot < PHOTON_SLOT; slot++) {
        for (int i = 0; i < SAMPLES; i++)
            size[slot] = fmax(size[slot], fabs(xf[i][slot]));
        largest = fmax(largest, size[slot]);
    }
    for (int slot = 0; slot < PHOTON_SLOT; slot++)
        allowed[slot] = tolerance * (size[slot] + negligible * largest) * (to - from);
    while (!is_smooth(slice, from, to, allowed)) {
        double smooth = from, rough = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (smooth + rough) / 2;
            if (is_smooth(slice, from, middle, allowed))
                smooth = middle;
            else
                rough = middle;
        }
        assert_true(out->count + 1 < MOST_BREAKS);
        from = out->y[out->count++] = rough;
    }
    assert_true(out->count < MOST_BREAKS);
    out->y[out->count++] = to;
}

static void find_breaks(problem *p) {
    const pdf_axis *x = p->slice.x;
    double from = 0;
    for (int i = x->count - 1; from < p->y; i--) {
        double to = i >= 0 ? -x->log_x[i] : from + 0.5; /* below the grid too */
        if (to <= from)
            continue;
        add_breaks(&p->slice, from, to, &p->breaks);
        from = to;
    }
}

/* ---- The integrals ---- */

/* Between the breaks of both beams the integrand is a polynomial of degree 6, or close to one. */
static void luminosities(const problem *p, double y, double f[LANES]) {
    static const double NODE[4] = {0.06943184420297371, 0.33000947820757187, 0.6699905217924281,
                                   0.9305681557970262};
    static const double WEIGHT[4] = {0.17392742256872692, 0.32607257743127305, 0.32607257743127305,
                                     0.17392742256872692};
    static double edges[2 * MOST_BREAKS + 2];
    size_t count = 0;
    edges[count++] = 0;
    edges[count++] = y;
    for (int i = 0; i < p->breaks.count && p->breaks.y[i] < y; i++) {
        edges[count++] = p->breaks.y[i];
        edges[count++] = y - p->breaks.y[i];
    }
    gsl_sort(edges, 1, count);
    memset(f, 0, LANES * sizeof *f);
    for (size_t i = 0; i + 1 < count; i++)
        for (int n = 0; n < 4; n++) {
            double width = edges[i + 1] - edges[i], own = edges[i] + width * NODE[n], first[WIDE],
                   second[WIDE];
            pdf_slice_xf(&p->slice, -own, first);
            pdf_slice_xf(&p->slice, own - y, second);
            add_pairs(p, width * WEIGHT[n], first, second, f);
        }
}

/* In t, where ln(1/z) = Y t^5 tames the logarithms at z = 1. */
static double integrand(double t, void *user) {
    const problem *p = user;
    double u = p->y * pow(t, 5), rest = -expm1(-u), f[LANES], sum = 0;
    luminosities(p, p->y - u, f);
    for (int n = NLO; n < ORDERS; n++)
        for (int c = 0; c < p->process->channel_count && p->weight[n] != 0; c++)
            sum += p->weight[n] * distribution_regular(&p->process->channels[c].coefficient[n], u) *
                   f[c];
    double change = u > NEAR ? f[0] - p->at_y : u * p->slope;
    for (int m = 0; m < PLUS_TERMS; m++)
        sum += p->soft.plus[m] * pow(log(rest), m) / rest * change;
    return sum * exp(-u) * 5 * u / t;
}

/* sigma_0 and the amplitude's series, for a heavy top and for the couplings of the Standard Model.
 */
static double born_factor(const inputs *in, const char *name, double amplitude[ORDERS]) {
    double a = in->alphas_at_mur / PI, log_top = 2 * log(in->mass / in->model.quark[TOP].mass);
    if (strcmp(name, "ggh") == 0) {
        wilson_scalar(log_top, false, amplitude);
        return PI * square(a / in->model.vev) / 576;
    }
    if (strcmp(name, "gga") == 0) {
        wilson_pseudoscalar(log_top, amplitude);
        return PI * square(a / in->model.vev) / 256;
    }
    amplitude[LO] = 1;
    if (strcmp(name, "dy") == 0)
        return 4 * PI / 9 / square(137.035999084 * in->mass);
    return PI / 6 * square(in->mass_at_mur[BOTTOM] / (in->model.vev * in->mass));
}

double direct_quadrature(double error) {
    const inputs *in = calc->point;
    const process *own = calc->calculation.process;
    double amplitude[ORDERS] = {0}, norm = GEV2_IN_PB * born_factor(in, own->name, amplitude);
    int order = in->order;
    problem p = {.process = own->partonic,
                 .y = log_energy_ratio(in),
                 .antiproton = in->collider == PROTON_ANTIPROTON};
    failure why;
    list_pairs(&p);
    assert_true(pdf_slice_make(&p.slice, in->member, in->mass, &why));
    for (int n = LO; n <= order; n++) {
        for (int i = 0; n + i <= order; i++)
            for (int j = 0; n + i + j <= order; j++)
                p.weight[n] +=
                    norm * pow(in->alphas_at_mur / PI, n + i + j) * amplitude[i] * amplitude[j];
        soft_terms soft = distribution_soft(&p.process->channels[0].coefficient[n]);
        p.soft.delta += p.weight[n] * (n == LO ? 1 : soft.delta);
        for (int m = 0; m < PLUS_TERMS; m++)
            p.soft.plus[m] += p.weight[n] * soft.plus[m];
    }
    double f[LANES], integral = 0, reached, local = p.soft.delta;
    find_breaks(&p);
    luminosities(&p, p.y, f);
    p.at_y = f[0];
    luminosities(&p, p.y - NEAR, f);
    p.slope = (f[0] - p.at_y) / NEAR;
    for (int m = 0; m < PLUS_TERMS; m++)
        local += p.soft.plus[m] * pow(log(-expm1(-p.y)), m + 1) / (m + 1);
    gsl_integration_workspace *space = gsl_integration_workspace_alloc(60);
    if (order > LO)
        gsl_integration_qag(&(gsl_function){integrand, &p}, 0, 1, error, 0, 60, GSL_INTEG_GAUSS21,
                            space, &integral, &reached);
    gsl_integration_workspace_free(space);
    return integral + local * p.at_y;
}
