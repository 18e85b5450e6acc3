/* A result written for a person. */
#pragma once

#include "scan/request.h"

/* Everything about one point. */
void summary_of_point(const request *r, text *out);

/* For a scan: its fixed inputs, what is included and what to cite, from a point in r->calc. */
void summary_of_scan(const request *r, text *out);
