/* What a result says in words: warnings, notes and citations. Each has a code. */
#pragma once

#include <stdint.h>

#include "base/text.h"
#include "process/papers.h"

typedef struct {
    const char *code;
    const char *text;      /* NULL if the words are given when it is raised */
    bool explains_failure; /* its words are added to the message of a point that fails */
} remark_spec;

#define WARNING(code, ...)                                                                         \
    { code, __VA_ARGS__ }
#define NOTE(code, text)                                                                           \
    { code, text }

typedef enum { REMARK_WARNING, REMARK_NOTE, REMARK_CITATION } remark_kind;

typedef struct {
    remark_kind kind;
    const remark_spec *spec; /* of a warning or note */
    const paper *paper;      /* of a citation */
    size_t words;            /* where its own words start in the list's text, if it has any */
    bool varied;             /* it holds at a point of an uncertainty, and not at the result's */
} remark;

/* How far a list reached after a stage, so that the later stages can be redone. */
typedef struct {
    int count, waiting_count;
    size_t words_length;
    uint64_t digest; /* of the codes */
} remarks_mark;

enum { MOST_REMARKS = 256, MOST_WAITING_WARNINGS = 32 };

typedef struct {
    remark item[MOST_REMARKS];
    struct {
        const remark_spec *spec;
        int coupling;
        bool varied;
    } waiting[MOST_WAITING_WARNINGS]; /* for the couplings */
    remarks_mark end;
    text words;
    bool varied; /* a point of an uncertainty is being computed */
} remarks;

/* These three do nothing the second time. */
void warn(remarks *r, const remark_spec *spec);
void note(remarks *r, const remark_spec *spec);
void cite(remarks *r, const paper *p);

/* The same with words of their own. Each call adds one. */
__attribute__((format(printf, 3, 4))) void warn_with(remarks *r, const remark_spec *spec,
                                                     const char *format, ...);
__attribute__((format(printf, 3, 4))) void note_with(remarks *r, const remark_spec *spec,
                                                     const char *format, ...);

/* A warning about a term, which holds only where a coupling of the term is not zero. */
void warn_if_coupled(remarks *r, const remark_spec *spec, int coupling);

/* A note that most processes have. */
extern const remark_spec NO_ELECTROWEAK;

/* ---- For the run layer ---- */

/* Raises those of warn_if_coupled whose couplings are not zero. */
void remarks_couple(remarks *r, const double *couplings);

void remarks_go_back(remarks *r, remarks_mark mark);

/* The remarks of one kind, from index 0 until NULL. */
const remark *remark_at(const remarks *r, remark_kind kind, int index);
const char *remark_words(const remarks *r, const remark *item);
