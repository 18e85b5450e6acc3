/* LHAPDF looks an id up in the files pdfsets.index along its path. Where LHAPDF is not installed,
 * or is older than a set, the key SetIndex of the installed sets serves. The index comes first,
 * since a set that was made from another often keeps that one's SetIndex. */
#include "pdf/set_ids.h"

#include <dirent.h>
#include <math.h>
#include <string.h>

#include "base/file.h"
#include "base/number.h"
#include "pdf/member.h"
#include "pdf/search_path.h"

int id_in_text(const char *typed) {
    const double largest_id = 1e9;
    double id;
    if (!number_read(typed, &id) || id < 0 || id > largest_id || id != floor(id))
        return NO_ID;
    return (int)id;
}

typedef struct {
    int id;
    double first_id;      /* of the best set so far: the highest that is not above `id` */
    char name[PATH_MAX];  /* of that set; empty if there is none */
    bool is_indexed;      /* the name comes from an index */
    bool has_member;      /* the set is known to reach as far as `id` */
    char rival[PATH_MAX]; /* another set with the same SetIndex */
    text file;
} id_search;

/* A file that cannot be read is passed over: it may be of any set. */
static bool pass_over(const failure *fault, failure *why) {
    if (fault->status == HF_ERROR_MEMORY)
        return FAIL_MEMORY(why);
    return true;
}

/* A line has the id, the name and a version. */
static void consider_index_line(id_search *search, const char *line) {
    double first_id;
    const char *name = number_scan(line + strspn(line, " \t"), &first_id);
    if (!name || first_id > search->id || first_id <= search->first_id)
        return;
    name += strspn(name, " \t");
    size_t length = strcspn(name, " \t\r\n");
    if (length == 0 || search->id - first_id >= MOST_MEMBERS)
        return;
    text_format(search->name, PATH_MAX, "%.*s", (int)length, name);
    search->first_id = first_id;
    search->is_indexed = true;
    search->has_member = first_id == search->id;
}

static bool search_index(id_search *search, const char *folder, failure *why) {
    char path[PATH_MAX];
    failure fault;
    text_format(path, sizeof path, "%s/pdfsets.index", folder);
    if (!file_read(path, LARGEST_INFO_FILE, &search->file, NULL, &fault))
        return pass_over(&fault, why);
    for (const char *line = text_string(&search->file); *line; line += strspn(line, "\n")) {
        consider_index_line(search, line);
        line += strcspn(line, "\n");
    }
    return true;
}

static void consider_set(id_search *search, const char *name, double first_id, double members) {
    bool is_best = strcmp(name, search->name) == 0;
    if (is_best && search->is_indexed)
        first_id = search->first_id;
    if (first_id < 0 || search->id < first_id || search->id >= first_id + members)
        return;
    if (is_best) {
        search->has_member = true;
    } else if (first_id > search->first_id) {
        text_format(search->name, PATH_MAX, "%s", name);
        search->first_id = first_id;
        search->is_indexed = false;
        search->has_member = true;
        search->rival[0] = '\0';
    } else if (first_id == search->first_id && !search->is_indexed) {
        text_format(search->rival, PATH_MAX, "%s", name);
    }
}

static bool search_set(id_search *search, const char *folder, const char *name, failure *why) {
    char path[PATH_MAX];
    failure fault;
    text_format(path, sizeof path, "%s/%s/%s.info", folder, name, name);
    if (!file_read(path, LARGEST_INFO_FILE, &search->file, NULL, &fault))
        return pass_over(&fault, why);
    metadata info;
    double first_id = -1, members = 1;
    const char *start = skip_bom(search->file.data), *end = search->file.data + search->file.length;
    bool is_readable = metadata_parse(&info, path, NULL, start, end, &fault) &&
                       metadata_number(&info, "SetIndex", &first_id, &fault) &&
                       metadata_number(&info, "NumMembers", &members, &fault);
    metadata_free(&info);
    if (!is_readable)
        return pass_over(&fault, why);
    consider_set(search, name, first_id, members);
    return true;
}

static bool search_sets(id_search *search, const char *folder, failure *why) {
    DIR *listing = opendir(folder);
    if (!listing)
        return true;
    bool ok = true;
    for (const struct dirent *entry; ok && (entry = readdir(listing));)
        if (entry->d_name[0] != '.')
            ok = search_set(search, folder, entry->d_name, why);
    closedir(listing);
    return ok;
}

/* The sets on CVMFS are too many to read, and its index is complete. */
static bool search_all(id_search *search, const text *search_path, failure *why) {
    for (const char *folder = NULL; (folder = folder_list_next(search_path, folder));)
        if (!is_last_resort(search_path, folder) && !search_index(search, folder, why))
            return false;
    for (const char *folder = NULL; (folder = folder_list_next(search_path, folder));) {
        if (search->is_indexed && search->has_member)
            return true;
        if (strcmp(folder, CVMFS_FOLDER) != 0 && !search_sets(search, folder, why))
            return false;
    }
    if (search->has_member)
        return true;
    return search_index(search, CVMFS_FOLDER, why);
}

bool set_of_id(const text *search_path, int id, char name[PATH_MAX], int *member, failure *why) {
    id_search search = {.id = id, .first_id = -1};
    bool ok = search_all(&search, search_path, why);
    text_free(&search.file);
    if (!ok)
        return false;
    if (!search.name[0])
        return FAIL(why, HF_ERROR_FILE,
                    "PDF set %d not found: no pdfsets.index and no installed set has this LHAPDF "
                    "id; give the set's name, or get it with `hfuse pdf install NAME`",
                    id);
    if (search.rival[0])
        return FAIL(why, HF_ERROR_INPUT,
                    "the sets %.200s and %.200s both claim the LHAPDF id %d; give the set's name",
                    search.name, search.rival, id);
    text_format(name, PATH_MAX, "%s", search.name);
    *member = id - (int)search.first_id;
    return true;
}
