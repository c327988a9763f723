/* Two sweeps run side by side from the ends of the trains, and meet in the middle. */
#include "tensor_train.h"

enum { WORK_PER_THREAD = 1 << 21 }; /* multiplications that repay a second thread */

typedef struct {
    dense overlap; /* from the left a's bond x b's, and from the right b's x a's */
    double *between, exponent;
} half;

typedef struct {
    const tensor_train *a, *b;
    size_t middle;
    half *halves;
} meeting;

static void sweep_from_left(const meeting *m, half *h) {
    for (size_t k = 0; k < m->middle; k++) {
        dense a = tall_core(m->a, k), b = wide_core(m->b, k);
        dense between = dense_at(h->between, a.kind, h->overlap.rows, b.columns);
        write_product(between, h->overlap, b);
        h->exponent += normalise_if_far(between.values, doubles_in(between));
        between = with_rows(between, a.rows);
        h->overlap = dense_at(h->overlap.values, a.kind, a.columns, between.columns);
        write_product(h->overlap, adjoint(a), between);
        h->exponent += normalise(h->overlap.values, doubles_in(h->overlap));
    }
}

static void sweep_from_right(const meeting *m, half *h) {
    for (size_t k = m->a->order; k-- > m->middle;) {
        dense a = wide_core(m->a, k), b = tall_core(m->b, k);
        dense between = dense_at(h->between, a.kind, b.rows, h->overlap.columns);
        write_product(between, b, h->overlap);
        h->exponent += normalise_if_far(between.values, doubles_in(between));
        between = with_rows(between, m->b->cores[k].left);
        h->overlap = dense_at(h->overlap.values, a.kind, between.rows, a.rows);
        write_product(h->overlap, between, adjoint(a));
        h->exponent += normalise(h->overlap.values, doubles_in(h->overlap));
    }
}

static void sweep_half(const void *state, size_t side, void *unused) {
    (void)unused;
    const meeting *m = state;
    half own = m->halves[side];
    if (side == 0)
        sweep_from_left(m, &own);
    else
        sweep_from_right(m, &own);
    m->halves[side] = own;
}

static half start_half(run *r, const tensor_train *a, const tensor_train *b) {
    size_t most = 1;
    for (size_t k = 0; k < a->order; k++) {
        const train_core *x = &a->cores[k], *y = &b->cores[k];
        most = larger(most, x->size * larger(x->left * y->right, y->left * x->right));
    }
    dense room = zero_dense(r, a->kind, largest_rank(a), largest_rank(b));
    room.values[0] = 1;
    return (half){dense_at(room.values, a->kind, 1, 1), new_dense(r, a->kind, most, 1).values, 0};
}

scaled_number inner_product(run *r, const tensor_train *a, const tensor_train *b) {
    half halves[] = {start_half(r, a, b), start_half(r, a, b)};
    meeting m = {a, b, a->order / 2, halves};
    double work = 0;
    for (size_t k = 0; k < a->order; k++)
        work += (double)doubles_in(tall_core(a, k)) * (double)b->cores[k].right;

    run_items(r, make_crew(r, work >= WORK_PER_THREAD ? 2 : 1, 0), 2, 2, sweep_half, &m);

    /* The trace of the two overlaps' product. */
    dense left = copy_dense(r, transposed(halves[0].overlap)), right = halves[1].overlap;
    scaled_number result = {.exponent = halves[0].exponent + halves[1].exponent};
    write_product(dense_at(result.parts, a->kind, 1, 1), with_rows(left, 1),
                  with_rows(right, right.rows * right.columns));
    return result;
}
