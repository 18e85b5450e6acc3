#include <string.h>

#include "console.h"
#include "flags.h"
#include "help.h"
#include "output.h"

static const char OVERVIEW[] =
    "hfuse: inclusive Higgs-boson cross sections at hadron colliders\n"
    "\n"
    "usage: hfuse COMMAND [OPTIONS]\n"
    "\n"
    "  ggh, gga       gluon fusion to a scalar (N3LO) or a pseudoscalar (NNLO)\n"
    "  bbh, bba       bottom-quark annihilation, five-flavour scheme (N3LO)\n"
    "  dy             Drell-Yan through a photon, Q^2 dsigma/dQ^2 (NNLO)\n"
    "  running        alpha_s and the quark masses at a --scale\n"
    "  coefficients   partonic coefficient functions\n"
    "  pdf            list, show, eval and install PDF sets\n"
    "  sushi          run SusHi's input cards\n"
    "  --version\n"
    "\n"
    "`hfuse COMMAND --help` lists what applies to one command.\n";

static const char EXAMPLES[] =
    "\nA numeric option also takes a list (100,125), a range with both ends (100:1000:10) or a\n"
    "logarithmic one (10:1000:log21, M/4:4M:x2). Several give their product; the last varies "
    "fastest.\n"
    "\n"
    "Examples:\n"
    "  hfuse ggh --mass 125.09 --sqrts 13.6TeV\n"
    "  hfuse gga --mass 300 --sqrts 14TeV --pdf CT18NNLO --mur M/2 --muf M\n"
    "  hfuse gga --mass 100:1000:10 --pdf CT18NNLO --errors all --plot gga.svg\n"
    "  hfuse ggh --thdm 2 --state H --mass 400 --tanb 1:50:log30 --format csv\n"
    "  hfuse bbh --points scan.csv --format csv --output out.csv\n"
    "\n"
    "The exit status is 0, 1 for a failed calculation or an unreadable file, and 2 for wrong "
    "usage.\n";

static bool is_offered(int option, const char *process) {
    return strcmp(hf_option_info(option, "name"), "process") != 0 &&
           strcmp(hf_option_info(option, "kind"), "derived") != 0 &&
           (!process || hf_option_applies(option, process));
}

static void add_flag(text *out, const char *name, const char *value, const char *help,
                     const char *usual) {
    enum { COLUMN = 30 };
    size_t start = out->length;
    text_printf(out, "  --%s %s", name, value);
    size_t width = out->length - start;
    text_printf(out, "%s%*s%s", width < COLUMN ? "" : "\n",
                COLUMN - (width < COLUMN ? (int)width : 0), "", help);
    if (usual)
        text_printf(out, " [%s]", usual);
    text_add_char(out, '\n');
}

static const char *placeholder(int option) {
    static const char *const BY_KIND[][2] = {{"energy", "GEV"}, {"scale", "SCALE"},
                                             {"integer", "N"},  {"number", "X"},
                                             {"text", "SET"},   {"flag", ""}};
    for (int i = 0; i < COUNT_OF(BY_KIND); i++)
        if (strcmp(hf_option_info(option, "kind"), BY_KIND[i][0]) == 0)
            return BY_KIND[i][1];
    return hf_option_info(option, "choices");
}

static void add_help(const char *process, text *out) {
    process = process && hf_option_applies(hf_option_id("process"), process) ? process : NULL;
    if (process)
        text_printf(out, "usage: hfuse %s [OPTIONS]\n", process);
    else
        text_add(out, OVERVIEW);
    const char *group = "", *name;
    for (int option = 0; (name = hf_option_info(option, "name")); option++) {
        if (!is_offered(option, process))
            continue;
        if (strcmp(group, hf_option_info(option, "group")) != 0)
            text_printf(out, "\n%s:\n", group = hf_option_info(option, "group"));
        add_flag(out, name, placeholder(option), hf_option_info(option, "help"),
                 *placeholder(option) ? hf_option_info(option, "default") : NULL);
    }
    text_add(out, "\nScans and output:\n");
    for (int i = 0; i < COMMAND_FLAG_COUNT; i++)
        add_flag(out, COMMAND_FLAGS[i].name, COMMAND_FLAGS[i].value, COMMAND_FLAGS[i].help, NULL);
    text_add(out, EXAMPLES);
}

int print_help(const char *process) {
    text out = {0};
    add_help(process, &out);
    return print_and_free(&out);
}

int write_man_page(const char *path) {
    text help = {0}, page = {0};
    failure why;
    add_help(NULL, &help);
    text_printf(&page,
                ".TH HFUSE 1 \"\" \"hfuse %s\"\n.SH NAME\nhfuse \\- inclusive Higgs-boson cross "
                "sections at hadron colliders\n"
                ".SH DESCRIPTION\n.nf",
                hf_version());
    for (const char *p = text_string(&help) + strcspn(text_string(&help), "\n"); *p; p++) {
        text_add_bytes(&page, "\\", *p == '-');
        text_add_char(&page, *p);
    }
    text_add(&page,
             ".fi\n.SH ENVIRONMENT\n.TP\nLHAPDF_DATA_PATH\nFolders that hold PDF sets, with colons "
             "between them.\n"
             ".TP\nHFUSE_DATA\nWhere `hfuse pdf install` puts sets.\n.TP\nHFUSE_PDF_SOURCE\nA "
             "mirror to install from.\n"
             ".TP\nHFUSE_KERNEL\nForces a vector kernel: avx512, avx2, portable or scalar.\n");
    page.failed |= help.failed;
    bool ok = output_whole(path, &page, &why);
    text_free(&help);
    text_free(&page);
    return ok ? 0 : report(&why);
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
