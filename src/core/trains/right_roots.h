/* What the cores to the right of each bond amount to.
 *
 * Unfolded, they are a matrix R with a row for each index of the bond. A root is a small matrix L
 * with L L' = R R', so that anything has the same norm after L as after R. */
#pragma once

#include <float.h>

#include "tensor_train.h"

/* The square of the rounding error that one core adds. */
#define QR_NOISE (16 * DBL_EPSILON * DBL_EPSILON)

/* Gram matrices are several times as fast, and find rows of R that depend on others, but they keep
 * half as many digits. */
typedef enum { BY_GRAM, BY_QR } root_method;

typedef struct {
    dense *roots;      /* roots[k] stands for the cores from k on; roots[order] is 1 */
    double *exponents; /* the power of two that each root lacks */

    /* These are in the scale of roots[0], squared. Sums and differences cancel at the first core.
     */
    double energy; /* the train's squared norm */
    double terms;  /* the same if nothing cancelled there */
    double doubt;  /* with BY_GRAM, about the most by which the roots misjudge any energy */
} right_roots;

/* `roots` is the first of its allocations. */
right_roots find_right_roots(run *r, const tensor_train *t, root_method how);
