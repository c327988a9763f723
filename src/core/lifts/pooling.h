/* Weighted means of maps over a grid of cells, taken as the maps are made: a column at a time. */
#pragma once

#include <math.h>

#include "system/sizes.h"

typedef struct {
    size_t height, width;        /* of a map */
    size_t rows, columns;        /* of the grid */
    const double *down, *across; /* the windows: height x rows, and width x columns */
} pooling;

/* The doubles that hold the maps once their columns have been pooled. */
size_t half_pooled_size(const pooling *p, size_t maps);

/* `column` is maps x height, with SLACK more numbers after it. */
void pool_column(const pooling *p, size_t maps, const double *column, size_t x,
                 double *half_pooled);

/* Writes maps x rows x columns. */
void finish_pooling(const pooling *p, size_t maps, const double *half_pooled, double *out);

/* Of a pooled map, which is not negative but for rounding. */
static inline double root_of(double x) { return x < 0 ? 0 : sqrt(x); }
