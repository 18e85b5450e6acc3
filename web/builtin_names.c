/* Gives the calculator the names of the built-in PDF sets, the only ones that a browser has. */
#include "pdf/builtin.h"

/* From index 0 until NULL. */
const char *web_builtin_name(int index) {
    const builtin_set *set = builtin_at(index);
    return set ? set->name : NULL;
}
