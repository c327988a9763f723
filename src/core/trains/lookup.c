/* Each entry is a vector that goes through the cores from right to left. At each core, the vectors
 * of a block that meet the same slice are gathered, so that they share one matrix product. */
#include "tensor_train.h"

#include <string.h>

enum {
    BLOCK_DOUBLES = 1 << 16, /* the vectors of a block stay in the second-level cache */
    MOST_IN_A_GROUP = 64,    /* and those of one product in the first */
    BLOCKS_PER_POLL = 16
};

/* What one lane works with. An entry is known by its place in the block, and NONE ends a list. */
typedef struct {
    double *vectors, *next_vectors, *group, *exponents;
    size_t *column_of;
    size_t *first_with, *next_alike; /* for each slice, a list of the entries that meet it */
} workspace;

static const size_t NONE = SIZE_MAX;

typedef struct {
    const tensor_train *train;
    const double *subscripts;
    double *values;
    size_t count, block;
} search;

/* Multiplies the first few vectors of a list by its slice, and takes them off it. They go to the
 * columns from `done` on. Returns their number. */
static size_t advance_group(const tensor_train *t, size_t k, size_t slice, size_t done,
                            const workspace *w) {
    const train_core *c = &t->cores[k];
    size_t length = c->right * parts_of(t->kind), count = 0;
    for (size_t *e = &w->first_with[slice]; *e != NONE && count < MOST_IN_A_GROUP; count++) {
        double *vector = w->group + count * length;
        memcpy(vector, w->vectors + w->column_of[*e] * length, length * sizeof *vector);
        w->exponents[*e] += normalise_if_far(vector, length);
        w->column_of[*e] = done + count;
        *e = w->next_alike[*e];
    }
    dense out =
        some_columns(dense_at(w->next_vectors, t->kind, c->left, done + count), done, count);
    write_product(out, some_rows(tall_core(t, k), slice * c->left, c->left),
                  dense_at(w->group, t->kind, c->right, count));
    return count;
}

static void look_up_block(const void *state, size_t block, void *room) {
    const search *s = state;
    const tensor_train *t = s->train;
    workspace w = *(workspace *)room;
    size_t first = block * s->block, count = smaller(s->block, s->count - first);
    size_t parts = parts_of(t->kind);
    for (size_t e = 0; e < count; e++) {
        w.column_of[e] = 0;
        w.exponents[e] = 0;
    }
    memcpy(w.vectors, (double[]){1, 0}, parts * sizeof(double));

    for (size_t k = t->order; k-- > 0;) {
        const double *subscripts = s->subscripts + k * s->count + first;
        for (size_t e = count; e-- > 0;) {
            size_t slice = (size_t)subscripts[e] - 1;
            w.next_alike[e] = w.first_with[slice];
            w.first_with[slice] = e;
        }
        for (size_t e = 0, done = 0; done < count; e++)
            for (size_t slice = (size_t)subscripts[e] - 1; w.first_with[slice] != NONE;)
                done += advance_group(t, k, slice, done, &w);

        double *spent = w.vectors;
        w.vectors = w.next_vectors;
        w.next_vectors = spent;
    }

    for (size_t e = 0; e < count; e++) {
        double *value = s->values + (first + e) * parts;
        memcpy(value, w.vectors + w.column_of[e] * parts, parts * sizeof *value);
        shift_exponents(value, parts, w.exponents[e]);
    }
}

static workspace make_workspace(run *r, const tensor_train *t, size_t block) {
    size_t length = largest_rank(t) * parts_of(t->kind), longest = 1;
    for (size_t k = 0; k < t->order; k++)
        longest = larger(longest, t->cores[k].size);
    workspace w = {.vectors = run_doubles(r, length, block),
                   .next_vectors = run_doubles(r, length, block),
                   .group = run_doubles(r, length, MOST_IN_A_GROUP),
                   .exponents = run_doubles(r, block, 1),
                   .column_of = run_allocate(r, block, sizeof(size_t)),
                   .first_with = run_allocate(r, longest, sizeof(size_t)),
                   .next_alike = run_allocate(r, block, sizeof(size_t))};
    for (size_t slice = 0; slice < longest; slice++)
        w.first_with[slice] = NONE;
    return w;
}

static void check_subscripts(run *r, const tensor_train *t, const double *subscripts,
                             size_t count) {
    for (size_t k = 0; k < t->order; k++)
        for (size_t e = 0; e < count; e++) {
            double i = subscripts[e + k * count], size = (double)t->cores[k].size;
            if (!(i >= 1 && i <= size && i == (double)(int64_t)i))
                run_fail(
                    r, "subscript",
                    "the subscript of mode %zu is %.15g, in row %zu; it must be a whole number "
                    "from 1 to %.0f",
                    k + 1, i, e + 1, size);
        }
}

void look_up(run *r, const tensor_train *t, const double *subscripts, size_t count,
             double *values) {
    check_subscripts(r, t, subscripts, count);
    search s = {.train = t, .subscripts = subscripts, .values = values, .count = count};
    s.block = larger(BLOCK_DOUBLES / larger(largest_rank(t), 32), (size_t)4 * MOST_IN_A_GROUP);
    s.block = smaller(s.block, larger(count, 1));
    size_t blocks = divide_up(count, s.block), lanes = smaller((size_t)run_threads(r), blocks);
    workspace *spaces = run_allocate(r, lanes, sizeof *spaces);
    for (size_t lane = 0; lane < lanes; lane++)
        spaces[lane] = make_workspace(r, t, s.block);
    run_items(r, (crew){lanes, spaces, sizeof *spaces}, blocks, BLOCKS_PER_POLL, look_up_block, &s);
}
