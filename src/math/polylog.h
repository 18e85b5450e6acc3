/* The dilogarithm and trilogarithm of a real x <= 1, to a few units of rounding. */
#pragma once

double li2(double x);
double li3(double x);
