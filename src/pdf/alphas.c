#include "pdf/alphas.h"

#include <math.h>
#include <stdlib.h>

#include "base/text.h"
#include "math/interpolation.h"
#include "qcd/running.h"

static bool read_table(pdf_alphas *alphas, const metadata *m, failure *why) {
    int values;
    if (!metadata_list(m, "AlphaS_Qs", &alphas->log_q2, &alphas->count, why) ||
        !metadata_list(m, "AlphaS_Vals", &alphas->values, &values, why))
        return false;
    if (alphas->count < 2)
        return FAIL_KEY(m, "AlphaS_Qs", why, "AlphaS_Type ipol needs at least two scales");
    if (values != alphas->count)
        return FAIL_KEY(m, "AlphaS_Vals", why, "%d values for the %d scales of AlphaS_Qs", values,
                        alphas->count);
    double *knots = alphas->log_q2;
    for (int i = 0; i < alphas->count; i++) {
        if (!(alphas->values[i] > 0))
            return FAIL_KEY(m, "AlphaS_Vals", why, "item %d is not positive", i + 1);
        knots[i] = 2 * log(knots[i]);
        if (!isfinite(knots[i]) || (i > 0 && knots[i] < knots[i - 1]))
            return FAIL_KEY(m, "AlphaS_Qs", why, "item %d: the scales must be positive and rise",
                            i + 1);
    }
    if (knots[0] == knots[alphas->count - 1])
        return FAIL_KEY(m, "AlphaS_Qs", why, "all scales are the same");
    return true;
}

/* The last of the keys that is present counts, as in LHAPDF. */
static bool read_last(const metadata *m, const char *const *prefixes, const char *name,
                      double *value, failure *why) {
    for (; *prefixes; prefixes++) {
        char key[48];
        text_format(key, sizeof key, "%s%s", *prefixes, name);
        if (!metadata_number(m, key, value, why))
            return false;
    }
    return true;
}

static bool read_flavours(pdf_alphas *alphas, const metadata *m, failure *why) {
    static const char *const QUARKS[] = {"Charm", "Bottom", "Top"};
    static const char *const MASSES[] = {"M", "AlphaS_M", "Threshold", "AlphaS_Threshold", NULL};
    static const char *const OWN[] = {"", "AlphaS_", NULL};
    static const double USUAL_MASS[] = {1.29, 4.19, 172.9};
    for (int i = 0; i < 3; i++) {
        alphas->threshold[4 + i] = USUAL_MASS[i];
        if (!read_last(m, MASSES, QUARKS[i], &alphas->threshold[4 + i], why))
            return false;
    }
    double flavours = 5, loops = 4;
    if (!read_last(m, OWN, "NumFlavors", &flavours, why) ||
        !metadata_number(m, "AlphaS_OrderQCD", &loops, why))
        return false;
    const char *scheme =
        metadata_text(m, "AlphaS_FlavorScheme", metadata_text(m, "FlavorScheme", ""));
    alphas->loops = (int)fmin(4, fmax(0, loops));
    alphas->most_flavours = (int)fmin(6, fmax(3, flavours));
    alphas->fewest_flavours = same_name(scheme, "fixed") ? alphas->most_flavours : 3;
    return true;
}

static bool read_lambdas(pdf_alphas *alphas, const metadata *m, failure *why) {
    int lowest = 0, highest = 0;
    for (int nf = 3; nf <= 5; nf++) {
        char key[24];
        text_format(key, sizeof key, "AlphaS_Lambda%d", nf);
        if (!metadata_number(m, key, &alphas->lambda[nf], why))
            return false;
        if (alphas->lambda[nf] > 0) {
            lowest = lowest ? lowest : nf;
            highest = nf;
        } else {
            alphas->lambda[nf] = alphas->lambda[nf - 1];
        }
    }
    if (!lowest || lowest > alphas->most_flavours)
        return FAIL_KEY(m, "AlphaS_Type", why,
                        "an analytic coupling needs AlphaS_Lambda3, 4 or 5 for its flavours");
    alphas->most_flavours = highest < alphas->most_flavours ? highest : alphas->most_flavours;
    alphas->fewest_flavours = lowest > alphas->fewest_flavours ? lowest : alphas->fewest_flavours;
    return true;
}

static bool read_by_type(pdf_alphas *alphas, const metadata *m, failure *why) {
    bool has_table = metadata_text(m, "AlphaS_Vals", NULL) != NULL;
    const char *type = metadata_text(m, "AlphaS_Type", has_table ? "ipol" : "analytic");
    if (same_name(type, "ipol"))
        return read_table(alphas, m, why);
    if (!read_flavours(alphas, m, why))
        return false;
    if (same_name(type, "analytic")) {
        alphas->type = ALPHAS_ANALYTIC;
        return read_lambdas(alphas, m, why);
    }
    if (!same_name(type, "ode"))
        return FAIL_KEY(m, "AlphaS_Type", why, "'%.40s' is not ipol, ode or analytic", type);
    alphas->type = ALPHAS_ODE;
    if (metadata_text(m, "AlphaS_Reference", NULL) &&
        metadata_text(m, "AlphaS_MassReference", NULL) &&
        !(metadata_number(m, "AlphaS_Reference", &alphas->reference_value, why) &&
          metadata_number(m, "AlphaS_MassReference", &alphas->reference_q, why)))
        return false;
    if (!(alphas->reference_value > 0 && alphas->reference_value < 1 && alphas->reference_q > 0))
        return FAIL_KEY(m, "AlphaS_Type", why, "an ode coupling needs AlphaS_MZ between 0 and 1");
    return true;
}

bool pdf_alphas_read(pdf_alphas *alphas, const metadata *m, failure *why) {
    *alphas = (pdf_alphas){.reference_q = 91.1876};
    if (!metadata_number(m, "MZ", &alphas->reference_q, why) ||
        !metadata_number(m, "AlphaS_MZ", &alphas->reference_value, why) ||
        !read_by_type(alphas, m, why))
        return false;
    if (alphas->type != ALPHAS_IPOL || !(alphas->reference_value > 0 && alphas->reference_q > 0))
        return true;
    double tabulated = pdf_alphas_at(alphas, alphas->reference_q);
    if (!(fabs(tabulated / alphas->reference_value - 1) < 0.1))
        return FAIL_KEY(m, "AlphaS_Qs", why,
                        "the table gives alpha_s(MZ) = %.4g, but AlphaS_MZ is %.4g; does it list "
                        "Q^2 in place of Q?",
                        tabulated, alphas->reference_value);
    return true;
}

void pdf_alphas_free(pdf_alphas *alphas) {
    free(alphas->log_q2);
    free(alphas->values);
}

/* Below its table the coupling goes on as a power of Q, and above it stays constant. */
static double interpolate(const pdf_alphas *alphas, double at) {
    const double *knots = alphas->log_q2, *values = alphas->values;
    int last = alphas->count - 1;
    if (at >= knots[last])
        return values[last];
    if (at < knots[0]) {
        int next = 1;
        while (knots[next] == knots[0])
            next++;
        return values[0] *
               pow(values[next] / values[0], (at - knots[0]) / (knots[next] - knots[0]));
    }
    int i = knot_interval(knots, alphas->count, at);
    int low = i > 0 && knots[i - 1] < knots[i] ? i - 1 : i;
    int high = i + 2 <= last && knots[i + 2] > knots[i + 1] ? i + 2 : i + 1;
    double weight[4], sum = 0;
    hermite_weights(knots + low, high - low + 1, i - low, at, weight);
    for (int k = low; k <= high; k++)
        sum += weight[k - i + 1] * values[k];
    return sum;
}

static int flavours_at(const pdf_alphas *alphas, double q) {
    int nf = alphas->fewest_flavours;
    while (nf < alphas->most_flavours && q > alphas->threshold[nf + 1])
        nf++;
    return nf < alphas->most_flavours ? nf : alphas->most_flavours;
}

/* LHAPDF takes one more order in the steps than in the running. */
static double solve(const pdf_alphas *alphas, double q) {
    double a = alphas->reference_value / PI, from = alphas->reference_q;
    int nf = flavours_at(alphas, from), target = flavours_at(alphas, q), loops = alphas->loops;
    while (nf != target && isfinite(a)) {
        bool up = target > nf;
        double threshold = alphas->threshold[nf + up];
        a = run_coupling(a, 2 * log(threshold / from), nf, loops);
        double step = coupling_step(a, nf - !up, loops + 1);
        a = up ? a / step : a * step;
        from = threshold;
        nf += up ? 1 : -1;
    }
    return isfinite(a) ? PI * run_coupling(a, 2 * log(q / from), nf, loops) : INFINITY;
}

/* The expansion in 1/ln(Q^2/Lambda^2): Chetyrkin, Kniehl, Steinhauser, hep-ph/9706430. */
static double expand(const pdf_alphas *alphas, double q) {
    int nf = flavours_at(alphas, q);
    double beta0 = BETA0(nf), b1 = BETA1(nf) / beta0, b2 = BETA2(nf) / beta0,
           b3 = BETA3(nf) / beta0;
    double big_log = 2 * log(q / alphas->lambda[nf]);
    if (!(big_log > 0))
        return INFINITY;
    double y = 1 / (beta0 * big_log), l = log(big_log), sum = 0;
    const double c[4] = {1, -b1 * l, b1 * b1 * (l * l - l - 1) + b2,
                         -b1 * b1 * b1 * (l * (l * (l - 2.5) - 2) + 0.5) - 3 * b1 * b2 * l +
                             b3 / 2};
    for (int n = alphas->loops - 1; n >= 0; n--)
        sum = (sum + c[n]) * y;
    return PI * sum;
}

double pdf_alphas_at(const pdf_alphas *alphas, double q) {
    double value = alphas->type == ALPHAS_IPOL  ? interpolate(alphas, 2 * log(q))
                   : alphas->loops == 0         ? alphas->reference_value
                   : alphas->type == ALPHAS_ODE ? solve(alphas, q)
                                                : expand(alphas, q);
    return value > 0 ? value : INFINITY;
}
