#include "run/keys.h"

#include <string.h>

#include "run/options.h"

#define UP_DOWN(head) head ".up", head ".down"
#define EACH_ORDER(head) head "lo", head "nlo", head "nnlo", head "n3lo"
#define EACH_PAIR(head)                                                                            \
    head "tt", head "tb", head "bb", head "tc", head "bc", head "cc", head "tp", head "bp",        \
        head "cp", head "pp"

const char *const KEY_NAMES[] = {
    "sigma_pb",
    EACH_ORDER("orders."),
    "channels.bbbar",
    "channels.bg",
    "channels.gg",
    "channels.gq",
    "channels.bb",
    "channels.bq",
    "channels.bqbar",
    "channels.qqbar",
    "channels.qq",
    "channels.qqprime",
    "channels.qg",
    "errors.numerical",
    UP_DOWN("errors.scale"),
    UP_DOWN("errors.pdf"),
    UP_DOWN("errors.alphas"),
    UP_DOWN("errors.pdf_alphas"),
    UP_DOWN("errors.pdf_order"),
    UP_DOWN("errors.total"),
    UP_DOWN("errors.scale_by_order.lo"),
    UP_DOWN("errors.scale_by_order.nlo"),
    UP_DOWN("errors.scale_by_order.nnlo"),
    UP_DOWN("errors.scale_by_order.n3lo"),
    "errors.dssw.muf",
    "errors.dssw.mur",
    "errors.dssw.mass",
    "errors.dssw.luminosity",
    "errors.dssw.total",
    "split.lo",
    "split.log",
    "split.alphas",
    "split.log2",
    "split.log_massive",
    "soft_virtual",
    "ew.delta",
    "ew.sm_delta",
    "couplings.kt",
    "couplings.kb",
    "couplings.kc",
    "couplings.cg",
    "couplings.kt_odd",
    "couplings.kb_odd",
    "couplings.kc_odd",
    "couplings.cg_odd",
    "couplings.kv",
    EACH_ORDER("cg_mur."),
    EACH_PAIR("parts."),
    EACH_PAIR("parts.odd_"),
    EACH_PAIR("form."),
    EACH_PAIR("form.odd_"),
    "running.alphas",
    "running.mt",
    "running.mb",
    "running.mc",
    "running.mt_mt",
    "running.mb_mb",
    "running.mc_mc",
    "running.mt_pole",
    "running.mb_pole",
    "running.mc_pole",
};
_Static_assert(COUNT_OF(KEY_NAMES) == KEY_COUNT, "each key has a name");

int key_find(const char *name) {
    for (int key = 0; key < KEY_COUNT; key++)
        if (name[0] == KEY_NAMES[key][0] && strcmp(name, KEY_NAMES[key]) == 0)
            return key;
    int option = strncmp(name, "inputs.", 7) == 0 ? option_find(name + 7) : -1;
    return option < 0 ? -1 : KEY_COUNT + option;
}
