/* Reading the arguments of a process, and opening its points file. */
#include "scan/request.h"

#include "base/memory.h"
#include "output.h"

enum { MOST_THREADS = 1024, MOST_SHARDS = 1000000 };

/* ---- Arguments ---- */

#define GIVEN_TWICE "--%s is given twice, as '%.60s' and as '%.60s'; only the last counts"

static void drop_axis(request *r, int option) {
    for (int i = 0; i < r->axis_count; i++)
        if (r->axes[i].option == option) {
            axis_free(&r->axes[i]);
            r->axis_count--;
            memmove(&r->axes[i], &r->axes[i + 1], (size_t)(r->axis_count - i) * sizeof(axis));
            return;
        }
}

static bool add_option(request *r, arguments *a, failure *why) {
    axis values;
    if (!read_option(a, r->calc, &values, why)) {
        axis_free(&values);
        return false;
    }
    int option = values.option;
    if (r->given[option])
        notify(&r->notices, NOTICE_WARNING, "given_twice", GIVEN_TWICE,
               hf_option_info(option, "name"), r->given[option], a->value);
    r->given[option] = a->value;
    drop_axis(r, option);
    if (values.count > 1 || values.has_range)
        r->axes[r->axis_count++] = values;
    else
        axis_free(&values);
    return true;
}

static bool read_shard(request *r, const char *string, failure *why) {
    char *slash, *end = NULL;
    r->shard = strtol(string, &slash, 10);
    if (*slash == '/' && slash > string)
        r->shards = strtol(slash + 1, &end, 10);
    if (!end || *end || r->shard < 0 || r->shard >= r->shards || r->shards > MOST_SHARDS)
        return FAIL(why, HF_ERROR_INPUT,
                    "--shard: '%.40s' is not I/N with I from 0 to N-1 and N up to a million, such "
                    "as 0/10",
                    string);
    return true;
}

static bool add_flag(request *r, command_flag flag, arguments *a, failure *why) {
    if (!*COMMAND_FLAGS[flag].value) {
        r->flags[flag] = "";
        return true;
    }
    if (!arguments_value(a, why))
        return false;
    /* This stays out of the results, which do not depend on flags such as --threads. */
    if (r->flags[flag] && flag != FLAG_MAP)
        complain(0, "warning: " GIVEN_TWICE, COMMAND_FLAGS[flag].name, r->flags[flag], a->value);
    r->flags[flag] = a->value;
    switch (flag) {
    case FLAG_THREADS:
        return arguments_whole_number(a, 1, MOST_THREADS, &r->threads, why);
    case FLAG_SHARD:
        return read_shard(r, a->value, why);
    case FLAG_FORMAT:
        return read_process_format(a->value, &r->format, why);
    case FLAG_MAP:
        text_printf(&r->map, "%s%s", r->map.length > 0 ? "," : "", a->value);
        return true;
    default:
        return true;
    }
}

static bool read_arguments(request *r, arguments *a, failure *why) {
    while (arguments_next(a)) {
        command_flag flag;
        bool ok =
            find_command_flag(a->name, &flag) ? add_flag(r, flag, a, why) : add_option(r, a, why);
        if (!ok)
            return false;
    }
    if (r->map.failed)
        return FAIL_MEMORY(why);
    if (!r->flags[FLAG_FORMAT])
        r->format = format_of_file(r->flags[FLAG_OUTPUT]);
    return true;
}

static bool check_not_overwritten(const request *r, int option, const char *path, failure *why) {
    if (!same_file(path, r->flags[FLAG_OUTPUT]) && !same_file(path, r->flags[FLAG_PLOT]))
        return true;
    return FAIL(why, HF_ERROR_INPUT,
                "%s is the --%s file and would be overwritten; choose another name", path,
                hf_option_info(option, "name"));
}

static bool check_files_of_options(const request *r, failure *why) {
    for (int option = 0; hf_option_info(option, "name"); option++)
        if (r->given[option] && option_names_file(option) &&
            !check_not_overwritten(r, option, r->given[option], why))
            return false;
    for (const axis *a = r->axes; a < r->axes + r->axis_count; a++)
        for (int i = 0; option_names_file(a->option) && i < a->item_count; i++)
            if (!check_not_overwritten(r, a->option, a->items[i].word, why))
                return false;
    return true;
}

static bool check_flags(const request *r, failure *why) {
    const char *points = r->flags[FLAG_POINTS], *output = r->flags[FLAG_OUTPUT],
               *plot = r->flags[FLAG_PLOT];
    if (r->flags[FLAG_RESUME] && !output)
        return FAIL(why, HF_ERROR_INPUT, "--resume needs the --output of the interrupted run");
    if (r->flags[FLAG_MAP] && !points)
        return FAIL(why, HF_ERROR_INPUT, "--map names columns of a table, so it needs --points");
    if (same_file(output, plot))
        return FAIL(why, HF_ERROR_INPUT, "--output and --plot name the same file");
    if (same_file(points, output) || same_file(points, plot))
        return FAIL(why, HF_ERROR_INPUT,
                    "%s is the --points file and would be overwritten; choose another name",
                    points);
    return check_files_of_options(r, why);
}

/* ---- What varies ---- */

static void add_varied(request *r, int option, const axis *values, int feed) {
    varied_option *v = &r->varied[r->varied_count++];
    *v = (varied_option){.option = option, .key = -1, .axis = values, .feed = feed};
    option_json_name(option, v->name);
    if (option_is_numeric(option))
        v->key = option_input_key(option);
}

static void tell_how_points_are_read(request *r) {
    const input_table *table = &r->points.table;
    if (table->lines.not_unicode)
        notify(&r->notices, NOTICE_NOTE, "encoding",
               "%s is not UTF-8, so its text is read as Windows-1252", table->lines.name);
    if (table->row_names)
        notify(&r->notices, NOTICE_NOTE, "row_names",
               "the rows of %s start with a name that has no header, which is left out",
               table->lines.name);
    const hf_columns *match = r->points.match;
    const char *kind;
    for (int i = 0; (kind = hf_columns_remark(match, i, "kind")); i++)
        notify(&r->notices, strcmp(kind, "note") == 0 ? NOTICE_NOTE : NOTICE_WARNING,
               hf_columns_remark(match, i, "code"), "%s", hf_columns_remark(match, i, "text"));
}

static bool open_points(request *r, failure *why) {
    points_file *p = &r->points;
    if (!lines_open(&p->table.lines, r->flags[FLAG_POINTS], why))
        return false;
    int *scanned = allocate((size_t)r->axis_count, sizeof *scanned, why);
    if (!scanned)
        return false;
    for (int i = 0; i < r->axis_count; i++)
        scanned[i] = r->axes[i].option;
    column_rules rules = {r->calc, r->map.data, (size_t)r->axis_count, scanned};
    bool ok = points_start(p, &rules, why);
    free(scanned);
    if (!ok)
        return false;
    tell_how_points_are_read(r);
    for (int i = 0; i < p->feed_count; i++)
        add_varied(r, p->feeds[i].option, NULL, i);
    return true;
}

static bool count_points(request *r, failure *why) {
    double total = request_has_points_file(r) ? (double)r->points.rows : 1;
    r->per_row = 1;
    for (int i = 0; i < r->axis_count; i++) {
        add_varied(r, r->axes[i].option, &r->axes[i], -1);
        total *= (double)r->axes[i].count;
        r->per_row *= r->axes[i].count;
    }
    if (total > MOST_POINTS)
        return FAIL(why, HF_ERROR_INPUT,
                    "the lists and ranges give %.2g points, over the limit of %g", total,
                    MOST_POINTS);
    r->total = (uint64_t)total;
    r->first = r->total * (uint64_t)r->shard / (uint64_t)r->shards;
    r->end = r->total * (uint64_t)(r->shard + 1) / (uint64_t)r->shards;
    return true;
}

/* ---- The request ---- */

static bool start_request(request *r, const library *l, const char *process, failure *why) {
    size_t options = (size_t)option_count();
    r->process = process;
    r->context = l->context;
    r->calc = l->calc;
    r->scratch = hf_calc_new(l->context);
    r->threads = hf_cores();
    r->shards = 1;
    r->given = (const char **)allocate(options, sizeof *r->given, why);
    r->axes = allocate(options, sizeof *r->axes, why);
    r->varied = allocate(options, sizeof *r->varied, why);
    if (!r->scratch || !r->given || !r->axes || !r->varied)
        return FAIL_MEMORY(why);
    return succeeded(hf_set(r->calc, "process", process), r->calc, why);
}

bool request_parse(request *r, const library *l, const char *process, arguments *a, failure *why) {
    if (!start_request(r, l, process, why) || !read_arguments(r, a, why) || !check_flags(r, why))
        return false;
    if (request_has_points_file(r) && !open_points(r, why))
        return false;
    return count_points(r, why);
}

void request_free(request *r) {
    for (int i = 0; i < r->axis_count; i++)
        axis_free(&r->axes[i]);
    free((void *)r->given);
    free(r->axes);
    free(r->varied);
    hf_calc_free(r->scratch);
    points_close(&r->points);
    text_free(&r->map);
    notices_free(&r->notices);
}

bool request_varies(const request *r, int option) {
    for (int i = 0; i < r->varied_count; i++)
        if (r->varied[i].option == option)
            return true;
    return false;
}

const char *request_symbol(const request *r) {
    for (int option = 0; hf_option_info(option, "name"); option++) {
        const char *symbol = hf_option_info(option, "symbol_of_result");
        if (symbol && (hf_option_is_given(r->calc, option) || request_varies(r, option)))
            return symbol;
    }
    return process_field(r->process, "symbol");
}
