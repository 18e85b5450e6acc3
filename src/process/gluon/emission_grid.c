/* The nodes of the tables of real emission. */
#include "process/gluon/emission_grid.h"

#include <math.h>

#include "math/constants.h"

const region_axes REGION_AXES[MODE_REGIONS] = {
    [BOTH_BELOW] = {.mass = {24, 0.5}, .energy = {28, 1}},
    [ENERGY_ABOVE] = {.mass = {24, 0.5}, .energy = {46, 0.05, 0.4}},
    [BOTH_ABOVE] = {.mass = {55, 0.05, 0.48}, .energy = {52, 0.01, 0.38}},
};

/* A singularity lies half a step from the nearest node. */
double axis_coordinate(const mode_axis *axis, double distance) {
    double root = sqrt(sqrt(distance / axis->centre));
    if (axis->step == 0)
        return atan(root) * axis->nodes / (PI / 2) - 0.5;
    return 4 * log(root + sqrt(1 + root * root)) / axis->step - 0.5;
}

double axis_distance(const mode_axis *axis, int node) {
    double steps = node + 0.5;
    double root =
        axis->step == 0 ? tan(steps * (PI / 2) / axis->nodes) : sinh(steps * axis->step / 4);
    return axis->centre * square(square(root));
}
