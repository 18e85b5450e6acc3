/* Writes the tables of process/gluon/emission_grid.h. The amplitudes are taken on a fine, even grid
 * in ln(t/u), and the modes are the principal components of those very vectors. */
#include "process/gluon/emission.h"

#include <math.h>
#include <string.h>

#include "base/memory.h"
#include "process/gluon/channels.h"
#include "process/gluon/form_factors.h"
#include "tables.h"

enum { ANGLES = 56 };
#define ANGLE_STEP 0.7

/* What is known at one point of a table. The departures are times the root of their weight in the
 * integral over the angle. */
typedef struct {
    double gg[COMPLEX_PARTS][HELICITIES * ANGLES], gq[COMPLEX_PARTS][EXCHANGES * ANGLES];
    double scale, importance;
    double row[MODE_ROW];
} table_point;

/* ---- The departures from a heavy quark ---- */

static emission_point kinematics(parity p, mode_region region, int mass_node, int energy_node) {
    double in_mass = axis_distance(&REGION_AXES[region].mass, mass_node);
    double in_energy = axis_distance(&REGION_AXES[region].energy, energy_node);
    double tau = region == BOTH_ABOVE ? 1 + in_mass : 1 / (1 + in_mass);
    double excess = in_energy; /* s/M^2 - 1 */
    if (region == BOTH_BELOW)
        excess = in_mass * in_energy / (1 + in_energy);
    if (region == ENERGY_ABOVE)
        excess = in_mass + in_energy / tau;
    double z = 1 / (1 + excess);
    return (emission_point){.parity = p, .z = z, .rest = excess * z, .loop_mass2 = {z / (4 * tau)}};
}

/* At a very small t the amplitudes lose their digits, but D is proportional to t. */
static void departures(emission_point *p, const double ratio[ANGLES],
                       emission_departure out[ANGLES], double complex *annihilation) {
    const double linear_share = 1e-4;
    double linear_below = linear_share * fmin(1, p->loop_mass2[0] / p->rest);
    int direct = 0;
    while (direct < ANGLES && ratio[direct] > linear_below)
        direct++;
    p->ratio = ratio;
    p->count = LANES * ((direct + LANES - 1) / LANES);
    emission_departures_portable(p, out, annihilation);
    for (int n = direct; n < ANGLES; n++) {
        for (int h = 0; h < HELICITIES; h++)
            out[n].gluon[h] = out[n - 1].gluon[h] * (ratio[n] / ratio[n - 1]);
        out[n].exchange[T_EXCHANGE] = out[n - 1].exchange[T_EXCHANGE] * (ratio[n] / ratio[n - 1]);
        out[n].exchange[U_EXCHANGE] = out[n - 1].exchange[U_EXCHANGE]; /* its weight vanishes */
    }
}

static void fill_point(table_point *out, emission_point p) {
    double ratio[ANGLES];
    for (int n = 0; n < ANGLES; n++)
        ratio[n] = exp(-ANGLE_STEP * (n + 0.5));
    emission_departure d[ANGLES];
    double complex overlap[EMISSION_CHANNELS] = {0};
    departures(&p, ratio, d, &overlap[QQBAR]);

    double tau = p.z / (4 * p.loop_mass2[0]), scale = table_scale(tau);
    for (int n = 0; n < ANGLES; n++) {
        double u = p.rest / (1 + ratio[n]), t = ratio[n] * u; /* their sizes */
        const double heavy[HELICITIES] = {
            [LIKE_M4] = p.z * p.z, [LIKE_S2] = 1, [LIKE_T2] = t * t, [LIKE_U2] = u * u};
        for (int h = 0; h < HELICITIES; h++) {
            overlap[GG] += ANGLE_STEP * heavy[h] * d[n].gluon[h];
            double complex weighted = scale * sqrt(ANGLE_STEP) * d[n].gluon[h];
            out->gg[REAL_PART][h * ANGLES + n] = creal(weighted);
            out->gg[IMAGINARY_PART][h * ANGLES + n] = cimag(weighted);
        }
        const double weight[EXCHANGES] = {[T_EXCHANGE] = ANGLE_STEP * u * (1 + u * u) / p.rest,
                                          [U_EXCHANGE] = ANGLE_STEP * t * (1 + t * t) / p.rest};
        for (int e = 0; e < EXCHANGES; e++) {
            overlap[GQ] += weight[e] * d[n].exchange[e];
            double complex weighted = scale * sqrt(weight[e]) * d[n].exchange[e];
            out->gq[REAL_PART][e * ANGLES + n] = creal(weighted);
            out->gq[IMAGINARY_PART][e * ANGLES + n] = cimag(weighted);
        }
    }
    for (int c = 0; c < EMISSION_CHANNELS; c++) {
        out->row[REAL_OVERLAPS + c] = scale * creal(overlap[c]);
        out->row[IMAGINARY_OVERLAPS + c] = scale * cimag(overlap[c]);
    }

    /* An error counts relative to the Born term, and less at a small z, as the luminosity falls. */
    out->scale = scale;
    out->importance = sqrt(p.z) / square(scale * cabs(one_loop(p.parity, tau, NULL)));
}

/* ---- The modes ---- */

static double dot(const double *a, const double *b, int length) {
    double lane[LANES] = {0};
    for (int n = 0; n < length; n += LANES)
        for (int l = 0; l < LANES; l++)
            lane[l] += a[n + l] * b[n + l];
    return sum_of_lanes(lane);
}

static double *vector_of(table_point *point, int channel, int part) {
    return channel == GG ? point->gg[part] : point->gq[part];
}

static int length_of(int channel) {
    return (channel == GG ? HELICITIES : EXCHANGES) * ANGLES;
}

/* A step of the power method towards the direction that holds the most of all vectors. */
static void improve_mode(table_point *points, int count, int channel, double *mode) {
    int length = length_of(channel);
    double sum[HELICITIES * ANGLES] = {0};
    for (table_point *p = points; p < points + count; p++)
        for (int part = 0; part < COMPLEX_PARTS; part++) {
            const double *v = vector_of(p, channel, part);
            double share = p->importance * dot(v, mode, length);
            for (int n = 0; n < length; n++)
                sum[n] += share * v[n];
        }
    double size = sqrt(dot(sum, sum, length));
    for (int n = 0; n < length; n++)
        mode[n] = sum[n] / size;
}

/* Moves the vectors' components along one new mode to the rows. */
static void take_mode(table_point *points, int count, int channel, int place) {
    enum { POWER_STEPS = 4 };
    int length = length_of(channel);
    double mode[HELICITIES * ANGLES];
    for (int n = 0; n < length; n++)
        mode[n] = cos(n * place); /* any start will do */
    for (int step = 0; step < POWER_STEPS; step++)
        improve_mode(points, count, channel, mode);
    for (table_point *p = points; p < points + count; p++)
        for (int part = 0; part < COMPLEX_PARTS; part++) {
            double *v = vector_of(p, channel, part), component = dot(v, mode, length);
            for (int n = 0; n < length; n++)
                v[n] -= component * mode[n];
            p->row[place + part] = component;
        }
}

static double remainder_of(table_point *point, int channel) {
    double sum = 0;
    for (int part = 0; part < COMPLEX_PARTS; part++) {
        const double *v = vector_of(point, channel, part);
        sum += dot(v, v, length_of(channel));
    }
    return sum / point->scale;
}

/* ---- The file ---- */

static int points_in(mode_region region) {
    return REGION_AXES[region].mass.nodes * REGION_AXES[region].energy.nodes;
}

static void write_parity(FILE *out, parity p, table_point *points, int count) {
    table_point *next = points;
    for (int region = 0; region < MODE_REGIONS; region++)
        for (int i = 0; i < REGION_AXES[region].mass.nodes; i++)
            for (int j = 0; j < REGION_AXES[region].energy.nodes; j++)
                fill_point(next++, kinematics(p, region, i, j));
    for (int place = FIRST_GG_MODE; place < REAL_OVERLAPS; place += COMPLEX_PARTS)
        take_mode(points, count, place < FIRST_GQ_MODE ? GG : GQ, place);

    next = points;
    for (int region = 0; region < MODE_REGIONS; region++) {
        fprintf(out, "static _Alignas(64) const float MODES_%d_%d[] = {\n", p, region);
        for (int i = 0; i < points_in(region); i++, next++) {
            next->row[GG_REMAINDER] = remainder_of(next, GG);
            next->row[GQ_REMAINDER] = remainder_of(next, GQ);
            double rounded[MODE_ROW];
            for (int n = 0; n < MODE_ROW; n++)
                rounded[n] = fabs(next->row[n]) < 1e-30 ? 0 : (float)next->row[n];
            write_numbers(out, rounded, MODE_ROW);
        }
        fputs("};\n", out);
    }
}

bool write_emission(FILE *out, failure *why) {
    int count = 0;
    for (int region = 0; region < MODE_REGIONS; region++)
        count += points_in(region);
    table_point *points = allocate((size_t)count, sizeof *points, why);
    if (!points)
        return false;
    fputs("#include \"process/gluon/emission_grid.h\"\n", out);
    for (int p = 0; p < PARITIES; p++)
        write_parity(out, p, points, count);
    free(points);
    fputs("const float *const MODE_TABLES[PARITIES][MODE_REGIONS] = {\n", out);
    for (int p = 0; p < PARITIES; p++) {
        fputs("{", out);
        for (int region = 0; region < MODE_REGIONS; region++)
            fprintf(out, "MODES_%d_%d, ", p, region);
        fputs("},\n", out);
    }
    fputs("};\n", out);
    return true;
}
