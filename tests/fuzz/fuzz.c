#include "fuzz.h"

bool open_input(lines *l, const uint8_t *data, size_t size, failure *why) {
    *l = (lines){0};
    FILE *file = size ? fmemopen((void *)data, size, "rb") : NULL;
    return file && lines_adopt(l, file, "input", why);
}

void use_set_with(const char *path, const uint8_t *data, size_t size) {
    static const double X[] = {1e-12, 1e-3, 0.3, 1}, Q[] = {0.5, 2, 4.75, 100, 1e7};
    FILE *file = fopen(path, "wb");
    REQUIRE(file && fwrite(data, 1, size, file) == size && fclose(file) == 0);
    library l;
    failure why;
    REQUIRE(library_open(&l, &why) && hf_set(l.calc, "pdf", "./set") == HF_OK);
    if (hf_pdf_verify(l.calc) != HF_OK) {
        REQUIRE(*hf_message(l.calc));
    } else {
        double value;
        const char *description;
        hf_pdf_info(l.calc, "SetDesc", &description);
        for (int q = 0; q < COUNT_OF(Q); q++) {
            hf_pdf_alphas(l.calc, Q[q], &value);
            for (int x = 0; x < COUNT_OF(X); x++)
                hf_pdf_xf(l.calc, 21, X[x], Q[q], &value);
        }
    }
    library_close(&l, true, &why);
}
