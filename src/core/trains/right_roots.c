#include "right_roots.h"

#include <math.h>
#include <string.h>

#include "linalg/fortran.h"
#include "linalg/orthogonal.h"

/* The rounding of a row's square, and what may be left of it for the row to count as dependent. */
static const double GRAM_NOISE = 4 * DBL_EPSILON, DEPENDENT = 64 * DBL_EPSILON;
static const double NEAR_UNDERFLOW = 1e-200;

/* Pivots that keep this share of their squares give a root that is right in all their directions.
 */
static const double SOUND_PIVOT = 1e-8;

/* Doubts grow from core to core. With more cores than this to come, it pays to measure them. */
enum { FEW_CORES = 20 };

/* For each row of R. Row i is the sum over j of core(i, :, j) times row j at the next bond. */
typedef struct {
    double *squares; /* its squared norm */
    double *terms;   /* the sum over j of |core(i, :, j)|^2 squares(j): the same if none cancel */
    double *doubts;  /* the squared norm of what the root may have wrong of it */
} row_sizes;

static row_sizes zero_sizes(run *r, size_t rows) {
    double *all = run_zeros(r, rows, 3);
    return (row_sizes){all, all + rows, all + 2 * rows};
}

/* Writes the squared norm of each row of a times `factor`. It needs room for a column. */
ANY_VECTOR_WIDTH static void write_row_squares(dense a, double factor, double *restrict squares) {
    size_t length = a.rows * parts_of(a.kind);
    memset(squares, 0, length * sizeof *squares);
    for (const double *x = a.values; x < a.values + doubles_in(a); x += length)
        for (size_t e = 0; e < length; e++)
            squares[e] += x[e] * factor * (x[e] * factor);
    for (size_t i = 0; i < a.rows && a.kind == COMPLEX; i++)
        squares[i] = squares[2 * i] + squares[2 * i + 1];
}

/* Takes the sizes of the rows through core k, which makes `product` of them, divided by 2^exponent.
 * Errors add as squares, also where the terms that they came with cancel. Where terms add up to
 * more than that, their errors do too. */
static row_sizes carry_sizes(run *r, const tensor_train *t, size_t k, const row_sizes *before,
                             dense product, double exponent) {
    const train_core *c = &t->cores[k];
    row_sizes now = zero_sizes(r, c->left);
    double *weights = run_doubles(r, c->left, 2), factor = exp2(fmin(-exponent, DBL_MAX_EXP - 1));
    for (size_t j = 0; j < c->right; j++) {
        write_row_squares(some_columns(wide_core(t, k), j * c->size, c->size), factor, weights);
        for (size_t i = 0; i < c->left; i++) {
            now.terms[i] += weights[i] * before->squares[j];
            now.doubts[i] += weights[i] * before->doubts[j];
        }
    }

    write_row_squares(product, 1, weights);
    for (size_t i = 0; i < c->left; i++) {
        double square = now.squares[i] = weights[i];
        if (square > now.terms[i] && now.terms[i] > 0)
            now.doubts[i] *= square / now.terms[i];
        now.doubts[i] += square > 0 && square < NEAR_UNDERFLOW ? HUGE_VAL : QR_NOISE * now.terms[i];
    }
    run_free(r, weights);
    return now;
}

/* Cholesky's factor of a Gram matrix. Each step takes the row that has the largest share of its
 * square left, until all that remain depend on those. `pivots` receives their order, from 1. */
static dense pivoted_root(run *r, dense gram, const double *squares, blas_int *pivots) {
    /* With rows of length 1, LAPACK's pivots go by those shares. */
    size_t n = gram.rows, parts = parts_of(gram.kind);
    double *units = run_doubles(r, n, 3), *work = units + n;
    for (size_t i = 0; i < n; i++)
        units[i] = squares[i] >= NEAR_UNDERFLOW ? 1 / sqrt(squares[i]) : 0;
    for (size_t j = 0; j < n; j++)
        for (size_t part = 0; part < parts; part++)
            for (size_t i = j; i < n; i++)
                entry_at(gram, i, j)[part] *= units[i] * units[j];

    blas_int rank = 0, info = 0;
    blas_hold hold = hold_blas(true);
    FOR_KIND(gram.kind, dpstrf_, zpstrf_)
    ("L", INT(n), gram.values, INT(n), pivots, &rank, &DEPENDENT, work, &info, 1);
    release_blas(&hold);

    /* The rows get their places and lengths back. */
    dense root = zero_dense(r, gram.kind, n, larger((size_t)rank, 1));
    for (size_t i = 0; i < n; i++) {
        size_t row = (size_t)pivots[i] - 1;
        double length = sqrt(squares[row]);
        for (size_t j = 0; j <= i && j < (size_t)rank; j++)
            for (size_t part = 0; part < parts; part++)
                entry_at(root, row, j)[part] = entry_at(gram, i, j)[part] * length;
    }
    run_free(r, units);
    return root;
}

static dense rows_at(run *r, dense a, const blas_int *pivots, size_t count) {
    size_t parts = parts_of(a.kind);
    dense picked = new_dense(r, a.kind, count, a.columns);
    for (size_t j = 0; j < a.columns; j++)
        for (size_t part = 0; part < parts; part++)
            for (size_t i = 0; i < count; i++)
                entry_at(picked, i, j)[part] = entry_at(a, (size_t)pivots[i] - 1, j)[part];
    return picked;
}

/* Takes from each row what the root says that it has of the pivots' rows. Unlike in the Gram
 * matrix, what is left has all its digits. */
static void subtract_pivots(run *r, dense product, dense root, const blas_int *pivots) {
    dense weights = copy_dense(r, root), triangle = rows_at(r, root, pivots, root.columns);
    dense picked = rows_at(r, product, pivots, root.columns);
    blas_hold hold = hold_blas_if_small(product.columns, product.rows);
    divide_by_triangle(weights, triangle);
    add_product(product, 1, -1, weights, picked);
    release_blas(&hold);
    run_free_from(r, weights.values);
}

/* Adds what the root may miss of each row to the doubts. It spoils the product. */
static dense root_by_gram(run *r, dense product, bool measures, const row_sizes *rows) {
    dense gram = gram_of(r, product);
    blas_int *pivots = run_allocate(r, gram.rows, sizeof *pivots);
    dense root = pivoted_root(r, gram, rows->squares, pivots);
    double last_pivot = *entry_at(gram, root.columns - 1, root.columns - 1);
    double *squares = gram.values; /* it has served, and has room */
    if (measures && last_pivot * last_pivot >= SOUND_PIVOT) {
        subtract_pivots(r, product, root, pivots);
        write_row_squares(product, 2, squares); /* the root's own rounding may add as much */
        for (size_t i = 0; i < gram.rows; i++)
            rows->doubts[i] += squares[i];
    } else {
        write_row_squares(root, 1, squares);
        for (size_t i = 0; i < gram.rows; i++)
            rows->doubts[i] += fabs(rows->squares[i] - squares[i]) + GRAM_NOISE * rows->squares[i];
    }
    run_free(r, pivots);
    run_free(r, gram.values);
    return root;
}

right_roots find_right_roots(run *r, const tensor_train *t, root_method how) {
    right_roots found = {.roots = run_allocate(r, t->order + 1, sizeof(dense))};
    found.exponents = run_zeros(r, t->order + 1, 1);
    found.roots[t->order] = unit_matrix(r, t->kind);
    row_sizes rows = zero_sizes(r, 1);
    rows.squares[0] = 1;

    for (size_t k = t->order; k-- > 0;) {
        dense product = with_rows(times(r, tall_core(t, k), found.roots[k + 1]), t->cores[k].left);
        double exponent = normalise_if_far(product.values, doubles_in(product));
        if (isnan(exponent))
            run_fail(r, "overflow", "core %zu is too large for a double; scale it down", k + 1);
        found.exponents[k] = found.exponents[k + 1] + exponent;

        row_sizes before = rows;
        rows = carry_sizes(r, t, k, &before, product, exponent);
        found.roots[k] = how == BY_GRAM ? root_by_gram(r, product, k >= FEW_CORES, &rows)
                                        : root_by_qr(r, product);
        run_free(r, before.squares);
        run_free(r, product.values);
        run_poll(r);
    }
    found.energy = rows.squares[0];
    found.terms = rows.terms[0];
    found.doubt = rows.doubts[0];
    run_free(r, rows.squares);
    return found;
}
