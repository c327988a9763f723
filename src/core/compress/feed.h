/* A source seen as one array with its samples last, of which a few are in memory at a time. */
#pragma once

#include "codec/entries.h"
#include "data/source.h"

/* The entries of the largest magnitude, and the largest magnitude among the rest. */
typedef struct {
    double value, count, next;
} extremes;

typedef struct {
    shape array;
    element_type type;

    /* Of the entries that load as finite. Their norm is unit * sqrt(squares), whatever their size.
     */
    double lowest, highest, unit, squares;
    extremes top;
    bool are_whole, has_others;
    double long_squares; /* of the integers beyond LARGEST_WHOLE */

    const source *from;
    size_t *first_samples; /* of each batch, and the count of all */
    window held;
    size_t capacity; /* in samples */
} feed;

/* Reads the source once. `are_whole` is looked into only if it is asked for. */
feed open_feed(run *r, const source *from, const block *fill, bool asks_whole);

/* A value that holds nearly all the norm and looks like a mark for missing data; or else 0. */
double likely_fill(const feed *f);

/* A window with these samples, valid until the next call. An array is its own window. */
const window *feed_samples(run *r, feed *f, size_t first, size_t count);

/* An array to learn from, valid as long: all the samples, or runs of them from all over. */
window draw_pilot(run *r, feed *f);
