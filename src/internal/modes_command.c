/* Products of samples with a matrix along each mode, or with rank-one tensors. */
#include "../gateway/decomposition.h"
#include "internal.h"
#include "methods/contract.h"

/* The matrices of rank-one tensors have as many columns as the first, and come with a mean. */
static mode_products read_products(run *r, const mxArray *from, const shape *sample,
                                   bool is_rank_one) {
    const mxArray *factors = get_cells(r, from, "factors", sample->order);
    mode_products with = {.output = *sample,
                          .mean = is_rank_one ? read_mean(r, from, sample) : NULL};
    size_t columns = 0;
    for (int mode = 0; mode < sample->order; mode++) {
        const mxArray *factor = mxGetCell(factors, (mwIndex)mode);
        if (!factor || mxIsEmpty(factor))
            continue;
        if (columns == 0 || !is_rank_one)
            columns = mxGetN(factor);
        with.output.sizes[mode] = columns;
        with.factors[mode] =
            read_doubles(r, "factors", factor, &(shape){2, {sample->sizes[mode], columns}, REAL},
                         "'sample_size' calls for");
    }
    if (columns == 0)
        refuse_field(r, "factors", factors, "a cell with the matrix of at least one mode");
    if (!is_rank_one)
        check_product(r, "factors", &with.output);
    return with;
}

static void multiply_samples(call *c, bool is_rank_one) {
    shape sample = read_sample_size(&c->run, c->inputs[0]);
    mode_products with = read_products(&c->run, c->inputs[0], &sample, is_rank_one);

    options given = read_options(c, 2, FOR_PROJECTION);
    sample_reader *y = open_samples(&c->run, c->inputs[1], "Y", sample_dim_of(&given), NULL);
    source from = as_source(&c->run, y, &sample);
    destination to = {reserve_output, c->outputs};
    (is_rank_one ? contract : multiply_modes)(&c->run, &with, &from, &to);
}

void modes_command(call *c) { multiply_samples(c, false); }
void contract_command(call *c) { multiply_samples(c, true); }
