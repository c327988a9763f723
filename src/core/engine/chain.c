#include "chain.h"

#include "linalg/fortran.h"
#include "linalg/product.h"

const chain NO_STEPS = {.length = 0};

void chain_start(chain *c, const shape *input, const int *names) {
    c->length = 0;
    c->axes = input->order;
    c->kind = input->kind;
    for (int i = 0; i < input->order; i++) {
        c->names[i] = names ? names[i] : i;
        c->sizes[i] = input->sizes[i];
    }
}

void chain_free(run *r, chain *c) {
    for (; c->length > 0; c->length--) {
        run_free(r, c->steps[c->length - 1].weights);
        run_free(r, c->steps[c->length - 1].picks);
    }
}

static int find_axis(const chain *c, int name) {
    for (int i = 0; i < c->axes; i++)
        if (c->names[i] == name)
            return i;
    return NO_AXIS;
}

static void remove_axis(chain *c, int name) {
    int at = find_axis(c, name);
    if (at == NO_AXIS)
        return;
    for (c->axes--; at < c->axes; at++) {
        c->names[at] = c->names[at + 1];
        c->sizes[at] = c->sizes[at + 1];
    }
}

static void prepend_axis(chain *c, int name, size_t size) {
    for (int i = c->axes++; i > 0; i--) {
        c->names[i] = c->names[i - 1];
        c->sizes[i] = c->sizes[i - 1];
    }
    c->names[0] = name;
    c->sizes[0] = size;
}

unfolding chain_unfolding(const chain *c, int bond, int axis) {
    int bonds = c->names[0] == bond, at = find_axis(c, axis);
    return make_unfolding(parts_of(c->kind) * product(c->sizes, bonds),
                          product(c->sizes + bonds, at - bonds), c->sizes[at],
                          product(c->sizes + at + 1, c->axes - at - 1));
}

static double *as_real_weights(run *r, dense weights) {
    size_t parts = parts_of(weights.kind), rows = parts * weights.rows;
    double *out = run_zeros(r, parts * doubles_in(weights) + SLACK, 1);

    /* Each complex column is followed by i times itself. */
    dense columns = dense_at(out, weights.kind, weights.rows, weights.columns);
    columns.stride = rows;
    write_dense(columns, weights);
    for (size_t j = 0; j < weights.columns && weights.kind == COMPLEX; j++)
        write_times_i(entry_at(columns, 0, j), weights.rows, entry_at(columns, 0, j) + rows);
    return out;
}

void chain_multiply(run *r, chain *c, int bond, int axis, int name, dense weights) {
    unfolding u = chain_unfolding(c, bond, axis);
    size_t rank = weights.rows * parts_of(c->kind), longest = larger(rank, unfolding_rows(&u));
    if (longest > BLAS_INT_MAX / 2)
        run_fail(r, "tooLarge", "this needs a matrix with a side of %zu, past the BLAS integer",
                 longest);
    run_require_memory(r, (double)rank * (double)columns_per_sample(&u) * sizeof(double));
    remove_axis(c, bond);
    remove_axis(c, axis);
    prepend_axis(c, name, weights.rows);
    c->steps[c->length++] =
        (step){.u = u, .size = chain_output_size(c), .weights = as_real_weights(r, weights)};
}

bool chain_join(chain *c, int name, int next) {
    int at = find_axis(c, name);
    if (find_axis(c, next) != at + 1)
        return false;
    c->sizes[at] *= c->sizes[at + 1];
    remove_axis(c, next);
    return true;
}

void chain_split(chain *c, int name, size_t size, int other) {
    c->names[0] = other;
    c->sizes[0] /= size;
    prepend_axis(c, name, size);
}

void chain_arrange(run *r, chain *c, const shape *output, const int *names) {
    size_t parts = parts_of(c->kind), strides[MAX_ORDER], size = parts;
    bool in_order = element_count(output) == chain_output_size(c);
    for (int i = 0; i < output->order; i++) {
        int at = find_axis(c, names ? names[i] : i);
        strides[i] = at == NO_AXIS ? 0 : parts * product(c->sizes, at);
        in_order = in_order && (output->sizes[i] == 1 || strides[i] == size);
        size *= output->sizes[i];
    }
    int length = c->length;
    chain_start(c, output, names);
    c->length = length;
    if (in_order)
        return;

    size_t *picks = run_allocate(r, size, sizeof *picks), filled = parts;
    for (size_t part = 0; part < parts; part++)
        picks[part] = part;
    for (int i = 0; i < output->order; filled *= output->sizes[i++])
        for (size_t e = filled; e < filled * output->sizes[i]; e++)
            picks[e] = picks[e - filled] + strides[i];
    c->steps[c->length++] = (step){.u = {1, 1, 1, 1}, .size = size, .picks = picks};
}

static void pick_elements(const step *s, const block *in, double *out) {
    const double *sample = in->data;
    for (size_t k = 0; k < in->count; k++, sample += in->size)
        for (size_t e = 0; e < s->size; e++)
            *out++ = sample[s->picks[e]];
}

void apply_step(const step *s, const block *in, double *out, const scratch *work) {
    if (s->picks) {
        pick_elements(s, in, out);
        return;
    }
    size_t rank = s->size / columns_per_sample(&s->u);
    matrix weights = {s->weights, rank, unfolding_rows(&s->u), rank, false};
    tiling walk = start_tiling(in, &s->u, FOR_PRODUCT);
    for (tile t; next_tile(&walk, &t);) {
        matrix w = view_tile(in, &s->u, &t, work);
        span next = w.data == work->tile || w.transposed ? upcoming(in, &s->u, walk) : (span){0};
        multiply(&weights, &w, out + t.first_column * rank, next);
    }
}
