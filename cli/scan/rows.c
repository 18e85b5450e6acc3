/* Writing a point as a row: the varied options, the carried columns, the results, the warnings and
 * any error. */
#include "scan/rows.h"

#include <math.h>
#include <stdlib.h>

#include "scan/latex.h"

/* ---- Cells of CSV and of the table ---- */

enum { LEAST_WIDTH = 12, COLUMN_GAP = 2 };

typedef struct {
    format format;
    text *out;
    int cells;
} row_text;

static bool has_cells(format f) {
    return f == FORMAT_CSV || f == FORMAT_TABLE;
}

static int width_of(const char *name) {
    return strlen(name) > LEAST_WIDTH ? (int)strlen(name) : LEAST_WIDTH;
}

static void start_cell(row_text *row) {
    if (row->format == FORMAT_TABLE)
        text_printf(row->out, "%*s", COLUMN_GAP, "");
    else if (row->cells > 0)
        text_add_char(row->out, ',');
    row->cells++;
}

/* The table sets it flush right within `width`. */
static void add_word(row_text *row, const char *word, int width) {
    start_cell(row);
    if (row->format == FORMAT_CSV) {
        csv_add(row->out, word);
        return;
    }
    for (size_t length = strlen(word); length < (size_t)width; length++)
        text_add_char(row->out, ' ');
    text_add_printable(row->out, word);
}

/* An absent number leaves its CSV cell empty. */
static void add_number(row_text *row, double value, const char *name) {
    if (row->format == FORMAT_TABLE && isnan(value)) {
        add_word(row, "-", width_of(name));
        return;
    }
    start_cell(row);
    if (row->format == FORMAT_TABLE)
        text_printf(row->out, "%*.7g", width_of(name), value);
    else if (!isnan(value))
        text_add_number(row->out, value);
}

/* ---- The header ---- */

/* Whether a carried column could pass for one of the others. */
static bool name_is_taken(const request *r, const char *name) {
    static const char *const OWN[] = {"warnings", "error"};
    for (int i = 0; i < COUNT_OF(OWN); i++)
        if (strcmp(name, OWN[i]) == 0)
            return true;
    for (int i = 0; i < r->varied_count; i++)
        if (strcmp(name, r->varied[i].name) == 0)
            return true;
    if (strcmp(name, "version") == 0)
        return r->flags[FLAG_COLUMNS] && strstr(r->flags[FLAG_COLUMNS], name);
    return hf_key_id(name) >= 0 && strcmp(name, "remarks") != 0;
}

static void add_point_names(const request *r, row_text *row) {
    for (int i = 0; i < r->varied_count; i++)
        add_word(row, r->varied[i].name, LEAST_WIDTH);
    for (int i = 0; i < r->points.carried_count; i++) {
        const char *name = points_carried_name(&r->points, i);
        char renamed[2 * NAME_SIZE];
        text_format(renamed, sizeof renamed, "points.%s", name);
        add_word(row, name_is_taken(r, name) ? renamed : name, LEAST_WIDTH);
    }
}

void rows_header(const row_layout *l, text *out) {
    row_text row = {.format = l->request->format, .out = out};
    if (row.format == FORMAT_LATEX)
        latex_header(l, out);
    if (!has_cells(row.format))
        return;
    add_point_names(l->request, &row);
    for (int i = 0; i < l->count; i++)
        add_word(&row, l->columns[i].name, l->columns[i].kind == CELL_LIST ? 0 : LEAST_WIDTH);
    add_word(&row, "warnings", 0);
    if (row.format == FORMAT_CSV)
        add_word(&row, "error", 0);
    text_add_char(out, '\n');
}

void rows_follow_header(row_layout *l, const char *path) {
    FILE *file = has_cells(l->request->format) ? fopen(path, "rb") : NULL;
    if (!file)
        return;
    text start = {0};
    add_point_names(l->request, &(row_text){.format = l->request->format, .out = &start});
    char *header = NULL;
    size_t size = 0;
    if (getline(&header, &size, file) > 0 &&
        strncmp(header, text_string(&start), start.length) == 0)
        layout_follow(l, header + start.length);
    free(header);
    text_free(&start);
    fclose(file);
}

/* ---- A row of cells ---- */

static double number_at(const scan_point *p, int key) {
    return p->error || key < 0 ? NAN : hf_get_by_id(p->calc, key);
}

/* The resolved number where there is one, and else what was asked for. */
static void add_varied_option(row_text *row, const scan_point *p, const varied_option *v) {
    char asked[POINT_VALUE_SIZE];
    double value = number_at(p, v->key);
    if (isnan(value))
        add_word(row, point_value(p, v, asked), width_of(v->name));
    else
        add_number(row, value, v->name);
}

static void add_list(row_text *row, const scan_point *p, const char *name) {
    size_t count = 0;
    const double *values = p->error ? NULL : hf_get_list(p->calc, name, &count);
    start_cell(row);
    for (size_t i = 0; i < count; i++) {
        if (i > 0)
            text_add_char(row->out, row->format == FORMAT_CSV ? ' ' : ',');
        text_add_number(row->out, values[i]);
    }
}

static void add_input_word(row_text *row, const scan_point *p, const result_column *column) {
    const char *word = p->error ? NULL : hf_input(p->calc, hf_option_info(column->id, "name"));
    if (word)
        add_word(row, word, width_of(column->name));
    else
        add_number(row, NAN, column->name);
}

static void add_result(row_text *row, const scan_point *p, const result_column *column) {
    switch (column->kind) {
    case CELL_NUMBER:
        add_number(row, number_at(p, column->id), column->name);
        break;
    case CELL_INPUT_WORD:
        add_input_word(row, p, column);
        break;
    case CELL_LIST:
        add_list(row, p, column->name);
        break;
    case CELL_VERSION:
        add_word(row, hf_version(), width_of(column->name));
        break;
    }
}

static const char *warning_code(const scan_point *p, int index) {
    return p->error ? NULL : hf_warning_code(p->calc, index);
}

/* A message that starts with a flag's dashes would look like a formula to a spreadsheet. */
static const char *error_without_dashes(const scan_point *p) {
    return p->error + strspn(p->error, "-");
}

/* The warnings in full, as one quoted cell, and the error. */
static void end_csv_row(row_text *row, const scan_point *p) {
    start_cell(row);
    int count = 0;
    for (const char *code; (code = warning_code(p, count)); count++) {
        text_add(row->out, count == 0 ? "\"" : " | ");
        text_add(row->out, code);
        text_add(row->out, ": ");
        csv_add_escaped(row->out, hf_warning(p->calc, count));
    }
    if (count > 0)
        text_add_char(row->out, '"');
    add_word(row, p->error ? error_without_dashes(p) : "", 0);
}

/* The codes of the warnings, or the error. */
static void end_table_row(row_text *row, const scan_point *p) {
    const char *code;
    for (int i = 0; (code = warning_code(p, i)); i++)
        text_printf(row->out, "%s%s", i == 0 ? "  " : ", ", code);
    if (p->error) {
        add_word(row, "error:", 0);
        add_word(row, error_without_dashes(p), 0);
    }
}

static void write_cells(const void *layout, const scan_point *p, text *out) {
    const row_layout *l = layout;
    const request *r = l->request;
    row_text row = {.format = r->format, .out = out};
    for (int i = 0; i < r->varied_count; i++)
        add_varied_option(&row, p, &r->varied[i]);
    const char *cell = p->row.carried;
    for (int i = 0; i < r->points.carried_count; i++, cell = next_cell(cell))
        add_word(&row, cell, width_of(points_carried_name(&r->points, i)));
    for (int i = 0; i < l->count; i++)
        add_result(&row, p, &l->columns[i]);
    if (row.format == FORMAT_CSV)
        end_csv_row(&row, p);
    else
        end_table_row(&row, p);
    text_add_char(out, '\n');
}

/* ---- A line of JSON. Its first part leaves the object open. ---- */

static void open_json_failure(const scan_point *p, text *out) {
    const request *r = p->request;
    text_add(out, "{\"process\": ");
    text_add_json(out, r->process);
    text_add(out, ", \"error\": ");
    text_add_json(out, p->error);
    text_add(out, ", \"inputs\": {");
    for (int i = 0; i < r->varied_count; i++) {
        const varied_option *v = &r->varied[i];
        char buffer[POINT_VALUE_SIZE];
        const char *asked = point_value(p, v, buffer);
        double number;
        text_printf(out, "%s\"%s\": ", i > 0 ? ", " : "", v->name);
        if (v->key >= 0 && number_read(asked, &number))
            text_add_number(out, number);
        else
            text_add_json(out, asked);
    }
    text_add_char(out, '}');
}

static void open_json_result(const scan_point *p, text *out) {
    const char *json = hf_json(p->calc);
    if (!json) {
        out->failed = true;
        return;
    }
    size_t start = out->length;
    text_add_bytes(out, json, strlen(json) - strlen("}"));
    notices_insert(&p->request->notices, out, start);
}

static void add_json_extra(const scan_point *p, text *out) {
    const points_file *file = &p->request->points;
    const char *cell = p->row.carried;
    text_add(out, ", \"extra\": {");
    for (int i = 0; i < file->carried_count; i++, cell = next_cell(cell)) {
        if (i > 0)
            text_add(out, ", ");
        text_add_json(out, points_carried_name(file, i));
        text_add(out, ": ");
        text_add_json(out, cell);
    }
    text_add_char(out, '}');
}

static void write_json(const void *layout, const scan_point *p, text *out) {
    (void)layout;
    if (p->error)
        open_json_failure(p, out);
    else
        open_json_result(p, out);
    if (p->request->points.carried_count > 0)
        add_json_extra(p, out);
    text_add(out, "}\n");
}

row_writer *rows_writer(format f) {
    if (has_cells(f))
        return write_cells;
    return f == FORMAT_LATEX ? latex_row : write_json;
}
