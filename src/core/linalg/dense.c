#include "dense.h"

#include <stdlib.h>
#include <string.h>

#include "fortran.h"

enum { MOST_WORK_ALONE = 1 << 20 }; /* multiplications that do not repay BLAS's threads */

/* Some releases of OpenBLAS read one entry past a row of a complex matrix, in zgemv. */
static size_t with_spare_column(number_kind kind, size_t columns) {
    return kind == COMPLEX ? columns + 1 : columns;
}

dense new_dense(run *r, number_kind kind, size_t rows, size_t columns) {
    double *values = run_doubles(r, rows * parts_of(kind), with_spare_column(kind, columns));
    return dense_at(values, kind, rows, columns);
}

dense zero_dense(run *r, number_kind kind, size_t rows, size_t columns) {
    double *values = run_zeros(r, rows * parts_of(kind), with_spare_column(kind, columns));
    return dense_at(values, kind, rows, columns);
}

dense unit_matrix(run *r, number_kind kind) {
    dense unit = zero_dense(r, kind, 1, 1);
    unit.values[0] = 1;
    return unit;
}

void write_dense(dense out, dense a) {
    if (a.turn == AS_IT_LIES) {
        for (size_t j = 0; j < a.columns; j++)
            memmove(entry_at(out, 0, j), entry_at(a, 0, j),
                    a.rows * parts_of(a.kind) * sizeof(double));
        return;
    }
    double sign = a.turn == ADJOINT ? -1 : 1;
    for (size_t j = 0; j < a.columns; j++)
        for (size_t i = 0; i < a.rows; i++) {
            double *to = entry_at(out, i, j), *from = entry_at(a, j, i);
            to[0] = from[0];
            if (a.kind == COMPLEX)
                to[1] = sign * from[1];
        }
}

dense copy_dense(run *r, dense a) {
    dense copy = new_dense(r, a.kind, a.rows, a.columns);
    write_dense(copy, a);
    return copy;
}

void add_product(dense out, double old_weight, double weight, dense a, dense b) {
    const double alpha[] = {weight, 0}, beta[] = {old_weight, 0};
    const char turn_a = (char)a.turn, turn_b = (char)b.turn;
    FOR_KIND(out.kind, dgemm_, zgemm_)
    (&turn_a, &turn_b, INT(a.rows), INT(b.columns), INT(a.columns), alpha, a.values, INT(a.stride),
     b.values, INT(b.stride), beta, out.values, INT(out.stride), 1, 1);
}

static blas_hold hold_blas_for_product(dense a, size_t columns) {
    return hold_blas((double)doubles_in(a) * (double)columns < MOST_WORK_ALONE);
}

dense times(run *r, dense a, dense b) {
    dense out = new_dense(r, a.kind, a.rows, b.columns);
    blas_hold hold = hold_blas_for_product(a, b.columns);
    write_product(out, a, b);
    release_blas(&hold);
    return out;
}

void divide_by_triangle(dense a, dense lower) {
    const double one[] = {1, 0};
    FOR_KIND(a.kind, dtrsm_, ztrsm_)
    ("R", "L", "N", "N", INT(a.rows), INT(a.columns), one, lower.values, INT(lower.stride),
     a.values, INT(a.stride), 1, 1, 1, 1);
}

dense gram_of(run *r, dense a) {
    const double one = 1, zero = 0;
    const char turn = (char)a.turn;
    dense gram = new_dense(r, a.kind, a.rows, a.rows);
    blas_hold hold = hold_blas_for_product(a, a.rows / 2);
    FOR_KIND(a.kind, dsyrk_, zherk_)
    ("L", &turn, INT(a.rows), INT(a.columns), &one, a.values, INT(a.stride), &zero, gram.values,
     INT(a.rows), 1, 1);
    release_blas(&hold);
    return gram;
}

void write_times_i(const double *from, size_t count, double *to) {
    for (size_t e = 0; e < 2 * count; e += 2) {
        to[e] = -from[e + 1];
        to[e + 1] = from[e];
    }
}

void scale_dense(dense a, double factor) {
    for (size_t j = 0; j < a.columns; j++) {
        double *column = entry_at(a, 0, j);
        for (size_t e = 0; e < a.rows * parts_of(a.kind); e++)
            column[e] *= factor;
    }
}

static int larger_first(const void *a, const void *b) {
    double x = *(const double *)a, y = *(const double *)b;
    return (x < y) - (x > y);
}

void sort_falling(double *values, size_t count) {
    qsort(values, count, sizeof *values, larger_first);
}
