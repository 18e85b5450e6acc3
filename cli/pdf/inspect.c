/* Looking at sets: which there are, what one says of itself, and its values. */
#include "pdf/inspect.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "output.h"
#include "pdf/member_info.h"

/* ---- list ---- */

enum { NAME_WIDTH = 36 };

/* A larger folder, such as that of CVMFS, would take minutes to open set by set. */
enum { MOST_SETS_OPENED = 200 };

static void add_member_count(hf_calc *calc, const char *set, text *out) {
    member_count members;
    failure why;
    if (succeeded(hf_set(calc, "pdf", set), calc, &why) && count_members(calc, &members, &why)) {
        text_printf(out, "%4d of %d members", members.present, members.declared);
    } else {
        text_add(out, "unusable: ");
        text_add_printable(out, why.text);
    }
}

static void add_name(const char *name, text *out) {
    int padding = NAME_WIDTH - (int)strlen(name);
    text_add(out, "  ");
    text_add_printable(out, name);
    text_printf(out, "%*s  ", padding > 0 ? padding : 0, "");
}

/* The set is opened in a context of its own, so that it does not stay in memory. */
static void add_set_line(const char *name, const char *set, text *out) {
    add_name(name, out);
    library l;
    failure why;
    if (library_open(&l, &why))
        add_member_count(l.calc, set, out);
    else
        out->failed = true;
    library_close(&l, true, &why);
    text_add_char(out, '\n');
}

static void add_builtin_sets(hf_calc *calc, text *out) {
    text_add(out, "built in\n");
    const char *rest = member_text(calc, "builtin_sets");
    while (rest && *rest) {
        char name[PATH_MAX];
        size_t length = strcspn(rest, " ");
        text_format(name, sizeof name, "%.*s", (int)length, rest);
        add_set_line(name, name, out);
        rest += length + strspn(rest + length, " ");
    }
}

static void add_if_a_set(const char *folder, const char *name, text *out) {
    char path[PATH_MAX], info[PATH_MAX];
    text_format(path, sizeof path, "%s/%s", folder, name);
    text_format(info, sizeof info, "%s/%s.info", path, name);
    if (access(info, F_OK) == 0)
        add_set_line(name, path, out);
}

static int may_be_a_set(const struct dirent *entry) {
    return entry->d_name[0] != '.' && entry->d_type != DT_REG;
}

static void add_sets_in_folder(const char *folder, text *out) {
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, may_be_a_set, alphasort);
    text_add_printable(out, folder);
    if (count < 0)
        text_add(out, " (no such folder)");
    else if (count > MOST_SETS_OPENED)
        text_printf(out, " (%d folders; `hfuse pdf show SET` opens one)", count);
    text_add_char(out, '\n');
    for (int i = 0; i < count; i++) {
        if (count > MOST_SETS_OPENED) {
            add_name(entries[i]->d_name, out);
            text_add(out, "not opened\n");
        } else {
            add_if_a_set(folder, entries[i]->d_name, out);
        }
        free(entries[i]);
    }
    free((void *)entries);
}

bool list_sets(const library *l, failure *why) {
    text out = {0};
    add_builtin_sets(l->calc, &out);
    for (int i = 0; hf_pdf_folder(l->context, i); i++)
        add_sets_in_folder(hf_pdf_folder(l->context, i), &out);
    bool ok = output_whole(NULL, &out, why);
    text_free(&out);
    return ok;
}

/* ---- show ---- */

static const char *const SHOWN_KEYS[] = {
    "name",      "folder",         "SetDesc",      "Authors",    "Reference",
    "OrderQCD",  "NumFlavors",     "Flavors",      "NumMembers", "members_present",
    "ErrorType", "ErrorConfLevel", "PdfType",      "x_min",      "x_max",
    "q_min",     "q_max",          "AlphaS_Type",  "AlphaS_MZ",  "MCharm",
    "MBottom",   "MTop",           "ForcePositive"};

/* The key stands beside the first line of its value. */
static void add_entry(const char *key, const char *value, text *out) {
    const char *label = key;
    while (*value) {
        char line[1024];
        size_t length = strcspn(value, "\n");
        text_format(line, sizeof line, "%.*s", (int)length, value);
        text_printf(out, "%-16s ", label);
        text_add_printable(out, line);
        text_add_char(out, '\n');
        label = "";
        value += length;
        if (*value == '\n')
            value++;
    }
}

bool show_member(hf_calc *calc, failure *why) {
    if (!succeeded(hf_pdf_verify(calc), calc, why))
        return false;
    text out = {0};
    for (int i = 0; i < COUNT_OF(SHOWN_KEYS); i++) {
        const char *value = member_text(calc, SHOWN_KEYS[i]);
        if (value)
            add_entry(SHOWN_KEYS[i], value, &out);
    }
    bool ok = output_whole(NULL, &out, why);
    text_free(&out);
    return ok;
}

/* ---- eval ---- */

enum { MOST_ROWS = 1000000 };

/* hf_pdf_info gives the grid's limits to twelve digits. */
#define LIMIT_ROUNDING 1e-11

static const struct {
    const char *name;
    int pdg_code;
} PARTON_COLUMNS[] = {{"tbar", -6}, {"bbar", -5}, {"cbar", -4}, {"sbar", -3},  {"ubar", -2},
                      {"dbar", -1}, {"g", 21},    {"d", 1},     {"u", 2},      {"s", 3},
                      {"c", 4},     {"b", 5},     {"t", 6},     {"photon", 22}};

static bool add_row(hf_calc *calc, double x, double q, small_table *table, failure *why) {
    double alphas;
    if (!succeeded(hf_pdf_alphas(calc, q, &alphas), calc, why))
        return false;
    table_number(table, "x", x);
    table_number(table, "q", q);
    table_number(table, "alphas", alphas);
    for (int i = 0; i < COUNT_OF(PARTON_COLUMNS); i++) {
        double xf;
        if (!succeeded(hf_pdf_xf(calc, PARTON_COLUMNS[i].pdg_code, x, q, &xf), calc, why))
            return false;
        table_number(table, PARTON_COLUMNS[i].name, xf);
    }
    table_end_row(table);
    return true;
}

static bool leaves_grid(hf_calc *calc, number_list list, const char *min_key, const char *max_key) {
    double least, most;
    if (!member_number(calc, min_key, &least) || !member_number(calc, max_key, &most))
        return false;
    for (size_t i = 0; i < list.count; i++) {
        double value = list.values[i];
        if (value < least * (1 - LIMIT_ROUNDING) || value > most * (1 + LIMIT_ROUNDING))
            return true;
    }
    return false;
}

bool evaluate_member(hf_calc *calc, number_list x, number_list q, small_table *table,
                     failure *why) {
    if (!x.values || !q.values || x.count * q.count > MOST_ROWS)
        return FAIL(why, HF_ERROR_INPUT,
                    "pdf eval needs --x and --q, with at most a million pairs");
    for (size_t i = 0; i < x.count; i++)
        for (size_t k = 0; k < q.count; k++)
            if (!add_row(calc, x.values[i], q.values[k], table, why))
                return false;
    if (leaves_grid(calc, x, "x_min", "x_max") || leaves_grid(calc, q, "q_min", "q_max"))
        complain(0, "warning: some values lie outside the grid and are extrapolated");
    return true;
}
