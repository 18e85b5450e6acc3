/* The perturbative orders, as keys spell them and as people do. */
#pragma once

enum { ORDER_COUNT = 4 };

extern const char *const ORDER_KEYS[ORDER_COUNT], *const ORDER_TITLES[ORDER_COUNT];
