/* How much each small patch of an image looks like each of some learned ones, cell by cell. */
#pragma once

#include "lift.h"
#include "pooling.h"

/* Samples are height x width x planes. A map has a pixel for each place where a patch fits. */
typedef struct {
    lift base;
    pooling cells;
    size_t planes, side;
    double floor; /* added to a patch's variance before it is divided out; 0 leaves patches alone */

    /* A response is filters * patch + biases. `filters` is count x (side side planes), with SLACK
     * more numbers after it. Only what passes the threshold, upward or downward, counts. */
    size_t count;
    const double *filters, *biases;
    double threshold;
} patch_lift;

/* Fills in `base`, but for how samples are read. */
void plan_patches(patch_lift *p);
