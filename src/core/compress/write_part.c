/* The bytes of a part that is made of whole chunks. */
#include "part.h"

#include <math.h>

/* Codes `count` blocks from a chunk's first on. Returns their size, or more than the capacity. */
static size_t code_sites(const part *p, size_t first, size_t count, workbench *w,
                         const accuracy *wanted, coder c) {
    box chunk = chunk_box(&p->header->grid, p->sites[first].chunk);
    w->settings = wanted->settings;
    start_chunk(&c, w);
    for (size_t number = 0; number < count && (c.at < c.capacity || !c.bytes); number++) {
        if (wanted->settings.has_exact)
            restore_site(p, first + number, w, wanted);
        else
            quantise_site(p, first + number, w, wanted->settings.step);
        code_block(&c, w, &chunk, number);
    }
    return finish_writing(&c);
}

/* A chunk on its way out. */
typedef struct {
    size_t first_site, size;
    uint8_t *bytes;
} slot;

typedef struct {
    const part *part;
    const accuracy *wanted;
    slot *slots;
} writing;

static void write_chunk(const void *state, size_t k, void *bench) {
    const writing *job = state;
    const part *p = job->part;
    slot *s = job->slots + k;
    box chunk = chunk_box(&p->header->grid, p->sites[s->first_site].chunk);
    size_t count = count_blocks(&p->header->grid, &chunk), stored = stored_size(p->header, &chunk);
    s->size = stored;
    if (job->wanted)
        s->size = code_sites(p, s->first_site, count, bench, job->wanted,
                             start_writing(s->bytes, stored));
    if (s->size >= stored) {
        s->size = stored;
        copy_stored(p->header, &chunk, p->entries, false, s->bytes);
        for (site *each = p->sites + s->first_site; count-- > 0; each++)
            each->error = each->largest_error = 0;
    }
    put_checksum(s->bytes, s->size);
}

void write_part(run *r, part *p, const accuracy *wanted, byte_list *bytes, size_t *starts) {
    const grid *g = &p->header->grid;
    size_t first_chunk = p->sites[0].chunk, count = p->sites[p->count - 1].chunk + 1 - first_chunk;
    slot *slots = run_allocate(r, count, sizeof *slots);
    for (size_t k = 0, first_site = 0; k < count; k++) {
        box chunk = chunk_box(g, first_chunk + k);
        slots[k] = (slot){first_site, 0,
                          run_allocate(r, stored_size(p->header, &chunk) + CHECKSUM_SIZE, 1)};
        first_site += count_blocks(g, &chunk);
    }

    run_items(r, p->benches, count, count, write_chunk, &(writing){p, wanted, slots});

    for (size_t k = 0; k < count; k++) {
        append_bytes(r, bytes, slots[k].bytes, slots[k].size + CHECKSUM_SIZE);
        starts[first_chunk + k + 1] = bytes->count;
        run_free(r, slots[k].bytes);
    }
    run_free(r, slots);
}

/* The first blocks of a few chunks. */
static size_t trial_size(const part *p, const accuracy *wanted) {
    const grid *g = &p->header->grid;
    size_t size = 0, most = divide_up(1 << 16, element_count(&g->block));
    for (size_t third = 0; third < 3; third++) {
        size_t k = p->count * (2 * third + 1) / 6;
        box chunk = chunk_box(g, p->sites[k].chunk);
        size += code_sites(p, k - p->sites[k].number, smaller(most, count_blocks(g, &chunk)),
                           p->benches.rooms, wanted, start_writing(NULL, 0));
    }
    return size;
}

/* The last step leaves no levels, which suits masks and counts that are mostly 0. */
accuracy cheapest_within(run *r, part *p, double step, double bound) {
    const double factors[] = {0.6, 1, 2, 5, 12, INFINITY};
    accuracy best = {0};
    size_t fewest = SIZE_MAX;
    for (size_t i = 0; i < sizeof factors / sizeof *factors; i++) {
        run_poll(r);
        accuracy tried = accuracy_within(p, factors[i] * step, bound);
        size_t size = trial_size(p, &tried);
        if (size < fewest) {
            fewest = size;
            best = tried;
        }
    }
    return best;
}
