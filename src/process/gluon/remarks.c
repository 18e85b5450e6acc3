/* What a rate of gluon fusion includes, whom to cite for it, and where it does not hold. */
#include "process/gluon/channels.h"
#include "process/gluon/gluon_fusion.h"

static const remark_spec INCLUDED[] = {
    [MASSES_HEAVY] = NOTE("masses_heavy", "Included: the top loop for an infinite top mass. Not "
                                          "included: any quark-mass effect."),
    [MASSES_BORN] =
        NOTE("masses_born", "Included: the heavy-top series times the exact top Born factor. Not "
                            "included: bottom and charm loops, 1/mt terms."),
    [MASSES_EXACT] = NOTE("masses_exact",
                          "Included: exact top, bottom and charm loops through NLO, and the "
                          "heavy-top series times the Born factor above. Not included: quark-mass "
                          "effects beyond NLO."),
};

static const remark_spec ODD_PART_AT_NNLO =
    NOTE("odd_part_order",
         "The CP-even part is at N3LO. The CP-odd part is at NNLO, its highest known order.");

enum { HEAVY_TOP, BOTTOM_DOMINATED, BOTTOM_DROPPED };

static const remark_spec WARNINGS[] = {
    [HEAVY_TOP] =
        WARNING("heavy_top", "heavy-top terms are used far above 2 mt, outside their range"),
    [BOTTOM_DOMINATED] =
        WARNING("bottom_dominated", "the bottom or charm loop dominates the rate, but the terms "
                                    "beyond NLO are those of a heavy top alone"),
    [BOTTOM_DROPPED] = WARNING("bottom_dropped",
                               "this 2HDM point enhances the bottom loop, which --masses born and "
                               "heavy leave out; use --masses exact"),
};

/* The bottom's coupling over the top's, above which that last warning is raised. */
#define ENHANCED_BOTTOM 2.0

static const paper DAWSON = {
    .key = "Dawson:1990zj",
    .authors = "Dawson, S.",
    .title = "Radiative corrections to Higgs boson production",
    .journal = "Nucl. Phys. B",
    .volume = "359",
    .pages = "283--300",
    .year = "1991",
    .doi = "10.1016/0550-3213(91)90061-2",
};

static const paper SPIRA = {
    .key = "Spira:1995rr",
    .authors = "Spira, M. and Djouadi, A. and Graudenz, D. and Zerwas, P. M.",
    .title = "Higgs boson production at the LHC",
    .eprint = "hep-ph/9504378",
    .journal = "Nucl. Phys. B",
    .volume = "453",
    .pages = "17--82",
    .year = "1995",
    .doi = "10.1016/0550-3213(95)00379-7",
};

static const paper ANASTASIOU = {
    .key = "Anastasiou:2014vaa",
    .authors = "Anastasiou, Charalampos and Duhr, Claude and Dulat, Falko and Furlan, Elisabetta "
               "and Gehrmann, Thomas and Herzog, Franz and Mistlberger, Bernhard",
    .title = "Higgs boson gluon-fusion production at threshold in N$^{3}$LO QCD",
    .eprint = "1403.4616",
    .journal = "Phys. Lett. B",
    .volume = "737",
    .pages = "325--328",
    .year = "2014",
    .doi = "10.1016/j.physletb.2014.08.067",
};

static const paper MISTLBERGER = {
    .key = "Mistlberger:2018etf",
    .authors = "Mistlberger, Bernhard",
    .title = "Higgs boson production at hadron colliders at N$^{3}$LO in QCD",
    .eprint = "1802.00833",
    .journal = "JHEP",
    .volume = "05",
    .pages = "028",
    .year = "2018",
    .doi = "10.1007/JHEP05(2018)028",
};

const paper IHIXS = {
    .key = "Dulat:2018rbf",
    .authors = "Dulat, Falko and Lazopoulos, Achilleas and Mistlberger, Bernhard",
    .title = "iHixs 2 -- Inclusive Higgs cross sections",
    .eprint = "1802.00827",
    .journal = "Comput. Phys. Commun.",
    .volume = "233",
    .pages = "243--260",
    .year = "2018",
    .doi = "10.1016/j.cpc.2018.06.025",
};

static void cite_papers(calculation *c, int order) {
    bool scalar = c->process->parity == SCALAR;
    if (scalar && order >= NLO)
        cite(&c->remarks, &DAWSON);
    cite(&c->remarks, &SPIRA);
    if (scalar && order >= NNLO)
        cite(&c->remarks, &HARLANDER_KILGORE_SCALAR);
    if (order >= NNLO)
        cite(&c->remarks, &HARLANDER_KILGORE_PSEUDOSCALAR);
    if (order == N3LO) {
        cite(&c->remarks, &ANASTASIOU);
        cite(&c->remarks, &MISTLBERGER);
        cite(&c->remarks, &N3LOXS);
    }
}

static bool plan(calculation *c, const inputs *in) {
    note(&c->remarks, &INCLUDED[gluon(in)->masses]);
    if (gluon_state_of(c)->part_count == CP_PARTS && in->order > GGA_PARTONIC.highest_order)
        note(&c->remarks, &ODD_PART_AT_NNLO);
    if (c->process->parity == PSEUDOSCALAR)
        note(&c->remarks, &NO_ELECTROWEAK);
    cite_papers(c, in->order);
    return true;
}

/* The Born factor carries the heavy-top series some way beyond the threshold. */
static bool is_beyond_heavy_top(const gluon_inputs *g, const gluon_part *part) {
    double threshold = 2 * part->loop_mass[TOP];
    if (g->masses == MASSES_HEAVY)
        return g->common.mass > threshold;
    int exact_through = g->masses == MASSES_EXACT ? NLO : LO;
    return g->common.mass > 2 * threshold && g->common.order > exact_through;
}

/* It adds no term, but looks at each point that the result rests on. */
static bool terms(calculation *c, const inputs *in, cross_section *out) {
    (void)out;
    const gluon_state *state = gluon_state_of(c);
    for (int part = 0; part < state->part_count; part++)
        if (is_beyond_heavy_top(gluon(in), &state->part[OWN_PART]))
            warn_if_coupled(&c->remarks, &WARNINGS[HEAVY_TOP], state->group[part].first + TOP);
    return true;
}

static bool light_quarks_dominate(const calculation *c) {
    const gluon_state *state = gluon_state_of(c);
    double light = 0, heavy = 0;
    for (int part = 0; part < state->part_count; part++)
        for (int i = 0; i < state->coupling_count; i++) {
            double k = c->couplings.value[state->group[part].first + i];
            int source = state->coupling[i].source;
            double size = square(k) * state->central.size_at_lo[i];
            if (source == BOTTOM || source == CHARM)
                light += size;
            else
                heavy += size;
        }
    return light > heavy;
}

static void report(calculation *c, const inputs *in) {
    const double *k = c->higgs.part[OWN_PART].quark;
    if (in->order > NLO && light_quarks_dominate(c))
        warn(&c->remarks, &WARNINGS[BOTTOM_DOMINATED]);
    if (in->model.thdm.type != NO_THDM && gluon(in)->masses != MASSES_EXACT &&
        fabs(k[BOTTOM]) > ENHANCED_BOTTOM * fabs(k[TOP]))
        warn(&c->remarks, &WARNINGS[BOTTOM_DROPPED]);
}

const feature GLUON_REMARKS = {WITH_WARNINGS(WARNINGS), .plan = plan, .terms = terms,
                               .report = report};
