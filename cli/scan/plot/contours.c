/* Contours by marching squares. gnuplot's own would run through cells that have no value. All is
 * interpolated in positions along the scales, so in the logarithm where a scale is logarithmic. */
#include "scan/plot/contours.h"

#include "base/memory.h"

enum { LEVELS = 9, MOST_LABELS = 60, CORNERS = 4 };

/* The room that a label needs around its centre, in fractions of the frame. */
static const double LABEL_WIDTH = 0.1, LABEL_HEIGHT = 0.06;

typedef struct {
    double x, y;
} position;

/* Where a contour crosses the edge between two neighbouring points of the grid. */
typedef struct {
    position at;
    size_t edge;
} crossing;

typedef struct {
    const map_grid *grid;
    text *script;
    text segments;  /* of the present level: pairs of crossings */
    size_t *joined; /* by edge: another edge on the same line, or itself for one edge of each */
    const crossing **best; /* by that one edge: where its line has most room for a label */
    position labels[MOST_LABELS];
    int label_count;
} tracing;

typedef struct {
    size_t ix, iy;
} corner;

static size_t index_of(const map_grid *g, corner c) {
    return c.ix * g->y->count + c.iy;
}

static position position_of(const map_grid *g, corner c) {
    return (position){scale_position(g->x_scale, g->x->value[c.ix]),
                      scale_position(g->y_scale, g->y->value[c.iy])};
}

/* Each point of the grid owns two edges: that to its right, and that above it. */
static size_t edge_between(const map_grid *g, corner a, corner b) {
    size_t first = index_of(g, a), second = index_of(g, b);
    return 2 * (first < second ? first : second) + (a.ix == b.ix);
}

static size_t line_of(const tracing *t, size_t edge) {
    while (t->joined[edge] != edge)
        edge = t->joined[edge] = t->joined[t->joined[edge]];
    return edge;
}

static void add_segment(tracing *t, crossing from, crossing to) {
    const crossing ends[] = {from, to};
    text_add_bytes(&t->segments, (const char *)ends, sizeof ends);
    size_t line = line_of(t, from.edge);
    t->joined[line] = line_of(t, to.edge);
}

static void trace_cell(tracing *t, size_t ix, size_t iy, double level) {
    const map_grid *g = t->grid;
    const corner corners[CORNERS] = {{ix, iy}, {ix + 1, iy}, {ix + 1, iy + 1}, {ix, iy + 1}};
    double value[CORNERS], height[CORNERS], centre = 0;
    int above = 0;
    for (int i = 0; i < CORNERS; i++) {
        value[i] = g->value[index_of(g, corners[i])];
        if (isnan(value[i]))
            return;
        above += value[i] > level;
    }
    if (above == 0 || above == CORNERS)
        return;
    for (int i = 0; i < CORNERS; i++) {
        height[i] =
            scale_position(g->value_scale, value[i]) - scale_position(g->value_scale, level);
        centre += height[i];
    }
    crossing found[CORNERS] = {0};
    int count = 0;
    for (int i = 0; i < CORNERS; i++) {
        int next = (i + 1) % CORNERS;
        if ((value[i] > level) == (value[next] > level))
            continue;
        position a = position_of(g, corners[i]), b = position_of(g, corners[next]);
        double part = height[i] / (height[i] - height[next]);
        found[count++] = (crossing){{a.x + part * (b.x - a.x), a.y + part * (b.y - a.y)},
                                    edge_between(g, corners[i], corners[next])};
    }
    /* At a saddle, the lines cut off the two corners that are not on the centre's side. */
    int start = count == CORNERS && (centre > 0) != (value[0] > level) ? 1 : 0;
    for (int i = start; i < count; i += 2)
        add_segment(t, found[i], found[(i + 1) % count]);
}

/* The distance from the frame and from the other labels, in sizes of a label. */
static double room_at(const tracing *t, position p) {
    double room = 2 * fmin(fmin(p.x, 1 - p.x) / LABEL_WIDTH, fmin(p.y, 1 - p.y) / LABEL_HEIGHT);
    for (const position *other = t->labels; other < t->labels + t->label_count; other++)
        room = fmin(room,
                    fmax(fabs(p.x - other->x) / LABEL_WIDTH, fabs(p.y - other->y) / LABEL_HEIGHT));
    return room;
}

/* Each line gets a label where it has most room, if that is enough. */
static void label_lines(tracing *t, const crossing *crossings, size_t count, double level) {
    char label[NAME_SIZE];
    scale_label(t->grid->value_scale, level, label);
    for (const crossing *c = crossings; c < crossings + count; c++) {
        size_t line = line_of(t, c->edge);
        if (!t->best[line] || room_at(t, c->at) > room_at(t, t->best[line]->at))
            t->best[line] = c;
    }
    for (const crossing *c = crossings; c < crossings + count; c++)
        if (t->best[line_of(t, c->edge)] == c && room_at(t, c->at) >= 0.7 &&
            t->label_count < MOST_LABELS) {
            t->labels[t->label_count++] = c->at;
            text_printf(t->script, "set label '%s' at graph %g, %g center front boxed\n", label,
                        c->at.x, c->at.y);
        }
}

static void trace_level(tracing *t, double level, size_t edges, text *lines) {
    const map_grid *g = t->grid;
    text_clear(&t->segments);
    for (size_t edge = 0; edge < edges; edge++) {
        t->joined[edge] = edge;
        t->best[edge] = NULL;
    }
    for (size_t ix = 0; ix + 1 < g->x->count; ix++)
        for (size_t iy = 0; iy + 1 < g->y->count; iy++)
            trace_cell(t, ix, iy, level);
    lines->failed |= t->segments.failed;
    size_t count = t->segments.length / sizeof(crossing);
    if (count == 0)
        return;
    const crossing *crossings = (const void *)t->segments.data;
    for (size_t i = 0; i < count; i++)
        text_printf(lines, "%.9g %.9g\n%s", scale_value(g->x_scale, crossings[i].at.x),
                    scale_value(g->y_scale, crossings[i].at.y), i % 2 == 1 ? "\n" : "");
    label_lines(t, crossings, count, level);
}

bool contours_write(const map_grid *grid, bool *any, text *script, failure *why) {
    size_t edges = 2 * grid->x->count * grid->y->count;
    tracing t = {.grid = grid, .script = script};
    t.joined = allocate(edges, sizeof *t.joined, why);
    t.best = (const crossing **)allocate(edges, sizeof(const crossing *), why);
    bool ok = t.joined && t.best;
    text lines = {0};
    double levels[MOST_ROUND_VALUES];
    int count = ok ? scale_round_values(grid->value_scale, LEVELS, levels) : 0;
    for (int i = 0; i < count; i++)
        trace_level(&t, levels[i], edges, &lines);
    *any = lines.length > 0;
    text_printf(script, "$contours << END\n%sEND\n", text_string(&lines));
    script->failed |= lines.failed;
    text_free(&lines);
    text_free(&t.segments);
    free(t.joined);
    free((void *)t.best);
    return ok;
}
