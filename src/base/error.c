/* Records the status and the message of a failure. */
#include "base/error.h"

#include <stdarg.h>
#include <string.h>

#include "base/format.h"

void record_failure(failure *why, hf_status status, const char *format, ...) {
    char text[sizeof why->text]; /* an argument may be the earlier message */
    va_list arguments;
    va_start(arguments, format);
    text_vformat(text, sizeof text, format, arguments);
    va_end(arguments);
    why->status = status;
    memcpy(why->text, text, strlen(text) + 1);
}
