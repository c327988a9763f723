/* Landmarks are taken in groups and samples in panels, so that each product stays in the cache. */
#include "nystrom.h"

#include <stdatomic.h>
#include <string.h>

#include "exponential.h"
#include "linalg/product.h"
#include "system/blas_threads.h"
#include "system/sizes.h"
#include "system/threads.h"

enum { GROUP = 96, PANEL = 512 };

typedef struct {
    const matrix *samples, *targets;
    size_t landmark_count, group_count;
    double *landmarks; /* for each group, GROUP x width, with zeros after the last landmark */
    double *kernels;   /* for each group, GROUP x PANEL */
    double *landmark_squares, *sample_squares;
    size_t first, count; /* the panel's samples */
    double *panel;       /* those, a column each */
    double *triangle, *right_side;
    double *products; /* room for one a lane */
    size_t product_size;
    atomic_size_t next;
} summing;

static matrix kernel_of_group(const summing *s, size_t group) {
    return (matrix){s->kernels + group * GROUP * PANEL, GROUP, s->count, GROUP, false};
}

ANY_VECTOR_WIDTH static void finish_group(double *restrict column, const double *restrict squares,
                                          double square) {
    for (size_t i = 0; i < GROUP; i++)
        column[i] = decay(squares[i] + square - 2 * column[i]);
}

static void fill_kernels(const void *state, int lane) {
    summing *s = (summing *)state;
    size_t width = s->samples->columns, outputs = s->targets->columns;
    matrix targets = {(const double *)s->targets->data + s->first, s->count, outputs,
                      s->targets->stride, false};
    double *product = s->products + (size_t)lane * s->product_size;
    for (size_t group = s->next++; group < s->group_count; group = s->next++) {
        size_t top = group * GROUP;
        double *kernel = s->kernels + top * PANEL;
        multiply(&(matrix){s->landmarks + top * width, GROUP, width, GROUP, false},
                 &(matrix){s->panel, width, s->count, width, false}, kernel, (span){0});
        for (size_t j = 0; j < s->count; j++)
            finish_group(kernel + j * GROUP, s->landmark_squares + top,
                         s->sample_squares[s->first + j]);

        matrix own = kernel_of_group(s, group);
        multiply(&own, &targets, product, (span){0});
        for (size_t j = 0; j < outputs; j++)
            for (size_t i = 0; i < smaller(GROUP, s->landmark_count - top); i++)
                s->right_side[top + i + j * s->landmark_count] += product[i + j * GROUP];
    }
}

/* A lane takes a group's columns of the triangle, the longest first. */
static void add_products(const void *state, int lane) {
    summing *s = (summing *)state;
    double *product = s->products + (size_t)lane * s->product_size;
    for (size_t turn = s->next++; turn < s->group_count; turn = s->next++) {
        size_t left = (s->group_count - 1 - turn) * GROUP;
        size_t columns = smaller(GROUP, s->landmark_count - left);
        matrix turned = {s->kernels + left * PANEL, s->count, columns, GROUP, true};
        for (size_t top = 0; top <= left; top += GROUP) {
            matrix rows = kernel_of_group(s, top / GROUP);
            multiply(&rows, &turned, product, (span){0});
            for (size_t j = left; j < left + columns; j++) {
                double *column = s->triangle + j * (j + 1) / 2 + top;
                for (size_t i = 0; i < smaller(GROUP, j + 1 - top); i++)
                    column[i] += product[i + (j - left) * GROUP];
            }
        }
    }
}

static void pack_landmarks(run *r, summing *s, const matrix *landmarks) {
    size_t width = landmarks->columns, padded = s->group_count * GROUP;
    s->landmarks = run_zeros(r, padded * width + SLACK, 1);
    for (size_t j = 0; j < width; j++)
        for (size_t i = 0; i < landmarks->rows; i++)
            s->landmarks[(i - i % GROUP) * width + j * GROUP + i % GROUP] =
                ((const double *)landmarks->data)[i + j * landmarks->stride];
    s->landmark_squares = memcpy(run_zeros(r, padded, 1), row_squares(r, landmarks),
                                 landmarks->rows * sizeof(double));
}

static void pack_panel(const summing *s) {
    const double *samples = (const double *)s->samples->data + s->first;
    for (size_t j = 0; j < s->samples->columns; j++)
        for (size_t i = 0; i < s->count; i++)
            s->panel[j + i * s->samples->columns] = samples[i + j * s->samples->stride];
}

void kernel_sums(run *r, const matrix *samples, const matrix *landmarks, const matrix *targets,
                 double *triangle, double *right_side) {
    size_t count = landmarks->rows;
    memset(triangle, 0, count * (count + 1) / 2 * sizeof *triangle);
    memset(right_side, 0, count * targets->columns * sizeof *right_side);
    summing s = {.samples = samples,
                 .targets = targets,
                 .landmark_count = count,
                 .group_count = divide_up(count, GROUP),
                 .sample_squares = row_squares(r, samples),
                 .panel = run_doubles(r, samples->columns, PANEL),
                 .triangle = triangle,
                 .right_side = right_side,
                 .product_size = GROUP * larger(GROUP, targets->columns)};
    size_t lanes = smaller((size_t)run_threads(r), s.group_count);
    s.kernels = run_zeros(r, s.group_count * GROUP * PANEL + SLACK, 1);
    s.products = run_doubles(r, s.product_size, lanes);
    pack_landmarks(r, &s, landmarks);

    for (s.first = 0; s.first < samples->rows; s.first += PANEL) {
        s.count = smaller(PANEL, samples->rows - s.first);
        pack_panel(&s);
        blas_hold hold = hold_blas(true);
        s.next = 0;
        run_lanes((int)lanes, fill_kernels, &s);
        s.next = 0;
        run_lanes((int)lanes, add_products, &s);
        release_blas(&hold);
        run_poll(r);
    }
}
