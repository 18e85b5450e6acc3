/* Drawing the progress bar. */
#include "progress.h"

#include <math.h>
#include <stdio.h>
#include <unistd.h>

#include "clock.h"

enum { BAR_WIDTH = 24 };
static const double SECONDS_BEFORE_BAR = 0.5, SECONDS_BETWEEN_DRAWINGS = 0.1;

static void draw_bar(double done, double total, const char *unit, double seconds_left) {
    char bar[BAR_WIDTH + 1] = "";
    for (int i = 0; i < BAR_WIDTH; i++)
        bar[i] = i < BAR_WIDTH * done / total ? '#' : '.';
    fprintf(stderr, CLEAR_LINE "[%s] %3.0f%%  %.0f of %.0f %s, %.0f:%02.0f left", bar,
            floor(100 * done / total), done, total, unit, floor(seconds_left / 60),
            fmod(seconds_left, 60));
}

void progress_update(progress *p, double done, double total, const char *unit) {
    double now = seconds_now();
    if (p->started == 0)
        *p = (progress){
            .started = now, .next_drawing = now + SECONDS_BEFORE_BAR, .done_at_start = done};
    if (now < p->next_drawing || done <= p->done_at_start || !isatty(STDERR_FILENO))
        return;
    p->next_drawing = now + SECONDS_BETWEEN_DRAWINGS;
    p->visible = true;
    if (total < done) {
        fprintf(stderr, CLEAR_LINE "%.0f %s", done, unit);
        return;
    }
    double seconds_each = (now - p->started) / (done - p->done_at_start);
    draw_bar(done, total, unit, ceil((total - done) * seconds_each));
}

void progress_end(progress *p) {
    if (p->visible)
        fputs(CLEAR_LINE, stderr);
    p->visible = false;
}
