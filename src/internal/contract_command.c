/* Products of samples with rank-one tensors. */
#include <limits.h>

#include "../gateway/fields.h"
#include "../gateway/options.h"
#include "../gateway/samples.h"
#include "internal.h"
#include "methods/contract.h"

static contraction read_contraction(run *r, const mxArray *from, const shape *sample) {
    const mxArray *factors = get_cells(r, from, "factors", sample->order);
    contraction with = {.count = 0, .mean = read_mean(r, from, sample)};
    for (int mode = 0; mode < sample->order; mode++) {
        const mxArray *vectors = mxGetCell(factors, (mwIndex)mode);
        if (!vectors || mxIsEmpty(vectors))
            continue;
        if (with.count == 0)
            with.count = mxGetN(vectors);
        with.vectors[mode] = read_doubles(r, "factors", vectors,
                                          &(shape){2, {sample->sizes[mode], with.count}, REAL},
                                          "'sample_size' calls for");
    }
    if (with.count == 0)
        refuse_field(r, "factors", factors, "a cell with the vectors of at least one mode");
    return with;
}

void contract_command(call *c) {
    check_counts(c, 2, INT_MAX, 1, "Z = mpstensor_core ('contract', vectors, Y, ...)");
    shape sample = read_sample_size(&c->run, c->inputs[0]);
    contraction with = read_contraction(&c->run, c->inputs[0], &sample);

    options given = read_options(c, 2, NULL);
    samples y = open_samples(&c->run, c->inputs[1], "Y", sample_dim_of(&given), false);
    source from = as_source(&c->run, &y, &sample);
    contract(&c->run, &with, &from, &(destination){reserve_output, c->outputs});
}
