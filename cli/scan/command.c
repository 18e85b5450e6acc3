/* `hfuse PROCESS`: one point or a scan. */
#include <string.h>
#include <unistd.h>

#include "base/memory.h"
#include "commands.h"
#include "help.h"
#include "scan/plot.h"
#include "scan/rows.h"
#include "scan/summary.h"

/* CSV has no room for it, and the other formats carry it themselves. */
static void mention_builtin_pdf(const request *r) {
    const char *note = hf_note(r->calc, 0);
    if (r->format == FORMAT_CSV && note && strstr(note, "built-in"))
        complain(0, "note: %s", note);
}

static bool run_point(request *r, row_layout *layout, failure *why) {
    if (!succeeded(hf_compute(r->calc), r->calc, why))
        return false;
    text out = {0};
    if (r->format == FORMAT_TABLE) {
        summary_of_point(r, &out);
    } else {
        rows_header(layout, &out);
        rows_writer(r->format)(layout, &(scan_point){.request = r, .calc = r->calc}, &out);
    }
    bool ok = output_whole(r->output, &out, why);
    text_free(&out);
    bool shown = r->format == FORMAT_TABLE && !r->output && isatty(STDOUT_FILENO);
    const char *warning;
    for (int i = 0; ok && !shown && (warning = hf_warning(r->calc, i)); i++)
        complain(0, "warning: %s", warning);
    mention_builtin_pdf(r);
    return ok;
}

static bool write_scan(request *r, const row_layout *layout, bool sampled, output *out,
                       failure *why) {
    text head = {0}, foot = {0};
    if (out->state.points == 0)
        rows_header(layout, &head);
    if (sampled && r->format == FORMAT_TABLE)
        summary_of_scan(r, &foot);
    bool ok = output_write(out, &head, 0, 0, why) &&
              scan_run(r, &(scan_plan){rows_writer(r->format), layout, false}, out, why);
    ok = ok && output_write(out, &foot, 0, 0, why);
    text_free(&head);
    text_free(&foot);
    return ok;
}

static bool run_scan(request *r, row_layout *layout, failure *why) {
    /* A fault that no varied option can mend, such as a missing set, ends the run at once. */
    bool sampled = scan_sample(r, why);
    if (!sampled && why->status != HF_ERROR_POINT &&
        (!r->points_path ||
         (hf_check(r->calc) != HF_OK && strcmp(hf_message(r->calc), why->text) == 0)))
        return false;
    mention_builtin_pdf(r);
    output out;
    if (!output_open_scan(&out, r->output, r->fingerprint, r->resume, why))
        return false;
    if (out.state.points > 0)
        row_layout_follow(layout, out.part);
    unsigned long long total = r->end - r->first;
    if (!write_scan(r, layout, sampled, &out, why)) {
        if (!out.direct && out.state.points > 0)
            record_failure(why, why->status,
                           "%s; %llu of %llu points are saved in %s, and the same command with "
                           "--resume finishes the scan",
                           why->text, (unsigned long long)out.state.points, total, out.part);
        (out.state.points > 0 ? output_suspend : output_discard)(&out);
        return false;
    }
    unsigned long long failures = out.state.failures;
    if (failures == total && total > 0 && out.existed && !out.direct) {
        output_discard(&out);
        return FAIL(why, HF_ERROR_POINT, "no point could be computed, so %s is left as it was",
                    r->output);
    }
    if (!output_commit(&out, why) || (r->plot && failures < total && !plot_draw(r, why)))
        return false;
    return failures == 0 ||
           FAIL(why, HF_ERROR_POINT,
                "%llu of %llu points could not be computed; their rows say why", failures, total);
}

int process_command(const char *process, int count, char **list) {
    failure why = {0};
    library l;
    struct {
        request request;
        row_layout layout;
    } *job = library_open(&l, &why) ? allocate(1, sizeof *job, &why) : NULL;
    if (!job)
        return library_close(&l, false, &why);
    request *r = &job->request;
    r->process = process;
    r->calc = l.calc;
    bool ok = request_parse(r, count, list, &why);
    int help_status = r->help ? print_help(process) : 0;
    if (!r->help)
        ok = ok && (!r->plot || plot_check(r, &why)) && row_layout_make(&job->layout, r, &why) &&
             (request_is_scan(r) ? run_scan : run_point)(r, &job->layout, &why);
    request_free(r);
    free(job);
    int status = library_close(&l, ok, &why);
    return status ? status : help_status;
}
