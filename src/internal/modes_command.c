/* Products of samples with a matrix along each mode. */
#include <limits.h>

#include "../gateway/fields.h"
#include "../gateway/options.h"
#include "../gateway/samples.h"
#include "internal.h"
#include "methods/contract.h"

static mode_products read_products(run *r, const mxArray *from, const shape *sample) {
    const mxArray *factors = get_cells(r, from, "factors", sample->order);
    mode_products with = {.output = *sample};
    bool any = false;
    for (int mode = 0; mode < sample->order; mode++) {
        const mxArray *factor = mxGetCell(factors, (mwIndex)mode);
        if (!factor || mxIsEmpty(factor))
            continue;
        with.output.sizes[mode] = mxGetN(factor);
        with.factors[mode] = read_doubles(r, "factors", factor,
                                          &(shape){2, {sample->sizes[mode], mxGetN(factor)}, REAL},
                                          "'sample_size' calls for");
        any = true;
    }
    if (!any)
        refuse_field(r, "factors", factors, "a cell with the matrix of at least one mode");
    check_product(r, "factors", &with.output);
    return with;
}

void modes_command(call *c) {
    check_counts(c, 2, INT_MAX, 1, "Z = mpstensor_core ('modes', matrices, Y, ...)");
    shape sample = read_sample_size(&c->run, c->inputs[0]);
    mode_products with = read_products(&c->run, c->inputs[0], &sample);

    options given = read_options(c, 2, NULL);
    samples y = open_samples(&c->run, c->inputs[1], "Y", sample_dim_of(&given), false);
    source from = as_source(&c->run, &y, &sample);
    multiply_modes(&c->run, &with, &from, &(destination){reserve_output, c->outputs});
}
