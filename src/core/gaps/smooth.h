/* The smoothest filling of an array's gaps. */
#ifndef SMOOTH_H
#define SMOOTH_H

#include "system/run.h"
#include "system/sizes.h"

/* With L the Laplacian, whose second differences have a weight for each mode and stop at the edges,
 * the roughness of y is |L y|^2 + tension * y' L y. */
typedef struct {
    shape array;
    const double *known; /* NaN in the gaps */
    const double *weights;
    double tension;
    size_t steps;
} smoothing;

/* Lowers the roughness of `values` by so many steps of conjugate gradients, in the gaps alone. */
void smooth_gaps(run *r, const smoothing *s, double *values);

#endif
