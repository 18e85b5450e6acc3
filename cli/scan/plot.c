/* Gathering a scan's numbers for a plot, and writing gnuplot's script. */
#include "scan/plot.h"

#include <errno.h>
#include <math.h>
#include <unistd.h>

#include "base/file.h"
#include "base/memory.h"
#include "scan/gnuplot.h"
#include "scan/scan.h"

enum { MOST_PLOT_POINTS = 1000000 };

/* By order. */
static const char *const COLOURS[] = {"#7f7f7f", "#0072b2", "#009e73", "#d55e00"};
enum { MOST_CURVES = COUNT_OF(COLOURS) };

/* A scale is logarithmic if its values are positive and differ by such a factor. */
static const double SPAN_OF_RESULTS = 20, SPAN_OF_OPTIONS = 100;

static const char *terminal_for(const char *path) {
    static const struct {
        const char *ending, *terminal;
    } TERMINALS[] = {
        {".svg", "svg size 800,640 font 'Helvetica,15' background 'white'"},
        {".png", "pngcairo size 1200,960 font 'Helvetica,17' linewidth 1.5"},
        {".pdf", "pdfcairo size 6in,4.8in font 'Helvetica,14'"},
    };
    for (int i = 0; i < COUNT_OF(TERMINALS); i++)
        if (has_ending(path, TERMINALS[i].ending))
            return TERMINALS[i].terminal;
    return NULL;
}

static bool is_map(const request *r) {
    return r->varied_count == 2;
}

static bool varies_one_or_two_numbers(const request *r) {
    for (int i = 0; i < r->varied_count; i++)
        if (r->varied[i].key < 0)
            return false;
    return r->varied_count == 1 || is_map(r);
}

bool plot_check(const request *r, failure *why) {
    const char *path = r->flags[FLAG_PLOT], *symbol = request_symbol(r);
    if (!terminal_for(path))
        return FAIL(why, HF_ERROR_INPUT, "--plot: '%s' must end in .svg, .png or .pdf", path);
    if (!varies_one_or_two_numbers(r))
        return FAIL(why, HF_ERROR_INPUT,
                    "--plot needs one or two numeric options to vary, such as --mass 100:1000:10, "
                    "and no others");
    if (!symbol || !*symbol)
        return FAIL(why, HF_ERROR_INPUT, "--plot draws cross sections only");
    if (r->end - r->first > MOST_PLOT_POINTS || r->end - r->first < 2)
        return FAIL(why, HF_ERROR_INPUT, "--plot takes from 2 to %d points", MOST_PLOT_POINTS);
    output trial;
    if (!output_open(&trial, path, why))
        return false;
    output_discard(&trial);
    if (!gnuplot_is_installed())
        return FAIL(why, HF_ERROR_FILE,
                    "--plot needs gnuplot on the PATH; on Debian, `apt install gnuplot-nox`");
    return true;
}

/* ---- The numbers ---- */

/* The columns of a map; and of curves, where X is followed by a value and a band for each order. */
enum { X, Y, MAP_VALUE, MAP_COLUMNS };
enum { VALUE, DOWN, UP, PER_CURVE };
enum { CURVE_COLUMNS = 1 + PER_CURVE * MOST_CURVES };

static int curve_column(int order, int part) {
    return 1 + PER_CURVE * order + part;
}

typedef struct {
    double (*row)[CURVE_COLUMNS];
    size_t count;
} plot_data;

/* -1 stands for a column that stays empty. */
static void choose_keys(const request *r, int keys[CURVE_COLUMNS]) {
    for (int column = 0; column < CURVE_COLUMNS; column++)
        keys[column] = column < r->varied_count ? r->varied[column].key : -1;
    if (is_map(r)) {
        keys[MAP_VALUE] = hf_key_id("sigma_pb");
        return;
    }
    char name[NAME_SIZE];
    for (int order = 0; order < MOST_CURVES && order_name(order, name); order++) {
        keys[curve_column(order, VALUE)] = key_named("orders.%s", name);
        keys[curve_column(order, DOWN)] = key_named("errors.scale_by_order.%s.down", name);
        keys[curve_column(order, UP)] = key_named("errors.scale_by_order.%s.up", name);
    }
}

static void read_keys(const hf_calc *calc, const int *keys, double row[CURVE_COLUMNS]) {
    for (int column = 0; column < CURVE_COLUMNS; column++)
        if (keys[column] >= 0)
            row[column] = hf_get_by_id(calc, keys[column]);
}

/* A point whose scale variation fails still has its curve. */
static void read_without_band(hf_calc *calc, const int *keys, double row[CURVE_COLUMNS]) {
    hf_set(calc, "errors", "none");
    if (hf_compute(calc) == HF_OK)
        read_keys(calc, keys, row);
    hf_set(calc, "errors", "scale");
}

/* A point stands where it was asked for, also if it failed. A points file may mix multiples of the
 * mass with energies, so there the resolved value stays. */
static void place_point(const scan_point *p, const varied_option *v, double *coordinate) {
    char buffer[POINT_VALUE_SIZE];
    double asked;
    int is_multiple;
    if (hf_parse_number(p->calc, v->option, point_value(p, v, buffer), &asked, &is_multiple) !=
        HF_OK)
        return;
    if (v->axis || !is_multiple)
        *coordinate = asked;
}

static void write_row(const void *keys, const scan_point *p, text *out) {
    const request *r = p->request;
    double row[CURVE_COLUMNS];
    for (int column = 0; column < CURVE_COLUMNS; column++)
        row[column] = NAN;
    if (!p->error)
        read_keys(p->calc, keys, row);
    else if (!is_map(r) && p->options_set)
        read_without_band(p->calc, keys, row);
    for (int i = 0; i < r->varied_count; i++)
        place_point(p, &r->varied[i], &row[i]);
    text_add_bytes(out, (const char *)row, sizeof row);
}

/* The rows pass through a file, since a scan writes to one. */
static bool gather_through(int file, request *r, plot_data *data, failure *why) {
    int keys[CURVE_COLUMNS];
    choose_keys(r, keys);
    output out = {
        .file = file, .checkpoint_file = NO_FILE, .name = PLOT_SCRATCH_FILE, .direct = true};
    if (!scan_run(r, &(scan_plan){.write = write_row, .layout = keys, .quiet = true}, &out, why))
        return false;
    if (pread(file, data->row, out.state.bytes, 0) != (ssize_t)out.state.bytes)
        return fail_errno(why, PLOT_SCRATCH_FILE, errno);
    return true;
}

static bool gather(request *r, plot_data *data, failure *why) {
    data->count = (size_t)(r->end - r->first);
    data->row = allocate(data->count, sizeof *data->row, why);
    if (!data->row)
        return false;
    FILE *file = tmpfile();
    if (!file)
        return fail_errno(why, PLOT_SCRATCH_FILE, errno);
    hf_set(r->calc, "variations", NULL);
    hf_set(r->calc, "errors", is_map(r) ? "none" : "scale");
    bool ok = gather_through(fileno(file), r, data, why);
    fclose(file);
    return ok;
}

/* ---- Labels and scales ---- */

static void add_usual_title(const request *r, text *title) {
    const char *name = process_field(r->process, "title"), *arrow = strstr(name, "->");
    if (arrow)
        text_printf(title, "%.*s→%s", (int)(arrow - name), name, arrow + strlen("->"));
    else
        text_add(title, name);
    double mass = hf_get(r->calc, "inputs.mass");
    if (!isnan(mass) && !request_varies(r, hf_option_id("mass")))
        text_printf(title, ", M = %g GeV", mass);
    if (!request_varies(r, hf_option_id("sqrts")))
        text_printf(title, ", %s at %g TeV", hf_input(r->calc, "collider"),
                    hf_get(r->calc, "inputs.sqrts") / 1000);
    const char *set = NULL;
    if (hf_pdf_info(r->calc, "name", &set) == HF_OK)
        text_printf(title, ", %s", strcmp(set, "builtin") == 0 ? "built-in PDF" : set);
}

static void add_title(const request *r, text *script) {
    text title = {0};
    if (r->flags[FLAG_TITLE])
        text_add(&title, r->flags[FLAG_TITLE]);
    else
        add_usual_title(r, &title);
    text_add(script, "set title ");
    gnuplot_add_quoted(script, text_string(&title));
    text_add(script, " noenhanced\n");
    script->failed |= title.failed;
    text_free(&title);
}

static void add_option_label(const varied_option *v, const char *axis_name, text *script) {
    const char *symbol = hf_option_info(v->option, "symbol"),
               *unit = hf_option_info(v->option, "unit");
    text_printf(script, "set %slabel '%s", axis_name,
                symbol ? symbol : hf_option_info(v->option, "name"));
    if (v->axis && v->axis->items[0].multiple)
        text_printf(script, " / %c", v->axis->items[0].multiple);
    else if (*unit)
        text_printf(script, " [%s]", unit);
    text_add(script, "'\n");
}

typedef struct {
    double low, high;
} value_range;

static value_range range_of(const plot_data *data, int column) {
    value_range range = {INFINITY, -INFINITY};
    for (size_t i = 0; i < data->count; i++) {
        range.low = fmin(range.low, data->row[i][column]);
        range.high = fmax(range.high, data->row[i][column]);
    }
    return range;
}

static bool spans(value_range range, double factor) {
    return range.low > 0 && range.high >= factor * range.low;
}

static void add_result_scale(value_range range, const char *axis_name, text *script) {
    if (!spans(range, SPAN_OF_RESULTS))
        return;
    text_printf(script, "set logscale %s\n", axis_name);
    if (range.low < 1e-3 || range.high > 1e5)
        text_printf(script, "set format %s '10^{%%T}'\n", axis_name);
}

/* Over few decades, powers of ten alone would be too few tics. */
static void add_tics_at_1_2_5(value_range range, const char *axis_name, text *script) {
    enum { LOWEST_POWER = -3, HIGHEST_POWER = 7, WIDE_SPAN = 300 };
    if (spans(range, WIDE_SPAN) || range.low < pow(10, LOWEST_POWER) ||
        range.high > pow(10, HIGHEST_POWER))
        return;
    text_printf(script, "set %stics (", axis_name);
    for (int power = LOWEST_POWER; power <= HIGHEST_POWER; power++)
        text_printf(script, "1e%d, 2e%d, 5e%d%s", power, power, power,
                    power < HIGHEST_POWER ? ", " : ")\n");
}

static void add_option_scale(const varied_option *v, value_range range, const char *axis_name,
                             text *script) {
    bool logarithmic_steps = v->axis && v->axis->items[0].logarithmic;
    if (spans(range, logarithmic_steps ? 1 : SPAN_OF_OPTIONS)) {
        text_printf(script, "set logscale %s\n", axis_name);
        add_tics_at_1_2_5(range, axis_name, script);
    }
    if (range.low < range.high)
        text_printf(script, "set %srange [%.15g:%.15g]\n", axis_name, range.low, range.high);
}

static void add_margins(double left, double right, double bottom, double top, text *script) {
    text_printf(script,
                "set lmargin at screen %g\nset rmargin at screen %g\n"
                "set bmargin at screen %g\nset tmargin at screen %g\n",
                left, right, bottom, top);
}

/* An empty line follows each `block` rows, unless that is 0. */
static void add_data(const plot_data *data, int columns, size_t block, text *script) {
    text_add(script, "$data << END\n");
    for (size_t i = 0; i < data->count; i++) {
        for (int column = 0; column < columns; column++) {
            if (isnan(data->row[i][column]))
                text_add(script, "NaN ");
            else
                text_printf(script, "%.9g ", data->row[i][column]);
        }
        text_add(script, block > 0 && (i + 1) % block == 0 ? "\n\n" : "\n");
    }
    text_add(script, "END\n");
}

/* ---- Curves ---- */

/* gnuplot counts columns from 1. */
static int script_column(int order, int part) {
    return curve_column(order, part) + 1;
}

/* `divisor` follows each expression. */
static void add_panel(int orders, const char *divisor, text *script) {
    text_add(script, "plot ");
    for (int order = 0; order < orders; order++) {
        int value = script_column(order, VALUE);
        text_printf(script,
                    "$data using 1:(($%d-$%d)%s):(($%d+$%d)%s) with filledcurves fc rgb '%s' "
                    "fs transparent solid 0.22 noborder notitle, ",
                    value, script_column(order, DOWN), divisor, value, script_column(order, UP),
                    divisor, COLOURS[order]);
    }
    for (int order = MOST_CURVES - 1; order >= 0; order--) {
        if (order >= orders)
            continue;
        char title[NAME_SIZE];
        order_title(order, title);
        text_printf(script, "$data using 1:($%d%s) with lines lc rgb '%s' lw 2.2 title '%s'%s",
                    script_column(order, VALUE), divisor, COLOURS[order], title,
                    order > 0 ? ", " : "\n");
    }
}

/* Rows without a place come last. */
static int by_x(const void *first, const void *second) {
    double a = ((const double *)first)[X], b = ((const double *)second)[X];
    if (isnan(a) || isnan(b))
        return (isnan(a) != 0) - (isnan(b) != 0);
    return (a > b) - (a < b);
}

static int count_orders(const plot_data *data) {
    int orders = 1;
    for (size_t i = 0; i < data->count; i++)
        while (orders < MOST_CURVES && !isnan(data->row[i][curve_column(orders, VALUE)]))
            orders++;
    return orders;
}

static void add_cross_sections(const request *r, const plot_data *data, int orders, text *script) {
    int lo = curve_column(0, VALUE);
    bool rising = data->row[0][lo] < data->row[data->count - 1][lo];
    add_margins(0.13, 0.96, 0.39, 0.91, script);
    text_printf(script, "set format x ''\nset key %s, 0.96 spacing 1.2 title 'with scale errors'\n",
                rising ? "left at graph 0.03" : "right at graph 0.97");
    text_printf(script, "set ylabel '%s [pb]'\n", request_symbol(r));
    add_result_scale(range_of(data, curve_column(orders - 1, VALUE)), "y", script);
    add_panel(orders, "", script);
}

static void add_k_factors(const request *r, const plot_data *data, int orders, text *script) {
    add_margins(0.13, 0.96, 0.12, 0.36, script);
    text_add(script, "unset title\nunset key\nunset logscale y\n"
                     "set format y '%g'\nset format x '%g'\nset ylabel 'K = σ / σ_{LO}'\n");
    add_option_label(&r->varied[X], "x", script);
    value_range lo = range_of(data, curve_column(0, VALUE));
    bool has_ratio = lo.low < 0 || lo.high > 0;
    if (!has_ratio)
        text_add(script, "set yrange [0:2]\n");
    char divisor[NAME_SIZE];
    text_format(divisor, sizeof divisor, "/$%d", script_column(0, VALUE));
    add_panel(orders, divisor, script);
}

static void add_curves(const request *r, plot_data *data, text *script) {
    qsort(data->row, data->count, sizeof *data->row, by_x);
    int orders = count_orders(data);
    add_data(data, CURVE_COLUMNS, 0, script);
    add_option_scale(&r->varied[X], range_of(data, X), "x", script);
    text_add(script, "set multiplot\n");
    add_cross_sections(r, data, orders, script);
    add_k_factors(r, data, orders, script);
    text_add(script, "unset multiplot\n");
}

/* ---- A colour map ---- */

static void add_map(const request *r, const plot_data *data, text *script) {
    static const char *const AXES[] = {[X] = "x", [Y] = "y"};
    bool is_grid =
        r->axis_count == 2 && r->shards == 1 && r->axes[X].count > 1 && r->axes[Y].count > 1;
    add_data(data, MAP_COLUMNS, is_grid ? (size_t)r->axes[Y].count : 0, script);
    for (int i = X; i <= Y; i++) {
        add_option_scale(&r->varied[i], range_of(data, i), AXES[i], script);
        add_option_label(&r->varied[i], AXES[i], script);
    }
    add_result_scale(range_of(data, MAP_VALUE), "cb", script);
    text_printf(script, "set cblabel '%s [pb]' offset 1,0\nunset grid\n", request_symbol(r));
    add_margins(0.12, 0.8, 0.13, 0.91, script);
    text_add(script, "set palette defined (0 '#440154', 1 '#3b528b', 2 '#21918c', 3 '#5ec962', "
                     "4 '#fde725')\n");
    text_add(script, is_grid ? "set view map\nsplot $data using 1:2:3 with pm3d notitle\n"
                             : "plot $data using 1:2:3 with points pt 7 palette notitle\n");
}

static bool write_script(request *r, text *script, failure *why) {
    text_printf(script, "set encoding utf8\nset terminal %s\nset grid lc rgb '#dddddd' lt 1\n",
                terminal_for(r->flags[FLAG_PLOT]));
    add_title(r, script);
    plot_data data = {0};
    bool ok = gather(r, &data, why);
    if (ok && is_map(r))
        add_map(r, &data, script);
    else if (ok)
        add_curves(r, &data, script);
    free((void *)data.row);
    return ok;
}

bool plot_draw(request *r, failure *why) {
    text script = {0}, picture = {0};
    bool ok = write_script(r, &script, why) && gnuplot_run(&script, &picture, why) &&
              output_whole(r->flags[FLAG_PLOT], &picture, why);
    text_free(&picture);
    text_free(&script);
    return ok;
}
