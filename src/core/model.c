#include "model.h"

#include <string.h>

static const int BONDS[] = {LEFT_BOND, RIGHT_BOND};

static bool is_left(const model *m, int place) { return place < m->order.left_count; }
static int bond_name(const model *m, int place) { return BONDS[!is_left(m, place)]; }

/* The size of a factor's bond that points away from the core. */
static size_t outer_rank(const model *m, int place) {
    int outer = is_left(m, place) ? place - 1 : place + 1;
    return outer >= 0 && outer < m->sample.order ? m->ranks[outer] : 1;
}

shape core_shape(const model *m) {
    shape core = {.order = m->sample.order};
    int split = m->order.left_count;
    if (m->method == METHOD_MPS)
        return (shape){
            2,
            {split > 0 ? m->ranks[split - 1] : 1, split < m->sample.order ? m->ranks[split] : 1}};
    memcpy(core.sizes, m->ranks, sizeof core.sizes);
    return core;
}

shape factor_shape(const model *m, int place) {
    size_t rank = m->ranks[place];
    if (m->method != METHOD_MPS)
        return (shape){2, {m->sample.sizes[place], rank}};
    size_t size = m->sample.sizes[m->order.modes[place]], outer = outer_rank(m, place);
    return is_left(m, place) ? (shape){3, {outer, size, rank}} : (shape){3, {rank, size, outer}};
}

void cut_model(model *m, const shape *core) {
    int split = m->order.left_count;
    if (m->method != METHOD_MPS) {
        memcpy(m->ranks, core->sizes, sizeof m->ranks);
        return;
    }
    if (split > 0)
        m->ranks[split - 1] = core->sizes[0];
    if (split < m->sample.order) {
        shape old = factor_shape(m, split);
        double *factor = m->factors[split];
        size_t rank = m->ranks[split] = core->sizes[1];
        for (size_t j = 1; j < old.sizes[1] * old.sizes[2]; j++)
            memmove(factor + j * rank, factor + j * old.sizes[0], rank * sizeof *factor);
    }
}

int sweep_place(const model *m, int turn) {
    return is_left(m, turn) ? turn : m->sample.order - 1 - (turn - m->order.left_count);
}

/* Writes a factor as a matrix between its core side and its sample side (outer bond, then mode),
 * with the given steps along each. */
static void write_weights(const model *m, int place, double *out, size_t core_step,
                          size_t sample_step) {
    shape f = factor_shape(m, place);
    const double *factor = m->factors[place];
    size_t rank = m->ranks[place], rows = element_count(&f) / rank;
    if (m->method != METHOD_MPS || is_left(m, place)) {
        copy_matrix(&(matrix){factor, rows, rank, rows, false}, out, sample_step, core_step);
        return;
    }
    size_t size = f.sizes[1], outer = f.sizes[2];
    for (size_t b = 0; b < outer; b++)
        copy_matrix(&(matrix){factor + b * rank * size, rank, size, rank, false},
                    out + b * sample_step, core_step, outer * sample_step);
}

unfolding factor_unfolding(const chain *c, const model *m, int place) {
    return m->method == METHOD_MPS ? chain_unfolding(c, bond_name(m, place), m->order.modes[place])
                                   : chain_unfolding(c, NO_AXIS, place);
}

void append_factor(run *r, chain *c, const model *m, int place) {
    size_t rank = m->ranks[place];
    int bond = bond_name(m, place);
    double *weights = m->method == METHOD_MPS
                          ? chain_multiply(r, c, bond, m->order.modes[place], bond, rank)
                          : chain_multiply(r, c, NO_AXIS, place, place, rank);
    write_weights(m, place, weights, 1, rank);
}

static bool is_identity(const model *m, int mode) {
    size_t n = m->sample.sizes[mode];
    if (m->ranks[mode] != n)
        return false;
    for (size_t j = 0; j < n; j++)
        for (size_t i = 0; i < n; i++)
            if (m->factors[mode][i + j * n] != (i == j))
                return false;
    return true;
}

/* Sorting the products by this, largest first, needs the fewest multiplications. */
static double urgency(const model *m, int mode) {
    return 1 / (double)m->ranks[mode] - 1 / (double)m->sample.sizes[mode];
}

void append_tucker_factors(run *r, chain *c, const model *m, const bool *wanted) {
    bool done[MAX_ORDER] = {false};
    for (;;) {
        int next = NO_AXIS;
        for (int mode = 0; mode < m->sample.order; mode++)
            if (wanted[mode] && !done[mode] &&
                (next == NO_AXIS || urgency(m, mode) > urgency(m, next)))
                next = mode;
        if (next == NO_AXIS)
            return;
        done[next] = true;
        if (c->length == 0 || !is_identity(m, next))
            append_factor(r, c, m, next);
    }
}

void append_core(run *r, chain *c, const model *m, const shape *core) {
    chain_arrange(r, c, core, m->method == METHOD_MPS ? BONDS : NULL);
}

void start_projection(run *r, chain *c, const model *m) {
    bool all[MAX_ORDER];
    shape core = core_shape(m);
    memset(all, true, sizeof all);
    chain_start(c, &m->sample, NULL);
    if (m->method == METHOD_MPS)
        for (int turn = 0; turn < m->sample.order; turn++)
            append_factor(r, c, m, sweep_place(m, turn));
    else
        append_tucker_factors(r, c, m, all);
    append_core(r, c, m, &core);
}

void append_reconstruction(run *r, chain *c, const model *m) {
    bool mps = m->method == METHOD_MPS;
    if (mps)
        memcpy(c->names, BONDS, sizeof BONDS);
    for (int turn = m->sample.order - 1; turn >= 0; turn--) {
        int place = mps ? sweep_place(m, turn) : turn, axis = mps ? bond_name(m, place) : place;
        shape f = factor_shape(m, place);
        size_t rows = element_count(&f) / m->ranks[place];
        write_weights(m, place, chain_multiply(r, c, NO_AXIS, axis, axis, rows), rows, 1);
        if (mps)
            chain_split(c, axis, outer_rank(m, place), m->order.modes[place]);
    }
    chain_arrange(r, c, &m->sample, NULL);
}
