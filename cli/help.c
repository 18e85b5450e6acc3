/* Writing the help from the library's descriptions of its processes and options. */
#include "help.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "console.h"
#include "flags.h"
#include "output.h"

#define SUMMARY "inclusive Higgs-boson cross sections at hadron colliders"

static const char OTHER_COMMANDS[] =
    "  coefficients   partonic coefficient functions\n"
    "  pdf            list, show, eval, install and export PDF sets\n"
    "  sushi          run SusHi's input cards\n"
    "  --version\n"
    "\n"
    "`hfuse COMMAND --help` lists what applies to one command.\n";

/* clang-format off */
static const char EXAMPLES[] =
    "\n"
    "A numeric option also takes a list (100,125), a range with both ends (100:1000:10) or a\n"
    "logarithmic one (10:1000:log21, M/4:4M:x2). Several give their product; the last varies fastest.\n"
    "\n"
    "Examples:\n"
    "  hfuse ggh --mass 125.09 --sqrts 13.6TeV\n"
    "  hfuse gga --mass 300 --sqrts 14TeV --pdf CT18NNLO --mur M/2 --muf M\n"
    "  hfuse gga --mass 100:1000:10 --pdf CT18NNLO --errors all --plot gga.svg\n"
    "  hfuse ggh --thdm 2 --state H --mass 400 --tanb 1:50:log30 --format csv\n"
    "  hfuse bbh --points scan.csv --format csv --output out.csv\n"
    "\n"
    "The exit status is 0, 1 for a failed calculation or an unreadable file, and 2 for wrong usage.\n";

static const char ENVIRONMENT[] =
    ".SH ENVIRONMENT\n"
    ".TP\nLHAPDF_DATA_PATH\nFolders that hold PDF sets, with colons between them.\n"
    ".TP\nHFUSE_DATA\nWhere `hfuse pdf install` puts sets.\n"
    ".TP\nHFUSE_PDF_SOURCE\nA mirror to install from.\n"
    ".TP\nHFUSE_KERNEL\nForces a vector kernel: avx512, avx2, portable or scalar.\n";
/* clang-format on */

/* A process of NULL stands for all. */
static bool is_offered(int option, const void *process) {
    if (option == hf_option_id("process") || option_is_of_kind(option, "derived"))
        return false;
    return !process || hf_option_applies(option, process);
}

/* What stands for the option's value; empty if it needs none. */
static const char *placeholder(int option) {
    static const struct {
        const char *kind, *word;
    } WORDS[] = {{"energy", "GEV"}, {"scale", "SCALE"}, {"integer", "N"},
                 {"number", "X"},   {"text", "FILE"},   {"flag", ""}};
    if (option_names_pdf_set(option))
        return "SET";
    for (int i = 0; i < COUNT_OF(WORDS); i++)
        if (option_is_of_kind(option, WORDS[i].kind))
            return WORDS[i].word;
    return hf_option_info(option, "choices");
}

/* Leaves the line open. */
static void add_flag(text *out, const char *name, const char *value, const char *help) {
    enum { HELP_COLUMN = 30 };
    size_t start = out->length;
    text_printf(out, "  --%s %s", name, value);
    int width = (int)(out->length - start);
    if (width >= HELP_COLUMN) {
        text_add_char(out, '\n');
        width = 0;
    }
    text_printf(out, "%*s%s", HELP_COLUMN - width, "", help);
}

/* The default of a scale over the mass; NaN if there is none. */
static double default_multiple(int option, const char *process) {
    library l;
    failure ignored;
    double multiple = NAN;
    if (library_open(&l, &ignored) && hf_set(l.calc, "process", process) == HF_OK)
        multiple = hf_option_value(l.calc, option) / hf_option_value(l.calc, hf_option_id("mass"));
    library_close(&l, true, &ignored);
    return multiple;
}

static void add_default(int option, const char *process, text *out) {
    bool is_own_scale = process && option_is_of_kind(option, "scale");
    double multiple = is_own_scale ? default_multiple(option, process) : NAN;
    if (isnan(multiple))
        text_printf(out, " [%s]", hf_option_info(option, "default"));
    else if (multiple == 1)
        text_add(out, " [M]");
    else if (multiple < 1)
        text_printf(out, " [M/%g]", 1 / multiple);
    else
        text_printf(out, " [%gM]", multiple);
}

static void add_option(int option, const char *process, text *out) {
    add_flag(out, hf_option_info(option, "name"), placeholder(option),
             hf_option_info(option, "help"));
    if (*placeholder(option))
        add_default(option, process, out);
    text_add_char(out, '\n');
}

static void add_options(const char *process, text *out) {
    int *options = options_in_reading_order(is_offered, process);
    out->failed |= !options;
    const char *group = "";
    for (const int *option = options; option && *option >= 0; option++) {
        if (strcmp(group, hf_option_info(*option, "group")) != 0) {
            group = hf_option_info(*option, "group");
            text_printf(out, "\n%s:\n", group);
        }
        add_option(*option, process, out);
    }
    free(options);
}

static void add_overview(text *out) {
    text_add(out, "usage: hfuse COMMAND [OPTIONS]\n\n");
    for (int i = 0; hf_process_info(i, "name"); i++)
        text_printf(out, "  %-14s %s\n", hf_process_info(i, "name"), hf_process_info(i, "help"));
    text_add(out, OTHER_COMMANDS);
}

static void add_flags_and_examples(const char *process, text *out) {
    add_options(process, out);
    text_add(out, "\nScans and output:\n");
    for (int i = 0; i < COMMAND_FLAG_COUNT; i++) {
        add_flag(out, COMMAND_FLAGS[i].name, COMMAND_FLAGS[i].value, COMMAND_FLAGS[i].help);
        text_add_char(out, '\n');
    }
    text_add(out, EXAMPLES);
}

int print_help(const char *name) {
    const char *process = process_field(name, "name");
    text out = {0};
    if (process) {
        text_printf(&out, "usage: hfuse %s [OPTIONS]\n", process);
    } else {
        text_add(&out, "hfuse: " SUMMARY "\n\n");
        add_overview(&out);
    }
    add_flags_and_examples(process, &out);
    return print_and_free(&out);
}

int write_man_page(const char *path) {
    text help = {0}, page = {0};
    add_overview(&help);
    add_flags_and_examples(NULL, &help);
    text_printf(&page, ".TH HFUSE 1 \"\" \"hfuse %s\"\n", hf_version());
    text_add(&page, ".SH NAME\nhfuse \\- " SUMMARY "\n.SH DESCRIPTION\n.nf\n\n");
    for (const char *p = text_string(&help); *p; p++) {
        if (*p == '-')
            text_add_char(&page, '\\');
        text_add_char(&page, *p);
    }
    text_add(&page, ".fi\n");
    text_add(&page, ENVIRONMENT);
    page.failed |= help.failed;
    failure why;
    bool ok = output_whole(path, &page, &why);
    text_free(&help);
    text_free(&page);
    return ok ? 0 : report(&why);
}

int print_processes(void) {
    text out = {0};
    for (int i = 0; hf_process_info(i, "name"); i++)
        text_printf(&out, "%s\n", hf_process_info(i, "name"));
    return print_and_free(&out);
}

int print_flags(const char *process) {
    text out = {0};
    for (int option = 0; hf_option_info(option, "name"); option++)
        if (is_offered(option, process))
            text_printf(&out, "--%s %s\n", hf_option_info(option, "name"), placeholder(option));
    for (int i = 0; i < COMMAND_FLAG_COUNT; i++)
        text_printf(&out, "--%s %s\n", COMMAND_FLAGS[i].name, COMMAND_FLAGS[i].value);
    return print_and_free(&out);
}
