#include "base/number.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

enum { EXACT_POWERS = 22 }; /* 1e22 is the last power of ten that a double holds exactly */

static const double TEN[EXACT_POWERS + 1] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                             1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                             1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};

/* The digits in [p, end) times 10^exponent. Without a point, strtod reads alike in every locale. */
static double scan_slowly(const char *p, const char *end, long exponent) {
    enum { KEPT = 780 }; /* more than can decide the rounding of a double */
    char digits[KEPT + 32];
    int count = 0;
    for (; p < end; p++) {
        if (!is_digit(*p) || (count == 0 && *p == '0'))
            continue;
        if (count < KEPT)
            digits[count++] = *p;
        else
            exponent++;
    }
    if (count == 0)
        return 0;
    (void)snprintf(digits + count, 32, "e%ld", exponent);
    return strtod(digits, NULL);
}

/* Adds eight digits at once, if that is what follows. */
static inline const char *scan_eight(const char *p, uint64_t *mantissa) {
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    const uint64_t ones = 0x0101010101010101;
    uint64_t bytes;
    memcpy(&bytes, p, sizeof bytes);
    uint64_t digits = bytes - '0' * ones;
    if ((digits | (bytes + (0x7F - '9') * ones)) & 0x80 * ones)
        return p;
    uint64_t pairs = (digits * 10 + (digits >> 8)) & 0x00FF00FF00FF00FF;
    uint64_t fours = (pairs * 100 + (pairs >> 16)) & 0x0000FFFF0000FFFF;
    *mantissa = *mantissa * 100000000 + (uint32_t)(fours * 10000 + (fours >> 32));
    p += 8;
#endif
    return p;
}

static inline const char *scan(const char *p, const char *readable, double *value,
                               bool bare_exponent) {
    bool negative = *p == '-';
    p += negative || *p == '+';
    const char *first = p;
    uint64_t mantissa = 0;
    long exponent = 0;
    for (; is_digit(*p); p++)
        mantissa = 10 * mantissa + (uint64_t)(*p - '0');
    long digits = p - first;
    if (*p == '.') {
        const char *fraction = ++p;
        if (readable - p >= 8)
            p = scan_eight(p, &mantissa);
        for (; is_digit(*p); p++)
            mantissa = 10 * mantissa + (uint64_t)(*p - '0');
        exponent = fraction - p;
        digits -= exponent;
    }
    if (digits == 0)
        return NULL;
    const char *last = p, *q = p;
    bool letter = (*q | 0x20) == 'e' || (*q | 0x20) == 'd';
    q += letter;
    bool down = *q == '-', sign = down || *q == '+';
    q += sign;
    if (is_digit(*q) && (letter || (bare_exponent && sign && is_digit(q[1]) && is_digit(q[2])))) {
        long power = 0;
        for (; is_digit(*q); q++)
            power = power < 100000000 ? 10 * power + (*q - '0') : power;
        exponent += down ? -power : power;
        p = q;
    }
    double size;
    /* One operation on two exact doubles rounds correctly (Clinger, 1990). */
    if (digits <= 19 && mantissa < (1ULL << 53) && labs(exponent) <= EXACT_POWERS)
        size = exponent < 0 ? (double)mantissa / TEN[-exponent] : (double)mantissa * TEN[exponent];
    else
        size = scan_slowly(first, last, exponent);
    *value = negative ? -size : size;
    return isfinite(size) ? p : NULL;
}

const char *number_scan(const char *p, double *value) {
    return scan(p, p, value, false);
}

const char *number_scan_fortran(const char *p, const char *readable, double *value) {
    return scan(p, readable, value, true);
}

bool number_read(const char *string, double *value) {
    const char *end = number_scan(string, value);
    return end && !*end;
}

/* high + low = a b exactly (Dekker, 1971). */
static void exact_product(double a, double b, double *high, double *low) {
    double split_a = 134217729.0 * a, a1 = split_a - (split_a - a), a2 = a - a1;
    double split_b = 134217729.0 * b, b1 = split_b - (split_b - b), b2 = b - b1;
    *high = a * b;
    *low = ((a1 * b1 - *high) + a1 * b2 + a2 * b1) + a2 * b2;
}

/* Finds the shortest digits with value = digits 10^-shift to within rounding. The value is scaled
 * to 17 or 18 digits in twice the working precision, and then rounded as coarsely as half its
 * spacing allows. False outside the range in which the scaling is exact enough. */
static bool shortest_digits(double value, uint64_t *digits, int *shift) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    int binary = (int)(bits >> 52) - 1023;
    *shift = 16 - (int)floor(binary * 0.30102999566398120);
    if (*shift < 0 || *shift > 3 * EXACT_POWERS)
        return false;
    double high = value, low = 0;
    for (int left = *shift; left > 0; left -= EXACT_POWERS) {
        double factor = TEN[left < EXACT_POWERS ? left : EXACT_POWERS], carried = low * factor;
        exact_product(high, factor, &high, &low);
        low += carried;
    }
    uint64_t fraction = bits & ((1ULL << 52) - 1);
    double room_above = (0.5 - 1e-9) * high / (double)(int64_t)(fraction | 1ULL << 52);
    double room_below = fraction ? room_above : room_above / 2;
    double whole = floor(low), rest = low - whole;
    uint64_t scaled = (uint64_t)((int64_t)high + (int64_t)whole);
    *digits = scaled + (rest > 0.5);
    uint64_t head = scaled;
    for (uint64_t unit = 10; unit <= 1000; unit *= 10) {
        head /= 10;
        double below = (double)(int64_t)(scaled - head * unit) + rest, above = (double)unit - below;
        if (below >= room_below && above >= room_above)
            break;
        *digits = head + (above < below || below >= room_below);
        --*shift;
    }
    return true;
}

static int print_slowly(char out[NUMBER_TEXT_SIZE], double value) {
    for (int digits = 15;; digits++) {
        int length = text_format(out, NUMBER_TEXT_SIZE, "%.*g", digits, value);
        double back;
        if (digits == 17 || (number_read(out, &back) && back == value))
            return length;
    }
}

int number_print(char out[NUMBER_TEXT_SIZE], double value) {
    uint64_t digits = 0;
    int shift = 0;
    if (value != 0 && !shortest_digits(fabs(value), &digits, &shift))
        return print_slowly(out, value);
    for (; digits && digits % 10 == 0; digits /= 10)
        shift--;
    char buffer[20], *first = buffer + sizeof buffer;
    for (; digits >= 100; digits /= 100) {
        unsigned pair = (unsigned)(digits % 100);
        *--first = (char)('0' + pair % 10);
        *--first = (char)('0' + pair / 10);
    }
    *--first = (char)('0' + digits % 10);
    if (digits >= 10)
        *--first = (char)('0' + digits / 10);
    int count = (int)(buffer + sizeof buffer - first), point = count - shift;
    int exponent = point < -3 || point > 16 ? point - 1 : 0;
    point -= exponent;

    char *p = out;
    if (value < 0)
        *p++ = '-';
    int lead = point < 0 ? 0 : point < count ? point : count;
    memcpy(p, first, (size_t)lead);
    p += lead;
    for (int i = lead; i < point || i == 0; i++)
        *p++ = '0';
    if (lead < count) {
        *p++ = '.';
        for (int i = point; i < 0; i++)
            *p++ = '0';
        memcpy(p, first + lead, (size_t)(count - lead));
        p += count - lead;
    }
    if (exponent) {
        *p++ = 'e';
        *p++ = exponent < 0 ? '-' : '+';
        *p++ = (char)('0' + abs(exponent) / 10);
        *p++ = (char)('0' + abs(exponent) % 10);
    }
    *p = '\0';
    return (int)(p - out);
}
