/* The fingerprints by which --resume knows a scan. */
#pragma once

#include "checkpoint.h"
#include "scan/request.h"

bool identify_scan(const request *r, scan_identity *identity, failure *why);
