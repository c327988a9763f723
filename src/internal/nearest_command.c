/* The search behind knn_predict and tensor_fit, which check their data first. */
#include "internal.h"
#include "methods/nearest.h"

void nearest_command(call *c) {
    check_counts(c, 4, 5, 2,
                 "[rows, distances] = mpstensor_core ('nearest', known, F, k, by_angle, keys)");
    matrix known = read_rows(&c->run, c->inputs[0], 0);
    neighbour_search search = {.known = known,
                               .queries = read_matrix(&c->run, c->inputs[1], 0, known.columns),
                               .by_angle = mxIsLogicalScalarTrue(c->inputs[3])};
    double k = 0;
    if (read_numbers(c->inputs[2], &k, 1) != 1 || !(k >= 1 && k <= (double)search.known.rows))
        run_fail(&c->run, "option", "k is %s; it must be from 1 to %zu",
                 describe(c->inputs[2]).text, search.known.rows);
    search.k = (size_t)k;
    if (c->input_count > 4) {
        matrix keys = read_matrix(&c->run, c->inputs[4], 0, 0);
        if (keys.rows * keys.columns != search.known.rows)
            run_fail(&c->run, "labelCount", "each of the %zu rows needs one key",
                     search.known.rows);
        search.keys = keys.data;
    }

    run_require_memory(&c->run, 4 * k * (double)search.queries.rows * sizeof(double));
    mxArray *rows = make_stack(&(shape){1, {search.k}, REAL}, search.queries.rows, ELEMENT_DOUBLE);
    mxArray *distances =
        make_stack(&(shape){1, {search.k}, REAL}, search.queries.rows, ELEMENT_DOUBLE);
    search.rows = mxGetData(rows);
    search.distances = mxGetData(distances);
    find_nearest(&c->run, &search);
    c->outputs[0] = rows;
    if (c->output_count > 1)
        c->outputs[1] = distances;
}
