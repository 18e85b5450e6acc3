/* The second stage: everything that depends on the masses and scales, but not on the couplings. */
#include "process/annihilation/gg_bbh.h"
#include "process/annihilation/massive.h"
#include "process/gluon/electroweak.h"
#include "qcd/running.h"
#include "run/form.h"
#include "run/variations.h"

static double scale_of(const hf_calc *c, option_id id, double multiple) {
    return isnan(option(c, id)) ? multiple * c->point.mass
                                : option(c, id) * (c->options.multiple[id] ? c->point.mass : 1);
}

static void read_masses(hf_calc *c) {
    scheme *s = &c->point.scheme;
    *s = (scheme){.mz = option(c, OPT_MZ),
                  .pole_loops = (int)option(c, OPT_POLE_LOOPS),
                  .series = option(c, OPT_MASS_RUNNING) > 0,
                  .six_flavours = option(c, OPT_MASS_FLAVOURS) > 0};
    for (int q = 0; q < QUARKS; q++) {
        double mass = option(c, OPT_MT + q),
               usual = q == CHARM && option_is_default(&c->options, OPT_MC) ? 3 : mass;
        s->quark[q] = (quark_mass){
            mass, option(c, OPT_MT_SCHEME + q) > 0 ? option_or(c, OPT_MT_SCALE + q, usual) : 0};
    }
}

/* A point-like coupling without higher terms enters as 1, so that a scan of it reuses the forms. */
static void read_model(hf_calc *c) {
    point *p = &c->point;
    p->model = (model){.mass = p->mass,
                       .vev = option(c, OPT_VEV),
                       .masses = (mass_treatment)option(c, OPT_MASSES),
                       .yukawa_mass = option_or(c, OPT_YB_MASS, 0),
                       .yukawa_log = option(c, OPT_YB_LOG),
                       .pointlike = c->setup.pointlike,
                       .pointlike_running = (cg_running)option(c, OPT_CG_RUNNING),
                       .quark = (int)option(c, OPT_QUARK)};
    p->model.pointlike_series[LO] = c->setup.pointlike_terms ? option(c, OPT_CG) : 1;
    for (int n = NLO; n < ORDERS; n++)
        p->model.pointlike_series[n] = option(c, OPT_CG_NLO + n - NLO);
}

static bool read_kinematics(hf_calc *c, failure *why) {
    point *p = &c->point;
    double sqrts = option(c, OPT_SQRTS);
    p->mur = scale_of(c, OPT_MUR, c->setup.process->mur);
    p->muf = scale_of(c, OPT_MUF, c->setup.process->muf);
    p->y = 2 * log(sqrts / p->mass);
    if (p->y > 0)
        return true;
    char hint[48] = "";
    if (sqrts <= 1000)
        text_format(hint, sizeof hint, "; did you mean --sqrts %gTeV?", sqrts);
    return FAIL(why, HF_ERROR_POINT, "--mass %g GeV is not below --sqrts %g GeV%s", p->mass, sqrts,
                hint);
}

static bool run_only(hf_calc *c, failure *why) {
    variation v = central_variation(c, c->setup.order);
    double *out = c->point.running, scale = option(c, OPT_SCALE), a;
    scheme s;
    v.central = true;
    if (!variation_scheme(c, &v, OPT_SCALE, scale, &s, &a, why))
        return false;
    out[0] = a * PI;
    for (int q = 0; q < QUARKS; q++) {
        out[KEY_RUNNING_MASS - KEY_RUNNING_ALPHAS + q] = scheme_msbar(&s, q, scale, a);
        out[KEY_INVARIANT_MASS - KEY_RUNNING_ALPHAS + q] = scheme_invariant(&s, q);
        out[KEY_POLE_MASS - KEY_RUNNING_ALPHAS + q] = scheme_pole(&s, q);
    }
    return true;
}

/* The parts of Dicus et al., hep-ph/9811492, with the NLO set and running. */
static bool split(hf_calc *c, failure *why) {
    point *p = &c->point;
    variation v = central_variation(c, NLO);
    v.central = true;
    form whole;
    form_detail detail;
    if (!form_make(c, &v, &whole, &detail, why))
        return false;
    double threshold = v.member->threshold[c->setup.parton],
           own = p->scheme.quark[p->model.quark].value;
    p->split_mass =
        option_or(c, OPT_SPLIT_MASS, threshold > 0 && threshold < 1e4 ? threshold : own);
    if (p->split_mass < gg_bbh_lightest(p->mass, p->y))
        return FAIL(why, HF_ERROR_POINT,
                    "--split-mass %g is too small at --mass %g: give at least %.2g, or take the "
                    "massless limit from channels.gg at --order nnlo",
                    p->split_mass, p->mass, 1.05 * gg_bbh_lightest(p->mass, p->y));
    for (int part = 0; part < c->setup.parts; part++) {
        parity own_parity = part == ODD_PART ? PSEUDOSCALAR : c->setup.process->parity;
        const convolution *done = variation_convolution(c, &v, own_parity, why);
        if (!done)
            return false;
        const double *channel = detail.channel[part][pair_index(p->model.quark, p->model.quark)];
        double norm = detail.amplitudes.norm, a = detail.amplitudes.a,
               lo = norm * done->integrals.value[LO][BBBAR];
        massive_input in = {own_parity, p->mass, p->split_mass, p->y, &done->luminosity};
        const double parts[SPLIT_PARTS] = {
            lo, channel[BG], channel[BBBAR] - lo,
            norm * a * a * massive_log2(&in, p->muf, option(c, OPT_PRECISION) < 1e-5 ? 1.5 : 1),
            norm * a * massive_log(&in, p->muf)};
        memcpy(p->split[part], parts, sizeof parts);
    }
    return true;
}

static bool electroweak(hf_calc *c, failure *why) {
    point *p = &c->point;
    int ew = (int)option(c, OPT_EW);
    double top = p->scheme.quark[TOP].value, a;
    bool sm_known = p->mass >= EW_SM_FROM && p->mass <= EW_SM_TO;
    if (sm_known && p->scheme.quark[TOP].scale > 0) {
        variation v = central_variation(c, N3LO);
        scheme s;
        if (!variation_scheme(c, &v, OPT_MZ, p->scheme.mz, &s, &a, why))
            return false;
        top = scheme_pole(&s, TOP);
    }
    p->ew_sm = sm_known ? electroweak_sm(p->mass, top) : NAN;
    p->ew_light = ew == EW_LIGHT ? electroweak_light(p->mass) : 0;
    if (ew == EW_SM ? !sm_known : ew == EW_LIGHT && p->ew_light == 0)
        warn(&p->warnings, WARN_EW_RANGE, 0);
    else if (ew == EW_SM && (top < EW_TOP_FROM || top > EW_TOP_TO))
        warn(&p->warnings, WARN_EW_TOP, 0);
    return true;
}

static void warn_of_validity(hf_calc *c) {
    point *p = &c->point;
    if (!is_annihilation(c))
        return;
    for (int order = LO; order <= c->setup.order; order++) {
        const pdf_member *member = member_for(c, order);
        int heavier = c->setup.parton > c->setup.antiparton ? c->setup.parton : c->setup.antiparton;
        if (!(member->present >> (GLUON_SLOT + heavier) & 1) ||
            p->muf <= member->threshold[heavier])
            warn(&p->warnings, WARN_NO_QUARK_PDF, 0);
    }
    if (p->mass < 8 * p->scheme.quark[p->model.quark].value)
        warn(&p->warnings, WARN_QUARK_TOO_HEAVY, 0);
}

/* The bottom mass is reported even where the process has no use for it. */
static bool note_running_masses(hf_calc *c, failure *why) {
    point *p = &c->point;
    for (int q = 0; q < QUARKS; q++) {
        bool running = is_annihilation(c) || p->scheme.quark[q].scale > 0;
        p->mass_at_mur[q] =
            running && p->detail.amplitudes.mass[q] > 0 ? p->detail.amplitudes.mass[q] : NAN;
    }
    if (!isnan(p->mass_at_mur[BOTTOM]) || p->scheme.quark[BOTTOM].scale == 0)
        return true;
    variation v = central_variation(c, c->setup.order);
    scheme s;
    double a;
    if (!variation_scheme(c, &v, OPT_MUR, p->mur, &s, &a, why))
        return false;
    double mass = scheme_msbar(&s, BOTTOM, p->mur, a);
    p->mass_at_mur[BOTTOM] = isfinite(mass) ? mass : NAN;
    return true;
}

bool point_make(hf_calc *c, failure *why) {
    point *p = &c->point;
    p->warnings = c->setup.warnings;
    p->mass = option(c, OPT_MASS);
    read_masses(c);
    read_model(c);
    if (c->setup.id == RUNNING)
        return run_only(c, why);
    if (!read_kinematics(c, why))
        return false;
    for (int order = c->setup.order; order >= LO; order--) {
        variation v = central_variation(c, order);
        v.central = true;
        if (!form_make(c, &v, &p->central[order], order == c->setup.order ? &p->detail : NULL, why))
            return false;
    }
    variation soft = central_variation(c, c->setup.order);
    soft.soft_virtual = true;
    warn_of_validity(c);
    return note_running_masses(c, why) && (c->setup.id != GGH || electroweak(c, why)) &&
           (option(c, OPT_SOFT_VIRTUAL) == 0 || form_make(c, &soft, &p->soft_virtual, NULL, why)) &&
           (option(c, OPT_SPLIT) == 0 || split(c, why)) && variations_make(c, why);
}
