/* A SusHi card. One input in 16 that is accepted is also computed and written. */
#include "fuzz.h"
#include "sushi/write.h"

static void compute(card *c, text *written) {
    library l;
    failure why;
    outcome o;
    REQUIRE(library_open(&l, &why));
    c->table_steps = 1;
    for (int order = 0; order < SUSHI_ORDERS; order++)
        text_format(c->set[order], sizeof c->set[order], "builtin");
    if (recipe_run(c, l.calc, &o, written, &why)) {
        write_output(c, &o, written);
        if (o.table)
            write_mur_table(c, &o, written);
    }
    outcome_free(&o);
    library_close(&l, true, &why);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    lines file;
    slha source = {0};
    card c;
    failure why;
    text written = {0};
    if (open_input(&file, data, size, &why) && slha_read(&source, &file, &why) &&
        card_read(&c, &source, &why)) {
        write_input(&c, &written);
        if (size % 16 == 0)
            compute(&c, &written);
    }
    text_free(&written);
    slha_free(&source);
    lines_close(&file);
    return 0;
}
