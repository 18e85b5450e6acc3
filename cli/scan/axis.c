#include "scan/axis.h"

#include <math.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/number.h"
#include "console.h"

bool option_is_numeric(int option) {
    return !*hf_option_info(option, "choices") &&
           strcmp(hf_option_info(option, "kind"), "text") != 0;
}

static double rounded(double value) {
    char digits[NUMBER_TEXT_SIZE];
    text_format(digits, sizeof digits, "%.13g", value);
    return number_read(digits, &value) ? value : NAN;
}

double segment_value(const segment *s, uint64_t index) {
    double i = (double)(index - s->start);
    if (!s->logarithmic)
        return (s->first + i * s->step) / s->divisor;
    return i == 0                             ? s->first
           : index + 1 == s->start + s->count ? s->last
                                              : rounded(s->first * exp(i * s->step));
}

static void make_whole(segment *s) {
    double divisor = 1;
    for (int digits = 0; digits <= 12; digits++, divisor *= 10) {
        double first = round(s->first * divisor), step = round(s->step * divisor);
        if (first / divisor == s->first && step / divisor == s->step &&
            fabs(first) + fabs(step) * (double)s->count < 0x1p53) {
            *s = (segment){.count = s->count,
                           .first = first,
                           .step = step,
                           .divisor = divisor,
                           .multiple = s->multiple};
            return;
        }
    }
}

/* The third part of a range: a step, "*FACTOR", or "logCOUNT". *steps gets the intervals that fit.
 */
static bool read_step(segment *s, hf_calc *calc, int option, char *word, double *steps,
                      failure *why) {
    const char *name = hf_option_info(option, "name");
    bool by_count = same_name_n(word, 3, "log"), by_factor = *word == '*' || *word == 'x';
    s->logarithmic = by_count || by_factor;
    if (!s->logarithmic) {
        int multiple;
        if (!succeeded(hf_parse_number(calc, option, word, &s->step, &multiple), calc, why))
            return false;
        if (multiple && !s->multiple)
            return FAIL(why, HF_ERROR_INPUT, "--%s: a step in M needs ends in M", name);
        *steps = (s->last - s->first) / s->step;
        return true;
    }
    double number;
    if (!(s->last / s->first > 0) || s->first == 0)
        return FAIL(why, HF_ERROR_INPUT, "--%s: a logarithmic range cannot hold or cross 0", name);
    if (!number_read(word + (by_count ? 3 : 1), &number) ||
        (by_count ? number < 2 || number != floor(number) : number <= 0))
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: '%.40s' is not a count such as log20, or a factor such as x2", name,
                    word);
    s->step = by_count ? log(s->last / s->first) / (number - 1) : log(number);
    *steps = by_count ? number - 1 : log(s->last / s->first) / s->step;
    return true;
}

static bool read_range(segment *s, hf_calc *calc, int option, char *item, failure *why) {
    const char *name = hf_option_info(option, "name");
    char *second = strchr(item, ':'), *third = strchr(second + 1, ':');
    if (!third || strchr(third + 1, ':'))
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: '%.60s' is not a range; write FIRST:LAST:STEP, or FIRST:LAST:log20 for "
                    "20 points",
                    name, item);
    *second++ = *third++ = '\0';
    int multiple, last_multiple;
    double steps;
    if (!succeeded(hf_parse_number(calc, option, item, &s->first, &multiple), calc, why) ||
        !succeeded(hf_parse_number(calc, option, second, &s->last, &last_multiple), calc, why))
        return false;
    if (multiple != last_multiple)
        return FAIL(why, HF_ERROR_INPUT, "--%s: give both ends of a range in GeV, or both in M",
                    name);
    s->multiple = multiple;
    if (!read_step(s, calc, option, trim(third), &steps, why))
        return false;
    if (!(steps >= 0) || (isinf(steps) && s->step == 0))
        return FAIL(why, HF_ERROR_INPUT, "--%s: the step %.40s does not lead from %.40s to %.40s",
                    name, third, item, second);
    if (steps >= MOST_RANGE_POINTS)
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: the range has %.2g points, over the limit of %g; take a larger step",
                    name, steps + 1, MOST_RANGE_POINTS);
    double whole = floor(steps + 1e-6);
    s->count = (uint64_t)whole + 1;
    if (!s->logarithmic)
        make_whole(s);
    else if (steps - whole > 1e-6)
        s->last = rounded(s->first * exp(whole * s->step));
    return true;
}

static bool read_item(axis *a, hf_calc *calc, char *item, failure *why) {
    segment *s = &a->segments[a->segment_count++];
    *s = (segment){.count = 1, .divisor = 1};
    int multiple;
    bool numeric = option_is_numeric(a->option);
    if (numeric && strchr(item, ':')) {
        if (!read_range(s, calc, a->option, item, why))
            return false;
    } else if (numeric && hf_parse_number(calc, a->option, item, &s->first, &multiple) == HF_OK) {
        s->multiple = multiple;
    } else {
        s->word = item;
    }
    s->start = a->count;
    a->count += s->count;
    return succeeded(axis_set(a, a->count - 1, calc), calc, why) &&
           (s->count < 3 || succeeded(axis_set(a, s->start + 1, calc), calc, why)) &&
           succeeded(axis_set(a, s->start, calc), calc, why);
}

bool axis_parse(axis *a, hf_calc *calc, int option, const char *string, failure *why) {
    const char *kind = hf_option_info(option, "kind");
    struct stat info;
    bool one =
        strcmp(kind, "choices") == 0 || (strcmp(kind, "text") == 0 && stat(string, &info) == 0);
    size_t items = 1;
    for (const char *p = string; *p && !one; p++)
        items += *p == ',';
    *a = (axis){.option = option,
                .segments = allocate(items, sizeof(segment), why),
                .words = strdup(string)};
    if (!a->segments || !a->words)
        return FAIL_MEMORY(why);
    for (char *item = a->words, *next; item; item = next) {
        next = one ? NULL : strchr(item, ',');
        if (next && *item != '0' && next[1] == '0' && is_digit(next[2]) &&
            option_is_numeric(option))
            return FAIL(why, HF_ERROR_INPUT,
                        "--%s: a comma makes a list, as in '%.60s'; write a decimal point, and no "
                        "digit groups",
                        hf_option_info(option, "name"), string);
        if (next)
            *next++ = '\0';
        if (!read_item(a, calc, one ? item : trim(item), why))
            return false;
    }
    return true;
}

void axis_free(axis *a) {
    free(a->segments);
    free(a->words);
}

const segment *axis_segment(const axis *a, uint64_t index) {
    const segment *s = a->segments;
    for (int size = a->segment_count; size > 1; size -= size / 2)
        s += s[size / 2].start <= index ? size / 2 : 0;
    return s;
}

hf_status axis_set(const axis *a, uint64_t index, hf_calc *calc) {
    const segment *s = axis_segment(a, index);
    if (s->word)
        return hf_set_by_id(calc, a->option, s->word);
    return (s->multiple ? hf_set_multiple_by_id : hf_set_number_by_id)(calc, a->option,
                                                                       segment_value(s, index));
}
