#include "eigen.h"

#include <string.h>

#include "fortran.h"

enum { WORK_PER_ROW = 64, WORK_EXTRA = 65 * 64 }; /* ample for LAPACK's blocked routines */

/* The tridiagonal solvers destroy their input: diagonal first, then the entries beside it. */
static double *copy_tridiagonal(run *r, const eigenproblem *e) {
    return memcpy(run_doubles(r, e->n, 2), e->diagonal, 2 * e->n * sizeof(double));
}

static _Noreturn void fail_to_converge(run *r, const char *routine, size_t n) {
    run_fail(r, "convergence", "LAPACK's %s did not converge at order %zu; try 'Solver', 'svd'",
             routine, n);
}

eigenproblem find_eigenvalues(run *r, dense square, double *values) {
    size_t n = square.rows;
    double *storage = run_zeros(r, n, 4), *work = new_dense(r, square.kind, n, WORK_PER_ROW).values;
    eigenproblem e = {n, square, storage, storage + n, storage + 2 * n};
    blas_int info = 0;
    blas_hold hold = hold_blas_if_small(n, n);
    FOR_KIND(square.kind, dsytrd_, zhetrd_)
    ("L", INT(n), square.values, INT(square.stride), e.diagonal, e.beside, e.scales, work,
     INT(n * WORK_PER_ROW), &info, 1);
    release_blas(&hold);
    run_free(r, work);
    run_poll(r);

    double *t = copy_tridiagonal(r, &e);
    dsterf_(INT(n), t, t + n, &info);
    if (info != 0)
        fail_to_converge(r, "dsterf", n);
    for (size_t i = 0; i < n; i++)
        values[i] = t[n - 1 - i];
    run_free(r, t);
    return e;
}

/* Both solvers write the tridiagonal's leading vectors in rising order, and say if they could. */
static bool solve_few(run *r, const eigenproblem *e, size_t count, double *vectors) {
    size_t n = e->n;
    double *t = copy_tridiagonal(r, e), *work = run_doubles(r, n, 19), unused = 0;
    blas_int *integers = run_allocate(r, 12 * n, sizeof *integers), found = 0, info = 0;
    dstemr_("V", "I", INT(n), t, t + n, &unused, &unused, INT(n - count + 1), INT(n), &found,
            work + 18 * n, vectors, INT(n), INT(count), integers + 10 * n, INT(0), work,
            INT(18 * n), integers, INT(10 * n), &info, 1, 1);
    run_free_from(r, t);
    return info == 0 && (size_t)found == count;
}

static bool solve_all(run *r, const eigenproblem *e, size_t count, double *vectors) {
    size_t n = e->n, work_size = 1 + 4 * n + n * n, integer_count = 3 + 5 * n;
    double *t = copy_tridiagonal(r, e), *all = run_doubles(r, n, n);
    double *work = run_doubles(r, work_size, 1);
    blas_int *integers = run_allocate(r, integer_count, sizeof *integers), info = 0;
    blas_hold hold = hold_blas_if_small(n, n);
    dstedc_("I", INT(n), t, t + n, all, INT(n), work, INT(work_size), integers, INT(integer_count),
            &info, 1);
    release_blas(&hold);
    memcpy(vectors, all + (n - count) * n, n * count * sizeof *vectors);
    run_free_from(r, t);
    return info == 0;
}

dense find_eigenvectors(run *r, const eigenproblem *e, size_t count) {
    size_t n = e->n, work_size = count * WORK_PER_ROW + WORK_EXTRA;
    number_kind kind = e->reflectors.kind;

    /* The tridiagonal's vectors, which are real. */
    double *rising = run_doubles(r, n, count);
    bool few = n > 32 && count < n / 4;
    if (!(few && solve_few(r, e, count, rising)) && !solve_all(r, e, count, rising))
        fail_to_converge(r, "dstedc", n);
    dense vectors = zero_dense(r, kind, n, count);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < n; i++)
            *entry_at(vectors, i, j) = rising[i + (count - 1 - j) * n];
    run_free(r, rising);

    /* The reflectors make them the matrix's own. */
    double *work = new_dense(r, kind, work_size, 1).values;
    blas_int info = 0;
    blas_hold hold = hold_blas_if_small(count, n);
    FOR_KIND(kind, dormtr_, zunmtr_)
    ("L", "L", "N", INT(n), INT(count), e->reflectors.values, INT(e->reflectors.stride), e->scales,
     vectors.values, INT(n), work, INT(work_size), &info, 1, 1, 1);
    release_blas(&hold);
    run_free(r, work);
    return vectors;
}

void free_eigenproblem(run *r, const eigenproblem *e) { run_free(r, e->diagonal); }
