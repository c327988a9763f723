/* A few of an unfolding's columns, which show roughly what all of them span. */
#include "power.h"

#include <string.h>

#include "linalg/product.h"
#include "system/threads.h"

enum { SAMPLES_PER_PLACE = 16 }; /* these share a mean */

typedef struct {
    const stream *stream;
    batch from;
    unfolding u;
    size_t count;
    double *columns;
} sketch;

/* A number below `limit` that falls in step with nothing in the data. */
static size_t scrambled(uint64_t turn, size_t limit) {
    uint64_t bits = (turn + 1) * 0x9e3779b97f4a7c15U;
    bits = (bits ^ bits >> 29) * 0xbf58476d1ce4e5b9U;
    return (size_t)((bits ^ bits >> 32) % limit);
}

static void read_column(const sketch *k, size_t sample, size_t column, double *out) {
    size_t size = k->stream->size, count = k->from.count, before = k->u.before, rows = k->u.mode;
    size_t first = column / before * before * rows + column % before, inner = k->from.inner;
    block all = {.data = k->from.data, .type = k->from.type, .size = size * count, .scale = 1};
    if (inner == 0) {
        region run_of_rows = {sample * size + first, rows, {1, 0, 0}, {1, 0, 0}};
        region spaced = {sample * size + first, 1, {rows, before, 1}, {1, 0, 0}};
        read_region(&all, before == 1 ? &run_of_rows : &spaced, out);
        return;
    }
    for (size_t i = 0, e = first; i < rows; i++, e += before) {
        region one = {e % inner + inner * (sample + count * (e / inner)), 1, {1, 0, 0}, {1, 0, 0}};
        read_region(&all, &one, out + i);
    }
}

/* The columns of one place, less their mean if that is wanted. Any that is not finite spoils all.
 */
ANY_VECTOR_WIDTH static void settle_place(double *columns, size_t rows, size_t count,
                                          bool centred) {
    enum { PIECE = 64 };
    for (size_t top = 0; top < rows && centred; top += PIECE) {
        double mean[PIECE] = {0};
        size_t length = smaller(PIECE, rows - top);
        for (size_t j = 0; j < count; j++)
            for (size_t i = 0; i < length; i++)
                mean[i] += columns[top + i + j * rows] * (1.0 / (double)count);
        for (size_t j = 0; j < count; j++)
            for (size_t i = 0; i < length; i++)
                columns[top + i + j * rows] -= mean[i];
    }
    if (!all_finite(columns, rows * count))
        memset(columns, 0, rows * count * sizeof *columns);
}

static void draw_share(const void *state, int lane) {
    const sketch *k = state;
    size_t rows = k->u.mode, stride = SAMPLES_PER_PLACE * (size_t)k->stream->lanes;
    for (size_t first = SAMPLES_PER_PLACE * (size_t)lane; first < k->count; first += stride) {
        size_t count = smaller(SAMPLES_PER_PLACE, k->count - first);
        size_t column = scrambled(k->count + first, columns_per_sample(&k->u));
        for (size_t j = first; j < first + count; j++)
            read_column(k, scrambled(j, k->from.count), column, k->columns + j * rows);
        settle_place(k->columns + first * rows, rows, count, k->stream->centred);
    }
}

double *draw_columns(run *r, const stream *s, const unfolding *u, size_t count) {
    sketch k = {.stream = s, .u = *u, .count = count, .columns = run_zeros(r, u->mode, count)};
    if (s->source->batch_count > 0)
        k.from = s->source->read(r, s->source, 0);
    if (k.from.count > 0)
        run_lanes(s->lanes, draw_share, &k);
    return k.columns;
}
