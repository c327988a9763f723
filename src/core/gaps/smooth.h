/* The smoothest filling of an array's gaps. */
#pragma once

#include "system/run.h"
#include "system/sizes.h"

/* With L the Laplacian, whose second differences have a weight for each mode and stop at the edges,
 * the roughness of y is y' (L + tension) (1 + K) L y. K is another such Laplacian. Along a mode of
 * colours it makes their differences smooth, where L would draw the colours themselves together. */
typedef struct {
    shape array;
    const double *known;               /* NaN in the gaps */
    const double *weights, *couplings; /* of L and of K */
    double tension;
    size_t steps;
} smoothing;

/* Lowers the roughness of `values` by so many steps of conjugate gradients, in the gaps alone. */
void smooth_gaps(run *r, const smoothing *s, double *values);
