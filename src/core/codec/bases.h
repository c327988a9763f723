/* The orthogonal basis of a block's axis, made from the integers that stand for it.
 *
 * Every number here is a whole multiple of 2^-24 and every sum is exact, so each processor, kernel
 * and BLAS makes the same bits. */
#pragma once

#include "system/run.h"

enum { MOST_BASIS_LEVEL = 32767 };

/* To the nearest integer, and ties to the even one. |x| must be below 2^51. */
static inline double nearest_whole(double x) { return x + 0x1.8p52 - 0x1.8p52; }

/* The side x side basis of the cosine transform, a vector a column. */
double *make_cosines(run *r, size_t side);

/* `levels` is side x rank: each vector's direction, in that basis. So is the result. */
double *make_basis(run *r, const int32_t *levels, size_t side, size_t rank);
