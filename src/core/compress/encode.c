#include "encode.h"

#include <math.h>

#include "feed.h"
#include "learn.h"

enum { PART_ENTRIES = 5 << 20, MOST_GROWTH = 64 };

typedef struct {
    feed feed;
    header header;
    part part;
    size_t chunks_in_a_part, part_count, loaded; /* `loaded` is the part whose cores are there */

    byte_list body;
    size_t *starts;
    double error, largest_error;
} encoder;

/* ---- Chunks and parts ---- */

/* Joins blocks along the mode that has most chunks, up to about so many entries. */
static void choose_spans(grid *g, double entries, bool is_streamed) {
    int last = g->array.order - 1;
    for (int mode = 0; mode <= last; mode++)
        g->spans[mode] = 1;
    for (;;) {
        finish_grid(g);
        size_t slab = product(g->array.sizes, last) * g->sides[last] * g->spans[last];
        int chosen = 0;
        for (int mode = 1; mode <= last; mode++)
            if (g->chunk_counts[mode] > g->chunk_counts[chosen] &&
                !(mode == last && is_streamed && 2 * slab > PART_ENTRIES))
                chosen = mode;
        size_t volume = g->most_blocks * element_count(&g->block);
        if (g->chunk_counts[chosen] <= 1 || 1.5 * (double)volume > entries ||
            2 * volume > MOST_CHUNK)
            return;
        g->spans[chosen] =
            smaller(2 * g->spans[chosen],
                    divide_up(g->block_counts[chosen], divide_up(g->chunk_counts[chosen], 2)));
    }
}

/* Each chunk learns its chances anew, which costs some tens of bytes. Yet threads need a few
 * chunks, and the regions of a large array many. */
static double entries_of_a_chunk(double entries, double bytes) {
    double wanted = fmin(fmax(bytes / (entries > LARGE_ARRAY ? 4096 : 4), 4096), 65536);
    return entries * wanted / fmax(bytes, 1);
}

static void plan_parts(run *r, encoder *e) {
    const grid *g = &e->header.grid;
    size_t entries = product(g->block_counts, g->array.order) * element_count(&g->block);
    e->part_count = smaller(divide_up(entries, PART_ENTRIES),
                            divide_up(g->chunk_count, (size_t)run_threads(r)));
    e->chunks_in_a_part = divide_up(g->chunk_count, e->part_count);
    e->part_count = divide_up(g->chunk_count, e->chunks_in_a_part);
    e->loaded = SIZE_MAX;
    e->starts = run_allocate(r, g->chunk_count + 1, sizeof *e->starts);
    e->starts[0] = e->body.count = 0;
    e->error = e->largest_error = 0;
}

static size_t most_sites(const encoder *e) {
    const grid *g = &e->header.grid;
    return smaller(e->chunks_in_a_part * g->most_blocks, product(g->block_counts, g->array.order));
}

static void load_part(run *r, encoder *e, size_t number) {
    const grid *g = &e->header.grid;
    part *p = &e->part;
    run_poll(r);
    if (number == e->loaded)
        return;
    size_t first = number * e->chunks_in_a_part,
           end = smaller(first + e->chunks_in_a_part, g->chunk_count);
    box chunk = chunk_box(g, first);
    int last = g->array.order - 1;
    size_t first_sample = chunk.first[last];
    p->count = 0;
    for (size_t k = first; k < end; k++) {
        chunk = chunk_box(g, k);
        for (size_t i = 0, count = count_blocks(g, &chunk); i < count; i++)
            p->sites[p->count++] = (site){.chunk = k, .number = i};
    }
    p->entries = feed_samples(r, &e->feed, first_sample,
                              chunk.first[last] + chunk.sizes[last] - first_sample);
    if (e->header.is_coded)
        find_cores(r, p);
    e->loaded = number;
}

static void finish_part(run *r, encoder *e, const accuracy *wanted) {
    write_part(r, &e->part, wanted, &e->body, e->starts);
    for (size_t k = 0; k < e->part.count; k++) {
        e->error += e->part.sites[k].error;
        e->largest_error = fmax(e->largest_error, e->part.sites[k].largest_error);
    }
}

/* ---- The three ways to write an array ---- */

/* `goal` is a mean squared error; if it is 0, `step` is given. */
static forecast learn(run *r, encoder *e, double goal, double step, bool may_cut) {
    header *h = &e->header;
    pilot from = {h, draw_pilot(r, &e->feed), e->feed.has_others};
    double first_step = choose_sides(r, &from, goal, step, &h->grid);
    forecast ahead = learn_tables(r, &from, goal, goal > 0 ? first_step : step, may_cut, h);

    double entries = (double)element_count(&h->grid.array);
    choose_spans(&h->grid, entries_of_a_chunk(entries, ahead.bytes), e->feed.from->name);
    h->is_coded = true;
    h->of_cores = make_outlook(r, &h->grid.core, h->usual);
    h->of_entries = make_outlook(r, &h->grid.block, NULL);
    plan_parts(r, e);
    run_free(r, e->part.cores);
    e->part = make_part(r, h, e->feed.has_others, most_sites(e));
    avoid_fill(&e->part, e->feed.held.fill);
    return ahead;
}

/* Each part's error at one step, from that part to the last. Returns the energy outside the bases.
 */
static double foretell_errors(run *r, encoder *e, double knob, double *errors) {
    double lost = 0;
    errors[e->part_count] = 0;
    for (size_t k = e->part_count; k-- > 0;) {
        load_part(r, e, k);
        errors[k] = errors[k + 1] + (e->part_count > 1 ? predict_error(r, &e->part, knob) : 1);
        for (size_t i = 0; i < e->part.count; i++)
            lost += e->part.sites[i].lost * e->part.sites[i].share;
    }
    return lost;
}

/* What rounding to whole numbers adds, where the errors are large enough to make it random. */
static double rounding_error(const part *p, double budget) {
    const header *h = p->header;
    double blocks = 0;
    for (size_t k = 0; k < p->count; k++)
        blocks += p->sites[k].share;
    double error = blocks * (double)element_count(&h->grid.block) / 12 / h->scale / h->scale;
    return h->rounds && 3 * error < budget ? error : 0;
}

/* One step for all parts takes the fewest bytes, so they share the budget as they would at one
 * step. */
static void write_within_budget(run *r, encoder *e, double budget) {
    double goal = budget / (double)element_count(&e->header.grid.array), *errors = NULL;
    forecast ahead;
    for (int may_cut = 1; may_cut >= 0; may_cut--) {
        ahead = learn(r, e, goal, 0, may_cut);
        errors = run_doubles(r, e->part_count + 1, 1);
        if (foretell_errors(r, e, ahead.guess.knob, errors) <= 0.6 * budget)
            break;
    }

    for (size_t k = 0; k < e->part_count; k++) {
        load_part(r, e, k);
        double portion = errors[k] > 0 ? 1 - errors[k + 1] / errors[k] : 1;
        double own = (budget - e->error) * fmin(portion + 1e-9, 1);
        guess g = ahead.guess;
        find_knob(r, &e->part, predict_error, (own - rounding_error(&e->part, own)) * 0.997, 0.005,
                  &g);
        if (g.knob == 0)
            g = ahead.guess;
        find_knob(r, &e->part, measure_error, own, 0.01, &g);
        accuracy found = accuracy_at(&e->part, g.knob);
        finish_part(r, e, &found);
    }
}

static void write_within_bound(run *r, encoder *e, double bound) {
    const header *h = &e->header;
    double reach = h->rounds ? floor(bound) + 0.5 : bound;
    double step = reach > 0 ? fmin(fmax(2.5 * reach / h->scale, 1e-30), 1e30) : 1e30;
    learn(r, e, 0, step, false);
    for (size_t k = 0; k < e->part_count; k++) {
        load_part(r, e, k);
        accuracy found = cheapest_within(r, &e->part, step, bound);
        finish_part(r, e, &found);
    }
}

static void write_stored(run *r, encoder *e) {
    grid *g = &e->header.grid;
    e->header.is_coded = false;
    choose_spans(g, MOST_CHUNK, e->feed.from->name);
    if (g->chunk_count == 0) {
        e->starts = (size_t *)run_zeros(r, 1, 1);
        return;
    }
    plan_parts(r, e);
    run_free(r, e->part.cores);
    e->part = (part){.header = &e->header, .benches = make_crew(r, SIZE_MAX, 0)};
    e->part.sites = run_allocate(r, most_sites(e), sizeof(site));
    for (size_t k = 0; k < e->part_count; k++) {
        load_part(r, e, k);
        finish_part(r, e, NULL);
    }
}

static header start_header(const feed *f, const demand *wanted) {
    header h = {.grid.array = f->array,
                .type = f->type,
                .lowest = f->lowest,
                .highest = f->highest,
                .is_logical = wanted->is_logical,
                .is_complex = wanted->is_complex};
    h.rounds = f->type > ELEMENT_SINGLE || f->are_whole;
    for (int mode = 0; mode < f->array.order; mode++)
        h.grid.sides[mode] = h.grid.ranks[mode] = 1;
    set_offset_and_scale(&h);
    return h;
}

encoded encode(run *r, const source *from, const demand *wanted) {
    encoder *e = run_allocate(r, 1, sizeof *e);
    bool asks_whole = wanted->tolerance == 0 && wanted->max_error < 0.5;
    *e = (encoder){.feed = open_feed(r, from, wanted->fill, asks_whole)};
    e->header = start_header(&e->feed, wanted);
    size_t own_bytes = element_count(&e->feed.array) * element_size(e->feed.type);

    /* The margin lets the bound hold when it is checked in single precision. */
    double norm = fmin(e->feed.unit / e->header.scale * sqrt(e->feed.squares), 1e100);
    double budget = pow(wanted->tolerance * norm, 2) * (1 - 1e-4);
    byte_list bytes = {.count = SIZE_MAX / 2};
    if (own_bytes > 0) {
        if (budget > 1e-100)
            write_within_budget(r, e, budget);
        else
            write_within_bound(r, e, wanted->tolerance > 0 ? 0 : wanted->max_error);
        bytes = write_header(r, &e->header, e->starts);
    }
    if (bytes.count + e->body.count > own_bytes + MOST_GROWTH) {
        write_stored(r, e);
        bytes = write_header(r, &e->header, e->starts);
    }

    run_free(r, e->part.cores);
    if (from->name)
        run_free(r, e->feed.held.data);

    /* Long integers are kept exactly. They count in the report, but earn the rest no budget. */
    norm = hypot(norm, sqrt(e->feed.long_squares) / e->header.scale);
    return (encoded){bytes,
                     e->body,
                     (double)own_bytes,
                     e->error > 0 ? sqrt(e->error) / norm : 0,
                     e->largest_error,
                     likely_fill(&e->feed)};
}
