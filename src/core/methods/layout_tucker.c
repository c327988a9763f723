/* One factor for each mode, around a core of the samples' own order. */
#include <string.h>

#include "layouts.h"

static shape shape_of_core(const model *m) {
    shape core = {.order = m->sample.order, .kind = m->sample.kind};
    memcpy(core.sizes, m->ranks, sizeof core.sizes);
    return core;
}

static shape shape_of_factor(const model *m, int mode) {
    return (shape){2, {m->sample.sizes[mode], m->ranks[mode]}, m->sample.kind};
}

static void cut(model *m, const shape *core) { memcpy(m->ranks, core->sizes, sizeof m->ranks); }

static dense factor_matrix(const model *m, int mode) {
    return dense_at(m->factors[mode], m->sample.kind, m->sample.sizes[mode], m->ranks[mode]);
}

void append_mode_factor(run *r, chain *c, const model *m, int mode) {
    chain_multiply(r, c, NO_AXIS, mode, mode, adjoint(factor_matrix(m, mode)));
}

/* Sorting the products by this, largest first, needs the fewest multiplications. */
static double urgency(const model *m, int mode) {
    return 1 / (double)m->ranks[mode] - 1 / (double)m->sample.sizes[mode];
}

void append_mode_factors(run *r, chain *c, const model *m, bool *wanted) {
    for (;;) {
        int next = NO_AXIS;
        for (int mode = 0; mode < m->sample.order; mode++)
            if (wanted[mode] && (next == NO_AXIS || urgency(m, mode) > urgency(m, next)))
                next = mode;
        if (next == NO_AXIS)
            return;
        wanted[next] = false;
        append_mode_factor(r, c, m, next);
    }
}

static void append_toward_core(run *r, chain *c, const model *m) {
    bool all[MAX_ORDER];
    memset(all, true, sizeof all);
    append_mode_factors(r, c, m, all);
}

static void append_from_core(run *r, chain *c, const model *m) {
    for (int mode = m->sample.order - 1; mode >= 0; mode--)
        chain_multiply(r, c, NO_AXIS, mode, mode, factor_matrix(m, mode));
}

const layout TUCKER_LAYOUT = {.core_shape = shape_of_core,
                              .factor_shape = shape_of_factor,
                              .cut = cut,
                              .append_projection = append_toward_core,
                              .append_reconstruction = append_from_core};
