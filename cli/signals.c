/* Catching the signals that ask a process to end. */
#include "signals.h"

#include <signal.h>
#include <stdatomic.h>

static atomic_int caught; /* the signal's number, or 0 */

static void on_signal(int number) {
    caught = number;
}

void signals_catch(bool catching) {
    static const int NUMBERS[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = catching ? on_signal : SIG_DFL,
                               .sa_flags = SA_RESETHAND};
    for (int i = 0; i < COUNT_OF(NUMBERS); i++) {
        struct sigaction present;
        if (sigaction(NUMBERS[i], NULL, &present) == 0 && present.sa_handler != SIG_IGN)
            sigaction(NUMBERS[i], &action, NULL);
    }
}

bool signal_caught(void) {
    return caught != 0;
}

bool not_interrupted(failure *why) {
    if (caught)
        return FAIL(why, HF_STOPPED, "interrupted");
    return true;
}

void signal_pass_on(void) {
    if (caught && signal(caught, SIG_DFL) != SIG_ERR)
        (void)raise(caught);
}
