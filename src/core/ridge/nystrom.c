/* Landmarks are taken in strips and samples in panels, so that each product stays in the cache. */
#include "gaussian.h"

#include <string.h>

#include "data/tile.h"
#include "exponential.h"
#include "linalg/product.h"
#include "system/sizes.h"

enum { STRIP = 96, PANEL = 512 };

typedef struct {
    const matrix *samples, *targets;
    size_t landmark_count, strip_count;
    double *landmarks; /* for each strip, STRIP x width, with zeros after the last landmark */
    double *kernels;   /* for each strip, STRIP x PANEL */
    double *landmark_squares, *sample_squares;
    size_t first, count; /* the panel's samples */
    double *panel;       /* those, a column each */
    double *triangle, *right_side;
} summing;

static matrix kernel_of_strip(const summing *s, size_t strip) {
    return (matrix){s->kernels + strip * STRIP * PANEL, STRIP, s->count, STRIP, false};
}

ANY_VECTOR_WIDTH static void finish_strip(double *restrict column, const double *restrict squares,
                                          double square) {
    for (size_t i = 0; i < STRIP; i++)
        column[i] = decay(squares[i] + square - 2 * column[i]);
}

static void fill_strip(const void *state, size_t strip, void *room) {
    const summing *s = state;
    size_t width = s->samples->columns, outputs = s->targets->columns, top = strip * STRIP;
    double *kernel = s->kernels + top * PANEL, *product = room;
    multiply_plain(s->landmarks + top * width, s->panel, STRIP, width, s->count, kernel);
    for (size_t j = 0; j < s->count; j++)
        finish_strip(kernel + j * STRIP, s->landmark_squares + top,
                     s->sample_squares[s->first + j]);

    matrix own = kernel_of_strip(s, strip);
    matrix targets = {(const double *)s->targets->data + s->first, s->count, outputs,
                      s->targets->stride, false};
    multiply(&own, &targets, product, (span){0});
    for (size_t j = 0; j < outputs; j++)
        for (size_t i = 0; i < smaller(STRIP, s->landmark_count - top); i++)
            s->right_side[top + i + j * s->landmark_count] += product[i + j * STRIP];
}

/* A lane takes a strip's columns of the triangle, the longest first. */
static void add_products(const void *state, size_t turn, void *room) {
    const summing *s = state;
    double *product = room;
    size_t left = (s->strip_count - 1 - turn) * STRIP;
    size_t columns = smaller(STRIP, s->landmark_count - left);
    matrix turned = {s->kernels + left * PANEL, s->count, columns, STRIP, true};
    for (size_t top = 0; top <= left; top += STRIP) {
        matrix rows = kernel_of_strip(s, top / STRIP);
        multiply(&rows, &turned, product, (span){0});
        for (size_t j = left; j < left + columns; j++) {
            double *column = s->triangle + j * (j + 1) / 2 + top;
            for (size_t i = 0; i < smaller(STRIP, j + 1 - top); i++)
                column[i] += product[i + (j - left) * STRIP];
        }
    }
}

static void pack_landmarks(run *r, summing *s, const matrix *landmarks) {
    size_t width = landmarks->columns, padded = s->strip_count * STRIP;
    s->landmarks = run_zeros(r, padded * width + SLACK, 1);
    for (size_t j = 0; j < width; j++)
        for (size_t i = 0; i < landmarks->rows; i++)
            s->landmarks[(i - i % STRIP) * width + j * STRIP + i % STRIP] =
                ((const double *)landmarks->data)[i + j * landmarks->stride];
    s->landmark_squares = memcpy(run_zeros(r, padded, 1), row_squares(r, landmarks),
                                 landmarks->rows * sizeof(double));
}

void kernel_sums(run *r, const matrix *samples, const matrix *landmarks, const matrix *targets,
                 double *triangle, double *right_side) {
    size_t count = landmarks->rows;
    memset(triangle, 0, count * (count + 1) / 2 * sizeof *triangle);
    memset(right_side, 0, count * targets->columns * sizeof *right_side);
    summing s = {.samples = samples,
                 .targets = targets,
                 .landmark_count = count,
                 .strip_count = divide_up(count, STRIP),
                 .sample_squares = row_squares(r, samples),
                 .panel = run_doubles(r, samples->columns, PANEL),
                 .triangle = triangle,
                 .right_side = right_side};
    crew lanes = make_crew(r, s.strip_count, STRIP * larger(STRIP, targets->columns));
    s.kernels = run_zeros(r, s.strip_count * STRIP * PANEL + SLACK, 1);
    pack_landmarks(r, &s, landmarks);

    for (s.first = 0; s.first < samples->rows; s.first += PANEL) {
        s.count = smaller(PANEL, samples->rows - s.first);
        matrix some = {(const double *)samples->data + s.first, s.count, samples->columns,
                       samples->stride, false};
        copy_matrix(&some, s.panel, samples->columns, 1);
        run_items(r, lanes, s.strip_count, s.strip_count, fill_strip, &s);
        run_items(r, lanes, s.strip_count, s.strip_count, add_products, &s);
    }
}
