/* The expected values of an array's gaps, if its blocks are samples of a few Gaussian kinds. */
#pragma once

#include "system/run.h"

/* Entry i of block b is entry corners[b] + offsets[i] of the array. Everything counts from 0. */
typedef struct {
    const double *filled; /* the filling so far, whose mean over a block is that block's level */
    const size_t *corners, *offsets;
    size_t block_count, width;
    const double *known; /* NaN in the gaps */
    const size_t *kinds;
    /* For each kind: the mean of its blocks less their levels, their covariance and its inverse. */
    const double *means, *covariances, *precisions;
} refilling;

/* Writes each block of `filled`, less its level, as a column. It reads no field after `width`. */
void cut_blocks(const refilling *f, double *columns);

/* Each block adds its count of known entries to the `weights` of its gaps, and so many times their
 * expected values to their `sums`. */
void refill_blocks(run *r, const refilling *f, double *sums, double *weights);
