/* Choosing gnuplot's terminal, and laying out the heading and the panels. */
#include "scan/plot/page.h"

#include "base/memory.h"
#include "output.h"
#include "scan/gnuplot.h"
#include "scan/plot/words.h"

enum { TITLE_HEIGHT = 36, LINE_HEIGHT = 20, HEADING_GAP = 6, FOOT_HEIGHT = 66 };
enum { LINE_CHARACTERS = 92 };

typedef struct {
    const char *ending, *name, *unit, *settings;
    double scale; /* of the page's units to the terminal's */
    int small_font;
} terminal;

static const terminal *terminal_for(const char *path) {
    static const terminal TERMINALS[] = {
        {".svg", "svg", "", "font 'Helvetica,15' background 'white'", 1, 13},
        {".png", "pngcairo", "", "font 'Helvetica,17' linewidth 1.5 pointscale 1.4", 1.5, 14},
        {".pdf", "pdfcairo", "in", "font 'Helvetica,12' linewidth 0.8 pointscale 0.55",
         6.0 / PAGE_WIDTH, 10},
    };
    for (int i = 0; i < COUNT_OF(TERMINALS); i++)
        if (has_ending(path, TERMINALS[i].ending))
            return &TERMINALS[i];
    return NULL;
}

bool page_knows_format(const char *path) {
    return terminal_for(path) != NULL;
}

/* Joins phrases that end in '\n' into lines that end in '\0', and counts these. */
static int fill_lines(const char *phrases, text *lines) {
    int count = 1, width = 0;
    for (const char *end; (end = strchr(phrases, '\n')); phrases = end + 1) {
        char phrase[4 * LINE_CHARACTERS];
        text_format(phrase, sizeof phrase, "%.*s", (int)(end - phrases), phrases);
        if (width > 0 && width + gnuplot_width(phrase) > LINE_CHARACTERS) {
            text_add_bytes(lines, ",", sizeof ",");
            count++;
            width = 0;
        }
        text_printf(lines, "%s%s", width > 0 ? ", " : "", phrase);
        width += gnuplot_width(phrase) + (int)strlen(", ");
    }
    return count;
}

static double screen_y(const page *p, int from_top) {
    return 1 - (double)from_top / p->height;
}

static void add_heading_line(page *p, const char *line, const char *style, int height) {
    p->top += height;
    text_add(p->script, "set label ");
    gnuplot_add_quoted(p->script, line);
    text_printf(p->script, " at screen %g, %g %s\n", (double)PAGE_LEFT / PAGE_WIDTH,
                screen_y(p, p->top - LINE_HEIGHT / 2 - 2), style);
}

/* A title of the user's moves the usual one into the lines below it. */
page page_start(const plot_data *data, bool with_errors, const char *remarks, int panels_height,
                text *script) {
    const request *r = data->request;
    const char *own_title = r->flags[FLAG_TITLE];
    text title = {0}, phrases = {0}, lines = {0};
    words_of_title(data, &title);
    if (own_title)
        text_printf(&phrases, "%s\n", text_string(&title));
    words_of_setup(data, with_errors, &phrases);
    text_add(&phrases, remarks);
    int line_count = fill_lines(text_string(&phrases), &lines);
    script->failed |= title.failed || phrases.failed || lines.failed;

    int heading = TITLE_HEIGHT + line_count * LINE_HEIGHT + HEADING_GAP;
    page p = {.script = script, .height = heading + panels_height + FOOT_HEIGHT};
    const terminal *t = terminal_for(r->flags[FLAG_PLOT]);
    text_printf(script, "set encoding utf8\nset terminal %s size %g%s,%g%s %s\n", t->name,
                t->scale * PAGE_WIDTH, t->unit, t->scale * p.height, t->unit, t->settings);
    add_heading_line(&p, own_title ? own_title : text_string(&title), "noenhanced", TITLE_HEIGHT);
    char style[NAME_SIZE];
    text_format(style, sizeof style, "font ',%d' tc rgb '#333333'", t->small_font);
    const char *line = text_string(&lines);
    for (int i = 0; i < line_count && !lines.failed; i++, line += strlen(line) + 1)
        add_heading_line(&p, line, style, LINE_HEIGHT);
    p.top = heading;
    text_free(&title);
    text_free(&phrases);
    text_free(&lines);
    return p;
}

void page_add_panel(page *p, int height, int right) {
    enum { GAP = 12 };
    text_printf(p->script,
                "set lmargin at screen %g\nset rmargin at screen %g\n"
                "set tmargin at screen %g\nset bmargin at screen %g\n",
                (double)PAGE_LEFT / PAGE_WIDTH, (double)right / PAGE_WIDTH,
                screen_y(p, p->top + GAP / 2), screen_y(p, p->top + height - GAP / 2));
    p->top += height;
}

/* The label of y has a fixed place, since gnuplot would push it off the page beside long numbers.
 */
void page_set_label(const page *p, const char *which, const char *label) {
    bool is_of_y = strcmp(which, "ylabel") == 0;
    text_printf(p->script, "set %s ", is_of_y ? "label" : which);
    gnuplot_add_quoted(p->script, label);
    text_add(p->script, is_of_y ? " at screen 0.025, graph 0.5 center rotate by 90\n" : "\n");
}

void page_label_option(const page *p, const char *which, const varied_option *v) {
    text label = {0};
    words_of_axis(v, &label);
    page_set_label(p, which, text_string(&label));
    p->script->failed |= label.failed;
    text_free(&label);
}

void page_label_result(const page *p, const char *which, const request *r) {
    char label[2 * NAME_SIZE];
    text_format(label, sizeof label, "%s [pb]", request_symbol(r));
    page_set_label(p, which, label);
}
