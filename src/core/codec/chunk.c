#include "chunk.h"

#include <math.h>

double with_24_bits(double x) {
    int exponent = 0;
    double fraction = frexp(x, &exponent);
    return ldexp(floor(ldexp(fraction, 24)), exponent - 24);
}

crew make_workbenches(run *r, const header *h, size_t most_lanes) {
    const grid *g = &h->grid;
    size_t volume = round_up(element_count(&g->block), 32);
    size_t count = smaller(most_lanes, (size_t)run_threads(r));
    workbench *all = run_allocate(r, count, sizeof *all);
    for (workbench *w = all; w < all + count; w++) {
        *w = (workbench){
            .header = h, .buffers = make_buffer_pair(r, g), .rows = make_row_list(r, g)};
        w->levels = run_allocate(r, volume, sizeof *w->levels);
        w->corrections = run_allocate(r, volume, sizeof *w->corrections);
        w->marks = run_allocate(r, volume, sizeof *w->marks);
        w->exact = run_allocate(r, volume, sizeof *w->exact);
        w->of_levels = make_layer(r, &h->of_cores, g->most_blocks, true);
        w->of_corrections = make_layer(r, &h->of_entries, g->most_blocks, true);
        w->of_marks = make_layer(r, &h->of_entries, g->most_blocks, false);
    }
    return (crew){count, all, sizeof *all};
}

static double code_real(coder *c, double x) {
    enum { BIAS = 2048 };
    int exponent = 0;
    double fraction = frexp(x, &exponent);
    uint64_t digits = code_raw(c, 24, (uint64_t)ldexp(fraction, 24));
    int biased = exponent + BIAS;
    x = ldexp((double)digits, (int)code_raw(c, 12, (uint64_t)biased) - BIAS - 24);
    if (isinf(x))
        c->is_damaged = true;
    return x;
}

void start_chunk(coder *c, workbench *w) {
    chunk_settings *s = &w->settings;
    s->step = code_real(c, s->step);
    s->width = code_raw(c, 1, s->width > 0) ? code_real(c, s->width) : 0;
    s->has_exact = code_raw(c, 1, s->has_exact);
    w->last_exact = 0;
    reset_layer(w->of_levels);
    reset_layer(w->of_corrections);
    reset_layer(w->of_marks);
}

static void code_exact_entries(coder *c, workbench *w, size_t number, const size_t neighbours[2]) {
    size_t volume = element_count(&w->header->grid.block);
    uint64_t last = w->last_exact;
    for (size_t i = 0; i < volume && !c->is_reading; i++)
        if (w->marks[i] != NOT_EXACT) {
            w->marks[i] = w->exact[i] == last ? EXACT_AS_BEFORE : EXACT_AND_NEW;
            last = w->exact[i];
        }
    code_levels(c, w->of_marks, number, neighbours, w->marks);

    int bits = 8 * (int)element_size(w->header->type);
    for (size_t i = 0; i < volume; i++) {
        if (w->marks[i] >= EXACT_AND_NEW)
            w->last_exact = code_raw(c, bits, c->is_reading ? 0 : w->exact[i]);
        w->exact[i] = w->last_exact;
    }
}

void code_block(coder *c, workbench *w, const box *chunk, size_t number) {
    size_t neighbours[2];
    find_neighbours(&w->header->grid, chunk, number, neighbours);
    code_levels(c, w->of_levels, number, neighbours, w->levels);
    if (w->settings.width > 0)
        code_levels(c, w->of_corrections, number, neighbours, w->corrections);
    if (w->settings.has_exact)
        code_exact_entries(c, w, number, neighbours);
}

size_t stored_size(const header *h, const box *chunk) {
    return product(chunk->sizes, h->grid.array.order) * element_size(h->type);
}

void copy_stored(const header *h, const box *chunk, const window *entries, bool is_reading,
                 uint8_t *bytes) {
    const box *extent = &entries->extent;
    int order = h->grid.array.order;
    size_t size = element_size(h->type), count = product(chunk->sizes, order);
    size_t index[MAX_ORDER] = {0};
    for (size_t i = 0; i < count; i++) {
        size_t at = 0;
        bool is_inside = true;
        for (int mode = order - 1; mode >= 0; mode--) {
            size_t place = chunk->first[mode] + index[mode] - extent->first[mode];
            is_inside = is_inside && place < extent->sizes[mode];
            at = at * extent->sizes[mode] + place;
        }
        if (!is_reading)
            put_number(bytes + i * size, size, load_bits(entries, at));
        else if (is_inside)
            store_bits(entries, at, get_number(bytes + i * size, size));
        for (int mode = 0; mode < order && ++index[mode] == chunk->sizes[mode]; mode++)
            index[mode] = 0;
    }
}
