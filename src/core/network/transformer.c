#include "transformer.h"

#include <math.h>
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
    const float *patches;
    tap_list taps;
    float *out;
} forward_job;

static size_t wide_columns(const transformer *t) {
    return larger(larger(t->embed.inputs, 3 * t->embed.outputs), t->layers[0].widen.outputs);
}

static void do_picture(const void *state, size_t k, void *room) {
    const forward_job *job = state;
    const transformer *t = job->network;
    size_t channels = t->embed.outputs, stride = round_up(t->tokens, WIDEST_FLOATS);
    workspace w = {.tokens = t->tokens, .stride = stride, .state = room};
    w.normal = w.state + channels * stride;
    w.wide = w.normal + channels * stride;
    w.scores = w.wide + wide_columns(t) * stride;
    w.first = w.scores + t->tokens * stride;
    w.second = w.first + stride;
    run_picture(t, &w, job->patches + k * t->tokens * t->embed.inputs, job->taps,
                job->out + k * t->tokens * channels * job->taps.count);
}

void run_transformer(run *r, const transformer *t, const float *patches, size_t count,
                     tap_list taps, float *out) {
    size_t columns = 2 * t->embed.outputs + wide_columns(t) + t->tokens + 2;
    size_t floats = columns * round_up(t->tokens, WIDEST_FLOATS);
    crew hands = make_crew(r, count, floats / 2);
    run_items(r, hands, count, count, do_picture, &(forward_job){t, patches, taps, out});
}
