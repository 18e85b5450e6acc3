#include "base/text.h"

#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

#include "base/number.h"

void text_free(text *t) {
    free(t->data);
    *t = (text){0};
}

void text_clear(text *t) {
    t->length = 0;
    t->failed = false;
    if (t->data)
        t->data[0] = '\0';
}

char *text_reserve(text *t, size_t extra) {
    if (t->failed)
        return NULL;
    if (t->length + extra >= t->capacity) {
        size_t capacity = 2 * t->capacity + extra + 64;
        char *data = realloc(t->data, capacity);
        if (!data) {
            t->failed = true;
            return NULL;
        }
        data[t->length] = '\0';
        t->data = data;
        t->capacity = capacity;
    }
    return t->data + t->length;
}

const char *text_string(const text *t) {
    return t->data ? t->data : "";
}

void text_add_bytes(text *t, const char *bytes, size_t count) {
    char *end = text_reserve(t, count);
    if (!end)
        return;
    if (count)
        memcpy(end, bytes, count);
    end[count] = '\0';
    t->length += count;
}

void text_add(text *t, const char *string) {
    text_add_bytes(t, string, strlen(string));
}

void text_add_char(text *t, char c) {
    text_add_bytes(t, &c, 1);
}

void text_add_number(text *t, double value) {
    char *end = text_reserve(t, NUMBER_TEXT_SIZE);
    if (end)
        t->length += (size_t)number_print(end, value);
}

int text_vformat(char *out, size_t size, const char *format, va_list arguments) {
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    locale_t users = plain ? uselocale(plain) : (locale_t)0;
    int length = vsnprintf(out, size, format, arguments);
    if (plain) {
        uselocale(users);
        freelocale(plain);
    }
    return length;
}

int text_format(char *out, size_t size, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = text_vformat(out, size, format, arguments);
    va_end(arguments);
    return length;
}

void text_printf(text *t, const char *format, ...) {
    size_t room = 256;
    for (char *end; (end = text_reserve(t, room));) {
        va_list arguments;
        va_start(arguments, format);
        int length = text_vformat(end, room + 1, format, arguments);
        va_end(arguments);
        if (length < 0) {
            t->failed = true;
        } else if ((size_t)length <= room) {
            t->length += (size_t)length;
            return;
        }
        room = (size_t)length;
    }
}

int utf8_length(const char *string) {
    const unsigned char *s = (const unsigned char *)string;
    if (s[0] < 0x80)
        return 1;
    if (s[0] < 0xC2 || s[0] > 0xF4)
        return 0;
    int length = s[0] < 0xE0 ? 2 : s[0] < 0xF0 ? 3 : 4;
    for (int i = 1; i < length; i++)
        if ((s[i] & 0xC0) != 0x80)
            return 0;
    bool overlong = (s[0] == 0xE0 && s[1] < 0xA0) || (s[0] == 0xF0 && s[1] < 0x90);
    bool no_character = (s[0] == 0xED && s[1] > 0x9F) || (s[0] == 0xF4 && s[1] > 0x8F);
    return overlong || no_character ? 0 : length;
}

void text_add_json(text *t, const char *string) {
    text_add_char(t, '"');
    while (*string) {
        size_t plain = 0;
        while (string[plain] >= ' ' && string[plain] <= '~' && string[plain] != '"' &&
               string[plain] != '\\')
            plain++;
        int length = plain ? (int)plain : utf8_length(string);
        if (length == 0)
            text_add(t, "\\ufffd");
        else if (*string == '"' || *string == '\\')
            text_printf(t, "\\%c", *string);
        else if ((unsigned char)*string < ' ')
            text_printf(t, "\\u%04x", (unsigned)*string);
        else
            text_add_bytes(t, string, (size_t)length);
        string += length ? length : 1;
    }
    text_add_char(t, '"');
}

char *trim(char *string) {
    while (is_space(*string))
        string++;
    size_t length = strlen(string);
    while (length && is_space(string[length - 1]))
        string[--length] = '\0';
    return string;
}

static int fold(char c) {
    return c == '_' ? '-' : c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

bool same_name_n(const char *a, size_t length, const char *b) {
    for (size_t i = 0; i < length; i++)
        if (!b[i] || fold(a[i]) != fold(b[i]))
            return false;
    return !b[length];
}

bool same_name(const char *a, const char *b) {
    for (; *a && fold(*a) == fold(*b); a++)
        b++;
    return !*a && !*b;
}

int name_distance(const char *a, const char *b) {
    enum { LONGEST = 48 };
    size_t m = strlen(a), n = strlen(b);
    if (m >= LONGEST || n >= LONGEST)
        return LONGEST;
    int d[LONGEST][LONGEST];
    for (size_t i = 0; i <= m; i++)
        for (size_t j = 0; j <= n; j++) {
            if (i == 0 || j == 0) {
                d[i][j] = (int)(i + j);
                continue;
            }
            int best = d[i - 1][j - 1] + (fold(a[i - 1]) != fold(b[j - 1]));
            if (d[i - 1][j] < best)
                best = d[i - 1][j] + 1;
            if (d[i][j - 1] < best)
                best = d[i][j - 1] + 1;
            bool swapped = i > 1 && j > 1 && fold(a[i - 1]) == fold(b[j - 2]) &&
                           fold(a[i - 2]) == fold(b[j - 1]);
            d[i][j] = swapped && d[i - 2][j - 2] < best ? d[i - 2][j - 2] + 1 : best;
        }
    return d[m][n];
}
