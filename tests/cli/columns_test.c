/* Which columns of a table feed which options. */
#include "support.h"

#include <string.h>

#include "base/text.h"
#include "hfuse_columns.h"

enum { MOST_NAMES = 20 };

static hf_columns *match(const char *header, const char *map, const char *varied) {
    static char copy[256];
    const char *names[MOST_NAMES];
    size_t count = 0;
    text_format(copy, sizeof copy, "%s", header);
    for (char *rest = copy; rest;)
        names[count++] = strsep(&rest, ",");
    int option = hf_option_id(varied);
    return hf_columns_new(calc, count, names, map, varied ? 1 : 0, &option);
}

/* "option:column ... !warning ...", or the message of a refusal. */
static void describe(const hf_columns *columns, text *out) {
    text_add(out, hf_columns_message(columns));
    for (int feed = 0; hf_columns_option(columns, feed) >= 0; feed++)
        text_printf(out, " %s:%d%s", hf_option_info(hf_columns_option(columns, feed), "name"),
                    hf_columns_column(columns, feed), hf_columns_unit(columns, feed));
    for (int i = 0; hf_columns_remark(columns, i, "kind"); i++)
        if (strcmp(hf_columns_remark(columns, i, "kind"), "warning") == 0)
            text_printf(out, " !%s", hf_columns_remark(columns, i, "code"));
}

typedef struct {
    const char *options, *header, *wanted, *map, *varied;
} example;

static void check(const example *e, hf_status status) {
    configure("%s", e->options);
    hf_columns *columns = match(e->header, e->map, e->varied);
    text got = {0};
    describe(columns, &got);
    bool as_wanted = status == HF_OK ? strcmp(trim(got.data), e->wanted) == 0
                                     : strstr(got.data, e->wanted) != NULL;
    if (hf_columns_status(columns) != status || !as_wanted)
        fail_msg("%s with %s: '%s', not '%s'", e->header, e->options, got.data, e->wanted);
    text_free(&got);
    hf_columns_free(columns);
}

TEST(names_feed_their_options) {
    static const example EXAMPLES[] = {
        {"process=ggh", "id,Mass [TeV],alphas mz", "mass:1TeV alphas-mz:2"},
        {"process=ggh", "mH,kt", "mass:0 kt:1"},
        {"process=ggh", "m_h (GeV),mc", "mass:0GeV mc:1"},
        {"process=dy", "M,mH2", "!default_mass"},
        {"process=dy", "M", "mass:0"},
        {"process=gga thdm=2", "mh,mH,mA,mC,tb", "mass:2 tanb:4"},
        {"process=bbh thdm=2", "mh,mH,mA,mC,tb,cba", "mass:0 tanb:4 cosba:5"},
        {"process=ggh thdm=2 state=H", "M,Mh0,MH0,tan(β),cos(β−α)", "mass:2 tanb:3 cosba:4"},
        {"process=ggh state=H", ",mHl,mHh,mA,mHp,tbeta,m12sq,yuktype", "mass:2 tanb:5 thdm:7"},
        {"process=bba", "p_THDMtype,p_tbeta,p_mH1,p_mA,p_mHc", "thdm:0 tanb:1 mass:3"},
        {"process=gga", "type,tb_in,$m_{A}$,mH-", "thdm:0 tanb:1 mass:2"},
        {"process=gga thdm=2", "mA,sba,cba", "mass:0"},
        {"process=ggh thdm=2", "mh,alpha", "mass:0 alpha:1"},
        {"process=ggh thdm=2", "mh,sinba,alpha,cosba", "mass:0 cosba:3"},
        /* Given otherwise. */
        {"process=gga thdm=2", "mass,mA,tanb,tbeta,yuktype", "mass:0 tanb:2"},
        {"process=gga thdm=2 mass=300", "mA,tb", "tanb:1"},
        {"process=gga thdm=2", "mA,tb", "mass:0", NULL, "tanb"},
        {"process=ggh thdm=2 cosba=0.1", "mass,alpha,sba", "mass:0"},
        {"process=ggh", "mass,type", "mass:0"},
        /* The map. */
        {"process=gga", "mass,x [TeV]", "mass:1TeV", "mass = x"},
        {"process=ggh", "mass", "mass:0 mur:0 muf:0", "mur=mass,muf=Mass"},
        {"process=ggh", "mc,order", "mass:0", "mass=mc,order="},
        {"process=gga", "mA,mc", "mass:0 mc:1", "mc=mc"},
        /* Warnings. */
        {"process=ggh", "mA,kt", "kt:1 !default_mass"},
        {"process=ggh thdm=2 state=h", "mH,tb", "tanb:1 !default_mass"},
        {"process=gga", "mA,tbeta", "mass:0 !column_unused"},
        {"process=gga thdm=2", "mA,beta", "mass:0 !default_tanb"},
        {"process=ggh thdm=2", "mh,tb,sina", "mass:0 tanb:1 !column_unused"},
        {"process=ggh", "mass,alpha", "mass:0 !column_unused"},
        {"process=ggh thdm=2", "mh,tb,cosBminusA", "mass:0 tanb:1 !column_unused"},
        {"process=ggh", "mass,single,orders.lo,errors.numerical,error", "mass:0"},
        {"process=ggh", "mass,sqrt", "mass:0 !column_unused"},
        {"process=running", "scale,mH", "scale:0"},
    };
    for (size_t i = 0; i < sizeof EXAMPLES / sizeof *EXAMPLES; i++)
        check(&EXAMPLES[i], HF_OK);
}

TEST(a_doubt_is_refused) {
    static const example EXAMPLES[] = {
        {"process=ggh", "mh,mH", "--map mass=mh or --map mass=mH"},
        {"process=ggh thdm=2", "mH,tb", "--map mass=mH"},
        {"process=ggh thdm=2 state=H", "mh,ma", "--map mass=mh"},
        {"process=ggh thdm=2 state=H", "mHa,mHb", "--map mass=mHa"},
        {"process=ggh thdm=2", "mh,mH", "--map mass=mh", NULL, "state"},
        {"process=ggh thdm=2", "mh,sba,cba", "--map cosba=cba or --map sinba=sba"},
        {"process=gga thdm=2", "mA,tb,tbeta", "--map tanb=tb or --map tanb=tbeta"},
        {"process=gga", "ma,mc", "--map mc=mc"},
        {"process=gga thdm=2", "mass,MC", "--map mc=MC"},
        {"process=ggh", "mass,Mass", "comes twice"},
        {"process=ggh thdm=2 sinba=1", "sinba", "also a column"},
        {"process=ggh mass=100", "mass", "also a column"},
        {"process=ggh", "x", "also a column", "mass=x", "mass"},
        {"process=ggh", "mh", "no column 'mH'", "mass=mH"},
        {"process=ggh", "x,y", "mass twice", "mass=x,mass=y"},
        {"process=ggh", "x", "OPTION=COLUMN", "x"},
        {"process=gga", "mA", "did you mean mass=", "mA=mass"},
    };
    for (size_t i = 0; i < sizeof EXAMPLES / sizeof *EXAMPLES; i++)
        check(&EXAMPLES[i], HF_ERROR_INPUT);
}

TEST(scanner_numbers_the_types_in_its_own_way) {
    static const struct {
        const char *header, *three, *four;
    } TABLES[] = {
        {"yuktype,tbeta,mA", "lepton-specific", "flipped"},
        {"type,m12sq,tbeta,mA", "lepton-specific", "flipped"},
        {"type,m12_2,tb,mA", "3", "4.0e0"},
        {"thdm,m12sq,tbeta,mA", "3", "4.0e0"},
    };
    configure("process=gga");
    for (size_t i = 0; i < sizeof TABLES / sizeof *TABLES; i++) {
        hf_columns *columns = match(TABLES[i].header, NULL, NULL);
        assert_string_equal(hf_columns_choice(columns, 0, "2"), "2");
        assert_string_equal(hf_columns_choice(columns, 0, "3"), TABLES[i].three);
        assert_string_equal(hf_columns_choice(columns, 0, "4.0e0"), TABLES[i].four);
        assert_string_equal(hf_columns_choice(columns, 1, "3"), "3");
        hf_columns_free(columns);
    }
}

TEST(columns_with_other_names_are_carried) {
    configure("process=gga");
    hf_columns *columns = match("Unnamed: 0,,kt,mA,id", NULL, NULL);
    const int carried[] = {0, 0, 0, 1, 1, 0};
    for (int i = 0; i < 6; i++)
        assert_int_equal(hf_columns_is_carried(columns, i), carried[i]);
    assert_non_null(strstr(hf_columns_remark(columns, 0, "text"), "'mA' gives --mass"));
    hf_columns_free(columns);
    assert_true(hf_column_is_known("mA [GeV]", NULL) && hf_column_is_known("x", "kt=y,mass=x"));
    assert_false(hf_column_is_known("x", "mass=y") || hf_column_is_known("mC", NULL));
}

TEST(bad_arguments_are_errors) {
    const int no_option = -1;
    hf_columns *without_calc = hf_columns_new(NULL, 0, NULL, NULL, 0, NULL);
    hf_columns *bad_id = hf_columns_new(calc, 0, NULL, NULL, 1, &no_option);
    assert_int_equal(hf_columns_status(without_calc), HF_ERROR_INPUT);
    assert_int_equal(hf_columns_status(bad_id), HF_ERROR_INPUT);
    assert_int_equal(hf_columns_status(NULL), HF_ERROR_MEMORY);
    assert_int_equal(hf_columns_option(NULL, 0), -1);
    hf_columns_free(without_calc);
    hf_columns_free(bad_id);
}

MAIN(RUN(names_feed_their_options), RUN(a_doubt_is_refused),
     RUN(scanner_numbers_the_types_in_its_own_way), RUN(columns_with_other_names_are_carried),
     RUN(bad_arguments_are_errors))
