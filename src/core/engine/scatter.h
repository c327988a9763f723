/* What a pass gathers about an unfolding W, enough to give its left singular vectors. */
#pragma once

#include "pass.h"

/* Past this, BLAS threads share one matrix as fast as lanes. */
enum { MOST_ROWS_PER_LANE = 1024 };

typedef enum {
    SCATTER_GRAM,     /* the lower triangle of W W' */
    SCATTER_TRIANGLE, /* an upper triangle R with R' R = W W', by QR */
    SCATTER_COLUMNS   /* W itself, when it has fewer columns than rows */
} scatter_kind;

typedef struct {
    scatter_kind kind;
    unfolding u;
    double *values;
} scatter;

/* Adds W W' of a block to the lower triangle of `gram`; what is above the diagonal becomes
 * undefined. */
void add_gram(const block *b, const unfolding *u, double *gram, const scratch *s);

size_t gram_scratch(const unfolding *u, size_t samples);

/* Fills each scatter of the chain's output, over all processes, in one pass. With `with_sum`, the
 * chain is empty and the first scatter is a Gram matrix, and it returns the sum of the samples. */
double *gather_scatters(run *r, stream *s, const chain *c, int keep, scatter *scatters, int count,
                        bool with_sum);
