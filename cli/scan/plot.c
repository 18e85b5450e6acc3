/* Choosing the kind of figure for a scan. python/hfuse/_plot.py draws the same ones. */
#include "scan/plot.h"

#include "output.h"
#include "scan/gnuplot.h"
#include "scan/plot/curves.h"
#include "scan/plot/map.h"
#include "scan/plot/page.h"

enum { MOST_PLOT_POINTS = 1000000 };

static bool check_varied(const request *r, failure *why) {
    int numeric = 0;
    for (int i = 0; i < r->varied_count; i++)
        numeric += r->varied[i].key >= 0;
    if (numeric == 0 || r->varied_count > PLOT_AXES)
        return FAIL(why, HF_ERROR_INPUT,
                    "--plot needs one or two numeric options to vary, such as --mass 100:1000:10, "
                    "or one and a list of words, and no others");
    for (int i = 0; i < r->varied_count; i++) {
        const varied_option *v = &r->varied[i];
        if (v->key < 0 && (!v->axis || v->axis->count > MOST_CURVES))
            return FAIL(why, HF_ERROR_INPUT,
                        "--plot draws a curve for each value of --%s; give up to %d of them, as a "
                        "list on the command line",
                        hf_option_info(v->option, "name"), MOST_CURVES);
    }
    return true;
}

bool plot_check(const request *r, failure *why) {
    const char *path = r->flags[FLAG_PLOT], *symbol = request_symbol(r);
    if (!page_knows_format(path))
        return FAIL(why, HF_ERROR_INPUT, "--plot: '%s' must end in .svg, .png or .pdf", path);
    if (!check_varied(r, why))
        return false;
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

/* Which of two varied options gets a curve for each value: one of words, or else the one with fewer
 * values, if these are few and each has several points. */
static int option_of_family(const plot_data *data) {
    for (int i = 0; i < PLOT_AXES; i++)
        if (data->request->varied[i].key < 0)
            return i;
    int fewer = data->places[0].count < data->places[1].count ? 0 : 1;
    size_t curves = data->places[fewer].count;
    return curves <= MOST_CURVES && 2 * curves <= data->count ? fewer : NO_FAMILY;
}

static bool write_script(plot_data *data, text *script, failure *why) {
    if (data->request->varied_count == 1)
        return curves_write(data, NO_FAMILY, script, why);
    int family = option_of_family(data);
    if (family != NO_FAMILY)
        return curves_write(data, family, script, why);
    if (data->errors_asked)
        complain(0,
                 "note: a map shows no uncertainties; curves do, for up to %d values of one option",
                 MOST_CURVES);
    return map_write(data, script, why);
}

bool plot_draw(request *r, failure *why) {
    plot_data data = {0};
    text script = {0}, picture = {0};
    bool ok = plot_data_gather(&data, r, why) && write_script(&data, &script, why) &&
              gnuplot_run(&script, &picture, why) &&
              output_whole(r->flags[FLAG_PLOT], &picture, why);
    text_free(&picture);
    text_free(&script);
    plot_data_free(&data);
    return ok;
}
