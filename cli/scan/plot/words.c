/* The title, the statement of the set-up and the names of curves. python/hfuse/_plot_words.py has
 * the same for Python. */
#include "scan/plot/words.h"

#include <ctype.h>
#include <math.h>

#include "base/memory.h"
#include "scan/gnuplot.h"

static const double GEV_PER_TEV = 1000, ROUNDING = 1e-9;

static bool is_named(int option, const char *name) {
    return strcmp(hf_option_info(option, "name"), name) == 0;
}

static bool is_among(int option, const char *const *names) {
    return names[place_among(names, hf_option_info(option, "name"))] != NULL;
}

static const char *symbol_of(int option) {
    const char *symbol = hf_option_info(option, "symbol");
    return symbol ? symbol : hf_option_info(option, "name");
}

/* Gives the library's "b bbar -> H" its arrow and its bar. */
static void add_typeset(const char *plain, text *out) {
    while (*plain) {
        if (strncmp(plain, "->", strlen("->")) == 0) {
            text_add(out, "→");
            plain += strlen("->");
        } else if (strncmp(plain, "bar", strlen("bar")) == 0) {
            text_add(out, "\u0304");
            plain += strlen("bar");
        } else {
            text_add_char(out, *plain++);
        }
    }
}

/* ---- One option's value ---- */

static void add_quantity(int option, double value, text *out) {
    const char *unit = hf_option_info(option, "unit");
    if (is_named(option, "sqrts"))
        text_printf(out, "%g TeV", value / GEV_PER_TEV);
    else
        text_printf(out, "%g%s%s", value, *unit ? " " : "", unit);
}

static bool is_whole(double value) {
    return fabs(value - round(value)) <= ROUNDING * value;
}

static void add_multiple(double multiple, char of, text *out) {
    if (fabs(multiple - 1) <= ROUNDING)
        text_add_char(out, of);
    else if (is_whole(1 / multiple))
        text_printf(out, "%c/%g", of, 1 / multiple);
    else
        text_printf(out, "%g %c", multiple, of);
}

/* A set that is given by its folder goes by the folder's name. */
static void add_set(const char *name, text *out) {
    const char *slash = strrchr(name, '/');
    bool is_path = *name == '/' || *name == '.';
    if (strcmp(name, "builtin") == 0)
        text_add(out, "built-in PDF");
    else
        gnuplot_add_verbatim(out, is_path && slash && slash[1] ? slash + 1 : name);
}

static void add_word(int option, const char *word, text *out) {
    static const struct {
        const char *option, *before, *after;
    } PHRASES[] = {
        {"masses", "quark loops: ", ""},
        {"ew", "electroweak term: ", ""},
        {"scale-points", "", "-point scale variation"},
        {"thdm", "2HDM type ", ""},
        {"state", "state ", ""},
    };
    for (int i = 0; i < COUNT_OF(PHRASES); i++)
        if (is_named(option, PHRASES[i].option)) {
            text_printf(out, "%s%s%s", PHRASES[i].before, word, PHRASES[i].after);
            return;
        }
    if (is_named(option, "order")) {
        for (; *word; word++)
            text_add_char(out, (char)toupper((unsigned char)*word));
    } else if (is_named(option, "collider")) {
        add_typeset(word, out);
    } else if (is_named(option, "pdf")) {
        add_set(word, out);
    } else {
        text_printf(out, "%s: ", hf_option_info(option, "name"));
        add_set(word, out);
    }
}

/* The value that `calc` has. False if it has none. */
static bool add_option(hf_calc *calc, int option, text *out) {
    if (option_is_numeric(option)) {
        double value = hf_option_value(calc, option);
        if (isnan(value))
            return false;
        text_printf(out, "%s = ", symbol_of(option));
        add_quantity(option, value, out);
        return true;
    }
    const char *word = hf_option_text(calc, option);
    if (word)
        add_word(option, word, out);
    return word != NULL;
}

void words_of_place(const request *r, const varied_option *v, double place, text *out) {
    if (v->key < 0) {
        hf_copy_options(r->scratch, r->calc);
        axis_set(v->axis, (uint64_t)place, r->scratch);
        if (!add_option(r->scratch, v->option, out))
            text_printf(out, "%s no. %g", symbol_of(v->option), place + 1);
        return;
    }
    text_printf(out, "%s = ", symbol_of(v->option));
    if (plot_multiple(v))
        add_multiple(place, plot_multiple(v), out);
    else
        add_quantity(v->option, place, out);
}

void words_of_axis(const varied_option *v, text *out) {
    const char *unit = hf_option_info(v->option, "unit");
    text_add(out, symbol_of(v->option));
    if (plot_multiple(v))
        text_printf(out, " / %c", plot_multiple(v));
    else if (*unit)
        text_printf(out, " [%s]", unit);
}

/* ---- The title ---- */

/* Whether a list of words changes the option, as one of presets may change the set. */
static bool follows(const request *r, int option, const axis *words) {
    for (uint64_t i = 0; i < words->count; i++) {
        hf_copy_options(r->scratch, r->calc);
        axis_set(words, i, r->scratch);
        const char *here = hf_option_text(r->calc, option),
                   *there = hf_option_text(r->scratch, option);
        if (here && there && strcmp(here, there) != 0)
            return true;
    }
    return false;
}

static bool is_fixed(const request *r, int option) {
    if (option < 0 || !hf_option_applies(option, r->process) || request_varies(r, option))
        return false;
    for (int i = 0; i < r->varied_count; i++)
        if (r->varied[i].key < 0 && follows(r, option, r->varied[i].axis))
            return false;
    return true;
}

void words_of_title(const plot_data *data, text *out) {
    static const char *const IN_TITLE[] = {"order", "mass", "collider", "sqrts"};
    const request *r = data->request;
    add_typeset(process_field(r->process, "title"), out);
    for (int i = 0; i < COUNT_OF(IN_TITLE); i++) {
        int option = hf_option_id(IN_TITLE[i]);
        text phrase = {0};
        if (is_fixed(r, option) && add_option(r->calc, option, &phrase))
            text_printf(out, ", %s", text_string(&phrase));
        out->failed |= phrase.failed;
        text_free(&phrase);
    }
}

/* ---- The set-up ---- */

/* What all points have in common, or else NaN. */
typedef struct {
    double gev, multiple;
} common_scale;

static double if_close(double common, double value) {
    return fabs(value - common) <= ROUNDING * common ? common : NAN;
}

static common_scale scale_of_points(const plot_data *data, bool of_factorisation) {
    common_scale common = {NAN, NAN};
    bool first = true;
    for (const plot_point *p = data->point; p < data->point + data->count; p++) {
        if (isnan(p->sigma))
            continue;
        double gev = of_factorisation ? p->muf : p->mur;
        if (first)
            common = (common_scale){gev, gev / p->mass};
        common =
            (common_scale){if_close(common.gev, gev), if_close(common.multiple, gev / p->mass)};
        first = false;
    }
    return common;
}

static void state_scale(const plot_data *data, const char *name, text *out) {
    int option = hf_option_id(name);
    if (request_varies(data->request, option))
        return;
    common_scale scale = scale_of_points(data, strcmp(name, "muf") == 0);
    bool is_simple = is_whole(scale.multiple) || is_whole(1 / scale.multiple);
    text_printf(out, "%s = ", symbol_of(option));
    const char *given = hf_option_text(data->request->calc, option);
    if (given && strchr(given, 'Q')) /* it changes within a point's integral */
        text_add(out, given);
    else if (!isnan(scale.gev) && !is_simple)
        add_quantity(option, scale.gev, out);
    else if (!isnan(scale.multiple))
        add_multiple(scale.multiple, 'M', out);
    else
        text_add(out, "each curve's default");
    text_add_char(out, '\n');
}

static void state_option(const request *r, const char *name, text *out) {
    int option = hf_option_id(name);
    if (is_fixed(r, option) && add_option(r->calc, option, out))
        text_add_char(out, '\n');
}

static bool is_chosen(const request *r, int option) {
    return request_varies(r, option) ||
           (hf_option_is_given(r->calc, option) && hf_input_matters(r->calc, option));
}

static bool has_standard_couplings(const request *r) {
    int model = hf_option_id("thdm"), options = option_count();
    const char *group = hf_option_info(model, "group");
    for (int option = 0; option < options; option++)
        if (strcmp(hf_option_info(option, "group"), group) == 0 && !is_named(option, "ew") &&
            is_chosen(r, option))
            return false;
    return hf_option_applies(model, r->process);
}

static void state_model(const request *r, text *out) {
    int type = hf_option_id("thdm");
    if (request_varies(r, type) || hf_option_value(r->calc, type) > 0) {
        state_option(r, "thdm", out);
        state_option(r, "state", out);
        state_option(r, "tanb", out);
        if (!is_chosen(r, hf_option_id("sinba")) && !is_chosen(r, hf_option_id("alpha")))
            state_option(r, "cosba", out);
    } else if (is_chosen(r, hf_option_id("slha"))) {
        state_option(r, "slha", out);
        state_option(r, "state", out);
    } else if (has_standard_couplings(r)) {
        text_add(out, "SM-like couplings\n");
    }
}

static bool is_further_choice(int option, const void *user) {
    static const char *const STATED_OR_IDLE[] = {
        "process",      "order",  "mass",       "collider", "sqrts",     "pdf",    "mur",
        "muf",          "thdm",   "state",      "tanb",     "cosba",     "masses", "ew",
        "scale-points", "errors", "variations", "slha",     "precision", NULL};
    const request *r = user;
    return is_chosen(r, option) && !is_among(option, STATED_OR_IDLE);
}

static bool has_scale_error(const plot_data *data) {
    for (size_t i = 0; i < data->count; i++)
        if (!isnan(data->point[i].error[SCALE_ERROR].up))
            return true;
    return false;
}

void words_of_setup(const plot_data *data, bool with_errors, text *out) {
    const request *r = data->request;
    state_option(r, "pdf", out);
    state_scale(data, "mur", out);
    state_scale(data, "muf", out);
    if (with_errors && has_scale_error(data))
        state_option(r, "scale-points", out);
    state_model(r, out);
    state_option(r, "masses", out);
    state_option(r, "ew", out);
    int *options = options_in_reading_order(is_further_choice, r);
    out->failed |= !options;
    for (const int *option = options; option && *option >= 0; option++)
        state_option(r, hf_option_info(*option, "name"), out);
    free(options);
}
