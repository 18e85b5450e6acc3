/* `hfuse pdf install`: a set is fetched and unpacked beside its place, read through, and only then
 * moved there. */
#include "pdf/install.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "output.h"
#include "pdf/download.h"
#include "pdf/member_info.h"
#include "pdf/staging.h"
#include "pdf/unpack.h"
#include "signals.h"

/* The server and its layout, NAME.tar.gz, are those of LHAPDF's own `lhapdf install`. */
#define OFFICIAL_SOURCE "https://lhapdfsets.web.cern.ch/lhapdfsets/current"
#define FILE_SCHEME "file://"

static bool count_members_in(const char *folder, member_count *members, failure *why) {
    library l;
    bool ok = open_member(&l, folder, 0, why) && count_members(l.calc, members, why);
    library_close(&l, true, why);
    return ok;
}

/* Reads every number of every member. */
static bool check_set(const char *folder, failure *why) {
    member_count members;
    if (!count_members_in(folder, &members, why))
        return false;
    if (members.present < members.declared)
        return FAIL(why, HF_ERROR_FILE, "it declares %d members, but member %d has no file",
                    members.declared, members.present);
    progress bar = {0};
    bool ok = true;
    for (int member = 1; ok && member < members.declared; member++) {
        library l;
        ok = open_member(&l, folder, member, why) && not_interrupted(why);
        library_close(&l, true, why);
        progress_update(&bar, member + 1, members.declared, "members checked");
    }
    progress_end(&bar);
    return ok;
}

/* Whether a whole copy is there and is to stay; says so if it is. */
static bool keeps_installed_copy(const install_plan *plan, const char *name) {
    char target[PATH_MAX];
    failure ignored;
    if (plan->force || !join_path(target, plan->folder, name, &ignored))
        return false;
    if (access(target, F_OK) != 0 || !check_set(target, &ignored))
        return false;
    complain(0, "%s is already installed in %s; --force replaces it", name, plan->folder);
    return true;
}

static bool name_leads_to(const char *name, const char *real_path) {
    library l;
    failure ignored;
    const char *found = NULL;
    if (open_member(&l, name, 0, &ignored))
        found = member_text(l.calc, "folder");
    bool same = found && strcmp(found, real_path) == 0;
    library_close(&l, true, &ignored);
    return same;
}

static void announce(const char *name, const char *target) {
    complain(0, "installed %s", target);
    char real_path[PATH_MAX];
    if (realpath(target, real_path) && !name_leads_to(name, real_path))
        complain(0,
                 "note: --pdf %s does not lead to this copy; give --pdf %s, or put its parent "
                 "first in LHAPDF_DATA_PATH",
                 name, real_path);
}

/* The library would answer this with the advice to install the set. */
static bool check_first_member(const char *folder, const char *name, failure *why) {
    char info[PATH_MAX], first[PATH_MAX];
    text_format(info, sizeof info, "%s/%s.info", folder, name);
    text_format(first, sizeof first, "%s/%s_0000.dat", folder, name);
    if (access(info, F_OK) == 0 && access(first, F_OK) != 0)
        return FAIL(why, HF_ERROR_FILE, "member 0 has no file");
    return true;
}

/* A message that opens with a file in the hidden folder names it as the archive does. */
static const char *without_hidden_folder(const char *message, const staging_area *stage) {
    const char *hidden = strrchr(stage->folder, '/');
    const char *found = strstr(message, hidden);
    if (message[0] != '/' || !found)
        return message;
    return found + strlen(hidden) + strlen("/");
}

static bool check_and_deliver(const staging_area *stage, const char *name, const char *origin,
                              failure *why) {
    char unpacked[PATH_MAX], target[PATH_MAX];
    if (!join_path(unpacked, stage->folder, name, why) ||
        !join_path(target, stage->destination, name, why))
        return false;
    failure fault;
    if (!check_first_member(unpacked, name, &fault) || !check_set(unpacked, &fault))
        return FAIL(why, HF_ERROR_FILE,
                    "nothing is installed, since the set in %s is not whole: %s", origin,
                    without_hidden_folder(fault.text, stage));
    if (!staging_deliver(stage, name, why))
        return false;
    announce(name, target);
    return true;
}

static bool install_archive(const install_plan *plan, const char *path, const staging_area *stage,
                            failure *why) {
    char name[LONGEST_NAME + 1];
    if (!unpack(path, path, stage->folder, name, why))
        return false;
    if (keeps_installed_copy(plan, name))
        return true;
    return check_and_deliver(stage, name, path, why);
}

/* The URL or the path of a set's archive. */
static bool locate(const install_plan *plan, const char *name, char origin[PATH_MAX],
                   failure *why) {
    const char *source = plan->source && *plan->source ? plan->source : OFFICIAL_SOURCE;
    if (strncmp(source, FILE_SCHEME, strlen(FILE_SCHEME)) == 0)
        source += strlen(FILE_SCHEME);
    char file[PATH_MAX];
    text_format(file, sizeof file, "%s.tar.gz", name);
    return join_path(origin, source, file, why);
}

static bool install_named(const install_plan *plan, const char *name, const staging_area *stage,
                          failure *why) {
    char origin[PATH_MAX], downloaded[PATH_MAX];
    if (!locate(plan, name, origin, why) || !join_path(downloaded, stage->folder, ".archive", why))
        return false;
    bool is_url = strstr(origin, "://") != NULL;
    if (is_url && !download(origin, downloaded, why))
        return false;
    char found[LONGEST_NAME + 1];
    if (!unpack(is_url ? downloaded : origin, origin, stage->folder, found, why))
        return false;
    if (strcmp(found, name) != 0)
        return FAIL(why, HF_ERROR_FILE, "%s holds the set %s, not %s; nothing is installed", origin,
                    found, name);
    return check_and_deliver(stage, name, origin, why);
}

static bool names_an_archive(const char *what) {
    return strchr(what, '/') || has_ending(what, ".gz") || has_ending(what, ".tgz") ||
           has_ending(what, ".tar");
}

static bool check_name(const char *name, failure *why) {
    if (!is_plain_name(name))
        return FAIL(why, HF_ERROR_INPUT, "'%.200s' is neither a set's name nor an archive", name);
    library l;
    bool ok = library_open(&l, why);
    if (ok && is_builtin_set(l.calc, name))
        ok = FAIL(why, HF_ERROR_INPUT,
                  "%s is built in; `hfuse pdf export %s` writes it out for other programs", name,
                  name);
    library_close(&l, true, why);
    return ok;
}

bool install_set(const install_plan *plan, const char *what, failure *why) {
    bool is_archive = names_an_archive(what);
    if (is_archive) {
        if (access(what, R_OK) != 0)
            return fail_errno(why, what, errno);
    } else {
        if (!check_name(what, why))
            return false;
        if (keeps_installed_copy(plan, what))
            return true;
    }
    staging_area stage;
    if (!staging_open(&stage, plan->folder, why))
        return false;
    bool ok = is_archive ? install_archive(plan, what, &stage, why)
                         : install_named(plan, what, &stage, why);
    staging_close(&stage);
    return not_interrupted(why) && ok;
}
