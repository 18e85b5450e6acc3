/* Builds the search path from the environment; docs/pdfs.md lists it. */
#include "pdf/search_path.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define LHAPDF_DATA "/share/LHAPDF" /* below the prefix at which LHAPDF is installed */

void folder_list_add(text *list, const char *folder) {
    text_add_bytes(list, folder, strlen(folder) + 1);
}

const char *folder_list_next(const text *list, const char *folder) {
    if (list->length == 0)
        return NULL;
    const char *next = folder ? folder + strlen(folder) + 1 : list->data;
    return next < list->data + list->length ? next : NULL;
}

void folder_list_add_new(text *list, const char *folder) {
    for (const char *listed = NULL; (listed = folder_list_next(list, listed));)
        if (strcmp(listed, folder) == 0)
            return;
    folder_list_add(list, folder);
}

/* Copies the next folder of a list with colons, and moves past it; false at the list's end. */
static bool take_folder(const char **list, char folder[PATH_MAX]) {
    if (!*list)
        return false;
    *list += strspn(*list, ":");
    size_t length = strcspn(*list, ":");
    size_t kept = length < PATH_MAX ? length : PATH_MAX - 1;
    memcpy(folder, *list, kept);
    folder[kept] = '\0';
    *list += length;
    return length > 0;
}

/* Returns how many folders the variable lists. */
static int add_all_of(text *list, const char *variable) {
    const char *rest = getenv(variable);
    char folder[PATH_MAX];
    int count = 0;
    for (; take_folder(&rest, folder); count++)
        folder_list_add(list, folder);
    return count;
}

/* Adds a folder below the one that a variable names; false if the variable is not set. */
static bool add_below(text *list, const char *variable, const char *below) {
    const char *top = getenv(variable);
    if (!top || !*top)
        return false;
    text_add(list, top);
    folder_list_add(list, below);
    return true;
}

static bool add_own_folder(text *list) {
    if (add_below(list, "HFUSE_DATA", ""))
        return true;
    if (add_below(list, "XDG_DATA_HOME", "/hfuse"))
        return true;
    return add_below(list, "HOME", "/.local/share/hfuse");
}

/* Finds lhapdf-config as a shell would, and follows links to where it was installed. */
static bool find_lhapdf_config(char program[PATH_MAX]) {
    static const char NAME[] = "/lhapdf-config";
    const char *rest = getenv("PATH");
    char path[PATH_MAX + sizeof NAME];
    while (take_folder(&rest, path)) {
        memcpy(path + strlen(path), NAME, sizeof NAME);
        if (access(path, X_OK) == 0)
            return realpath(path, program) != NULL;
    }
    return false;
}

/* What `lhapdf-config --datadir` prints. A library must not start programs, so this goes by the
 * program's place, PREFIX/bin. */
static void add_lhapdf_data_folder(text *list) {
    char prefix[PATH_MAX], folder[PATH_MAX];
    if (!find_lhapdf_config(prefix))
        return;
    for (int level = 0; level < 2; level++) {
        char *slash = strrchr(prefix, '/');
        if (slash)
            *slash = '\0';
    }
    text_format(folder, sizeof folder, "%s" LHAPDF_DATA, prefix);
    folder_list_add_new(list, folder);
}

int search_path_read(text *list) {
    int own_folder = add_all_of(list, "LHAPDF_DATA_PATH");
    if (!add_own_folder(list))
        own_folder = -1;
    add_all_of(list, "LHAPATH");
    add_below(list, "VIRTUAL_ENV", LHAPDF_DATA);
    add_below(list, "CONDA_PREFIX", LHAPDF_DATA);
    add_below(list, "HOME", "/.local" LHAPDF_DATA);
    folder_list_add(list, "/usr/local" LHAPDF_DATA);
    folder_list_add(list, "/usr" LHAPDF_DATA);
    add_lhapdf_data_folder(list);
    if (!add_below(list, "HOMEBREW_PREFIX", LHAPDF_DATA)) {
        folder_list_add_new(list, "/opt/homebrew" LHAPDF_DATA);
        folder_list_add_new(list, "/home/linuxbrew/.linuxbrew" LHAPDF_DATA);
    }
    folder_list_add(list, CVMFS_FOLDER);
    return own_folder;
}

bool is_last_resort(const text *search_path, const char *folder) {
    return folder_list_next(search_path, folder) == NULL;
}

bool find_in_folders(const text *folders, const char *file, char path[PATH_MAX]) {
    for (const char *folder = NULL; (folder = folder_list_next(folders, folder));) {
        text_format(path, PATH_MAX, "%s/%s", folder, file);
        if (access(path, F_OK) == 0)
            return true;
    }
    return false;
}
