/* Ranges, tics and the levels of contours. */
#include "scan/plot/scale.h"

#include "base/memory.h"

/* A scale is logarithmic if its values are positive and differ by such a factor. */
static const double SPAN_OF_RESULTS = 20, SPAN_OF_OPTIONS = 50;

/* Values that differ by less than this fraction count as equal. */
static const double ROUNDING = 1e-9;

void scale_include(scale *s, double value) {
    if (!isfinite(value) || (s->logarithmic && value <= 0))
        return;
    s->low = fmin(s->low, value);
    s->high = fmax(s->high, value);
}

static bool spans(scale s, double factor) {
    return s.low > 0 && s.high >= factor * s.low;
}

void scale_choose_for_results(scale *s) {
    s->logarithmic = spans(*s, SPAN_OF_RESULTS);
}

static bool has_equal_ratios(const place_list *places) {
    const double *value = places->value;
    for (size_t i = 2; i < places->count; i++)
        if (fabs(value[i] * value[0] / (value[i - 1] * value[1]) - 1) > 1e-6)
            return false;
    return places->count > 2 && value[0] > 0;
}

scale scale_of_option(const plot_data *data, int varied) {
    const place_list *places = &data->places[varied];
    scale s = {places->value[0], places->value[places->count - 1], false};
    bool equal_steps = true;
    for (size_t i = 1; i < places->count; i++) {
        double position = (double)i / (double)(places->count - 1);
        equal_steps &= fabs(scale_position(s, places->value[i]) - position) < 1e-6;
    }
    s.logarithmic = !equal_steps && (spans(s, SPAN_OF_OPTIONS) || has_equal_ratios(places));
    return s;
}

double scale_position(scale s, double value) {
    if (s.logarithmic)
        return log(value / s.low) / log(s.high / s.low);
    return (value - s.low) / (s.high - s.low);
}

double scale_value(scale s, double position) {
    if (s.logarithmic)
        return s.low * pow(s.high / s.low, position);
    return s.low + position * (s.high - s.low);
}

scale scale_padded(scale s, double fraction) {
    if (s.low > s.high)
        return (scale){0, 1, false};
    if (s.high - s.low <= 1e3 * ROUNDING * fabs(s.high)) {
        double margin = s.high == 0 ? 1 : fabs(s.high) / 10;
        return (scale){s.low - margin, s.high + margin, false};
    }
    return (scale){scale_value(s, -fraction), scale_value(s, 1 + fraction), s.logarithmic};
}

/* The least of 1, 2, 5, 10, 20, ... times a power of ten that is at least `least`. */
static double round_step(double least) {
    static const double STEPS[] = {1, 2, 5};
    double power = pow(10, floor(log10(least)));
    for (int i = 0; i < COUNT_OF(STEPS); i++)
        if (STEPS[i] * power >= least)
            return STEPS[i] * power;
    return 10 * power;
}

static int equal_steps(scale s, int most, double *values) {
    double step = round_step((s.high - s.low) / most), first = ceil(s.low / step - ROUNDING);
    int count = 0;
    for (; count < most && first + count <= s.high / step + ROUNDING; count++)
        values[count] = (first + count) * step + 0.0; /* no -0 */
    return count;
}

/* Each power of ten times 1, 2 and 5, or times 1 and 3, or some of the powers alone. */
static int steps_in_decades(scale s, int most, double *values) {
    static const double LEADING[][3] = {{1}, {1, 3}, {1, 2, 5}};
    double decades = log10(s.high / s.low);
    int per_decade = (int)fmax(1, fmin(COUNT_OF(LEADING), most / decades));
    int stride = (int)ceil(decades / most), count = 0;
    for (int power = stride * (int)floor(log10(s.low) / stride); power <= log10(s.high) + ROUNDING;
         power += stride)
        for (int i = 0; i < per_decade; i++) {
            double value = LEADING[per_decade - 1][i] * pow(10, power);
            if (count < MOST_ROUND_VALUES && fabs(scale_position(s, value) - 0.5) <= 0.5 + ROUNDING)
                values[count++] = value;
        }
    return count;
}

int scale_round_values(scale s, int most, double values[MOST_ROUND_VALUES]) {
    if (s.logarithmic && spans(s, 8))
        return steps_in_decades(s, most, values);
    return equal_steps(s, most, values);
}

void scale_label(scale s, double value, char label[NAME_SIZE]) {
    bool is_plain = fabs(s.high) < 1e6 && (s.logarithmic ? s.low >= 1e-4 : s.high - s.low >= 1e-3);
    if (value == 0 || is_plain || (fabs(value) >= 0.1 && fabs(value) < 100)) {
        text_format(label, NAME_SIZE, "%.8g", value);
        return;
    }
    int power = (int)floor(log10(fabs(value)) + ROUNDING);
    double leading = value / pow(10, power);
    if (fabs(leading - 1) < ROUNDING)
        text_format(label, NAME_SIZE, "10^{%d}", power);
    else
        text_format(label, NAME_SIZE, "%.7g×10^{%d}", leading, power);
}

void scale_write(scale s, const char *axis_name, int most_tics, bool labelled, text *script) {
    text_printf(script, "unset logscale %s\nset %srange [%.15g:%.15g]\n", axis_name, axis_name,
                s.low, s.high);
    if (s.logarithmic)
        text_printf(script, "set logscale %s\n", axis_name);
    double values[MOST_ROUND_VALUES];
    int count = scale_round_values(s, most_tics, values);
    text_printf(script, "set %stics (", axis_name);
    for (int i = 0; i < count; i++) {
        char label[NAME_SIZE] = "";
        if (labelled)
            scale_label(s, values[i], label);
        text_printf(script, "%s'%s' %.15g", i > 0 ? ", " : "", label, values[i]);
    }
    text_add(script, ")\n");
}
