/* Writing a set, built in or not, as an LHAPDF6 folder. */
#pragma once

#include "pdf/member_info.h"

typedef struct {
    const char *set;    /* as --pdf takes it */
    const char *name;   /* of the new set; NULL for that of the old one */
    const char *folder; /* in which the new set's own folder is made */
    long member;        /* one that becomes a set of its own, or MEMBER_NOT_GIVEN */
    bool force;         /* replace a set of that name */
} export_plan;

bool export_set(const export_plan *plan, failure *why);
