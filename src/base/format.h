/* vsnprintf and snprintf with a decimal point in every locale. */
#pragma once

#include <stdarg.h>
#include <stddef.h>

__attribute__((format(printf, 3, 0))) int text_vformat(char *out, size_t size, const char *format,
                                                       va_list arguments);
__attribute__((format(printf, 3, 4))) int text_format(char *out, size_t size, const char *format,
                                                      ...);
