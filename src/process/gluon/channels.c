/* Gluon fusion through a point-like coupling: C(z) without the Wilson coefficient. */
#include "process/gluon/closed_forms.h"
#include "process/gluon/fits.h"
#include "process/partonic.h"

#define SINGLET EVEN(1, 1, 1, 1, 1)
#define EVEN_SHARE(f)                                                                              \
    { [QQBAR] = 0.5, [QQ] = 0.5, [QQPRIME] = -1 }
#define ODD_SHARE(f)                                                                               \
    { [QQBAR] = -0.5, [QQ] = 0.5 }
#define LANES_OF(f) FLAVOUR_LANES(f, EVEN_SHARE, ODD_SHARE)

static const channel_set CHANNELS = {
    GLUON_CHANNELS,
    {"gg", "gq", "qqbar", "qq", "qqprime"},
    {
        {GLUON, GLUON, {[GG] = 1}},
        {GLUON, SINGLET, {[GQ] = 2}},
        {SINGLET, SINGLET, {[QQPRIME] = 1}},
        LANES_OF(1),
        LANES_OF(2),
        LANES_OF(3),
        LANES_OF(4),
        LANES_OF(5),
    },
};

static const term DELTA_ONLY[] = {DELTA_TERM(1), END_OF_TERMS};

/* Anastasiou et al., arXiv:1403.4616, for five flavours. */
static const term N3LO_SOFT[] = {
    DELTA_TERM(1124.3088874944671),
    PLUS_TERM(0, 1466.47827242712),
    PLUS_TERM(1, -6062.0867377567241),
    PLUS_TERM(2, 7116.0153017094624),
    PLUS_TERM(3, -1824.3625312967406),
    PLUS_TERM(4, -230),
    PLUS_TERM(5, 216),
    END_OF_TERMS,
};

/* The paper's Delta is z C(z). */
#define DELTA_IS(...)                                                                              \
    { .part = {__VA_ARGS__}, .over_z = true }

/* The factor in front is a^2. The second operator's term, 2 nf delta_2 = -nf/2 at M = M_t, is left
 * to wilson_pseudoscalar. */
const partonic_process GGA_PARTONIC = {
    &CHANNELS,
    NNLO,
    {2 * BETA0(NF), 2 * BETA1(NF), 2 * BETA2(NF)},
    {
        [NLO][GG] = DELTA_IS({1, HK_NLO_GG}),
        [NLO][GQ] = DELTA_IS({1, HK_NLO_GQ}),
        [NLO][QQBAR] = DELTA_IS({1, HK_NLO_QQBAR}),
        [NNLO][GG] = DELTA_IS({1, HK_NNLO_GG}, {NF / 2, DELTA_ONLY}),
        [NNLO][GQ] = DELTA_IS({1, HK_NNLO_GQ}),
        [NNLO][QQBAR] = DELTA_IS({1, HK_NNLO_QQBAR}),
        [NNLO][QQ] = DELTA_IS({1, HK_NNLO_QQ}),
        [NNLO][QQPRIME] = DELTA_IS({1, HK_NNLO_QQPRIME}),
    },
};

/* The scalar is the pseudoscalar less the printed differences, divided by the squared Wilson
 * coefficient 1 + W1 a + W2 a^2 at mu = M_t. At NLO that takes 1/2 + W1 from the delta function. */
#define W1 (11. / 2)
#define W2 (121. / 16 + 2777. / 144 - 67. / 48 * NF)
#define NLO_SHIFT (0.5 + W1)

/* The factor in front runs as (beta(a)/a)^2. */
const partonic_process GGH_PARTONIC = {
    &CHANNELS,
    N3LO,
    {2 * BETA0(NF), 4 * BETA1(NF), 6 * BETA2(NF)},
    {
        [NLO][GG] = DELTA_IS({1, HK_NLO_GG}, {-NLO_SHIFT, DELTA_ONLY}),
        [NLO][GQ] = DELTA_IS({1, HK_NLO_GQ}),
        [NLO][QQBAR] = DELTA_IS({1, HK_NLO_QQBAR}),
        [NNLO][GG] = DELTA_IS({1, HK_NNLO_GG}, {-1, HK_DIFFERENCE_GG}, {-W1, HK_NLO_GG},
                              {W1 * NLO_SHIFT - W2, DELTA_ONLY}),
        [NNLO][GQ] = DELTA_IS({1, HK_NNLO_GQ}, {-1, HK_DIFFERENCE_GQ}, {-W1, HK_NLO_GQ}),
        [NNLO][QQBAR] =
            DELTA_IS({1, HK_NNLO_QQBAR}, {-1, HK_DIFFERENCE_QQBAR}, {-W1, HK_NLO_QQBAR}),
        [NNLO][QQ] = DELTA_IS({1, HK_NNLO_QQ}, {-1, HK_DIFFERENCE_QQ}),
        [NNLO][QQPRIME] = DELTA_IS({1, HK_NNLO_QQPRIME}, {-1, HK_DIFFERENCE_QQPRIME}),
        [N3LO][GG] = {.part = {{1, N3LO_SOFT}}, .expansion = GGH_GG_N3LO},
        [N3LO][GQ] = {.expansion = GGH_GQ_N3LO},
        [N3LO][QQBAR] = {.expansion = GGH_QQBAR_N3LO},
        [N3LO][QQ] = {.expansion = GGH_QQ_N3LO},
        [N3LO][QQPRIME] = {.expansion = GGH_QQPRIME_N3LO},
    },
};
