/* The three quarks whose masses matter. */
#pragma once

enum { TOP, BOTTOM, CHARM, QUARKS };

typedef enum { POLE_MASS, MSBAR_MASS } mass_scheme;

typedef struct {
    double mass;
    mass_scheme scheme;
    double scale; /* at which an MS-bar mass is given */
} quark_input;

/* The letter in the names of a quark's options: --mt, --kb. */
static inline char quark_letter(int quark) {
    static const char LETTERS[QUARKS] = {[TOP] = 't', [BOTTOM] = 'b', [CHARM] = 'c'};
    return LETTERS[quark];
}
