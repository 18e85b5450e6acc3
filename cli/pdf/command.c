/* `hfuse pdf`: the installed sets. */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/number.h"
#include "commands.h"
#include "output.h"
#include "pdf/install.h"
#include "values.h"

static const char USAGE[] =
    "usage: hfuse pdf list\n"
    "       hfuse pdf show SET [--member N]\n"
    "       hfuse pdf eval SET --x VALUES --q VALUES [--member N] [--format table|json|csv]\n"
    "       hfuse pdf install NAME|ARCHIVE... [--source URL|FOLDER] [--dest FOLDER] [--force]\n"
    "\n"
    "`install` takes NAME.tar.gz from LHAPDF's server, from the mirror that --source or\n"
    "HFUSE_PDF_SOURCE names, or a local archive. It checks every member before the set is moved "
    "to\n"
    "--dest, which is by default $HFUSE_DATA or ~/.local/share/hfuse.\n"
    "\n"
    "  hfuse pdf install CT18NNLO\n"
    "  hfuse pdf eval CT18NNLO --x 1e-4:0.1:x10 --q 100\n";

static void add_set_line(hf_calc *calc, const char *name, const char *path, text *out) {
    const char *present = NULL, *declared = NULL;
    size_t start = out->length;
    text_add(out, "  ");
    text_add_printable(out, name);
    text_printf(out, "%*s", out->length - start < 38 ? 40 - (int)(out->length - start) : 2, "");
    if (hf_set(calc, "pdf", path) != HF_OK ||
        hf_pdf_info(calc, "members_present", &present) != HF_OK) {
        text_add(out, "unusable: ");
        text_add_printable(out, hf_message(calc));
    } else {
        text_printf(out, "%4s", present);
        if (hf_pdf_info(calc, "NumMembers", &declared) == HF_OK && declared)
            text_printf(out, " of %s", declared);
        text_add(out, " members");
    }
    text_add_char(out, '\n');
}

static bool list_sets(library *l, failure *why) {
    text out = {0};
    const char *folder;
    text_add(&out, "built in\n");
    add_set_line(l->calc, "builtin", "builtin", &out);
    for (int i = 0; (folder = hf_pdf_folder(l->context, i)); i++) {
        struct dirent **entries = NULL;
        int count = scandir(folder, &entries, NULL, alphasort);
        text_add_printable(&out, folder);
        text_add(&out, count < 0 ? " (no such folder)\n" : "\n");
        for (int n = 0; n < count; n++) {
            char path[PATH_MAX], info[PATH_MAX];
            const char *name = entries[n]->d_name;
            text_format(path, sizeof path, "%s/%s", folder, name);
            text_format(info, sizeof info, "%s/%s.info", path, name);
            library own; /* so that no set stays in memory */
            if (access(info, F_OK) == 0) {
                out.failed |= !library_open(&own, why);
                if (own.calc)
                    add_set_line(own.calc, name, path, &out);
                library_close(&own, true, why);
            }
            free(entries[n]);
        }
        free((void *)entries);
    }
    bool ok = output_whole(NULL, &out, why);
    text_free(&out);
    return ok;
}

static bool show_set(hf_calc *calc, failure *why) {
    static const char *const KEYS[] = {
        "name",      "folder",         "SetDesc",      "Authors",    "Reference",
        "OrderQCD",  "NumFlavors",     "Flavors",      "NumMembers", "members_present",
        "ErrorType", "ErrorConfLevel", "PdfType",      "x_min",      "x_max",
        "q_min",     "q_max",          "AlphaS_Type",  "AlphaS_MZ",  "MCharm",
        "MBottom",   "MTop",           "ForcePositive"};
    text out = {0};
    bool ok = succeeded(hf_pdf_verify(calc), calc, why);
    for (int i = 0; ok && i < COUNT_OF(KEYS); i++) {
        const char *value;
        ok = succeeded(hf_pdf_info(calc, KEYS[i], &value), calc, why);
        for (const char *key = KEYS[i]; ok && value && *value; key = "") {
            char line[1024];
            size_t length = strcspn(value, "\n");
            text_format(line, sizeof line, "%.*s", (int)length, value);
            text_printf(&out, "%-16s ", key);
            text_add_printable(&out, line);
            text_add_char(&out, '\n');
            value += length + (value[length] == '\n');
        }
    }
    ok = ok && output_whole(NULL, &out, why);
    text_free(&out);
    return ok;
}

typedef struct {
    double *x, *q;
    size_t x_count, q_count;
    small_table table;
} evaluation;

static bool is_outside(hf_calc *calc, const char *least, const char *most, const double *values,
                       size_t count) {
    const char *limit;
    double low = 0, high = 0;
    bool outside = false;
    if (hf_pdf_info(calc, least, &limit) != HF_OK || !number_read(limit, &low) ||
        hf_pdf_info(calc, most, &limit) != HF_OK || !number_read(limit, &high))
        return false;
    for (size_t i = 0; i < count; i++)
        outside |= values[i] < low * (1 - 1e-11) || values[i] > high * (1 + 1e-11);
    return outside;
}

static bool evaluate(evaluation *e, hf_calc *calc, failure *why) {
    static const char *const PARTONS[] = {"tbar", "bbar", "cbar", "sbar", "ubar", "dbar", "g",
                                          "d",    "u",    "s",    "c",    "b",    "t",    "photon"};
    if (!e->x || !e->q || e->x_count * e->q_count > 1000000)
        return FAIL(why, HF_ERROR_INPUT,
                    "pdf eval needs --x and --q, with at most a million pairs");
    for (size_t n = 0; n < e->x_count * e->q_count; n++) {
        double x = e->x[n / e->q_count], q = e->q[n % e->q_count], value;
        if (!succeeded(hf_pdf_alphas(calc, q, &value), calc, why))
            return false;
        table_number(&e->table, "x", x);
        table_number(&e->table, "q", q);
        table_number(&e->table, "alphas", value);
        for (int i = 0; i < COUNT_OF(PARTONS); i++) {
            if (!succeeded(hf_pdf_xf(calc, i + 1 < COUNT_OF(PARTONS) ? i - 6 : 22, x, q, &value),
                           calc, why))
                return false;
            table_number(&e->table, PARTONS[i], value);
        }
        table_end_row(&e->table);
    }
    if (is_outside(calc, "x_min", "x_max", e->x, e->x_count) ||
        is_outside(calc, "q_min", "q_max", e->q, e->q_count))
        complain(0, "warning: some values lie outside the grid and are extrapolated");
    return true;
}

static bool inspect(library *l, arguments *a, bool showing, failure *why) {
    evaluation e = {0};
    bool ok = true;
    while (ok && arguments_next(a)) {
        if (!*a->name)
            ok = succeeded(hf_set(l->calc, "pdf", a->value), l->calc, why);
        else if (same_name(a->name, "x") && !showing)
            ok = read_numbers(a, false, l->context, &e.x, &e.x_count, why);
        else if (same_name(a->name, "q") && !showing)
            ok = read_numbers(a, true, l->context, &e.q, &e.q_count, why);
        else if (same_name(a->name, "format") && !showing)
            ok = arguments_value(a, why) && read_format(a->value, &e.table.format, why);
        else if (same_name(a->name, "member") || same_name(a->name, "pdf"))
            ok = read_single_option(a, l->calc, why);
        else
            ok = FAIL(why, HF_ERROR_INPUT, "unknown option --%s; see `hfuse pdf --help`", a->name);
    }
    ok = table_finish(&e.table,
                      ok && (showing ? show_set(l->calc, why) : evaluate(&e, l->calc, why)), why);
    free(e.x);
    free(e.q);
    return ok;
}

static bool install_sets(library *l, arguments *a, failure *why) {
    install_plan plan = {.source = getenv("HFUSE_PDF_SOURCE"),
                         .folder = hf_pdf_folder(l->context, -1)};
    int names = 0;
    while (arguments_next(a)) {
        bool source = same_name(a->name, "source") || same_name(a->name, "mirror");
        if (!*a->name)
            a->list[names++] = (char *)a->value;
        else if (same_name(a->name, "force"))
            plan.force = true;
        else if (!source && !same_name(a->name, "dest"))
            return FAIL(why, HF_ERROR_INPUT, "unknown option --%s; see `hfuse pdf --help`",
                        a->name);
        else if (!arguments_value(a, why))
            return false;
        else
            *(source ? &plan.source : &plan.folder) = a->value;
    }
    if (names == 0 || !plan.folder)
        return FAIL(why, HF_ERROR_INPUT,
                    names ? "there is no home folder; give --dest or set HFUSE_DATA"
                          : "pdf install needs a set's name, such as CT18NNLO");
    for (int i = 0; i < names; i++)
        if (!install_set(&plan, a->list[i], why))
            return false;
    return true;
}

int pdf_command(int count, char **list) {
    if (wants_usage(count, list))
        return print_usage(USAGE, count > 0);
    failure why;
    library l;
    const char *verb = list[0];
    arguments a = {.count = count, .next = 1, .list = list};
    bool ok = library_open(&l, &why);
    if (ok && strcmp(verb, "list") == 0 && count == 1)
        ok = list_sets(&l, &why);
    else if (ok && (strcmp(verb, "show") == 0 || strcmp(verb, "eval") == 0))
        ok = inspect(&l, &a, verb[0] == 's', &why);
    else if (ok && strcmp(verb, "install") == 0)
        ok = install_sets(&l, &a, &why);
    else if (ok)
        ok = FAIL(
            &why, HF_ERROR_INPUT,
            "pdf takes `list`, `show SET`, `eval SET` or `install NAME`; see `hfuse pdf --help`");
    return library_close(&l, ok, &why);
}
