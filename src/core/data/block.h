/* Samples in the caller's own number type, and their conversion as they are read. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum {
    ELEMENT_DOUBLE,
    ELEMENT_SINGLE,
    ELEMENT_UINT8, /* logical too */
    ELEMENT_INT8,
    ELEMENT_UINT16,
    ELEMENT_INT16,
    ELEMENT_UINT32,
    ELEMENT_INT32,
    ELEMENT_UINT64,
    ELEMENT_INT64
} element_type;

size_t element_size(element_type type);

/* One lane's part of a piece of work. With no lanes, it is the whole. */
typedef struct {
    int lane, lanes;
} share;

/* Consecutive samples, which read as (x - mean) * scale. */
typedef struct {
    const void *data;
    element_type type;
    size_t size, count;     /* elements in a sample; samples */
    size_t first;           /* the first sample's number in this process's share */
    const double *mean;     /* may be NULL */
    const float *byte_mean; /* the same mean, if it holds only whole numbers from 0 to 255 */
    double scale;
    double *sum; /* if set (with a mean), one sample that gains whatever is read */
    share tiles; /* those that a walk over the block takes */
} block;

static inline block plain_block(const double *data, size_t size, size_t count) {
    return (block){.data = data, .type = ELEMENT_DOUBLE, .size = size, .count = count, .scale = 1};
}

/* Whether BLAS can read the block where it lies. */
static inline bool is_plain(const block *b) {
    return b->type == ELEMENT_DOUBLE && !b->mean && b->scale == 1;
}

/* Whether the block reads as whole numbers from -255 to 255. */
static inline bool is_bytes(const block *b) {
    return b->type == ELEMENT_UINT8 && b->scale == 1 && (!b->mean || b->byte_mean);
}

/* A loop of a copy: its count, and its steps through the origin and the destination. */
typedef struct {
    size_t count, from, to;
} loop;

/* Runs of `length` elements from `start` on. No turn of the outer loop crosses a sample's end. */
typedef struct {
    size_t start, length;
    loop inner, outer;
} region;

void read_region(const block *b, const region *where, double *out);
void read_byte_region(const block *b, const region *where, float *out);
void read_samples(const block *b, size_t first, size_t count, double *out);
