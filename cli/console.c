#include "console.h"

#include <math.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/number.h"
#include "clock.h"
#include "output.h"

void text_add_printable(text *out, const char *string) {
    while (*string) {
        int length = utf8_length(string);
        unsigned char first = (unsigned char)string[0];
        bool control =
            first < ' ' || first == 0x7F || (first == 0xC2 && (unsigned char)string[1] < 0xA0);
        if (length == 0 || control)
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
    fprintf(stderr, "%shfuse: %s\n", isatty(STDERR_FILENO) ? "\r\033[K" : "",
            line.failed ? "out of memory" : text_string(&line));
    text_free(&line);
    return status;
}

int report(const failure *why) {
    int status = why->status == HF_ERROR_INPUT ? EXIT_USAGE : EXIT_FAILED;
    return *why->text ? complain(status, "%s", why->text) : status;
}

bool succeeded(hf_status status, const hf_calc *calc, failure *why) {
    return status == HF_OK || FAIL(why, status, "%s", hf_message(calc));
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

void progress_update(progress *p, double done, double total, const char *unit) {
    enum { WIDTH = 24 };
    double now = seconds_now();
    if (p->started == 0)
        *p = (progress){.started = now, .drawn = now + 0.4, .first = done};
    if (now < p->drawn + 0.1 || done <= p->first || !isatty(STDERR_FILENO))
        return;
    p->drawn = now;
    p->visible = true;
    if (total < done) {
        fprintf(stderr, "\r\033[K%.0f %s", done, unit);
        return;
    }
    char bar[WIDTH + 1] = "";
    for (int i = 0; i < WIDTH; i++)
        bar[i] = i < WIDTH * done / total ? '#' : '.';
    double left = ceil((total - done) * (now - p->started) / (done - p->first));
    fprintf(stderr, "\r\033[K[%s] %3.0f%%  %.0f of %.0f %s, %.0f:%02.0f left", bar,
            floor(100 * done / total), done, total, unit, floor(left / 60), fmod(left, 60));
}

void progress_end(progress *p) {
    if (p->visible)
        fputs("\r\033[K", stderr);
    p->visible = false;
}

bool is_help(const char *argument) {
    return strcmp(argument, "--help") == 0 || strcmp(argument, "-h") == 0;
}

bool wants_usage(int count, char **list) {
    return count == 0 || is_help(list[0]) || is_help(list[count - 1]);
}

bool arguments_next(arguments *a) {
    if (a->next >= a->count)
        return false;
    const char *word = a->list[a->next++];
    bool named = word[0] == '-' && word[1] && !is_digit(word[1]) && word[1] != '.' &&
                 strcmp(word, "--") != 0;
    const char *name = word + 1 + (named && word[1] == '-');
    size_t length = named ? strcspn(name, "=") : 0;
    text_format(a->name, sizeof a->name, "%.*s", (int)length, named ? name : "");
    a->value = !length ? word : name[length] ? name + length + 1 : NULL;
    return true;
}

bool arguments_value(arguments *a, failure *why) {
    if (!a->value && a->next < a->count && strncmp(a->list[a->next], "--", 2) != 0)
        a->value = a->list[a->next++];
    return (a->value && *a->value) || FAIL(why, HF_ERROR_INPUT, "--%s needs a value", a->name);
}

bool arguments_whole_number(arguments *a, long least, long most, long *number, failure *why) {
    double value;
    if (!arguments_value(a, why))
        return false;
    if (!number_read(a->value, &value) || value < (double)least || value > (double)most ||
        value != floor(value))
        return FAIL(why, HF_ERROR_INPUT, "--%s: '%.40s' is not a whole number from %ld to %ld",
                    a->name, a->value, least, most);
    *number = (long)value;
    return true;
}

bool library_open(library *l, failure *why) {
    l->context = hf_context_new();
    l->calc = hf_calc_new(l->context);
    return l->calc || FAIL_MEMORY(why);
}

int library_close(library *l, bool ok, const failure *why) {
    hf_calc_free(l->calc);
    hf_context_free(l->context);
    return ok ? 0 : report(why);
}
