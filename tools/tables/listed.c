/* Reads the list of processes for their channels alone: the rest of them needs the tables. */
#include "listed.h"

#include "base/error.h"
#include "process/list.h"

#define DECLARATION(name, channels) extern const partonic_process channels;
#define ENTRY(name, channels) {#channels, &(channels)},

EACH_CROSS_SECTION(DECLARATION)

static const listed_channels LISTED[] = {EACH_CROSS_SECTION(ENTRY)};

static bool is_repeated(int place) {
    for (int earlier = 0; earlier < place; earlier++)
        if (LISTED[earlier].partonic == LISTED[place].partonic)
            return true;
    return false;
}

const listed_channels *listed_at(int index) {
    for (int place = 0; place < COUNT_OF(LISTED); place++)
        if (!is_repeated(place) && index-- == 0)
            return &LISTED[place];
    return NULL;
}

void write_declarations(FILE *out) {
    fputs("#include \"process/prebuilt.h\"\n", out);
    for (int i = 0; listed_at(i); i++)
        fprintf(out, "extern const partonic_process %s;\n", listed_at(i)->name);
}
