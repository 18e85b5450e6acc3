/* The rate by the sources of its amplitude. `parts` adds up to sigma_pb. `form` is the quadratic
 * form itself, without the couplings and without an electroweak factor. */
#include "process/gluon/gluon_fusion.h"

#define PAIR_KEY(head, name, heading)                                                              \
    { head name, "pb", name, heading }
#define PAIR_KEYS(head, cp, heading)                                                               \
    PAIR_KEY(head, cp "tt", heading), PAIR_KEY(head, cp "tb", heading),                            \
        PAIR_KEY(head, cp "bb", heading), PAIR_KEY(head, cp "tc", heading),                        \
        PAIR_KEY(head, cp "bc", heading), PAIR_KEY(head, cp "cc", heading),                        \
        PAIR_KEY(head, cp "tp", heading), PAIR_KEY(head, cp "bp", heading),                        \
        PAIR_KEY(head, cp "cp", heading), PAIR_KEY(head, cp "pp", heading)

/* Each has the pairs of the own part, and then those of the odd one. */
enum { KEY_PARTS = 0, KEY_FORM = CP_PARTS * PAIRS };

static const key_spec KEYS[] = {
    [KEY_PARTS] = PAIR_KEYS("parts.", "", "Parts"),
    PAIR_KEYS("parts.", "odd_", "Parts"),
    [KEY_FORM] = PAIR_KEYS("form.", "", ""),
    PAIR_KEYS("form.", "odd_", ""),
};

static int place_of(const gluon_state *state, int part, int i, int j) {
    return part * PAIRS + pair_index(state->coupling[i].source, state->coupling[j].source);
}

/* The point-like `form` is that of --cg alone. */
static bool is_in_form(gluon_coupling later) {
    return later.power == LO && later.loop == NO_SUPERPARTNER;
}

static bool plan(calculation *c, const inputs *in) {
    (void)in;
    const gluon_state *state = gluon_state_of(c);
    for (int part = 0; part < state->part_count; part++)
        for (int j = 0; j < state->coupling_count; j++)
            for (int i = 0; i <= j; i++) {
                give_keys(c, KEY_PARTS + place_of(state, part, i, j), 1);
                if (is_in_form(state->coupling[j]))
                    give_keys(c, KEY_FORM + place_of(state, part, i, j), 1);
            }
    return true;
}

/* The point-like `parts` hold all terms of --cg and the superpartners. */
static void report(calculation *c, const inputs *in) {
    (void)in;
    const gluon_state *state = gluon_state_of(c);
    for (int place = 0; place < state->part_count * PAIRS; place++)
        put(c, KEY_PARTS + place, 0);
    for (int part = 0; part < state->part_count; part++) {
        double factor = part == OWN_PART ? 1 + c->relative_term : 1;
        for (int j = 0; j < state->coupling_count; j++)
            for (int i = 0; i <= j; i++) {
                int pair = pair_of(state->group[part], i, j), place = place_of(state, part, i, j);
                double form = c->central.form[pair];
                double share = c->couplings.product[pair] * factor * form;
                put(c, KEY_PARTS + place, get(c, KEY_PARTS + place) + share);
                if (is_in_form(state->coupling[j]))
                    put(c, KEY_FORM + place, form);
            }
    }
}

const feature GLUON_PARTS = {WITH_KEYS(KEYS), .plan = plan, .report = report};
