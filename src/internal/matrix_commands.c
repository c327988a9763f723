/* The heavy steps of the predictors, and of the lifts of signals. */
#include "internal.h"
#include "linalg/pages.h"
#include "linalg/product.h"
#include "methods/nearest.h"
#include "ridge/gaussian.h"

/* ---- The Gaussian kernel, behind kernel_train ---- */

void kernel_matrix_command(call *c) {
    matrix landmarks = read_rows(&c->run, c->inputs[1], 0);
    matrix samples = read_matrix(&c->run, c->inputs[0], 0, landmarks.columns);
    kernel_matrix(&c->run, &samples, &landmarks,
                  reserve_matrix(c, 0, samples.rows, landmarks.rows));
}

void kernel_times_command(call *c) {
    matrix landmarks = read_rows(&c->run, c->inputs[1], 0);
    matrix samples = read_matrix(&c->run, c->inputs[0], 0, landmarks.columns);
    matrix weights = read_matrix(&c->run, c->inputs[2], landmarks.rows, 0);
    kernel_times(&c->run, &samples, &landmarks, &weights,
                 reserve_matrix(c, 0, samples.rows, weights.columns));
}

void kernel_sums_command(call *c) {
    matrix landmarks = read_rows(&c->run, c->inputs[1], 0);
    matrix samples = read_matrix(&c->run, c->inputs[0], 0, landmarks.columns);
    matrix targets = read_matrix(&c->run, c->inputs[2], samples.rows, 0);
    double *triangle = reserve_matrix(c, 0, landmarks.rows * (landmarks.rows + 1) / 2, 1);
    kernel_sums(&c->run, &samples, &landmarks, &targets, triangle,
                reserve_matrix(c, 1, landmarks.rows, targets.columns));
}

/* ---- The search behind knn_predict and tensor_fit, which check their data first ---- */

void nearest_command(call *c) {
    run *r = &c->run;
    matrix known = read_rows(r, c->inputs[0], 0);
    neighbour_search search = {.known = known,
                               .queries = read_matrix(r, c->inputs[1], 0, known.columns),
                               .by_angle = mxIsLogicalScalarTrue(c->inputs[3])};
    double k = number_in(c->inputs[2]);
    if (!(k >= 1 && k <= (double)known.rows))
        run_fail(r, "option", "k is %s; it must be from 1 to %zu", describe(c->inputs[2]).text,
                 known.rows);
    search.k = (size_t)k;
    if (c->input_count > 4)
        search.keys = read_entries(r, c->inputs[4], known.rows);

    run_require_memory(r, 4 * k * (double)search.queries.rows * sizeof(double));
    search.rows = reserve_matrix(c, 0, search.k, search.queries.rows);
    search.distances = c->output_count > 1 ? reserve_matrix(c, 1, search.k, search.queries.rows)
                                           : run_doubles(r, search.k, search.queries.rows);
    find_nearest(r, &search);
}

/* ---- Small matrices by the hundred ---- */

static pages read_pages(run *r, const mxArray *value) {
    if (!is_real_doubles(value) || mxGetM(value) == 0 || mxGetDimensions(value)[1] == 0)
        run_fail(r, "dataClass", "pages must be matrices of real doubles, not %s",
                 describe(value).text);
    pages p = {mxGetData(value), mxGetM(value), (size_t)mxGetDimensions(value)[1], 0};
    p.count = mxGetN(value) / p.columns;
    return p;
}

static pages read_squares(run *r, const mxArray *value) {
    pages p = read_pages(r, value);
    if (p.rows != p.columns)
        run_fail(r, "dataClass", "the pages of %s are not square", describe(value).text);
    if (!all_finite(p.data, p.rows * p.columns * p.count))
        run_fail(r, "overflow", "the samples are too far from the training ones to be lifted");
    return p;
}

static double *reserve_pages(call *c, size_t rows, const pages *like) {
    return reserve_output(&c->run, c->outputs, &(shape){2, {rows, like->columns}, REAL},
                          like->count);
}

void pages_square_command(call *c) {
    pages a = read_pages(&c->run, c->inputs[0]);
    square_pages(&c->run, &a, reserve_pages(c, a.columns, &a));
}

void pages_logarithm_command(call *c) {
    pages a = read_squares(&c->run, c->inputs[0]);
    take_logarithms(&c->run, &a, reserve_pages(c, a.rows, &a));
}

void pages_whiten_command(call *c) {
    pages a = read_squares(&c->run, c->inputs[0]), b = read_pages(&c->run, c->inputs[1]);
    if (b.columns != a.columns || b.count != a.count)
        run_fail(&c->run, "featureSize", "the two stacks of pages do not fit each other");
    whiten_pages(&c->run, &a, &b, reserve_pages(c, b.rows, &b));
}
