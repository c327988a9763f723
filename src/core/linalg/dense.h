/* Matrices of real or complex doubles that lie whole in memory, and their products.
 *
 * A `dense` is a view: copying it copies no numbers. The operands of a product are of one kind.
 * Functions that take no run allocate nothing, and may be called from any thread. */
#pragma once

#include "sums.h"
#include "system/run.h"

/* The values are BLAS's own flags. */
typedef enum { AS_IT_LIES = 'N', TRANSPOSED = 'T', ADJOINT = 'C' } orientation;

typedef struct {
    double *values;
    size_t rows, columns; /* as seen, after the turn */
    size_t stride;        /* entries from one column to the next, as they lie */
    number_kind kind;
    orientation turn;
} dense;

static inline dense dense_at(double *values, number_kind kind, size_t rows, size_t columns) {
    return (dense){values, rows, columns, rows, kind, AS_IT_LIES};
}

/* These views need a matrix that has not been turned. */
static inline dense adjoint(dense a) {
    return (dense){a.values, a.columns, a.rows, a.stride, a.kind, ADJOINT};
}

static inline dense transposed(dense a) {
    return (dense){a.values, a.columns, a.rows, a.stride, a.kind, TRANSPOSED};
}

static inline double *entry_at(dense a, size_t row, size_t column) {
    return a.values + (row + column * a.stride) * parts_of(a.kind);
}

static inline dense some_rows(dense a, size_t first, size_t count) {
    return (dense){entry_at(a, first, 0), count, a.columns, a.stride, a.kind, AS_IT_LIES};
}

static inline dense some_columns(dense a, size_t first, size_t count) {
    return (dense){entry_at(a, 0, first), a.rows, count, a.stride, a.kind, AS_IT_LIES};
}

/* These need columns with no gaps between them too. */
static inline dense with_rows(dense a, size_t rows) {
    return dense_at(a.values, a.kind, rows, a.rows * a.columns / rows);
}

static inline size_t doubles_in(dense a) { return a.rows * a.columns * parts_of(a.kind); }

/* LAPACK must be given complex matrices that these have made. */
dense new_dense(run *r, number_kind kind, size_t rows, size_t columns);
dense zero_dense(run *r, number_kind kind, size_t rows, size_t columns);
dense unit_matrix(run *r, number_kind kind); /* 1 x 1 */

/* A copy is never turned. */
void write_dense(dense out, dense a);
dense copy_dense(run *r, dense a);

/* out = weight a b + old_weight out */
void add_product(dense out, double old_weight, double weight, dense a, dense b);
static inline void write_product(dense out, dense a, dense b) { add_product(out, 0, 1, a, b); }
dense times(run *r, dense a, dense b);

/* a = a / lower, for a lower triangle. */
void divide_by_triangle(dense a, dense lower);

/* The lower triangle of a a'. `a` may be an adjoint. */
dense gram_of(run *r, dense a);

/* Writes i times each of `count` complex numbers. */
void write_times_i(const double *from, size_t count, double *to);

void scale_dense(dense a, double factor);
void sort_falling(double *values, size_t count);

/* BLAS threads gain on a large matrix only. */
static inline blas_hold hold_blas_if_small(size_t rows, size_t columns) {
    return hold_blas((double)rows * (double)columns * (double)columns < 4e7);
}
