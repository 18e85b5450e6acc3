/* The closed forms of Harlander and Kilgore, hep-ph/0208096. */
#pragma once

#include "math/distribution.h"

/* Delta(x) of gg -> A by order and channel. */
extern const term HK_NLO_GG[], HK_NLO_GQ[], HK_NLO_QQBAR[];
extern const term HK_NNLO_GG[], HK_NNLO_GQ[], HK_NNLO_QQ[], HK_NNLO_QQPRIME[], HK_NNLO_QQBAR[];

/* Delta(x) of gg -> A less that of gg -> H, at NNLO. */
extern const term HK_DIFFERENCE_GG[], HK_DIFFERENCE_GQ[], HK_DIFFERENCE_QQ[], HK_DIFFERENCE_QQBAR[],
    HK_DIFFERENCE_QQPRIME[];
