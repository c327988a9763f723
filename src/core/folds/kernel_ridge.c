/* Kernel ridge regression. Single precision is enough to compare settings, and all of them share
 * the distances. */
#include <string.h>

#include "linalg/cholesky.h"
#include "linalg/fortran.h"
#include "panels.h"
#include "ridge/exponential.h"
#include "rules.h"

enum { BLOCK = 96, MOST_TRIES = 8 };

typedef struct {
    const whitened *fold;
    /* Each has a row for each training point and a column for every point, and is filled from the
     * top down to the diagonal. */
    float *squares, *kernel;
    float *targets, *weights, *values;
    double *offsets, unit; /* of the targets */
    double *room;
} regression;

size_t gaussian_room(const trial_samples *s) {
    size_t count = s->features.rows;
    return floats_room(s) + count * (count + 2 * s->outputs + 1) + s->outputs +
           (size_t)PANEL_ROWS * BLOCK + factor_room(count) + 128;
}

static float *take_floats(double **room, size_t count) {
    return (float *)(void *)take_room(room, count / 2 + 1);
}

ANY_VECTOR_WIDTH static void to_squares(const double *restrict products, double factor,
                                        const double *restrict squares, double square, size_t count,
                                        float *restrict out) {
    for (size_t i = 0; i < count; i++) {
        double distance = squares[i] + square - factor * products[i];
        distance = distance < 1e20 ? distance : 1e20;
        out[i] = (float)(distance > 0 ? distance : 0);
    }
}

/* In a unit in which their mean is 1, as it will be in the pipeline. */
static void find_squares(const regression *p, double *room) {
    const whitened *w = p->fold;
    size_t n = w->count, total = n + w->held;
    float_points floats = to_floats(w, &room);
    double *squares = take_room(&room, total), *products = room, sum = 0;
    for (size_t i = 0; i < n; i++)
        sum += w->squares[i];
    double scale = sum > 1e-200 ? (double)n / (2 * sum) : 1;
    for (size_t i = 0; i < total; i++)
        squares[i] = square_within_span(w, i) * scale;

    double factor = 2 * scale / floats.scale / floats.scale;
    for (size_t first = 0; first < total; first += BLOCK) {
        size_t count = smaller(BLOCK, total - first);
        for (size_t top = 0; top < smaller(n, first + count); top += PANEL_ROWS) {
            panel_products(&floats, top / PANEL_ROWS, first, count, products);
            for (size_t j = first; j < first + count; j++)
                to_squares(products + (j - first) * PANEL_ROWS, factor, squares + top, squares[j],
                           smaller(PANEL_ROWS, n - top), p->squares + top + j * n);
        }
    }
}

/* Classes are one-hot. Numbers are centred, so that far from all samples the answer is the mean. */
static void find_targets(regression *p) {
    const whitened *w = p->fold;
    const trial_samples *s = w->samples;
    size_t n = w->count;
    memset(p->offsets, 0, s->outputs * sizeof *p->offsets);
    p->unit = s->targets ? DBL_MIN : 1;
    for (size_t c = 0; c < s->outputs && s->targets; c++) {
        const double *column = s->targets + c * s->features.rows;
        for (size_t i = 0; i < n; i++)
            p->offsets[c] += column[w->fold->rows[i]] / (double)n;
        for (size_t i = 0; i < n; i++)
            p->unit = fmax(p->unit, fabs(column[w->fold->rows[i]] - p->offsets[c]));
    }
    for (size_t c = 0; c < s->outputs; c++)
        for (size_t i = 0; i < n; i++) {
            double target = class_of(w, i) == c;
            if (s->targets)
                target = s->targets[w->fold->rows[i] + c * s->features.rows];
            p->targets[i + c * n] = (float)((target - p->offsets[c]) / p->unit);
        }
}

ANY_VECTOR_WIDTH static void to_kernel(const float *restrict squares, float gamma, size_t count,
                                       float *restrict kernel) {
    for (size_t i = 0; i < count; i++)
        kernel[i] = decay_float(gamma * squares[i]);
}

/* Leaves the Cholesky factor of K + ridge I, and says whether it could. */
static bool factor_kernel(const regression *p, float gamma, float ridge) {
    size_t n = p->fold->count;
    for (size_t j = 0; j < n; j++) {
        to_kernel(p->squares + j * n, gamma, smaller(round_up(j + 1, PANEL_ROWS), n),
                  p->kernel + j * n);
        p->kernel[j + j * n] = 1 + ridge;
    }
    return factor_floats(p->kernel, n, n, p->room);
}

/* If rounding leaves the matrix short of positive, the ridge grows. */
static void solve(const regression *p, const trial_rule *rule) {
    const whitened *w = p->fold;
    const float one = 1, zero = 0, gamma = (float)fmin(rule->gamma, 1e15);
    size_t n = w->count, outputs = w->samples->outputs;
    float ridge = (float)fmin(rule->ridge, 1e15);
    for (int tries = 0; tries < MOST_TRIES && !factor_kernel(p, gamma, ridge); tries++)
        ridge = 10 * ridge + 1e-5F;

    blas_int info = 0;
    memcpy(p->weights, p->targets, n * outputs * sizeof *p->weights);
    spotrs_("U", INT(n), INT(outputs), p->kernel, INT(n), p->weights, INT(n), &info, 1);
    to_kernel(p->squares + n * n, gamma, n * w->held, p->kernel + n * n);
    sgemm_("T", "N", INT(w->held), INT(outputs), INT(n), &one, p->kernel + n * n, INT(n),
           p->weights, INT(n), &zero, p->values, INT(w->held), 1, 1);

    for (size_t c = 0; c < outputs; c++)
        for (size_t i = 0; i < w->held; i++)
            *result_of(w, rule, n + i, c) = p->values[i + c * w->held] * p->unit + p->offsets[c];
}

void try_gaussian(const whitened *w, const rule_list *list, double *room) {
    size_t n = w->count, total = n + w->held, outputs = w->samples->outputs;
    regression p = {.fold = w};
    p.squares = take_floats(&room, n * total);
    p.kernel = take_floats(&room, n * total);
    p.targets = take_floats(&room, n * outputs);
    p.weights = take_floats(&room, n * outputs);
    p.values = take_floats(&room, w->held * outputs);
    p.offsets = take_room(&room, outputs);
    p.room = room;
    find_squares(&p, room);
    find_targets(&p);
    for (size_t i = 0; i < list->count; i++)
        solve(&p, list->rules[i]);
}
