/* Formatting in the C locale. Only the calling thread's locale changes, and only for the call. */
#include "base/format.h"

#include <locale.h>
#include <stdio.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

int text_vformat(char *out, size_t size, const char *format, va_list arguments) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain)
        return vsnprintf(out, size, format, arguments);
    locale_t users = uselocale(plain);
    int length = vsnprintf(out, size, format, arguments);
    uselocale(users);
    freelocale(plain);
    return length;
}

int text_format(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = text_vformat(out, size, format, arguments);
    va_end(arguments);
    return length;
}
