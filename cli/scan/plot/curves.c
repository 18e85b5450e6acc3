/* Sorting a scan's points into curves, and the curves into panels. */
#include "scan/plot/curves.h"

#include "base/memory.h"
#include "scan/gnuplot.h"
#include "scan/plot/page.h"
#include "scan/plot/scale.h"
#include "scan/plot/words.h"

/* Okabe and Ito's colours, which the colour-blind can tell apart, and gnuplot's dash types. */
static const struct {
    const char *colour, *dash;
} STYLES[MOST_CURVES] = {
    {"#d55e00", "solid"}, {"#009e73", "(12,7)"},     {"#0072b2", "(14,6,2,6)"},
    {"#555555", "(2,6)"}, {"#cc79a7", "(24,8)"},     {"#e69f00", "(14,6,2,6,2,6)"},
    {"#56b4e9", "(6,6)"}, {"#000000", "(24,6,6,6)"},
};

enum { MAIN_HEIGHT = 340, LOWER_HEIGHT = 150, MARKED_POINTS = 8, NO_ERROR = -1 };

typedef struct {
    text label;
    int order; /* or -1 for sigma_pb */
    int style;
    const plot_point **at; /* by the place along the x axis; NULL where there is no point */
} curve;

typedef enum {
    PANEL_VALUES,
    PANEL_RATIOS,     /* to the first curve */
    PANEL_ALL_ERRORS, /* of the last curve, in percent */
    PANEL_ONE_ERROR,  /* of each curve, in percent */
} panel_kind;

typedef struct {
    panel_kind kind;
    int error; /* of PANEL_ONE_ERROR */
} panel;

typedef struct {
    const plot_data *data;
    int family, x; /* varied options */
    const place_list *places;
    curve curves[MOST_CURVES];
    int curve_count;
    bool has_error[PLOT_ERRORS];
    int shaded; /* the error that is drawn around the curves, or NO_ERROR */
    panel panels[2 + PLOT_ERRORS];
    int panel_count;
} figure;

/* ---- The curves ---- */

static double value_at(const curve *c, size_t place) {
    const plot_point *p = c->at[place];
    if (!p)
        return NAN;
    return c->order < 0 ? p->sigma : p->order[c->order];
}

/* Of the lower orders, only the scale error is known. */
static band error_at(const figure *f, const curve *c, int error, size_t place) {
    const plot_point *p = c->at[place];
    bool is_lower_order = c->order >= 0 && c < &f->curves[f->curve_count - 1];
    if (!p || error == NO_ERROR || (is_lower_order && error != SCALE_ERROR))
        return (band){NAN, NAN};
    return is_lower_order ? p->scale_error_of_order[c->order] : p->error[error];
}

/* Adds the curve of an order or of a member of the family, unless it has no point to show. */
static bool add_curve(figure *f, int index, failure *why) {
    const plot_data *data = f->data;
    bool of_order = f->family == NO_FAMILY;
    curve c = {.order = of_order ? index : -1};
    c.at = (const plot_point **)allocate(f->places->count, sizeof(const plot_point *), why);
    if (!c.at)
        return false;
    double member = of_order ? NAN : data->places[f->family].value[index];
    bool is_drawn = false;
    for (const plot_point *p = data->point; p < data->point + data->count; p++)
        if (of_order || p->place[f->family] == member) {
            size_t place = place_index(f->places, p->place[f->x]);
            c.at[place] = p;
            is_drawn |= !isnan(value_at(&c, place));
        }
    if (!is_drawn) {
        free((void *)c.at);
        return true;
    }
    char title[NAME_SIZE];
    if (of_order && order_title(index, title))
        text_add(&c.label, title);
    else
        words_of_place(data->request, &data->request->varied[f->family], member, &c.label);
    f->curves[f->curve_count++] = c;
    return c.label.failed ? FAIL_MEMORY(why) : true;
}

/* The highest order is the solid line, and so is the first of a family. */
static bool add_curves(figure *f, failure *why) {
    int count = f->family == NO_FAMILY ? PLOT_ORDERS : (int)f->data->places[f->family].count;
    for (int i = 0; i < count; i++)
        if (!add_curve(f, i, why))
            return false;
    for (int i = 0; i < f->curve_count; i++)
        f->curves[i].style = f->family == NO_FAMILY ? f->curve_count - 1 - i : i;
    return true;
}

/* ---- The panels ---- */

/* The orders are shaded with their scale errors; a family with the last sum, or else the first
 * error. */
static void find_errors(figure *f) {
    f->shaded = NO_ERROR;
    for (int error = 0; error < PLOT_ERRORS; error++) {
        for (size_t i = 0; i < f->data->count; i++)
            f->has_error[error] |= !isnan(f->data->point[i].error[error].up);
        if (f->has_error[error] && (f->shaded == NO_ERROR || error >= FIRST_SUM))
            f->shaded = error;
    }
    if (f->family == NO_FAMILY && f->has_error[SCALE_ERROR])
        f->shaded = SCALE_ERROR;
}

static bool has_ratios(const figure *f) {
    for (int i = 1; i < f->curve_count; i++)
        for (size_t place = 0; place < f->places->count; place++)
            if (isfinite(value_at(&f->curves[i], place) / value_at(&f->curves[0], place)))
                return true;
    return false;
}

static void choose_panels(figure *f) {
    f->panels[f->panel_count++] = (panel){PANEL_VALUES, NO_ERROR};
    if (has_ratios(f))
        f->panels[f->panel_count++] = (panel){PANEL_RATIOS, NO_ERROR};
    for (int error = 0; error < PLOT_ERRORS; error++) {
        if (!f->has_error[error])
            continue;
        if (f->family == NO_FAMILY && error != SCALE_ERROR) {
            f->panels[f->panel_count++] = (panel){PANEL_ALL_ERRORS, NO_ERROR};
            return;
        }
        if (error != f->shaded)
            f->panels[f->panel_count++] = (panel){PANEL_ONE_ERROR, error};
    }
}

/* What a panel shows of one curve and one of its errors. */
typedef struct {
    const curve *curve;
    int error, style;
    const char *label; /* in the legend, or NULL */
} trace;

static bool shows_errors(panel p) {
    return p.kind == PANEL_ALL_ERRORS || p.kind == PANEL_ONE_ERROR;
}

/* In the order of the legend, in which the highest order comes first. */
static int list_traces(const figure *f, panel p, trace traces[MOST_CURVES]) {
    _Static_assert((int)PLOT_ERRORS <= (int)MOST_CURVES, "each error needs a style");
    int count = 0;
    if (p.kind == PANEL_ALL_ERRORS) {
        for (int error = 0; error < PLOT_ERRORS; error++)
            if (f->has_error[error]) {
                traces[count] =
                    (trace){&f->curves[f->curve_count - 1], error, count, PLOT_ERROR[error].label};
                count++;
            }
        return count;
    }
    for (const curve *c = f->curves; c < f->curves + f->curve_count; c++)
        traces[c->style] = (trace){c, p.kind == PANEL_ONE_ERROR ? p.error : f->shaded, c->style,
                                   p.kind == PANEL_VALUES ? text_string(&c->label) : NULL};
    return f->curve_count;
}

typedef struct {
    double centre, low, high;
} ordinates;

static ordinates ordinates_at(const figure *f, panel p, const trace *t, size_t place) {
    double value = value_at(t->curve, place);
    band error = error_at(f, t->curve, t->error, place);
    if (shows_errors(p))
        return (ordinates){0, -100 * error.down / fabs(value), 100 * error.up / fabs(value)};
    double unit = p.kind == PANEL_RATIOS ? value_at(&f->curves[0], place) : 1;
    return (ordinates){value / unit, (value - error.down) / unit, (value + error.up) / unit};
}

static scale scale_of_panel(const figure *f, panel p, const trace *traces, int count) {
    scale s = EMPTY_SCALE;
    for (const trace *t = traces; t < traces + count; t++)
        for (size_t place = 0; place < f->places->count; place++)
            scale_include(&s, ordinates_at(f, p, t, place).centre);
    scale_choose_for_results(&s);
    for (const trace *t = traces; t < traces + count; t++)
        for (size_t place = 0; place < f->places->count; place++) {
            ordinates y = ordinates_at(f, p, t, place);
            scale_include(&s, y.low);
            scale_include(&s, y.high);
        }
    return scale_padded(s, 0.06);
}

/* ---- The script ---- */

static void add_number(double value, text *script) {
    if (isfinite(value))
        text_printf(script, " %.9g", value);
    else
        text_add(script, " NaN");
}

/* Writes a block for the line and one for the edges of its band. An empty line parts the stretches
 * of a band, which gnuplot would else join across a gap. */
static void add_data(const figure *f, panel p, const trace *t, scale y_scale, text *script) {
    text_printf(script, "$line%d << END\n", t->style);
    for (size_t place = 0; place < f->places->count; place++) {
        if (!t->curve->at[place])
            continue;
        add_number(f->places->value[place], script);
        add_number(ordinates_at(f, p, t, place).centre, script);
        text_add_char(script, '\n');
    }
    text_printf(script, "END\n$band%d << END\n", t->style);
    bool in_stretch = false;
    for (size_t place = 0; place < f->places->count; place++) {
        if (!t->curve->at[place])
            continue;
        ordinates y = ordinates_at(f, p, t, place);
        bool has_band = isfinite(y.low) && isfinite(y.high);
        if (has_band)
            text_printf(script, "%.9g %.9g %.9g\n", f->places->value[place],
                        fmax(y.low, y_scale.low), fmax(y.high, y_scale.low));
        else if (in_stretch)
            text_add_char(script, '\n');
        in_stretch = has_band;
    }
    text_add(script, "END\n");
}

static bool has_band(const figure *f, panel p, const trace *t) {
    for (size_t place = 0; place < f->places->count; place++)
        if (isfinite(ordinates_at(f, p, t, place).high))
            return true;
    return false;
}

/* A curve of few points shows them. */
static void add_line(const figure *f, const trace *t, const char *block, int column,
                     const char *label, text *script) {
    text_printf(script, ", $%s%d using 1:%d with %s lc rgb '%s' dt %s lw 2 title ", block, t->style,
                column, f->places->count <= MARKED_POINTS ? "linespoints pt 7 ps 0.6" : "lines",
                STYLES[t->style].colour, STYLES[t->style].dash);
    gnuplot_add_quoted(script, label ? label : "");
}

static void add_plot(const figure *f, panel p, const trace *traces, int count, text *script) {
    text_add(script, shows_errors(p) ? "plot 0 lc rgb '#999999' notitle" : "plot NaN notitle");
    for (const trace *t = traces; t < traces + count; t++)
        if (has_band(f, p, t))
            text_printf(script,
                        ", $band%d using 1:2:3 with filledcurves fc rgb '%s' "
                        "fs transparent solid %g noborder notitle",
                        t->style, STYLES[t->style].colour, shows_errors(p) ? 0.16 / count : 0.2);
    for (const trace *t = traces; t < traces + count; t++) {
        if (!shows_errors(p)) {
            add_line(f, t, "line", 2, t->label, script);
        } else if (has_band(f, p, t)) {
            add_line(f, t, "band", 2, t->label, script);
            add_line(f, t, "band", 3, NULL, script);
        }
    }
    if (p.kind == PANEL_VALUES && f->shaded != NO_ERROR)
        text_printf(script,
                    ", keyentry with boxes fc rgb '#555555' fs transparent solid 0.25 noborder "
                    "title '%s'",
                    PLOT_ERROR[f->shaded].label);
    text_add_char(script, '\n');
}

/* Labels the y axis, and heads the legend with what a lower panel is about. */
static void label_panel(const figure *f, panel p, const page *sheet) {
    text heading = {0};
    if (p.kind == PANEL_VALUES) {
        page_label_result(sheet, "ylabel", f->data->request);
    } else if (p.kind == PANEL_ALL_ERRORS) {
        char label[NAME_SIZE];
        text_format(label, sizeof label, "%s error [%%]",
                    text_string(&f->curves[f->curve_count - 1].label));
        page_set_label(sheet, "ylabel", label);
    } else if (p.kind == PANEL_ONE_ERROR) {
        page_set_label(sheet, "ylabel", "error [%]");
        text_add(&heading, PLOT_ERROR[p.error].label);
    } else if (f->family == NO_FAMILY) {
        page_set_label(sheet, "ylabel", "K = σ / σ_{LO}");
    } else {
        page_set_label(sheet, "ylabel", "ratio");
        text_printf(&heading, "to %s", text_string(&f->curves[0].label));
    }
    text_add(sheet->script, "set label ");
    gnuplot_add_quoted(sheet->script, text_string(&heading));
    text_add(sheet->script, " at graph 1.03, 0.5\n");
    sheet->script->failed |= heading.failed;
    text_free(&heading);
}

static int height_of(const figure *f, panel p) {
    enum { LEGEND_LINE = 24 };
    trace traces[MOST_CURVES];
    if (p.kind == PANEL_ALL_ERRORS)
        return (int)fmax(LOWER_HEIGHT, LEGEND_LINE * (list_traces(f, p, traces) + 1));
    return p.kind == PANEL_VALUES ? MAIN_HEIGHT : LOWER_HEIGHT;
}

/* The legends stand to the right of the panels, where they hide nothing. */
static int right_edge(const figure *f) {
    enum { SAMPLE_WIDTH = 72, CHARACTER_WIDTH = 9 };
    int longest = 0;
    for (int i = 0; i < f->curve_count; i++)
        longest = (int)fmax(longest, gnuplot_width(text_string(&f->curves[i].label)));
    for (int error = 0; error < PLOT_ERRORS; error++)
        if (f->has_error[error])
            longest = (int)fmax(longest, gnuplot_width(PLOT_ERROR[error].label));
    return (int)fmax(PAGE_WIDTH / 2.0, PAGE_WIDTH - SAMPLE_WIDTH - CHARACTER_WIDTH * longest);
}

static void add_panel(const figure *f, panel p, bool is_last, page *sheet) {
    text *script = sheet->script;
    trace traces[MOST_CURVES];
    int count = list_traces(f, p, traces);
    scale y = scale_of_panel(f, p, traces, count);
    page_add_panel(sheet, height_of(f, p), right_edge(f));
    scale_write(scale_padded(scale_of_option(f->data, f->x), 0), "x", 9, is_last, script);
    scale_write(y, "y", p.kind == PANEL_VALUES ? 9 : 6, true, script);
    if (is_last)
        page_label_option(sheet, "xlabel", &f->data->request->varied[f->x]);
    label_panel(f, p, sheet);
    for (int i = 0; i < count; i++)
        add_data(f, p, &traces[i], y, script);
    add_plot(f, p, traces, count, script);
    text_add(script, "unset label\n");
}

static void add_figure(const figure *f, text *script) {
    int height = 0;
    for (int i = 0; i < f->panel_count; i++)
        height += height_of(f, f->panels[i]);
    page sheet = page_start(f->data, true, "", height, script);
    text_add(script, "set grid lc rgb '#e4e4e4' lt 1\nset multiplot\n"
                     "set key at graph 1.01, 1 left top Left reverse samplen 3 spacing 1.15\n");
    for (int i = 0; i < f->panel_count; i++)
        add_panel(f, f->panels[i], i == f->panel_count - 1, &sheet);
    text_add(script, "unset multiplot\n");
}

bool curves_write(const plot_data *data, int family, text *script, failure *why) {
    figure f = {.data = data, .family = family, .x = family == 0 ? 1 : 0};
    f.places = &data->places[f.x];
    bool ok = add_curves(&f, why);
    if (ok) {
        find_errors(&f);
        choose_panels(&f);
        add_figure(&f, script);
    }
    for (int i = 0; i < f.curve_count; i++) {
        text_free(&f.curves[i].label);
        free((void *)f.curves[i].at);
    }
    return ok;
}
