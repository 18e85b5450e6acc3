/* What to cite for a result: the papers that its features named, and then its PDF sets. */
#include "run/calc.h"

typedef enum { AS_TEXT, AS_KEY, AS_BIBTEX, STYLES } citation_style;

static const char *const STYLE_NAMES[STYLES] = {"text", "key", "bibtex"};

/* "A and B" becomes "A, B, ", and "A and others" becomes "A et al., ". */
static void write_authors(text *out, const char *authors) {
    const char *const and = " and ";
    for (const char *next; (next = strstr(authors, and)); authors = next + strlen(and)) {
        text_add_bytes(out, authors, (size_t)(next - authors));
        if (strcmp(next + strlen(and), "others") == 0) {
            text_add(out, " et al., ");
            return;
        }
        text_add(out, ", ");
    }
    text_add(out, authors);
    text_add(out, ", ");
}

static void write_paper(text *out, const paper *p, citation_style style) {
    if (style == AS_KEY) {
        text_add(out, p->key);
    } else if (style == AS_TEXT) {
        write_authors(out, p->authors);
        text_add(out, p->eprint && is_digit(p->eprint[0]) ? "arXiv:" : "");
        text_add(out, p->eprint ? p->eprint : p->journal);
    } else {
        text_printf(out, "@article{%s,\n    author = \"%s\",\n    title = \"{%s}\",\n", p->key,
                    p->authors, p->title);
        if (p->eprint)
            text_printf(out, "    eprint = \"%s\",\n    archivePrefix = \"arXiv\",\n", p->eprint);
        if (p->journal)
            text_printf(out, "    journal = \"%s\",\n", p->journal);
        text_printf(out, "    year = \"%s\"\n}\n", p->year);
    }
}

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
