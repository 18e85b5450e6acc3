/* A shared cache keeps things that are made once and then only read. Threads find them without a
 * lock. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>
#include <stddef.h>

#include "base/error.h"

typedef struct shared_cache_item shared_cache_item;

typedef struct {
    _Atomic(shared_cache_item *) first;
    pthread_mutex_t making;
} shared_cache;

/* Returns the new thing, or NULL after recording why not. */
typedef void *shared_cache_maker(const void *key, const void *user, failure *why);

void shared_cache_init(shared_cache *s);
void shared_cache_free(shared_cache *s, void (*free_thing)(void *));

/* The thing stored under these `size` bytes, made first if there is none. */
void *shared_cache_get(shared_cache *s, const void *key, size_t size, shared_cache_maker *make,
                       const void *user, failure *why);
