/* The cache is a list that grows only at its head. An item is complete before the atomic store that
 * makes it the head, so only those who add to the list take the lock. */
#include "base/shared_cache.h"

#include <stdlib.h>
#include <string.h>

struct shared_cache_item {
    shared_cache_item *next;
    void *thing;
    size_t size; /* of the key */
    max_align_t key[];
};

void shared_cache_init(shared_cache *s) {
    atomic_init(&s->first, NULL);
    pthread_mutex_init(&s->making, NULL);
}

void shared_cache_free(shared_cache *s, void (*free_thing)(void *)) {
    shared_cache_item *item = s->first;
    while (item) {
        shared_cache_item *next = item->next;
        free_thing(item->thing);
        free(item);
        item = next;
    }
    pthread_mutex_destroy(&s->making);
}

static void *find(shared_cache *s, const void *key, size_t size) {
    for (shared_cache_item *item = s->first; item; item = item->next)
        if (item->size == size && memcmp(item->key, key, size) == 0)
            return item->thing;
    return NULL;
}

static void *add(shared_cache *s, const void *key, size_t size, shared_cache_maker *make,
                 const void *user, failure *why) {
    shared_cache_item *item = malloc(sizeof *item + size);
    if (!item) {
        (void)FAIL_MEMORY(why);
        return NULL;
    }
    *item = (shared_cache_item){.next = s->first, .size = size};
    memcpy(item->key, key, size);
    item->thing = make(item->key, user, why);
    if (!item->thing) {
        free(item);
        return NULL;
    }
    s->first = item;
    return item->thing;
}

void *shared_cache_get(shared_cache *s, const void *key, size_t size, shared_cache_maker *make,
                       const void *user, failure *why) {
    void *thing = find(s, key, size);
    if (thing)
        return thing;
    pthread_mutex_lock(&s->making);
    thing = find(s, key, size); /* another thread may have made it meanwhile */
    if (!thing)
        thing = add(s, key, size, make, user, why);
    pthread_mutex_unlock(&s->making);
    return thing;
}
