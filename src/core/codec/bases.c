#include "bases.h"

#include <math.h>

#include "grid.h"
#include "linalg/dense.h"
#include "linalg/product.h"

static double nearest_multiple(double x) { return nearest_whole(x * 0x1p24) * 0x1p-24; }

double *make_cosines(run *r, size_t side) {
    const double pi = 3.14159265358979323846;
    double wave[4 * MOST_SIDE] = {0};
    for (size_t i = 0; i < 4 * side; i++)
        wave[i] =
            nearest_multiple(sqrt(2 / (double)side) * cos(pi * (double)i / (double)(2 * side)));

    double *cosines = run_zeros(r, side * side + SLACK, 1);
    for (size_t i = 0; i < side; i++) {
        cosines[i] = nearest_multiple(sqrt(1 / (double)side));
        for (size_t j = 1, angle = 0; j < side; j++) {
            angle += 2 * i + 1;
            angle -= angle >= 4 * side ? 4 * side : 0;
            cosines[i + side * j] = wave[angle];
        }
    }
    return cosines;
}

/* Returns the length that it had. */
static double normalise(double *v, size_t side) {
    double length = sqrt(sum_of_squares(v, side));
    for (size_t i = 0; i < side && length > 0; i++)
        v[i] = nearest_multiple(v[i] / length);
    return length;
}

/* The vectors so far, as columns and as rows, and each place's sum of their squares. */
typedef struct {
    size_t side, rank, count;
    double *columns, *rows, covered[MOST_SIDE];
} frame;

/* Takes the frame's share out of a unit vector, and returns the length of the rest. */
static double set_upright(const frame *f, double *v) {
    double shares[MOST_SIDE], inside[MOST_SIDE];
    if (f->count > 0) {
        multiply(&(matrix){f->rows, f->count, f->side, f->rank, false},
                 &(matrix){v, f->side, 1, f->side, false}, shares, (span){0});
        for (size_t j = 0; j < f->count; j++)
            shares[j] = nearest_multiple(shares[j]);
        multiply_plain(f->columns, shares, f->side, f->count, 1, inside);
        for (size_t i = 0; i < f->side; i++)
            v[i] = nearest_multiple(v[i] - inside[i]);
    }
    return normalise(v, f->side);
}

/* A vector that adds no direction, such as one of zeros, gives way to the least covered cosine. */
static void add_vector(frame *f, const int32_t *levels) {
    double v[MOST_SIDE];
    for (size_t i = 0; i < f->side; i++)
        v[i] = levels[i];
    normalise(v, f->side);
    if (set_upright(f, v) < 1.0 / 32) {
        size_t least = 0;
        for (size_t i = 0; i < f->side; i++) {
            v[i] = 0;
            if (f->covered[i] < f->covered[least])
                least = i;
        }
        v[least] = 1;
        set_upright(f, v);
    }
    set_upright(f, v);

    for (size_t i = 0; i < f->side; i++) {
        f->columns[i + f->side * f->count] = f->rows[f->count + f->rank * i] = v[i];
        f->covered[i] += v[i] * v[i];
    }
    f->count++;
}

double *make_basis(run *r, const int32_t *levels, size_t side, size_t rank) {
    double *basis = run_zeros(r, side * rank + SLACK, 1), *cosines = make_cosines(r, side);
    frame f = {.side = side, .rank = rank};
    f.columns = run_zeros(r, side * rank + SLACK, 1);
    f.rows = run_zeros(r, side * rank + SLACK, 1);

    blas_hold hold = hold_blas(true);
    for (size_t j = 0; j < rank; j++)
        add_vector(&f, levels + side * j);
    multiply_plain(cosines, f.columns, side, side, rank, basis);
    release_blas(&hold);
    for (size_t i = 0; i < side * rank; i++)
        basis[i] = nearest_multiple(basis[i]);

    run_free_from(r, cosines);
    return basis;
}
