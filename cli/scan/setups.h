/* The set-ups of a scan: the combinations that its choices and PDF sets take. They decide, before
 * anything is computed, which results a scan has and which files it reads. */
#pragma once

#include "scan/request.h"

/* `calc` has the options of a point of that set-up. The visitor may change them. */
typedef void setup_visitor(hf_calc *calc, void *user);

/* Visits each set-up of all shards at least once, always in the same order. r->calc must hold the
 * sample point. */
void visit_setups(const request *r, setup_visitor *visit, void *user);
