/* The first stage: what depends on the choices among the options, not on their numbers. */
#include "run/calc.h"

static bool changed(const hf_calc *c, option_id id) {
    return c->options.given[id] && !option_is_default(&c->options, id);
}

static bool any_changed(const hf_calc *c, option_id first, option_id last) {
    for (option_id id = first; id <= last; id++)
        if (changed(c, id))
            return true;
    return false;
}

static bool check_process(hf_calc *c, failure *why) {
    for (option_id id = 0; id < OPTION_COUNT; id++) {
        if (!changed(c, id) || (OPTIONS[id].processes >> c->setup.id & 1))
            continue;
        if (OPTIONS[id].harmless) {
            warn(&c->setup.warnings, WARN_NO_EFFECT, id);
            continue;
        }
        char names[64] = "";
        for (int p = 0, length = 0; p < PROCESS_COUNT; p++)
            if (OPTIONS[id].processes >> p & 1)
                length += text_format(names + length, sizeof names - (size_t)length, "%s%s",
                                      length ? ", " : "", PROCESSES[p].name);
        return FAIL(why, HF_ERROR_INPUT, "--%s does not apply to %s, only to %s%s",
                    OPTIONS[id].name, c->setup.process->name, names,
                    c->setup.id == RUNNING ? "; give a --scale" : "");
    }
    return true;
}

static bool needs(const hf_calc *c, option_id id, bool condition, const char *what, failure *why) {
    return !changed(c, id) || condition ||
           FAIL(why, HF_ERROR_INPUT, "--%s needs %s", OPTIONS[id].name, what);
}

static bool check_combinations(const hf_calc *c, failure *why) {
    bool thdm = option(c, OPT_THDM) > 0, pseudoscalar = c->setup.process->parity == PSEUDOSCALAR;
    int errors = (int)option(c, OPT_ERRORS);
    for (int q = 0; q < QUARKS; q++)
        if (!needs(c, OPT_MT_SCALE + q, option(c, OPT_MT_SCHEME + q) > 0,
                   "the mass in the scheme msbar", why))
            return false;
    if ((errors & ERRORS_DSSW) && !is_annihilation(c))
        return FAIL(why, HF_ERROR_INPUT, "--errors dssw applies only to bbh and bba");
    return needs(c, OPT_TANB, thdm, "a model: add --thdm 1, 2, 3 or 4", why) &&
           needs(c, OPT_COSBA, thdm, "a model: add --thdm 1, 2, 3 or 4", why) &&
           needs(c, OPT_STATE,
                 (option(c, OPT_STATE) == 2) == pseudoscalar || option(c, OPT_STATE) == 0,
                 "its own process: ggh and bbh are h or H, gga and bba are A", why) &&
           needs(c, OPT_STATE, thdm || option(c, OPT_STATE) != 1,
                 "a model: add --thdm 1, 2, 3 or 4", why) &&
           needs(c, OPT_ALPHAS_MZ, !changed(c, OPT_ALPHAS), "--alphas run", why) &&
           needs(c, OPT_YB_MASS,
                 option(c, OPT_MB_SCHEME) == 0 && option(c, OPT_MASSES) == MASSES_EXACT,
                 "--mb-scheme pole and --masses exact", why) &&
           needs(c, OPT_CG_ODD, !c->setup.pointlike_terms, "a --cg without terms above LO", why) &&
           needs(c, OPT_YB_LOG, changed(c, OPT_YB_MASS), "--yb-mass", why) &&
           needs(c, OPT_SOFT_SERIES, changed(c, OPT_SOFT_ORDER), "--soft-order", why) &&
           needs(c, OPT_SPLIT_MASS, changed(c, OPT_SPLIT), "--split", why) &&
           needs(c, OPT_VARIATIONS, errors & (ERRORS_SCALE | ERRORS_PDF | ERRORS_ALL),
                 "--errors scale or pdf", why) &&
           needs(c, OPT_PDF_ALPHAS_DOWN, changed(c, OPT_PDF_ALPHAS_UP), "--pdf-alphas-up too",
                 why) &&
           needs(c, OPT_PDF_ALPHAS_UP, changed(c, OPT_PDF_ALPHAS_DOWN), "--pdf-alphas-down too",
                 why);
}

static void warn_if_idle(hf_calc *c, option_id id, bool used) {
    if (changed(c, id) && !used)
        warn(&c->setup.warnings, WARN_NO_EFFECT, id);
}

static void warn_of_idle_options(hf_calc *c) {
    int errors = (int)option(c, OPT_ERRORS);
    for (int q = 0; q < QUARKS; q++) {
        bool used = c->setup.id == RUNNING ||
                    (is_gluon_fusion(c) ? q == TOP || option(c, OPT_MASSES) == MASSES_EXACT
                                        : is_annihilation(c) && q == option(c, OPT_QUARK));
        warn_if_idle(c, OPT_KT + q, used);
        warn_if_idle(c, OPT_KT_ODD + q, used);
        if (used && changed(c, OPT_MT_SCHEME + q) && !c->options.given[OPT_MT + q] &&
            option_is_default(&c->options, OPT_MT + q))
            warn(&c->setup.warnings, WARN_SCHEME, OPT_MT + q);
    }
    warn_if_idle(c, OPT_KV, option(c, OPT_EW) == EW_LIGHT);
    warn_if_idle(c, OPT_SCALE_POINTS, errors & (ERRORS_SCALE | ERRORS_ALL));
    warn_if_idle(c, OPT_SCALE_FACTOR, errors & (ERRORS_SCALE | ERRORS_ALL));
    warn_if_idle(c, OPT_PDF_ALPHAS_UP, errors & (ERRORS_ALPHAS | ERRORS_ALL));
}

static bool choose_partons(hf_calc *c, failure *why) {
    setup *s = &c->setup;
    s->parton = (int)option_or(c, OPT_PARTON, 5 - option(c, OPT_QUARK)) + 1;
    s->antiparton = (int)option_or(c, OPT_ANTIPARTON, s->parton - 1) + 1;
    bool antiproton = option(c, OPT_COLLIDER) > 0;
    if (s->parton != s->antiparton &&
        (antiproton || s->parton == 6 || s->antiparton == 6 || changed(c, OPT_SPLIT)))
        return FAIL(why, HF_ERROR_INPUT,
                    "an --antiparton of another flavour than --parton needs --collider pp, no top "
                    "quark and no --split");
    const partonic_process *partonic = PARTONIC[s->process->table[SCALAR]];
    beam_choice choice = {partonic, {0}, antiproton, s->parton, s->antiparton};
    if (!c->beams || !beam_choice_equal(&c->beams->choice, &choice)) {
        free(c->beams);
        c->beams = beams_make(&choice, why);
        for (int i = 0; i < KEPT_CONVOLUTIONS; i++)
            c->memo.convolution[i].input.member = NULL;
        if (!c->beams)
            return false;
    }
    for (int i = 0; i < partonic->channel_count; i++) {
        const char *name =
            s->process->reported_as[i] ? s->process->reported_as[i] : partonic->channels[i].name;
        for (s->channel_key[i] = KEY_CHANNELS;
             strcmp(strchr(KEY_NAMES[s->channel_key[i]], '.') + 1, name) != 0;)
            s->channel_key[i]++;
    }
    return true;
}

static bool choose_order(hf_calc *c, failure *why) {
    static const char *const NAMES[ORDERS] = {"lo", "nlo", "nnlo", "n3lo"};
    setup *s = &c->setup;
    int highest = PARTONIC[s->process->table[s->process->parity]]->highest_order;
    const char *limited_by = s->process->name;
    if (is_gluon_fusion(c) && (s->parts > 1 || changed(c, OPT_SOFT_ORDER))) {
        highest = NNLO;
        limited_by = s->parts > 1 ? "a CP-mixed state" : "--soft-order";
    } else if (s->parton == 6 || s->parton != s->antiparton) {
        highest = s->parton == 6 ? NLO : NNLO;
        limited_by =
            s->parton == 6 ? "top-quark annihilation" : "an --antiparton of another flavour";
    }
    s->order = (int)option_or(c, OPT_ORDER, option(c, OPT_QUARK) == BOTTOM ? highest : NLO);
    if (s->order > highest)
        return FAIL(why, HF_ERROR_INPUT, "--order %s: %s is known only through %s", NAMES[s->order],
                    limited_by, NAMES[highest]);
    return needs(c, OPT_SOFT_ORDER, s->order == NNLO, "--order nnlo, the term that it cuts", why);
}

/* A preset whose set is not installed falls back on the built-in one. */
static const pdf_member *open_member(hf_calc *c, int which, const pdf_member *main_member,
                                     failure *why) {
    const char *name = c->options.set_name[which];
    if (*name && !c->options.given[OPT_PDF + which] &&
        !pdf_library_has(&c->context->library, name)) {
        warn(&c->setup.warnings, WARN_PRESET_PDF, option(c, OPT_PRESET));
        name = BUILTIN_PDF;
    }
    if (!*name)
        name = main_member ? c->setup.set_name[SET_MAIN] : BUILTIN_PDF;
    memcpy(c->setup.set_name[which], name, strlen(name) + 1);
    pdf_choice choice;
    if (!pdf_library_resolve(&c->context->library, name, &choice, why))
        return NULL;
    if (main_member && choice.set == main_member->set && choice.member == NO_MEMBER)
        return main_member;
    bool has_member = !main_member && c->options.given[OPT_MEMBER];
    return pdf_choice_member(choice, has_member ? (int)option(c, OPT_MEMBER) : NO_MEMBER, why);
}

const pdf_member *setup_main_member(hf_calc *c, failure *why) {
    return open_member(c, SET_MAIN, NULL, why);
}

static bool open_sets(hf_calc *c, failure *why) {
    setup *s = &c->setup;
    for (int which = 0; which < SET_OPTIONS; which++) {
        s->member[which] = open_member(c, which, which ? s->member[SET_MAIN] : NULL, why);
        if (!s->member[which])
            return false;
    }
    const unsigned five_flavours = 0x7FFU << (GLUON_SLOT - 5);
    const pdf_member *member = member_for(c, s->order);
    if (s->parton == 6 && !(member->present >> (GLUON_SLOT + 6) & 1))
        return FAIL(why, HF_ERROR_INPUT,
                    "--quark t: the set %s has no top distribution; choose a six-flavour set",
                    member->set->name);
    if (s->id != RUNNING && (member->present & five_flavours) != five_flavours)
        warn(&s->warnings, WARN_FEW_FLAVOURS, 0);
    return true;
}

/* A band needs the whole set, so this fails for a part of one. */
static bool read_error_model(setup *s, const pdf_set *set, failure *why) {
    if (!set->folder)
        return FAIL(why, HF_ERROR_INPUT,
                    "the built-in PDF has no error members; run `hfuse pdf install CT18NNLO` and "
                    "add --pdf CT18NNLO");
    if (set->member_count < 3)
        return FAIL(why, HF_ERROR_INPUT,
                    "the set %s has no error members; choose one that has, such as CT18NNLO",
                    set->name);
    if (!pdf_error_model_read(&s->error_model, set, why))
        return false;
    int present = pdf_set_members_present(set);
    if (present < set->member_count)
        return FAIL(
            why, HF_ERROR_FILE,
            "%s has only the first %d of its %d members; `hfuse pdf install %s` gets them all",
            set->folder, present, set->member_count, set->name);
    return true;
}

static bool plan_errors(hf_calc *c, failure *why) {
    setup *s = &c->setup;
    int asked = (int)option(c, OPT_ERRORS);
    s->errors = asked & ERRORS_ALL ? asked | ERRORS_SCALE | ERRORS_PDF | ERRORS_ALPHAS : asked;
    s->pdf_order_error =
        (asked & ERRORS_ALL) && s->order >= NNLO && s->member[SET_NLO] != s->member[SET_MAIN];
    if (!(s->errors & (ERRORS_PDF | ERRORS_ALPHAS)))
        return true;
    bool whole = read_error_model(s, member_for(c, s->order)->set, &s->no_pdf_error);
    s->alphas_source = changed(c, OPT_PDF_ALPHAS_UP)               ? ALPHAS_BY_SETS
                       : whole && s->error_model.alphas_count == 2 ? ALPHAS_BY_MEMBERS
                                                                   : ALPHAS_ALONE;
    if ((s->errors & ERRORS_ALPHAS) && s->alphas_source == ALPHAS_ALONE)
        warn(&s->warnings, WARN_ALPHAS_ALONE, 0);
    if (whole && s->error_model.core < 2)
        whole = FAIL(&s->no_pdf_error, HF_ERROR_INPUT,
                     "the set has no error members but for its parameters");
    if (!whole && (asked & ERRORS_PDF))
        return FAIL(why, s->no_pdf_error.status, "--errors pdf: %s", s->no_pdf_error.text);
    if (!whole && (s->errors & ERRORS_PDF)) {
        warn(&s->warnings, WARN_NO_PDF_ERROR, 0);
        s->errors &= ~ERRORS_PDF;
    }
    return true;
}

bool setup_make(hf_calc *c, failure *why) {
    setup *s = &c->setup;
    if (c->context->kernel_fault.status)
        return FAIL(why, HF_ERROR_INPUT, "%s", c->context->kernel_fault.text);
    s->warnings.raised = 0;
    s->id = (process_id)option(c, OPT_PROCESS);
    s->process = &PROCESSES[s->id];
    s->parts = any_changed(c, OPT_KT_ODD, OPT_CG_ODD) || changed(c, OPT_CP_ANGLE) ? 2 : 1;
    s->pointlike_terms = any_changed(c, OPT_CG_NLO, OPT_CG_N3LO);
    s->pointlike = changed(c, OPT_CG) || changed(c, OPT_CG_ODD) || s->pointlike_terms;
    warn_of_idle_options(c);
    return check_process(c, why) && check_combinations(c, why) && choose_partons(c, why) &&
           choose_order(c, why) && open_sets(c, why) && plan_errors(c, why);
}
