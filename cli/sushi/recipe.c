#include "sushi/recipe.h"

#include "base/memory.h"
#include "base/number.h"
#include "math/constants.h"
#include "scan/summary.h"

typedef struct {
    block_id block;
    int key;
} place;

/* Sets the options of one calculation after another. After a failure it does nothing more. */
typedef struct {
    const card *card;
    hf_calc *calc;
    outcome *out;
    text *explanation;
    failure *why;
    bool ok, annihilating;
    place mb; /* where the present value of --mb comes from */
} steps;

static void add_shell_word(text *out, const char *word) {
    bool plain =
        !word[strspn(word, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+-./")];
    text_add(out, plain ? " " : " '");
    for (; *word; word++)
        text_add_bytes(out, *word == '\'' ? "'\\''" : word, *word == '\'' ? 4 : 1);
    text_add(out, plain ? "" : "'");
}

/* The entry behind the option with which a message of the library starts; else Block SUSHI. */
static place origin_of(const steps *s, const char *message) {
    const card *c = s->card;
    int scales = s->annihilating ? 10 : 0;
    const struct {
        const char *option;
        place from;
    } origins[] = {
        {"--sqrts", {SUSHI, 4}},
        {"--alpha-em", {SMINPUTS, 1}},
        {"--vev", {SMINPUTS, 2}},
        {"--alphas-mz", {SMINPUTS, 3}},
        {"--mz", {SMINPUTS, 4}},
        {"--mb", s->mb},
        {"--mb-scale", c->qqh ? (place){QQH, 12} : s->mb},
        {"--mt", {SMINPUTS, 6}},
        {"--mc", {SMINPUTS, 8}},
        {"--mass", c->basis ? (place){THDMC, 1} : (place){MASS, c->thdm ? mass_entry(c) : 25}},
        {"--tanb", {c->basis ? THDMC : MINPAR, 3}},
        {"--scale", {SCALES, 1}},
        {"--mur", {SCALES, scales + 1}},
        {"--muf", {SCALES, scales + 2}},
        {"--kc", {FACTORS, 1}},
        {"--kt", {FACTORS, 2}},
        {"--kb", {FACTORS, 3}},
        {"--cg", {DIM5, c->boson}},
    };
    for (int i = 0; i < COUNT_OF(origins); i++)
        if (same_name_n(message, strcspn(message, ": "), origins[i].option))
            return origins[i].from;
    return (place){SUSHI, BARE};
}

static void check(steps *s, hf_status status) {
    if (!s->ok || status == HF_OK)
        return;
    place from = origin_of(s, hf_message(s->calc));
    slha_refuse(s->card->source, from.block, from.key, "%s", hf_message(s->calc));
    s->ok = FAIL(s->why, HF_ERROR_POINT, "%s", s->card->source->fault.text);
}

static void set(steps *s, const char *option, const char *value) {
    check(s, hf_set(s->calc, option, value));
    if (s->explanation) {
        text_printf(s->explanation, " --%s", option);
        add_shell_word(s->explanation, value);
    }
}

static void set_number(steps *s, const char *option, double value) {
    char digits[NUMBER_TEXT_SIZE] = "nan";
    if (isfinite(value))
        number_print(digits, value);
    set(s, option, digits);
}

static void begin(steps *s, const char *process, const char *purpose) {
    hf_reset(s->calc);
    check(s, hf_set(s->calc, "process", process));
    if (s->explanation)
        text_printf(s->explanation, "# %s\nhfuse %s", purpose, process);
}

static void compute(steps *s) {
    if (s->ok)
        check(s, hf_compute(s->calc));
    if (s->explanation)
        text_add_char(s->explanation, '\n');
}

static double get(const steps *s, const char *key) {
    return hf_get(s->calc, key);
}

static estimate get_estimate(const steps *s, const char *key) {
    return (estimate){get(s, key), get(s, "errors.numerical")};
}

/* Passes on the warnings and citations of a calculation that enters the result. */
static void take_notes(const steps *s) {
    const char *string;
    for (int i = 0; s->ok && (string = hf_warning(s->calc, i)); i++)
        slha_note(s->card->source, string);
    text *keys = &s->out->citations;
    for (int i = 0; s->ok && (string = hf_reference(s->calc, i, "key")); i++) {
        size_t at = 0;
        while (at < keys->length && strcmp(keys->data + at, string) != 0)
            at += strlen(keys->data + at) + 1;
        if (at == keys->length && strncmp(string, "PDF:", 4) != 0)
            text_add_bytes(keys, string, strlen(string) + 1);
    }
}

static void set_pdf(steps *s, int order) {
    set(s, "pdf", s->card->set[order]);
    if (s->card->member[order])
        set_number(s, "member", s->card->member[order]);
}

static void open_sets(steps *s) {
    const card *c = s->card;
    for (int order = 0; order <= highest_order(c) && s->ok; order++) {
        hf_reset(s->calc);
        if (hf_set(s->calc, "pdf", c->set[order]) ||
            hf_set_number(s->calc, "member", c->member[order]) ||
            hf_pdf_alphas(s->calc, c->mz, &s->out->alphas_mz[order])) {
            slha_refuse(c->source, PDFSPEC, 1 + order, "%s", hf_message(s->calc));
            s->ok = FAIL(s->why, HF_ERROR_FILE, "%s", c->source->fault.text);
        }
    }
    if (highest_order(c) >= 2 && s->out->alphas_mz[2] != s->out->alphas_mz[1])
        slha_note(c->source, "in ALPHASOUT(103), SusHi 1.6.1 prints the alpha_s of the NLO set; "
                             "hfuse prints that of the NNLO set");
}

/* SusHi converts the charm mass as if it were a bottom mass, with the card's own alpha_s. */
static void convert_mass(steps *s, double mass, const char *purpose) {
    const card *c = s->card;
    begin(s, "running", purpose);
    set_number(s, "alphas-mz", c->alphas_mz);
    set_number(s, "mz", c->mz);
    set_number(s, "mb", mass);
    set_number(s, "scale", c->gluon_mur * c->mass);
    set(s, "mass-loops", "3");
    set(s, "mass-running", "series");
    compute(s);
}

static void convert_masses(steps *s) {
    const card *c = s->card;
    outcome *out = s->out;
    s->mb = (place){SMINPUTS, 5};
    convert_mass(s, c->mb, "the bottom quark's pole mass and mb(muR)");
    out->mb_mur = get(s, "running.mb");
    out->mb_pole = c->mb_pole > 0 ? c->mb_pole : get(s, "running.mb_pole");
    out->mb_yukawa = c->yukawa_scheme == 0   ? out->mb_pole
                     : c->yukawa_scheme == 1 ? c->mb
                                             : out->mb_mur;
    if (c->mc > 0) {
        s->mb = (place){SMINPUTS, 8};
        convert_mass(s, c->mc, "the charm quark's pole mass, as running.mb_pole");
        out->mc_pole = get(s, "running.mb_pole");
    }
    if (s->ok && !isfinite(out->mb_mur + out->mb_pole + out->mc_pole)) {
        slha_refuse(c->source, SMINPUTS, isfinite(out->mb_mur + out->mb_pole) ? 8 : 5,
                    "this mass, or muR, lies at the Landau pole of the alpha_s of SMINPUTS(3)");
        s->ok = FAIL(s->why, HF_ERROR_POINT, "%s", c->source->fault.text);
    }
}

/* hfuse has sin(beta - alpha) >= 0. The other half of the circle has the opposite sign in all the
 * couplings of h and H, which this returns. */
static double set_model(steps *s) {
    const card *c = s->card;
    if (!c->thdm)
        return 1;
    double sign = c->boson != BOSON_A && sin(c->beta_minus_alpha) < 0 ? -1 : 1;
    set_number(s, "thdm", c->type);
    set_number(s, "tanb", c->tanb);
    if (c->boson != BOSON_A) {
        set_number(s, "cosba", sign * cos(c->beta_minus_alpha));
        set(s, "state", c->boson == HEAVY_H ? "H" : "h");
    }
    return sign;
}

static void model_couplings(steps *s) {
    begin(s, s->card->boson == BOSON_A ? "gga" : "ggh", "the couplings of the model");
    set(s, "order", "lo");
    double sign = set_model(s);
    compute(s);
    s->out->top_coupling = sign * get(s, "couplings.kt");
    s->out->bottom_coupling = sign * get(s, "couplings.kb");
}

/* What both processes share, for a piece that SusHi computes with the set and the loops of `order`.
 * Returns the sign of set_model. */
static double begin_piece(steps *s, bool gluon, int order, const char *purpose) {
    const card *c = s->card;
    double reference = c->mz, alphas = NAN, mass = c->yukawa_mass, scale = c->yukawa_scale;
    s->annihilating = !gluon;
    s->mb = gluon && c->mb_pole > 0 ? (place){RENORMBOT, 4}
            : c->qqh                ? (place){QQH, 11}
                                    : (place){SMINPUTS, 5};
    bool at_mass = c->run_to_mass_first && !gluon;
    if (at_mass) {
        begin(s, "running", "TMP(1): alpha_s and the Yukawa mass at M, with four loops");
        set_pdf(s, order);
        set_number(s, "mz", c->mz);
        set_number(s, "mb", mass);
        set_number(s, "mb-scale", scale);
        set(s, "mass-running", "series");
        set_number(s, "scale", reference = scale = c->mass);
        compute(s);
        alphas = get(s, "running.alphas");
        mass = get(s, "running.mb");
    }
    begin(s,
          gluon                 ? c->boson == BOSON_A ? "gga" : "ggh"
          : c->boson == BOSON_A ? "bba"
                                : "bbh",
          purpose);
    set_number(s, "mass", c->mass);
    set_number(s, "sqrts", c->sqrts);
    set(s, "collider", c->antiproton ? "ppbar" : "pp");
    set(s, "order", ORDER_KEYS[order]);
    set_pdf(s, order);
    set_number(s, "mur", (gluon ? c->gluon_mur : c->quark_mur) * c->mass);
    set_number(s, "muf", (gluon ? c->gluon_muf : c->quark_muf) * c->mass);
    set_number(s, "alphas-loops", order + 1);
    set_number(s, "mz", reference);
    if (at_mass)
        set_number(s, "alphas-mz", alphas);
    set_number(s, "vev", card_vev(c));
    if (!gluon) {
        set_number(s, "mb", mass);
        set_number(s, "mb-scale", scale);
    }
    return set_model(s);
}

static double begin_gluon_piece(steps *s, int order, bool exact, const char *purpose) {
    static const char *const DIM5_OPTIONS[] = {"cg", "cg-nlo", "cg-nnlo", "cg-n3lo"},
                             *const RUNNINGS[] = {"none", "fixed-order", "resummed"};
    const card *c = s->card;
    double sign = begin_piece(s, true, order, purpose);
    set(s, "masses", exact ? "exact" : c->pure_heavy_top ? "heavy" : "born");
    set_number(s, "mt", c->mt);
    set_number(s, "kt", sign * c->top_factor);
    for (int n = 0; n < SUSHI_ORDERS && c->dim5; n++)
        set_number(s, DIM5_OPTIONS[n], c->dim5_series[n]);
    if (c->dim5)
        set(s, "cg-running", RUNNINGS[c->dim5_running]);
    if (!exact)
        return sign;
    set_number(s, "mb", s->out->mb_pole);
    set(s, "mb-scheme", "pole");
    set_number(s, "kb", sign * c->bottom_factor);
    set_number(s, "mc", c->mc > 0 ? s->out->mc_pole : s->out->mb_pole);
    set(s, "mc-scheme", "pole");
    set_number(s, "kc", sign * c->charm_factor);
    if (c->yukawa_scheme > 0) {
        set_number(s, "yb-mass", s->out->mb_yukawa);
        set_number(s, "yb-log",
                   c->yukawa_scheme == 2 ? 2 * log(c->gluon_mur * c->mass / c->mb) : 0);
    }
    return sign;
}

static void electroweak(steps *s) {
    const card *c = s->card;
    if (c->gluon_order < 1 || c->boson == BOSON_A || (c->ew != 1 && c->ew != 2))
        return;
    double sign = begin_gluon_piece(s, 0, c->ew == 1, "delta, as ew.delta");
    set(s, "ew", c->ew == 1 ? "light" : "sm");
    if (c->ew == 1) {
        set_number(s, "kv", sign);
        set_number(s, "alpha-em", 1 / c->inverse_alpha);
    }
    compute(s);
    take_notes(s);
    s->out->ew_delta = get(s, "ew.delta");
}

/* The result through `order` is X + T_n - T_1, with delta on X for light quarks, and else on T_n.
 */
static double exact_share(const steps *s) {
    return 1 + (s->card->ew == 1 ? s->out->ew_delta : 0);
}

static double heavy_share(const steps *s, int piece, int order) {
    return (piece == order) * (1 + (s->card->ew == 1 ? 0 : s->out->ew_delta)) - (piece == 1);
}

/* Adds the piece that the calculation holds to the result and to the table of mu_R. */
static void add_piece(steps *s, int piece) {
    const card *c = s->card;
    outcome *out = s->out;
    double share[SUSHI_ORDERS];
    for (int order = 0; order <= c->gluon_order; order++)
        share[order] = piece == 0 ? exact_share(s) : order ? heavy_share(s, piece, order) : 0;
    out->gluon.value += share[c->gluon_order] * get(s, "sigma_pb");
    out->gluon.error += fabs(share[c->gluon_order]) * get(s, "errors.numerical");
    int mur = hf_option_id("mur"), sigma = hf_key_id("sigma_pb");
    hf_set(s->calc, "soft-virtual", NULL);
    for (table_row *row = out->table; s->ok && row && row < out->table + c->table_steps + 3;
         row++) {
        bool computed =
            hf_set_number_by_id(s->calc, mur, row->mur) == HF_OK && hf_compute(s->calc) == HF_OK;
        row->sigma[0] += computed ? 0 : NAN;
        for (int order = 1; order <= c->gluon_order; order++)
            row->sigma[order] += computed ? share[order] * hf_get_by_id(s->calc, sigma) : NAN;
    }
}

static const char *const CHANNEL_KEYS[GLUON_CHANNELS] = {
    "channels.gg", "channels.gq", "channels.qqbar", "channels.qq", "channels.qqprime"};

static void exact_piece(steps *s) {
    outcome *out = s->out;
    int order = s->card->gluon_order > 0;
    begin_gluon_piece(s, order, true, "X: gluon fusion with exact quark masses");
    compute(s);
    take_notes(s);
    out->exact_lo = get_estimate(s, "orders.lo");
    out->exact = get_estimate(s, "sigma_pb");
    out->alphas_gluon[order] = get(s, "inputs.alphas_mur");
    for (int i = 0; i < COUNT_OF(out->exact_channel); i++)
        out->exact_channel[i] = get_estimate(s, CHANNEL_KEYS[i]);
    for (int n = 0; n < SUSHI_ORDERS; n++) {
        char key[16];
        text_format(key, sizeof key, "cg_mur.%s", ORDER_KEYS[n]);
        out->dim5[n] = isnan(get(s, key)) ? 0 : get(s, key);
    }
    add_piece(s, 0);
}

static void heavy_piece(steps *s, int order) {
    static const char *const PURPOSES[] = {
        "", "T1: the heavy top at NLO", "T2: the heavy top at NNLO", "T3: the heavy top at N3LO"};
    outcome *out = s->out;
    begin_gluon_piece(s, order, false, PURPOSES[order]);
    if (s->card->by_channel)
        set(s, "soft-virtual", "true");
    compute(s);
    if (order > 1)
        take_notes(s);
    out->heavy[order] = get_estimate(s, "sigma_pb");
    out->heavy_nlo_with_highest_set = get_estimate(s, "orders.nlo");
    out->alphas_gluon[order] = get(s, "inputs.alphas_mur");
    out->heavy_soft[order] = get(s, "soft_virtual");
    for (int i = 0; i < GLUON_CHANNELS; i++)
        out->heavy_hard[order][i] = get(s, CHANNEL_KEYS[i]) - (i == 0 ? out->heavy_soft[order] : 0);
    add_piece(s, order);
}

/* SusHi's LO column is XSGGH(1), run with the LO set's one-loop coupling. */
static void lo_column(steps *s) {
    text *explanation = s->explanation;
    s->explanation = NULL;
    begin_piece(s, true, 0, "");
    set(s, "masses", "heavy");
    compute(s);
    s->explanation = explanation;
    double central = get(s, "inputs.alphas_mur");
    int mur = hf_option_id("mur"), alphas = hf_key_id("inputs.alphas_mur");
    for (table_row *row = s->out->table; s->ok && row < s->out->table + s->card->table_steps + 3;
         row++) {
        bool computed =
            hf_set_number_by_id(s->calc, mur, row->mur) == HF_OK && hf_compute(s->calc) == HF_OK;
        row->sigma[0] +=
            computed ? s->out->exact_lo.value * square(hf_get_by_id(s->calc, alphas) / central)
                     : NAN;
    }
}

static void start_table(steps *s) {
    const card *c = s->card;
    if (c->yukawa_scheme != 0 || (c->dim5 && c->dim5_running != 1))
        return;
    table_row *table = s->out->table = allocate((size_t)c->table_steps + 3, sizeof *table, s->why);
    s->ok = s->ok && table;
    for (int i = 0; table && i < c->table_steps + 3; i++)
        table[i].mur = c->gluon_mur * c->mass *
                       (i > c->table_steps ? c->band[i - c->table_steps - 1]
                                           : c->table[0] * pow(c->table[1] / c->table[0],
                                                               (double)i / c->table_steps));
}

static void find_band(const steps *s) {
    const card *c = s->card;
    outcome *out = s->out;
    const table_row *ends = out->table + c->table_steps + 1;
    if (isnan(ends[0].sigma[0] + ends[1].sigma[0])) {
        slha_note(c->source,
                  "the muR band reaches the Landau pole, so SUSHIggh(102) and (103) are left out");
        return;
    }
    out->band[0] = out->band[1] = 0;
    for (const table_row *row = out->table; row < ends + 2; row++)
        if (row->mur >= ends[0].mur && row->mur <= ends[1].mur) {
            out->band[0] = fmin(out->band[0], row->sigma[c->gluon_order] - out->gluon.value);
            out->band[1] = fmax(out->band[1], row->sigma[c->gluon_order] - out->gluon.value);
        }
}

static void gluon_fusion(steps *s) {
    const card *c = s->card;
    start_table(s);
    electroweak(s);
    exact_piece(s);
    for (int order = 1; order <= c->gluon_order; order++)
        heavy_piece(s, order);
    if (s->ok && s->out->table) {
        lo_column(s);
        find_band(s);
    }
    if (s->ok && s->out->gluon.value < 0)
        slha_note(c->source, "the gluon-fusion cross section is negative");
    if (s->explanation && c->gluon_order > 0)
        text_printf(s->explanation,
                    c->ew == 1 ? "# SUSHIggh(1) = X (1 + delta) + T%d - T1\n"
                               : "# SUSHIggh(1) = X + T%d (1 + delta) - T1\n",
                    c->gluon_order);
}

static void annihilation(steps *s, int order) {
    static const char *const FLAVOURS[] = {"", "d", "u", "s", "c", "b"}, *const PURPOSES[] = {
                                                                             "XSBBH(1)", "XSBBH(2)",
                                                                             "XSBBH(3)"};
    const card *c = s->card;
    begin_piece(s, false, order, PURPOSES[order]);
    set(s, "mass-running", "series");
    set_number(s, "kb", c->bottom_factor);
    if (c->qqh) {
        set(s, "parton", FLAVOURS[c->parton]);
        set(s, "antiparton", FLAVOURS[c->antiparton]);
    }
    compute(s);
    if (order == c->quark_order)
        take_notes(s);
    s->out->quark[order] = get_estimate(s, "sigma_pb");
    s->out->alphas_quark = get(s, "inputs.alphas_mur");
}

bool recipe_run(const card *c, hf_calc *calc, outcome *out, text *explanation, failure *why) {
    *out = (outcome){.band = {NAN, NAN}};
    steps s = {c, calc, out, explanation, why, true};
    open_sets(&s);
    convert_masses(&s);
    if (c->thdm)
        model_couplings(&s);
    if (c->gluon_order >= 0)
        gluon_fusion(&s);
    for (int order = 0; order <= c->quark_order; order++)
        annihilation(&s, order);
    return s.ok && (!out->citations.failed || FAIL_MEMORY(why));
}

void outcome_free(outcome *out) {
    free(out->table);
    text_free(&out->citations);
}
