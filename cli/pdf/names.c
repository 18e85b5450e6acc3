/* The names of a PDF set and of its files. */
#include "pdf/names.h"

#include <errno.h>
#include <fnmatch.h>
#include <string.h>

#include "base/file.h"
#include "output.h"

bool is_plain_name(const char *name) {
    static const char ALLOWED[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_+.-";
    size_t length = strlen(name);
    if (length == 0 || length > LONGEST_NAME || name[0] == '.' || name[0] == '-')
        return false;
    return strspn(name, ALLOWED) == length;
}

file_kind kind_of_file(const char *name) {
    if (!is_plain_name(name))
        return STRAY_FILE;
    if (fnmatch("*.info", name, 0) == 0)
        return INFO_FILE;
    if (fnmatch("*_0000.dat", name, 0) == 0)
        return FIRST_MEMBER_FILE;
    if (fnmatch("*_[0-9][0-9][0-9][0-9].dat", name, 0) == 0)
        return LATER_MEMBER_FILE;
    return STRAY_FILE;
}

bool join_path(char path[PATH_MAX], const char *folder, const char *name, failure *why) {
    const char *slash = has_ending(folder, "/") ? "" : "/";
    if (text_format(path, PATH_MAX, "%s%s%s", folder, slash, name) >= PATH_MAX)
        return fail_errno(why, folder, ENAMETOOLONG);
    return true;
}
