/* The linker sends the library's allocations here, where each in turn is made to fail. */
#include "support.h"

static long allowed = -1;

static bool may_allocate(void) {
    return allowed < 0 || allowed-- > 0;
}

/* NOLINTBEGIN(bugprone-reserved-identifier, bugprone-macro-parentheses): the linker's names */
#define WRAP(name, parameters, arguments)                                                          \
    void *__real_##name parameters;                                                                \
    void *__wrap_##name parameters {                                                               \
        return may_allocate() ? __real_##name arguments : NULL;                                    \
    }
WRAP(malloc, (size_t size), (size))
WRAP(calloc, (size_t count, size_t size), (count, size))
WRAP(realloc, (void *old, size_t size), (old, size))
WRAP(aligned_alloc, (size_t alignment, size_t size), (alignment, size))
WRAP(strdup, (const char *string), (string))
/* NOLINTEND(bugprone-reserved-identifier, bugprone-macro-parentheses) */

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
}

TEST(and_so_in_reading_a_set) {
    need_shared();
    fail_each_allocation("process=bbh pdf=MSTW2008nnlo68cl");
}

MAIN(RUN(a_failed_allocation_is_an_error), RUN(and_so_in_reading_a_set))
