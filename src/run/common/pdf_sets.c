/* Opens the PDF sets that the options name, and says where they do not suit the calculation. */
#include "pdf/builtin.h"
#include "pdf/set_ids.h"
#include "run/common/features.h"

#define SET(role) FIELD(inputs, pdfs.name[role]), IN_PDFS

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"pdf", SET(SET_MAIN), TEXT(BUILTIN_PDF), .help = "an LHAPDF6 set: its name, NAME/MEMBER, id or folder"},
    {"pdf-lo", SET(SET_LO), TEXT("--pdf"), .help = "another set for LO"},
    {"pdf-nlo", SET(SET_NLO), TEXT("--pdf"), .help = "another set for NLO"},
    {"member", FIELD(inputs, pdfs.member_index), WHOLE_NUMBER(0, "0", 0, 9999), IN_PDFS,
        .help = "member of --pdf"},
};
/* clang-format on */

enum { PRESET_SET_MISSING, FEW_FLAVOURS, LO_SET };

static const remark_spec WARNINGS[] = {
    [PRESET_SET_MISSING] = WARNING("preset_pdf", NULL),
    [FEW_FLAVOURS] = WARNING(
        "few_flavours", "the set lacks some of the five flavours that the calculation assumes"),
    [LO_SET] = WARNING("lo_pdf", NULL),
};

static const remark_spec BUILTIN =
    NOTE("builtin_pdf", "The built-in PDF is an approximation of CT18NNLO. For an official set, "
                        "run `hfuse pdf install CT18NNLO` and add --pdf CT18NNLO.");
static const remark_spec BUILTIN_FIT = NOTE("approximate_pdf", NULL);
static const remark_spec BY_ID = NOTE("pdf_id", NULL);

/* For a preset's set that is not installed: its built-in fit, or else the usual built-in set. */
static const char *stand_in_for(calculation *c, const char *name, set_role role) {
    char fit_name[64];
    text_format(fit_name, sizeof fit_name, BUILTIN_PDF "-%s", name);
    const builtin_set *fit = builtin_find(fit_name);
    if (fit)
        return fit->name;
    if (role == SET_MAIN)
        warn_with(&c->remarks, &WARNINGS[PRESET_SET_MISSING],
                  "the preset's PDF set is not installed, so the built-in PDF is used; `hfuse pdf "
                  "install` gets %s",
                  name);
    return BUILTIN_PDF;
}

static bool find_set(calculation *c, inputs *in, set_role role, pdf_choice *choice) {
    const char **name = &in->pdfs.name[role];
    if (!is_given(c, name) && !pdf_library_has(c->library, *name))
        *name = stand_in_for(c, *name, role);
    return pdf_library_resolve(c->library, *name, choice, c->why);
}

/* The name may imply a member, as in CT18NNLO/3. */
const pdf_member *open_main_member(calculation *c, inputs *in) {
    int *index = &in->pdfs.member_index;
    pdf_choice choice;
    if (!in->pdfs.name[SET_MAIN])
        in->pdfs.name[SET_MAIN] = BUILTIN_PDF;
    if (!find_set(c, in, SET_MAIN, &choice))
        return NULL;
    const pdf_member *member =
        pdf_choice_member(choice, is_given(c, index) ? *index : NO_MEMBER, c->why);
    if (member)
        *index = member->index;
    return member;
}

/* --member applies to --pdf; another set gives its member 0. A preset's sets for the lower orders
 * go with its main one. */
static const pdf_member *open_other_member(calculation *c, inputs *in, set_role role) {
    const char **name = &in->pdfs.name[role];
    const pdf_member *main_member = in->pdfs.member[SET_MAIN];
    if (!*name || (!is_given(c, name) && is_given(c, &in->pdfs.name[SET_MAIN]))) {
        *name = role == SET_LO || role == SET_NLO ? in->pdfs.name[SET_MAIN] : NULL;
        return main_member;
    }
    pdf_choice choice;
    if (!find_set(c, in, role, &choice))
        return NULL;
    if (choice.set == main_member->set && choice.member == NO_MEMBER)
        return main_member;
    return pdf_choice_member(choice, NO_MEMBER, c->why);
}

static bool resolve(calculation *c, inputs *in) {
    for (set_role role = SET_MAIN; role < SET_ROLES; role++) {
        in->pdfs.member[role] =
            role == SET_MAIN ? open_main_member(c, in) : open_other_member(c, in, role);
        if (!in->pdfs.member[role])
            return false;
    }
    return true;
}

static bool has_five_flavours(const pdf_member *member) {
    return (member->present & GLUON_AND_FIVE_FLAVOURS) == GLUON_AND_FIVE_FLAVOURS;
}

static bool is_lo_set(const pdf_member *member) {
    double order = NAN;
    failure ignored;
    return metadata_number(&member->header, "OrderQCD", &order, &ignored) && order == 0;
}

static void note_builtin_set(calculation *c, const pdf_set *set) {
    const char *real_set = metadata_text(&set->info, "Approximates", "its set");
    if (strcmp(set->name, BUILTIN_PDF) == 0)
        note(&c->remarks, &BUILTIN);
    else
        note_with(&c->remarks, &BUILTIN_FIT,
                  "The built-in set %s is an approximation of %s; see docs/builtin-pdfs.md.",
                  set->name, real_set);
}

/* An id may have been matched by a set's own claim, so the user should see the name. */
static void note_id(calculation *c, const inputs *in) {
    const char *typed = in->pdfs.name[SET_MAIN];
    const char *name = in->pdfs.member[SET_MAIN]->set->name;
    int id = id_in_text(typed);
    if (id != NO_ID && strcmp(typed, name) != 0)
        note_with(&c->remarks, &BY_ID, "The LHAPDF id %d belongs to the set %.100s.", id, name);
}

static bool plan(calculation *c, const inputs *in) {
    note_id(c, in);
    if (!c->process->partonic)
        return true;
    for (int order = in->order; order >= LO; order--)
        if (member_for(in, order)->set->builtin) {
            note_builtin_set(c, member_for(in, order)->set);
            break;
        }
    if (!has_five_flavours(in->member))
        warn(&c->remarks, &WARNINGS[FEW_FLAVOURS]);
    for (int order = in->order; order > LO; order--)
        if (is_lo_set(member_for(in, order))) {
            warn_with(&c->remarks, &WARNINGS[LO_SET],
                      "%s is an LO set, but is used at the order %s; give --order lo, or name it "
                      "in --pdf-lo beside a set of a higher order",
                      member_for(in, order)->set->name, order_name(order));
            break;
        }
    return true;
}

const feature PDF_SETS = {WITH_OPTIONS(OPTIONS), WITH_WARNINGS(WARNINGS), .resolve = resolve,
                          .plan = plan};
