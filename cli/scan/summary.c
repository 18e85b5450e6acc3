#include "scan/summary.h"

#include <math.h>
#include <string.h>

#include "base/number.h"

enum { LINE_WIDTH = 96 };

const char *process_title(const char *process) {
    static const char *const TITLES[][2] = {{"ggh", "gg -> H"},
                                            {"gga", "gg -> A"},
                                            {"bbh", "b bbar -> H"},
                                            {"bba", "b bbar -> A"},
                                            {"dy", "Drell-Yan"}};
    for (int i = 0; i < COUNT_OF(TITLES); i++)
        if (strcmp(process, TITLES[i][0]) == 0)
            return TITLES[i][1];
    return "Running";
}

static double get(const hf_calc *calc, const char *head, const char *middle, const char *tail) {
    char key[64];
    text_format(key, sizeof key, "%s%s%s", head, middle, tail);
    return hf_get(calc, key);
}

/* A paragraph under a label, filled with pieces that are not broken. */
typedef struct {
    text *out;
    const char *label;
    size_t line_start;
    int pieces;
} paragraph;

static void add_piece(paragraph *p, const char *separator, const char *piece) {
    text_add(p->out, p->pieces ? separator : "");
    if (p->pieces == 0 || p->out->length - p->line_start + strlen(piece) >= LINE_WIDTH) {
        text_add(p->out, p->pieces ? "\n" : "");
        p->line_start = p->out->length;
        text_printf(p->out, "%-11s", p->pieces ? "" : p->label);
    }
    text_add_char(p->out, ' ');
    text_add_printable(p->out, piece);
    p->pieces++;
}

static void end_paragraph(const paragraph *p) {
    text_add(p->out, p->pieces ? "\n" : "");
}

static void add_sentence(text *out, const char *label, const char *sentence) {
    paragraph p = {.out = out, .label = label};
    while (*sentence) {
        char word[256];
        size_t length = strcspn(sentence, " ");
        text_format(word, sizeof word, "%.*s", (int)length, sentence);
        add_piece(&p, "", word);
        sentence += length + (sentence[length] == ' ');
    }
    end_paragraph(&p);
}

static void add_group(const hf_calc *calc, text *out, const char *label, const char *head,
                      const char *unit) {
    paragraph p = {.out = out, .label = label};
    const char *name;
    for (int key = 0; (name = hf_key_name(key)); key++) {
        char piece[96];
        double value = hf_get_by_id(calc, key);
        if (strncmp(name, head, strlen(head)) != 0 || isnan(value))
            continue;
        text_format(piece, sizeof piece, "%s %.6g%s", name + strlen(head), value, unit);
        add_piece(&p, ",", piece);
    }
    end_paragraph(&p);
}

static double percent(double part, double whole) {
    return whole != 0 ? 100 * part / fabs(whole) : 0;
}

static void add_orders(const hf_calc *calc, text *out) {
    double lo = hf_get(calc, "orders.lo");
    bool scale = !isnan(hf_get(calc, "errors.scale.up"));
    text_printf(out, "  order %14s %10s%s\n", "sigma / pb", "K-factor",
                scale ? "      scale error" : "");
    for (int order = 0; order < 4; order++) {
        double sigma = get(calc, "orders.", ORDER_KEYS[order], "");
        if (isnan(sigma))
            break;
        text_printf(out, "  %-5s %#14.7g", ORDER_TITLES[order], sigma);
        if (lo != 0)
            text_printf(out, " %10.4f", sigma / lo);
        if (scale)
            text_printf(
                out, "  %+6.2f%% %+6.2f%%",
                percent(get(calc, "errors.scale_by_order.", ORDER_KEYS[order], ".up"), sigma),
                -percent(get(calc, "errors.scale_by_order.", ORDER_KEYS[order], ".down"), sigma));
        text_add_char(out, '\n');
    }
}

static void add_errors(const hf_calc *calc, text *out) {
    static const char *const BANDS[][2] = {
        {"scale", "scale"},         {"pdf", "PDF"},
        {"alphas", "alpha_s"},      {"pdf_alphas", "PDF and alpha_s"},
        {"pdf_order", "PDF order"}, {"total", "total"}};
    double sigma = hf_get(calc, "sigma_pb"), delta = hf_get(calc, "ew.sm_delta");
    text_printf(out, "\n  sigma = %#.7g pb, with a numerical error of %.0e pb\n", sigma,
                hf_get(calc, "errors.numerical"));
    for (int i = 0; i < COUNT_OF(BANDS); i++) {
        double up = get(calc, "errors.", BANDS[i][0], ".up"),
               down = get(calc, "errors.", BANDS[i][0], ".down");
        if (!isnan(up))
            text_printf(out, "    %-16s %+#11.4g %+#11.4g pb  %+6.2f%% %+6.2f%%\n", BANDS[i][1], up,
                        -down, percent(up, sigma), -percent(down, sigma));
    }
    if (!isnan(delta))
        text_printf(out, "  --ew sm would add %+.2f%% and give %#.7g pb\n", 100 * delta,
                    sigma * (1 + delta));
    if (!isnan(hf_get(calc, "ew.delta")))
        text_printf(out, "  The electroweak factor in it is %+.2f%%\n",
                    100 * hf_get(calc, "ew.delta"));
    if (!isnan(hf_get(calc, "soft_virtual")))
        text_printf(out, "  Its soft and virtual part is %#.7g pb\n", hf_get(calc, "soft_virtual"));
    text_add_char(out, '\n');
}

static void add_variations(const hf_calc *calc, text *out) {
    size_t count;
    const double *mur = hf_get_list(calc, "variations.mur", &count),
                 *muf = hf_get_list(calc, "variations.muf", &count);
    const double *values = hf_get_list(calc, "variations.scale", &count);
    for (size_t i = 0; i < count; i++)
        text_printf(out, "%-11s mur %g GeV, muf %g GeV: %#.7g pb\n", i ? "" : "Scales", mur[i],
                    muf[i], values[i]);
    values = hf_get_list(calc, "variations.members", &count);
    for (size_t i = 0; i < count; i++)
        text_printf(out, "%-11s %zu: %#.7g pb\n", i ? "" : "Members", i, values[i]);
}

static bool input_is(hf_calc *calc, const char *option, const char *word) {
    const char *value = hf_input(calc, option);
    return value && strcmp(value, word) == 0;
}

static bool is_listed(const char *name, const char *list) {
    const char *found = strstr(list, name);
    for (; found; found = strstr(found + 1, name))
        if (found[-1] == ' ' && found[strlen(name)] == ' ')
            return true;
    return false;
}

/* The inputs that a result depends on, and any other that does not have its default. */
static bool is_shown(const request *r, int option, const char *value) {
    const char *name = hf_option_info(option, "name"), *usual = hf_option_info(option, "default");
    const char *quark = r->given[hf_option_id("quark")] ? r->given[hf_option_id("quark")] : "b";
    bool gluon = r->process[0] == 'g', scan = request_is_scan(r);
    if (request_varies(r, name) || is_listed(name, " process "))
        return false;
    if (r->given[option])
        return true;
    if (name[0] == 'm' && strchr("tbc", name[1]) && (!name[2] || name[2] == '-')) {
        bool used = gluon ? name[1] == 't' || input_is(r->calc, "masses", "exact")
                          : r->process[0] == 'r' || (r->process[0] == 'b' && name[1] == *quark);
        return used && !(scan && name[2] && strcmp(name + 2, "-scheme") != 0);
    }
    if (is_listed(name, " mur muf alphas-mur "))
        return !scan;
    if (is_listed(name, " pdf-lo pdf-nlo "))
        return !input_is(r->calc, "pdf", value) && !request_varies(r, "pdf");
    if (is_listed(name, " mass sqrts collider order pdf member masses vev alphas scale "))
        return true;
    double a, b;
    bool differs =
        number_read(value, &a) && number_read(usual, &b) ? a != b : strcmp(value, usual) != 0;
    return differs && !is_listed(name, " state parton antiparton ");
}

static void add_inputs(const request *r, text *out) {
    paragraph p = {.out = out, .label = "Inputs"};
    const char *name;
    for (int option = 0; (name = hf_option_info(option, "name")); option++) {
        const char *found = hf_input(r->calc, name), *unit = hf_option_info(option, "unit");
        char value[1024], piece[1100];
        if (!found)
            continue;
        text_format(value, sizeof value, "%s", found);
        if (!is_shown(r, option, value))
            continue;
        double number = get(r->calc, "inputs.", name, "");
        if (request_is_scan(r) && r->given[option] &&
            strcmp(hf_option_info(option, "kind"), "scale") == 0)
            text_format(piece, sizeof piece, "%s %s", name, r->given[option]);
        else if (option_is_numeric(option))
            text_format(piece, sizeof piece, "%s %.8g%s%s", name, number, *unit ? " " : "", unit);
        else
            text_format(piece, sizeof piece, "%s %s", name, value);
        add_piece(&p, ",", piece);
    }
    end_paragraph(&p);
}

static void add_notes(hf_calc *calc, text *out) {
    const char *string;
    for (int i = 0; (string = hf_note(calc, i)); i++)
        add_sentence(out, i ? "" : "Notes", string);
    paragraph p = {.out = out, .label = "Cite"};
    for (int i = 0; (string = hf_reference(calc, i, "text")); i++)
        add_piece(&p, ";", string);
    end_paragraph(&p);
}

static void add_running(const hf_calc *calc, text *out) {
    static const char *const QUARKS[][3] = {
        {"top", "mt", "_mt"}, {"bottom", "mb", "_mb"}, {"charm", "mc", "_mc"}};
    text_printf(out, "alpha_s(%g GeV) = %.7f\n\n  %-8s %12s %12s %12s\n",
                hf_get(calc, "inputs.scale"), hf_get(calc, "running.alphas"), "GeV", "m(scale)",
                "m(m)", "pole");
    for (int q = 0; q < COUNT_OF(QUARKS); q++) {
        const char *const tails[] = {"", QUARKS[q][2], "_pole"};
        text_printf(out, "  %-8s", QUARKS[q][0]);
        for (int i = 0; i < COUNT_OF(tails); i++) {
            double mass = get(calc, "running.", QUARKS[q][1], tails[i]);
            if (isnan(mass))
                text_printf(out, " %12s", "-");
            else
                text_printf(out, " %#12.6g", mass);
        }
        text_add_char(out, '\n');
    }
    text_add_char(out, '\n');
}

void summary_of_point(const request *r, text *out) {
    hf_calc *calc = r->calc;
    if (strcmp(r->process, "running") == 0) {
        add_running(calc, out);
    } else {
        text_printf(out, "%s at M = %.8g GeV, in %s at %.8g TeV\n\n", process_title(r->process),
                    hf_get(calc, "inputs.mass"), input_is(calc, "collider", "pp") ? "pp" : "p pbar",
                    hf_get(calc, "inputs.sqrts") / 1000);
        add_orders(calc, out);
        add_errors(calc, out);
    }
    const char *warning;
    for (int i = 0; (warning = hf_warning(calc, i)); i++)
        add_sentence(out, "Warning", warning);
    add_group(calc, out, "Split", "split.", " pb");
    add_group(calc, out, "DSSW error", "errors.dssw.", " pb");
    add_group(calc, out, "Channels", "channels.", " pb");
    add_group(calc, out, "Parts", "parts.", " pb");
    add_group(calc, out, "Couplings", "couplings.", "");
    if (hf_get(calc, "inputs.variations") > 0)
        add_variations(calc, out);
    add_inputs(r, out);
    add_notes(calc, out);
}

void summary_of_scan(const request *r, text *out) {
    text_printf(out, "\n%s; %s in GeV\n", process_title(r->process),
                strcmp(r->process, "running") ? "cross sections in pb, energies" : "masses");
    add_inputs(r, out);
    add_notes(r->calc, out);
}
