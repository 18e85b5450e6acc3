/* The processes of the library. A test links its own list in the place of this file. */
#include "process/list.h"

#include "process/registry.h"

DEFINE_PROCESSES(EACH_PROCESS);
