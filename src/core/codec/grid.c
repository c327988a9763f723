#include "grid.h"

/* Rows run along the first axis, and long ones are faster. */
static void find_axes(grid *g) {
    int first = 0, count = 1;
    while (first < g->array.order && g->sides[first] < 8)
        first++;
    if (first == g->array.order)
        for (first = 0; first < g->array.order - 1 && g->sides[first] == 1;)
            first++;

    g->axes[0] = first;
    for (int mode = 0; mode < g->array.order; mode++)
        if (mode != first && g->sides[mode] > 1)
            g->axes[count++] = mode;
    g->block.order = g->core.order = count;
    for (int a = 0; a < count; a++) {
        g->block.sizes[a] = g->sides[g->axes[a]];
        g->core.sizes[a] = g->ranks[g->axes[a]];
    }
}

bool finish_grid(grid *g) {
    double block = 1, chunk = 1;
    g->chunk_count = g->most_blocks = 1;
    for (int mode = 0; mode < g->array.order; mode++) {
        size_t side = g->sides[mode], span = g->spans[mode];
        if (side < 1 || side > MOST_SIDE || span < 1 || span > MOST_CHUNK || g->ranks[mode] < 1 ||
            g->ranks[mode] > side)
            return false;
        block *= (double)side;
        chunk *= (double)(side * span);
        g->block_counts[mode] = divide_up(g->array.sizes[mode], side);
        g->chunk_counts[mode] = divide_up(g->block_counts[mode], span);
        g->chunk_count *= g->chunk_counts[mode];
        g->most_blocks *= span;
    }
    if (block > MOST_BLOCK || chunk > MOST_CHUNK)
        return false;
    find_axes(g);
    return true;
}

box whole_box(const shape *array) {
    box whole = {0};
    for (int mode = 0; mode < array->order; mode++)
        whole.sizes[mode] = array->sizes[mode];
    return whole;
}

box chunk_box(const grid *g, size_t chunk) {
    box b;
    for (int mode = 0; mode < g->array.order; chunk /= g->chunk_counts[mode++]) {
        size_t length = g->spans[mode] * g->sides[mode];
        b.first[mode] = chunk % g->chunk_counts[mode] * length;
        b.sizes[mode] = smaller(length, g->array.sizes[mode] - b.first[mode]);
    }
    return b;
}

bool boxes_meet(const grid *g, const box *a, const box *b) {
    for (int mode = 0; mode < g->array.order; mode++)
        if (larger(a->first[mode], b->first[mode]) >=
            smaller(a->first[mode] + a->sizes[mode], b->first[mode] + b->sizes[mode]))
            return false;
    return true;
}

size_t count_blocks(const grid *g, const box *chunk) {
    size_t count = 1;
    for (int mode = 0; mode < g->array.order; mode++)
        count *= divide_up(chunk->sizes[mode], g->sides[mode]);
    return count;
}

box block_box(const grid *g, const box *chunk, size_t number) {
    box b;
    for (int mode = 0; mode < g->array.order; mode++) {
        size_t side = g->sides[mode], count = divide_up(chunk->sizes[mode], side);
        size_t start = number % count * side;
        b.first[mode] = chunk->first[mode] + start;
        b.sizes[mode] = smaller(side, chunk->sizes[mode] - start);
        number /= count;
    }
    return b;
}

void find_neighbours(const grid *g, const box *chunk, size_t number, size_t neighbours[2]) {
    size_t stride = 1;
    int found = 0;
    neighbours[0] = neighbours[1] = 0;
    for (int mode = 0; mode < g->array.order && found < 2; mode++) {
        size_t count = divide_up(chunk->sizes[mode], g->sides[mode]);
        if (number / stride % count > 0) {
            neighbours[found++] = number - stride;
            neighbours[1] = number - stride;
        }
        stride *= count;
    }
}
