/* A digest of a set's data, by which a resumed scan sees that they are no longer the same. */
#pragma once

#include "pdf/set.h"

/* Adds 16 hexadecimal digits for the .info file and one member. Fails if a file has changed since
 * the set read it, so that the digest is always that of the data in use. */
bool pdf_member_add_fingerprint(const pdf_member *member, text *out, failure *why);

/* The same for the .info file and all members that are present. */
bool pdf_set_add_fingerprint(pdf_set *set, text *out, failure *why);
