/* How the run layer sees the list of processes. */
#pragma once

#include "process/process.h"

extern const process *const PROCESSES[]; /* until NULL; the first is the default */
extern const char PROCESS_NAMES[];       /* "|first|second" */

/* Defines both from a list as in list.h. The process NAME is the object NAME_process. */
#define DEFINE_PROCESSES(EACH)                                                                     \
    EACH(DECLARATION_OF_PROCESS)                                                                   \
    const process *const PROCESSES[] = {EACH(ADDRESS_OF_PROCESS) NULL};                            \
    const char PROCESS_NAMES[] = EACH(NAME_OF_PROCESS)

#define DECLARATION_OF_PROCESS(name, channels) extern const process name##_process;
#define ADDRESS_OF_PROCESS(name, channels) &name##_process,
#define NAME_OF_PROCESS(name, channels) "|" #name
