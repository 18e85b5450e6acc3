/* Running a scan again, for the numbers of its plot. */
#include "scan/plot/data.h"

#include <errno.h>
#include <math.h>

#include "base/file.h"
#include "base/memory.h"
#include "scan/gnuplot.h"
#include "scan/scan.h"

const plot_error PLOT_ERROR[PLOT_ERRORS] = {
    [SCALE_ERROR] = {"errors.scale", "scale"},
    {"errors.pdf", "PDF (68% CL)"},
    {"errors.alphas", "α_s"},
    {"errors.pdf_order", "PDF order"},
    [FIRST_SUM] = {"errors.dssw.total", "DSSW total"},
    {"errors.total", "total"},
    {"errors.budget.theory", "theory budget"},
    {"errors.budget.total", "budget total"},
};

typedef struct {
    int down, up;
} band_keys;

/* The keys of a plot_point's numbers; -1 where there is none. */
typedef struct {
    int mass, mur, muf, sigma, order[PLOT_ORDERS];
    band_keys error[PLOT_ERRORS], scale_error_of_order[PLOT_ORDERS];
    char errors[NAME_SIZE]; /* the value of that option */
} point_keys;

/* A symmetric error is a single key. */
static band_keys keys_of_band(const char *name) {
    int symmetric = hf_key_id(name);
    if (symmetric >= 0)
        return (band_keys){symmetric, symmetric};
    return (band_keys){key_named("%s.down", name), key_named("%s.up", name)};
}

static void choose_keys(point_keys *keys) {
    keys->mass = hf_key_id("inputs.mass");
    keys->mur = hf_key_id("inputs.mur");
    keys->muf = hf_key_id("inputs.muf");
    keys->sigma = hf_key_id("sigma_pb");
    for (int error = 0; error < PLOT_ERRORS; error++)
        keys->error[error] = keys_of_band(PLOT_ERROR[error].key);
    for (int order = 0; order < PLOT_ORDERS; order++) {
        char name[NAME_SIZE], band_name[2 * NAME_SIZE];
        order_name(order, name);
        text_format(band_name, sizeof band_name, "errors.scale_by_order.%s", name);
        keys->order[order] = key_named("orders.%s", name);
        keys->scale_error_of_order[order] = keys_of_band(band_name);
    }
}

/* `calc` is NULL for a point without a result. */
static double number_of(const hf_calc *calc, int key) {
    return calc && key >= 0 ? hf_get_by_id(calc, key) : NAN;
}

static band band_of(const hf_calc *calc, band_keys keys) {
    return (band){(float)number_of(calc, keys.down), (float)number_of(calc, keys.up)};
}

static void read_numbers(const hf_calc *calc, const point_keys *keys, plot_point *point) {
    point->mass = number_of(calc, keys->mass);
    point->mur = number_of(calc, keys->mur);
    point->muf = number_of(calc, keys->muf);
    point->sigma = number_of(calc, keys->sigma);
    for (int error = 0; error < PLOT_ERRORS; error++)
        point->error[error] = band_of(calc, keys->error[error]);
    for (int order = 0; order < PLOT_ORDERS; order++) {
        point->order[order] = number_of(calc, keys->order[order]);
        point->scale_error_of_order[order] = band_of(calc, keys->scale_error_of_order[order]);
    }
}

/* A point whose scale variation fails still has its curve. */
static void read_without_errors(hf_calc *calc, const point_keys *keys, plot_point *point) {
    hf_set(calc, "errors", "none");
    if (hf_compute(calc) == HF_OK)
        read_numbers(calc, keys, point);
    hf_set(calc, "errors", keys->errors);
}

/* A point stands where it was asked for, also if it failed. A list of multiples of the mass stays
 * one; among energies, a multiple is resolved. */
static double place_of(const scan_point *p, const varied_option *v) {
    if (v->key < 0)
        return (double)point_axis_index(p, v->axis);
    if (p->row.fault && *p->row.fault)
        return NAN;
    char buffer[POINT_VALUE_SIZE];
    double asked;
    int is_multiple;
    if (hf_parse_number(p->calc, v->option, point_value(p, v, buffer), &asked, &is_multiple) !=
        HF_OK)
        return NAN;
    if (!is_multiple || plot_multiple(v))
        return asked;
    return number_of(p->error ? NULL : p->calc, v->key);
}

char plot_multiple(const varied_option *v) {
    if (!v->axis)
        return 0;
    for (int i = 1; i < v->axis->item_count; i++)
        if (v->axis->items[i].multiple != v->axis->items[0].multiple)
            return 0;
    return v->axis->items[0].multiple;
}

static void write_point(const void *keys, const scan_point *p, text *out) {
    const request *r = p->request;
    plot_point point = {0};
    for (int i = 0; i < r->varied_count; i++)
        point.place[i] = place_of(p, &r->varied[i]);
    read_numbers(p->error ? NULL : p->calc, keys, &point);
    if (p->error && p->options_set)
        read_without_errors(p->calc, keys, &point);
    if (isfinite(point.place[0]) && isfinite(point.place[1]))
        text_add_bytes(out, (const char *)&point, sizeof point);
}

static bool is_surely_a_map(const request *r) {
    return r->axis_count == PLOT_AXES && r->shards == 1 && r->axes[0].count > MOST_CURVES &&
           r->axes[1].count > MOST_CURVES;
}

/* The curves of the orders have scale bands unless --errors says otherwise. */
static void choose_errors(plot_data *data, request *r, char errors[NAME_SIZE]) {
    int option = hf_option_id("errors");
    const char *asked = hf_option_text(r->calc, option);
    text_format(errors, NAME_SIZE, "%s", asked ? asked : "none");
    data->errors_asked = strcmp(errors, "none") != 0;
    if (r->varied_count == 1 && !data->errors_asked && !r->given[option])
        text_format(errors, NAME_SIZE, "scale");
    if (is_surely_a_map(r))
        text_format(errors, NAME_SIZE, "none");
    hf_set_by_id(r->calc, option, errors);
    hf_set(r->calc, "variations", NULL);
}

/* The points pass through a file, since a scan writes to one. */
static bool gather_through(FILE *file, request *r, plot_data *data, failure *why) {
    point_keys keys;
    choose_keys(&keys);
    choose_errors(data, r, keys.errors);
    output out = {.file = fileno(file),
                  .checkpoint_file = NO_FILE,
                  .name = PLOT_SCRATCH_FILE,
                  .direct = true};
    if (!scan_run(r, &(scan_plan){.write = write_point, .layout = &keys, .quiet = true}, &out, why))
        return false;
    data->count = (size_t)out.state.bytes / sizeof *data->point;
    data->point = allocate(data->count, sizeof *data->point, why);
    if (!data->point)
        return false;
    if (fseek(file, 0, SEEK_SET) != 0 ||
        fread(data->point, sizeof *data->point, data->count, file) != data->count)
        return fail_errno(why, PLOT_SCRATCH_FILE, errno);
    return true;
}

static int ascending(const void *first, const void *second) {
    double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static bool list_places(plot_data *data, int varied, failure *why) {
    place_list *list = &data->places[varied];
    list->value = allocate(data->count, sizeof *list->value, why);
    if (!list->value)
        return false;
    for (size_t i = 0; i < data->count; i++)
        list->value[i] = data->point[i].place[varied];
    qsort(list->value, data->count, sizeof *list->value, ascending);
    for (size_t i = 0; i < data->count; i++)
        if (list->count == 0 || list->value[i] != list->value[list->count - 1])
            list->value[list->count++] = list->value[i];
    return true;
}

size_t place_index(const place_list *places, double value) {
    const double *found = bsearch(&value, places->value, places->count, sizeof value, ascending);
    return (size_t)(found - places->value);
}

static bool has_result(const plot_data *data) {
    for (size_t i = 0; i < data->count; i++)
        if (!isnan(data->point[i].sigma))
            return true;
    return false;
}

bool plot_data_gather(plot_data *data, request *r, failure *why) {
    data->request = r;
    FILE *file = tmpfile();
    if (!file)
        return fail_errno(why, PLOT_SCRATCH_FILE, errno);
    bool ok = gather_through(file, r, data, why);
    fclose(file);
    if (ok && !has_result(data))
        return FAIL(why, HF_ERROR_POINT, "--plot: no point has a result to draw");
    if (ok && data->count < r->end - r->first)
        complain(0, "note: %llu points have no place on the plot's axes, and are left out",
                 (unsigned long long)(r->end - r->first - data->count));
    return ok && list_places(data, 0, why) && list_places(data, 1, why);
}

void plot_data_free(plot_data *data) {
    free(data->point);
    for (int i = 0; i < PLOT_AXES; i++)
        free(data->places[i].value);
}
