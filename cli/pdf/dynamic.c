#include <dlfcn.h>
#include <string.h>

#include "pdf/install.h"

/* `functions` is a struct of function pointers, in the order of the names. */
bool load_functions(const char *const *files, const char *package, const char *const *names,
                    void *functions, failure *why) {
    void *handle = NULL;
    for (const char *const *file = files; *file && !handle; file++)
        handle = dlopen(*file, RTLD_NOW | RTLD_LOCAL);
    for (size_t i = 0; handle && names[i]; i++) {
        void *function = dlsym(handle, names[i]);
        memcpy((char *)functions + i * sizeof function, (void *)&function, sizeof function);
        handle = function ? handle : NULL;
    }
    return handle || FAIL(why, HF_ERROR_FILE,
                          "pdf install needs %s; on Debian, `apt install %s`. Or unpack the set by "
                          "hand into a folder of LHAPDF_DATA_PATH",
                          files[0], package);
}
