/* `hfuse pdf`: reads the arguments of each verb, and hands them on. */
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "pdf/export.h"
#include "pdf/inspect.h"
#include "pdf/install.h"

static const char USAGE[] =
    "usage: hfuse pdf list\n"
    "       hfuse pdf show SET [--member N]\n"
    "       hfuse pdf eval SET --x VALUES --q VALUES [--member N] [--format table|json|csv]\n"
    "       hfuse pdf install NAME|ARCHIVE... [--source URL|FOLDER] [--dest FOLDER] [--force]\n"
    "       hfuse pdf export SET [--member N] [--name NAME] [--dest FOLDER] [--force]\n"
    "\n"
    "`install` takes NAME.tar.gz from LHAPDF's server, from the mirror that --source or\n"
    "HFUSE_PDF_SOURCE names, or a local archive. It checks every member before the set is\n"
    "moved to --dest, which is by default $HFUSE_DATA or ~/.local/share/hfuse.\n"
    "\n"
    "`export` writes a set, such as a built-in one, as an LHAPDF6 folder for other programs.\n"
    "Its --dest is by default the current folder.\n"
    "\n"
    "  hfuse pdf install CT18NNLO\n"
    "  hfuse pdf eval CT18NNLO --x 1e-4:0.1:x10 --q 100\n"
    "  hfuse pdf export builtin --name CT18fit\n";

enum { LAST_MEMBER = 9999 }; /* a member's file has four digits */

static bool is_plain_argument(const arguments *a) {
    return a->name[0] == '\0';
}

static bool unknown_option(const arguments *a, failure *why) {
    return FAIL(why, HF_ERROR_INPUT, "unknown option --%s; see `hfuse pdf --help`", a->name);
}

static bool read_text(arguments *a, const char **value, failure *why) {
    if (!arguments_value(a, why))
        return false;
    *value = a->value;
    return true;
}

static bool read_flag(const arguments *a, bool *flag, failure *why) {
    if (a->value)
        return FAIL(why, HF_ERROR_INPUT, "--%s takes no value", a->name);
    *flag = true;
    return true;
}

static bool run_list(const library *l, arguments *a, failure *why) {
    if (arguments_next(a))
        return FAIL(why, HF_ERROR_INPUT, "pdf list takes no arguments; see `hfuse pdf --help`");
    return list_sets(l, why);
}

/* SET, --pdf or --member. */
static bool read_member_argument(arguments *a, hf_calc *calc, failure *why) {
    if (is_plain_argument(a))
        return succeeded(hf_set(calc, "pdf", a->value), calc, why);
    if (same_name(a->name, "member") || same_name(a->name, "pdf"))
        return read_single_option(a, calc, why);
    return unknown_option(a, why);
}

static bool run_show(const library *l, arguments *a, failure *why) {
    while (arguments_next(a))
        if (!read_member_argument(a, l->calc, why))
            return false;
    return show_member(l->calc, why);
}

static bool run_eval(const library *l, arguments *a, failure *why) {
    number_list x = {0}, q = {0};
    small_table table = {0};
    bool ok = true;
    while (ok && arguments_next(a)) {
        if (same_name(a->name, "x"))
            ok = read_numbers(a, false, l->context, &x.values, &x.count, why);
        else if (same_name(a->name, "q"))
            ok = read_numbers(a, true, l->context, &q.values, &q.count, why);
        else if (same_name(a->name, "format"))
            ok = arguments_value(a, why) && read_format(a->value, &table.format, why);
        else
            ok = read_member_argument(a, l->calc, why);
    }
    if (ok)
        ok = evaluate_member(l->calc, x, q, &table, why);
    free(x.values);
    free(q.values);
    return table_finish(&table, ok, why);
}

static bool read_install_option(arguments *a, install_plan *plan, failure *why) {
    if (same_name(a->name, "source") || same_name(a->name, "mirror"))
        return read_text(a, &plan->source, why);
    if (same_name(a->name, "dest"))
        return read_text(a, &plan->folder, why);
    if (same_name(a->name, "force"))
        return read_flag(a, &plan->force, why);
    return unknown_option(a, why);
}

static bool run_install(const library *l, arguments *a, failure *why) {
    install_plan plan = {.source = getenv("HFUSE_PDF_SOURCE"),
                         .folder = hf_pdf_folder(l->context, -1)};
    /* The sets wait for all options, in the slots of the arguments that have been read. */
    char **sets = a->list;
    int set_count = 0;
    while (arguments_next(a)) {
        if (is_plain_argument(a))
            sets[set_count++] = (char *)a->value;
        else if (!read_install_option(a, &plan, why))
            return false;
    }
    if (set_count == 0)
        return FAIL(why, HF_ERROR_INPUT, "pdf install needs a set's name, such as CT18NNLO");
    if (!plan.folder)
        return FAIL(why, HF_ERROR_INPUT, "there is no home folder; give --dest or set HFUSE_DATA");
    for (int i = 0; i < set_count; i++)
        if (!install_set(&plan, sets[i], why))
            return false;
    return true;
}

static bool read_export_argument(arguments *a, export_plan *plan, failure *why) {
    if (is_plain_argument(a) || same_name(a->name, "pdf")) {
        if (plan->set)
            return FAIL(why, HF_ERROR_INPUT,
                        "pdf export takes one set; --dest gives the folder, and --name the name");
        return read_text(a, &plan->set, why);
    }
    if (same_name(a->name, "member"))
        return arguments_whole_number(a, 0, LAST_MEMBER, &plan->member, why);
    if (same_name(a->name, "name"))
        return read_text(a, &plan->name, why);
    if (same_name(a->name, "dest"))
        return read_text(a, &plan->folder, why);
    if (same_name(a->name, "force"))
        return read_flag(a, &plan->force, why);
    return unknown_option(a, why);
}

static bool run_export(const library *l, arguments *a, failure *why) {
    (void)l;
    export_plan plan = {.folder = ".", .member = MEMBER_NOT_GIVEN};
    while (arguments_next(a))
        if (!read_export_argument(a, &plan, why))
            return false;
    if (!plan.set)
        return FAIL(why, HF_ERROR_INPUT, "pdf export needs a set's name, such as builtin");
    return export_set(&plan, why);
}

static const struct {
    const char *name;
    bool (*run)(const library *l, arguments *a, failure *why);
} VERBS[] = {{"list", run_list},
             {"show", run_show},
             {"eval", run_eval},
             {"install", run_install},
             {"export", run_export}};

static bool run_verb(const char *verb, const library *l, arguments *a, failure *why) {
    for (int i = 0; i < COUNT_OF(VERBS); i++)
        if (strcmp(verb, VERBS[i].name) == 0)
            return VERBS[i].run(l, a, why);
    return FAIL(why, HF_ERROR_INPUT,
                "pdf takes `list`, `show SET`, `eval SET`, `install NAME` or `export SET`; see "
                "`hfuse pdf --help`");
}

int pdf_command(int count, char **list) {
    if (wants_usage(count, list))
        return print_usage(USAGE, count > 0);
    arguments a = {.count = count, .next = 1, .list = list};
    library l;
    failure why;
    bool ok = library_open(&l, &why) && run_verb(list[0], &l, &a, &why);
    return library_close(&l, ok, &why);
}
