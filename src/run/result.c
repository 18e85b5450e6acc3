/* The third stage: the couplings go into the forms, and the result is filled. */
#include "process/thdm.h"
#include "run/variations.h"

/* Fills k, and echoes the couplings of the sources that take part. */
static void read_couplings(hf_calc *c, couplings *k) {
    double *out = c->result.value, angle = option(c, OPT_CP_ANGLE);
    double even = angle == 0 ? 1 : cos(angle), odd = angle == 0 ? 0 : sin(angle);
    thdm_couplings factor = {1, 1, 1};
    if (option(c, OPT_THDM) > 0)
        factor = thdm_couplings_of((int)option(c, OPT_THDM),
                                   c->setup.process->parity == PSEUDOSCALAR
                                       ? THDM_PSEUDOSCALAR
                                       : (thdm_state)option_or(c, OPT_STATE, 0),
                                   option(c, OPT_TANB), option(c, OPT_COSBA));
    *k = (couplings){.parts = c->setup.parts};
    for (int i = 0; i < SOURCES; i++) {
        if (!(c->point.detail.amplitudes.sources >> i & 1))
            continue;
        double own = option(c, OPT_KT + i) * (i == BOTTOM      ? factor.down
                                              : i == POINTLIKE ? 1
                                                               : factor.up);
        bool in_form = i == POINTLIKE && (c->setup.pointlike_terms || c->setup.id == DY);
        k->k[OWN_PART][i] = even * (in_form ? 1 : own);
        k->k[ODD_PART][i] = odd * (in_form ? 1 : own) + option(c, OPT_KT_ODD + i);
        if (c->setup.id != DY)
            out[KEY_COUPLINGS + i] = even * own;
        if (k->parts > 1)
            out[KEY_COUPLINGS + SOURCES + i] = odd * own + option(c, OPT_KT_ODD + i);
    }
    for (int part = 0; part < k->parts; part++)
        for (int j = 0, pair = 0; j < SOURCES; j++)
            for (int i = 0; i <= j; i++, pair++)
                k->product[part][pair] = k->k[part][i] * k->k[part][j];
    if (c->setup.id != GGH)
        return;
    out[KEY_KV] = even * factor.vector * option(c, OPT_KV);
    k->ew_sm = option(c, OPT_EW) == EW_SM && !isnan(c->point.ew_sm) ? c->point.ew_sm : 0;
    k->ew_light = 2 * option(c, OPT_ALPHA_EM) * out[KEY_KV] * c->point.ew_light;
}

static void fill_central(hf_calc *c, const couplings *k) {
    const point *p = &c->point;
    const form *top = &p->central[c->setup.order];
    double *out = c->result.value, delta = form_ew_delta(top, k), channel[LANES] = {0}, error = 0;
    for (int order = LO; order <= c->setup.order; order++)
        out[KEY_SIGMA] = out[KEY_ORDERS + order] = form_value(&p->central[order], k);
    unsigned sources = p->detail.amplitudes.sources;
    for (int part = 0; part < k->parts; part++)
        for (int j = 0, pair = 0; j < SOURCES; j++)
            for (int i = 0; i <= j; i++, pair++) {
                if (!(sources >> i & sources >> j & 1))
                    continue;
                double weight = k->product[part][pair] * (part == OWN_PART ? 1 + delta : 1);
                for (int l = 0; l < LANES; l++)
                    channel[l] += weight * p->detail.channel[part][pair][l];
                error += fabs(weight) * p->detail.error[part][pair];
                if (is_gluon_fusion(c)) {
                    out[KEY_FORM + part * PAIRS + pair] = top->value[part][pair];
                    out[KEY_PARTS + part * PAIRS + pair] = weight * top->value[part][pair];
                }
            }
    for (int l = 0; l < PARTONIC[c->setup.process->table[SCALAR]]->channel_count; l++) {
        double *reported = &out[c->setup.channel_key[l]];
        *reported = (isnan(*reported) ? 0 : *reported) + channel[l];
    }
    out[KEY_NUMERICAL] = error;
    if (c->setup.id == GGH && option(c, OPT_EW) != EW_NONE)
        out[KEY_EW_DELTA] = delta;
}

static void fill_extras(hf_calc *c, const couplings *k) {
    const point *p = &c->point;
    double *out = c->result.value;
    if (option(c, OPT_SOFT_VIRTUAL) > 0)
        out[KEY_SOFT_VIRTUAL] = form_value(&p->soft_virtual, k);
    for (int i = 0; i < SPLIT_PARTS && option(c, OPT_SPLIT) > 0; i++) {
        out[KEY_SPLIT + i] = 0;
        for (int part = 0; part < k->parts; part++)
            out[KEY_SPLIT + i] += square(k->k[part][p->model.quark]) * p->split[part][i];
    }
    for (int n = LO; n < ORDERS && c->setup.pointlike; n++)
        out[KEY_POINTLIKE + n] =
            k->k[OWN_PART][POINTLIKE] * creal(p->detail.amplitudes.born[POINTLIKE][n]);
}

static void warn_of_gluon_fusion(hf_calc *c, const couplings *k) {
    const amplitude_set *s = &c->point.detail.amplitudes;
    warnings *w = &c->result.warnings;
    double mass = c->point.mass, size[SOURCES] = {0};
    bool exact = c->point.model.masses == MASSES_EXACT,
         standard = k->parts == 1 && !c->setup.pointlike;
    for (int i = 0; i < SOURCES; i++) {
        if (!(s->sources >> i & 1))
            continue;
        double own = k->k[OWN_PART][i], odd = k->k[ODD_PART][i];
        size[i] = (own * own + odd * odd) *
                  (square(creal(s->exact[i][LO])) + square(cimag(s->exact[i][LO])));
        bool pseudoscalar = c->setup.id == GGA ? own != 0 : odd != 0;
        if (s->emission && pseudoscalar && i < QUARKS &&
            fabs(mass - 2 * s->mass[i]) < 0.02 * s->mass[i])
            warn(w, WARN_COULOMB, 0);
        standard = standard && own == 1;
    }
    if (size[TOP] > 0 && (c->point.model.masses == MASSES_HEAVY
                              ? mass > 2 * s->mass[TOP]
                              : mass > 4 * s->mass[TOP] && c->setup.order > (exact ? NLO : LO)))
        warn(w, WARN_HEAVY_TOP, 0);
    if (c->setup.order > NLO && size[BOTTOM] + size[CHARM] > size[TOP] + size[POINTLIKE])
        warn(w, WARN_TOP_NOT_DOMINANT, 0);
    if (c->setup.id != GGH)
        return;
    standard = standard && c->result.value[KEY_KV] == 1;
    if (standard && option(c, OPT_EW) == EW_NONE)
        c->result.value[KEY_EW_SM_DELTA] = c->point.ew_sm;
    if (!standard && k->ew_sm != 0)
        warn(w, WARN_EW_MODEL, 0);
    if (fabs(c->result.value[KEY_EW_DELTA]) > 0.3)
        warn(w, WARN_EW_LARGE, 0);
}

static bool fill_inputs(hf_calc *c, failure *why) {
    const point *p = &c->point;
    double *inputs = c->result.value + KEY_COUNT;
    memcpy(inputs, c->options.value, sizeof c->options.value);
    inputs[OPT_ORDER] = c->setup.order;
    inputs[OPT_PDF] = inputs[OPT_PDF_LO] = inputs[OPT_PDF_NLO] = 0;
    inputs[OPT_ALPHAS] *= !c->options.given[OPT_ALPHAS_MZ];
    for (int q = 0; q < QUARKS; q++)
        inputs[OPT_MT_SCALE + q] = p->scheme.quark[q].scale > 0 ? p->scheme.quark[q].scale : NAN;
    if (c->setup.id == RUNNING)
        return true;
    inputs[OPT_MUR] = p->mur;
    inputs[OPT_MUF] = p->muf;
    inputs[OPT_STATE] = c->setup.process->parity == PSEUDOSCALAR
                            ? THDM_PSEUDOSCALAR
                            : option_or(c, OPT_STATE, LIGHT_SCALAR);
    inputs[OPT_PARTON] = c->setup.parton - 1;
    inputs[OPT_ANTIPARTON] = c->setup.antiparton - 1;
    inputs[OPT_SPLIT_MASS] = option(c, OPT_SPLIT) > 0 ? p->split_mass : NAN;
    inputs[OPT_ALPHAS_MUR] = p->detail.amplitudes.a * PI;
    memcpy(inputs + OPT_MT_MUR, p->mass_at_mur, sizeof p->mass_at_mur);
    for (option_id id = OPT_ALPHAS_MUR; id <= OPT_MC_MUR; id++)
        if (c->options.given[id] && !(fabs(option(c, id) / inputs[id] - 1) < 1e-9))
            return FAIL(
                why, HF_ERROR_INPUT,
                "--%s follows from the other options, which give %.10g and not %.10g; leave it out",
                OPTIONS[id].name, inputs[id], option(c, id));
    return true;
}

bool result_make(hf_calc *c, failure *why) {
    result *r = &c->result;
    for (int key = 0; key < KEY_COUNT; key++)
        r->value[key] = NAN;
    r->warnings = c->point.warnings;
    if (!fill_inputs(c, why))
        return false;
    if (c->setup.id == RUNNING) {
        for (int i = 0; i < COUNT_OF(c->point.running); i++)
            r->value[KEY_RUNNING_ALPHAS + i] =
                isfinite(c->point.running[i]) ? c->point.running[i] : NAN;
        return true;
    }
    couplings k;
    read_couplings(c, &k);
    fill_central(c, &k);
    fill_extras(c, &k);
    if (is_gluon_fusion(c))
        warn_of_gluon_fusion(c, &k);
    double sigma = r->value[KEY_SIGMA], sum = r->value[KEY_NUMERICAL];
    for (int order = LO; order <= c->setup.order; order++)
        sum += r->value[KEY_ORDERS + order];
    if (!isfinite(sum))
        return FAIL(why, HF_ERROR_POINT,
                    "--mass %g at --sqrts %g has no finite result with the set %s and these masses "
                    "and scales",
                    c->point.mass, option(c, OPT_SQRTS), c->setup.set_name[SET_MAIN]);
    if (sigma < 0)
        warn(&r->warnings, WARN_NEGATIVE, 0);
    /* Real emission with exact masses has a target of its own, five times that of the convolution.
     */
    if (r->value[KEY_NUMERICAL] >
        (c->point.detail.amplitudes.emission ? 5 : 1) * option(c, OPT_PRECISION) * fabs(sigma))
        warn(&r->warnings, WARN_PRECISION, 0);
    return variations_evaluate(c, &k, why);
}
