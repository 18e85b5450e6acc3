/* Tries the readings of a name in turn. What was typed counts first as it stands, so that a set may
 * be called 14000 or lie in the folder runs/3. */
#include "pdf/location.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include "pdf/builtin.h"
#include "pdf/search_path.h"
#include "pdf/set_ids.h"

/* ---- Folders ---- */

static bool is_folder(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* Adds the absolute path of a folder, if it exists and is not listed yet. */
static void add_existing(text *folders, const char *path) {
    char absolute[PATH_MAX];
    if (is_folder(path) && realpath(path, absolute))
        folder_list_add_new(folders, absolute);
}

static bool has_file(const set_location *location, const char *ending) {
    char file[PATH_MAX], path[PATH_MAX];
    text_format(file, sizeof file, "%s%s", location->name, ending);
    return find_in_folders(&location->folders, file, path);
}

/* Counts a folder's .info files, and leaves the last one's name, without its ending. */
static int count_info_files(const char *folder, char name[PATH_MAX]) {
    DIR *listing = opendir(folder);
    if (!listing)
        return 0;
    int count = 0;
    for (const struct dirent *entry; (entry = readdir(listing));) {
        const char *file = entry->d_name, *ending = strrchr(file, '.');
        if (file[0] == '.' || !ending || strcmp(ending, ".info") != 0)
            continue;
        text_format(name, PATH_MAX, "%.*s", (int)(ending - file), file);
        count++;
    }
    closedir(listing);
    return count;
}

/* A set takes the name of its folder or, in a folder that was renamed, of its one .info file. */
static bool find_in_folder(set_location *location, const char *path) {
    text_clear(&location->folders);
    add_existing(&location->folders, path);
    const char *folder = folder_list_next(&location->folders, NULL);
    if (!folder)
        return false;
    text_format(location->name, PATH_MAX, "%s", strrchr(folder, '/') + 1);
    return has_file(location, ".info") || count_info_files(folder, location->name) == 1;
}

/* As in LHAPDF, each file of the set comes from the first folder that has it. */
static bool find_along_path(set_location *location, const text *search_path, const char *name) {
    char path[PATH_MAX];
    text_format(location->name, PATH_MAX, "%s", name);
    text_clear(&location->folders);
    for (const char *top = NULL; (top = folder_list_next(search_path, top));) {
        text_format(path, sizeof path, "%s/%s", top, name);
        if (!is_last_resort(search_path, top))
            add_existing(&location->folders, path);
    }
    bool is_usable = has_file(location, ".info") && has_file(location, "_0000.dat");
    if (!is_usable)
        add_existing(&location->folders, name);
    is_usable = has_file(location, ".info") && has_file(location, "_0000.dat");
    if (!is_usable) {
        text_format(path, sizeof path, CVMFS_FOLDER "/%s", name);
        add_existing(&location->folders, path);
    }
    return has_file(location, ".info");
}

/* Finds a folder of this name whose files have another. */
static bool find_renamed(set_location *location, const text *search_path, const char *name) {
    for (const char *top = NULL; (top = folder_list_next(search_path, top));) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%s/%s", top, name);
        if (find_in_folder(location, path))
            return true;
    }
    return find_in_folder(location, name);
}

static bool is_path(const char *name) {
    return strchr(name, '/') || name[0] == '.';
}

static bool find_as_typed(set_location *location, const text *search_path, const char *name) {
    location->builtin = builtin_find(name);
    if (location->builtin) {
        text_format(location->name, PATH_MAX, "%s", name);
        return true;
    }
    if (name[0] == '\0')
        return false;
    if (is_path(name))
        return find_in_folder(location, name);
    if (find_along_path(location, search_path, name))
        return true;
    return find_renamed(location, search_path, name);
}

/* ---- Spellings ---- */

/* Cuts "/3" from the end of a name, and returns the member. */
static int cut_member(char *name) {
    enum { MOST_DIGITS = 9 };
    char *slash = strrchr(name, '/');
    if (!slash || slash == name)
        return NO_MEMBER;
    const char *member = slash + 1;
    size_t digits = strspn(member, "0123456789");
    if (digits == 0 || digits > MOST_DIGITS || member[digits] != '\0')
        return NO_MEMBER;
    *slash = '\0';
    return (int)strtol(member, NULL, 10);
}

static bool cut_lhapdf5_ending(char *name) {
    static const char *const ENDINGS[] = {".LHgrid", ".LHpdf", ".LHgrid.gz"};
    size_t length = strlen(name);
    for (int i = 0; i < COUNT_OF(ENDINGS); i++) {
        size_t cut = strlen(ENDINGS[i]);
        if (length > cut && strcasecmp(name + length - cut, ENDINGS[i]) == 0) {
            name[length - cut] = '\0';
            return true;
        }
    }
    return false;
}

/* Leaves in `name` what was sought last. As in LHAPDF 6, a file of LHAPDF 5 stands for the set
 * beside it or along the path, and its misspelt cteq6ll for cteq6l1. */
static bool find_by_any_spelling(set_location *location, const text *search_path, char *name) {
    if (find_as_typed(location, search_path, name))
        return true;
    location->member = cut_member(name);
    if (location->member != NO_MEMBER && find_as_typed(location, search_path, name))
        return true;
    bool is_old_file = cut_lhapdf5_ending(name);
    char *slash = strrchr(name, '/'), *last_part = slash ? slash + 1 : name;
    bool is_misspelt = strcasecmp(last_part, "cteq6ll") == 0;
    if (is_misspelt)
        memcpy(last_part, "cteq6l1", sizeof "cteq6l1");
    if ((is_old_file || is_misspelt) && find_as_typed(location, search_path, name))
        return true;
    if (!is_old_file || !slash)
        return false;
    memmove(name, last_part, strlen(last_part) + 1);
    return find_as_typed(location, search_path, name);
}

/* ---- A set that is not there ---- */

typedef struct {
    char name[PATH_MAX];
    int distance;
} nearest_name;

static void find_nearer_name(const char *folder, const char *name, nearest_name *nearest) {
    DIR *listing = opendir(folder);
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));) {
        if (entry->d_name[0] == '.' || strcmp(entry->d_name, name) == 0)
            continue;
        int distance = name_distance(name, entry->d_name);
        if (distance < nearest->distance) {
            nearest->distance = distance;
            text_format(nearest->name, PATH_MAX, "%s", entry->d_name);
        }
    }
    closedir(listing);
}

static bool fail_no_folder(const char *name, failure *why) {
    char folder[PATH_MAX];
    if (!is_folder(name) || !realpath(name, folder))
        return FAIL(why, HF_ERROR_FILE, "PDF set '%s' not found: there is no such folder", name);
    return FAIL(why, HF_ERROR_FILE,
                "PDF set '%s' not found: the folder has no %s.info; give the folder of one set",
                name, strrchr(folder, '/') + 1);
}

/* The sets of the papers are not on LHAPDF's server, but their fits are built in. */
static void advise(text *hints, const char *name) {
    const size_t prefix = strlen(BUILTIN_PDF "-");
    for (int i = 0; builtin_at(i); i++) {
        const char *fit = builtin_at(i)->name;
        if (same_name(fit, name) || (strlen(fit) > prefix && same_name(fit + prefix, name))) {
            text_printf(hints, " Use the built-in %s", fit);
            return;
        }
    }
    text_printf(hints, " Get it with `hfuse pdf install %.200s`", name);
}

static bool fail_not_on_path(const text *search_path, const char *name, failure *why) {
    enum { TOO_DIFFERENT = 3 }; /* edits */
    nearest_name nearest = {.distance = TOO_DIFFERENT};
    text hints = {0}, tried = {0};
    for (const char *top = NULL; (top = folder_list_next(search_path, top));) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%s/%s", top, name);
        if (is_folder(path))
            text_printf(&hints, " The folder %s has no .info file.", path);
        text_printf(&tried, "%s%s", tried.length ? ", " : "", top);
        find_nearer_name(top, name, &nearest);
    }
    if (nearest.name[0])
        text_printf(&hints, " Did you mean %s?", nearest.name);
    advise(&hints, name);
    record_failure(why, HF_ERROR_FILE,
                   "PDF set '%.200s' not found.%s, or add its folder to LHAPDF_DATA_PATH. Folders "
                   "tried: %s",
                   name, text_string(&hints), text_string(&tried));
    text_free(&hints);
    text_free(&tried);
    return false;
}

/* ---- All together ---- */

static bool locate(set_location *location, const text *search_path, const char *typed,
                   failure *why) {
    char name[PATH_MAX];
    text_format(name, sizeof name, "%s", typed);
    if (find_by_any_spelling(location, search_path, name))
        return true;
    int id = id_in_text(name);
    if (id != NO_ID) {
        if (location->member != NO_MEMBER)
            return FAIL(why, HF_ERROR_INPUT,
                        "PDF set '%s': an LHAPDF id includes the member; write %d", typed,
                        id + location->member);
        if (!set_of_id(search_path, id, name, &location->member, why))
            return false;
        /* The id of a set is that of its central member, and leaves --member free. */
        if (location->member == 0)
            location->member = NO_MEMBER;
        if (find_as_typed(location, search_path, name))
            return true;
    }
    return is_path(name) ? fail_no_folder(name, why) : fail_not_on_path(search_path, name, why);
}

bool set_locate(set_location *location, const text *search_path, const char *typed, failure *why) {
    *location = (set_location){.member = NO_MEMBER};
    bool found = locate(location, search_path, typed, why);
    if (location->folders.failed)
        return FAIL_MEMORY(why);
    return found;
}

/* Without memory the answer is yes, so that the opening reports the failure. */
bool set_exists(const text *search_path, const char *name) {
    set_location location = {.member = NO_MEMBER};
    char spelling[PATH_MAX];
    text_format(spelling, sizeof spelling, "%s", name);
    bool found = find_by_any_spelling(&location, search_path, spelling) || location.folders.failed;
    text_free(&location.folders);
    return found;
}
