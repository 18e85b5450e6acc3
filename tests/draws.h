/* Random options for `calc`, from the whole input space, edges included. */
#pragma once

#include "support.h"

/* The options that were drawn, as a command line. */
const char *drawn_line(void);

/* Cuts that line, for options that were put back. */
void forget_drawn_after(size_t length);

/* Resets `calc` and the line. */
void start_drawing(const char *process_name);

/* Fails with that line. */
void require(bool condition, const char *what);

const option_spec *spec_of(int id);

/* A number that is out of range is left out. */
void draw_number(int id, double value);
void draw_text(int id, const char *word);

/* Any value of one option. With `real_sets`, a set is one of SHARED_SETS. */
void draw_any(int id, bool real_sets);

/* Resets `calc`, and draws a process and some of its options. */
void draw_point(bool real_sets);

/* The same with values that users would give, on the built-in PDF. */
void draw_ordinary(int id);
void draw_ordinary_point(void);

bool applies(int id);
bool has_cross_section(void);
