/* What the C tests share. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "run/calc.h"

#define TEST(name) static void name(__attribute__((unused)) void **state)
#define RUN(name) cmocka_unit_test(name)
#define MAIN(...)                                                                                  \
    int main(void) {                                                                               \
        const struct CMUnitTest tests[] = {__VA_ARGS__};                                           \
        return cmocka_run_group_tests(tests, open_context, close_context);                         \
    }

/* Fails unless |got - want| <= allowed. */
void check_within(double got, double want, double allowed, const char *what, const char *file,
                  int line);
#define assert_within(got, want, allowed) check_within(got, want, allowed, #got, __FILE__, __LINE__)
#define assert_close(got, want, relative)                                                          \
    check_within(got, want, fabs((double)(want)) * (relative), #got, __FILE__, __LINE__)

/* One context and calculation for each program; sets are looked up in the shared folder. */
extern hf_context *context;
extern hf_calc *calc;
int open_context(void **state);
int close_context(void **state);

/* Skips the test, loudly, unless HFUSE_TEST_DATA names a folder with PDF sets. */
void need_shared(void);

/* Resets `calc` and sets options from "name=value name=value". */
__attribute__((format(printf, 1, 2))) void configure(const char *format, ...);

/* Computes, which must succeed, and gives one number. */
double computed(const char *key);

/* Whether the latest result has the warning of this code. */
bool warned_of(const char *code);

/* A seeded generator: uniform in [0, 1), in a logarithm, and below a count. */
double uniform(void);
double log_uniform(double low, double high);
int below(int count);

/* A number of draws, times the environment's HFUSE_TEST_FACTOR. */
int draws(int usual);

/* The sets in the shared folder, until NULL. */
extern const char *const SHARED_SETS[];
enum { SHARED_SET_COUNT = 20 };

/* The latest result of `calc` by adaptive quadrature of the PDFs and coefficient functions, to an
 * absolute error. It must have mu_R = mu_F = M and one source. */
double direct_quadrature(double error);

/* The key of each order's result. */
static const char *const ORDER_KEYS[ORDERS] = {"orders.lo", "orders.nlo", "orders.nnlo",
                                               "orders.n3lo"};
