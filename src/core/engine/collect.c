#include "collect.h"

#include <math.h>
#include <string.h>

typedef struct {
    const collection *what;
    size_t size;
    double unscale;
    double *results;
    size_t capacity; /* samples that `results` holds */
    double *sums;    /* a lane's: a count of faults, the squares, then the class sums */
    size_t stride;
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

static void take_results(void *state, const visit *v) {
    const collector *c = state;
    const double *x = v->output.data;
    double *faults = c->sums + (size_t)v->lane * c->stride, *squares = faults + 1;
    for (size_t k = v->output.first; k < v->output.first + v->output.count; k++, x += c->size) {
        if (c->results)
            *faults +=
                write_result(x, c->size, c->unscale, c->what->offset, c->results + k * c->size);
        if (!c->what->with_sums)
            continue;
        for (size_t e = 0; e < c->size; e++)
            squares[e] += x[e] * x[e];
        if (c->what->classes) {
            double *class_sum = squares + (size_t)c->what->classes[k] * c->size;
            for (size_t e = 0; e < c->size; e++)
                class_sum[e] += x[e];
        }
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

static void check_finite(run *r, const stream *s, const collector *c, int lanes) {
    for (size_t lane = 0; lane < (size_t)lanes; lane++)
        if (c->sums[lane * c->stride] != 0) {
            survey(r, s->source, NULL);
            run_fail(r, "overflow", "the result is too large for a double; scale the data down");
        }
}

void collect(run *r, stream *s, const chain *c, collection *what) {
    const destination *to = what->to;
    shape each = {.order = c->axes, .kind = c->kind};
    memcpy(each.sizes, c->sizes, (size_t)c->axes * sizeof *c->sizes);
    collector state = {.what = what, .size = element_count(&each), .unscale = 1 / s->scale};
    size_t sum_count = what->with_sums ? state.size * (1 + what->class_count) : 0;
    visitor v = {.take = take_results, .state = &state, .lanes = s->lanes};
    state.stride = lane_stride(1 + sum_count);
    state.sums = run_zeros(r, state.stride, (size_t)v.lanes);
    if (to && s->counted)
        state.results = to->reserve(r, to->state, &each, s->count);
    else if (to)
        v.expect = grow_results;

    run_pass(r, s, c, 0, &v);

    check_finite(r, s, &state, v.lanes);
    if (to && v.expect) {
        double *results = to->reserve(r, to->state, &each, s->count);
        if (s->count > 0)
            memcpy(results, state.results, state.size * s->count * sizeof *results);
        run_free(r, state.results);
    }
    if (what->with_sums) {
        what->squares = state.sums + 1;
        what->class_sums = what->squares + state.size;
        sum_lanes(r, what->squares, sum_count, state.stride, v.lanes);
    }
}

typedef struct {
    size_t size;
    double *sums;
} residual;

static size_t residual_scratch(const void *state, size_t samples) {
    (void)samples;
    return ((const residual *)state)->size;
}

static void take_residual(void *state, const visit *v) {
    const residual *of = state;
    const double *rebuilt = v->output.data, *x = v->work.tile;
    double sum = 0;
    for (size_t k = 0; k < v->input.count; k++, rebuilt += of->size) {
        read_samples(&v->input, k, 1, v->work.tile);
        for (size_t e = 0; e < of->size; e++)
            sum += (x[e] - rebuilt[e]) * (x[e] - rebuilt[e]);
    }
    of->sums[(size_t)v->lane * lane_stride(1)] += sum;
}

double residual_energy(run *r, stream *s, const chain *c) {
    residual state = {s->size, run_zeros(r, lane_stride(1), (size_t)s->lanes)};
    visitor v = {.take = take_residual,
                 .scratch_size = residual_scratch,
                 .state = &state,
                 .lanes = s->lanes};
    stream_forget(s);
    run_pass(r, s, c, 0, &v);
    sum_lanes(r, state.sums, 1, lane_stride(1), s->lanes);
    return state.sums[0];
}
