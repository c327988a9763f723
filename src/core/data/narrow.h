/* Doubles become floats, and are centred and summed on the way. */
#pragma once

#include <stddef.h>

/* Lines of numbers. All pointers but x may be NULL; `sum` gains what is read, as a block's does. */
typedef struct {
    const double *x, *mean;
    double *sum;
    size_t length, lines, stride;
    float *out;
    size_t out_stride;
} narrowing;

/* Returns the sum of the squares. Only what has an `out` may have a mean. */
double narrow(const narrowing *n);

void narrow_all(const double *x, size_t length, float *out);
