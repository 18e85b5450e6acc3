/* The table for people. Keys appear under the library's headings and with its labels; only those
 * that read better in a table or a sentence are named here. */
#include "scan/summary.h"

#include <math.h>
#include <stdlib.h>

#include "base/number.h"

enum { LINE_WIDTH = 96, LABEL_WIDTH = 11, PIECE_SIZE = 1100 };

/* The heading of the bands that follow the cross section at once. */
#define PLAIN_ERRORS "Errors"

/* ---- Paragraphs: a label, and lines filled with pieces that are not broken ---- */

typedef struct {
    text *out;
    const char *label;
    const char *separator; /* between pieces */
    size_t line_start;
    int pieces;
} paragraph;

static void start_line(paragraph *p, const char *label) {
    p->line_start = p->out->length;
    text_printf(p->out, "%-*s", LABEL_WIDTH, label);
}

__attribute__((format(printf, 2, 3))) static void add_piece(paragraph *p, const char *format, ...) {
    char piece[PIECE_SIZE];
    va_list list;
    va_start(list, format);
    text_vformat(piece, sizeof piece, format, list);
    va_end(list);
    if (p->pieces++ == 0) {
        start_line(p, p->label);
    } else {
        text_add(p->out, p->separator);
        if (p->out->length - p->line_start + strlen(piece) >= LINE_WIDTH) {
            text_add_char(p->out, '\n');
            start_line(p, "");
        }
    }
    text_add_char(p->out, ' ');
    text_add_printable(p->out, piece);
}

static void end_paragraph(const paragraph *p) {
    if (p->pieces > 0)
        text_add_char(p->out, '\n');
}

static void add_sentence(text *out, const char *label, const char *sentence) {
    paragraph p = {.out = out, .label = label, .separator = ""};
    while (*sentence) {
        size_t length = strcspn(sentence, " ");
        add_piece(&p, "%.*s", (int)length, sentence);
        sentence += length;
        sentence += strspn(sentence, " ");
    }
    end_paragraph(&p);
}

static const char *blank_before(const char *unit) {
    return *unit ? " " : "";
}

/* ---- The keys that have a value and a heading ---- */

typedef struct {
    int id;
    const char *name, *heading;
    double value;
    bool done; /* it is shown already, or in a place of its own */
} shown_key;

typedef struct {
    shown_key *key;
    int count;
} shown_keys;

/* A band is a pair of keys, NAME.up and NAME.down. Gives the length of NAME; 0 for other keys. */
static int band_name_length(const char *name, const char *side) {
    const char *dot = strrchr(name, '.');
    return dot && strcmp(dot + 1, side) == 0 ? (int)(dot - name) : 0;
}

static bool has_own_place(const char *name) {
    static const char *const HEADS[] = {"orders.",  "terms.",      "errors.numerical",
                                        "ew.delta", "ew.sm_delta", "soft_virtual",
                                        "running."};
    for (int i = 0; i < COUNT_OF(HEADS); i++)
        if (strncmp(name, HEADS[i], strlen(HEADS[i])) == 0)
            return true;
    return band_name_length(name, "up") > 0 || band_name_length(name, "down") > 0;
}

/* `key` is NULL if memory runs out. */
static shown_keys gather_keys(hf_calc *calc) {
    size_t count = 0;
    const int *ids = hf_keys(calc, HF_KEYS_ALL, &count);
    shown_keys keys = {.key = calloc(count + 1, sizeof *keys.key)};
    for (size_t i = 0; keys.key && i < count; i++) {
        double value = hf_get_by_id(calc, ids[i]);
        const char *heading = hf_key_info(ids[i], "heading");
        if (isnan(value) || !*heading)
            continue;
        const char *name = hf_key_name(ids[i]);
        keys.key[keys.count++] = (shown_key){ids[i], name, heading, value, has_own_place(name)};
    }
    return keys;
}

/* ---- A cross section ---- */

static double number_of(const hf_calc *calc, int key) {
    return key < 0 ? NAN : hf_get_by_id(calc, key);
}

static double percent(double part, double whole) {
    return whole != 0 ? 100 * part / fabs(whole) : 0;
}

static void add_title(const request *r, text *out) {
    double mass = hf_get(r->calc, "inputs.mass");
    text_add(out, process_field(r->process, "title"));
    if (!isnan(mass))
        text_printf(out, " at M = %.8g GeV", mass);
    const char *collider = hf_input(r->calc, "collider");
    text_printf(out, ", in %s at %.8g TeV\n\n",
                strcmp(collider, "ppbar") == 0 ? "p pbar" : collider,
                hf_get(r->calc, "inputs.sqrts") / 1000);
}

static void add_orders(const hf_calc *calc, text *out) {
    double lo = hf_get(calc, "orders.lo");
    bool with_scale_error = !isnan(hf_get(calc, "errors.scale.up"));
    text_printf(out, "  order %14s %10s%s\n", "sigma / pb", "K-factor",
                with_scale_error ? "      scale error" : "");
    char name[NAME_SIZE], title[NAME_SIZE];
    for (int order = 0; order_name(order, name) && order_title(order, title); order++) {
        double sigma = number_of(calc, key_named("orders.%s", name));
        if (isnan(sigma))
            continue;
        text_printf(out, "  %-5s %#14.7g", title, sigma);
        if (lo != 0)
            text_printf(out, " %10.4f", sigma / lo);
        if (with_scale_error) {
            double up = number_of(calc, key_named("errors.scale_by_order.%s.up", name));
            double down = number_of(calc, key_named("errors.scale_by_order.%s.down", name));
            text_printf(out, "  %+6.2f%% %+6.2f%%", percent(up, sigma), -percent(down, sigma));
        }
        text_add_char(out, '\n');
    }
}

static bool is_band(const shown_key *key, const char *heading) {
    return band_name_length(key->name, "up") > 0 && strcmp(key->heading, heading) == 0;
}

static void add_bands(const shown_keys *keys, const char *heading, const hf_calc *calc, text *out) {
    enum { LEAST_WIDTH = 16 };
    const shown_key *end = keys->key + keys->count;
    double sigma = hf_get(calc, "sigma_pb");
    size_t width = LEAST_WIDTH;
    for (const shown_key *up = keys->key; up < end; up++)
        if (is_band(up, heading) && strlen(hf_key_info(up->id, "label")) > width)
            width = strlen(hf_key_info(up->id, "label"));
    for (const shown_key *up = keys->key; up < end; up++) {
        if (!is_band(up, heading))
            continue;
        int length = band_name_length(up->name, "up");
        double down = number_of(calc, key_named("%.*s.down", length, up->name));
        text_printf(out, "    %-*s %+#11.4g %+#11.4g pb  %+6.2f%% %+6.2f%%\n", (int)width,
                    hf_key_info(up->id, "label"), up->value, -down, percent(up->value, sigma),
                    -percent(down, sigma));
    }
}

/* Bands that are not among the plain errors stand under their own headings. */
static void add_other_bands(const shown_keys *keys, const hf_calc *calc, text *out) {
    for (int i = 0; i < keys->count; i++) {
        const char *heading = keys->key[i].heading;
        int first = 0;
        while (first <= i && !is_band(&keys->key[first], heading))
            first++;
        if (first == i && strcmp(heading, PLAIN_ERRORS) != 0) {
            text_printf(out, "\n  %s\n", heading);
            add_bands(keys, heading, calc, out);
        }
    }
}

static void add_terms(const shown_keys *keys, double sigma, text *out) {
    text_add(out, "\n  Terms\n");
    for (const shown_key *term = keys->key; term < keys->key + keys->count; term++)
        if (strncmp(term->name, "terms.", strlen("terms.")) == 0)
            text_printf(out, "    %-16s %+#13.6g pb  %+7.2f%%\n", hf_key_info(term->id, "label"),
                        term->value, percent(term->value, sigma));
}

static void add_cross_section(const shown_keys *keys, const hf_calc *calc, text *out) {
    double sigma = hf_get(calc, "sigma_pb");
    text_printf(out, "\n  sigma = %#.7g pb, with a numerical error of %.0e pb\n", sigma,
                hf_get(calc, "errors.numerical"));
    add_bands(keys, PLAIN_ERRORS, calc, out);
    double left_out = hf_get(calc, "ew.sm_delta"), included = hf_get(calc, "ew.delta"),
           soft_virtual = hf_get(calc, "soft_virtual");
    if (!isnan(left_out))
        text_printf(out, "  --ew sm would add %+.2f%% and give %#.7g pb\n", 100 * left_out,
                    sigma * (1 + left_out));
    if (!isnan(included))
        text_printf(out, "  The electroweak factor in it is %+.2f%%\n", 100 * included);
    if (!isnan(soft_virtual))
        text_printf(out, "  Its soft and virtual part is %#.7g pb\n", soft_virtual);
    add_other_bands(keys, calc, out);
    add_terms(keys, sigma, out);
    text_add_char(out, '\n');
}

static void add_variations(const hf_calc *calc, text *out) {
    size_t count;
    const double *mur = hf_get_list(calc, "variations.mur", &count);
    const double *muf = hf_get_list(calc, "variations.muf", &count);
    const double *values = hf_get_list(calc, "variations.scale", &count);
    for (size_t i = 0; i < count; i++)
        text_printf(out, "%-*s mur %g GeV, muf %g GeV: %#.7g pb\n", LABEL_WIDTH,
                    i == 0 ? "Scales" : "", mur[i], muf[i], values[i]);
    values = hf_get_list(calc, "variations.members", &count);
    for (size_t i = 0; i < count; i++)
        text_printf(out, "%-*s %zu: %#.7g pb\n", LABEL_WIDTH, i == 0 ? "Members" : "", i,
                    values[i]);
}

/* ---- A coupling and quark masses ---- */

static void add_mass(double mass, text *out) {
    if (isnan(mass))
        text_printf(out, " %12s", "-");
    else
        text_printf(out, " %#12.6g", mass);
}

static void add_coupling_and_masses(const hf_calc *calc, text *out) {
    static const struct {
        const char *quark, *at_scale, *at_itself, *pole;
    } ROWS[] = {
        {"top", "running.mt", "running.mt_mt", "running.mt_pole"},
        {"bottom", "running.mb", "running.mb_mb", "running.mb_pole"},
        {"charm", "running.mc", "running.mc_mc", "running.mc_pole"},
    };
    text_printf(out, "alpha_s(%g GeV) = %.7f\n\n", hf_get(calc, "inputs.scale"),
                hf_get(calc, "running.alphas"));
    text_printf(out, "  %-8s %12s %12s %12s\n", "GeV", "m(scale)", "m(m)", "pole");
    for (int i = 0; i < COUNT_OF(ROWS); i++) {
        text_printf(out, "  %-8s", ROWS[i].quark);
        add_mass(hf_get(calc, ROWS[i].at_scale), out);
        add_mass(hf_get(calc, ROWS[i].at_itself), out);
        add_mass(hf_get(calc, ROWS[i].pole), out);
        text_add_char(out, '\n');
    }
    text_add_char(out, '\n');
}

/* ---- All other keys, by heading ---- */

static void add_heading(shown_keys *keys, const char *heading, text *out) {
    paragraph p = {.out = out, .label = heading, .separator = ","};
    for (shown_key *key = keys->key; key < keys->key + keys->count; key++) {
        if (key->done || strcmp(key->heading, heading) != 0)
            continue;
        const char *unit = hf_key_info(key->id, "unit");
        add_piece(&p, "%s %.6g%s%s", hf_key_info(key->id, "label"), key->value, blank_before(unit),
                  unit);
        key->done = true;
    }
    end_paragraph(&p);
}

/* Other headings follow the usual ones. */
static void add_headings(shown_keys *keys, text *out) {
    static const char *const USUAL[] = {"Split", "DSSW error", "Channels", "Parts", "Couplings"};
    for (int i = 0; i < COUNT_OF(USUAL); i++)
        add_heading(keys, USUAL[i], out);
    for (int i = 0; i < keys->count; i++)
        add_heading(keys, keys->key[i].heading, out);
}

/* ---- Inputs ---- */

/* What a reader wants to see even at its default. */
static bool is_basic(const char *name) {
    static const char *const BASIC[] = {
        "mass", "sqrts",     "collider",  "pdf",       "member", "masses", "mt",    "mb",
        "mc",   "mt-scheme", "mb-scheme", "mc-scheme", "vev",    "alphas", "scale", NULL};
    return BASIC[place_among(BASIC, name)] != NULL;
}

static bool has_fixed_default(int option) {
    double ignored;
    return number_read(hf_option_info(option, "default"), &ignored);
}

/* Such an option, if it is not given, takes its value from those of the point. */
static bool follows_the_point(int option) {
    if (option_is_of_kind(option, "energy"))
        return !has_fixed_default(option);
    return option_is_of_kind(option, "scale") || option_is_of_kind(option, "derived");
}

/* A default may be another option, as "--pdf" is that of --pdf-lo. */
static bool is_at_default(const request *r, int option, const char *resolved) {
    const char *usual = hf_option_info(option, "default");
    double number, usual_number;
    if (strcmp(resolved, usual) == 0)
        return true;
    if (option_is_numeric(option))
        return number_read(resolved, &number) && number_read(usual, &usual_number) &&
               number == usual_number;
    if (strncmp(usual, "--", 2) != 0)
        return false;
    char value[PIECE_SIZE]; /* the next call on the calculation ends the life of `resolved` */
    text_format(value, sizeof value, "%s", resolved);
    const char *other = hf_input(r->calc, usual);
    return request_varies(r, hf_option_id(usual)) || (other && strcmp(value, other) == 0);
}

/* A file may give any mass that the user has not, so those are not shared by several files. */
static bool may_follow_a_file(const request *r, int option) {
    if (!option_is_of_kind(option, "energy") || option == hf_option_id("sqrts"))
        return false;
    for (int i = 0; i < r->varied_count; i++)
        if (option_names_file(r->varied[i].option))
            return true;
    return false;
}

static bool is_shown(int option, const void *user) {
    const request *r = user;
    if (request_varies(r, option) || !(r->given[option] || hf_input_matters(r->calc, option)))
        return false;
    const char *name = hf_option_info(option, "name"), *resolved = hf_input(r->calc, name);
    if (!resolved || strcmp(name, "process") == 0)
        return false;
    if (r->given[option])
        return true;
    if (request_is_scan(r) && follows_the_point(option))
        return false;
    if (may_follow_a_file(r, option))
        return false;
    return is_basic(name) || !is_at_default(r, option, resolved);
}

static void add_input(const request *r, int option, paragraph *p) {
    const char *name = hf_option_info(option, "name"), *unit = hf_option_info(option, "unit");
    const char *value = hf_input(r->calc, name);
    double number;
    if (request_is_scan(r) && r->given[option] && option_is_of_kind(option, "scale"))
        add_piece(p, "%s %s", name, r->given[option]);
    else if (number_read(value, &number) && option_is_numeric(option))
        add_piece(p, "%s %.8g%s%s", name, number, blank_before(unit), unit);
    else
        add_piece(p, "%s %s", name, value);
}

static void add_inputs(const request *r, text *out) {
    paragraph p = {.out = out, .label = "Inputs", .separator = ","};
    int *options = options_in_reading_order(is_shown, r);
    out->failed |= !options;
    for (const int *option = options; option && *option >= 0; option++)
        add_input(r, *option, &p);
    free(options);
    end_paragraph(&p);
}

/* ---- The whole ---- */

static void add_notes_and_references(hf_calc *calc, text *out) {
    const char *string;
    for (int i = 0; (string = hf_note(calc, i)); i++)
        add_sentence(out, i == 0 ? "Notes" : "", string);
    paragraph p = {.out = out, .label = "Cite", .separator = ";"};
    for (int i = 0; (string = hf_reference(calc, i, "text")); i++)
        add_piece(&p, "%s", string);
    end_paragraph(&p);
}

static bool has_cross_section(const hf_calc *calc) {
    return !isnan(hf_get(calc, "sigma_pb"));
}

void summary_of_point(const request *r, text *out) {
    hf_calc *calc = r->calc;
    shown_keys keys = gather_keys(calc);
    if (!keys.key) {
        out->failed = true;
        return;
    }
    if (has_cross_section(calc)) {
        add_title(r, out);
        add_orders(calc, out);
        add_cross_section(&keys, calc, out);
    }
    if (!isnan(hf_get(calc, "running.alphas")))
        add_coupling_and_masses(calc, out);
    const char *warning;
    for (int i = 0; (warning = hf_warning(calc, i)); i++)
        add_sentence(out, "Warning", warning);
    add_headings(&keys, out);
    free(keys.key);
    if (hf_get(calc, "inputs.variations") > 0)
        add_variations(calc, out);
    add_inputs(r, out);
    add_notes_and_references(calc, out);
}

void summary_of_scan(const request *r, text *out) {
    text_printf(out, "\n%s; %s in GeV\n", process_field(r->process, "title"),
                has_cross_section(r->calc) ? "cross sections in pb, energies" : "masses");
    add_inputs(r, out);
    add_notes_and_references(r->calc, out);
}
