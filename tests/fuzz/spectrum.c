/* An SLHA spectrum file, for each boson. Whatever is accepted must give finite couplings. */
#include <math.h>

#include "fuzz.h"
#include "model/mssm_file.h"

static void require_finite(const mssm_point *point) {
    REQUIRE(isfinite(point->delta_b) && isfinite(point->vector));
    for (int flavour = 0; flavour < SQUARK_FLAVOURS; flavour++) {
        const squark_sector *s = &point->sector[flavour];
        REQUIRE(s->mass[0] > 0 && s->mass[1] > 0 && s->quark_mass >= 0);
        REQUIRE(isfinite(s->coupling + s->wrong_coupling + s->gluino_loop + s->trilinear));
        if (point->parameters.mass < 2 * fmin(s->mass[0], s->mass[1]))
            REQUIRE(isfinite(squark_amplitude(s, point->parameters.mass)));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    lines file;
    failure why;
    bool opened = open_input(&file, data, size, &why);
    for (thdm_state state = LIGHT_SCALAR; opened && state <= SECOND_PSEUDOSCALAR; state++) {
        mssm_spectrum spectrum;
        if (lines_rewind(&file, &why) && mssm_read(&file, state, &spectrum, &why))
            require_finite(&spectrum.point);
    }
    lines_close(&file);
    return 0;
}
