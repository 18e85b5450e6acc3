/* Text: a growing buffer, formatting that ignores the locale, and the comparison of names. */
#pragma once

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

/* Starts as all zeros. After a failed allocation it takes no more text and `failed` is set. */
typedef struct {
    char *data;
    size_t length, capacity;
    bool failed;
} text;

void text_free(text *t);
void text_clear(text *t);

/* Room for `extra` more bytes and a terminator at data + length; NULL on failure. */
char *text_reserve(text *t, size_t extra);

/* The contents, never NULL. */
const char *text_string(const text *t);

void text_add_bytes(text *t, const char *bytes, size_t count);
void text_add(text *t, const char *string);
void text_add_char(text *t, char c);
void text_add_number(text *t, double value);
__attribute__((format(printf, 2, 3))) void text_printf(text *t, const char *format, ...);

/* A quoted JSON string. A byte that is not valid UTF-8 becomes U+FFFD. */
void text_add_json(text *t, const char *string);

/* vsnprintf and snprintf with a decimal point in every locale. */
__attribute__((format(printf, 3, 0))) int text_vformat(char *out, size_t size, const char *format,
                                                       va_list arguments);
__attribute__((format(printf, 3, 4))) int text_format(char *out, size_t size, const char *format,
                                                      ...);

/* The length of the valid UTF-8 sequence that starts a terminated string, or 0. */
int utf8_length(const char *string);

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_space(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

/* Cuts white space from both ends, in place. */
char *trim(char *string);

/* Equality but for letter case and '-' against '_'; the second form takes `length` bytes of a. */
bool same_name(const char *a, const char *b);
bool same_name_n(const char *a, size_t length, const char *b);

/* The number of edits that turn one name into the other, swaps included; large for long names. */
int name_distance(const char *a, const char *b);
