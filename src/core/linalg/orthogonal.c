#include "orthogonal.h"

#include <math.h>
#include <string.h>

#include "fortran.h"

enum { WORK_PER_COLUMN = 64 }; /* ample for LAPACK's blocked routines */

/* Leaves the triangle and the reflectors in `a`. Returns the reflectors' factors as a first
 * column, with room for work after it. */
static dense reflect(run *r, dense a) {
    dense room = new_dense(r, a.kind, a.columns, 1 + WORK_PER_COLUMN);
    blas_int info = 0;
    blas_hold hold = hold_blas_if_small(a.rows, a.columns);
    FOR_KIND(a.kind, dgeqrf_, zgeqrf_)
    (INT(a.rows), INT(a.columns), a.values, INT(a.stride), room.values, entry_at(room, 0, 1),
     INT(a.columns * WORK_PER_COLUMN), &info);
    release_blas(&hold);
    return room;
}

void orthonormalise(run *r, dense a) {
    dense room = reflect(r, a);
    blas_int info = 0;
    blas_hold hold = hold_blas_if_small(a.rows, a.columns);
    FOR_KIND(a.kind, dorgqr_, zungqr_)
    (INT(a.rows), INT(a.columns), INT(a.columns), a.values, INT(a.stride), room.values,
     entry_at(room, 0, 1), INT(a.columns * WORK_PER_COLUMN), &info);
    release_blas(&hold);
    run_free(r, room.values);
}

/* With a' a = L L', the squares of L's inverse add up to those of the inverse singular values. */
dense orthonormal_if_above(run *r, dense a, double least) {
    dense lower = gram_of(r, adjoint(a)), inverse = zero_dense(r, a.kind, a.columns, a.columns);
    for (size_t j = 0; j < a.columns; j++)
        *entry_at(inverse, j, j) = 1;
    blas_int info = 0;
    blas_hold hold = hold_blas(true);
    FOR_KIND(a.kind, dpotrf_, zpotrf_)("L", INT(a.columns), lower.values, INT(a.columns), &info, 1);
    if (info == 0)
        divide_by_triangle(inverse, lower);
    release_blas(&hold);

    dense columns = {.values = NULL};
    if (info == 0 && least * sum_of_squares(inverse.values, doubles_in(inverse)) < 1)
        columns = times(r, a, adjoint(inverse));
    run_free(r, inverse.values);
    run_free(r, lower.values);
    return columns;
}

dense root_by_qr(run *r, dense a) {
    dense turned = copy_dense(r, adjoint(a));
    run_free(r, reflect(r, turned).values);
    dense root = copy_dense(r, adjoint(some_rows(turned, 0, smaller(a.rows, a.columns))));
    for (size_t j = 1; j < root.columns; j++)
        memset(entry_at(root, 0, j), 0, j * parts_of(root.kind) * sizeof(double));
    run_free(r, turned.values);
    return root;
}

/* For a matrix with no more columns than rows. */
static void overwrite_svd(run *r, dense a, double *values) {
    double m = (double)a.rows, n = (double)a.columns;
    double room = 3 * n + fmax(m, 5 * n * n + 4 * n) + WORK_PER_COLUMN * (m + n);
    if (room > (double)BLAS_INT_MAX)
        run_fail(r, "tooLarge",
                 "the SVD of a %zux%zu matrix needs a workspace of %.4g GB, past the BLAS integer",
                 a.rows, a.columns, room * sizeof(double) / 1e9);
    dense right = new_dense(r, a.kind, a.columns, a.columns);
    dense work = new_dense(r, a.kind, (size_t)room, 1);
    size_t real_room =
        a.kind == COMPLEX ? larger(5 * a.columns + 7, 2 * (a.rows + a.columns) + 1) : 0;
    double *real_work = run_doubles(r, real_room, a.columns), unused[2] = {0, 0};
    blas_int *integers = run_allocate(r, 8 * a.columns, sizeof *integers), info = 0;

    blas_hold hold = hold_blas_if_small(a.rows, a.columns);
    if (a.kind == COMPLEX)
        zgesdd_("O", INT(a.rows), INT(a.columns), a.values, INT(a.stride), values, unused, INT(1),
                right.values, INT(a.columns), work.values, INT(room), real_work, integers, &info,
                1);
    else
        dgesdd_("O", INT(a.rows), INT(a.columns), a.values, INT(a.stride), values, unused, INT(1),
                right.values, INT(a.columns), work.values, INT(room), integers, &info, 1);
    release_blas(&hold);
    if (info != 0)
        run_fail(r, "convergence", "LAPACK's dgesdd did not converge on a %zux%zu matrix", a.rows,
                 a.columns);

    run_free_from(r, right.values);
}

dense left_singular_vectors(run *r, dense a, double *values) {
    if (a.columns > a.rows) {
        dense root = root_by_qr(r, a);
        a = some_columns(a, 0, a.rows);
        write_dense(a, root);
        run_free(r, root.values);
    }
    overwrite_svd(r, a, values);
    return a;
}
