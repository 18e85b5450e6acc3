/* Opens a set, and loads its members and their Q knots when they are first asked for. */
#include "pdf/set.h"

#include <math.h>

#include "base/file.h"
#include "base/memory.h"
#include "pdf/builtin.h"
#include "pdf/grid_file.h"
#include "pdf/search_path.h"

static char *copy_of(const char *string, failure *why) {
    char *copy = strdup(string);
    if (!copy)
        (void)FAIL_MEMORY(why);
    return copy;
}

/* ---- The set ---- */

bool pdf_set_find_member(const pdf_set *set, int index, char path[PATH_MAX]) {
    char file[PATH_MAX];
    text_format(file, sizeof file, "%s_%04d.dat", set->name, index);
    if (find_in_folders(&set->folders, file, path))
        return true;
    text_format(path, PATH_MAX, "%s/%s", set->folder, file);
    return false;
}

static int count_members_present(const pdf_set *set, int most) {
    if (set->builtin)
        return 1;
    char path[PATH_MAX];
    int count = 0;
    while (count < most && pdf_set_find_member(set, count, path))
        count++;
    return count;
}

int pdf_set_members_present(const pdf_set *set) {
    return count_members_present(set, set->member_count);
}

/* A set that does not state its size has the members that are there. */
static bool make_room_for_members(pdf_set *set, failure *why) {
    double count = 0;
    if (!metadata_text(&set->info, "NumMembers", NULL))
        count = fmax(1, count_members_present(set, MOST_MEMBERS));
    else if (!metadata_number(&set->info, "NumMembers", &count, why))
        return false;
    if (count < 1 || count > MOST_MEMBERS || count != floor(count))
        return FAIL_KEY(&set->info, "NumMembers", why, "must be a whole number from 1 to %d",
                        MOST_MEMBERS);
    set->members = allocate((size_t)count, sizeof *set->members, why);
    if (!set->members)
        return false;
    set->member_count = (int)count;
    return true;
}

static bool find_info(pdf_set *set, failure *why) {
    char file[PATH_MAX], path[PATH_MAX];
    text_format(file, sizeof file, "%s.info", set->name);
    if (!find_in_folders(&set->folders, file, path))
        return FAIL(why, HF_ERROR_FILE, "%s: there is no such file, so the folder holds no PDF set",
                    path);
    set->info_path = copy_of(path, why);
    *strrchr(path, '/') = '\0';
    set->folder = copy_of(path, why);
    return set->info_path && set->folder;
}

static bool read_info(pdf_set *set, const text *folders, failure *why) {
    text_add_bytes(&set->folders, folders->data, folders->length);
    if (set->folders.failed)
        return FAIL_MEMORY(why);
    if (!find_info(set, why))
        return false;
    if (!file_read(set->info_path, LARGEST_INFO_FILE, &set->file, &set->info_stamp, why))
        return false;
    const char *start = skip_bom(set->file.data), *end = set->file.data + set->file.length;
    if (!metadata_parse(&set->info, set->info_path, NULL, start, end, why))
        return false;
    if (set->info.document.count == 0)
        return FAIL(why, HF_ERROR_FILE, "%s:1: the file is empty; download the set again",
                    set->info_path);
    return make_room_for_members(set, why);
}

static bool read_builtin_info(pdf_set *set, const builtin_set *builtin, failure *why) {
    set->builtin = builtin;
    const char *start = builtin->info, *end = start + strlen(start);
    if (!metadata_parse(&set->info, set->name, NULL, start, end, why))
        return false;
    return make_room_for_members(set, why);
}

static pdf_set *new_set(const char *name, const kernels *k, failure *why) {
    pdf_set *set = allocate(1, sizeof *set, why);
    if (!set)
        return NULL;
    set->name = copy_of(name, why);
    if (!set->name) {
        free(set);
        return NULL;
    }
    set->kernels = k;
    shared_cache_init(&set->axes);
    pthread_mutex_init(&set->reading, NULL);
    return set;
}

pdf_set *pdf_set_open_files(const char *name, const text *folders, const kernels *k, failure *why) {
    pdf_set *set = new_set(name, k, why);
    if (set && !read_info(set, folders, why)) {
        pdf_set_free(set);
        return NULL;
    }
    return set;
}

pdf_set *pdf_set_open_builtin(const builtin_set *builtin, const kernels *k, failure *why) {
    pdf_set *set = new_set(builtin->name, k, why);
    if (set && !read_builtin_info(set, builtin, why)) {
        pdf_set_free(set);
        return NULL;
    }
    return set;
}

void pdf_set_free(pdf_set *set) {
    for (int i = 0; i < set->member_count; i++)
        pdf_member_free(set->members[i]);
    free((void *)set->members);
    shared_cache_free(&set->axes, free);
    pthread_mutex_destroy(&set->reading);
    text_free(&set->file);
    text_free(&set->folders);
    metadata_free(&set->info);
    free(set->name);
    free(set->folder);
    free(set->info_path);
    free(set);
}

/* ---- Its members ---- */

static bool index_file(pdf_member *member, failure *why) {
    pdf_set *set = member->set;
    char path[PATH_MAX];
    if (!pdf_set_find_member(set, member->index, path))
        return FAIL(why, HF_ERROR_FILE,
                    "%s: --member %d has no file; of the %d members that %s declares, the first %d "
                    "are present. `hfuse pdf install %s` gets the whole set",
                    path, member->index, set->member_count, set->name, pdf_set_members_present(set),
                    set->name);
    member->path = copy_of(path, why);
    if (!member->path)
        return false;
    set->file_owner = NULL;
    if (!file_read(path, LARGEST_GRID_FILE, &set->file, &member->stamp, why))
        return false;
    const grid_file_context context = {&set->info, &set->axes, set->kernels};
    return grid_file_index(member, &set->file, &context, why);
}

static bool use_builtin_grid(pdf_member *member, failure *why) {
    const builtin_set *builtin = member->set->builtin;
    member->header = (metadata){.path = builtin->name, .fallback = &member->set->info};
    member->present = GLUON_AND_FIVE_FLAVOURS;
    member->borrows_rows = builtin->values != NULL;
    member->subgrids = allocate(1, sizeof *member->subgrids, why);
    if (!member->subgrids)
        return false;
    member->subgrid_count = 1;
    pdf_subgrid *subgrid = member->subgrids;
    subgrid->x = pdf_axis_share(&member->set->axes, builtin->log_x, builtin->x_count, why);
    if (!subgrid->x || !pdf_subgrid_set_q_knots(subgrid, builtin->log_q2, builtin->q_count, why))
        return false;
    if (member->borrows_rows)
        for (int knot = 0; knot < builtin->q_count; knot++)
            subgrid->by_knot[knot] = builtin->values + knot * builtin->x_count * WIDE;
    return true;
}

static pdf_member *load_member(pdf_set *set, int index, failure *why) {
    pdf_member *member = allocate(1, sizeof *member, why);
    if (!member)
        return NULL;
    member->set = set;
    member->index = index;
    bool has_grid = set->builtin ? use_builtin_grid(member, why) : index_file(member, why);
    if (!has_grid || !pdf_member_read_settings(member, why)) {
        pdf_member_free(member);
        return NULL;
    }
    set->file_owner = member;
    return member;
}

const pdf_member *pdf_set_member(pdf_set *set, int index, failure *why) {
    if (index < 0 || index >= set->member_count) {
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

/* ---- Their knots ---- */

/* Only one member's text is kept, so that a large set stays small in memory. */
static bool recall_file(const pdf_member *member, failure *why) {
    pdf_set *set = member->set;
    if (set->file_owner == member)
        return true;
    uint64_t stamp;
    set->file_owner = NULL;
    if (!file_read(member->path, LARGEST_GRID_FILE, &set->file, &stamp, why))
        return false;
    if (stamp != member->stamp)
        return FAIL(why, HF_ERROR_FILE, "%s: the file changed while it was in use", member->path);
    set->file_owner = member;
    return true;
}

static bool fill_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot, double *rows,
                      failure *why) {
    if (member->set->builtin) {
        builtin_fill_knot(member->set->builtin, knot, rows);
        return true;
    }
    if (!recall_file(member, why))
        return false;
    return grid_file_read_knot(member, subgrid, knot, &member->set->file, rows, why);
}

static const double *load_knot(const pdf_member *member, const pdf_subgrid *subgrid, int knot,
                               failure *why) {
    double *rows = allocate_aligned((size_t)subgrid->x->count * WIDE, why);
    if (rows && !fill_knot(member, subgrid, knot, rows, why)) {
        free(rows);
        return NULL;
    }
    return rows;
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
    for (int i = 0; i < member->subgrid_count; i++)
        for (int knot = 0; knot < member->subgrids[i].q_count; knot++)
            if (!pdf_member_knot(member, &member->subgrids[i], knot, why))
                return false;
    return true;
}
