/* Printing the command's own warnings and notes, and adding them to the library's in JSON. */
#include "scan/notices.h"

#include <string.h>

#include "console.h"

static const struct {
    const char *word, *texts_head, *codes_head;
} KINDS[NOTICE_KINDS] = {
    [NOTICE_WARNING] = {"warning", "\"warnings\": [", "\"warning_codes\": ["},
    [NOTICE_NOTE] = {"note", "\"notes\": [", "\"note_codes\": ["},
};

static void add_item(text *list, const char *item) {
    if (list->length > 0)
        text_add(list, ", ");
    text_add_json(list, item);
}

void notify(notices *n, notice_kind kind, const char *code, const char *format, ...) {
    char message[1024];
    va_list list;
    va_start(list, format);
    text_vformat(message, sizeof message, format, list);
    va_end(list);
    complain(0, "%s: %s", KINDS[kind].word, message);
    add_item(&n->texts[kind], message);
    add_item(&n->codes[kind], code);
}

/* A head cannot be found within a JSON string, where its quotes would be escaped. */
static void insert_items(const text *items, const char *head, text *out, size_t start) {
    static const char SEPARATOR[] = {',', ' '};
    out->failed |= items->failed;
    if (items->length == 0 || !text_reserve(out, items->length + sizeof SEPARATOR))
        return;
    char *place = strstr(out->data + start, head);
    if (!place)
        return;
    place += strlen(head);
    size_t separator = *place == ']' ? 0 : sizeof SEPARATOR;
    memmove(place + items->length + separator, place, strlen(place) + 1);
    memcpy(place, items->data, items->length);
    memcpy(place + items->length, SEPARATOR, separator);
    out->length += items->length + separator;
}

void notices_insert(const notices *n, text *out, size_t start) {
    for (int kind = 0; kind < NOTICE_KINDS; kind++) {
        insert_items(&n->texts[kind], KINDS[kind].texts_head, out, start);
        insert_items(&n->codes[kind], KINDS[kind].codes_head, out, start);
    }
}

void notices_free(notices *n) {
    for (int kind = 0; kind < NOTICE_KINDS; kind++) {
        text_free(&n->texts[kind]);
        text_free(&n->codes[kind]);
    }
}
