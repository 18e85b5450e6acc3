/* The cells or dots of a map. Each has the colour of its own point. */
#include "scan/plot/map.h"

#include "base/memory.h"
#include "scan/plot/contours.h"
#include "scan/plot/page.h"

enum { X, Y };
enum { MAP_HEIGHT = 500, MAP_RIGHT = 650, TICS = 9 };

/* Light enough for black contours, and monotonic in grey. */
#define PALETTE "0 '#ffffcc', 1 '#c7e9b4', 2 '#7fcdbb', 3 '#41b6c4', 4 '#2c7fb8'"

/* A grid may lack points, as that of a shard does. */
static bool is_grid(const plot_data *data) {
    size_t columns = data->places[X].count, rows = data->places[Y].count;
    return columns > 1 && rows > 1 && (double)columns * (double)rows < 2 * (double)data->count;
}

/* The edge below the cell `index`, which may be one past the last: halfway to the neighbour. */
static double cell_edge(const place_list *places, scale s, size_t index) {
    size_t upper = index;
    if (upper == 0)
        upper = 1;
    if (upper == places->count)
        upper--;
    scale between = {places->value[upper - 1], places->value[upper], s.logarithmic};
    return scale_value(between, 0.5 + (double)index - (double)upper);
}

static scale scale_of_cells(const plot_data *data, int varied) {
    const place_list *places = &data->places[varied];
    scale s = scale_of_option(data, varied);
    return (scale){cell_edge(places, s, 0), cell_edge(places, s, places->count), s.logarithmic};
}

static void add_cells(const map_grid *g, text *script) {
    text_add(script, "$cells << END\n");
    for (size_t ix = 0; ix < g->x->count; ix++)
        for (size_t iy = 0; iy < g->y->count; iy++) {
            double value = g->value[ix * g->y->count + iy];
            if (!isnan(value))
                text_printf(script, "%.9g %.9g %.9g %.9g %.9g %.9g %.9g\n", g->x->value[ix],
                            g->y->value[iy], cell_edge(g->x, g->x_scale, ix),
                            cell_edge(g->x, g->x_scale, ix + 1), cell_edge(g->y, g->y_scale, iy),
                            cell_edge(g->y, g->y_scale, iy + 1), value);
        }
    text_add(script, "END\n");
}

static bool add_grid(const plot_data *data, map_grid *g, text *script, failure *why) {
    size_t cells = g->x->count * g->y->count;
    g->value = allocate(cells, sizeof *g->value, why);
    if (!g->value)
        return false;
    for (size_t i = 0; i < cells; i++)
        g->value[i] = NAN;
    for (const plot_point *p = data->point; p < data->point + data->count; p++)
        g->value[place_index(g->x, p->place[X]) * g->y->count + place_index(g->y, p->place[Y])] =
            p->sigma;
    add_cells(g, script);
    bool has_contours = false;
    bool ok = contours_write(g, &has_contours, script, why);
    free(g->value);
    text_add(script, "set style textbox opaque noborder margins 0.6, 0.6\n"
                     "plot $cells using 1:2:3:4:5:6:7 with boxxyerror fs solid lc palette notitle");
    text_add(script, has_contours ? ", $contours with lines lc 'black' lw 1.3 notitle\n" : "\n");
    return ok;
}

static void add_dots(const plot_data *data, text *script) {
    text_add(script, "$dots << END\n");
    for (const plot_point *p = data->point; p < data->point + data->count; p++)
        if (!isnan(p->sigma))
            text_printf(script, "%.9g %.9g %.9g\n", p->place[X], p->place[Y], p->sigma);
    text_add(script, "END\nplot $dots using 1:2 with points pt 7 ps 1.5 lc '#555555' notitle, "
                     "$dots using 1:2:3 with points pt 7 ps 1.25 palette notitle\n");
}

bool map_write(const plot_data *data, text *script, failure *why) {
    const request *r = data->request;
    bool as_grid = is_grid(data), has_gaps = false;
    map_grid g = {.x = &data->places[X], .y = &data->places[Y], .value_scale = EMPTY_SCALE};
    g.x_scale = as_grid ? scale_of_cells(data, X) : scale_padded(scale_of_option(data, X), 0.04);
    g.y_scale = as_grid ? scale_of_cells(data, Y) : scale_padded(scale_of_option(data, Y), 0.04);
    for (size_t i = 0; i < data->count; i++) {
        scale_include(&g.value_scale, data->point[i].sigma);
        has_gaps |= isnan(data->point[i].sigma);
    }
    scale_choose_for_results(&g.value_scale);
    g.value_scale = scale_padded(g.value_scale, 0);

    char remarks[NAME_SIZE];
    text_format(remarks, sizeof remarks, "%s%s", data->errors_asked ? "central values only\n" : "",
                has_gaps ? "blank: no result\n" : "");
    page sheet = page_start(data, false, remarks, MAP_HEIGHT, script);
    page_add_panel(&sheet, MAP_HEIGHT, MAP_RIGHT);
    scale_write(g.x_scale, "x", TICS, true, script);
    scale_write(g.y_scale, "y", TICS, true, script);
    scale_write(g.value_scale, "cb", TICS, true, script);
    page_label_option(&sheet, "xlabel", &r->varied[X]);
    page_label_option(&sheet, "ylabel", &r->varied[Y]);
    page_label_result(&sheet, "cblabel", r);
    text_add(script, "set tics front\nset palette defined (" PALETTE ")\n");
    if (as_grid)
        return add_grid(data, &g, script, why);
    add_dots(data, script);
    return true;
}
