#include "scan/rows.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"

static const char *const LISTS[] = {"variations.mur", "variations.muf", "variations.scale",
                                    "variations.members"};

static void add_key(row_layout *l, int key, const char *name) {
    for (int i = 0; i < l->count; i++)
        if (l->key[i] == key)
            return;
    l->key[l->count] = key;
    text_format(l->name[l->count++], sizeof l->name[0], "%s", name);
}

/* Adds the key of this name, or all under this head; false if there is none. */
static bool add_keys(row_layout *l, const char *head) {
    size_t length = strlen(head);
    bool found = hf_key_id(head) >= 0;
    if (found)
        add_key(l, hf_key_id(head), head);
    const char *name;
    for (int key = 0; (name = hf_key_name(key)); key++)
        if (strncmp(name, head, length) == 0 && name[length] == '.') {
            add_key(l, key, name);
            found = true;
        }
    return found;
}

/* Whether an option may hold a word at some point. */
static bool may_hold(const request *r, const char *option, const char *word) {
    const char *given = r->given[hf_option_id(option)];
    for (const char *p = given; p && *p; p++)
        if (same_name_n(p, strlen(word), word))
            return true;
    return !given && request_varies(r, option);
}

static bool may_be_on(const request *r, const char *flag) {
    const char *given = r->given[hf_option_id(flag)];
    return request_varies(r, flag) ||
           (given && !strchr("fFnN0", *given) && !same_name(given, "off"));
}

static void add_usual_keys(row_layout *l, const request *r) {
    static const char *const ORDERS[] = {"lo", "nlo", "nnlo", "n3lo"};
    if (strcmp(r->process, "running") == 0) {
        add_keys(l, "running");
        return;
    }
    add_keys(l, "sigma_pb");
    const char *asked = request_varies(r, "order") ? NULL : r->given[hf_option_id("order")];
    bool to_nnlo = (strcmp(r->process, "gga") == 0 || strcmp(r->process, "dy") == 0) &&
                   !request_varies(r, "process");
    for (int order = 0; order < COUNT_OF(ORDERS) - to_nnlo; order++) {
        char key[16];
        text_format(key, sizeof key, "orders.%s", ORDERS[order]);
        add_keys(l, key);
        if (asked && same_name(asked, ORDERS[order]))
            break;
    }
    bool all = may_hold(r, "errors", "all");
    const struct {
        bool wanted;
        const char *head;
    } groups[] = {
        {r->format == FORMAT_CSV, "errors.numerical"},
        {all || may_hold(r, "errors", "scale"), "errors.scale"},
        {all || may_hold(r, "errors", "pdf"), "errors.pdf"},
        {all || may_hold(r, "errors", "alphas"), "errors.alphas"},
        {all && (r->given[hf_option_id("pdf-nlo")] || request_varies(r, "pdf-nlo")),
         "errors.pdf_order"},
        {all, "errors.total"},
        {may_hold(r, "errors", "dssw"), "errors.dssw"},
        {may_be_on(r, "split"), "split"},
        {may_be_on(r, "soft-virtual"), "soft_virtual"},
    };
    for (int i = 0; i < COUNT_OF(groups); i++)
        if (groups[i].wanted)
            add_keys(l, groups[i].head);
    l->variations = may_be_on(r, "variations");
}

bool row_layout_make(row_layout *l, const request *r, failure *why) {
    l->request = r;
    l->count = 0;
    l->variations = false;
    add_usual_keys(l, r);
    for (const char *p = r->columns; p && *p; p += *p == ',') {
        char head[40];
        size_t length = strcspn(p, ",");
        text_format(head, sizeof head, "%.*s", (int)length, p);
        if (!add_keys(l, head))
            return FAIL(
                why, HF_ERROR_INPUT,
                "--columns: '%s' is not a key of the JSON output, such as channels or inputs.mur",
                head);
        p += length;
    }
    return true;
}

static bool is_carried(const point_column *c) {
    return c->option < 0 && *c->name;
}

/* One cell of CSV or of the table, with what goes before it. */
static void add_cell(format f, text *out, size_t row_start, const char *cell, int width) {
    if (f == FORMAT_CSV) {
        text_add_bytes(out, ",", out->length > row_start);
        csv_add(out, cell);
        return;
    }
    text_printf(out, "%*s", 2 + (strlen(cell) < (size_t)width ? width - (int)strlen(cell) : 0), "");
    text_add_printable(out, cell);
}

static int width_of(const char *name) {
    return strlen(name) > 12 ? (int)strlen(name) : 12;
}

static void add_point_names(const request *r, text *out) {
    size_t start = out->length;
    for (int i = 0; i < r->varied_count; i++)
        add_cell(r->format, out, start, r->varied[i].name, 12);
    for (const point_column *c = r->points.columns;
         c && c < r->points.columns + r->points.column_count; c++) {
        bool taken = hf_key_id(c->name) >= 0 || strcmp(c->name, "warnings") == 0 ||
                     strcmp(c->name, "error") == 0;
        char renamed[64];
        text_format(renamed, sizeof renamed, "points.%s", c->name);
        if (is_carried(c))
            add_cell(r->format, out, start, taken ? renamed : c->name, 12);
    }
}

void rows_header(const row_layout *l, text *out) {
    const request *r = l->request;
    size_t start = out->length;
    if (r->format == FORMAT_JSON)
        return;
    add_point_names(r, out);
    for (int i = 0; i < l->count; i++)
        add_cell(r->format, out, start, l->name[i], 12);
    for (int i = 0; i < COUNT_OF(LISTS) && l->variations; i++)
        add_cell(r->format, out, start, LISTS[i], 0);
    text_add(out, r->format == FORMAT_CSV ? ",warnings,error\n" : "  warnings\n");
}

void row_layout_follow(row_layout *l, const char *path) {
    FILE *file = l->request->format == FORMAT_JSON ? NULL : fopen(path, "rb");
    if (!file)
        return;
    text start = {0};
    char *header = NULL, *rest;
    size_t size = 0;
    add_point_names(l->request, &start);
    if (getline(&header, &size, file) > 0 &&
        strncmp(header, text_string(&start), start.length) == 0) {
        l->count = 0;
        for (char *name = strtok_r(header + start.length, ", \n", &rest);
             name && l->count < MOST_KEYS; name = strtok_r(NULL, ", \n", &rest)) {
            if (strcmp(name, LISTS[0]) == 0 || strcmp(name, "warnings") == 0)
                break;
            l->key[l->count] = hf_key_id(name);
            text_format(l->name[l->count++], sizeof l->name[0], "%s", name);
        }
    }
    free(header);
    text_free(&start);
    fclose(file);
}

/* Numbers need no quoting. An absent one leaves its CSV cell empty. */
static void add_number(format f, text *out, bool first, double value, const char *name) {
    if (f == FORMAT_TABLE && isnan(value))
        text_printf(out, "  %*s", width_of(name), "-");
    else if (f == FORMAT_TABLE)
        text_printf(out, "  %*.7g", width_of(name), value);
    else if (!first)
        text_add_char(out, ',');
    if (f == FORMAT_CSV && !isnan(value))
        text_add_number(out, value);
}

static void add_word(format f, text *out, bool first, const char *word, const char *name) {
    if (f == FORMAT_CSV && !first)
        text_add_char(out, ',');
    add_cell(f, out, out->length, word, width_of(name));
}

static void add_lists(format f, const scan_point *p, text *out) {
    for (int i = 0; i < COUNT_OF(LISTS); i++) {
        size_t count = 0;
        const double *values = p->error ? NULL : hf_get_list(p->calc, LISTS[i], &count);
        text_add(out, f == FORMAT_CSV ? "," : "  ");
        for (size_t n = 0; n < count; n++) {
            text_add_bytes(out, f == FORMAT_CSV ? " " : ",", n > 0);
            text_add_number(out, values[n]);
        }
    }
}

/* CSV has the warnings in full, as one quoted cell; the table has their codes. */
static void add_warnings(format f, const scan_point *p, text *out) {
    int count = 0;
    for (const char *code; !p->error && (code = hf_warning_code(p->calc, count)); count++) {
        if (f == FORMAT_TABLE) {
            text_add(out, count ? ", " : "  ");
            text_add(out, code);
            continue;
        }
        text_add(out, count ? " | " : "\"");
        text_add(out, code);
        text_add(out, ": ");
        csv_add_escaped(out, hf_warning(p->calc, count));
    }
    text_add_bytes(out, "\"", f == FORMAT_CSV && count > 0);
}

static void write_cells(const void *layout, const scan_point *p, text *out) {
    const row_layout *l = layout;
    const request *r = l->request;
    format f = r->format;
    bool first = true;
    for (const varied_option *v = r->varied; v < r->varied + r->varied_count; v++, first = false) {
        char number[48];
        double value = p->error ? NAN : hf_get_by_id(p->calc, v->key);
        if (!isnan(value))
            add_number(f, out, first, value, v->name);
        else
            add_word(f, out, first, point_value(p, v, number), v->name);
    }
    for (int i = 0; i < r->points.column_count; i++)
        if (is_carried(&r->points.columns[i]))
            add_word(f, out, false, p->cells[i], r->points.columns[i].name);
    for (int i = 0; i < l->count; i++, first = false)
        add_number(f, out, first, p->error ? NAN : hf_get_by_id(p->calc, l->key[i]), l->name[i]);
    if (l->variations)
        add_lists(f, p, out);
    text_add_bytes(out, ",", f == FORMAT_CSV);
    add_warnings(f, p, out);
    text_add(out, f == FORMAT_CSV ? "," : p->error ? "  error:" : "");
    if (p->error)
        add_cell(f, out, out->length, p->error + strspn(p->error, "-"), 0);
    text_add_char(out, '\n');
}

static void add_json_failure(const scan_point *p, text *out) {
    const request *r = p->request;
    text_add(out, "{\"process\": ");
    text_add_json(out, r->process);
    text_add(out, ", \"error\": ");
    text_add_json(out, p->error);
    text_add(out, ", \"inputs\": {");
    for (const varied_option *v = r->varied; v < r->varied + r->varied_count; v++) {
        char buffer[48];
        const char *word = point_value(p, v, buffer);
        double number;
        text_printf(out, "%s\"%s\": ", v > r->varied ? ", " : "", v->name);
        if (v->key >= 0 && number_read(word, &number))
            text_add_number(out, number);
        else
            text_add_json(out, word);
    }
    text_add_char(out, '}');
}

static void write_json(const void *layout, const scan_point *p, text *out) {
    (void)layout;
    const points_file *file = &p->request->points;
    const char *json = p->error ? "" : hf_json(p->calc);
    out->failed |= !json;
    if (p->error)
        add_json_failure(p, out);
    else if (json)
        text_add_bytes(out, json, strlen(json) - 1); /* the object stays open */
    int carried = 0;
    for (int i = 0; i < file->column_count; i++)
        if (is_carried(&file->columns[i])) {
            text_add(out, carried++ ? ", " : ", \"extra\": {");
            text_add_json(out, file->columns[i].name);
            text_add(out, ": ");
            text_add_json(out, p->cells[i]);
        }
    text_add(out, carried ? "}}\n" : "}\n");
}

row_writer *rows_writer(format f) {
    return f == FORMAT_JSON ? write_json : write_cells;
}
