#include "pdf/library.h"

#include <dirent.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "pdf/builtin.h"

static void add_folder(pdf_library *library, const char *head, size_t length, const char *tail) {
    if (length == 0)
        return;
    text_add_bytes(&library->folders, head, length);
    text_add_bytes(&library->folders, tail, strlen(tail) + 1);
    library->folder_count++;
}

static void add_list(pdf_library *library, const char *variable) {
    for (const char *p = getenv(variable); p && *p; p += *p == ':') {
        size_t length = strcspn(p, ":");
        add_folder(library, p, length, "");
        p += length;
    }
}

static bool add_below(pdf_library *library, const char *variable, const char *tail) {
    const char *head = getenv(variable);
    if (head)
        add_folder(library, head, strlen(head), tail);
    return head && *head;
}

bool pdf_library_init(pdf_library *library, const kernels *k) {
    *library = (pdf_library){.kernels = k};
    shared_cache_init(&library->by_name);
    shared_cache_init(&library->by_folder);
    add_list(library, "LHAPDF_DATA_PATH");
    library->own_folder = library->folder_count;
    if (!add_below(library, "HFUSE_DATA", "") && !add_below(library, "XDG_DATA_HOME", "/hfuse") &&
        !add_below(library, "HOME", "/.local/share/hfuse"))
        library->own_folder = -1;
    add_list(library, "LHAPATH");
    add_below(library, "VIRTUAL_ENV", "/share/LHAPDF");
    add_below(library, "CONDA_PREFIX", "/share/LHAPDF");
    add_below(library, "HOME", "/.local/share/LHAPDF");
    add_folder(library, "/usr", 4, "/local/share/LHAPDF");
    add_folder(library, "/usr", 4, "/share/LHAPDF");
    return !library->folders.failed;
}

static void keep(void *set) {
    (void)set;
}

static void release(void *set) {
    pdf_set_free(set);
}

void pdf_library_free(pdf_library *library) {
    shared_cache_free(&library->by_name, keep);
    shared_cache_free(&library->by_folder, release);
    text_free(&library->folders);
}

const char *pdf_library_folder(const pdf_library *library, int index) {
    if (index < 0 || index >= library->folder_count)
        return NULL;
    const char *folder = library->folders.data;
    for (; index > 0; index--)
        folder += strlen(folder) + 1;
    return folder;
}

static bool is_folder(const char *path, char found[PATH_MAX]) {
    struct stat info;
    return stat(path, &info) == 0 && S_ISDIR(info.st_mode) && realpath(path, found);
}

static bool locate(const pdf_library *library, const char *name, char found[PATH_MAX]) {
    for (int i = 0; i < library->folder_count && !strchr(name, '/') && *name != '.'; i++) {
        char path[PATH_MAX];
        text_format(path, sizeof path, "%s/%s", pdf_library_folder(library, i), name);
        if (is_folder(path, found))
            return true;
    }
    return is_folder(name, found);
}

bool pdf_library_has(const pdf_library *library, const char *name) {
    char found[PATH_MAX];
    return builtin_find(name) || locate(library, name, found);
}

static void report_missing(const pdf_library *library, const char *name, failure *why) {
    if (strchr(name, '/')) {
        record_failure(why, HF_ERROR_FILE, "PDF set '%s' not found: there is no such folder", name);
        return;
    }
    text message = {0};
    char nearest[256] = "";
    int distance = 3;
    for (int i = 0; i < library->folder_count; i++) {
        const char *folder = pdf_library_folder(library, i);
        text_printf(&message, "%s%s", i ? ", " : "", folder);
        DIR *listing = opendir(folder);
        for (const struct dirent *entry; listing && (entry = readdir(listing));)
            if (entry->d_name[0] != '.' && name_distance(name, entry->d_name) < distance) {
                distance = name_distance(name, entry->d_name);
                text_format(nearest, sizeof nearest, " Did you mean %s?", entry->d_name);
            }
        if (listing)
            closedir(listing);
    }
    record_failure(
        why, HF_ERROR_FILE,
        "PDF set '%.200s' not found.%s Get it with `hfuse pdf install %.200s`, or add its "
        "folder to LHAPDF_DATA_PATH. Folders tried: %s",
        name, nearest, name, text_string(&message));
    text_free(&message);
}

static void *open_folder(const void *folder, const void *user, failure *why) {
    const pdf_library *library = user;
    const builtin_set *builtin = builtin_find(folder);
    if (builtin)
        return pdf_set_open_builtin(builtin, library->kernels, why);
    return pdf_set_open(folder, library->kernels, why);
}

static void *open_name(const void *name, const void *user, failure *why) {
    pdf_library *library = (pdf_library *)user;
    char folder[PATH_MAX] = "";
    if (builtin_find(name)) {
        text_format(folder, sizeof folder, "%s", (const char *)name);
    } else if (!locate(library, name, folder)) {
        report_missing(library, name, why);
        return NULL;
    }
    return shared_cache_get(&library->by_folder, folder, strlen(folder) + 1, open_folder, library,
                            why);
}

pdf_set *pdf_library_open(pdf_library *library, const char *name, failure *why) {
    return shared_cache_get(&library->by_name, name, strlen(name) + 1, open_name, library, why);
}
