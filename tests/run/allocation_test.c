/* Makes each of the library's allocations fail in turn. tests/CMakeLists.txt compiles the library's
 * code for this test with malloc renamed to failing_malloc, and so on. */
#include "support.h"

#include <stdlib.h>
#include <string.h>

/* The allocations before the one that fails; negative if none is to fail. */
static long allowed = -1;

static bool may_allocate(void) {
    return allowed < 0 || allowed-- > 0;
}

void *failing_malloc(size_t size) {
    return may_allocate() ? malloc(size) : NULL;
}

void *failing_calloc(size_t count, size_t size) {
    return may_allocate() ? calloc(count, size) : NULL;
}

void *failing_realloc(void *old, size_t size) {
    return may_allocate() ? realloc(old, size) : NULL;
}

void *failing_aligned_alloc(size_t alignment, size_t size) {
    return may_allocate() ? aligned_alloc(alignment, size) : NULL;
}

char *failing_strdup(const char *string) {
    return may_allocate() ? strdup(string) : NULL;
}

char *failing_strndup(const char *string, size_t size) {
    return may_allocate() ? strndup(string, size) : NULL;
}

/* After its one failure, the same handles must give the right result. */
static void fail_each_allocation(const char *options) {
    configure("%s", options);
    double sigma = computed("sigma_pb");
    for (long turn = 0;; turn++) {
        allowed = turn;
        hf_context *cold = hf_context_new();
        hf_calc *own = hf_calc_new(cold);
        if (own) {
            hf_copy_options(own, calc);
            hf_status status = hf_compute(own);
            assert_true(status == HF_OK || status == HF_ERROR_MEMORY);
            if (status == HF_OK && !hf_json(own))
                assert_true(allowed < 0);
        }
        bool failed = allowed < 0;
        allowed = -1;
        if (own)
            assert_true(hf_compute(own) == HF_OK && hf_get(own, "sigma_pb") == sigma &&
                        hf_json(own));
        hf_calc_free(own);
        hf_context_free(cold);
        if (!failed) {
            assert_true(turn > 10);
            return;
        }
    }
}

TEST(a_failed_allocation_is_an_error) {
    fail_each_allocation("errors=scale,alphas");
    fail_each_allocation("process=dy dy-correction=off");
    fail_each_allocation("process=bbh order=nlo mass=4000 precision=1e-7 resum=true");
}

TEST(and_so_in_reading_a_set) {
    need_shared();
    fail_each_allocation("process=bbh pdf=MSTW2008nnlo68cl");
}

MAIN(RUN(a_failed_allocation_is_an_error), RUN(and_so_in_reading_a_set))
