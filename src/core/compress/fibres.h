/* A sample of an array's fibres along one mode, and the basis that suits them. */
#pragma once

#include "codec/entries.h"
#include "codec/header.h"

/* The array that the encoder learns from. */
typedef struct {
    const header *header;
    window entries;
    bool has_others;
} pilot;

/* Length x count, in the header's units. */
typedef struct {
    double *values;
    size_t length, count;
} fibres;

/* About `wanted` entries, from all over the array, in fibres that start at multiples of `length`.
 * They come in bundles of up to breadth x breadth neighbours, which a cosine transform has mixed as
 * a block's other bases would. */
fibres draw_fibres(run *r, const pilot *from, int mode, size_t length, size_t breadth,
                   size_t wanted);

/* Length x length: the eigenvectors of their Gram matrix, the weightiest first. */
double *learn_basis(run *r, const fibres *f);

/* Item k of `count` out of `total`: evenly spread, but in no rhythm that the data might share. */
size_t spread_pick(size_t k, size_t count, size_t total);
