#include "collect.h"

#include <math.h>
#include <string.h>

typedef struct {
    const collection *what;
    size_t size;
    double unscale;
    double *results;
    size_t capacity; /* samples that `results` holds */
} collector;

double *reserve_dense(run *r, void *state, const shape *each, size_t count) {
    dense *stack = state;
    *stack = new_dense(r, each->kind, entry_count(each), count);
    return stack->values;
}

/* Returns 1 if it wrote a NaN or an Inf, else 0. */
ANY_VECTOR_WIDTH static double write_result(const double *restrict x, size_t size, double unscale,
                                            const double *restrict offset, double *restrict out) {
    int finite = 1;
    for (size_t e = 0; e < size; e++) {
        out[e] = offset ? x[e] * unscale + offset[e] : x[e] * unscale;
        finite &= fabs(out[e]) < HUGE_VAL;
    }
    return !finite;
}

/* The sums are a count of faults, the squares, and then the class sums. */
static void take_results(void *state, const visit *v) {
    const collector *c = state;
    const double *x = v->output.data;
    double *faults = v->sums, *squares = faults + 1;
    for (size_t k = v->output.first; k < v->output.first + v->output.count; k++, x += c->size) {
        if (c->results)
            *faults +=
                write_result(x, c->size, c->unscale, c->what->offset, c->results + k * c->size);
        if (!c->what->with_sums)
            continue;
        for (size_t e = 0; e < c->size; e++)
            squares[e] += x[e] * x[e];
        if (c->what->classes)
            add_to(squares + (size_t)c->what->classes[k] * c->size, 1, x, c->size);
    }
}

/* Until a source has been counted, its results wait in a buffer that grows. */
static void grow_results(run *r, void *state, size_t count) {
    collector *c = state;
    if (count <= c->capacity)
        return;
    size_t capacity = larger(count, c->capacity + c->capacity / 2);
    double *grown = run_doubles(r, c->size, capacity);
    if (c->results)
        memcpy(grown, c->results, c->size * c->capacity * sizeof *grown);
    run_free(r, c->results);
    c->results = grown;
    c->capacity = capacity;
}

void collect(run *r, stream *s, const chain *c, collection *what) {
    const destination *to = what->to;
    shape each = {.order = c->axes, .kind = c->kind};
    memcpy(each.sizes, c->sizes, (size_t)c->axes * sizeof *c->sizes);
    collector state = {.what = what, .size = element_count(&each), .unscale = 1 / s->scale};
    size_t sum_count = what->with_sums ? state.size * (1 + what->class_count) : 0;
    visitor v = {
        .take = take_results, .state = &state, .lanes = s->lanes, .sum_count = 1 + sum_count};
    if (to && s->counted)
        state.results = to->reserve(r, to->state, &each, s->count);
    else if (to)
        v.expect = grow_results;

    double *sums = run_pass(r, s, c, 0, &v);

    if (sums[0] != 0) {
        survey(r, s->source, NULL);
        run_fail(r, "overflow", "the result is too large for a double; scale the data down");
    }
    if (to && v.expect) {
        double *results = to->reserve(r, to->state, &each, s->count);
        if (s->count > 0)
            memcpy(results, state.results, state.size * s->count * sizeof *results);
        run_free(r, state.results);
    }
    if (what->with_sums) {
        what->squares = sums + 1;
        what->class_sums = what->squares + state.size;
        run_sum(r, what->squares, sum_count);
    }
}

static void take_residual(void *unused, const visit *v) {
    (void)unused;
    const double *rebuilt = v->output.data, *x = v->work.tile;
    double sum = 0;
    for (size_t k = 0; k < v->input.count; k++, rebuilt += v->input.size) {
        read_samples(&v->input, k, 1, v->work.tile);
        for (size_t e = 0; e < v->input.size; e++)
            sum += (x[e] - rebuilt[e]) * (x[e] - rebuilt[e]);
    }
    v->sums[0] += sum;
}

double residual_energy(run *r, stream *s, const chain *c) {
    visitor v = {
        .take = take_residual, .lanes = s->lanes, .sum_count = 1, .least_scratch = s->size};
    stream_forget(s);
    double *energy = run_pass(r, s, c, 0, &v);
    run_sum(r, energy, 1);
    return *energy;
}
