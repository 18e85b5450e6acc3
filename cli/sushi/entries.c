/* The names and shapes of a card's blocks. */
#include "sushi/entries.h"

static const slha_block BLOCKS[BLOCK_COUNT] = {
    [SUSHI] = {"SUSHI"},
    [SMINPUTS] = {"SMINPUTS"},
    [MASS] = {"MASS"},
    [MINPAR] = {"MINPAR"},
    [ALPHA] = {"ALPHA", BARE_VALUE},
    [THDM] = {"2HDM", BARE_VALUE},
    [THDMC] = {"2HDMC"},
    [SCALES] = {"SCALES", .several_from = SCALES_BAND},
    [RENORMBOT] = {"RENORMBOT"},
    [PDFSPEC] = {"PDFSPEC"},
    [VEGAS] = {"VEGAS"},
    [FACTORS] = {"FACTORS"},
    [DISTRIB] = {"DISTRIB"},
    [GGHMT] = {"GGHMT"},
    [GGHSOFT] = {"GGHSOFT", .several_from = 1},
    [DIM5] = {"DIM5"},
    [QQH] = {"QQH"},
    [TMP] = {"TMP"},
    [FOURTH_GENERATION] = {"4GEN"},
    [FEYNHIGGS] = {"FEYNHIGGS"},
    [EXTPAR] = {"EXTPAR"},
    [RENORMSBOT] = {"RENORMSBOT"},
    [STOPMIX] = {"STOPMIX", MATRIX_ENTRIES},
    [SBOTMIX] = {"SBOTMIX", MATRIX_ENTRIES},
    [NMHMIX] = {"NMHMIX", MATRIX_ENTRIES},
    [NMAMIX] = {"NMAMIX", MATRIX_ENTRIES},
    [NMAMIXR] = {"NMAMIXR", MATRIX_ENTRIES},
};

_Static_assert((int)BLOCK_COUNT <= (int)MOST_SLHA_BLOCKS, "the reader has room for all blocks");

const slha_format CARD_FORMAT = {BLOCKS, BLOCK_COUNT,
                                 "the card is empty; it needs Block SUSHI and more"};
