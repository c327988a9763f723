/* The passes of the Krylov solver: an unfolding's Gram matrix W W', or its product with some
 * vectors, over all processes. A stream that is not yet measured is measured on the way. */
#pragma once

#include "pass.h"

typedef struct {
    unfolding u;
    const double *vectors; /* of the stream's kind; or NULL for the real Gram matrix's triangle */
    size_t count;
    bool in_floats; /* twice as fast; the energy is still exact */
    double *result;

    double energy;   /* the sum of the squares of W */
    double rounding; /* about the most by which floats have changed W W', in Frobenius norm */
} gram_product;

void multiply_by_gram(run *r, stream *s, const chain *c, int keep, gram_product *p);

/* Draws `count` columns of the samples' own unfolding from the first batch, centred among
 * themselves if the stream is. Zeros stand in for any that are missing or not finite. */
double *draw_columns(run *r, const stream *s, const unfolding *u, size_t count);
