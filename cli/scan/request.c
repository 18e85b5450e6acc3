#include "scan/request.h"

#include <stdlib.h>
#include <string.h>

#include "output.h"

/* An option that is given again replaces the earlier one. */
static bool add_option(request *r, arguments *a, failure *why) {
    axis values;
    bool ok = read_option(a, r->calc, &values, why);
    for (int i = 0; ok && i < r->axis_count; i++)
        if (r->axes[i].option == values.option) {
            axis_free(&r->axes[i]);
            memmove(&r->axes[i], &r->axes[i + 1], (size_t)(--r->axis_count - i) * sizeof(axis));
        }
    if (ok)
        r->given[values.option] = a->value;
    bool range = ok && option_is_numeric(values.option) && strchr(a->value, ':');
    if (ok && (values.count > 1 || range))
        r->axes[r->axis_count++] = values;
    else
        axis_free(&values);
    return ok;
}

static bool read_shard(request *r, const char *string, failure *why) {
    char *slash, *end = NULL;
    r->shard = strtol(string, &slash, 10);
    r->shards = *slash == '/' && slash > string ? strtol(slash + 1, &end, 10) : 0;
    return (end && !*end && r->shard >= 0 && r->shard < r->shards && r->shards <= 1000000) ||
           FAIL(why, HF_ERROR_INPUT,
                "--shard: '%.40s' is not I/N with I from 0 to N-1 and N up to a million, such as "
                "0/10",
                string);
}

static bool read_argument(request *r, arguments *a, const char **format_name, failure *why) {
    const struct {
        const char *name, **value;
    } texts[] = {{"points", &r->points_path}, {"output", &r->output}, {"o", &r->output},
                 {"plot", &r->plot},          {"title", &r->title},   {"columns", &r->columns},
                 {"format", format_name}};
    for (int i = 0; i < COUNT_OF(texts); i++)
        if (same_name(a->name, texts[i].name))
            return arguments_value(a, why) && (*texts[i].value = a->value);
    if (same_name(a->name, "threads"))
        return arguments_whole_number(a, 1, 1024, &r->threads, why);
    if (same_name(a->name, "shard"))
        return arguments_value(a, why) && read_shard(r, a->value, why);
    if (same_name(a->name, "resume"))
        return r->resume = true;
    return add_option(r, a, why);
}

static void add_varied(request *r, int option, int column, const axis *values) {
    varied_option *v = &r->varied[r->varied_count++];
    char key[48];
    text_format(key, sizeof key, "inputs.%s", hf_option_info(option, "name"));
    *v = (varied_option){option, option_is_numeric(option) ? hf_key_id(key) : -1, column, values,
                         ""};
    for (size_t i = 0; key[7 + i]; i++)
        v->name[i] = (char)(key[7 + i] == '-' ? '_' : key[7 + i]);
}

/* The option that a carried column may have been meant for, as in "sqrt" or "mass (in TeV)". */
static const char *likely_option(const char *column) {
    static const char *const HEADS[][2] = {
        {"tan", "tanb"},     {"tb", "tanb"},   {"cos", "cosba"},    {"cba", "cosba"},
        {"energy", "sqrts"}, {"ecm", "sqrts"}, {"tanbeta", "tanb"}, {"tan_beta", "tanb"}};
    char word[32];
    text_format(word, sizeof word, "%.*s", (int)strcspn(column, " ([/."), column);
    for (int i = 0; i < COUNT_OF(HEADS); i++)
        if (same_name(word, HEADS[i][0]))
            return HEADS[i][1];
    int option = hf_option_id(word);
    return option >= 0 ? hf_option_info(option, "name") : hf_option_suggest(column);
}

static bool open_points(request *r, failure *why) {
    points_file *p = &r->points;
    if (same_file(r->points_path, r->output) || same_file(r->points_path, r->plot))
        return FAIL(why, HF_ERROR_INPUT,
                    "%s is the --points file and would be overwritten; choose another name",
                    r->points_path);
    if (!lines_open(&p->lines, r->points_path, why) || !points_start(p, why))
        return false;
    if (p->lines.not_unicode)
        complain(0, "note: %s is not UTF-8, so its text is read as Windows-1252", p->lines.name);
    for (int i = 0; i < p->column_count; i++) {
        const point_column *c = &p->columns[i];
        const char *nearest = c->option < 0 ? likely_option(c->name) : NULL;
        if (nearest)
            complain(0,
                     "warning: the column '%s' of %s is not an option and is only carried through; "
                     "did you mean %s?",
                     c->name, p->lines.name, nearest);
        if (c->option < 0)
            continue;
        if (r->given[c->option])
            return FAIL(why, HF_ERROR_INPUT, "--%s is also a column of %s; leave one of them out",
                        hf_option_info(c->option, "name"), p->lines.name);
        add_varied(r, c->option, i, NULL);
    }
    return true;
}

static bool count_points(request *r, failure *why) {
    double total = r->points_path ? (double)r->points.rows : 1;
    r->per_row = 1;
    for (int i = 0; i < r->axis_count; i++) {
        add_varied(r, r->axes[i].option, -1, &r->axes[i]);
        total *= (double)r->axes[i].count;
        r->per_row *= r->axes[i].count;
    }
    if (total > MOST_POINTS)
        return FAIL(why, HF_ERROR_INPUT,
                    "the lists and ranges give %.2g points, over the limit of %g", total,
                    MOST_POINTS);
    r->first = (uint64_t)total * (uint64_t)r->shard / (uint64_t)r->shards;
    r->end = (uint64_t)total * (uint64_t)(r->shard + 1) / (uint64_t)r->shards;
    return true;
}

/* It goes by names, not by ids or the version, so that a later release can finish a scan. */
static void take_fingerprint(request *r) {
    char numbers[128];
    text_format(numbers, sizeof numbers, "%s %d %ld/%ld", r->process, r->format, r->shard,
                r->shards);
    r->fingerprint =
        add_to_fingerprint(r->points_path ? r->points.fingerprint : FIRST_FINGERPRINT, numbers);
    r->fingerprint = add_to_fingerprint(r->fingerprint, r->columns ? r->columns : "");
    for (int i = 0; i < MOST_OPTIONS; i++)
        if (r->given[i])
            r->fingerprint += add_to_fingerprint(
                add_to_fingerprint(FIRST_FINGERPRINT, hf_option_info(i, "name")), r->given[i]);
    for (int i = 0; i < r->varied_count; i++)
        r->fingerprint = add_to_fingerprint(r->fingerprint, r->varied[i].name);
}

bool request_parse(request *r, int count, char **list, failure *why) {
    const char *format_name = NULL;
    r->threads = hf_cores();
    r->shards = 1;
    for (int i = 0; i < count; i++)
        r->help |= is_help(list[i]);
    if (r->help)
        return true;
    if (!succeeded(hf_set(r->calc, "process", r->process), r->calc, why))
        return false;
    for (arguments a = {.count = count, .list = list}; arguments_next(&a);)
        if (!read_argument(r, &a, &format_name, why))
            return false;
    r->format = format_of_file(r->output);
    if (r->resume && !r->output)
        return FAIL(why, HF_ERROR_INPUT, "--resume needs the --output of the interrupted run");
    if (same_file(r->output, r->plot))
        return FAIL(why, HF_ERROR_INPUT, "--output and --plot name the same file");
    if ((format_name && !read_format(format_name, &r->format, why)) ||
        (r->points_path && !open_points(r, why)) || !count_points(r, why))
        return false;
    take_fingerprint(r);
    return true;
}

void request_free(request *r) {
    for (int i = 0; i < r->axis_count; i++)
        axis_free(&r->axes[i]);
    points_close(&r->points);
}

bool request_varies(const request *r, const char *option) {
    for (int i = 0; i < r->varied_count; i++)
        if (same_name(r->varied[i].name, option))
            return true;
    return false;
}
