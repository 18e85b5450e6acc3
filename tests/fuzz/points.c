/* A points file. Each cell must also come back from our own CSV as one cell. */
#include <string.h>

#include "fuzz.h"
#include "scan/points.h"

static void check_cell(const char *cell) {
    text written = {0}, read = {0};
    csv_add(&written, cell);
    REQUIRE(csv_split(text_string(&written), ',', &read) == 1);
    REQUIRE(*read.data != '=' && *read.data != '@');
    text_free(&written);
    text_free(&read);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    points_file p = {0};
    failure why;
    text row = {0};
    bool ok = open_input(&p.lines, data, size, &why) && points_start(&p, &why);
    for (uint64_t i = 0; ok && i < p.rows; i++) {
        text_clear(&row);
        REQUIRE(points_next(&p, &row, &why)); /* a scan that has started must not break off */
        int cells = 0;
        for (size_t at = 0; at < row.length; at += strlen(row.data + at) + 1, cells++)
            check_cell(row.data + at);
        REQUIRE(cells == p.column_count + 1);
    }
    text_free(&row);
    points_close(&p);
    return 0;
}
