/* What a pass gathers about an unfolding W, enough to give its left singular vectors. */
#ifndef SCATTER_H
#define SCATTER_H

#include "pass.h"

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

/* Fills each scatter of the chain's output, over all processes, in one pass. If `sum` is given,
 * the chain is empty and the first scatter is a Gram matrix: it receives the sum of the samples. */
void gather_scatters(run *r, stream *s, const chain *c, int keep, scatter *scatters, int count,
                     double *sum);

#endif
