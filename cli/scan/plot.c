#include "scan/plot.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "scan/gnuplot.h"
#include "scan/scan.h"
#include "scan/summary.h"

enum { MOST_PLOT_POINTS = 1000000 };

static const char *terminal_for(const char *path) {
    if (has_ending(path, ".svg"))
        return "svg size 800,640 font 'Helvetica,15' background 'white'";
    if (has_ending(path, ".png"))
        return "pngcairo size 1200,960 font 'Helvetica,17' linewidth 1.5";
    return has_ending(path, ".pdf") ? "pdfcairo size 6in,4.8in font 'Helvetica,14'" : NULL;
}

bool plot_check(const request *r, failure *why) {
    if (!terminal_for(r->plot))
        return FAIL(why, HF_ERROR_INPUT, "--plot: '%s' must end in .svg, .png or .pdf", r->plot);
    if (r->varied_count < 1 || r->varied_count > 2 || r->varied[0].key < 0 ||
        r->varied[r->varied_count - 1].key < 0)
        return FAIL(why, HF_ERROR_INPUT,
                    "--plot needs one or two numeric options to vary, such as --mass 100:1000:10, "
                    "and no others");
    if (strcmp(r->process, "running") == 0)
        return FAIL(why, HF_ERROR_INPUT, "--plot draws cross sections only");
    if (r->end - r->first > MOST_PLOT_POINTS || r->end - r->first < 2)
        return FAIL(why, HF_ERROR_INPUT, "--plot takes from 2 to %d points", MOST_PLOT_POINTS);
    output trial;
    if (!output_open(&trial, r->plot, why))
        return false;
    output_discard(&trial);
    return gnuplot_is_installed() ||
           FAIL(why, HF_ERROR_FILE,
                "--plot needs gnuplot on the PATH; on Debian, `apt install gnuplot-nox`");
}

/* A row has the varied options, then each order's value and band; a map has only the highest. */
enum { CURVE_COLUMNS = 1 + 3 * 4 };

static void write_row(const void *layout, const scan_point *p, text *out) {
    const request *r = p->request;
    const int *keys = layout;
    double row[CURVE_COLUMNS];
    /* A point whose scale variation fails still has its curve. */
    bool without_band = p->error && r->varied_count == 1 && p->options_set &&
                        hf_set(p->calc, "errors", "none") == HF_OK;
    bool computed = !p->error || (without_band && hf_compute(p->calc) == HF_OK);
    for (int i = 0; i < CURVE_COLUMNS; i++)
        row[i] = computed ? hf_get_by_id(p->calc, keys[i]) : NAN;
    if (without_band)
        hf_set(p->calc, "errors", "scale");
    for (int i = 0; i < r->varied_count; i++) {
        char buffer[48];
        int multiple = 0;
        double given;
        if (hf_parse_number(p->calc, r->varied[i].option, point_value(p, &r->varied[i], buffer),
                            &given, &multiple) == HF_OK &&
            (r->varied[i].axis || !multiple))
            row[i] = given;
    }
    text_add_bytes(out, (const char *)row, sizeof row);
}

typedef struct {
    double (*row)[CURVE_COLUMNS];
    size_t count;
} plot_data;

static bool gather(request *r, plot_data *data, failure *why) {
    int keys[CURVE_COLUMNS];
    for (int i = 0; i < CURVE_COLUMNS; i++) {
        static const char *const FORMS[3][2] = {{"orders.", ""},
                                                {"errors.scale_by_order.", ".down"},
                                                {"errors.scale_by_order.", ".up"}};
        char key[48] = "sigma_pb";
        if (r->varied_count == 1 && i > 0)
            text_format(key, sizeof key, "%s%s%s", FORMS[(i - 1) % 3][0], ORDER_KEYS[(i - 1) / 3],
                        FORMS[(i - 1) % 3][1]);
        keys[i] = i < r->varied_count ? r->varied[i].key : hf_key_id(key);
    }
    FILE *file = tmpfile();
    if (!file)
        return fail_errno(why, "a temporary file for the plot", errno);
    output out = {.file = fileno(file),
                  .checkpoint_file = -1,
                  .name = "a temporary file for the plot",
                  .direct = true};
    data->count = (size_t)(r->end - r->first);
    data->row = malloc(data->count * sizeof *data->row);
    bool ok = (data->row || FAIL_MEMORY(why)) &&
              scan_run(r, &(scan_plan){write_row, keys, true}, &out, why) &&
              (pread(out.file, data->row, out.state.bytes, 0) == (ssize_t)out.state.bytes ||
               fail_errno(why, out.name, errno));
    fclose(file);
    return ok;
}

static void add_title(const request *r, text *script) {
    text title = {0};
    const char *name = process_title(r->process), *arrow = strstr(name, "->");
    text_printf(&title, "%.*s%s%s", (int)strcspn(name, ">") - (arrow != NULL), name,
                arrow ? "→" : "", arrow ? arrow + 2 : "");
    if (!request_varies(r, "mass"))
        text_printf(&title, ", M = %g GeV", hf_get(r->calc, "inputs.mass"));
    if (!request_varies(r, "sqrts"))
        text_printf(&title, ", %s at %g TeV", hf_input(r->calc, "collider"),
                    hf_get(r->calc, "inputs.sqrts") / 1000);
    const char *set = NULL;
    if (hf_pdf_info(r->calc, "name", &set) == HF_OK)
        text_printf(&title, ", %s", strcmp(set, "builtin") ? set : "built-in PDF");
    text_add(script, "set title ");
    gnuplot_add_quoted(script, r->title ? r->title : text_string(&title));
    text_add(script, " noenhanced\n");
    text_free(&title);
}

static void add_axis_label(const varied_option *v, const char *axis_name, text *script) {
    static const char *const SYMBOLS[][2] = {{"mass", "M"},     {"sqrts", "√s"},
                                             {"mur", "μ_R"},    {"muf", "μ_F"},
                                             {"tanb", "tan β"}, {"cosba", "cos(β−α)"},
                                             {"kt", "κ_t"},     {"kb", "κ_b"},
                                             {"kc", "κ_c"},     {"kv", "κ_V"},
                                             {"mt", "m_t"},     {"mb", "m_b"},
                                             {"mc", "m_c"},     {"alphas_mz", "α_s(M_Z)"}};
    const char *symbol = hf_option_info(v->option, "name"),
               *unit = hf_option_info(v->option, "unit");
    for (int i = 0; i < COUNT_OF(SYMBOLS); i++)
        symbol = strcmp(v->name, SYMBOLS[i][0]) == 0 ? SYMBOLS[i][1] : symbol;
    if (v->axis && v->axis->items[0].multiple)
        text_printf(script, "set %slabel '%s / M'\n", axis_name, symbol);
    else
        text_printf(script, "set %slabel '%s%s%s%s'\n", axis_name, symbol, *unit ? " [" : "", unit,
                    *unit ? "]" : "");
}

/* Sets an axis's range, and a logarithmic scale if the values are positive and span `span`. */
static bool add_scale(const plot_data *data, int column, const char *name, double span, bool tight,
                      text *script) {
    double low = INFINITY, high = -INFINITY;
    for (size_t i = 0; i < data->count; i++) {
        low = fmin(low, data->row[i][column]);
        high = fmax(high, data->row[i][column]);
    }
    bool logarithmic = low > 0 && high >= span * low;
    if (logarithmic)
        text_printf(script, "set logscale %s\n", name);
    if (logarithmic && !tight && (low < 1e-3 || high > 1e5))
        text_printf(script, "set format %s '10^{%%T}'\n", name);
    if (logarithmic && tight && high < 300 * low && low >= 1e-3 && high <= 1e7) {
        text_printf(script, "set %stics (", name);
        for (int power = -3; power <= 7; power++)
            text_printf(script, "%s1e%d, 2e%d, 5e%d", power > -3 ? ", " : "", power, power, power);
        text_add(script, ")\n");
    }
    if (tight && low < high)
        text_printf(script, "set %srange [%.15g:%.15g]\n", name, low, high);
    return logarithmic;
}

static double span_for(const varied_option *v) {
    return v->axis && v->axis->items[0].logarithmic ? 1 : 100;
}

static void add_data(const plot_data *data, int columns, size_t block, text *script) {
    text_add(script, "$data << END\n");
    for (size_t i = 0; i < data->count; i++) {
        for (int c = 0; c < columns; c++)
            if (isnan(data->row[i][c]))
                text_add(script, "NaN ");
            else
                text_printf(script, "%.9g ", data->row[i][c]);
        text_add(script, block && (i + 1) % block == 0 ? "\n\n" : "\n");
    }
    text_add(script, "END\n");
}

static const char *sigma_label(const request *r) {
    return strcmp(r->process, "dy") == 0 ? "Q^2 dσ/dQ^2 [pb]" : "σ [pb]";
}

static void add_panel(int orders, const char *divisor, text *script) {
    static const char *const COLOURS[] = {"#7f7f7f", "#0072b2", "#009e73", "#d55e00"};
    text_add(script, "plot ");
    for (int o = 0, c = 2; o < orders; o++, c += 3)
        text_printf(script,
                    "$data using 1:(($%d-$%d)%s):(($%d+$%d)%s) with filledcurves fc rgb '%s' fs "
                    "transparent solid 0.22 noborder notitle, ",
                    c, c + 1, divisor, c, c + 2, divisor, COLOURS[o]);
    for (int o = orders - 1; o >= 0; o--)
        text_printf(script, "$data using 1:($%d%s) with lines lc rgb '%s' lw 2.2 title '%s'%s",
                    2 + 3 * o, divisor, COLOURS[o], ORDER_TITLES[o], o ? ", " : "\n");
}

static int by_first_column(const void *a, const void *b) {
    double x = *(const double *)a, y = *(const double *)b;
    return isnan(x) || isnan(y) ? !isnan(y) - !isnan(x) : (x > y) - (x < y);
}

static void add_curves(const request *r, plot_data *data, text *script) {
    int orders = 1;
    qsort(data->row, data->count, sizeof *data->row, by_first_column);
    for (size_t i = 0; i < data->count; i++)
        while (orders < 4 && !isnan(data->row[i][1 + 3 * orders]))
            orders++;
    add_data(data, CURVE_COLUMNS, 0, script);
    add_scale(data, 0, "x", span_for(&r->varied[0]), true, script);
    text_add(script, "set multiplot\nset lmargin at screen 0.13\nset rmargin at screen 0.96\n"
                     "set tmargin at screen 0.91\nset bmargin at screen 0.39\nset format x ''\n");
    bool rising = data->row[0][1] < data->row[data->count - 1][1];
    text_printf(
        script,
        "set key %s at graph %s, 0.96 spacing 1.2 title 'with scale errors'\nset ylabel '%s'\n",
        rising ? "left" : "right", rising ? "0.03" : "0.97", sigma_label(r));
    add_scale(data, 3 * orders - 2, "y", 20, false, script);
    add_panel(orders, "", script);
    text_add(
        script,
        "unset title\nunset key\nunset logscale y\nset format y '%g'\nset format x '%g'\n"
        "set tmargin at screen 0.36\nset bmargin at screen 0.12\nset ylabel 'K = σ / σ_{LO}'\n");
    add_axis_label(&r->varied[0], "x", script);
    bool has_ratio = false;
    for (size_t i = 0; i < data->count; i++)
        has_ratio |= fabs(data->row[i][1]) > 0;
    text_add(script, has_ratio ? "" : "set yrange [0:2]\n");
    add_panel(orders, "/$2", script);
    text_add(script, "unset multiplot\n");
}

static void add_map(const request *r, const plot_data *data, text *script) {
    bool grid =
        r->axis_count == 2 && r->shards == 1 && r->axes[0].count > 1 && r->axes[1].count > 1;
    add_data(data, 3, grid ? (size_t)r->axes[1].count : 0, script);
    for (int i = 0; i < 2; i++) {
        add_scale(data, i, i ? "y" : "x", span_for(&r->varied[i]), true, script);
        add_axis_label(&r->varied[i], i ? "y" : "x", script);
    }
    add_scale(data, 2, "cb", 20, false, script);
    text_printf(script, "set cblabel '%s' offset 1,0\n", sigma_label(r));
    text_add(
        script,
        "unset grid\nset lmargin at screen 0.12\nset rmargin at screen 0.8\nset tmargin at screen "
        "0.91\nset bmargin at screen 0.13\n"
        "set palette defined (0 '#440154', 1 '#3b528b', 2 '#21918c', 3 '#5ec962', 4 '#fde725')\n");
    text_add(script, grid ? "set view map\nsplot $data using 1:2:3 with pm3d notitle\n"
                          : "plot $data using 1:2:3 with points pt 7 palette notitle\n");
}

bool plot_draw(request *r, failure *why) {
    text script = {0}, picture = {0};
    plot_data data = {0};
    text_printf(&script, "set encoding utf8\nset terminal %s\nset grid lc rgb '#dddddd' lt 1\n",
                terminal_for(r->plot));
    add_title(r, &script);
    hf_set(r->calc, "variations", NULL);
    hf_set(r->calc, "errors", r->varied_count == 1 ? "scale" : "none");
    bool ok = gather(r, &data, why);
    if (ok && r->varied_count == 1)
        add_curves(r, &data, &script);
    else if (ok)
        add_map(r, &data, &script);
    ok = ok && (!script.failed || FAIL_MEMORY(why)) && gnuplot_run(&script, &picture, why) &&
         output_whole(r->plot, &picture, why);
    text_free(&picture);
    free((void *)data.row);
    text_free(&script);
    return ok;
}
