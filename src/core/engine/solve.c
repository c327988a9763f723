#include "solve.h"

#include <float.h>
#include <math.h>

#include "linalg/eigen.h"
#include "linalg/orthogonal.h"

/* A Gram matrix gives a vector to about DBL_EPSILON (largest / its singular value)^2. An error
 * that is only to lie below a bound needs fewer digits than one that decides a rank. */
static const double LEAST_GRAM_VALUE = 1e-4, LEAST_GRAM_TAIL = 1e-10, LEAST_BOUNDED_TAIL = 1e-12;

bool gram_suffices(const basis *b, const rank_rule *rule) {
    const spectrum *s = &b->spectrum;
    bool is_bounded = rule->criterion == BY_ERROR && rule->amount >= LEAST_GRAM_TAIL;
    double least_tail = (is_bounded ? LEAST_BOUNDED_TAIL : LEAST_GRAM_TAIL) * tail_energy(s, 0);
    return s->values[b->rank - 1] >= LEAST_GRAM_VALUE * s->values[0] &&
           (b->rank == s->count || tail_energy(s, b->rank) >= least_tail);
}

/* Processes may round differently, so all decide on the first one's values. */
static void decide_rank(run *r, double energy, const rank_rule *rule, double relative_noise,
                        basis *b) {
    run_broadcast(r, 0, b->spectrum.values, b->spectrum.count);
    b->spectrum.noise = relative_noise * b->spectrum.values[0];
    b->rank = choose_rank(rule, &b->spectrum, energy);
}

/* With W = A + i B, the real Gram matrix holds W W' = (A A' + B B') + i (B A' - A B'). The result
 * takes its place. Each entry lands before any that is still to be read. */
static dense as_gram_of_kind(double *real_gram, number_kind kind, size_t n) {
    dense gram = dense_at(real_gram, kind, n, n), parts = dense_at(real_gram, REAL, 2 * n, 2 * n);
    for (size_t j = 0; j < n && kind == COMPLEX; j++)
        for (size_t i = j; i < n; i++) {
            const double *a = entry_at(parts, 2 * i, 2 * j), *b = entry_at(parts, 2 * i, 2 * j + 1);
            double real = a[0] + b[1], imaginary = i > j ? a[1] - b[0] : 0;
            entry_at(gram, i, j)[0] = real;
            entry_at(gram, i, j)[1] = imaginary;
        }
    return gram;
}

/* Leaves the leading eigenvectors of a Gram matrix in b->vectors, unless it gives up. */
static void solve_gram(run *r, const stream *s, dense gram, const rank_rule *rule, solver how,
                       basis *b) {
    size_t n = gram.rows;
    eigenproblem e = find_eigenvalues(r, gram, b->spectrum.values);
    for (size_t i = 0; i < n; i++)
        b->spectrum.values[i] = sqrt(fmax(b->spectrum.values[i], 0));
    decide_rank(r, s->energy, rule, sqrt((double)(n + 64) * DBL_EPSILON), b);
    if (how == SOLVER_GRAM || gram_suffices(b, rule))
        b->vectors = find_eigenvectors(r, &e, b->rank);
    free_eigenproblem(r, &e);
}

/* The vectors of W W' are W times those of W' W. QR normalises them, even where W gives zero. */
static void solve_column_gram(run *r, const stream *s, dense w, const rank_rule *rule, solver how,
                              basis *b) {
    dense gram = gram_of(r, adjoint(w));
    solve_gram(r, s, gram, rule, how, b);
    run_free(r, gram.values);
    if (!b->vectors.values)
        return;

    dense right = b->vectors;
    b->vectors = times(r, w, right);
    orthonormalise(r, b->vectors);
    run_free(r, right.values);
}

/* The columns of R' have the Gram matrix of the unfolding's own, also when read as complex. */
static dense turn_triangle(double *a, number_kind kind, size_t n) {
    for (size_t j = 0; j < n; j++)
        for (size_t i = 0; i < j; i++) {
            a[j + i * n] = a[i + j * n];
            a[i + j * n] = 0;
        }
    return dense_at(a, kind, n / parts_of(kind), n);
}

static void solve_svd(run *r, const stream *s, dense w, size_t columns, const rank_rule *rule,
                      basis *b) {
    dense vectors = left_singular_vectors(r, w, b->spectrum.values);
    /* The numerical rank is cut where `rank` cuts it; an error bound needs a tighter estimate. */
    double longest = (double)larger(w.rows, columns);
    decide_rank(r, s->energy, rule, (rule->criterion == BY_ERROR ? 1 : longest) * DBL_EPSILON, b);
    b->vectors = copy_dense(r, some_columns(vectors, 0, b->rank));
}

static double magnitude(const double *entry, number_kind kind) {
    return kind == COMPLEX ? sqrt(entry[0] * entry[0] + entry[1] * entry[1]) : fabs(entry[0]);
}

/* Of entries that are equally large but for rounding, the first decides. */
static void fix_sign(dense vector) {
    const double *leader = vector.values;
    double largest = magnitude(leader, vector.kind);
    for (size_t i = 1; i < vector.rows; i++)
        if (magnitude(entry_at(vector, i, 0), vector.kind) > largest * (1 + 1e-11)) {
            leader = entry_at(vector, i, 0);
            largest = magnitude(leader, vector.kind);
        }

    if (vector.kind == REAL) {
        scale_dense(vector, leader[0] < 0 ? -1 : 1);
        return;
    }
    double cosine = leader[0] / largest, sine = leader[1] / largest;
    for (double *x = vector.values; x < vector.values + 2 * vector.rows; x += 2) {
        double real = x[0] * cosine + x[1] * sine;
        x[1] = x == leader ? 0 : x[1] * cosine - x[0] * sine;
        x[0] = real;
    }
}

void settle_signs(run *r, dense vectors) {
    for (size_t j = 0; j < vectors.columns; j++)
        fix_sign(some_columns(vectors, j, 1));
    run_broadcast(r, 0, vectors.values, doubles_in(vectors));
}

basis solve_matrix(run *r, dense w, const rank_rule *rule, double energy, double relative_noise) {
    size_t count = smaller(w.rows, w.columns);
    basis b = {.spectrum = {.values = run_doubles(r, count, 1), .count = count}};
    dense vectors = left_singular_vectors(r, copy_dense(r, w), b.spectrum.values);
    decide_rank(r, energy, rule, relative_noise, &b);
    b.vectors = some_columns(vectors, 0, b.rank);
    settle_signs(r, b.vectors);
    return b;
}

basis solve_scatter(run *r, const stream *s, const scatter *from, const rank_rule *rule,
                    solver how) {
    number_kind kind = stream_kind(s);
    size_t rows = basis_rows(s, &from->u), columns = columns_per_sample(&from->u) * s->total;
    size_t count = smaller(rows, columns);
    double *values = run_doubles(r, from->kind == SCATTER_COLUMNS ? count : rows, 1);
    basis b = {.spectrum = {.values = values, .count = count}};

    if (from->kind == SCATTER_GRAM)
        solve_gram(r, s, as_gram_of_kind(from->values, kind, rows), rule, how, &b);
    else if (from->kind == SCATTER_TRIANGLE)
        solve_svd(r, s, turn_triangle(from->values, kind, rows * parts_of(kind)), columns, rule,
                  &b);
    else if (how == SOLVER_SVD)
        solve_svd(r, s, dense_at(from->values, kind, rows, columns), columns, rule, &b);
    else
        solve_column_gram(r, s, dense_at(from->values, kind, rows, columns), rule, how, &b);
    if (!b.vectors.values)
        return drop_basis(r, b);
    settle_signs(r, b.vectors);
    return b;
}

basis drop_basis(run *r, basis b) {
    run_free(r, b.vectors.values);
    run_free(r, b.spectrum.values);
    return (basis){.rank = 0};
}
