/* Symmetric eigenproblems in two stages, so that only the vectors that are kept get computed. */
#ifndef EIGEN_H
#define EIGEN_H

#include "run.h"

typedef struct {
    size_t n;
    double *reflectors;                 /* the caller's matrix, overwritten */
    double *diagonal, *beside, *scales; /* its tridiagonal form, and the reflectors' factors */
} eigenproblem;

/* Takes the lower triangle of an n x n matrix, and writes all eigenvalues, largest first. */
eigenproblem find_eigenvalues(run *r, double *matrix, size_t n, double *values);

/* The n x count leading eigenvectors. */
double *find_eigenvectors(run *r, const eigenproblem *e, size_t count);

void free_eigenproblem(run *r, const eigenproblem *e);

/* BLAS threads gain on a large matrix only. Returns the count to restore with swap_blas_threads. */
static inline int suit_blas_threads(size_t rows, size_t columns) {
    return swap_blas_threads((double)rows * (double)columns * (double)columns < 4e7 ? 1 : 0);
}

#endif
