#include "run/form.h"

#include "process/drell_yan/correction.h"
#include "process/gluon/soft_expansion.h"
#include "qcd/running.h"

/* How far outside a grid the continued PDFs still mean something. */
#define LOWEST_Q_SHARE 0.5
#define HIGHEST_Q_FACTOR 10.0
#define LARGEST_X_SHARE 0.5

void memo_free(memo *m) {
    for (int i = 0; i < KEPT_CONVOLUTIONS; i++)
        free(m->convolution[i].result.luminosity.space.data);
    for (int i = 0; i < KEPT_EMISSIONS; i++)
        free(m->emission[i]);
    workspace_free(&m->workspace);
    free(m->rules);
}

bool variation_scheme(hf_calc *c, const variation *v, option_id named, double mu, scheme *s,
                      double *a, failure *why) {
    memo *m = &c->memo;
    *s = c->point.scheme;
    if (m->coupling_member != v->member || m->coupling_scale != s->mz) {
        m->coupling_member = v->member;
        m->coupling_scale = s->mz;
        m->coupling = pdf_alphas_at(&v->member->alphas, s->mz);
    }
    s->a_mz = (option_or(c, OPT_ALPHAS_MZ, m->coupling) + v->alphas_shift) / PI;
    if (!(s->a_mz > 0 && s->a_mz < LARGEST_COUPLING))
        return FAIL(why, HF_ERROR_POINT,
                    "alpha_s at --mz %g is %g; check --alphas-mz, --alphas-shift and the set",
                    s->mz, s->a_mz * PI);
    s->table =
        option(c, OPT_ALPHAS) > 0 && !c->options.given[OPT_ALPHAS_MZ] ? &v->member->alphas : NULL;
    s->factor = 1 + v->alphas_shift / m->coupling;
    s->loops = (int)option_or(c, OPT_ALPHAS_LOOPS, v->order + 1);
    s->mass_loops = (int)option_or(c, OPT_MASS_LOOPS, s->loops);
    s->quark[c->point.model.quark].value *= 1 + v->mass_shift;
    *a = scheme_coupling(s, mu);
    return isfinite(*a) ||
           FAIL(why, HF_ERROR_POINT,
                "--%s: %g GeV%s is at or too near the Landau pole, where alpha_s passes 1; raise "
                "the scale",
                OPTIONS[named].name, mu, v->central ? "" : ", which an uncertainty needs,");
}

static bool check_reach(hf_calc *c, const variation *v, const convolution *result, failure *why) {
    if (result->q_outside) {
        double low = pdf_member_q_min(v->member), high = pdf_member_q_max(v->member);
        if (v->muf < low * LOWEST_Q_SHARE * (1 - 1e-9) || v->muf > high * HIGHEST_Q_FACTOR)
            return FAIL(why, HF_ERROR_POINT,
                        "--muf: %g GeV%s is too far outside the grid of %s, which has Q from %g to "
                        "%g GeV; choose another scale or set",
                        v->muf, v->central ? "" : ", which an uncertainty needs,",
                        v->member->set->name, low, high);
        warn(&c->point.warnings, v->central ? WARN_EXTRAPOLATED_Q : WARN_EXTRAPOLATED_VARIATION, 0);
    }
    if (!v->central || result->below_x < 0)
        return true;
    warn(&c->point.warnings, WARN_EXTRAPOLATED_X, result->below_x);
    return result->below_x <= LARGEST_X_SHARE ||
           FAIL(why, HF_ERROR_POINT,
                "--mass %g at --sqrts %g reaches x = %.2g, so far below the grid of %s that %.0f%% "
                "of the result "
                "would be extrapolated; choose a set that reaches smaller x",
                c->point.mass, option(c, OPT_SQRTS), exp(-c->point.y), v->member->set->name,
                100 * fmin(1, result->below_x));
}

const convolution *variation_convolution(hf_calc *c, const variation *v, parity p, failure *why) {
    memo *m = &c->memo;
    convolution_input in = {v->member,
                            c->beams,
                            option(c, OPT_DY_CORRECTION) > 0
                                ? uncorrected_drell_yan_coefficients()
                                : process_coefficients(c->setup.process->table[p]),
                            c->point.y,
                            c->point.mass,
                            v->muf,
                            option(c, OPT_PRECISION),
                            v->order};
    int slot = 0;
    while (slot < KEPT_CONVOLUTIONS &&
           !(convolution_input_equal(&m->convolution[slot].input, &in) &&
             in.order >= m->convolution[slot].result.first_order &&
             in.order <= m->convolution[slot].result.last_order))
        slot++;
    if (slot == KEPT_CONVOLUTIONS) {
        /* Nothing is shared between masses, and one slot stays in the processor's cache. */
        bool same_point = m->convolution[0].input.y == in.y && m->convolution[0].input.member;
        slot = m->next_convolution = same_point ? (m->next_convolution + 1) % KEPT_CONVOLUTIONS : 0;
        m->convolution[slot].input.member = NULL;
        if (!convolve(&m->convolution[slot].result, &c->context->engine, &m->workspace, &in, why))
            return NULL;
        m->convolution[slot].input = in;
    }
    return check_reach(c, v, &m->convolution[slot].result, why) ? &m->convolution[slot].result
                                                                : NULL;
}

static const emission *emission_for(hf_calc *c, const amplitude_set *amplitudes, parity p,
                                    failure *why) {
    memo *m = &c->memo;
    double precision = option(c, OPT_PRECISION);
    emission_input in = {.mass = c->point.mass,
                         .y = c->point.y,
                         .effort = emission_effort(precision),
                         .parity = p,
                         .sources = c->setup.pointlike ? SOURCES : QUARKS};
    memcpy(in.loop_mass, amplitudes->mass, sizeof in.loop_mass);
    for (int i = 0; i < KEPT_EMISSIONS && m->emission[i]; i++)
        if (emission_input_equal(&m->emission[i]->input, &in))
            return m->emission[i];
    bool same_point = m->emission[0] && m->emission[0]->input.y == in.y;
    m->next_emission = same_point ? (m->next_emission + 1) % KEPT_EMISSIONS : 0;
    emission **slot = &m->emission[m->next_emission];
    *slot = *slot ? *slot : allocate(1, sizeof **slot, why);
    m->rules = m->rules ? m->rules : allocate(1, sizeof *m->rules, why);
    if (!*slot || !m->rules)
        return NULL;
    emission_make(*slot, &in, c->context->engine.isa, m->rules);
    return *slot;
}

/* Everything that one part of a form is made from. */
typedef struct {
    amplitude_set amplitudes;
    double shift[ORDERS][ORDERS];
    const integrals *by_order[ORDERS]; /* those that each term of the series takes */
    double emission[PAIRS][EMISSION_CHANNELS], emission_error[PAIRS];
} ingredients;

/* weight[n][m]: what the a^n term of a pair's cross section takes of the integrals of order m. */
static void pair_weights(const ingredients *g, int order, int i, int j, bool born_only,
                         double weight[ORDERS][ORDERS]) {
    const amplitude_set *s = &g->amplitudes;
    double factor = (i == j ? 1 : 2) * s->norm, squared[ORDERS] = {0};
    memset(weight, 0, ORDERS * sizeof *weight);
    for (int n = LO; n <= order; n++, factor *= s->a) {
        bool exact = n <= NLO && !born_only;
        const double complex *left = exact ? s->exact[i] : s->born[i],
                             *right = exact ? s->exact[j] : s->born[j];
        for (int k = n == NNLO ? LO : n; k <= n; k++) {
            squared[k] = 0;
            for (int l = 0; l <= k; l++)
                squared[k] +=
                    creal(left[l]) * creal(right[k - l]) + cimag(left[l]) * cimag(right[k - l]);
        }
        for (int m = LO; m <= n; m++)
            for (int k = 0; k <= n - m; k++)
                weight[n][m] += factor * squared[k] * g->shift[n - k][m];
    }
}

static double pair_value(const ingredients *g, const variation *v, int i, int j,
                         double channel[LANES], double *error) {
    double weight[ORDERS][ORDERS], total[ORDERS] = {0}, sum[LANES] = {0};
    pair_weights(g, v->order, i, j, v->soft_virtual, weight);
    for (int n = LO; n <= v->order; n++) {
        for (int m = LO; m <= n; m++)
            total[m] += weight[n][m];
        if (n < v->order && g->by_order[n + 1] == g->by_order[n])
            continue;
        for (int m = LO; m <= n; m++)
            for (int lane_number = 0; lane_number < LANES; lane_number++)
                sum[lane_number] += total[m] * g->by_order[n]->value[m][lane_number];
        if (error)
            *error += integrals_error(g->by_order[n], total);
        memset(total, 0, sizeof total);
    }
    const amplitude_set *s = &g->amplitudes;
    if (s->emission) {
        double factor =
            (i == j ? 1 : 2) * s->norm * s->a * s->emission_factor[i] * s->emission_factor[j];
        for (int e = 0; e < EMISSION_CHANNELS; e++)
            sum[e] += factor * g->emission[pair_index(i, j)][e];
        if (error)
            *error += fabs(factor) * g->emission_error[pair_index(i, j)];
    }
    if (channel)
        memcpy(channel, sum, sizeof sum);
    return ((sum[0] + sum[2]) + (sum[4] + sum[6])) + ((sum[1] + sum[3]) + (sum[5] + sum[7]));
}

static bool gather(hf_calc *c, const variation *v, const scheme *s, double a, parity p,
                   ingredients *g, integrals *soft, failure *why) {
    const process *pr = c->setup.process;
    g->amplitudes = (amplitude_set){.a = a};
    if (!pr->amplitudes(&c->point.model, s, p, v->order, v->mur, &g->amplitudes, why))
        return false;
    const convolution *done = variation_convolution(c, v, p, why);
    if (!done)
        return false;
    scale_shift(PARTONIC[pr->table[p]]->anomalous, v->mur == v->muf ? 0 : 2 * log(v->mur / v->muf),
                g->shift);
    for (int n = LO; n < ORDERS; n++)
        g->by_order[n] = v->soft_virtual ? soft : &done->integrals;
    if (v->soft_virtual || (v->order == NNLO && !isnan(option(c, OPT_SOFT_ORDER)))) {
        coefficients cut = v->soft_virtual ? soft_coefficients(p, -1, true)
                                           : soft_coefficients(p, (int)option(c, OPT_SOFT_ORDER),
                                                               option(c, OPT_SOFT_SERIES) > 0);
        g->by_order[NNLO] = soft;
        if (!convolve_again(soft, &c->context->engine, &c->memo.workspace, done, &cut, why))
            return false;
    }
    g->amplitudes.emission &= !v->soft_virtual;
    if (!g->amplitudes.emission)
        return true;
    const emission *e = emission_for(c, &g->amplitudes, p, why);
    if (e)
        emission_integrate(e, &done->luminosity, g->emission, g->emission_error);
    return e != NULL;
}

bool form_make(hf_calc *c, const variation *v, form *out, form_detail *detail, failure *why) {
    scheme s;
    double a;
    if (!variation_scheme(c, v, OPT_MUR, v->mur, &s, &a, why))
        return false;
    for (int part = 0; part < c->setup.parts; part++) {
        ingredients g;
        integrals soft;
        if (!gather(c, v, &s, a, part == ODD_PART ? PSEUDOSCALAR : c->setup.process->parity, &g,
                    &soft, why))
            return false;
        memset(out->value[part], 0, sizeof out->value[part]);
        if (detail)
            memset(detail->error[part], 0, sizeof detail->error[part]);
        unsigned sources = g.amplitudes.sources;
        for (int j = 0, pair = 0; j < SOURCES; j++)
            for (int i = 0; i <= j; i++, pair++)
                if (sources >> i & sources >> j & 1)
                    out->value[part][pair] =
                        pair_value(&g, v, i, j, detail ? detail->channel[part][pair] : NULL,
                                   detail ? &detail->error[part][pair] : NULL);
        for (int i = 0; i < SOURCES && part == OWN_PART; i++)
            out->loop[i] = g.amplitudes.exact[i][LO];
        if (detail && part == OWN_PART)
            detail->amplitudes = g.amplitudes;
    }
    return true;
}
