/* A shelf keeps things that are made once and then only read. Threads find them without a lock. */
#pragma once

#include <pthread.h>
#include <stdatomic.h>
#include <stddef.h>

#include "base/error.h"

typedef struct shelf_item shelf_item;

typedef struct {
    _Atomic(shelf_item *) first;
    pthread_mutex_t making;
} shelf;

/* Returns the new thing, or NULL after recording why not. */
typedef void *shelf_maker(const void *key, const void *user, failure *why);

void shelf_init(shelf *s);
void shelf_free(shelf *s, void (*free_thing)(void *));

/* The thing stored under these `size` bytes, made first if there is none. */
void *shelf_get(shelf *s, const void *key, size_t size, shelf_maker *make, const void *user,
                failure *why);
