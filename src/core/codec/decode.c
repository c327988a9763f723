#include "decode.h"

#include <stdatomic.h>

#include "bases.h"

packed_array *open_packed(run *r, const uint8_t *bytes, size_t count) {
    packed_array *p = run_allocate(r, 1, sizeof *p);
    p->bytes = bytes;
    p->header = read_header(r, bytes, count, &p->starts);
    return p;
}

static void store_block(workbench *w, const box *place, const window *to) {
    const header *h = w->header;
    const row_list *rows = &w->rows;
    double *values = w->buffers.values;
    size_t volume = element_count(&h->grid.block);
    for (size_t i = 0; i < volume && w->settings.width > 0; i++)
        if (w->corrections[i] != 0)
            values[i] = as_entry(h, values[i] + w->corrections[i] * w->settings.width);

    find_rows(&h->grid, place, to, &w->rows);
    store_rows(to, rows, values);

    for (size_t row = 0; row < rows->count && w->settings.has_exact; row++)
        for (size_t i = 0; i < rows->length; i++)
            if (w->marks[rows->in_block[row] + i] != NOT_EXACT)
                store_bits(to, rows->in_window[row] + i * rows->stride,
                           w->exact[rows->in_block[row] + i]);
}

/* Returns false if it is damaged. */
static bool read_chunk(const packed_array *from, size_t number, workbench *w, const window *to) {
    const header *h = &from->header;
    const grid *g = &h->grid;
    const uint8_t *bytes = from->bytes + from->starts[number];
    size_t size = from->starts[number + 1] - from->starts[number] - CHECKSUM_SIZE;
    box chunk = chunk_box(g, number);
    if (!boxes_meet(g, &chunk, &to->extent))
        return true;
    if (!has_checksum(bytes, size))
        return false;
    if (size == stored_size(h, &chunk)) {
        copy_stored(h, &chunk, to, true, (uint8_t *)bytes);
        return true;
    }
    if (!h->is_coded)
        return false;

    /* Blocks after the last that is wanted need not be read. */
    size_t end = count_blocks(g, &chunk);
    for (; end > 1; end--) {
        box last = block_box(g, &chunk, end - 1);
        if (boxes_meet(g, &last, &to->extent))
            break;
    }

    coder c = start_reading(bytes, size);
    start_chunk(&c, w);
    for (size_t k = 0; k < end && !c.is_damaged; k++) {
        code_block(&c, w, &chunk, k);
        box place = block_box(g, &chunk, k);
        if (!boxes_meet(g, &place, &to->extent))
            continue;
        if (!restore_block(h, w->settings.step, w->levels, &w->buffers))
            return false;
        store_block(w, &place, to);
    }
    return !c.is_damaged;
}

typedef struct {
    const packed_array *from;
    const window *to;
    atomic_bool *is_damaged;
} decoding;

static void decode_chunk(const void *state, size_t number, void *bench) {
    const decoding *d = state;
    if (!*d->is_damaged && !read_chunk(d->from, number, bench, d->to))
        *d->is_damaged = true;
}

void decode(run *r, packed_array *from, const window *to) {
    header *h = &from->header;
    const grid *g = &h->grid;
    if (h->is_coded) {
        for (int a = 0; a < g->block.order; a++)
            h->bases[a] = make_basis(r, h->basis_levels[a], g->block.sizes[a], g->core.sizes[a]);
        h->of_cores = make_outlook(r, &g->core, h->usual);
        h->of_entries = make_outlook(r, &g->block, NULL);
    }
    crew lanes =
        h->is_coded ? make_workbenches(r, h, g->chunk_count) : make_crew(r, g->chunk_count, 0);

    atomic_bool is_damaged = false;
    size_t per_poll = (size_t)4 * MOST_CHUNK / (g->most_blocks * element_count(&g->block));
    run_items(r, lanes, g->chunk_count, per_poll, decode_chunk, &(decoding){from, to, &is_damaged});
    if (is_damaged)
        refuse_damage(r);
}
