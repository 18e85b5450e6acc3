/* What to cite for a result: the papers that its features named, and then its PDF sets. */
#include "run/calc.h"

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
    else if (p->volume && p->pages)
        text_printf(out, "%s %s (%s) %.*s", p->journal, p->volume, p->year,
                    (int)strcspn(p->pages, "-"), p->pages);
    else
        text_add(out, p->journal);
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

/* ---- A PDF set ---- */

static void write_key_of_set(text *out, const pdf_set *set) {
    text_add(out, "PDF:");
    for (const char *p = set->name; *p; p++) {
        bool is_letter = lower_case(*p) >= 'a' && lower_case(*p) <= 'z';
        text_add_char(out, (char)(is_letter || is_digit(*p) ? *p : '-'));
    }
}

/* A set says only where it is described, so its entry is no more than that. */
static void write_set(text *out, const pdf_set *set, citation_style style) {
    const char *reference = metadata_text(&set->info, "Reference", "see its authors");
    if (strcmp(set->name, BUILTIN_PDF) == 0 && set->builtin) {
        write_paper(out, &CT18, style);
    } else if (style == AS_KEY) {
        write_key_of_set(out, set);
    } else if (style == AS_TEXT) {
        text_add(out, "PDF set ");
        text_add(out, set->name);
        text_add(out, ": ");
        text_add(out, reference);
    } else {
        text_add(out, "@misc{");
        write_key_of_set(out, set);
        text_add(out, ",\n    note = \"");
        for (const char *p = reference; *p; p++)
            text_add_char(out, (char)(strchr("\"{}\\%#&_$", *p) ? ' ' : *p));
        text_add(out, "\"\n}\n");
    }
}

/* The sets of the result's orders from the highest down, each once; NULL past the last. */
static const pdf_set *set_at(const inputs *in, int index) {
    for (int order = in->order; order >= LO; order--) {
        const pdf_set *set = member_for(in, order)->set;
        bool repeated = false;
        for (int higher = order + 1; higher <= in->order; higher++)
            repeated = repeated || member_for(in, higher)->set == set;
        if (!repeated && index-- == 0)
            return set;
    }
    return NULL;
}

const char *hf_reference(hf_calc *calc, int index, const char *field) {
    if (!calc || !calc->has_result || !field || index < 0)
        return NULL;
    citation_style style = AS_TEXT;
    while (style < STYLES && strcmp(field, STYLE_NAMES[style]) != 0)
        style++;
    if (style == STYLES)
        return NULL;

    const remarks *r = &calc->calculation.remarks;
    int papers = 0;
    while (remark_at(r, REMARK_CITATION, papers))
        papers++;
    text_clear(&calc->text);
    if (index < papers) {
        write_paper(&calc->text, remark_at(r, REMARK_CITATION, index)->paper, style);
        return returned_text(calc);
    }
    const pdf_set *set = set_at(calc->point, index - papers);
    if (!set)
        return NULL;
    write_set(&calc->text, set, style);
    return returned_text(calc);
}
