/* What hf_scan and hf_compute_array share. */
#pragma once

enum { MOST_THREADS = 1024 };
