/* Messages, exit statuses, and the library's handles. */
#include "console.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "output.h"

/* ASCII's control characters, and U+0080 to U+009F. */
static bool starts_with_control(const char *string) {
    const unsigned char *bytes = (const unsigned char *)string;
    return bytes[0] < ' ' || bytes[0] == 0x7F || (bytes[0] == 0xC2 && bytes[1] < 0xA0);
}

void text_add_printable(text *out, const char *string) {
    while (*string) {
        int length = utf8_length(string);
        if (length == 0 || starts_with_control(string))
            text_add_char(out, '?');
        else
            text_add_bytes(out, string, (size_t)length);
        string += length ? length : 1;
    }
}

int complain(int status, const char *format, ...) {
    char message[4096];
    va_list list;
    va_start(list, format);
    text_vformat(message, sizeof message, format, list);
    va_end(list);
    text line = {0};
    text_add_printable(&line, message);
    fprintf(stderr, "%shfuse: %s\n", isatty(STDERR_FILENO) ? CLEAR_LINE : "",
            line.failed ? "out of memory" : text_string(&line));
    text_free(&line);
    return status;
}

int report(const failure *why) {
    int status = why->status == HF_ERROR_INPUT ? EXIT_USAGE : EXIT_FAILED;
    if (*why->text)
        complain(status, "%s", why->text);
    return status;
}

bool succeeded(hf_status status, const hf_calc *calc, failure *why) {
    if (status != HF_OK)
        return FAIL(why, status, "%s", hf_message(calc));
    return true;
}

int print_and_free(text *out) {
    failure why;
    bool ok = output_whole(NULL, out, &why);
    text_free(out);
    return ok ? 0 : report(&why);
}

int print_usage(const char *usage, bool asked) {
    if (!asked) {
        fputs(usage, stderr);
        return EXIT_USAGE;
    }
    text out = {0};
    text_add(&out, usage);
    return print_and_free(&out);
}

bool library_open(library *l, failure *why) {
    l->context = hf_context_new();
    l->calc = hf_calc_new(l->context);
    if (!l->calc)
        return FAIL_MEMORY(why);
    return true;
}

int library_close(library *l, bool ok, const failure *why) {
    hf_calc_free(l->calc);
    hf_context_free(l->context);
    return ok ? 0 : report(why);
}
