/* Symmetric and Hermitian eigenproblems in two stages, so that only the vectors that are kept get
 * computed. */
#pragma once

#include "dense.h"

typedef struct {
    size_t n;
    dense reflectors;                   /* the caller's matrix, overwritten */
    double *diagonal, *beside, *scales; /* its tridiagonal form, and the reflectors' factors */
} eigenproblem;

/* Takes the lower triangle of a matrix, and writes all eigenvalues, largest first. */
eigenproblem find_eigenvalues(run *r, dense square, double *values);

/* The `count` leading eigenvectors. */
dense find_eigenvectors(run *r, const eigenproblem *e, size_t count);

void free_eigenproblem(run *r, const eigenproblem *e);
