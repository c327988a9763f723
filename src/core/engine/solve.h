/* From a scatter to the singular values and leading left singular vectors of its unfolding. */
#pragma once

#include "rank.h"
#include "scatter.h"

/* SOLVER_BOUND is the fastest way to an error that is well above a Gram matrix's noise. Its spectra
 * are rough, or cut short. */
typedef enum { SOLVER_AUTO, SOLVER_GRAM, SOLVER_SVD, SOLVER_KRYLOV, SOLVER_BOUND } solver;

typedef struct {
    spectrum spectrum;
    size_t rank;   /* 0 if a solver has given up */
    dense vectors; /* orthonormal, each with its largest entry real and positive */
} basis;

/* The rows of an unfolding as a matrix of the stream's kind: half as many if that is complex. */
static inline size_t basis_rows(const stream *s, const unfolding *u) {
    return unfolding_rows(u) / parts_of(stream_kind(s));
}

/* Makes each vector's largest entry real and positive, and all processes' vectors the same. */
void settle_signs(run *r, dense vectors);

/* Whether a Gram matrix gives all that the rule needed for this basis. */
bool gram_suffices(const basis *b, const rank_rule *rule);

/* By the SVD of a small matrix, which is left as it is. An error bound is a share of `energy`. */
basis solve_matrix(run *r, dense w, const rank_rule *rule, double energy, double relative_noise);

/* Destroys the scatter's values. With SOLVER_AUTO, gives up if the rule needs singular values
 * that a Gram matrix loses. */
basis solve_scatter(run *r, const stream *s, const scatter *from, const rank_rule *rule,
                    solver how);

/* Frees a basis, and returns none. */
basis drop_basis(run *r, basis b);
