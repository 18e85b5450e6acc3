/* The corrections of Dicus, Stelzer, Sullivan and Willenbrock, hep-ph/9811492, with a finite quark
 * mass. */
#pragma once

#include "process/annihilation/gg_bbh.h"

/* The 1/ln(M/m) correction, Eq. (4), over a sigma_0. */
double massive_log(const massive_input *in, double muf);

/* The 1/ln^2(M/m) correction, Eq. (5), over a^2 sigma_0. */
double massive_log2(const massive_input *in, double muf, double effort);
