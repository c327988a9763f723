#include "transformer.h"

#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "linalg/product.h"
#include "ridge/exponential.h"
#include "system/sizes.h"

/* One thread's matrices. Each has `stride` rows; no token attends to those beyond the tokens. */
typedef struct {
    size_t tokens, stride;
    float *state, *normal; /* a column for each channel */
    float *wide;           /* the pixels, the result of `ask`, or that of `widen` */
    float *scores;         /* a column for each token */
    float *first, *second; /* one column each, for sums along the rows */
} workspace;

/* ---- Steps along the rows ---- */

/* normal = (state - its row's mean) / its row's deviation */
ANY_VECTOR_WIDTH static void normalise_tokens(const workspace *w, size_t channels, float epsilon) {
    size_t n = w->stride;
    float *restrict means = w->first, *restrict scales = w->second, *restrict out = w->normal;
    const float *x = w->state, share = 1 / (float)channels;
    for (size_t i = 0; i < n; i++)
        means[i] = scales[i] = 0;

    for (size_t c = 0; c < channels; c++)
        for (size_t i = 0; i < n; i++)
            means[i] += x[i + c * n] * share;
    for (size_t c = 0; c < channels; c++)
        for (size_t i = 0; i < n; i++)
            scales[i] += (x[i + c * n] - means[i]) * (x[i + c * n] - means[i]);
    for (size_t i = 0; i < n; i++)
        scales[i] = 1 / sqrtf(scales[i] * share + epsilon);

    for (size_t c = 0; c < channels; c++)
        for (size_t i = 0; i < n; i++)
            out[i + c * n] = (x[i + c * n] - means[i]) * scales[i];
}

/* Each row of the scores becomes its softmax. */
ANY_VECTOR_WIDTH static void soften_scores(const workspace *w) {
    size_t n = w->stride, keys = w->tokens;
    float *restrict highest = w->first, *restrict sums = w->second, *restrict s = w->scores;
    for (size_t i = 0; i < n; i++) {
        highest[i] = s[i];
        sums[i] = 0;
    }

    for (size_t j = 1; j < keys; j++)
        for (size_t i = 0; i < n; i++)
            highest[i] = s[i + j * n] > highest[i] ? s[i + j * n] : highest[i];
    for (size_t j = 0; j < keys; j++)
        for (size_t i = 0; i < n; i++) {
            s[i + j * n] = decay_float(highest[i] - s[i + j * n]);
            sums[i] += s[i + j * n];
        }

    for (size_t i = 0; i < n; i++)
        sums[i] = 1 / sums[i];
    for (size_t j = 0; j < keys; j++)
        for (size_t i = 0; i < n; i++)
            s[i + j * n] *= sums[i];
}

/* x Phi(x). The normal tail is Abramowitz and Stegun's 26.2.17, which is within 1e-7. */
ANY_VECTOR_WIDTH static void apply_gelu(float *x, size_t count) {
    for (size_t e = 0; e < count; e++) {
        float size = fabsf(x[e]), t = 1 / (1 + 0.2316419F * size);
        float series = 1.781477937F + t * (-1.821255978F + t * 1.330274429F);
        series = t * (0.319381530F + t * (-0.356563782F + t * series));
        float tail = 0.39894228F * decay_float(0.5F * size * size) * series;
        x[e] = (x[e] > 0 ? x[e] : 0) - size * tail;
    }
}

/* ---- Products ---- */

static matrix columns_of(const workspace *w, const float *first, size_t columns) {
    return (matrix){first, w->tokens, columns, w->stride, false};
}

/* y = x W + b, or y += x W + b */
ANY_VECTOR_WIDTH static void apply_map(const workspace *w, const affine_map *map, const float *x,
                                       float *y, bool adding) {
    size_t n = w->stride;
    for (size_t j = 0; j < map->outputs; j++) {
        float bias = map->weights[map->inputs + j * (map->inputs + 1)];
        for (size_t i = 0; i < n; i++)
            y[i + j * n] = adding ? y[i + j * n] + bias : bias;
    }
    matrix input = columns_of(w, x, map->inputs);
    matrix weights = {map->weights, map->inputs, map->outputs, map->inputs + 1, false};
    add_float_product(&input, &weights, y);
}

/* For each head, normal = softmax(Q K') V. The queries have been scaled already. */
static void attend(const workspace *w, size_t channels, size_t heads) {
    size_t width = channels / heads, all = channels * w->stride;
    memset(w->normal, 0, all * sizeof(float));
    for (size_t first = 0; first < all; first += width * w->stride) {
        matrix queries = columns_of(w, w->wide + first, width);
        matrix keys = {w->wide + all + first, width, w->tokens, w->stride, true};
        matrix values = columns_of(w, w->wide + 2 * all + first, width);
        matrix shares = columns_of(w, w->scores, w->tokens);

        memset(w->scores, 0, w->tokens * w->stride * sizeof(float));
        add_float_product(&queries, &keys, w->scores);
        soften_scores(w);
        add_float_product(&shares, &values, w->normal + first);
    }
}

/* ---- A picture ---- */

static void run_layer(const transformer *t, const transformer_layer *layer, const workspace *w) {
    size_t channels = t->embed.outputs;

    /* state += mix(attention(ask(normal))) */
    normalise_tokens(w, channels, t->epsilon);
    apply_map(w, &layer->ask, w->normal, w->wide, false);
    attend(w, channels, t->heads);
    apply_map(w, &layer->mix, w->normal, w->state, true);

    /* state += narrow(gelu(widen(normal))) */
    normalise_tokens(w, channels, t->epsilon);
    apply_map(w, &layer->widen, w->normal, w->wide, false);
    apply_gelu(w->wide, layer->widen.outputs * w->stride);
    apply_map(w, &layer->narrow, w->wide, w->state, true);
}

static void pad_columns(const workspace *w, const float *from, size_t columns, float *to) {
    memset(to, 0, columns * w->stride * sizeof *to);
    for (size_t j = 0; j < columns; j++)
        memcpy(to + j * w->stride, from + j * w->tokens, w->tokens * sizeof *to);
}

static void run_picture(const transformer *t, const workspace *w, const float *patches,
                        tap_list taps, float *out) {
    size_t channels = t->embed.outputs, done = 0;
    pad_columns(w, patches, t->embed.inputs, w->wide);
    pad_columns(w, t->positions, channels, w->state);
    apply_map(w, &t->embed, w->wide, w->state, true);

    for (size_t tap = 0; tap < taps.count; tap++) {
        for (; done < taps.layers[tap]; done++)
            run_layer(t, &t->layers[done], w);
        normalise_tokens(w, channels, t->epsilon);
        for (size_t c = 0; c < channels; c++, out += t->tokens)
            memcpy(out, w->normal + c * w->stride, t->tokens * sizeof *out);
    }
}

/* ---- Many pictures ---- */

typedef struct {
    const transformer *network;
    const workspace *workspaces;
    const float *patches;
    size_t count;
    tap_list taps;
    float *out;
    atomic_size_t *next;
} forward_job;

static void claim_pictures(const void *state, int lane) {
    const forward_job *job = state;
    const transformer *t = job->network;
    size_t taken = t->tokens * t->embed.inputs;
    size_t given = t->tokens * t->embed.outputs * job->taps.count;
    for (size_t k = atomic_fetch_add(job->next, 1); k < job->count;
         k = atomic_fetch_add(job->next, 1))
        run_picture(t, &job->workspaces[lane], job->patches + k * taken, job->taps,
                    job->out + k * given);
}

static workspace make_workspace(run *r, const transformer *t) {
    size_t channels = t->embed.outputs, stride = round_up(t->tokens, WIDEST_FLOATS);
    size_t widest = larger(larger(t->embed.inputs, 3 * channels), t->layers[0].widen.outputs);
    size_t column_bytes = stride * sizeof(float);
    return (workspace){.tokens = t->tokens,
                       .stride = stride,
                       .state = run_allocate(r, channels, column_bytes),
                       .normal = run_allocate(r, channels, column_bytes),
                       .wide = run_allocate(r, widest, column_bytes),
                       .scores = run_allocate(r, t->tokens, column_bytes),
                       .first = run_allocate(r, 1, column_bytes),
                       .second = run_allocate(r, 1, column_bytes)};
}

void run_transformer(run *r, const transformer *t, const float *patches, size_t count,
                     tap_list taps, float *out) {
    size_t lanes = larger(smaller((size_t)run_threads(r), count), 1);
    workspace *workspaces = run_allocate(r, lanes, sizeof *workspaces);
    for (size_t lane = 0; lane < lanes; lane++)
        workspaces[lane] = make_workspace(r, t);

    atomic_size_t next = 0;
    forward_job job = {t, workspaces, patches, count, taps, out, &next};
    run_round(r, lanes, claim_pictures, &job);
}
