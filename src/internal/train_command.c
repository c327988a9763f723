/* The sweeps behind the class tensor_train. */
#include "internal.h"
#include "methods/tasks.h"
#include "trains/rounding.h"

/* ---- Trains in and out ---- */

static train_core read_core(run *r, const mxArray *value, size_t k, number_kind kind) {
    if (!value || !mxIsDouble(value) || mxIsEmpty(value) || mxGetNumberOfDimensions(value) > 3)
        run_fail(r, "cores", "core %zu is %s; it must be a rank x size x rank array of numbers",
                 k + 1, value ? describe(value).text : "missing");
    if (mxGetNumberOfElements(value) > INT32_MAX)
        run_fail(r, "tooLarge", "core %zu is %s, past the BLAS integer", k + 1,
                 describe(value).text);
    size_t size = (size_t)mxGetDimensions(value)[1];
    mxArray *copy = NULL;
    return (train_core){entries_of(r, value, kind, &(element_type){ELEMENT_DOUBLE}, &copy),
                        mxGetM(value), size, mxGetN(value) / size};
}

/* The train is complex if it was so, or if `of_other` is. It points into the cell. */
static tensor_train read_train(run *r, const mxArray *cell, number_kind of_other) {
    if (!mxIsCell(cell) || mxIsEmpty(cell))
        run_fail(r, "cores", "the cores are %s; at least one is needed", describe(cell).text);
    tensor_train t = {.order = mxGetNumberOfElements(cell),
                      .kind = of_other == COMPLEX ? COMPLEX : kind_of_cells(cell)};
    t.cores = run_allocate(r, t.order, sizeof *t.cores);
    for (size_t k = 0; k < t.order; k++) {
        const train_core *c = &t.cores[k];
        t.cores[k] = read_core(r, mxGetCell(cell, (mwIndex)k), k, t.kind);
        size_t left = k > 0 ? c[-1].right : 1, right = k + 1 < t.order ? c->right : 1;
        if (c->left != left || c->right != right)
            run_fail(r, "cores",
                     "core %zu is %zux%zux%zu, where %zux%zux%zu is wanted: each core begins with "
                     "the rank that the one before ends with, and the outer ranks are 1",
                     k + 1, c->left, c->size, c->right, left, c->size, right);
    }
    return t;
}

static mxArray *write_train(const tensor_train *t) {
    mxArray *cell = mxCreateCellMatrix(1, (mwSize)t->order);
    for (size_t k = 0; k < t->order; k++) {
        const train_core *c = &t->cores[k];
        shape sizes = {3, {c->left, c->size, c->right}, t->kind};
        mxSetCell(cell, (mwIndex)k, make_array(&sizes, c->values));
    }
    return cell;
}

static void write_number(call *c, scaled_number x, number_kind kind) {
    c->outputs[0] = make_array(&(shape){1, {1}, kind}, x.parts);
    c->outputs[1] = mxCreateDoubleScalar(x.exponent);
}

/* One cap for each of `count` bonds, and one to spare, so that the row is never empty. */
static void read_caps(call *c, size_t count, size_t *most) {
    const double *given = read_entries(&c->run, c->inputs[2], count + 1);
    for (size_t k = 0; k < count; k++)
        most[k] = given[k] >= 1 && given[k] < 1e15 ? (size_t)given[k] : SIZE_MAX;
}

/* ---- The commands ---- */

void train_balance_command(call *c) {
    tensor_train t = read_train(&c->run, c->inputs[0], REAL);
    double *shifts = reserve_matrix(c, 0, 1, t.order);
    find_shifts(&c->run, &t, *read_entries(&c->run, c->inputs[1], 1), shifts);
}

/* The train of an array is an MPS whose samples are the slices of its last mode. */
void train_array_command(call *c) {
    const double least_bound = 1e-11; /* for a bond's share of the energy; see SOLVER_BOUND */
    run *r = &c->run;
    shape sample = sample_shape(r, c->inputs[0], 0, "A");
    sample.kind = kind_of(c->inputs[0]);
    mxArray *copy = NULL;
    batch array = as_batch(r, c->inputs[0], &sample, 0, "A", &copy);
    source from = array_source(&sample, &array);

    settings o = default_settings(MPS_METHOD, &sample);
    o.centred = false;
    o.criterion = BY_ERROR;
    o.amount = *read_entries(r, c->inputs[1], 1);
    o.solver = o.amount * o.amount >= least_bound * sample.order ? SOLVER_BOUND : SOLVER_AUTO;
    read_caps(c, (size_t)sample.order, o.ranks);
    for (o.order.left_count = 0; o.order.left_count < sample.order; o.order.left_count++)
        o.order.modes[o.order.left_count] = o.order.left_count;

    train_core cores[MAX_ORDER] = {{NULL, 0, 0, 0}};
    dense last;
    model m = train(r, &from, &o, &(destination){reserve_dense, &last});
    for (int k = 0; k < sample.order; k++)
        cores[k] =
            (train_core){m.factors[k], k > 0 ? m.ranks[k - 1] : 1, sample.sizes[k], m.ranks[k]};
    cores[sample.order] = (train_core){last.values, last.rows, last.columns, 1};
    c->outputs[0] = write_train(&(tensor_train){(size_t)sample.order + 1, cores, sample.kind});
    c->outputs[1] = mxCreateDoubleScalar(m.relative_error);
}

void train_round_command(call *c) {
    run *r = &c->run;
    tensor_train t = read_train(r, c->inputs[0], REAL);
    size_t bonds = t.order - 1, *most = run_allocate(r, bonds, sizeof *most);
    read_caps(c, bonds, most);
    rounded_train found = round_train(r, &t, *read_entries(r, c->inputs[1], 1), most);

    c->outputs[0] = write_train(&found.train);
    c->outputs[1] = mxCreateDoubleScalar(found.relative_error);
    c->outputs[2] = mxCreateCellMatrix(1, (mwSize)bonds);
    for (size_t k = 0; k < bonds; k++)
        mxSetCell(c->outputs[2], (mwIndex)k,
                  make_row(found.spectra[k].values, found.spectra[k].count));
}

void train_norm_command(call *c) {
    tensor_train t = read_train(&c->run, c->inputs[0], REAL);
    write_number(c, train_norm(&c->run, &t), REAL);
}

void train_dot_command(call *c) {
    tensor_train a = read_train(&c->run, c->inputs[0], kind_of_cells(c->inputs[1]));
    tensor_train b = read_train(&c->run, c->inputs[1], a.kind);
    bool match = a.order == b.order;
    for (size_t k = 0; match && k < a.order; k++)
        match = a.cores[k].size == b.cores[k].size;
    if (!match)
        run_fail(&c->run, "trainSize", "the two trains must have the same sizes");
    write_number(c, inner_product(&c->run, &a, &b), a.kind);
}

void train_entries_command(call *c) {
    run *r = &c->run;
    tensor_train t = read_train(r, c->inputs[0], REAL);
    matrix subscripts = read_matrix(r, c->inputs[1], 0, t.order);
    double *values = reserve_output(r, c->outputs, &(shape){1, {subscripts.rows}, t.kind}, 1);
    look_up(r, &t, subscripts.data, subscripts.rows, values);
}
