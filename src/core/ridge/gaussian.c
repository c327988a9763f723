#include "gaussian.h"

#include <string.h>

#include "exponential.h"
#include "linalg/fortran.h"
#include "system/blas_threads.h"
#include "system/sizes.h"

enum { PANEL = 768, FEW_SAMPLES = 4, WORK_PER_LANE = 1 << 19 };

static const double ONE = 1, ZERO = 0;

/* The kernel of some consecutive samples with all landmarks. */
typedef struct {
    const matrix *samples, *landmarks;
    const double *sample_squares, *landmark_squares;
    size_t first, count, lanes;
    double *out; /* count x landmarks */
} panel;

static _Noreturn void refuse_overflow(run *r) {
    run_fail(r, "overflow", "the features are too far from the training ones to compare");
}

double *row_squares(run *r, const matrix *m) {
    double *squares = run_zeros(r, m->rows, 1);
    const double *x = m->data;
    for (size_t j = 0; j < m->columns; j++)
        for (size_t i = 0; i < m->rows; i++)
            squares[i] += x[i + j * m->stride] * x[i + j * m->stride];
    for (size_t i = 0; i < m->rows; i++)
        if (!(squares[i] < 1e300))
            refuse_overflow(r);
    return squares;
}

ANY_VECTOR_WIDTH static void finish_column(double *restrict column, const double *restrict squares,
                                           double square, size_t count) {
    for (size_t i = 0; i < count; i++)
        column[i] = decay(squares[i] + square - 2 * column[i]);
}

static void fill_share(const void *state, int lane) {
    const panel *p = state;
    const matrix *a = p->samples, *b = p->landmarks;
    size_t first = b->rows * (size_t)lane / p->lanes, end = b->rows * (size_t)(lane + 1) / p->lanes;
    dgemm_("N", "T", INT(p->count), INT(end - first), INT(a->columns), &ONE,
           (const double *)a->data + p->first, INT(a->stride), (const double *)b->data + first,
           INT(b->stride), &ZERO, p->out + first * p->count, INT(p->count), 1, 1);
    for (size_t j = first; j < end; j++)
        finish_column(p->out + j * p->count, p->sample_squares + p->first, p->landmark_squares[j],
                      p->count);
}

static panel open_panel(run *r, const matrix *samples, const matrix *landmarks) {
    double work = (double)samples->rows * (double)landmarks->rows * (double)(samples->columns + 64);
    return (panel){
        .samples = samples,
        .landmarks = landmarks,
        .sample_squares = row_squares(r, samples),
        .landmark_squares = row_squares(r, landmarks),
        .lanes = work > 4.0 * WORK_PER_LANE ? smaller((size_t)run_threads(r), landmarks->rows) : 1};
}

static void fill_panel(run *r, panel *p, size_t first, size_t most) {
    p->first = first;
    p->count = smaller(most, p->samples->rows - first);
    run_round(r, p->lanes, fill_share, p);
}

void kernel_matrix(run *r, const matrix *samples, const matrix *landmarks, double *out) {
    panel p = open_panel(r, samples, landmarks);
    p.out = out;
    if (samples->rows > 0)
        fill_panel(r, &p, 0, samples->rows);
}

/* For one sample, plain differences read the landmarks only once. */
ANY_VECTOR_WIDTH static bool kernel_row(const double *sample, size_t step, const matrix *landmarks,
                                        double *restrict row) {
    size_t count = landmarks->rows;
    memset(row, 0, count * sizeof *row);
    for (size_t j = 0; j < landmarks->columns; j++) {
        const double *restrict column = (const double *)landmarks->data + j * landmarks->stride;
        double x = sample[j * step];
        for (size_t i = 0; i < count; i++)
            row[i] += (column[i] - x) * (column[i] - x);
    }

    int finite = 1;
    for (size_t i = 0; i < count; i++)
        finite &= row[i] < 1e300;
    for (size_t i = 0; finite && i < count; i++)
        row[i] = decay(row[i]);
    return finite;
}

static void times_weights(const double *kernel, size_t count, const matrix *weights, double *out,
                          size_t out_stride) {
    blas_hold hold = hold_blas((double)count * (double)(weights->rows * weights->columns) < 4e7);
    dgemm_("N", "N", INT(count), INT(weights->columns), INT(weights->rows), &ONE, kernel,
           INT(count), weights->data, INT(weights->stride), &ZERO, out, INT(out_stride), 1, 1);
    release_blas(&hold);
}

void kernel_times(run *r, const matrix *samples, const matrix *landmarks, const matrix *weights,
                  double *out) {
    size_t count = samples->rows;
    double *kernel = run_doubles(r, smaller(larger(count, 1), PANEL), landmarks->rows);
    if (count > 0 && count < FEW_SAMPLES) {
        for (size_t i = 0; i < count; i++) {
            if (!kernel_row((const double *)samples->data + i, samples->stride, landmarks, kernel))
                refuse_overflow(r);
            times_weights(kernel, 1, weights, out + i, count);
        }
        return;
    }

    panel p = open_panel(r, samples, landmarks);
    p.out = kernel;
    for (size_t first = 0; first < count; first += PANEL) {
        fill_panel(r, &p, first, PANEL);
        times_weights(kernel, p.count, weights, out + first, count);
    }
}
