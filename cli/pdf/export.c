/* `hfuse pdf export`: the knots and values are written as hfuse holds them, with the keys that
 * LHAPDF needs to interpolate them in the same way (Buckley et al., arXiv:1412.7420). */
#include "pdf/export.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "output.h"
#include "pdf/alphas_table.h"
#include "pdf/names.h"
#include "pdf/staging.h"
#include "signals.h"

/* A key that is copied, and its value if the set has none; NULL leaves it out then. */
typedef struct {
    const char *name, *otherwise;
} copied_key;

static const char *const PROSE_KEYS[] = {"SetDesc", "Authors", "Reference"};
static const copied_key ERROR_KEYS[] = {{"ErrorType", "replicas"}, {"ErrorConfLevel"}};

/* These decide a member's values, and may differ between members. */
static const copied_key MEMBER_KEYS[] = {
    {"OrderQCD"},
    {"FlavorScheme", "variable"},
    {"NumFlavors", "5"},
    {"Interpolator", "logcubic"},
    {"Extrapolator", "continuation"},
    {"ForcePositive", "0"},
    {"MZ", "91.1876"},
    {"MUp"},
    {"MDown"},
    {"MStrange"},
    {"MCharm"},
    {"MBottom"},
    {"MTop"},
    {"AlphaS_MZ"},
    {"AlphaS_OrderQCD"},
    {"AlphaS_Lambda4"},
    {"AlphaS_Lambda5"},
};

static const struct {
    const char *name, *from;
} LIMIT_KEYS[] = {{"XMin", "x_min"}, {"XMax", "x_max"}, {"QMin", "q_min"}, {"QMax", "q_max"}};

typedef struct {
    const export_plan *plan;
    char name[LONGEST_NAME + 1], folder[PATH_MAX]; /* of the new set, while it is being made */
    bool one_member_chosen;
    int first_member, member_count;
} new_set;

static void copy_keys(hf_calc *calc, const copied_key *keys, int count, text *yaml) {
    for (int i = 0; i < count; i++) {
        const char *value = member_text(calc, keys[i].name);
        if (!value || !*value)
            value = keys[i].otherwise;
        if (value)
            text_printf(yaml, "%s: %s\n", keys[i].name, value);
    }
}

/* In YAML's single quotes, on one line. */
static void copy_prose(hf_calc *calc, const char *key, text *yaml) {
    const char *value = member_text(calc, key);
    text_printf(yaml, "%s: '", key);
    for (const char *c = value ? value : ""; *c; c++) {
        if (*c == '\'')
            text_add(yaml, "''");
        else if (is_space(*c))
            text_add_char(yaml, ' ');
        else
            text_add_char(yaml, *c);
    }
    text_add(yaml, "'\n");
}

static bool add_member_keys(hf_calc *calc, text *yaml, failure *why) {
    copy_keys(calc, MEMBER_KEYS, COUNT_OF(MEMBER_KEYS), yaml);
    return add_alphas_table(calc, yaml, why);
}

/* The PDG codes are the grid's third line, after the knots in x and in Q. */
static bool add_flavours(hf_calc *calc, text *yaml, failure *why) {
    const char *grid;
    if (!succeeded(hf_pdf_info(calc, "grid", &grid), calc, why))
        return false;
    const char *q_knots = strchr(grid, '\n') + 1;
    const char *codes = strchr(q_knots, '\n') + 1;
    text_add(yaml, "Flavors: [");
    for (const char *c = codes; *c != '\n'; c++) {
        if (*c == ' ')
            text_add_char(yaml, ',');
        text_add_char(yaml, *c);
    }
    text_add(yaml, "]\n");
    return true;
}

static bool add_info(const new_set *set, hf_calc *calc, text *yaml, failure *why) {
    text_printf(yaml, "# Written by hfuse %s.\n", hf_version());
    for (int i = 0; i < COUNT_OF(PROSE_KEYS); i++)
        copy_prose(calc, PROSE_KEYS[i], yaml);
    text_add(yaml, "Format: lhagrid1\nDataVersion: 1\nParticle: 2212\n");
    text_printf(yaml, "NumMembers: %d\n", set->member_count);
    if (set->member_count == 1)
        text_add(yaml, "ErrorType: replicas\n");
    else
        copy_keys(calc, ERROR_KEYS, COUNT_OF(ERROR_KEYS), yaml);
    for (int i = 0; i < COUNT_OF(LIMIT_KEYS); i++)
        text_printf(yaml, "%s: %s\n", LIMIT_KEYS[i].name, member_text(calc, LIMIT_KEYS[i].from));
    if (!add_flavours(calc, yaml, why))
        return false;
    return add_member_keys(calc, yaml, why);
}

/* The first member's keys are in the .info file. The others have their own. */
static bool add_member(hf_calc *calc, int index, text *file, failure *why) {
    static const copied_key TYPE = {"PdfType", "error"};
    text_add(file, "Format: lhagrid1\n");
    if (index == 0) {
        text_add(file, "PdfType: central\n");
    } else {
        copy_keys(calc, &TYPE, 1, file);
        if (!add_member_keys(calc, file, why))
            return false;
    }
    const char *grid;
    if (!succeeded(hf_pdf_info(calc, "grid", &grid), calc, why))
        return false;
    text_add(file, "---\n");
    text_add(file, grid);
    return true;
}

static bool write_file(const new_set *set, const char *ending, const text *contents, failure *why) {
    char name[PATH_MAX], path[PATH_MAX];
    text_format(name, sizeof name, "%s%s", set->name, ending);
    if (!join_path(path, set->folder, name, why))
        return false;
    return output_whole(path, contents, why);
}

static bool write_info(const new_set *set, hf_calc *calc, failure *why) {
    text yaml = {0};
    bool ok = add_info(set, calc, &yaml, why) && write_file(set, ".info", &yaml, why);
    text_free(&yaml);
    return ok;
}

static bool write_member(const new_set *set, hf_calc *calc, int index, failure *why) {
    if (index == 0 && !write_info(set, calc, why))
        return false;
    char ending[32];
    text_format(ending, sizeof ending, "_%04d.dat", index);
    text file = {0};
    bool ok = add_member(calc, index, &file, why) && write_file(set, ending, &file, why);
    text_free(&file);
    return ok;
}

static bool write_set(new_set *set, const staging_area *stage, failure *why) {
    if (!join_path(set->folder, stage->folder, set->name, why))
        return false;
    if (mkdir(set->folder, 0777) != 0)
        return fail_errno(why, set->folder, errno);
    progress bar = {0};
    bool ok = true;
    for (int index = 0; ok && index < set->member_count; index++) {
        library l;
        ok = open_member(&l, set->plan->set, set->first_member + index, why) &&
             write_member(set, l.calc, index, why) && not_interrupted(why);
        library_close(&l, true, why);
        progress_update(&bar, index + 1, set->member_count, "members written");
    }
    progress_end(&bar);
    return ok;
}

static bool choose_members(new_set *set, hf_calc *calc, failure *why) {
    double opened = 0;
    member_number(calc, "member", &opened);
    set->first_member = (int)opened;
    set->one_member_chosen = set->plan->member != MEMBER_NOT_GIVEN || set->first_member > 0 ||
                             has_ending(set->plan->set, "/0");
    if (set->one_member_chosen) {
        set->member_count = 1;
        return true;
    }
    member_count members;
    if (!count_members(calc, &members, why))
        return false;
    if (members.present < members.declared)
        return FAIL(why, HF_ERROR_FILE,
                    "%s has only %d of its %d members; --member 0 exports the central one alone",
                    set->plan->set, members.present, members.declared);
    set->member_count = members.declared;
    return true;
}

static bool choose_name(new_set *set, hf_calc *calc, failure *why) {
    char name[PATH_MAX];
    if (set->plan->name)
        text_format(name, sizeof name, "%s", set->plan->name);
    else if (!set->one_member_chosen)
        text_format(name, sizeof name, "%s", member_text(calc, "name"));
    else
        text_format(name, sizeof name, "%s_member%d", member_text(calc, "name"), set->first_member);
    if (!is_plain_name(name))
        return FAIL(why, HF_ERROR_INPUT,
                    "'%.200s' cannot name a set; give --name with letters, digits and _ + . -",
                    name);
    text_format(set->name, sizeof set->name, "%s", name);
    return true;
}

bool export_set(const export_plan *plan, failure *why) {
    new_set set = {.plan = plan};
    library l;
    bool ok = open_member(&l, plan->set, (int)plan->member, why) &&
              choose_members(&set, l.calc, why) && choose_name(&set, l.calc, why);
    library_close(&l, true, why);
    if (!ok)
        return false;

    char target[PATH_MAX];
    if (!join_path(target, plan->folder, set.name, why))
        return false;
    if (!plan->force && access(target, F_OK) == 0)
        return FAIL(why, HF_ERROR_FILE, "%s exists; give another --name or --dest, or --force",
                    target);

    staging_area stage;
    if (!staging_open(&stage, plan->folder, why))
        return false;
    ok = write_set(&set, &stage, why) && staging_deliver(&stage, set.name, why);
    staging_close(&stage);
    if (ok)
        complain(0, "wrote %s", target);
    return ok;
}
