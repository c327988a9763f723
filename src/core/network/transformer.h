/* The forward pass of a vision transformer (Dosovitskiy et al., 2021), in single precision.
 *
 * A picture is a matrix with a row for each token, so that every loop runs down a column. */
#pragma once

#include "system/run.h"

/* y = x W + b. `weights` is [W; b]. */
typedef struct {
    const float *weights;
    size_t inputs, outputs;
} affine_map;

/* The scales and shifts of its normalisations are already part of its maps. */
typedef struct {
    affine_map ask; /* to the queries, the keys and the values, side by side */
    affine_map mix; /* from the heads' answers */
    affine_map widen, narrow;
} transformer_layer;

typedef struct {
    size_t tokens, heads;
    float epsilon; /* added to a variance */
    affine_map embed;
    const float *positions; /* tokens x channels */
    const transformer_layer *layers;
} transformer;

/* The layers whose output is wanted, counted from 1 and rising. */
typedef struct {
    const size_t *layers;
    size_t count;
} tap_list;

/* `patches` is tokens x pixels x `count`, and `out` is tokens x channels x taps x `count`. Each
 * thread takes whole pictures, so the result does not depend on the number of threads. */
void run_transformer(run *r, const transformer *t, const float *patches, size_t count,
                     tap_list taps, float *out);
