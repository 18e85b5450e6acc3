/* Runs a command with no output, and prints its seconds and peak memory in MB. A child of Python
 * would report Python's memory. */
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "clock.h"

int main(int count, char **words) {
    double start = seconds_now();
    pid_t child = count > 1 ? fork() : -1;
    if (child == 0) {
        if (freopen("/dev/null", "w", stdout))
            execv(words[1], words + 1);
        _exit(127);
    }
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0)
        return 1;
    printf("%g %g\n", seconds_now() - start, (double)usage.ru_maxrss / 1024);
    return status != 0;
}
