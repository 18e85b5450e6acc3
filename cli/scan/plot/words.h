/* What a figure says about its calculation, in gnuplot's enhanced text. */
#pragma once

#include "scan/plot/data.h"

/* The process, the order, the mass and the collider, as plain text. */
void words_of_title(const plot_data *data, text *out);

/* The set, the scales, the model and each other option that was given. Each phrase ends in '\n'. */
void words_of_setup(const plot_data *data, bool with_errors, text *out);

/* "√s = 13 TeV" or "state H": one value of a varied option, by its place. */
void words_of_place(const request *r, const varied_option *v, double place, text *out);

/* "M [GeV]" */
void words_of_axis(const varied_option *v, text *out);
