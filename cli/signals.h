/* Ctrl-C and its kin, put off until work in progress is saved or cleared away. */
#pragma once

#include "base/error.h"

/* A second signal ends the process at once. One that is ignored, as under nohup, stays so. */
void signals_catch(bool catching);

bool signal_caught(void);

/* Fails with HF_STOPPED after a signal. */
bool not_interrupted(failure *why);

/* Ends the process as the signal would have, if one was caught. */
void signal_pass_on(void);
