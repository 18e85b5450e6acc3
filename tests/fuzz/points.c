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

static void read_points(points_file *p, const column_rules *rules) {
    failure why;
    text row = {0};
    bool ok = points_start(p, rules, &why);
    for (uint64_t i = 0; ok && i < p->rows; i++) {
        text_clear(&row);
        REQUIRE(points_next(p, &row, &why)); /* a scan that has started must not break off */
        REQUIRE(points_row_at(p, row.data).end == row.data + row.length);
        for (const char *cell = row.data; cell < row.data + row.length; cell = next_cell(cell))
            check_cell(cell);
    }
    text_free(&row);
}

/* The length of the input chooses whether there is a map, which admits a table without a header. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static library l;
    failure why;
    REQUIRE(l.calc || library_open(&l, &why));
    points_file p = {0};
    if (open_input(&p.table.lines, data, size, &why))
        read_points(&p, &(column_rules){.calc = l.calc, .map = size % 4 == 0 ? "kt=1" : NULL});
    points_close(&p);
    return 0;
}
