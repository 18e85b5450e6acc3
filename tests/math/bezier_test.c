/* The ranges in which a cubic is negative. */
#include "math/bezier.h"
#include "support.h"

static bool lies_in(const bezier_range *ranges, int count, double t) {
    for (int i = 0; i < count; i++)
        if (t >= ranges[i].from && t <= ranges[i].to)
            return true;
    return false;
}

TEST(the_ranges_of_a_cubic_with_three_roots) {
    /* (t - 1/4) (t - 1/2) (t - 3/4) */
    bezier cubic = bezier_from_slopes(-3. / 32, 11. / 16, 3. / 32, 11. / 16);
    bezier_range ranges[MOST_NEGATIVE_RANGES];
    assert_int_equal(bezier_negative_ranges(&cubic, ranges), 2);
    assert_true(ranges[0].from == 0);
    assert_within(ranges[0].to, 0.25, 1e-6);
    assert_within(ranges[1].from, 0.5, 1e-6);
    assert_within(ranges[1].to, 0.75, 1e-6);
}

/* Whole numbers give the lines, parabolas, double roots and roots at the ends. */
TEST(the_ranges_hold_just_the_negative_values) {
    for (int draw = 0; draw < draws(4000); draw++) {
        bezier cubic;
        for (int i = 0; i < COUNT_OF(cubic.point); i++)
            cubic.point[i] = draw % 2 ? below(7) - 3 : 2 * uniform() - 1;
        bezier_range ranges[MOST_NEGATIVE_RANGES];
        int count = bezier_negative_ranges(&cubic, ranges);
        assert_true(count == 0 || bezier_may_be_negative(&cubic));
        for (int i = 0; i < 20; i++) {
            double t = uniform(), value = bezier_at(&cubic, t);
            assert_true(fabs(value) < 1e-5 || (value < 0) == lies_in(ranges, count, t));
        }
    }
}

MAIN(RUN(the_ranges_of_a_cubic_with_three_roots), RUN(the_ranges_hold_just_the_negative_values))
