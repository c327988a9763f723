/* The search behind knn_predict and tensor_fit, which check their data first. */
#include "../gateway/call.h"
#include "../gateway/value.h"
#include "internal.h"
#include "methods/nearest.h"

static matrix read_features(run *r, const mxArray *value) {
    if (!mxIsDouble(value) || mxIsComplex(value) || mxIsSparse(value) ||
        mxGetNumberOfDimensions(value) != 2)
        run_fail(r, "dataClass", "features must be a full matrix of real doubles, not %s",
                 describe(value).text);
    return (matrix){mxGetData(value), mxGetM(value), mxGetN(value), mxGetM(value), false};
}

void nearest_command(call *c) {
    check_counts(c, 4, 5, 2,
                 "[rows, distances] = mpstensor_core ('nearest', known, F, k, by_angle, keys)");
    neighbour_search search = {.known = read_features(&c->run, c->inputs[0]),
                               .queries = read_features(&c->run, c->inputs[1]),
                               .by_angle = mxIsLogicalScalarTrue(c->inputs[3])};
    double k = 0;
    if (read_numbers(c->inputs[2], &k, 1) != 1 || !(k >= 1 && k <= (double)search.known.rows))
        run_fail(&c->run, "option", "k is %s; it must be from 1 to %zu",
                 describe(c->inputs[2]).text, search.known.rows);
    if (search.known.columns != search.queries.columns || search.known.columns == 0)
        run_fail(&c->run, "featureSize", "the rows have %zu and %zu features; both need the same",
                 search.known.columns, search.queries.columns);
    search.k = (size_t)k;
    if (c->input_count > 4) {
        matrix keys = read_features(&c->run, c->inputs[4]);
        if (keys.rows * keys.columns != search.known.rows)
            run_fail(&c->run, "labelCount", "each of the %zu rows needs one key",
                     search.known.rows);
        search.keys = keys.data;
    }

    run_require_memory(&c->run, 4 * k * (double)search.queries.rows * sizeof(double));
    mxArray *rows = make_stack(&(shape){1, {search.k}}, search.queries.rows, mxDOUBLE_CLASS);
    mxArray *distances = make_stack(&(shape){1, {search.k}}, search.queries.rows, mxDOUBLE_CLASS);
    search.rows = mxGetData(rows);
    search.distances = mxGetData(distances);
    find_nearest(&c->run, &search);
    c->outputs[0] = rows;
    if (c->output_count > 1)
        c->outputs[1] = distances;
}
