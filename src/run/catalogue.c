/* Gathers the features, and finds options and keys among them. */
#include "run/catalogue.h"

#include "process/convolve.h"
#include "process/registry.h"
#include "run/common/features.h"
#include "uncertainty/features.h"

/* Features take their steps in this order, and then come those of the process. */
static const feature *const OF_EVERY_PROCESS[] = {&PDF_SETS, &PROCESS_CHOICE, &RUNNING_CHOICE};

static const feature *const OF_EVERY_CROSS_SECTION[] = {
    &COLLISION,   &DERIVED_INPUTS, &CENTRAL_RESULT, &GRID_REACH,      &ERROR_CHOICE,
    &SCALE_ERROR, &PDF_ERROR,      &ALPHAS_ERROR,   &PDF_ORDER_ERROR, &TOTAL_ERROR,
};

/* A feature for which there is no room is left out, and the set-up refuses its process. */
static void add_entry(catalogue *all, const feature *f, unsigned processes) {
    if (all->count == MOST_FEATURES || all->option_count + f->option_count > MOST_OPTIONS ||
        all->key_count + f->key_count > MOST_KEYS)
        return;
    all->entry[all->count++] = (catalogue_entry){f, processes, all->option_count, all->key_count};
    all->option_count += f->option_count;
    all->key_count += f->key_count;
}

static int place_of_feature(const catalogue *all, const feature *f) {
    for (int i = all->common_count; i < all->count; i++)
        if (all->entry[i].feature == f)
            return i;
    return -1;
}

void catalogue_make_through(catalogue *all, int option, int key) {
    unsigned every = 0, with_cross_section = 0;
    for (int p = 0; PROCESSES[p]; p++) {
        every |= 1U << p;
        if (PROCESSES[p]->partonic)
            with_cross_section |= 1U << p;
    }
    all->count = all->option_count = all->key_count = 0;
    for (int i = 0; i < COUNT_OF(OF_EVERY_PROCESS); i++)
        add_entry(all, OF_EVERY_PROCESS[i], every);
    for (int i = 0; i < COUNT_OF(OF_EVERY_CROSS_SECTION); i++)
        add_entry(all, OF_EVERY_CROSS_SECTION[i], with_cross_section);
    all->common_count = all->count;

    for (int p = 0; PROCESSES[p]; p++)
        for (const feature *const *f = PROCESSES[p]->features; *f; f++) {
            if (all->option_count > option && all->key_count > key)
                return;
            int place = place_of_feature(all, *f);
            if (place < 0)
                add_entry(all, *f, 1U << p);
            else
                all->entry[place].processes |= 1U << p;
        }
}

void catalogue_make(catalogue *all) {
    catalogue_make_through(all, MOST_OPTIONS, MOST_KEYS);
}

const catalogue_entry *entry_of_feature(const catalogue *all, const feature *f) {
    int place = place_of_feature(all, f);
    return place < 0 ? NULL : &all->entry[place];
}

const catalogue_entry *entry_of_option(const catalogue *all, int id) {
    for (const catalogue_entry *e = all->entry; id >= 0 && e < all->entry + all->count; e++)
        if (id < e->first_option + e->feature->option_count)
            return e;
    return NULL;
}

const catalogue_entry *entry_of_key(const catalogue *all, int id) {
    for (const catalogue_entry *e = all->entry; id >= 0 && e < all->entry + all->count; e++)
        if (id < e->first_key + e->feature->key_count)
            return e;
    return NULL;
}

const option_spec *catalogue_option(const catalogue *all, int id) {
    const catalogue_entry *e = entry_of_option(all, id);
    return e ? &e->feature->options[id - e->first_option] : NULL;
}

const key_spec *catalogue_key(const catalogue *all, int id) {
    const catalogue_entry *e = entry_of_key(all, id);
    return e ? &e->feature->keys[id - e->first_key] : NULL;
}

static const char *without_dashes(const char *name) {
    return name + strspn(name, "-");
}

int catalogue_find_option(const catalogue *all, const char *name) {
    name = without_dashes(name);
    char first_letter = lower_case(name[0]);
    for (const catalogue_entry *e = all->entry; e < all->entry + all->count; e++)
        for (int i = 0; i < e->feature->option_count; i++) {
            const char *own = e->feature->options[i].name;
            if (own[0] == first_letter && same_name(name, own))
                return e->first_option + i;
        }
    return -1;
}

int catalogue_find_key(const catalogue *all, const char *name) {
    for (const catalogue_entry *e = all->entry; e < all->entry + all->count; e++)
        for (int i = 0; i < e->feature->key_count; i++) {
            const char *own = e->feature->keys[i].name;
            if (own[0] == name[0] && strcmp(name, own) == 0)
                return e->first_key + i;
        }
    return -1;
}

int find_process(const char *name) {
    for (int p = 0; PROCESSES[p]; p++)
        if (strcmp(name, PROCESSES[p]->name) == 0)
            return p;
    return -1;
}

/* A longer name may have more slips. */
static int most_edits(size_t length) {
    if (length < 3)
        return 0;
    return length < 6 ? 1 : 2;
}

/* A name that only goes on after an option's, as "massive" does, counts as two edits away. */
static int edits_between(const char *name, const char *option) {
    size_t length = strlen(name), own = strlen(option);
    bool goes_on = own >= 4 && length > own && same_name_n(name, own, option);
    int edits = name_distance(name, option);
    return goes_on && edits > 2 ? 2 : edits;
}

const char *catalogue_suggest_option(const catalogue *all, const char *name) {
    name = without_dashes(name);
    const char *nearest = NULL;
    int limit = most_edits(strlen(name));
    for (int id = 0; id < all->option_count; id++) {
        const option_spec *spec = catalogue_option(all, id);
        int edits = edits_between(name, spec->name);
        if (edits <= limit && spec->kind != KIND_DERIVED) {
            limit = edits - 1;
            nearest = spec->name;
        }
    }
    return nearest;
}

void write_process_names(char *out, size_t size, unsigned processes) {
    size_t length = 0;
    out[0] = '\0';
    for (int p = 0; PROCESSES[p] && length < size; p++)
        if (processes >> p & 1)
            length += (size_t)text_format(out + length, size - length, "%s%s",
                                          length > 0 ? ", " : "", PROCESSES[p]->name);
}
