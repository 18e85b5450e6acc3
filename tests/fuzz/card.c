/* A SusHi card. One input in 16 that is accepted is also computed and written. */
#include "fuzz.h"
#include "sushi/read_card.h"
#include "sushi/recipe.h"
#include "sushi/screen.h"
#include "sushi/spectrum_copy.h"
#include "sushi/write.h"
#include "sushi/write_input.h"

static void compute(card *c, text *written) {
    library l;
    failure why;
    card_results results;
    REQUIRE(library_open(&l, &why));
    c->table_steps = 1;
    for (int order = 0; order < SUSHI_ORDERS; order++)
        text_format(c->pdf[order].name, sizeof c->pdf[order].name, "builtin");
    if (recipe_run(c, l.calc, &results, written, &why)) {
        write_output(c, &results, written);
        write_screen(c, &results, "out", written);
        if (results.mur.rows)
            write_mur_table(c, &results.mur, written);
    }
    card_results_free(&results);
    library_close(&l, true, &why);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    lines file;
    slha source = {0};
    card c;
    failure why;
    text written = {0};
    spectrum_copy copy = {0};
    if (open_input(&file, data, size, &why) && slha_read(&source, &CARD_FORMAT, &file, &why) &&
        read_card(&c, &source, &why)) {
        write_input(&c, &(susy_results){0}, &written);
        if (size % 16 == 0 && copy_spectrum_unless_file(&copy, &c, "-", &file, &why))
            compute(&c, &written);
    }
    spectrum_copy_remove(&copy);
    text_free(&written);
    slha_free(&source);
    lines_close(&file);
    return 0;
}
