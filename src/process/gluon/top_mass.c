/* The working group's 1/m_t term at NNLO: the matched series in M^2/m_t^2, less the heavy-top term
 * that it replaces, in the channels gg and gq. It is about twice the exact term (Czakon, Harlander,
 * Klappert and Niggetiedt, arXiv:2105.04436), and serves to reproduce Report 4, arXiv:1610.07922.
 */
#include "process/gluon/channels.h"
#include "process/gluon/exact_loops.h"
#include "process/gluon/top_mass_series.h"
#include "qcd/wilson.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"mt-terms", FIELD(gluon_inputs, mt_terms), CHOICE("none|matched", MT_TERMS_NONE, "none"),
        IN_QUARK_MASSES, .help = "the working group's 1/mt term at NNLO"},
};
/* clang-format on */

static const key_spec KEYS[] = {{"terms.top_mass", "pb", "top_mass", "Terms"}};

static const remark_spec WARNINGS[] = {
    WARNING("mt_terms_range", "no 1/mt term is added: --mt-terms matched is known for M from 0.58 "
                              "to 2 top masses"),
};

static const remark_spec INCLUDED =
    NOTE("mt_terms", "Included: the working group's matched 1/mt term at NNLO, which at 125 GeV is "
                     "twice the exact one.");

static const paper HARLANDER_OZEREN = {
    .key = "Harlander:2009mq",
    .authors = "Harlander, Robert V. and Ozeren, Kemal J.",
    .title =
        "Finite top mass effects for hadronic Higgs production at next-to-next-to-leading order",
    .eprint = "0909.3420",
    .journal = "JHEP",
    .volume = "11",
    .pages = "088",
    .year = "2009",
    .doi = "10.1088/1126-6708/2009/11/088",
};

static const paper HARLANDER_MANTLER = {
    .key = "Harlander:2009my",
    .authors = "Harlander, Robert V. and Mantler, Hendrik and Marzani, Simone and Ozeren, Kemal J.",
    .title =
        "Higgs production in gluon fusion at next-to-next-to-leading order QCD for finite top mass",
    .eprint = "0912.2104",
    .journal = "Eur. Phys. J. C",
    .volume = "66",
    .pages = "359--372",
    .year = "2010",
    .doi = "10.1140/epjc/s10052-010-1258-x",
};

/* The series has the Born factor divided out, so it does not go with an infinitely heavy top. */
static bool has_term(const inputs *in) {
    const gluon_inputs *g = gluon(in);
    return g->mt_terms == MT_TERMS_MATCHED && g->masses != MASSES_HEAVY && in->order >= NNLO &&
           !g->only_soft_virtual;
}

static bool plan(calculation *c, const inputs *in) {
    idle_unless(c, &gluon(in)->mt_terms, has_term(in) || gluon(in)->mt_terms == MT_TERMS_NONE);
    if (!has_term(in))
        return true;
    gluon_state_of(c)->top_mass_term = add_term(c, 0);
    note(&c->remarks, &INCLUDED);
    cite(&c->remarks, &HARLANDER_OZEREN);
    cite(&c->remarks, &HARLANDER_MANTLER);
    cite(&c->remarks, &IHIXS);
    return true;
}

/* The a^2 term of W^2 C for a heavy top, with all logarithms at mu_F. */
static void subtract_heavy_top(const inputs *in, const gluon_part *part, top_mass_integrals *sum) {
    const integrals *heavy = &part->series.convolution->integrals;
    double w[ORDERS];
    wilson_scalar(2 * log(in->muf.gev / part->loop_mass[TOP]), false, w);
    const double weight[ORDERS] = {
        [LO] = square(w[NLO]) + 2 * w[NNLO], [NLO] = 2 * w[NLO], [NNLO] = 1};
    for (int channel = 0; channel < TOP_MASS_CHANNELS; channel++)
        for (int n = LO; n <= NNLO; n++)
            sum->value[channel] -= weight[n] * heavy->value[n][channel];
    sum->error += integrals_error(heavy, weight);
}

/* The exact top loop's excess at NLO is of order a^3, so its change with mu_R is of this order. */
static bool add_scale_logarithm(calculation *c, const inputs *in, int pair, cross_section *out) {
    const gluon_state *state = gluon_state_of(c);
    const gluon_part *part = &state->part[OWN_PART];
    double factor = 3 * BETA0(NF) * part->series.a * 2 * log(in->mur.gev / in->muf.gev);
    if (factor == 0)
        return true;
    double excess[EMISSION_CHANNELS], error;
    if (!exact_top_excess(c, gluon(in), part, excess, &error))
        return false;
    for (int channel = 0; channel < TOP_MASS_CHANNELS; channel++) {
        add_to_term(out, state->top_mass_term, pair, factor * excess[channel]);
        add_to_channel(out, pair, channel, factor * excess[channel]);
    }
    add_to_error(out, pair, fabs(factor) * error);
    return true;
}

/* As in iHixs, an MS-bar mass at mu_R is put into the series for a pole mass as it is. */
static bool terms(calculation *c, const inputs *in, cross_section *out) {
    if (!has_term(in))
        return true;
    const gluon_state *state = gluon_state_of(c);
    const gluon_part *part = &state->part[OWN_PART];
    const fixed_order *series = &part->series;
    double rho = square(in->mass / part->loop_mass[TOP]);
    if (!top_mass_series_holds(rho)) {
        warn_if_coupled(&c->remarks, &WARNINGS[0], series->couplings.first + TOP);
        return true;
    }
    top_mass_integrals sum;
    if (!convolve_top_mass_series(&c->convolutions, series->convolution, rho, &sum, c->why))
        return false;
    subtract_heavy_top(in, part, &sum);

    double complex born_factor = series->amplitude[TOP][LO];
    double norm = series->norm * square(series->a) * creal(born_factor * conj(born_factor));
    int pair = pair_of(series->couplings, TOP, TOP);
    for (int channel = 0; channel < TOP_MASS_CHANNELS; channel++) {
        add_to_term(out, state->top_mass_term, pair, norm * sum.value[channel]);
        add_to_channel(out, pair, channel, norm * sum.value[channel]);
    }
    add_to_error(out, pair, norm * sum.error);
    return add_scale_logarithm(c, in, pair, out);
}

const feature TOP_MASS_TERM = {WITH_OPTIONS(OPTIONS), WITH_KEYS(KEYS), WITH_WARNINGS(WARNINGS),
                               .plan = plan, .terms = terms};
