#include "contract.h"

#include "order.h"

/* The first step makes the axis that runs over the rank-one tensors. Later ones keep to it, so
 * their weights are diagonal in that axis. */
static void append_vectors(run *r, chain *c, const mode_products *with, int mode, size_t size) {
    size_t count = with->output.sizes[mode], bond = c->length == 0 ? 1 : count;
    dense weights = zero_dense(r, REAL, count, bond * size);
    for (size_t p = 0; p < count; p++)
        for (size_t i = 0; i < size; i++)
            *entry_at(weights, p, p % bond + bond * i) = with->factors[mode][i + size * p];
    chain_multiply(r, c, LEFT_BOND, mode, LEFT_BOND, weights);
    run_free(r, weights.values);
}

void contract(run *r, const mode_products *with, const source *samples,
              const destination *results) {
    const shape *sample = &samples->sample;

    /* The longest mode first, which shrinks the samples most. */
    int modes[MAX_ORDER] = {0}, count = 0;
    for (int mode = 0; mode < sample->order; mode++)
        if (with->factors[mode])
            modes[count++] = mode;
    sort_modes(sample, modes, count, 1);

    chain c;
    chain_start(&c, sample, NULL);
    for (int i = 0; i < count; i++)
        append_vectors(r, &c, with, modes[i], sample->sizes[modes[i]]);

    stream s = stream_open(r, samples, false);
    s.mean = with->mean;
    collect(r, &s, &c, &(collection){.to = results});
}

void multiply_modes(run *r, const mode_products *with, const source *samples,
                    const destination *results) {
    const shape *sample = &samples->sample;
    chain c;
    chain_start(&c, sample, NULL);
    for (int mode = 0; mode < sample->order; mode++) {
        if (!with->factors[mode])
            continue;
        dense factor =
            dense_at(with->factors[mode], REAL, sample->sizes[mode], with->output.sizes[mode]);
        chain_multiply(r, &c, NO_AXIS, mode, mode, transposed(factor));
    }
    chain_arrange(r, &c, &with->output, NULL);

    stream s = stream_open(r, samples, false);
    s.mean = with->mean;
    collect(r, &s, &c, &(collection){.to = results});
}
