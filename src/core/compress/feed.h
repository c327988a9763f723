/* A source seen as one array with its samples last, of which a few are in memory at a time. */
#ifndef FEED_H
#define FEED_H

#include "codec/entries.h"
#include "data/source.h"

typedef struct {
    shape array;
    element_type type;

    /* Of the entries that load as finite. The norm is in units of NORM_UNIT, against overflow. */
    double lowest, highest, norm;
    bool are_whole, has_others;

    const source *from;
    size_t *first_samples; /* of each batch, and the count of all */
    window held;
    size_t capacity; /* in samples */
} feed;

#define NORM_UNIT 0x1p32

/* Reads the source once. `are_whole` is looked into only if it is asked for. */
feed open_feed(run *r, const source *from, bool asks_whole);

/* A window with these samples, valid until the next call. An array is its own window. */
const window *feed_samples(run *r, feed *f, size_t first, size_t count);

/* An array to learn from, valid as long: all the samples, or runs of them from all over. */
window draw_pilot(run *r, feed *f);

#endif
