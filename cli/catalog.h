/* What the library offers: questions about its processes, options and orders. */
#pragma once

#include <stdbool.h>

enum { NAME_SIZE = 64 }; /* for the name of an option or a key */

/* The place of a word in a list that ends with NULL; that of the NULL if it is not there. */
int place_among(const char *const *words, const char *word);

/* A field of hf_process_info by the process's name; NULL for an unknown one. */
const char *process_field(const char *process, const char *field);

int option_count(void);

typedef bool option_filter(int option, const void *user);

/* The wanted options as people read them, group by group, and then -1. The caller frees the list,
 * which is NULL if memory runs out. */
int *options_in_reading_order(option_filter *is_wanted, const void *user);

bool option_is_of_kind(int option, const char *kind);

/* Whether it takes numbers, and so ranges too. */
bool option_is_numeric(int option);

bool option_names_pdf_set(int option);
bool option_names_file(int option);

/* Its name with '_' for '-'. */
void option_json_name(int option, char name[NAME_SIZE]);

/* The id of the key "inputs.NAME". */
int option_input_key(int option);

/* Copies one of its choices; false past the last. */
bool option_choice(int option, int place, char choice[NAME_SIZE]);

/* The perturbative orders, from 0 for LO: as keys spell one, and as people do. False past the last.
 */
bool order_name(int order, char name[NAME_SIZE]);
bool order_title(int order, char title[NAME_SIZE]);

/* The id of a key whose name is formed as by printf; -1 if there is none. */
__attribute__((format(printf, 1, 2))) int key_named(const char *format, ...);
