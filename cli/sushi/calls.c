/* Calls of the public API on behalf of a card, spelled out for --explain and blamed on entries. */
#include "sushi/calls.h"

#include <string.h>

#include "base/number.h"

static void add_shell_word(text *out, const char *word) {
    static const char PLAIN[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+-./";
    if (strspn(word, PLAIN) == strlen(word)) {
        text_add(out, word);
        return;
    }
    text_add_char(out, '\'');
    for (const char *at = word; *at; at++) {
        if (*at == '\'')
            text_add(out, "'\\''");
        else
            text_add_char(out, *at);
    }
    text_add_char(out, '\'');
}

/* The entry behind the option with which a message of the library starts; else Block SUSHI. */
static card_entry entry_behind(const card_run *run, const char *message) {
    const card *c = run->card;
    card_entry mass = {MASS, card_mass_key(c)};
    card_entry tanb = {MINPAR, MINPAR_TANB};
    if (c->basis != WITHOUT_2HDMC) {
        mass = (card_entry){THDMC, THDMC_BASIS};
        tanb = (card_entry){THDMC, THDMC_TANB};
    }
    const struct {
        const char *option;
        card_entry entry;
    } sources[] = {
        {"--sqrts", {SUSHI, SUSHI_ENERGY}},
        {"--alpha-em", {SMINPUTS, SMINPUTS_INVERSE_ALPHA}},
        {"--vev", {SMINPUTS, SMINPUTS_FERMI}},
        {"--alphas-mz", {SMINPUTS, SMINPUTS_ALPHAS}},
        {"--mz", {SMINPUTS, SMINPUTS_MZ}},
        {"--mb", run->mb_entry},
        {"--mb-scale", c->qqh.given ? (card_entry){QQH, QQH_SCALE} : run->mb_entry},
        {"--mt", {SMINPUTS, SMINPUTS_MT}},
        {"--mc", {SMINPUTS, SMINPUTS_MC}},
        {"--mass", mass},
        {"--tanb", tanb},
        {"--scale", {SCALES, SCALES_GLUON_MUR}},
        {"--mur", run->mur_entry},
        {"--muf", run->muf_entry},
        {"--kc", {FACTORS, FACTORS_CHARM}},
        {"--kt", {FACTORS, FACTORS_TOP}},
        {"--kb", {FACTORS, FACTORS_BOTTOM}},
        {"--kstop", {FACTORS, FACTORS_STOP}},
        {"--ksbottom", {FACTORS, FACTORS_SBOTTOM}},
        {"--slha", {MINPAR, MINPAR_TANB}},
        {"--cg", {DIM5, dim5_key(AT_LO, (int)c->boson)}},
    };
    size_t first_word = strcspn(message, ": ");
    for (int i = 0; i < COUNT_OF(sources); i++)
        if (same_name_n(message, first_word, sources[i].option))
            return sources[i].entry;
    return (card_entry){SUSHI, NO_KEY};
}

void call_fail(card_run *run, hf_status status, card_entry entry, const char *cause) {
    slha *source = run->card->source;
    slha_refuse(source, entry.block, entry.key, "%s", cause);
    record_failure(run->why, status, "%s", source->fault.text);
    run->ok = false;
}

static void check(card_run *run, hf_status status) {
    if (!run->ok || status == HF_OK)
        return;
    const char *message = hf_message(run->calc);
    const char *card_path = run->card->susy.path;
    if (card_path && strncmp(message, card_path, strlen(card_path)) == 0 &&
        message[strlen(card_path)] == ':') {
        /* The library has read the card as a spectrum, and has named the line itself. */
        record_failure(run->why, status, "%s%s", run->card->source->name,
                       message + strlen(card_path));
        run->ok = false;
        return;
    }
    call_fail(run, HF_ERROR_POINT, entry_behind(run, message), message);
}

void call_begin(card_run *run, const char *process, const char *purpose) {
    hf_reset(run->calc);
    check(run, hf_set(run->calc, "process", process));
    if (run->explanation)
        text_printf(run->explanation, "# %s\nhfuse %s", purpose, process);
}

void call_set_file(card_run *run, const char *option, const char *path, const char *shown) {
    check(run, hf_set(run->calc, option, path));
    if (run->explanation) {
        text_printf(run->explanation, " --%s ", option);
        add_shell_word(run->explanation, shown);
    }
}

void call_set(card_run *run, const char *option, const char *value) {
    call_set_file(run, option, value, value);
}

/* As text, so that the explained command is the very calculation. */
void call_set_number(card_run *run, const char *option, double value) {
    char digits[NUMBER_TEXT_SIZE] = "nan";
    if (isfinite(value))
        number_print(digits, value);
    call_set(run, option, digits);
}

void call_compute(card_run *run) {
    if (run->ok)
        check(run, hf_compute(run->calc));
    if (run->explanation)
        text_add_char(run->explanation, '\n');
}

double call_get(const card_run *run, const char *key) {
    return hf_get(run->calc, key);
}

estimate call_get_estimate(const card_run *run, const char *key) {
    return (estimate){call_get(run, key), call_get(run, "errors.numerical")};
}

/* These warnings question a choice of options that the recipe made, and not the card's author: X
 * has the bottom and squark loops, and scales are computed from factors. */
static bool is_about_recipe(const card *c, const char *code) {
    static const char *const CODES[] = {"no_effect", "bottom_dropped", "squarks_dropped",
                                        "scale_as_factor"};
    for (int i = 0; i < COUNT_OF(CODES); i++)
        if (strcmp(code, CODES[i]) == 0)
            return true;
    bool has_stand_in_mass = c->qqh.given || c->mc == 0;
    return has_stand_in_mass && strcmp(code, "quark_mass") == 0;
}

static void take_warnings(const card_run *run) {
    for (int i = 0; hf_warning_code(run->calc, i); i++)
        if (!is_about_recipe(run->card, hf_warning_code(run->calc, i)))
            slha_note(run->card->source, "%s", hf_warning(run->calc, i));
}

/* Of hfuse itself, and of a PDF set that stands for its papers, INSPIRE has no key. */
static void take_citations(const card_run *run) {
    static const char SET_PREFIX[] = "PDF:";
    for (int i = 0;; i++) {
        const char *key = hf_reference(run->calc, i, "key");
        if (!key)
            return;
        if (strncmp(key, SET_PREFIX, strlen(SET_PREFIX)) != 0 && strcmp(key, "hfuse") != 0)
            string_set_add(&run->results->citations, key);
    }
}

void call_take_remarks(const card_run *run) {
    if (!run->ok)
        return;
    take_warnings(run);
    take_citations(run);
}
