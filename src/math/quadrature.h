/* Gauss-Legendre quadrature on [0, 1]. */
#pragma once

enum { GAUSS_MOST = 96 };

typedef struct {
    int count;
    double node[GAUSS_MOST], weight[GAUSS_MOST];
} gauss_rule;

void gauss_rule_make(gauss_rule *rule, int count);

/* The six-point rule, which is exact through degree 11. */
enum { GAUSS6 = 6 };
static const double GAUSS6_NODE[GAUSS6] = {0.03376524289842399, 0.16939530676686773,
                                           0.38069040695840156, 0.6193095930415985,
                                           0.8306046932331322,  0.966234757101576};
static const double GAUSS6_WEIGHT[GAUSS6] = {0.08566224618958518, 0.1803807865240693,
                                             0.23395696728634552, 0.23395696728634552,
                                             0.1803807865240693,  0.08566224618958518};

/* The weights of those nodes in the value at 0 of the polynomial through them. */
static const double GAUSS6_AT_START[GAUSS6] = {1.5656732001510725, -0.9404628431763492,
                                               0.6169300554304885, -0.3792277021146139,
                                               0.191800014038668,  -0.054712724329265904};
