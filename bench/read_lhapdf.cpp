// The same as read.c, through LHAPDF's API.
#include <LHAPDF/LHAPDF.h>

#include <cstdio>

#include "clock.h"

int main(int, char **words) {
    LHAPDF::setVerbosity(0);
    double start = seconds_now();
    LHAPDF::PDF *pdf = LHAPDF::mkPDF(words[1], 0);
    std::printf("%g\n", seconds_now() - start);
    delete pdf;
}
