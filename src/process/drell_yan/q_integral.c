/* Gauss rules on panels of a variable t(Q) in which the integrand is smooth. The first panels move
 * continuously with the limits and the masses, and the worst is halved while the error is too
 * large. Each node is a Drell-Yan cross section at its own Q. */
#include "process/drell_yan/q_integral.h"

#include "base/memory.h"
#include "math/quadrature.h"
#include "process/convolve.h"
#include "process/fixed_order.h"

enum { NODES = 16, MOST_PANELS = 48, KEPT_NODES = 256 };

/* The rule's own error may take this share of --precision. */
#define SHARE_OF_PRECISION 0.4

/* That error, over the last two Legendre coefficients that the nodes give. The PDFs are cubics in
 * ln Q^2 with joints, so the further coefficients may fall as slowly as a power. */
#define ERROR_PER_COEFFICIENT 0.2

/* The rate vanishes as at least the sixth power of Y = ln(s/Q^2). Below this share of the Y that
 * matters, less than 2e-8 of it is left. */
#define NEGLIGIBLE_Y_SHARE 0.05

#define LOOSEST_PRECISION 1e-3

/* A part of the integral, as a cross section with the one pair of couplings. */
typedef struct {
    double from, to; /* in t */
    double value, by_term[MOST_TERMS], by_channel[MOST_CHANNELS];
    double convolution_error, rule_error;
    grid_reach reach;
} panel;

/* Other orders and other values of mu_R have the same nodes and the same convolutions. */
typedef struct {
    double q, muf;
    const pdf_member *member;
    const partonic_process *channels;
    convolution done; /* its luminosities are gone */
} kept_node;

typedef struct q_workspace {
    gauss_rule rule;
    double of_coefficient[2][NODES]; /* the nodes' weights in the last Legendre coefficients */
    panel panel[MOST_PANELS];
    int panel_count;
    kept_node kept[KEPT_NODES]; /* since the latest central result began */
    int kept_count, next_place, latest_found;
} q_workspace;

void vector_state_free(void *state) {
    free(((vector_state *)state)->space);
}

static q_workspace *workspace_of(calculation *c) {
    vector_state *state = c->state;
    if (state->space)
        return state->space;
    q_workspace *w = state->space = allocate(1, sizeof *w, c->why);
    if (!w)
        return NULL;
    gauss_rule_make(&w->rule, NODES);
    for (int i = 0; i < NODES; i++) {
        double x = 2 * w->rule.node[i] - 1, legendre[NODES] = {1, x};
        for (int n = 2; n < NODES; n++)
            legendre[n] = ((2 * n - 1) * x * legendre[n - 1] - (n - 1) * legendre[n - 2]) / n;
        for (int k = 0, n = NODES - 2; k < 2; k++, n++)
            w->of_coefficient[k][i] = (2 * n + 1) * legendre[n];
    }
    return w;
}

/* ---- The variable ---- */

/* With x = ln(Q^2/origin^2), it is t = x for a smooth rate, sqrt(x) above a threshold, and
 * asinh(x M/Gamma) about a peak, which then has the shape 1/cosh t. */
typedef struct {
    enum { LINEAR, ROOT, HYPERBOLIC } kind;
    double origin;         /* in GeV */
    double relative_width; /* Gamma/M */
    double panel_length;   /* in t */
} q_variable;

static q_variable variable_for(const vector_inputs *in) {
    if (in->shape == SMOOTH)
        return (q_variable){LINEAR, in->common.least_q, .panel_length = 3};
    if (in->shape == THRESHOLD)
        return (q_variable){ROOT, in->common.least_q, .panel_length = 1.5};
    resonance boson = in->shape == Z_PEAK ? in->z : in->w;
    return (q_variable){HYPERBOLIC, boson.mass, fmin(1, boson.width / boson.mass), 4};
}

static double t_of_q(const q_variable *v, double q) {
    double x = 2 * log(q / v->origin);
    if (v->kind == HYPERBOLIC)
        return asinh(x / v->relative_width);
    return v->kind == ROOT ? sqrt(fmax(x, 0)) : x;
}

static double q_of_t(const q_variable *v, double t, double *dx_dt) {
    double x = t;
    *dx_dt = 1;
    if (v->kind == HYPERBOLIC) {
        x = v->relative_width * sinh(t);
        *dx_dt = v->relative_width * cosh(t);
    } else if (v->kind == ROOT) {
        x = t * t;
        *dx_dt = 2 * t;
    }
    return v->origin * exp(x / 2);
}

/* ---- One node ---- */

typedef struct {
    calculation *c;
    const vector_inputs *in;
    const coefficients *functions;
    q_workspace *space;
    q_variable variable;
    double main_q; /* above which the rate falls */
} q_integral;

static double scale_at(const inputs *in, scale_input scale, double q) {
    return scale.unit == TIMES_Q ? scale.gev * (q / in->least_q) : scale.gev;
}

double move_to_q(inputs *at_q, const vector_inputs *in, const coefficients *functions, double q) {
    const inputs *common = &in->common;
    at_q->mass = q;
    at_q->mur.gev = scale_at(common, common->mur, q);
    at_q->muf.gev = scale_at(common, common->muf, q);
    /* The photon's seven channels have their charges built in. */
    double unused[CHANNEL_PARAMETERS];
    return in->born(in, q, functions->process->regroups ? at_q->channel_parameters : unused);
}

/* Far above main_q the rate is small, by at least this factor, and needs fewer digits. */
static double precision_at(const q_integral *f, double q) {
    const inputs *in = &f->in->common;
    if (q <= f->main_q)
        return in->precision;
    double fall = square(q / f->main_q * square((in->sqrts - f->main_q) / (in->sqrts - q)));
    return fmin(LOOSEST_PRECISION, in->precision * fall);
}

static const convolution *find_kept(q_workspace *w, const inputs *at_q,
                                    const partonic_process *channels) {
    for (int step = 1; step <= w->kept_count; step++) {
        int place = (w->latest_found + step) % w->kept_count;
        const kept_node *k = &w->kept[place];
        if (k->q == at_q->mass && k->muf == at_q->muf.gev && k->member == at_q->member &&
            k->channels == channels && at_q->order >= k->done.first_order &&
            at_q->order <= k->done.last_order) {
            w->latest_found = place;
            return &k->done;
        }
    }
    return NULL;
}

static const convolution *convolution_at(const q_integral *f, const inputs *at_q) {
    q_workspace *w = f->space;
    /* Resummation needs the luminosities too. */
    const convolution *done = at_q->resum ? NULL : find_kept(w, at_q, f->functions->process);
    if (done)
        return done;
    done = convolve_unchecked(f->c, at_q, f->functions);
    if (!done)
        return NULL;
    w->kept[w->next_place] =
        (kept_node){at_q->mass, at_q->muf.gev, at_q->member, f->functions->process, *done};
    w->next_place = (w->next_place + 1) % KEPT_NODES;
    if (w->kept_count < KEPT_NODES)
        w->kept_count++;
    return done;
}

/* Adds weight * Q^2 dsigma/dQ^2 to the panel, and gives what it added. */
static bool add_node(const q_integral *f, inputs *at_q, double q, double weight, panel *p,
                     double *added) {
    double born = move_to_q(at_q, f->in, f->functions, q);
    at_q->precision = precision_at(f, q);
    const convolution *done = convolution_at(f, at_q);
    fixed_order series;
    if (!done || !fixed_order_start_from(&series, f->c, at_q, f->c->couplings.first_group,
                                         f->functions, done))
        return false;
    series.norm = weight * born;
    series.amplitude[0][LO] = 1;
    breakdown parts = {.pairs = 1,
                       .channels = series.channel_count,
                       .by_term = p->by_term,
                       .by_channel = p->by_channel,
                       .error = &p->convolution_error};
    *added = 0;
    fixed_order_add(&series, &(cross_section){.form = added, .breakdown = &parts});
    p->value += *added;
    grid_reach reach = reach_of(at_q, done, *added);
    add_reach(&p->reach, &reach);
    return true;
}

/* ---- The panels ---- */

static bool fill_panel(const q_integral *f, panel *p, double from, double to) {
    const q_workspace *w = f->space;
    inputs at_q = f->in->common;
    double coefficient[2] = {0};
    *p = (panel){.from = from, .to = to};
    for (int i = 0; i < NODES; i++) {
        double dx_dt, q = q_of_t(&f->variable, from + (to - from) * w->rule.node[i], &dx_dt), added;
        if (!add_node(f, &at_q, q, (to - from) * w->rule.weight[i] * dx_dt, p, &added))
            return false;
        for (int k = 0; k < 2; k++)
            coefficient[k] += w->of_coefficient[k][i] * added;
    }
    p->rule_error = ERROR_PER_COEFFICIENT * hypot(coefficient[0], coefficient[1]);
    return true;
}

/* An edge that is only rounding away from the last one makes no panel. */
static bool lies_after(double edge, double t) {
    return edge > t + 1e-12;
}

/* The PDFs have a kink or a step where mu_F passes the mass of a heavy quark. */
static double next_edge(const q_integral *f, double t) {
    const inputs *in = &f->in->common;
    double length = f->variable.panel_length, edge = (floor(t / length) + 1) * length;
    if (!lies_after(edge, t))
        edge += length;
    for (int quark = CHARM_QUARK; quark <= BOTTOM_QUARK && in->muf.unit == TIMES_Q; quark++) {
        double q = in->member->threshold[quark] * in->least_q / in->muf.gev;
        double kink = q > in->least_q ? t_of_q(&f->variable, q) : t;
        if (lies_after(kink, t))
            edge = fmin(edge, kink);
    }
    return edge;
}

static bool lay_panels(const q_integral *f) {
    const inputs *in = &f->in->common;
    q_workspace *w = f->space;
    double last_q = in->sqrts * pow(f->main_q / in->sqrts, NEGLIGIBLE_Y_SHARE);
    if (f->in->shape != THRESHOLD)
        last_q = fmin(last_q, f->in->mass_max);
    double t = t_of_q(&f->variable, in->least_q), end = t_of_q(&f->variable, last_q);
    w->panel_count = 0;
    while (t < end) { /* the options' ranges allow no more than 20 */
        double edge = fmin(end, next_edge(f, t));
        if (!fill_panel(f, &w->panel[w->panel_count++], t, edge))
            return false;
        t = edge;
    }
    return true;
}

/* The panel to halve; NULL if the error is small enough, or is mostly that of the convolutions. */
static panel *worst_panel(q_workspace *w, double precision) {
    panel *worst = w->panel;
    double size = 0, rule_error = 0, convolution_error = 0;
    for (panel *p = w->panel; p < w->panel + w->panel_count; p++) {
        size += fabs(p->value);
        rule_error += p->rule_error;
        convolution_error += p->convolution_error;
        if (p->rule_error > worst->rule_error)
            worst = p;
    }
    bool too_large = rule_error > fmax(SHARE_OF_PRECISION * precision * size, convolution_error);
    return too_large && w->panel_count < MOST_PANELS ? worst : NULL;
}

static bool refine_panels(const q_integral *f) {
    q_workspace *w = f->space;
    for (panel *p; (p = worst_panel(w, f->in->common.precision));) {
        double middle = (p->from + p->to) / 2;
        if (!fill_panel(f, &w->panel[w->panel_count++], middle, p->to) ||
            !fill_panel(f, p, p->from, middle))
            return false;
    }
    return true;
}

static void add_panel(const q_integral *f, const panel *p, cross_section *out) {
    for (int t = 0; t < f->c->term_count; t++)
        add_to_term(out, t, 0, p->by_term[t]);
    for (int channel = 0; channel < f->functions->process->channel_count; channel++)
        add_to_channel(out, 0, channel, p->by_channel[channel]);
    add_to_error(out, 0, p->convolution_error + p->rule_error);
}

bool add_q_integral(calculation *c, const vector_inputs *in, const coefficients *functions,
                    cross_section *out) {
    q_integral f = {c, in, functions, workspace_of(c), variable_for(in), in->common.least_q};
    if (!f.space)
        return false;
    if (f.variable.origin < in->common.sqrts)
        f.main_q = fmax(f.main_q, f.variable.origin);
    if (is_central(out))
        f.space->kept_count = f.space->next_place = f.space->latest_found = 0;
    if (!lay_panels(&f) || !refine_panels(&f))
        return false;
    grid_reach reach = {0};
    for (const panel *p = f.space->panel; p < f.space->panel + f.space->panel_count; p++) {
        add_panel(&f, p, out);
        add_reach(&reach, &p->reach);
    }
    return check_reach(c, &in->common, &reach);
}
