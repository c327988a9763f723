/* QR and the SVD of real or complex matrices. */
#pragma once

#include "dense.h"

/* Replaces the columns of a matrix by orthonormal ones, with the same span for each first few. */
void orthonormalise(run *r, dense a);

/* The same from the Gram matrix, which is faster, into new memory. There are no values unless that
 * shows all squared singular values to be above `least`. It loses their inverse in precision. */
dense orthonormal_if_above(run *r, dense a, double least);

/* A lower triangle L with L L' = a a', and no more columns than rows. It leaves `a` as it is. */
dense root_by_qr(run *r, dense a);

/* Overwrites the first columns of `a` with its left singular vectors, and returns those columns.
 * They and the values are as many as the shorter side. */
dense left_singular_vectors(run *r, dense a, double *values);
