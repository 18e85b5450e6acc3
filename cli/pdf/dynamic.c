/* Loading a shared library's functions at run time. */
#include "pdf/dynamic.h"

#include <dlfcn.h>
#include <string.h>

static bool find_functions(void *handle, const shared_library *wanted, void *pointers) {
    for (int i = 0; i < wanted->function_count; i++) {
        void *function = dlsym(handle, wanted->functions[i].name);
        if (!function)
            return false;
        memcpy((char *)pointers + wanted->functions[i].offset, (void *)&function, sizeof function);
    }
    return true;
}

bool load_library(const shared_library *wanted, void *pointers, failure *why) {
    for (int i = 0; i < COUNT_OF(wanted->files) && wanted->files[i]; i++) {
        void *handle = dlopen(wanted->files[i], RTLD_NOW | RTLD_LOCAL);
        if (handle && find_functions(handle, wanted, pointers))
            return true;
    }
    return FAIL(why, HF_ERROR_FILE,
                "pdf install needs %s; on Debian, `apt install %s`. Or unpack the set by hand into "
                "a folder of LHAPDF_DATA_PATH",
                wanted->files[0], wanted->debian_package);
}
