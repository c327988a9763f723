#include "transform.h"

#include <math.h>
#include <string.h>

#include "bases.h"
#include "linalg/product.h"

buffer_pair make_buffer_pair(run *r, const grid *g) {
    size_t size = element_count(&g->block) + SLACK;
    return (buffer_pair){run_doubles(r, size, 1), run_doubles(r, size, 1)};
}

ANY_VECTOR_WIDTH static void round_all(double *values, size_t count) {
    for (size_t i = 0; i < count; i++)
        values[i] = nearest_whole(values[i]);
}

/* Each product takes the last axis and leaves it first, so they end in their own order. */
void multiply_axes(const shape *from, const shape *to, double *const *matrices, bool rounds,
                   buffer_pair *b) {
    size_t count = element_count(from);
    for (int a = from->order - 1; a >= 0; a--) {
        size_t others = count / from->sizes[a];
        multiply(&(matrix){matrices[a], to->sizes[a], from->sizes[a], to->sizes[a], false},
                 &(matrix){b->values, from->sizes[a], others, others, true}, b->spare, (span){0});
        count = others * to->sizes[a];
        *b = (buffer_pair){b->spare, b->values};
        if (rounds && a > 0)
            round_all(b->values, count);
    }
}

/* The corner of the core that holds every non-zero, and their sum of squares, up to 2^54. */
ANY_VECTOR_WIDTH static uint64_t find_corner(const shape *core, const int32_t *levels,
                                             shape *corner) {
    size_t length = core->sizes[0], count = element_count(core), index[MOST_AXES] = {0};
    uint64_t squares = 0;
    corner->order = core->order;
    corner->kind = REAL;
    memset(corner->sizes, 0, (size_t)core->order * sizeof *corner->sizes);
    for (size_t start = 0; start < count && squares >> 54 == 0;
         start += length, next_row(core, index)) {
        const int32_t *row = levels + start;
        int32_t any = 0;
        for (size_t i = 0; i < length; i++)
            any |= row[i];
        if (!any)
            continue;
        for (size_t i = 0; i < length; i++)
            squares += (uint64_t)((int64_t)row[i] * row[i]);
        for (size_t i = corner->sizes[0]; i < length; i++)
            if (row[i])
                corner->sizes[0] = i + 1;
        for (int a = 1; a < core->order; a++)
            corner->sizes[a] = larger(corner->sizes[a], index[a] + 1);
    }
    return squares;
}

ANY_VECTOR_WIDTH static void load_corner(const shape *core, const shape *corner,
                                         const int32_t *levels, double gain, double *values) {
    size_t length = corner->sizes[0], count = element_count(corner), index[MOST_AXES] = {0};
    for (size_t start = 0; start < count; start += length, next_row(corner, index)) {
        size_t from = 0;
        for (int a = core->order - 1; a >= 0; a--)
            from = from * core->sizes[a] + index[a];
        for (size_t i = 0; i < length; i++)
            values[start + i] = gain * levels[from + i];
    }
}

static ALWAYS_INLINE double fit_entry(double value, double lowest, double highest, bool rounds,
                                      bool is_single) {
    value = value > lowest ? value : lowest;
    value = value < highest ? value : highest;
    value = rounds ? nearest_whole(value) : value;
    return is_single ? (float)value : value;
}

double as_entry(const header *h, double value) {
    return fit_entry(value, h->lowest, h->highest, h->rounds, h->type == ELEMENT_SINGLE);
}

ANY_VECTOR_WIDTH static void finish_entries(const header *h, double unit, double *values) {
    const double lowest = h->lowest, highest = h->highest, offset = h->offset;
    const bool rounds = h->rounds, is_single = h->type == ELEMENT_SINGLE;
    size_t count = element_count(&h->grid.block);
    for (size_t i = 0; i < count; i++)
        values[i] =
            fit_entry(nearest_whole(values[i]) * unit + offset, lowest, highest, rounds, is_single);
}

/* The core is scaled to a norm just below 2^27, and rounded after each product. With the 24 bits
 * of a basis, every sum then fits a double exactly, in whatever order it is added. So does the
 * product with a step of 24 bits. */
bool restore_block(const header *h, double step, const int32_t *levels, buffer_pair *b) {
    const grid *g = &h->grid;
    shape corner;
    uint64_t squares = find_corner(&g->core, levels, &corner);
    if (squares >> 54 > 0)
        return false;

    double gain = ldexp(1, 26 - top_bit(squares) / 2);
    if (squares == 0) {
        memset(b->values, 0, element_count(&g->block) * sizeof *b->values);
    } else {
        load_corner(&g->core, &corner, levels, gain, b->values);
        multiply_axes(&corner, &g->block, h->bases, true, b);
    }
    finish_entries(h, step / gain * h->scale, b->values);
    return true;
}
