/* A chain of factors on each side of a core that is a matrix. */
#include <string.h>

#include "layouts.h"

static const int BONDS[] = {LEFT_BOND, RIGHT_BOND};

static bool is_left(const model *m, int place) { return place < m->order.left_count; }
static int bond_name(const model *m, int place) { return BONDS[!is_left(m, place)]; }

/* The bonds past either end of the chain have size 1. */
static size_t rank_at(const model *m, int place) {
    return place >= 0 && place < m->sample.order ? m->ranks[place] : 1;
}

/* The size of a factor's bond that points away from the core. */
static size_t outer_rank(const model *m, int place) {
    return rank_at(m, is_left(m, place) ? place - 1 : place + 1);
}

static shape shape_of_core(const model *m) {
    int split = m->order.left_count;
    return (shape){2, {rank_at(m, split - 1), rank_at(m, split)}, m->sample.kind};
}

static shape shape_of_factor(const model *m, int place) {
    size_t size = m->sample.sizes[m->order.modes[place]];
    size_t rank = m->ranks[place], outer = outer_rank(m, place);
    if (is_left(m, place))
        return (shape){3, {outer, size, rank}, m->sample.kind};
    return (shape){3, {rank, size, outer}, m->sample.kind};
}

/* The left factor loses its last slices as it lies; the right one must close up its rows. */
static void cut(model *m, const shape *core) {
    int split = m->order.left_count;
    if (split > 0)
        m->ranks[split - 1] = core->sizes[0];
    if (split < m->sample.order) {
        shape old = shape_of_factor(m, split);
        dense factor =
            dense_at(m->factors[split], old.kind, old.sizes[0], old.sizes[1] * old.sizes[2]);
        size_t rank = m->ranks[split] = core->sizes[1];
        write_dense(dense_at(factor.values, factor.kind, rank, factor.columns),
                    some_rows(factor, 0, rank));
    }
}

int sweep_place(const model *m, int turn) {
    return is_left(m, turn) ? turn : m->sample.order - 1 - (turn - m->order.left_count);
}

/* Swaps the first axis and the last of an array of three. */
static void swap_bonds(const shape *s, double *from, double *to) {
    size_t first = s->sizes[0], size = s->sizes[1], last = s->sizes[2];
    dense in = dense_at(from, s->kind, first * size, last);
    dense out = dense_at(to, s->kind, last * size, first);
    for (size_t i = 0; i < size; i++)
        write_dense(some_rows(out, i * last, last), transposed(some_rows(in, i * first, first)));
}

dense bond_basis(run *r, const model *m, int place) {
    shape factor = factor_shape(m, place);
    size_t rank = m->ranks[place];
    dense vectors = new_dense(r, factor.kind, entry_count(&factor) / rank, rank);
    if (is_left(m, place))
        memcpy(vectors.values, m->factors[place], doubles_in(vectors) * sizeof(double));
    else
        swap_bonds(&factor, m->factors[place], vectors.values);
    return vectors;
}

void adopt_bond_basis(run *r, model *m, int place, const basis *b) {
    m->ranks[place] = b->rank;
    m->spectra[place] = b->spectrum;
    m->factors[place] = b->vectors.values;
    if (is_left(m, place))
        return;
    size_t size = m->sample.sizes[m->order.modes[place]];
    shape as_found = {3, {b->vectors.rows / size, size, b->rank}, m->sample.kind};
    m->factors[place] = run_doubles(r, element_count(&as_found), 1);
    swap_bonds(&as_found, b->vectors.values, m->factors[place]);
    run_free(r, b->vectors.values);
}

unfolding bond_unfolding(const chain *c, const model *m, int place) {
    return chain_unfolding(c, bond_name(m, place), m->order.modes[place]);
}

int join_short_modes(chain *c, const model *m, int place) {
    enum { FEWEST_ROWS = 32, SHRINKING = 4, MOST_ROWS = 128 };
    const int *modes = m->order.modes + place;
    size_t outer = outer_rank(m, place), rows = outer * m->sample.sizes[modes[0]];
    size_t wanted =
        chain_output_size(c) >= LARGE_SAMPLE ? larger(FEWEST_ROWS, SHRINKING * outer) : 0;
    int count = 1;
    for (; rows < wanted && is_left(m, place + count); count++) {
        rows *= m->sample.sizes[modes[count]];
        if (rows * parts_of(c->kind) > MOST_ROWS || !chain_join(c, modes[0], modes[count]))
            break;
    }
    return count;
}

void append_bond_factors(run *r, chain *c, const model *m, int place, int count) {
    dense vectors = bond_basis(r, m, place);
    for (int later = place + 1; later < place + count; later++) {
        dense factor = bond_basis(r, m, later);
        dense both = times(r, vectors, with_rows(factor, vectors.columns));
        run_free(r, factor.values);
        run_free(r, vectors.values);
        vectors = with_rows(both, both.rows * both.columns / factor.columns);
    }
    int bond = bond_name(m, place);
    chain_multiply(r, c, bond, m->order.modes[place], bond, adjoint(vectors));
    run_free(r, vectors.values);
}

static void append_toward_core(run *r, chain *c, const model *m) {
    for (int turn = 0, count = 1; turn < m->sample.order; turn += count) {
        int place = sweep_place(m, turn);
        count = join_short_modes(c, m, place);
        append_bond_factors(r, c, m, place, count);
    }
}

static void append_from_core(run *r, chain *c, const model *m) {
    memcpy(c->names, BONDS, sizeof BONDS);
    for (int turn = m->sample.order - 1; turn >= 0; turn--) {
        int place = sweep_place(m, turn), bond = bond_name(m, place), mode = m->order.modes[place];
        dense vectors = bond_basis(r, m, place);
        chain_multiply(r, c, NO_AXIS, bond, bond, vectors);
        chain_split(c, bond, outer_rank(m, place), mode);
        run_free(r, vectors.values);
    }
}

const layout MPS_LAYOUT = {.has_order = true,
                           .core_axes = BONDS,
                           .core_shape = shape_of_core,
                           .factor_shape = shape_of_factor,
                           .cut = cut,
                           .append_projection = append_toward_core,
                           .append_reconstruction = append_from_core};
