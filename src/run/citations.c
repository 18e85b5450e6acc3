/* What to cite for a result. The keys are those of INSPIRE. */
#include "run/calc.h"

typedef struct {
    const char *key, *authors, *title, *year, *eprint, *journal;
} paper;

typedef enum {
    DAWSON,
    SDGZ,
    HK_SCALAR,
    HK_PSEUDOSCALAR,
    N3LO_THRESHOLD,
    MISTLBERGER,
    HARLANDER_KANT,
    EW_FULL,
    EW_LIGHT_QUARKS,
    DSSW,
    HK_ANNIHILATION,
    DUHR,
    HAMBERG,
    N3LOXS,
    CT18,
    PAPER_COUNT
} paper_id;

static const paper PAPERS[PAPER_COUNT] = {
    [DAWSON] = {"Dawson:1990zj", "Dawson", "Radiative corrections to Higgs boson production",
                "1991", NULL, "Nucl. Phys. B359 (1991) 283"},
    [SDGZ] = {"Spira:1995rr", "Spira and Djouadi and Graudenz and Zerwas",
              "Higgs boson production at the LHC", "1995", "hep-ph/9504378", NULL},
    [HK_SCALAR] = {"Harlander:2002wh", "Harlander and Kilgore",
                   "Next-to-next-to-leading order Higgs production at hadron colliders", "2002",
                   "hep-ph/0201206", NULL},
    [HK_PSEUDOSCALAR] = {"Harlander:2002vv", "Harlander and Kilgore",
                         "Production of a pseudo-scalar Higgs boson at hadron colliders at "
                         "next-to-next-to leading order",
                         "2002", "hep-ph/0208096", NULL},
    [N3LO_THRESHOLD] = {"Anastasiou:2014vaa", "Anastasiou and others",
                        "Higgs boson gluon-fusion production at threshold in N3LO QCD", "2014",
                        "1403.4616", NULL},
    [MISTLBERGER] = {"Mistlberger:2018etf", "Mistlberger",
                     "Higgs boson production at hadron colliders at N3LO in QCD", "2018",
                     "1802.00833", NULL},
    [HARLANDER_KANT] = {"Harlander:2005rq", "Harlander and Kant",
                        "Higgs production and decay: analytic results at next-to-leading order QCD",
                        "2005", "hep-ph/0509189", NULL},
    [EW_FULL] = {"Actis:2008ug", "Actis and Passarino and Sturm and Uccirati",
                 "NLO electroweak corrections to Higgs boson production at hadron colliders",
                 "2008", "0809.1301", NULL},
    [EW_LIGHT_QUARKS] = {"Aglietti:2004nj", "Aglietti and Bonciani and Degrassi and Vicini",
                         "Two-loop light fermion contribution to Higgs production and decays",
                         "2004", "hep-ph/0404071", NULL},
    [DSSW] = {"Dicus:1998hs", "Dicus and Stelzer and Sullivan and Willenbrock",
              "Higgs-boson production in association with bottom quarks at next-to-leading order",
              "1999", "hep-ph/9811492", NULL},
    [HK_ANNIHILATION] =
        {"Harlander:2003ai", "Harlander and Kilgore",
         "Higgs boson production in bottom quark fusion at next-to-next-to-leading order", "2003",
         "hep-ph/0304035", NULL},
    [DUHR] = {"Duhr:2019kwi", "Duhr and Dulat and Mistlberger",
              "Higgs boson production in bottom-quark fusion to third order in the strong coupling",
              "2020", "1904.09990", NULL},
    [HAMBERG] =
        {"Hamberg:1990np", "Hamberg and van Neerven and Matsuura",
         "A complete calculation of the order $\\alpha_s^2$ correction to the Drell-Yan K-factor",
         "1991", NULL, "Nucl. Phys. B359 (1991) 343"},
    [N3LOXS] = {"Baglio:2022wzu", "Baglio and Duhr and Mistlberger and Szafron",
                "Inclusive production cross sections at N3LO", "2022", "2209.06138", NULL},
    [CT18] =
        {"Hou:2019efy", "Hou and others",
         "New CTEQ global analysis of quantum chromodynamics with high-precision data from the LHC",
         "2021", "1912.10053", NULL},
};

static bool is_used(const hf_calc *c, paper_id id) {
    const double *inputs = c->result.value + KEY_COUNT;
    int order = c->setup.order;
    bool gluon = is_gluon_fusion(c), exact = gluon && inputs[OPT_MASSES] == MASSES_EXACT;
    bool annihilation = is_annihilation(c), dy = c->setup.id == DY, scalar = c->setup.id == GGH;
    const bool used[PAPER_COUNT] = {
        [DAWSON] = scalar && order >= NLO,
        [SDGZ] = gluon,
        [HK_SCALAR] = (scalar || dy) && order >= NNLO,
        [HK_PSEUDOSCALAR] = gluon && order >= NNLO,
        [N3LO_THRESHOLD] = gluon && order == N3LO,
        [MISTLBERGER] = gluon && order == N3LO,
        [HARLANDER_KANT] = exact && order >= NLO,
        [EW_FULL] = scalar && inputs[OPT_EW] == EW_SM,
        [EW_LIGHT_QUARKS] = scalar && inputs[OPT_EW] == EW_LIGHT,
        [DSSW] = annihilation,
        [HK_ANNIHILATION] = annihilation && order >= NNLO,
        [DUHR] = annihilation && order == N3LO,
        [HAMBERG] = dy,
        [N3LOXS] = c->setup.id != RUNNING && order >= (gluon ? N3LO : NNLO),
        [CT18] = !member_for(c, order)->set->folder,
    };
    return used[id];
}

static void write_text(text *out, const paper *p) {
    for (const char *name = p->authors; *name;) {
        const char *next = strstr(name, " and ");
        text_add_bytes(out, name, next ? (size_t)(next - name) : strlen(name));
        bool others = next && strcmp(next, " and others") == 0;
        text_add(out, others ? " et al., " : ", ");
        name = next && !others ? next + 5 : "";
    }
    text_add(out, p->eprint && is_digit(p->eprint[0]) ? "arXiv:" : "");
    text_add(out, p->eprint ? p->eprint : p->journal);
}

static void write_bibtex(text *out, const paper *p) {
    text_printf(out, "@article{%s,\n    author = \"%s\",\n    title = \"{%s}\",\n", p->key,
                p->authors, p->title);
    if (p->eprint)
        text_printf(out, "    eprint = \"%s\",\n    archivePrefix = \"arXiv\",\n", p->eprint);
    else
        text_printf(out, "    journal = \"%s\",\n", p->journal);
    text_printf(out, "    year = \"%s\"\n}\n", p->year);
}

/* A set says only where it is described, so its entry is no more than that. */
static void write_set(text *out, const pdf_set *set, const char *field) {
    const char *reference = metadata_text(&set->info, "Reference", "see its authors");
    if (strcmp(field, "text") == 0) {
        text_add(out, "PDF set ");
        text_add(out, set->name);
        text_add(out, ": ");
        text_add(out, reference);
        return;
    }
    bool bibtex = strcmp(field, "bibtex") == 0;
    text_add(out, bibtex ? "@misc{PDF:" : "PDF:");
    for (const char *p = set->name; *p; p++)
        text_add_char(
            out, (char)(is_digit(*p) || ((*p | 0x20) >= 'a' && (*p | 0x20) <= 'z') ? *p : '-'));
    if (!bibtex)
        return;
    text_add(out, ",\n    note = \"");
    for (const char *p = reference; *p; p++)
        text_add_char(out, (char)(strchr("\"{}\\%#&_$", *p) ? ' ' : *p));
    text_add(out, "\"\n}\n");
}

const char *hf_reference(hf_calc *calc, int index, const char *field) {
    if (!calc->result.valid || !field ||
        (strcmp(field, "text") != 0 && strcmp(field, "key") != 0 && strcmp(field, "bibtex") != 0))
        return NULL;
    text_clear(&calc->text);
    for (paper_id id = 0; id < PAPER_COUNT; id++) {
        if (!is_used(calc, id) || index-- != 0)
            continue;
        if (field[0] == 'k')
            return PAPERS[id].key;
        (field[0] == 't' ? write_text : write_bibtex)(&calc->text, &PAPERS[id]);
        return returned_text(calc);
    }
    for (int order = calc->setup.order; order >= LO; order--) {
        const pdf_set *set = member_for(calc, order)->set;
        bool repeated =
            order < calc->setup.order && (set == member_for(calc, order + 1)->set ||
                                          set == member_for(calc, calc->setup.order)->set);
        if (set->folder && !repeated && index-- == 0) {
            write_set(&calc->text, set, field);
            return returned_text(calc);
        }
    }
    return NULL;
}
