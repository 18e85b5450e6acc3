/* What to compute, to which order, and with which bundle of options. */
#include "process/presets.h"
#include "process/registry.h"
#include "run/common/features.h"

/* clang-format off */
static const option_spec OPTIONS[] = {
    {"process", FIELD(inputs, process), CHOICE(PROCESS_NAMES + 1, 0, NULL), IN_COLLISION,
        .help = "what to compute"},
    {"order", FIELD(inputs, order), CHOICE("lo|nlo|nnlo|n3lo", NAN, "by process"),
        IN_COLLISION, .aliases = "0=lo|1=nlo|2=nnlo|3=n3lo|n2lo=nnlo|nnnlo=n3lo",
        .help = "order in QCD; the lower ones come with it"},
    {"preset", FIELD(inputs, preset), CHOICE(PRESET_NAMES, 0, "none"), IN_COLLISION,
        .help = "a bundle of options, which those given override"},
};
/* clang-format on */

static bool resolve(calculation *c, inputs *in) {
    const process *p = c->process;
    int usual = p->partonic ? p->partonic->highest_order : N3LO;
    set_order(in, in->order == NOT_SET ? usual : in->order);
    return limit_order(c, in, p->partonic ? partonic_of(p, in)->highest_order : N3LO, p->name);
}

static bool plan(calculation *c, const inputs *in) {
    const preset_spec *preset = &PRESETS[in->preset];
    for (int i = 0; i < MOST_PRESET_PAPERS && preset->papers[i]; i++)
        cite(&c->remarks, preset->papers[i]);
    return true;
}

const feature PROCESS_CHOICE = {WITH_OPTIONS(OPTIONS), .resolve = resolve, .plan = plan};
