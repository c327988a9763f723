/* The sums over samples that ridge regression on landmarks needs. */
#ifndef NYSTROM_H
#define NYSTROM_H

#include "gaussian.h"

/* With K as in kernel_matrix, writes the upper triangle of K' K, packed by columns, and K' targets.
 * K is never held whole. */
void kernel_sums(run *r, const matrix *samples, const matrix *landmarks, const matrix *targets,
                 double *triangle, double *right_side);

#endif
