/* The list of processes. A new one is a folder, and a line here with its name and its channels. */
#pragma once

#define EACH_CROSS_SECTION(X)                                                                      \
    X(ggh, GGH_PARTONIC)                                                                           \
    X(gga, GGA_PARTONIC)                                                                           \
    X(bbh, BBH_PARTONIC)                                                                           \
    X(bba, BBH_PARTONIC)                                                                           \
    X(dy, DY_PARTONIC)                                                                             \
    X(wplus, CHARGED_PARTONIC)                                                                     \
    X(wminus, CHARGED_PARTONIC)                                                                    \
    X(wh, CHARGED_PARTONIC)                                                                        \
    X(zh, NEUTRAL_PARTONIC)

/* `running` gives alpha_s and the masses, and has no channels. */
#define EACH_PROCESS(X) EACH_CROSS_SECTION(X) X(running, none)
