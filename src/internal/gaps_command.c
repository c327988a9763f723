/* The heavy steps of tensor_complete. */
#include <string.h>

#include "gaps/refill.h"
#include "gaps/slices.h"
#include "gaps/smooth.h"
#include "internal.h"

/* Real doubles, of which there must be `count`, or with 0 any number but none. */
static const double *read_entries(run *r, const mxArray *value, size_t count) {
    if (!mxIsDouble(value) || mxIsComplex(value) || mxIsSparse(value) || mxIsEmpty(value) ||
        (count && mxGetNumberOfElements(value) != count))
        run_fail(r, "featureSize", "%s is not an array of the class and size that the others need",
                 describe(value).text);
    return mxGetData(value);
}

/* Numbers from 1 to `most`, as places that count from 0. */
static size_t *read_places(run *r, const mxArray *value, size_t count, size_t most) {
    const double *numbers = read_entries(r, value, count);
    count = mxGetNumberOfElements(value);
    size_t *places = run_allocate(r, count, sizeof *places);
    for (size_t i = 0; i < count; i++) {
        if (!(numbers[i] >= 1 && numbers[i] <= (double)most))
            run_fail(r, "index", "%g is no number from 1 to %zu", numbers[i], most);
        places[i] = (size_t)numbers[i] - 1;
    }
    return places;
}

/* A count from 1 to `most`. */
static size_t read_count(run *r, const mxArray *value, size_t most) {
    return *read_places(r, value, 1, most) + 1;
}

static double *reserve_columns(call *c, size_t rows, size_t columns) {
    return reserve_output(&c->run, c->outputs, &(shape){1, {rows}, REAL}, columns);
}

static void smooth_command(call *c, const mxArray **in) {
    run *r = &c->run;
    smoothing s = {.known = read_entries(r, in[0], 0)};
    size_t count = mxGetNumberOfElements(in[0]), order = (size_t)mxGetNumberOfDimensions(in[0]);
    if (order > MAX_ORDER)
        run_fail(r, "tooLarge", "the array has over %d modes", MAX_ORDER);
    s.array.order = (int)order;
    for (size_t m = 0; m < order; m++)
        s.array.sizes[m] = (size_t)mxGetDimensions(in[0])[m];
    const double *start = read_entries(r, in[1], count);
    s.weights = read_entries(r, in[2], order);
    s.couplings = read_entries(r, in[3], order);
    s.tension = *read_entries(r, in[4], 1);
    s.steps = read_count(r, in[5], 10000);
    smooth_gaps(r, &s, memcpy(reserve_columns(c, count, 1), start, count * sizeof *start));
}

static refilling read_blocks(run *r, const mxArray **in) {
    refilling f = {.filled = read_entries(r, in[0], 0)};
    size_t count = mxGetNumberOfElements(in[0]), reach = 0;
    f.offsets = read_places(r, in[1], 0, count);
    f.width = mxGetNumberOfElements(in[1]);
    for (size_t i = 0; i < f.width; i++)
        reach = larger(reach, f.offsets[i]);
    f.corners = read_places(r, in[2], 0, count - reach);
    f.block_count = mxGetNumberOfElements(in[2]);
    return f;
}

static void cut_command(call *c, const mxArray **in) {
    refilling f = read_blocks(&c->run, in);
    cut_blocks(&f, reserve_columns(c, f.width, f.block_count));
}

static void refill_command(call *c, const mxArray **in) {
    run *r = &c->run;
    refilling f = read_blocks(r, in);
    size_t count = mxGetNumberOfElements(in[0]);
    f.known = read_entries(r, in[3], count);
    matrix means = read_matrix(r, in[5], f.width, 0);
    f.kinds = read_places(r, in[4], f.block_count, means.columns);
    f.means = means.data;
    f.covariances = read_entries(r, in[6], f.width * f.width * means.columns);
    f.precisions = read_entries(r, in[7], f.width * f.width * means.columns);
    double *sums = memset(reserve_columns(c, count, 2), 0, 2 * count * sizeof *sums);
    refill_blocks(r, &f, sums, sums + count);
}

static void pass_command(call *c, const mxArray **in) {
    run *r = &c->run;
    matrix left = read_rows(r, in[0], 0);
    const double *slices = read_entries(r, in[2], 0);
    picked_slices p = {.rows = left.rows, .entry_count = left.columns, .left = left.data};
    p.columns = (size_t)mxGetDimensions(in[2])[1];
    p.slice_count = mxGetNumberOfElements(in[2]) / (p.rows * p.columns);
    p.picks = read_places(r, in[1], p.entry_count, p.slice_count);
    pass_slices(r, &p, slices, reserve_columns(c, p.columns, p.entry_count));
}

static void fit_command(call *c, const mxArray **in) {
    run *r = &c->run;
    matrix left = read_rows(r, in[0], 0), right = read_rows(r, in[2], left.columns);
    picked_slices p = {left.rows,    right.rows, read_count(r, in[4], INT32_MAX),
                       left.columns, NULL,       left.data};
    p.picks = read_places(r, in[1], p.entry_count, p.slice_count);
    const double *values = read_entries(r, in[3], p.entry_count);
    double ridge = *read_entries(r, in[5], 1);
    shape slice = {2, {p.rows, p.columns}, REAL};
    fit_slices(r, &p, right.data, values, ridge,
               reserve_output(r, c->outputs, &slice, p.slice_count));
}

void gaps_command(call *c) {
    static const struct {
        const char *name;
        int input_count;
        void (*run)(call *, const mxArray **);
    } steps[] = {{"smooth", 6, smooth_command},
                 {"cut", 3, cut_command},
                 {"refill", 8, refill_command},
                 {"pass", 3, pass_command},
                 {"fit", 6, fit_command}};
    const char *usage = "mpstensor_core ('gaps', step, ...); see internal.h";
    check_counts(c, 4, 9, 1, usage);
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++)
        if (strcmp(read_text(c->inputs[0]).text, steps[i].name) == 0 &&
            c->input_count == 1 + steps[i].input_count) {
            steps[i].run(c, c->inputs + 1);
            return;
        }
    run_fail(&c->run, "usage", "the form is %s", usage);
}
