#include "entries.h"

#include <math.h>
#include <string.h>

row_list make_row_list(run *r, const grid *g) {
    size_t most = element_count(&g->block) / g->block.sizes[0];
    return (row_list){.in_block = run_allocate(r, most, sizeof(size_t)),
                      .in_window = run_allocate(r, most, sizeof(size_t))};
}

void find_rows(const grid *g, const box *place, const window *w, row_list *rows) {
    size_t strides[MAX_ORDER], skipped[MAX_ORDER], counts[MAX_ORDER], stride = 1, start = 0;
    for (int mode = 0; mode < g->array.order; mode++) {
        size_t first = larger(place->first[mode], w->extent.first[mode]);
        size_t end = smaller(place->first[mode] + place->sizes[mode],
                             w->extent.first[mode] + w->extent.sizes[mode]);
        skipped[mode] = first - place->first[mode];
        counts[mode] = end - first;
        strides[mode] = stride;
        start += (first - w->extent.first[mode]) * stride;
        stride *= w->extent.sizes[mode];
    }

    rows->count = 1;
    rows->length = rows->filled[0] = counts[g->axes[0]];
    rows->stride = strides[g->axes[0]];
    rows->in_window[0] = start;
    rows->in_block[0] = 0;
    for (int a = 0; a < g->block.order; a++)
        rows->in_block[0] += skipped[g->axes[a]] * product(g->block.sizes, a);

    /* Each further axis repeats the rows so far. */
    for (int a = 1; a < g->block.order; a++) {
        size_t known = rows->count, step = product(g->block.sizes, a);
        rows->filled[a] = counts[g->axes[a]];
        rows->count *= rows->filled[a];
        for (size_t i = known; i < rows->count; i++) {
            rows->in_block[i] = rows->in_block[i - known] + step;
            rows->in_window[i] = rows->in_window[i - known] + strides[g->axes[a]];
        }
    }
}

/* NOLINTBEGIN(bugprone-macro-parentheses): the argument is a statement */
#define CASE(type, statement)                                                                      \
    case type:                                                                                     \
        statement break;
/* NOLINTEND(bugprone-macro-parentheses) */

#define FOR_TYPE(type, ACTION)                                                                     \
    switch (type) {                                                                                \
        CASE(ELEMENT_DOUBLE, ACTION(double))                                                       \
        CASE(ELEMENT_SINGLE, ACTION(float))                                                        \
        CASE(ELEMENT_UINT8, ACTION(uint8_t))                                                       \
        CASE(ELEMENT_INT8, ACTION(int8_t))                                                         \
        CASE(ELEMENT_UINT16, ACTION(uint16_t))                                                     \
        CASE(ELEMENT_INT16, ACTION(int16_t))                                                       \
        CASE(ELEMENT_UINT32, ACTION(uint32_t))                                                     \
        CASE(ELEMENT_INT32, ACTION(int32_t))                                                       \
        CASE(ELEMENT_UINT64, ACTION(uint64_t))                                                     \
        CASE(ELEMENT_INT64, ACTION(int64_t))                                                       \
    }

#define LOAD(T)                                                                                    \
    for (size_t row = 0; row < rows->count; row++) {                                               \
        const T *restrict from = (const T *)w->data + rows->in_window[row];                        \
        double *restrict to = values + rows->in_block[row];                                        \
        if (stride == 1)                                                                           \
            for (size_t i = 0; i < length; i++)                                                    \
                to[i] = (double)from[i];                                                           \
        else                                                                                       \
            for (size_t i = 0; i < length; i++)                                                    \
                to[i] = (double)from[i * stride];                                                  \
    }

#define HIDE_FILL(T)                                                                               \
    for (size_t row = 0; row < rows->count; row++)                                                 \
        for (size_t i = 0; i < rows->length; i++) {                                                \
            size_t at = rows->in_window[row] + i * rows->stride;                                   \
            const T *entry = (const T *)w->data + (at & ~last), *fill = w->fill->data;             \
            if (entry[0] == fill[0] && entry[last] == fill[last])                                  \
                values[rows->in_block[row] + i] = NAN;                                             \
        }

#define STORE(T)                                                                                   \
    for (size_t row = 0; row < rows->count; row++) {                                               \
        const double *restrict from = values + rows->in_block[row];                                \
        size_t start = rows->in_window[row];                                                       \
        for (size_t i = 0; i < length; i++)                                                        \
            ((T *)data)[start + i * stride] = (T)from[i];                                          \
    }

ANY_VECTOR_WIDTH static void load_any_type(const window *w, const row_list *rows, double *values) {
    size_t length = rows->length, stride = rows->stride;
    FOR_TYPE(w->type, LOAD)
}

ANY_VECTOR_WIDTH static void store_any_type(const window *w, const row_list *rows,
                                            const double *values) {
    size_t length = rows->length, stride = rows->stride;
    void *data = w->data;
    FOR_TYPE(w->type, STORE)
}

void load_values(const window *w, const row_list *rows, double *values) {
    load_any_type(w, rows, values);
    if (w->fill) {
        size_t last = w->fill->size - 1; /* of an entry's parts: 0 or 1 */
        FOR_TYPE(w->type, HIDE_FILL)
    }
}

void load_rows(const window *w, const row_list *rows, double *values) {
    load_values(w, rows, values);
    if (w->type == ELEMENT_UINT64 || w->type == ELEMENT_INT64)
        for (size_t row = 0; row < rows->count; row++)
            for (size_t i = rows->in_block[row]; i < rows->in_block[row] + rows->length; i++)
                if (fabs(values[i]) > LARGEST_WHOLE)
                    values[i] = NAN;
}

void store_rows(const window *w, const row_list *rows, const double *values) {
    store_any_type(w, rows, values);
}

void pad_block(const grid *g, const row_list *rows, bool with_zeros, double *values) {
    size_t volume = element_count(&g->block);
    for (int a = 0; a < g->block.order; a++) {
        size_t step = product(g->block.sizes, a), length = step * g->block.sizes[a];
        size_t filled = step * rows->filled[a];
        for (size_t start = 0; start < volume && filled < length; start += length)
            for (size_t i = start + filled; i < start + length; i++)
                values[i] = with_zeros ? 0 : values[i - step];
    }
}

/* The low bytes of a 64-bit word lie first or last, by the processor. */
static void *low_bytes(uint64_t *word, size_t size) {
    const uint16_t one = 1;
    return (char *)word + (*(const char *)&one ? 0 : sizeof *word - size);
}

uint64_t load_bits(const window *w, size_t at) {
    size_t size = element_size(w->type);
    uint64_t bits = 0;
    memcpy(low_bytes(&bits, size), (const char *)w->data + at * size, size);
    return bits;
}

void store_bits(const window *w, size_t at, uint64_t bits) {
    size_t size = element_size(w->type);
    memcpy((char *)w->data + at * size, low_bytes(&bits, size), size);
}
