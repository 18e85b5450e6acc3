#include "pdf/install.h"

#include <errno.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"
#include "base/number.h"
#include "console.h"
#include "output.h"
#include "signals.h"

/* The server and its layout, NAME.tar.gz, are those of LHAPDF's own `lhapdf install`. */
#define OFFICIAL_SOURCE "https://lhapdfsets.web.cern.ch/lhapdfsets/current"

static bool make_folders(const char *folder, failure *why) {
    for (size_t end = 1; end <= strlen(folder); end++) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%.*s", (int)end, folder);
        if ((!folder[end] || folder[end] == '/') && mkdir(path, 0777) != 0 && errno != EEXIST)
            return fail_errno(why, path, errno);
    }
    return true;
}

static int remove_entry(const char *path, const struct stat *info, int kind, struct FTW *place) {
    (void)info;
    (void)kind;
    (void)place;
    return remove(path);
}

/* Reads every number of every member, each in a context of its own so that none stays in memory. */
static bool check_set(const char *folder, failure *why) {
    double members = 1;
    progress bar = {0};
    bool ok = true;
    for (int member = 0; ok && member < members && (ok = not_interrupted(why)); member++) {
        library l;
        const char *declared = NULL;
        ok = library_open(&l, why) && succeeded(hf_set(l.calc, "pdf", folder), l.calc, why) &&
             succeeded(hf_set_number(l.calc, "member", member), l.calc, why) &&
             succeeded(hf_pdf_verify(l.calc), l.calc, why);
        if (ok && member == 0 && hf_pdf_info(l.calc, "NumMembers", &declared) == HF_OK && !declared)
            hf_pdf_info(l.calc, "members_present", &declared);
        if (declared)
            number_read(declared, &members);
        library_close(&l, true, why);
        progress_update(&bar, member + 1, members, "members checked");
    }
    progress_end(&bar);
    return ok;
}

static bool fetch(const install_plan *plan, const char *name, const char *work,
                  char archive[PATH_MAX], char origin[PATH_MAX], failure *why) {
    const char *source = plan->source && *plan->source ? plan->source : OFFICIAL_SOURCE;
    source += strncmp(source, "file://", 7) == 0 ? 7 : 0;
    text_format(origin, PATH_MAX, "%s%s%s.tar.gz", source, has_ending(source, "/") ? "" : "/",
                name);
    if (!strstr(source, "://")) {
        memcpy(archive, origin, PATH_MAX);
        return access(archive, R_OK) == 0 || fail_errno(why, archive, errno);
    }
    text_format(archive, PATH_MAX, "%s/.archive", work);
    complain(0, "downloading %s", origin);
    return download(origin, archive, why);
}

/* An older copy moves into the work folder, and back if the new one cannot take its place. */
static bool move_into_place(const char *unpacked, const char *target, const char *work,
                            failure *why) {
    char older[PATH_MAX];
    text_format(older, sizeof older, "%s/.older", work);
    bool replaced = rename(target, older) == 0;
    if (rename(unpacked, target) == 0)
        return true;
    fail_errno(why, target, errno);
    if (replaced)
        (void)rename(older, target);
    return false;
}

static bool is_installed(const install_plan *plan, const char *name) {
    char target[PATH_MAX];
    failure ignored;
    text_format(target, sizeof target, "%s/%s", plan->folder, name);
    bool whole = !plan->force && access(target, F_OK) == 0 && check_set(target, &ignored);
    if (whole)
        complain(0, "%s is already installed in %s; --force replaces it", name, plan->folder);
    return whole;
}

/* Says so if the name leads elsewhere than to the new copy. */
static void check_search_path(const char *name, const char *target) {
    library l;
    failure why;
    const char *found = NULL;
    char real[PATH_MAX];
    if (library_open(&l, &why) && hf_set(l.calc, "pdf", name) == HF_OK && realpath(target, real)) {
        hf_pdf_info(l.calc, "folder", &found);
        if (!found || strcmp(found, real) != 0)
            complain(0,
                     "note: --pdf %s does not lead to this copy; give --pdf %s, or put its parent "
                     "first in LHAPDF_DATA_PATH",
                     name, real);
    }
    library_close(&l, true, &why);
}

static bool install_from(const install_plan *plan, const char *what, bool local, const char *work,
                         failure *why) {
    char archive[PATH_MAX], origin[PATH_MAX], name[LONGEST_NAME + 1], unpacked[PATH_MAX],
        target[PATH_MAX];
    if ((!local && !fetch(plan, what, work, archive, origin, why)) ||
        !unpack(local ? what : archive, local ? what : origin, work, name, why))
        return false;
    if (!local && strcmp(name, what) != 0)
        return FAIL(why, HF_ERROR_FILE, "%s holds the set %s, not %s; nothing is installed", origin,
                    name, what);
    if (local && is_installed(plan, name))
        return true;
    text_format(unpacked, sizeof unpacked, "%s/%s", work, name);
    text_format(target, sizeof target, "%s/%s", plan->folder, name);
    if (!check_set(unpacked, why))
        return FAIL(why, HF_ERROR_FILE, "nothing is installed, since the set is not whole: %s",
                    why->text);
    if (!move_into_place(unpacked, target, work, why))
        return false;
    complain(0, "installed %s", target);
    check_search_path(name, target);
    return true;
}

bool install_set(const install_plan *plan, const char *what, failure *why) {
    bool local = strchr(what, '/') || has_ending(what, ".gz") || has_ending(what, ".tgz") ||
                 has_ending(what, ".tar");
    if (local && access(what, R_OK) != 0)
        return fail_errno(why, what, errno);
    if (!local && !is_plain_name(what, strlen(what)))
        return FAIL(why, HF_ERROR_INPUT, "'%.200s' is neither a set's name nor an archive", what);
    if (!local && is_installed(plan, what))
        return true;
    char work[PATH_MAX];
    text_format(work, sizeof work, "%s/.install-XXXXXX", plan->folder);
    if (!make_folders(plan->folder, why) ||
        (!mkdtemp(work) && !fail_errno(why, plan->folder, errno)))
        return false;
    signals_catch(true);
    bool ok = install_from(plan, what, local, work, why);
    nftw(work, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    signals_catch(false);
    return not_interrupted(why) && ok;
}
