#include "pdf/set.h"

#include <dirent.h>
#include <math.h>
#include <unistd.h>

#include "base/file.h"
#include "base/memory.h"
#include "pdf/builtin.h"
#include "pdf/grid_file.h"

static char *copy_of(const char *string, failure *why) {
    char *copy = strdup(string);
    if (!copy)
        (void)FAIL_MEMORY(why);
    return copy;
}

/* A set takes the name of its folder or, in a folder that was renamed, of its one .info file. */
static bool name_set(pdf_set *set, const char *folder, failure *why) {
    const char *slash = strrchr(folder, '/');
    char name[PATH_MAX], path[PATH_MAX];
    text_format(name, sizeof name, "%s", slash ? slash + 1 : folder);
    text_format(path, sizeof path, "%s/%s.info", folder, name);
    DIR *listing = access(path, F_OK) != 0 ? opendir(folder) : NULL;
    if (listing) {
        int found = 0;
        for (const struct dirent *entry; (entry = readdir(listing));) {
            const char *dot = strrchr(entry->d_name, '.');
            if (dot && strcmp(dot, ".info") == 0 && entry->d_name[0] != '.' && !found++)
                text_format(name, sizeof name, "%.*s", (int)(dot - entry->d_name), entry->d_name);
        }
        closedir(listing);
        if (found == 1)
            text_format(path, sizeof path, "%s/%s.info", folder, name);
    }
    set->name = copy_of(name, why);
    set->folder = copy_of(folder, why);
    set->info_path = copy_of(path, why);
    return set->name && set->folder && set->info_path;
}

void pdf_set_member_path(const pdf_set *set, int index, char path[PATH_MAX]) {
    text_format(path, PATH_MAX, "%s/%s_%04d.dat", set->folder, set->name, index);
}

int pdf_set_members_present(const pdf_set *set) {
    if (!set->folder)
        return 1;
    int count = 0;
    for (; count < (set->member_count ? set->member_count : MOST_MEMBERS); count++) {
        char path[PATH_MAX];
        pdf_set_member_path(set, count, path);
        if (access(path, F_OK) != 0)
            break;
    }
    return count;
}

static bool read_info(pdf_set *set, const char *folder, failure *why) {
    if (set->builtin) {
        const char *info = set->builtin->info;
        set->name = copy_of(set->builtin->name, why);
        if (!set->name ||
            !metadata_parse(&set->info, set->name, NULL, info, info + strlen(info), why))
            return false;
    } else if (!name_set(set, folder, why) ||
               !file_read(set->info_path, LARGEST_INFO_FILE, &set->file, &set->info_stamp, why) ||
               !metadata_parse(&set->info, set->info_path, NULL, skip_bom(set->file.data),
                               set->file.data + set->file.length, why)) {
        return false;
    }
    if (set->info.count == 0)
        return FAIL(why, HF_ERROR_FILE, "%s:1: the file is empty; download the set again",
                    set->info_path);
    double members =
        metadata_text(&set->info, "NumMembers", NULL) ? 0 : fmax(1, pdf_set_members_present(set));
    if (!metadata_number(&set->info, "NumMembers", &members, why))
        return false;
    if (members < 1 || members > MOST_MEMBERS || members != floor(members))
        return FAIL_KEY(&set->info, "NumMembers", why, "must be a whole number from 1 to %d",
                        MOST_MEMBERS);
    set->members = allocate((size_t)members, sizeof *set->members, why);
    set->member_count = set->members ? (int)members : 0;
    return set->members != NULL;
}

static pdf_set *open_set(const char *folder, const builtin_set *builtin, const kernels *k,
                         failure *why) {
    pdf_set *set = allocate(1, sizeof *set, why);
    if (!set)
        return NULL;
    set->kernels = k;
    set->builtin = builtin;
    shared_cache_init(&set->axes);
    pthread_mutex_init(&set->reading, NULL);
    if (read_info(set, folder, why))
        return set;
    pdf_set_free(set);
    return NULL;
}

pdf_set *pdf_set_open(const char *folder, const kernels *k, failure *why) {
    return open_set(folder, folder ? NULL : builtin_find(BUILTIN_PDF), k, why);
}

pdf_set *pdf_set_open_builtin(const builtin_set *builtin, const kernels *k, failure *why) {
    return open_set(NULL, builtin, k, why);
}

static void member_free(pdf_member *member) {
    if (!member)
        return;
    for (int s = 0; s < member->subgrid_count; s++) {
        pdf_subgrid *subgrid = &member->subgrids[s];
        for (int knot = 0; member->path && subgrid->by_knot && knot < subgrid->q_count; knot++)
            free((void *)subgrid->by_knot[knot]);
        free((void *)subgrid->by_knot);
        free(subgrid->log_q2);
        free(subgrid->row_offset);
    }
    pdf_alphas_free(&member->alphas);
    metadata_free(&member->header);
    free(member->subgrids);
    free(member->path);
    free(member);
}

void pdf_set_free(pdf_set *set) {
    for (int i = 0; i < set->member_count; i++)
        member_free(set->members[i]);
    free((void *)set->members);
    shared_cache_free(&set->axes, free);
    pthread_mutex_destroy(&set->reading);
    text_free(&set->file);
    metadata_free(&set->info);
    free(set->name);
    free(set->folder);
    free(set->info_path);
    free(set);
}

static bool read_settings(pdf_member *member, failure *why) {
    const metadata *m = &member->header;
    double particle = 2212, positive = 0;
    if (!metadata_number(m, "Particle", &particle, why) ||
        !metadata_number(m, "ForcePositive", &positive, why) ||
        !metadata_number(m, "MCharm", &member->threshold[4], why) ||
        !metadata_number(m, "MBottom", &member->threshold[5], why) ||
        !metadata_number(m, "MTop", &member->threshold[6], why))
        return false;
    if (particle != 2212)
        return FAIL_KEY(m, "Particle", why, "%.10g is not the proton, 2212; choose a proton set",
                        particle);
    if (positive != 0 && positive != 1 && positive != 2)
        return FAIL_KEY(m, "ForcePositive", why, "must be 0, 1 or 2");
    member->floor = positive == 0 ? -INFINITY : positive == 1 ? 0 : 1e-10;
    const char *method = metadata_text(m, "Interpolator", "logcubic");
    member->bilinear = same_name(method, "log") || same_name(method, "loglinear");
    if (!member->bilinear && !same_name(method, "logcubic"))
        return FAIL_KEY(m, "Interpolator", why, "'%.40s' is not supported; use logcubic", method);
    return pdf_alphas_read(&member->alphas, m, why);
}

static bool read_file(pdf_member *member, failure *why) {
    pdf_set *set = member->set;
    char path[PATH_MAX];
    pdf_set_member_path(set, member->index, path);
    if (access(path, F_OK) != 0)
        return FAIL(why, HF_ERROR_FILE,
                    "%s: --member %d has no file; of the %d members that %s declares, the first %d "
                    "are present. `hfuse pdf install %s` gets the whole set",
                    path, member->index, set->member_count, set->name, pdf_set_members_present(set),
                    set->name);
    set->file_owner = NULL;
    member->path = copy_of(path, why);
    return member->path && file_read(path, LARGEST_GRID_FILE, &set->file, &member->stamp, why) &&
           grid_file_index(member, &set->file, why);
}

static bool use_builtin_grid(pdf_member *member, failure *why) {
    const builtin_set *builtin = member->set->builtin;
    member->header = (metadata){.path = builtin->name, .fallback = &member->set->info};
    pdf_subgrid *subgrid = member->subgrids = allocate(1, sizeof *subgrid, why);
    if (!subgrid)
        return false;
    member->subgrid_count = 1;
    member->present = 0x7FFU << (GLUON_SLOT - 5);
    subgrid->x = pdf_set_axis(member->set, builtin->log_x, builtin->x_count, why);
    subgrid->log_q2 = allocate((size_t)builtin->q_count, sizeof(double), why);
    subgrid->by_knot = allocate((size_t)builtin->q_count, sizeof *subgrid->by_knot, why);
    if (!subgrid->x || !subgrid->log_q2 || !subgrid->by_knot)
        return false;
    subgrid->q_count = builtin->q_count;
    for (int knot = 0; knot < builtin->q_count; knot++) {
        subgrid->log_q2[knot] = builtin->log_q2[knot];
        subgrid->by_knot[knot] = builtin->values + knot * builtin->x_count * WIDE;
    }
    return true;
}

static pdf_member *load_member(pdf_set *set, int index, failure *why) {
    pdf_member *member = allocate(1, sizeof *member, why);
    if (!member)
        return NULL;
    member->set = set;
    member->index = index;
    if (!(set->folder ? read_file(member, why) : use_builtin_grid(member, why)) ||
        !read_settings(member, why)) {
        member_free(member);
        return NULL;
    }
    set->file_owner = member;
    return member;
}

const pdf_member *pdf_set_member(pdf_set *set, int index, failure *why) {
    if (index >= set->member_count) {
        record_failure(why, HF_ERROR_INPUT, "--member %d: the set %s has members 0 to %d (%s)",
                       index, set->name, set->member_count - 1, set->info.path);
        return NULL;
    }
    if (!set->members[index]) {
        pthread_mutex_lock(&set->reading);
        if (!set->members[index])
            set->members[index] = load_member(set, index, why);
        pthread_mutex_unlock(&set->reading);
    }
    return set->members[index];
}

/* Only one member's text is kept, so that a large set stays small in memory. */
static const double *load_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                               failure *why) {
    pdf_set *set = member->set;
    if (set->file_owner != member) {
        uint64_t stamp;
        set->file_owner = NULL;
        if (!file_read(member->path, LARGEST_GRID_FILE, &set->file, &stamp, why))
            return NULL;
        if (stamp != member->stamp) {
            record_failure(why, HF_ERROR_FILE, "%s: the file changed while it was in use",
                           member->path);
            return NULL;
        }
        set->file_owner = member;
    }
    double *rows = allocate_aligned((size_t)subgrid->x->count * WIDE, why);
    if (rows && grid_file_read_knot(member, subgrid, knot, &set->file, rows, why))
        return rows;
    free(rows);
    return NULL;
}

const double *pdf_member_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                              failure *why) {
    if (!subgrid->by_knot[knot]) {
        pthread_mutex_lock(&member->set->reading);
        if (!subgrid->by_knot[knot])
            subgrid->by_knot[knot] = load_knot(member, subgrid, knot, why);
        pthread_mutex_unlock(&member->set->reading);
    }
    return subgrid->by_knot[knot];
}

bool pdf_member_verify(const pdf_member *member, failure *why) {
    for (int s = 0; s < member->subgrid_count; s++)
        for (int knot = 0; knot < member->subgrids[s].q_count; knot++)
            if (!pdf_member_knot(member, &member->subgrids[s], knot, why))
                return false;
    return true;
}

double pdf_member_q_min(const pdf_member *member) {
    return exp(member->subgrids[0].log_q2[0] / 2);
}

double pdf_member_q_max(const pdf_member *member) {
    const pdf_subgrid *last = &member->subgrids[member->subgrid_count - 1];
    return exp(last->log_q2[last->q_count - 1] / 2);
}

static void *make_axis(const void *log_x, const void *count, failure *why) {
    size_t size = (size_t) * (const int *)count * sizeof(double);
    pdf_axis *axis = allocate(1, sizeof *axis + size, why);
    if (axis) {
        axis->count = *(const int *)count;
        memcpy(axis->log_x, log_x, size);
    }
    return axis;
}

const pdf_axis *pdf_set_axis(pdf_set *set, const double *log_x, int count, failure *why) {
    return shared_cache_get(&set->axes, log_x, (size_t)count * sizeof *log_x, make_axis, &count,
                            why);
}
