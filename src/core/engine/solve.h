/* From a scatter to the singular values and leading left singular vectors of its unfolding. */
#ifndef SOLVE_H
#define SOLVE_H

#include "rank.h"
#include "scatter.h"

typedef enum { SOLVER_AUTO, SOLVER_GRAM, SOLVER_SVD, SOLVER_KRYLOV } solver;

typedef struct {
    spectrum spectrum;
    size_t rank;
    dense vectors; /* orthonormal, each with its largest entry real and positive */
} basis;

/* The rows of an unfolding as a matrix of the stream's kind: half as many if that is complex. */
static inline size_t basis_rows(const stream *s, const unfolding *u) {
    return unfolding_rows(u) / parts_of(stream_kind(s));
}

/* Makes each vector's largest entry real and positive, and all processes' vectors the same. */
void settle_signs(run *r, dense vectors);

/* Destroys the scatter's values. With SOLVER_AUTO, returns false and no basis if the rule needs
 * singular values that a Gram matrix loses. */
bool solve_scatter(run *r, const stream *s, const scatter *from, const rank_rule *rule, solver how,
                   basis *out);

#endif
