/* Plausible slips in the input: each is understood, or earns the warning that names it. */
#include "support.h"

static bool has_note(const char *code, const char *words) {
    for (int i = 0; hf_note_code(calc, i); i++)
        if (strcmp(hf_note_code(calc, i), code) == 0)
            return strstr(hf_note(calc, i), words);
    return false;
}

TEST(a_slip_is_named_and_its_mended_form_is_not) {
    static const struct {
        const char *code, *slip, *mended;
    } CASES[] = {
        {"scale_as_factor", "mur=2", "mur=2M"},
        {"scale_as_factor", "process=dy mass=91 muf=5", "process=dy mass=10 muf=5"},
        {"lo_pdf", "pdf=builtin-MRST2001lo", "pdf=builtin-MRST2001lo order=lo"},
        {"lo_pdf", "pdf-nlo=builtin-cteq4l", "pdf-lo=builtin-cteq4l"},
        {"negative_order", "process=bbh mass=20", "process=bbh mass=50"},
        {"quark_mass", "mb=4.75", "mb=4.75 mb-scheme=pole"},
        {"quark_mass", "mt=162.7", "mt=162.7 mt-scheme=msbar"},
        {"quark_mass", "preset=yr4 pdf=builtin mt=172.5", "preset=yr4 pdf=builtin mt=163"},
        {"quark_mass", "process=bbh mb=2.86", "process=bbh mb=2.86 mb-scale=91.2"},
        {"quark_mass", "process=running mc=0.63", "process=running mc=0.63 mc-scale=91.2"},
        {"scheme", "preset=yr4 pdf=builtin mt-scheme=pole",
         "preset=yr4 pdf=builtin mt-scheme=pole mt=172.5"},
        {"scheme", "mb-scheme=pole", "mb-scheme=msbar"},
        {"thdm_state", "thdm=2 mass=500", "thdm=2 mass=500 state=H"},
        {"thdm_state", "process=bbh thdm=1 mass=60", "process=bba thdm=1 mass=60"},
        {"bottom_dropped", "process=gga thdm=2 tanb=30 masses=born order=nlo",
         "process=gga thdm=2 tanb=30 order=nlo"},
        {"bottom_dropped", "thdm=2 tanb=9 state=H masses=heavy", "thdm=1 tanb=9 masses=heavy"},
        {"coulomb", "process=gga preset=yr4 pdf=builtin mass=310 errors=scale",
         "process=gga preset=yr4 pdf=builtin mass=310"},
        {"coulomb", "mass=345 cp-angle=0.1", "mass=345 kb-odd=0.1"},
        {"no_quark_pdf", "process=bbh mass=36 errors=scale", "process=bbh mass=36"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        configure("%s", CASES[i].slip);
        computed("sigma_pb");
        if (!warned_of(CASES[i].code))
            fail_msg("%s: no warning %s", CASES[i].slip, CASES[i].code);
        configure("%s", CASES[i].mended);
        computed("sigma_pb");
        if (hf_warning(calc, 0))
            fail_msg("%s: %s", CASES[i].mended, hf_warning(calc, 0));
    }
}

TEST(a_slip_that_makes_a_point_fail_is_named_in_the_message) {
    configure("mur=0.25");
    assert_int_equal(hf_compute(calc), HF_ERROR_POINT);
    assert_non_null(strstr(hf_message(calc), "write 0.25M"));
}

TEST(a_warning_says_if_it_is_about_a_varied_point) {
    configure("process=gga preset=yr4 pdf=builtin mass=310 errors=scale");
    assert_true(computed("errors.scale.down") < hf_get(calc, "sigma_pb"));
    assert_non_null(strstr(hf_warning(calc, 0), "at a point that enters an uncertainty"));
}

TEST(a_total_says_which_parts_it_lacks) {
    configure("errors=all");
    computed("errors.total.up");
    assert_true(has_note("total_lacks", "the PDF error") && has_note("total_lacks", "--pdf-nlo") &&
                has_note("total_lacks", "light quarks"));
    configure("process=bbh errors=all pdf-nlo=builtin-MRST2001nlo");
    computed("errors.total.up");
    assert_true(has_note("total_lacks", "the PDF error") && !has_note("total_lacks", "--pdf-nlo"));
}

TEST(other_spellings_mean_the_same) {
    static const char *const SAME[][2] = {
        {"mur=mH/2 muf=0.25*M_H", "mur=M/2 muf=M/4"},
        {"process=gga mur=2mA", "process=gga mur=2M"},
        {"order=2", "order=nnlo"},
        {"order=0.0", "order=lo"},
        {"mb-scheme=OS mb=4.9", "mb-scheme=pole mb=4.9"},
        {"mt-scheme=MS-bar mt=163", "mt-scheme=msbar mt=163"},
        {"cp-angle=pi/4", "cp-angle=0.7853981633974483"},
        {"cp-angle=-3π/4", "cp-angle=-2.356194490192345"},
        {"thdm=2.000000000000000000e+00 tanb=2", "thdm=II tanb=2"},
        {"thdm=type-I tanb=2", "thdm=1 tanb=2"},
    };
    for (int i = 0; i < COUNT_OF(SAME); i++) {
        configure("%s", SAME[i][0]);
        computed("sigma_pb");
        char *json = strdup(hf_json(calc));
        configure("%s", SAME[i][1]);
        computed("sigma_pb");
        assert_string_equal(json, hf_json(calc));
        free(json);
    }
    static const char *const REFUSED[][2] = {
        {"order", "4"}, {"order", "1.5"}, {"mur", "mt/2"}, {"mur", "-M"}, {"kt", "pi"}};
    for (int i = 0; i < COUNT_OF(REFUSED); i++)
        assert_int_equal(hf_set(calc, REFUSED[i][0], REFUSED[i][1]), HF_ERROR_INPUT);
}

MAIN(RUN(a_slip_is_named_and_its_mended_form_is_not),
     RUN(a_slip_that_makes_a_point_fail_is_named_in_the_message),
     RUN(a_warning_says_if_it_is_about_a_varied_point), RUN(a_total_says_which_parts_it_lacks),
     RUN(other_spellings_mean_the_same))
