/* The numbers of a scan that a plot shows. */
#pragma once

#include "scan/request.h"

enum { PLOT_AXES = 2, MOST_CURVES = 8, PLOT_ORDERS = 4 };

/* The uncertainties that are drawn. The sums come last. */
enum { SCALE_ERROR = 0, FIRST_SUM = 4, PLOT_ERRORS = 8 };
typedef struct {
    const char *key, *label;
} plot_error;
extern const plot_error PLOT_ERROR[PLOT_ERRORS];

typedef struct {
    float down, up; /* sizes in pb */
} band;

/* NaN stands for each number that the point lacks. */
typedef struct {
    double place[PLOT_AXES]; /* by varied option; for a word, its index in the list */
    double mass, mur, muf;
    double sigma, order[PLOT_ORDERS];
    band error[PLOT_ERRORS], scale_error_of_order[PLOT_ORDERS];
} plot_point;

/* The different values that an option takes, ascending. */
typedef struct {
    double *value;
    size_t count;
} place_list;

typedef struct {
    const request *request;
    plot_point *point;
    size_t count;
    place_list places[PLOT_AXES];
    bool errors_asked;
} plot_data;

/* Runs the scan, and keeps the points that have a place. `data` must be zero, and be freed after a
 * failure too. */
bool plot_data_gather(plot_data *data, request *r, failure *why);
void plot_data_free(plot_data *data);

/* The index of a value that is in the list. */
size_t place_index(const place_list *places, double value);

/* 'M' or 'Q' if the places of an option are multiples of that, and else 0. */
char plot_multiple(const varied_option *v);
