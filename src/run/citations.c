/* What to cite for a result: the papers that its features named, its PDF sets, and hfuse. */
#include "run/calc.h"
#include "run/pdf_references.h"

typedef enum { AS_TEXT, AS_KEY, AS_BIBTEX, STYLES } citation_style;

static const char *const STYLE_NAMES[STYLES] = {"text", "key", "bibtex"};

/* ---- A paper ---- */

#define AND " and "

enum { MOST_NAMED_AUTHORS = 4 };

/* Those after the first; NULL if there are none. */
static const char *later_authors(const char *authors) {
    const char *next = strstr(authors, AND);
    return next ? next + strlen(AND) : NULL;
}

static bool has_many_authors(const char *authors) {
    int count = 0;
    for (; authors; authors = later_authors(authors), count++)
        if (strcmp(authors, "others") == 0)
            return true;
    return count > MOST_NAMED_AUTHORS;
}

/* Of the first author, without the marks of LaTeX's accents. */
static void write_surname(text *out, const char *authors) {
    const char *next = strstr(authors, AND);
    for (const char *p = authors; *p && *p != ',' && p != next; p++)
        if (!strchr("{}\\\"'`^~", *p))
            text_add_char(out, *p);
}

static void write_paper_as_text(text *out, const paper *p) {
    if (has_many_authors(p->authors)) {
        write_surname(out, p->authors);
        text_add(out, " et al., ");
    } else {
        for (const char *author = p->authors; author; author = later_authors(author)) {
            write_surname(out, author);
            text_add(out, ", ");
        }
    }
    if (p->eprint)
        text_printf(out, "%s%s", is_digit(p->eprint[0]) ? "arXiv:" : "", p->eprint);
    else if (!p->volume || !p->pages)
        text_add(out, p->journal);
    else
        text_printf(out, "%s %s (%s) %.*s", p->journal, p->volume, p->year,
                    (int)strcspn(p->pages, "-"), p->pages);
}

static void write_field(text *out, const char *name, const char *value) {
    if (!value)
        return;
    text_printf(out, ",\n    %s = \"", name);
    text_add(out, value);
    text_add_char(out, '"');
}

/* The title's braces keep its capitals. */
static void write_paper_as_bibtex(text *out, const paper *p) {
    text_printf(out, "@article{%s", p->key);
    write_field(out, "author", p->authors);
    write_field(out, "collaboration", p->collaboration);
    text_printf(out, ",\n    title = \"{%s}\"", p->title);
    write_field(out, "eprint", p->eprint);
    write_field(out, "archivePrefix", p->eprint ? "arXiv" : NULL);
    write_field(out, "doi", p->doi);
    write_field(out, "journal", p->journal);
    write_field(out, "volume", p->volume);
    write_field(out, "pages", p->pages);
    write_field(out, "year", p->year);
    text_add(out, "\n}\n");
}

static void write_paper(text *out, const paper *p, citation_style style) {
    if (style == AS_KEY)
        text_add(out, p->key);
    else if (style == AS_TEXT)
        write_paper_as_text(out, p);
    else
        write_paper_as_bibtex(out, p);
}

/* ---- A PDF set whose papers are not known ---- */

static char key_character(char c) {
    bool is_letter = lower_case(c) >= 'a' && lower_case(c) <= 'z';
    return (char)(is_letter || is_digit(c) ? c : '-');
}

static void write_key_of_set(text *out, const pdf_set *set) {
    text_add(out, "PDF:");
    for (const char *p = set->name; *p; p++)
        text_add_char(out, key_character(*p));
}

/* BibTeX does not tell capitals from small letters. */
static bool have_same_key(const pdf_set *first, const pdf_set *second) {
    const char *a = first->name, *b = second->name;
    while (*a && *b && lower_case(key_character(*a)) == lower_case(key_character(*b)))
        a++, b++;
    return !*a && !*b;
}

/* BibTeX counts quotes and braces even behind a backslash, so they are left out. */
static void write_as_latex(text *out, const char *words) {
    for (const char *p = words; *p; p++) {
        if (strchr("%#&_$", *p))
            text_printf(out, "\\%c", *p);
        else if (strchr("^~", *p))
            text_printf(out, "\\%c{}", *p);
        else if (!strchr("\"{}\\", *p))
            text_add_char(out, *p);
    }
}

/* A set says only where it is described, so its entry is no more than that. */
static void write_set(text *out, const pdf_set *set, citation_style style) {
    text reference = {0};
    add_own_reference(&reference, set);
    if (style == AS_KEY) {
        write_key_of_set(out, set);
    } else if (style == AS_TEXT) {
        text_add(out, "PDF set ");
        text_add(out, set->name);
        text_add(out, ": ");
        text_add(out, reference.length > 0 ? reference.data : "see its authors");
    } else {
        text_add(out, "@misc{");
        write_key_of_set(out, set);
        text_add(out, ",\n    key = \"PDF\",\n    title = \"{PDF set ");
        write_as_latex(out, set->name);
        text_add(out, "}\",\n    note = \"");
        write_as_latex(out, text_string(&reference));
        text_add(out, "\"\n}\n");
    }
    out->failed |= reference.failed;
    text_free(&reference);
}

/* ---- The program, as in CITATION.cff ---- */

static void write_program(text *out, citation_style style) {
    static const char *const FORMS[STYLES] = {
        [AS_TEXT] = "hfuse " HFUSE_VERSION,
        [AS_KEY] = "hfuse",
        [AS_BIBTEX] = "@misc{hfuse,\n"
                      "    author = \"{The hfuse developers}\",\n"
                      "    title = \"{hfuse: inclusive Higgs-boson cross sections at hadron "
                      "colliders}\",\n"
                      "    note = \"Version " HFUSE_VERSION "\",\n"
                      "    year = \"2026\"\n"
                      "}\n",
    };
    text_add(out, FORMS[style]);
}

/* ---- The list ---- */

/* A paper, or else a set. */
typedef struct {
    const paper *paper;
    const pdf_set *set;
} source;

typedef struct {
    source item[ORDERS * MOST_SET_PAPERS];
    int count;
} source_list;

static bool is_same_source(source a, source b) {
    return a.set && b.set ? have_same_key(a.set, b.set) : a.paper == b.paper;
}

static void add_once(source_list *list, source added) {
    for (int i = 0; i < list->count; i++)
        if (is_same_source(list->item[i], added))
            return;
    list->item[list->count++] = added;
}

static void add_set(source_list *list, const pdf_set *set) {
    const paper *papers[MOST_SET_PAPERS];
    int count = papers_of_set(set, papers);
    for (int i = 0; i < count; i++)
        add_once(list, (source){.paper = papers[i]});
    if (count == 0)
        add_once(list, (source){.set = set});
}

/* Of the result's orders, from the highest down. */
static source_list sources_of_sets(const inputs *in) {
    source_list list = {0};
    for (int order = in->order; order >= LO; order--) {
        const pdf_set *set = member_for(in, order)->set;
        if (order == in->order || set != member_for(in, order + 1)->set)
            add_set(&list, set);
    }
    return list;
}

/* False past the last. */
static bool write_reference(text *out, const hf_calc *calc, int index, citation_style style) {
    const remarks *r = &calc->calculation.remarks;
    for (int i = 0; i < r->end.count; i++)
        if (r->item[i].kind == REMARK_CITATION && index-- == 0) {
            write_paper(out, r->item[i].paper, style);
            return true;
        }
    source_list sets = sources_of_sets(calc->point);
    if (index > sets.count)
        return false;
    if (index == sets.count)
        write_program(out, style);
    else if (sets.item[index].paper)
        write_paper(out, sets.item[index].paper, style);
    else if (sets.item[index].set)
        write_set(out, sets.item[index].set, style);
    return true;
}

const char *hf_reference(hf_calc *calc, int index, const char *field) {
    if (!calc || !calc->has_result || !field || index < 0)
        return NULL;
    citation_style style = AS_TEXT;
    while (style < STYLES && strcmp(field, STYLE_NAMES[style]) != 0)
        style++;
    if (style == STYLES)
        return NULL;

    text_clear(&calc->text);
    return write_reference(&calc->text, calc, index, style) ? returned_text(calc) : NULL;
}
