/* The Gaussian kernel exp(-|a - b|^2) between rows of features. Matrices have contiguous columns.
 */
#pragma once

#include "kernels/matrix.h"
#include "system/run.h"

/* Writes K, which has a row for each of `samples` and a column for each of `landmarks`. */
void kernel_matrix(run *r, const matrix *samples, const matrix *landmarks, double *out);

/* Writes K times `weights`, without holding all of K. */
void kernel_times(run *r, const matrix *samples, const matrix *landmarks, const matrix *weights,
                  double *out);

/* Each row's squared length. It fails if one is too large to compare. */
double *row_squares(run *r, const matrix *m);

/* With K as in kernel_matrix, writes the upper triangle of K' K, packed by columns, and K' targets.
 * K is never held whole. */
void kernel_sums(run *r, const matrix *samples, const matrix *landmarks, const matrix *targets,
                 double *triangle, double *right_side);
