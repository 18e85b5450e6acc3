/* Gluon fusion through a point-like coupling: C(z) without the Wilson coefficient. */
#include "process/gluon/channels.h"

#include "process/gluon/closed_forms.h"
#include "process/gluon/fits.h"
#include "process/parton_pairs.h"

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

/* clang-format off */

/* Harlander and Kilgore, hep-ph/0208096. The second operator's term, 2 nf delta_2 = -nf/2 at
 * M = M_t, is taken out here and left to wilson_pseudoscalar. */
static const parton_channel PSEUDOSCALAR_CHANNELS[GLUON_CHANNELS] = {
    [GG] = {"gg", two_gluons, {
        [NLO] = DELTA_IS({1, HK_NLO_GG}),
        [NNLO] = DELTA_IS({1, HK_NNLO_GG}, {NF / 2, DELTA_ONLY})}},
    [GQ] = {"gq", gluon_and_quark, {
        [NLO] = DELTA_IS({1, HK_NLO_GQ}),
        [NNLO] = DELTA_IS({1, HK_NNLO_GQ})}},
    [QQBAR] = {"qqbar", quark_and_its_antiquark, {
        [NLO] = DELTA_IS({1, HK_NLO_QQBAR}),
        [NNLO] = DELTA_IS({1, HK_NNLO_QQBAR})}},
    [QQ] = {"qq", identical_quarks, {
        [NNLO] = DELTA_IS({1, HK_NNLO_QQ})}},
    [QQPRIME] = {"qqprime", different_flavours, {
        [NNLO] = DELTA_IS({1, HK_NNLO_QQPRIME})}},
};

/* Through NNLO the scalar is the pseudoscalar less the differences that the paper prints, divided
 * by the squared Wilson coefficient 1 + W1 a + W2 a^2 at mu = M_t. At NLO that takes 1/2 + W1 from
 * the delta function. N3LO is that of Mistlberger, arXiv:1802.00833. */
#define W1 (11. / 2)
#define W2 (121. / 16 + 2777. / 144 - 67. / 48 * NF)
#define NLO_SHIFT (0.5 + W1)

static const parton_channel SCALAR_CHANNELS[GLUON_CHANNELS] = {
    [GG] = {"gg", two_gluons, {
        [NLO] = DELTA_IS({1, HK_NLO_GG}, {-NLO_SHIFT, DELTA_ONLY}),
        [NNLO] = DELTA_IS({1, HK_NNLO_GG}, {-1, HK_DIFFERENCE_GG}, {-W1, HK_NLO_GG},
                          {W1 * NLO_SHIFT - W2, DELTA_ONLY}),
        [N3LO] = {.part = {{1, N3LO_SOFT}}, .expansion = GGH_GG_N3LO}}},
    [GQ] = {"gq", gluon_and_quark, {
        [NLO] = DELTA_IS({1, HK_NLO_GQ}),
        [NNLO] = DELTA_IS({1, HK_NNLO_GQ}, {-1, HK_DIFFERENCE_GQ}, {-W1, HK_NLO_GQ}),
        [N3LO] = {.expansion = GGH_GQ_N3LO}}},
    [QQBAR] = {"qqbar", quark_and_its_antiquark, {
        [NLO] = DELTA_IS({1, HK_NLO_QQBAR}),
        [NNLO] = DELTA_IS({1, HK_NNLO_QQBAR}, {-1, HK_DIFFERENCE_QQBAR}, {-W1, HK_NLO_QQBAR}),
        [N3LO] = {.expansion = GGH_QQBAR_N3LO}}},
    [QQ] = {"qq", identical_quarks, {
        [NNLO] = DELTA_IS({1, HK_NNLO_QQ}, {-1, HK_DIFFERENCE_QQ}),
        [N3LO] = {.expansion = GGH_QQ_N3LO}}},
    [QQPRIME] = {"qqprime", different_flavours, {
        [NNLO] = DELTA_IS({1, HK_NNLO_QQPRIME}, {-1, HK_DIFFERENCE_QQPRIME}),
        [N3LO] = {.expansion = GGH_QQPRIME_N3LO}}},
};
/* clang-format on */

/* The factor in front runs as (beta(a)/a)^2. */
const partonic_process GGH_PARTONIC = {
    .channels = SCALAR_CHANNELS,
    .channel_count = GLUON_CHANNELS,
    .highest_order = N3LO,
    .anomalous = {2 * BETA0(NF), 4 * BETA1(NF), 6 * BETA2(NF)},
};

/* The factor in front is a^2. */
const partonic_process GGA_PARTONIC = {
    .channels = PSEUDOSCALAR_CHANNELS,
    .channel_count = GLUON_CHANNELS,
    .highest_order = NNLO,
    .anomalous = {2 * BETA0(NF), 2 * BETA1(NF), 2 * BETA2(NF)},
};
