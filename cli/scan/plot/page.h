/* The page of a figure: its size, its heading and the frames of its panels. Lengths are in units of
 * 1/800 of its width, and count from the top left. */
#pragma once

#include "scan/plot/data.h"

enum { PAGE_WIDTH = 800, PAGE_LEFT = 112 };

typedef struct {
    text *script;
    int height;
    int top; /* of the next panel */
} page;

bool page_knows_format(const char *path);

/* Starts the script, for panels that are `panels_height` high together. `remarks` are more phrases
 * for the heading, each ending in '\n'. */
page page_start(const plot_data *data, bool with_errors, const char *remarks, int panels_height,
                text *script);

/* Places the next panel, whose frame ends at `right`. */
void page_add_panel(page *p, int height, int right);

/* Sets "xlabel" or the like to an enhanced text. */
void page_set_label(const page *p, const char *which, const char *label);
void page_label_option(const page *p, const char *which, const varied_option *v);
void page_label_result(const page *p, const char *which, const request *r);
