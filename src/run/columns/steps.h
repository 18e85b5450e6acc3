/* The steps of matching a table, in their order. One that fails has recorded why in the table. */
#pragma once

#include "run/columns/table.h"

bool apply_column_map(hf_columns *c, const char *map);
bool feed_own_names(hf_columns *c);
bool feed_field_names(hf_columns *c);
bool check_charm_mass(hf_columns *c);
void warn_of_columns(hf_columns *c);
