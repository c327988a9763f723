/* The nearest neighbours of some rows of features among others, a panel at a time. */
#pragma once

#include "kernels/matrix.h"
#include "system/run.h"

typedef struct {
    matrix known, queries; /* doubles, one row a sample, not transposed */
    size_t k;              /* from 1 to the number of known rows */
    bool by_angle;
    const double *keys; /* one for each known row; may be NULL */
    /* k x queries each, nearest first, with equally near rows by their keys, and then by their
     * places. Rows count from 1. The distances are right up to one common factor. */
    double *rows, *distances;
} neighbour_search;

void find_nearest(run *r, const neighbour_search *search);
