/* Reading lists and ranges, and giving their values. */
#include "axis.h"

#include <math.h>
#include <sys/stat.h>

#include "base/memory.h"
#include "base/number.h"
#include "console.h"

/* A range includes its last value if that is within this part of a step. */
static const double STEP_TOLERANCE = 1e-6;

enum { MOST_DECIMALS = 12 };
static const double LARGEST_EXACT_INTEGER = 0x1p53;

/* Drops the last digits, so that the middle of 10:1000:log3 is 100. */
static double rounded(double value) {
    char digits[NUMBER_TEXT_SIZE];
    text_format(digits, sizeof digits, "%.13g", value);
    return number_read(digits, &value) ? value : NAN;
}

double axis_number(const axis_item *item, uint64_t index) {
    uint64_t steps = index - item->start;
    if (!item->logarithmic)
        return (item->first + (double)steps * item->step) / item->divisor;
    if (steps == 0)
        return item->first;
    if (steps == item->count - 1)
        return item->last;
    return rounded(item->first * exp((double)steps * item->step));
}

/* Finds the power of ten, if any, that makes a linear range one of whole numbers. */
static void choose_divisor(axis_item *range) {
    double divisor = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
        double first = round(range->first * divisor), step = round(range->step * divisor);
        bool whole = first / divisor == range->first && step / divisor == range->step;
        if (whole && fabs(first) + fabs(step) * (double)range->count < LARGEST_EXACT_INTEGER) {
            range->first = first;
            range->step = step;
            range->divisor = divisor;
            return;
        }
        divisor *= 10;
    }
}

static hf_status parse_quantity(hf_calc *calc, int option, const char *word, double *value,
                                char *multiple) {
    static const char LETTERS[] = {[HF_TIMES_MASS] = 'M', [HF_TIMES_Q] = 'Q'};
    int is_multiple = 0;
    hf_status status = hf_parse_number(calc, option, word, value, &is_multiple);
    *multiple = LETTERS[is_multiple];
    return status;
}

static bool read_quantity(hf_calc *calc, int option, const char *word, double *value,
                          char *multiple, failure *why) {
    return succeeded(parse_quantity(calc, option, word, value, multiple), calc, why);
}

/* The two kinds of step. *steps gets how many fit between the ends, perhaps with a fraction. */

static bool read_linear_step(axis_item *range, hf_calc *calc, int option, const char *word,
                             double *steps, failure *why) {
    char multiple;
    if (!read_quantity(calc, option, word, &range->step, &multiple, why))
        return false;
    if (multiple && multiple != range->multiple)
        return FAIL(why, HF_ERROR_INPUT, "--%s: a step in %c needs ends in %c",
                    hf_option_info(option, "name"), multiple, multiple);
    *steps = (range->last - range->first) / range->step;
    return true;
}

static bool is_count(const char *word) {
    return same_name_n(word, strlen("log"), "log");
}

static bool is_factor(const char *word) {
    return *word == 'x' || *word == '*';
}

static bool read_logarithmic_step(axis_item *range, const char *name, const char *word,
                                  double *steps, failure *why) {
    double ratio = range->last / range->first, count, factor;
    if (!(ratio > 0) || range->first == 0)
        return FAIL(why, HF_ERROR_INPUT, "--%s: a logarithmic range cannot hold or cross 0", name);
    if (is_count(word) && number_read(word + strlen("log"), &count) && count >= 2 &&
        count == floor(count)) {
        *steps = count - 1;
        range->step = log(ratio) / *steps;
        return true;
    }
    if (is_factor(word) && number_read(word + 1, &factor) && factor > 0) {
        range->step = log(factor);
        *steps = log(ratio) / range->step;
        return true;
    }
    return FAIL(why, HF_ERROR_INPUT,
                "--%s: '%.40s' is not a count such as log20, or a factor such as x2", name, word);
}

/* FIRST:LAST:STEP, FIRST:LAST:logCOUNT or FIRST:LAST:xFACTOR. It cuts `first` into those parts. */
static bool read_range(axis_item *range, hf_calc *calc, int option, char *first, failure *why) {
    const char *name = hf_option_info(option, "name");
    char *last = strchr(first, ':'), *step = strchr(last + 1, ':');
    if (!step || strchr(step + 1, ':'))
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: '%.60s' is not a range; write FIRST:LAST:STEP, or FIRST:LAST:log20 for "
                    "20 points",
                    name, first);
    *last++ = '\0';
    *step++ = '\0';
    step = trim(step);

    char last_multiple;
    if (!read_quantity(calc, option, first, &range->first, &range->multiple, why))
        return false;
    if (!read_quantity(calc, option, last, &range->last, &last_multiple, why))
        return false;
    if (range->multiple != last_multiple)
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: give both ends of a range in GeV, or both in M or in Q", name);

    double steps;
    range->logarithmic = is_count(step) || is_factor(step);
    bool ok = range->logarithmic ? read_logarithmic_step(range, name, step, &steps, why)
                                 : read_linear_step(range, calc, option, step, &steps, why);
    if (!ok)
        return false;
    if (!(steps >= 0) || (isinf(steps) && range->step == 0))
        return FAIL(why, HF_ERROR_INPUT, "--%s: the step %.40s does not lead from %.40s to %.40s",
                    name, step, first, last);
    if (steps >= MOST_RANGE_POINTS)
        return FAIL(why, HF_ERROR_INPUT,
                    "--%s: the range has %.2g points, over the limit of %g; take a larger step",
                    name, steps + 1, MOST_RANGE_POINTS);

    double whole_steps = floor(steps + STEP_TOLERANCE);
    range->count = (uint64_t)whole_steps + 1;
    if (!range->logarithmic)
        choose_divisor(range);
    else if (steps - whole_steps > STEP_TOLERANCE)
        range->last = rounded(range->first * exp(whole_steps * range->step));
    return true;
}

/* The ends show a value out of range, and the second one a step that is not whole. The first is
 * left set. */
static bool check_item(const axis *a, const axis_item *item, hf_calc *calc, failure *why) {
    hf_status status = HF_OK;
    if (item->count > 1)
        status = axis_set(a, item->start + item->count - 1, calc);
    if (status == HF_OK && item->count > 2)
        status = axis_set(a, item->start + 1, calc);
    if (status == HF_OK)
        status = axis_set(a, item->start, calc);
    return succeeded(status, calc, why);
}

static bool add_item(axis *a, hf_calc *calc, char *string, failure *why) {
    axis_item *item = &a->items[a->item_count++];
    *item = (axis_item){.start = a->count, .count = 1, .divisor = 1};
    bool numeric = option_is_numeric(a->option);
    if (numeric && strchr(string, ':')) {
        a->has_range = true;
        if (!read_range(item, calc, a->option, string, why))
            return false;
    } else if (!numeric ||
               parse_quantity(calc, a->option, string, &item->first, &item->multiple) != HF_OK) {
        item->word = string;
    }
    a->count += item->count;
    return check_item(a, item, calc, why);
}

/* Commas make no list if the option takes several choices at once, or in the name of a file. */
static bool is_one_value(int option, const char *string) {
    struct stat info;
    return option_is_of_kind(option, "choices") ||
           (option_is_of_kind(option, "text") && stat(string, &info) == 0);
}

/* As in 125,09 or 1,000: no list has an item with such a leading zero. */
static bool is_comma_within_number(const char *item, const char *comma) {
    return *item != '0' && comma[1] == '0' && is_digit(comma[2]);
}

bool axis_parse(axis *a, hf_calc *calc, int option, const char *string, failure *why) {
    size_t items = 1;
    for (const char *p = string; (p = strchr(p, ',')); p++)
        items++;
    *a = (axis){.option = option,
                .items = allocate(items, sizeof(axis_item), why),
                .words = strdup(string)};
    if (!a->items || !a->words)
        return FAIL_MEMORY(why);
    if (is_one_value(option, string))
        return add_item(a, calc, a->words, why);
    char *item = a->words;
    for (char *comma; (comma = strchr(item, ',')); item = comma + 1) {
        if (is_comma_within_number(item, comma) && option_is_numeric(option))
            return FAIL(why, HF_ERROR_INPUT,
                        "--%s: a comma makes a list, as in '%.60s'; write a decimal point, and no "
                        "digit groups",
                        hf_option_info(option, "name"), string);
        *comma = '\0';
        if (!add_item(a, calc, trim(item), why))
            return false;
    }
    return add_item(a, calc, trim(item), why);
}

bool axis_of_words(axis *a, hf_calc *calc, int option, const char *first, char *const *others,
                   int other_count, failure *why) {
    *a = (axis){.option = option,
                .items = allocate(1 + (size_t)other_count, sizeof(axis_item), why),
                .words = strdup(first)};
    if (!a->items || !a->words)
        return FAIL_MEMORY(why);
    bool ok = add_item(a, calc, a->words, why);
    for (int i = 0; ok && i < other_count; i++)
        ok = add_item(a, calc, others[i], why);
    return ok;
}

void axis_free(axis *a) {
    free(a->items);
    free(a->words);
}

const axis_item *axis_item_at(const axis *a, uint64_t index) {
    int low = 0, high = a->item_count; /* the item is from low up to, but not at, high */
    while (high - low > 1) {
        int middle = (low + high) / 2;
        if (a->items[middle].start <= index)
            low = middle;
        else
            high = middle;
    }
    return &a->items[low];
}

hf_status axis_set(const axis *a, uint64_t index, hf_calc *calc) {
    const axis_item *item = axis_item_at(a, index);
    if (item->word)
        return hf_set_by_id(calc, a->option, item->word);
    if (item->multiple == 'Q') {
        char word[NUMBER_TEXT_SIZE + 1];
        text_format(word, sizeof word, "%.17gQ", axis_number(item, index));
        return hf_set_by_id(calc, a->option, word);
    }
    if (item->multiple)
        return hf_set_multiple_by_id(calc, a->option, axis_number(item, index));
    return hf_set_number_by_id(calc, a->option, axis_number(item, index));
}
