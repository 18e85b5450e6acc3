/* Choosing the errors to quote, rounding to their digits, and writing LaTeX. */
#include "scan/latex.h"

#include <math.h>

/* ---- Text ---- */

typedef struct {
    const char *plain, *latex;
} replacement;

/* The lists end with NULL. */
static const replacement IN_TEXT[] = {
    {"alpha_s", "$\\alpha_s$"},
    {"\\", "\\textbackslash{}"},
    {"_", "\\_"},
    {"%", "\\%"},
    {"&", "\\&"},
    {"#", "\\#"},
    {"$", "\\$"},
    {"{", "\\{"},
    {"}", "\\}"},
    {"^", "\\^{}"},
    {"~", "\\~{}"},
    {"<", "$<$"},
    {">", "$>$"},
    {"|", "$|$"},
    {"[", "{[}"},
    {"*", "{*}"},
    {NULL},
};

static const replacement IN_SYMBOLS[] = {
    {"√", "\\sqrt "}, {"−", "-"}, {"tan", "\\tan "}, {"cos", "\\cos "}, {"sin", "\\sin "}, {NULL},
};

static const replacement GREEK[] = {
    {"α", "\\alpha "},
    {"β", "\\beta "},
    {"γ", "\\gamma "},
    {"δ", "\\delta "},
    {"ε", "\\epsilon "},
    {"ζ", "\\zeta "},
    {"η", "\\eta "},
    {"θ", "\\theta "},
    {"ι", "\\iota "},
    {"κ", "\\kappa "},
    {"λ", "\\lambda "},
    {"μ", "\\mu "},
    {"ν", "\\nu "},
    {"ξ", "\\xi "},
    {"π", "\\pi "},
    {"ρ", "\\rho "},
    {"σ", "\\sigma "},
    {"τ", "\\tau "},
    {"υ", "\\upsilon "},
    {"φ", "\\phi "},
    {"χ", "\\chi "},
    {"ψ", "\\psi "},
    {"ω", "\\omega "},
    {"Γ", "\\Gamma "},
    {"Δ", "\\Delta "},
    {"Θ", "\\Theta "},
    {"Λ", "\\Lambda "},
    {"Ξ", "\\Xi "},
    {"Π", "\\Pi "},
    {"Σ", "\\Sigma "},
    {"Υ", "\\Upsilon "},
    {"Φ", "\\Phi "},
    {"Ψ", "\\Psi "},
    {"Ω", "\\Omega "},
    {NULL},
};

/* The entry with which the string starts, or NULL. */
static const replacement *replacement_at(const char *string, const replacement *list) {
    for (; list->plain; list++)
        if (strncmp(string, list->plain, strlen(list->plain)) == 0)
            return list;
    return NULL;
}

/* LaTeX stops at a character that it does not know, so any other beyond ASCII becomes '?'. */
static void add_replaced(text *out, const char *string, const replacement *list) {
    const char *formula_mark = list == IN_TEXT ? "$" : "";
    text safe = {0};
    text_add_printable(&safe, string);
    for (const char *p = text_string(&safe); *p;) {
        const replacement *listed = replacement_at(p, list), *greek = replacement_at(p, GREEK);
        if (listed) {
            text_add(out, listed->latex);
            p += strlen(listed->plain);
        } else if (greek) {
            text_printf(out, "%s%s%s", formula_mark, greek->latex, formula_mark);
            p += strlen(greek->plain);
        } else {
            int length = utf8_length(p);
            text_add_char(out, (char)(length == 1 ? *p : '?'));
            p += length > 0 ? length : 1;
        }
    }
    out->failed |= safe.failed;
    text_free(&safe);
}

static void add_comment(text *out, const char *head, const char *words) {
    text_printf(out, "%% %s", head);
    text_add_printable(out, words);
    text_add_char(out, '\n');
}

/* ---- The errors to quote: those that can stand side by side, since none holds another ---- */

typedef struct {
    const char *label;
    int up, down; /* keys */
} band;

static bool has_column(const row_layout *l, const char *name) {
    for (int i = 0; i < l->count; i++)
        if (strcmp(l->columns[i].name, name) == 0)
            return true;
    return false;
}

static bool starts_with(const char *string, const char *start) {
    return strncmp(string, start, strlen(start)) == 0;
}

static bool is_quoted(const row_layout *l, const char *name) {
    static const char THEORY[] = "errors.budget.theory.up";
    if (!has_ending(name, ".up") || strstr(name, ".total") || strstr(name, ".pdf_alphas."))
        return false;
    if (!has_column(l, THEORY) || strcmp(name, THEORY) == 0)
        return true;
    bool is_within_theory = starts_with(name, "errors.budget.") ||
                            starts_with(name, "errors.scale.") ||
                            starts_with(name, "errors.pdf_order.");
    return !is_within_theory;
}

/* Whether the column stands for an error to quote. */
static bool band_of(const row_layout *l, int place, band *b) {
    const result_column *column = &l->columns[place];
    if (column->kind != CELL_NUMBER || !starts_with(column->name, "errors."))
        return false;
    const char *heading = hf_key_info(column->id, "heading");
    if (strcmp(column->name, "errors.dssw.total") == 0) {
        *b = (band){heading, column->id, column->id};
        return true;
    }
    if (!*heading || !is_quoted(l, column->name))
        return false;
    int length = (int)(strlen(column->name) - strlen(".up"));
    *b = (band){hf_key_info(column->id, "label"), column->id,
                key_named("%.*s.down", length, column->name)};
    return true;
}

/* ---- Numbers ---- */

enum { ERROR_DIGITS = 2, DIGITS_WITHOUT_ERROR = 5, MOST_DIGITS = 8 };

/* The numbers of a point are written as multiples of 10^exponent with so many decimals. */
typedef struct {
    int exponent, decimals;
} rounding;

static int leading_place(double value) {
    return (int)floor(log10(fabs(value)));
}

/* The least of the errors keeps two digits on its larger side. */
static rounding choose_rounding(const row_layout *l, const hf_calc *calc, double sigma) {
    enum { LOWEST_PLAIN_PLACE = -3, HIGHEST_PLAIN_PLACE = 5 };
    int lead = sigma != 0 ? leading_place(sigma) : 0;
    double least = INFINITY;
    band b;
    for (int i = 0; i < l->count; i++)
        if (band_of(l, i, &b)) {
            double size = fmax(hf_get_by_id(calc, b.up), hf_get_by_id(calc, b.down));
            if (size > 0)
                least = fmin(least, size);
        }
    int last = lead - DIGITS_WITHOUT_ERROR + 1;
    if (isfinite(least))
        last = leading_place(least) - ERROR_DIGITS + 1;
    if (last < lead - MOST_DIGITS + 1)
        last = lead - MOST_DIGITS + 1;
    int exponent = lead < LOWEST_PLAIN_PLACE || lead > HIGHEST_PLAIN_PLACE ? lead : 0;
    return (rounding){exponent, exponent > last ? exponent - last : 0};
}

static void write_rounded(char out[NAME_SIZE], double value, rounding r) {
    text_format(out, NAME_SIZE, "%.*f", r.decimals, value / pow(10, r.exponent));
}

static void add_rounded(text *out, double value, rounding r) {
    char digits[NAME_SIZE];
    write_rounded(digits, value, r);
    text_add(out, digits);
}

static void add_error(text *out, const hf_calc *calc, const band *b, rounding r) {
    char up[NAME_SIZE], down[NAME_SIZE];
    write_rounded(up, hf_get_by_id(calc, b->up), r);
    write_rounded(down, hf_get_by_id(calc, b->down), r);
    if (strcmp(up, down) == 0)
        text_printf(out, "\\pm %s", up);
    else
        text_printf(out, "{}^{+%s}_{-%s}", up, down);
}

static void add_power_of_ten(text *out, rounding r) {
    if (r.exponent != 0)
        text_printf(out, "\\times 10^{%d}", r.exponent);
}

/* ---- One point ---- */

static void add_symbol(const request *r, text *out) {
    add_replaced(out, request_symbol(r), IN_SYMBOLS);
}

void latex_of_point(const row_layout *l, text *out) {
    hf_calc *calc = l->request->calc;
    const char *warning;
    for (int i = 0; (warning = hf_warning(calc, i)); i++)
        add_comment(out, "warning: ", warning);
    double sigma = hf_get(calc, "sigma_pb");
    rounding r = choose_rounding(l, calc, sigma);
    text_add_char(out, '$');
    add_symbol(l->request, out);
    text_add(out, r.exponent != 0 ? "= \\left(" : "= ");
    add_rounded(out, sigma, r);
    band b;
    for (int i = 0; i < l->count; i++) {
        if (!band_of(l, i, &b) || isnan(hf_get_by_id(calc, b.up)))
            continue;
        text_add(out, "\\,");
        add_error(out, calc, &b, r);
        text_add(out, "\\,(\\textrm{");
        add_replaced(out, b.label, IN_TEXT);
        text_add(out, "})");
    }
    if (r.exponent != 0)
        text_add(out, "\\right)");
    add_power_of_ten(out, r);
    text_add(out, "\\ \\mathrm{pb}$\n");
}

/* ---- A scan ---- */

static void add_option_title(int option, text *out) {
    const char *symbol = hf_option_info(option, "symbol"), *unit = hf_option_info(option, "unit");
    if (symbol) {
        text_add_char(out, '$');
        add_replaced(out, symbol, IN_SYMBOLS);
        text_add_char(out, '$');
    } else {
        add_replaced(out, hf_option_info(option, "name"), IN_TEXT);
    }
    if (*unit)
        text_printf(out, " [%s]", unit);
}

void latex_header(const row_layout *l, text *out) {
    const request *r = l->request;
    int columns = r->varied_count + 1;
    band b;
    for (int i = 0; i < l->count; i++)
        columns += band_of(l, i, &b);
    text_printf(out, "\\begin{tabular}{*{%d}{r}}\n\\hline\n", columns);
    for (int i = 0; i < r->varied_count; i++) {
        add_option_title(r->varied[i].option, out);
        text_add(out, " & ");
    }
    text_add_char(out, '$');
    add_symbol(r, out);
    text_add(out, "$ [pb]");
    for (int i = 0; i < l->count; i++)
        if (band_of(l, i, &b)) {
            text_add(out, " & ");
            add_replaced(out, b.label, IN_TEXT);
        }
    text_add(out, " \\\\\n\\hline\n");
}

static void add_varied_option(const scan_point *p, const varied_option *v, text *out) {
    char asked[POINT_VALUE_SIZE];
    double value = p->error || v->key < 0 ? NAN : hf_get_by_id(p->calc, v->key);
    if (isnan(value))
        add_replaced(out, point_value(p, v, asked), IN_TEXT);
    else
        text_printf(out, "$%.7g$", value);
}

static void add_results(const row_layout *l, const hf_calc *calc, text *out) {
    double sigma = hf_get(calc, "sigma_pb");
    rounding r = choose_rounding(l, calc, sigma);
    text_add_char(out, '$');
    add_rounded(out, sigma, r);
    add_power_of_ten(out, r);
    text_add_char(out, '$');
    band b;
    for (int i = 0; i < l->count; i++) {
        if (!band_of(l, i, &b))
            continue;
        if (isnan(hf_get_by_id(calc, b.up))) {
            text_add(out, " & --");
            continue;
        }
        text_add(out, " & $");
        add_error(out, calc, &b, r);
        add_power_of_ten(out, r);
        text_add_char(out, '$');
    }
}

void latex_row(const void *layout, const scan_point *p, text *out) {
    const request *r = p->request;
    const char *code;
    for (int i = 0; !p->error && (code = hf_warning_code(p->calc, i)); i++)
        add_comment(out, "warning: ", code);
    if (p->error)
        add_comment(out, "error: ", p->error);
    for (int i = 0; i < r->varied_count; i++) {
        add_varied_option(p, &r->varied[i], out);
        text_add(out, " & ");
    }
    if (p->error)
        text_add(out, "--");
    else
        add_results(layout, p->calc, out);
    text_add(out, " \\\\\n");
}

void latex_footer(text *out) {
    text_add(out, "\\hline\n\\end{tabular}\n");
}
