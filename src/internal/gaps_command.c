/* The heavy steps of tensor_complete. */
#include <string.h>

#include "gaps/refill.h"
#include "gaps/slices.h"
#include "gaps/smooth.h"
#include "internal.h"

/* A count from 1 to `most`. */
static size_t read_count(run *r, const mxArray *value, size_t most) {
    return *read_places(r, value, 1, most) + 1;
}

void gaps_smooth_command(call *c) {
    run *r = &c->run;
    smoothing s = {.known = read_entries(r, c->inputs[0], 0)};
    if (mxGetNumberOfDimensions(c->inputs[0]) > MAX_ORDER)
        run_fail(r, "tooLarge", "the array has over %d modes", MAX_ORDER);
    s.array = shape_of(c->inputs[0]);
    size_t count = entry_count(&s.array), order = (size_t)s.array.order;
    const double *start = read_entries(r, c->inputs[1], count);
    s.weights = read_entries(r, c->inputs[2], order);
    s.couplings = read_entries(r, c->inputs[3], order);
    s.tension = *read_entries(r, c->inputs[4], 1);
    s.steps = read_count(r, c->inputs[5], 10000);
    smooth_gaps(r, &s, memcpy(reserve_matrix(c, 0, count, 1), start, count * sizeof *start));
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

void gaps_cut_command(call *c) {
    refilling f = read_blocks(&c->run, c->inputs);
    cut_blocks(&f, reserve_matrix(c, 0, f.width, f.block_count));
}

void gaps_refill_command(call *c) {
    run *r = &c->run;
    refilling f = read_blocks(r, c->inputs);
    size_t count = mxGetNumberOfElements(c->inputs[0]);
    f.known = read_entries(r, c->inputs[3], count);
    matrix means = read_matrix(r, c->inputs[5], f.width, 0);
    f.kinds = read_places(r, c->inputs[4], f.block_count, means.columns);
    f.means = means.data;
    f.covariances = read_entries(r, c->inputs[6], f.width * f.width * means.columns);
    f.precisions = read_entries(r, c->inputs[7], f.width * f.width * means.columns);
    double *sums = memset(reserve_matrix(c, 0, count, 2), 0, 2 * count * sizeof *sums);
    refill_blocks(r, &f, sums, sums + count);
}

void gaps_pass_command(call *c) {
    run *r = &c->run;
    matrix left = read_rows(r, c->inputs[0], 0);
    const double *slices = read_entries(r, c->inputs[2], 0);
    picked_slices p = {.rows = left.rows, .entry_count = left.columns, .left = left.data};
    p.columns = (size_t)mxGetDimensions(c->inputs[2])[1];
    p.slice_count = mxGetNumberOfElements(c->inputs[2]) / (p.rows * p.columns);
    p.picks = read_places(r, c->inputs[1], p.entry_count, p.slice_count);
    pass_slices(r, &p, slices, reserve_matrix(c, 0, p.columns, p.entry_count));
}

void gaps_fit_command(call *c) {
    run *r = &c->run;
    matrix left = read_rows(r, c->inputs[0], 0), right = read_rows(r, c->inputs[2], left.columns);
    picked_slices p = {left.rows,    right.rows, read_count(r, c->inputs[4], INT32_MAX),
                       left.columns, NULL,       left.data};
    p.picks = read_places(r, c->inputs[1], p.entry_count, p.slice_count);
    const double *values = read_entries(r, c->inputs[3], p.entry_count);
    double ridge = *read_entries(r, c->inputs[5], 1);
    shape slice = {2, {p.rows, p.columns}, REAL};
    fit_slices(r, &p, right.data, values, ridge,
               reserve_output(r, c->outputs, &slice, p.slice_count));
}
