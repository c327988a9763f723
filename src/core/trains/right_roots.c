#include "right_roots.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "linalg/orthogonal.h"

/* The rounding of a row's square, and what may be left of it for the row to count as dependent. */
static const double GRAM_NOISE = 4 * DBL_EPSILON, DEPENDENT = 64 * DBL_EPSILON;
static const double NEAR_UNDERFLOW = 1e-200;

/* For each row of R: its squared norm, that norm if its terms were unrelated, and the doubt in it.
 */
typedef struct {
    double *squares, *terms, *doubts;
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
        now.doubts[i] += square > 0 && square < NEAR_UNDERFLOW ? HUGE_VAL : GRAM_NOISE * square;
    }
    run_free(r, weights);
    return now;
}

/* One column of a Hermitian matrix, from its lower triangle. */
static void write_column(dense out, dense gram, size_t j) {
    size_t below = gram.rows - j;
    write_dense(some_rows(out, 0, j), adjoint(some_columns(some_rows(gram, j, 1), 0, j)));
    write_dense(some_rows(out, j, below), some_rows(some_columns(gram, j, 1), j, below));
}

/* Cholesky's factor of a Gram matrix. Each step takes the row that has the largest share of its
 * square left, until all that remain depend on those. What they have left is added to the doubts.
 */
static dense root_by_cholesky(run *r, dense gram, const row_sizes *rows) {
    size_t n = gram.rows, rank = 0;
    dense root = zero_dense(r, gram.kind, n, n);
    double *left = memcpy(run_doubles(r, n, 1), rows->squares, n * sizeof(double));
    blas_hold hold = hold_blas(true);
    for (; rank < n; rank++) {
        size_t pivot = 0;
        double best_share = 0;
        for (size_t i = 0; i < n; i++)
            if (left[i] > best_share * rows->squares[i]) {
                pivot = i;
                best_share = left[i] / rows->squares[i];
            }
        if (best_share <= DEPENDENT)
            break;

        dense column = some_columns(root, rank, 1), known = some_columns(root, 0, rank);
        write_column(column, gram, pivot);
        add_product(column, 1, -1, known, adjoint(some_rows(known, pivot, 1)));
        scale_dense(column, 1 / sqrt(left[pivot]));
        for (size_t i = 0; i < n; i++)
            left[i] -= sum_of_squares(entry_at(column, i, 0), parts_of(gram.kind));
        left[pivot] = 0;
    }
    release_blas(&hold);

    for (size_t i = 0; i < n; i++)
        rows->doubts[i] += fabs(left[i]);
    run_free(r, left);
    dense kept = copy_dense(r, some_columns(root, 0, larger(rank, 1)));
    run_free(r, root.values);
    return kept;
}

static dense root_of(run *r, dense product, root_method how, const row_sizes *rows) {
    dense spent = how == BY_GRAM ? gram_of(r, product) : copy_dense(r, adjoint(product));
    dense root = how == BY_GRAM ? root_by_cholesky(r, spent, rows) : root_by_qr(r, spent);
    run_free(r, spent.values);
    return root;
}

right_roots find_right_roots(run *r, const tensor_train *t, root_method how) {
    right_roots found = {.roots = run_allocate(r, t->order + 1, sizeof(dense)),
                         .exponents = run_zeros(r, t->order + 1, 1)};
    found.roots[t->order] = unit_matrix(r, t->kind);
    row_sizes rows = zero_sizes(r, 1);
    rows.squares[0] = 1;

    for (size_t k = t->order; k-- > 0;) {
        dense product = with_rows(times(r, tall_core(t, k), found.roots[k + 1]), t->cores[k].left);
        double exponent = normalise(product.values, doubles_in(product));
        if (isnan(exponent))
            run_fail(r, "overflow", "core %zu is too large for a double; scale it down", k + 1);
        found.exponents[k] = found.exponents[k + 1] + exponent;

        row_sizes before = rows;
        rows = carry_sizes(r, t, k, &before, product, exponent);
        found.roots[k] = root_of(r, product, how, &rows);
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

void free_right_roots(run *r, const tensor_train *t, const right_roots *found) {
    for (size_t k = 0; k <= t->order; k++)
        run_free(r, found->roots[k].values);
    run_free(r, found->roots);
    run_free(r, found->exponents);
}
