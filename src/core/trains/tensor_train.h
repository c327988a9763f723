/* A tensor train, whose entry (i, j, ...) is the product of slice i of the first core, slice j of
 * the second, and so on.
 *
 * A sweep over hundreds of cores would leave the range of a double. So what it carries from core to
 * core is kept near 1, and the powers of two that were taken out are counted beside it. */
#pragma once

#include "linalg/dense.h"

/* A left x size x right array. */
typedef struct {
    double *values;
    size_t left, size, right;
} train_core;

typedef struct {
    size_t order;
    train_core *cores;
    number_kind kind;
} tensor_train;

/* The number (parts[0] + i parts[1]) 2^exponent. */
typedef struct {
    double parts[2], exponent;
} scaled_number;

/* A core as a matrix with the mode among its rows, and among its columns. */
static inline dense tall_core(const tensor_train *t, size_t k) {
    const train_core *c = &t->cores[k];
    return dense_at(c->values, t->kind, c->left * c->size, c->right);
}

static inline dense wide_core(const tensor_train *t, size_t k) {
    return with_rows(tall_core(t, k), t->cores[k].left);
}

size_t largest_rank(const tensor_train *t);

/* Divides the numbers by the power of two of the largest, and returns it: 0 if all are zero, and
 * NaN if one is not finite. */
double normalise(double *values, size_t count);

/* The same, but numbers that are near 1 already are let be. */
double normalise_if_far(double *values, size_t count);

/* Multiplies by 2^exponent, which itself need not fit a double. */
void shift_exponents(double *values, size_t count, double exponent);

/* Sets powers of two by which to multiply the cores, so that their scales become alike and their
 * product gains `total`. Scales that are close enough are let be, and the last core gets it all. */
void find_shifts(run *r, const tensor_train *t, double total, double *shifts);

/* Entries of a train. `subscripts` is count x order, counted from 1, and checked here. */
void look_up(run *r, const tensor_train *t, const double *subscripts, size_t count, double *values);

/* The sum over all entries of conj(a) b. The trains must be of one kind, with the same sizes. */
scaled_number inner_product(run *r, const tensor_train *a, const tensor_train *b);
