#include "tile.h"

#include "system/compiler.h"
#include "system/sizes.h"

enum {
    LONG_RUN = 16,           /* contiguous elements that are worth a vector loop */
    PRODUCT_ELEMENTS = 4096, /* fits the first-level cache */
    GRAM_ELEMENTS = 16384,   /* fits the second-level cache, with its mean and sum */
    MOST_ELEMENTS = 1 << 20,
    WIDE_TILE = 256, /* columns enough to repay reading a large factor or Gram matrix */
    PADDING = 32
};

unfolding make_unfolding(size_t bond, size_t before, size_t mode, size_t after) {
    if (before == 1 || mode == 1)
        return (unfolding){1, 1, bond * mode, before * after};
    return (unfolding){bond, before, mode, after};
}

static bool lies_transposed(const unfolding *u) { return u->bond == 1 && u->before >= LONG_RUN; }

bool lies_as_matrices(const unfolding *u) { return u->before == 1 || lies_transposed(u); }

static size_t tile_width(const unfolding *u, tile_use use) {
    size_t rows = unfolding_rows(u);
    if (use == FOR_PRODUCT && rows <= 128 && !lies_transposed(u))
        return PRODUCT_ELEMENTS / rows;
    size_t width = larger(GRAM_ELEMENTS / rows, WIDE_TILE);
    return larger(smaller(width, MOST_ELEMENTS / rows), LONG_RUN);
}

static void keep_to_share(tiling *walk, share own) {
    size_t count = 0;
    tile t;
    for (tiling all = *walk; next_tile(&all, &t);)
        count++;
    size_t first = count * (size_t)own.lane / (size_t)own.lanes;
    walk->tiles_left = count * (size_t)(own.lane + 1) / (size_t)own.lanes;
    for (size_t skipped = 0; skipped < first; skipped++)
        next_tile(walk, &t);
}

tiling start_tiling(const block *b, const unfolding *u, tile_use use) {
    size_t width = tile_width(u, use);
    tiling walk = {
        .u = *u, .samples = b->count, .befores = u->before, .afters = 1, .tiles_left = SIZE_MAX};
    if (u->before > width)
        walk.befores = even_piece(u->before, width);
    else if (lies_transposed(u) && ((use == FOR_PRODUCT && is_plain(b)) ||
                                    (use == FOR_FLOATS && u->before >= WIDE_TILE / 4)))
        walk.afters = 1; /* one slab at a time needs no copy */
    else if (columns_per_sample(u) > width)
        walk.afters = even_piece(u->after, width / u->before);
    else
        walk.afters = width / columns_per_sample(u) * u->after;
    /* Only a mean gains from walking across samples first; all else reads in memory order. */
    if (!b->mean) {
        walk.u.after *= b->count;
        walk.samples = b->count > 0;
    }
    if (b->tiles.lanes > 1)
        keep_to_share(&walk, b->tiles);
    return walk;
}

/* Visits one place in every sample before the next place, so its part of the mean stays cached. */
bool next_tile(tiling *walk, tile *t) {
    const unfolding *u = &walk->u;
    if (walk->samples == 0 || walk->after >= u->after || walk->tiles_left == 0)
        return false;
    walk->tiles_left--;
    size_t samples = smaller(larger(walk->afters / u->after, 1), walk->samples - walk->sample);
    t->before = walk->before;
    t->befores = smaller(walk->befores, u->before - walk->before);
    t->after = walk->sample * u->after + walk->after;
    t->afters = smaller(walk->afters, samples * u->after - walk->after);
    t->first_column = t->after * u->before + t->before;
    t->columns = t->befores * t->afters;

    walk->sample += samples;
    if (walk->sample == walk->samples) {
        walk->sample = 0;
        walk->before += walk->befores;
    }
    if (walk->before >= u->before) {
        walk->before = 0;
        walk->after += walk->afters;
    }
    return true;
}

size_t tile_capacity(const unfolding *u, size_t samples) {
    size_t columns = smaller(tile_width(u, FOR_GRAM), columns_per_sample(u) * samples);
    size_t rows = unfolding_rows(u);
    return lies_transposed(u) ? rows * (columns + PADDING) : (rows + PADDING) * columns;
}

/* Columns that lie a large power of two apart would crowd into a few of the cache's sets. */
static size_t padded(size_t length, size_t item_size) {
    return length * item_size % 512 == 0 ? length + 64 / item_size : length;
}

static size_t tile_start(const unfolding *u, const tile *t) {
    return (t->after * u->before * u->mode + t->before) * u->bond;
}

span upcoming(const block *b, const unfolding *u, tiling walk) {
    size_t item = element_size(b->type), start = b->count * b->size; /* as a rule, the next block */
    tile t = {.befores = walk.befores, .columns = walk.befores * walk.afters};
    if (next_tile(&walk, &t))
        start = tile_start(u, &t);
    return (span){(const char *)b->data + start * item,
                  t.befores == u->before ? t.columns * unfolding_rows(u) * item : 0};
}

/* The slabs of a tile, one after another, in runs as long as the samples allow. */
static region contiguous_region(const block *b, const unfolding *u, const tile *t) {
    size_t total = t->columns * unfolding_rows(u);
    size_t length = b->mean ? smaller(total, b->size) : total;
    return (region){tile_start(u, t), length, {1, 0, 0}, {total / length, length, length}};
}

/* Lays out a tile that lies as matrices, and says which runs fill it. */
static region plan_load(const block *b, const unfolding *u, const tile *t, size_t item_size,
                        matrix *m) {
    size_t start = tile_start(u, t);
    m->transposed = lies_transposed(u);
    m->stride = padded(m->transposed ? t->columns : u->mode, item_size);
    if (m->transposed)
        return (region){start,
                        t->befores,
                        {u->mode, u->before, m->stride},
                        {t->afters, u->before * u->mode, t->befores}};
    if (m->stride == u->mode)
        return contiguous_region(b, u, t);
    return (region){start, u->mode, {1, 0, 0}, {t->afters, u->mode, m->stride}};
}

ANY_VECTOR_WIDTH static void copy_loops(const double *restrict from, double *restrict to,
                                        const loop loops[4]) {
    const loop a = loops[0], b = loops[1], c = loops[2], d = loops[3];
    for (size_t l = 0; l < d.count; l++)
        for (size_t k = 0; k < c.count; k++)
            for (size_t j = 0; j < b.count; j++) {
                const double *x = from + l * d.from + k * c.from + j * b.from;
                double *y = to + l * d.to + k * c.to + j * b.to;
                UNROLLED
                for (size_t i = 0; i < a.count; i++)
                    y[i * a.to] = x[i * a.from];
            }
}

/* Copies with a long loop innermost, where there is one. */
static void gather(const double *from, double *to, loop loops[4]) {
    for (int i = 1; i < 4 && loops[0].count < LONG_RUN; i++)
        if (loops[i].count > loops[0].count) {
            loop longer = loops[i];
            for (int j = i; j > 0; j--)
                loops[j] = loops[j - 1];
            loops[0] = longer;
        }
    copy_loops(from, to, loops);
}

matrix load_tile(const block *b, const unfolding *u, const tile *t, const scratch *s) {
    matrix m = {.data = s->tile, .rows = unfolding_rows(u), .columns = t->columns};
    if (lies_as_matrices(u)) {
        region where = plan_load(b, u, t, sizeof(double), &m);
        read_region(b, &where, s->tile);
        return m;
    }

    /* The rest is gathered from doubles: the block's own, or a copy of the tile's part of it. */
    const double *slabs = s->spare;
    size_t befores = t->befores, run_length = befores * u->bond;
    if (is_plain(b)) {
        slabs = (const double *)b->data + tile_start(u, t);
        befores = u->before;
    } else if (befores == u->before) {
        region whole_slabs = contiguous_region(b, u, t);
        read_region(b, &whole_slabs, s->spare);
    } else {
        loop modes = {u->mode, u->before * u->bond, run_length};
        read_region(b, &(region){tile_start(u, t), run_length, modes, {1, 0, 0}}, s->spare);
    }
    m.stride = padded(m.rows, sizeof(double));
    gather(slabs, s->tile,
           (loop[]){{u->bond, 1, 1},
                    {u->mode, u->bond * befores, u->bond},
                    {t->befores, u->bond, m.stride},
                    {t->afters, befores * m.rows, t->befores * m.stride}});
    return m;
}

static bool lies_in_place(const unfolding *u, const tile *t) {
    return u->before == 1 ||
           (lies_transposed(u) && t->afters == 1 && u->before <= INT32_MAX / u->mode);
}

static matrix in_place(const block *b, const unfolding *u, const tile *t) {
    return (matrix){(const double *)b->data + tile_start(u, t), u->mode, t->columns,
                    u->before > 1 ? u->before : u->mode, u->before > 1};
}

matrix view_tile(const block *b, const unfolding *u, const tile *t, const scratch *s) {
    return is_plain(b) && lies_in_place(u, t) ? in_place(b, u, t) : load_tile(b, u, t, s);
}

bool view_raw_tile(const block *b, const unfolding *u, const tile *t, matrix *raw, size_t *start) {
    if (b->type != ELEMENT_DOUBLE || b->scale != 1 || !lies_in_place(u, t))
        return false;
    *raw = in_place(b, u, t);
    *start = tile_start(u, t) % b->size;
    return t->after % u->after + t->afters <= u->after;
}

matrix load_byte_tile(const block *b, const unfolding *u, const tile *t, const scratch *s) {
    matrix m = {.data = s->tile, .rows = u->mode, .columns = t->columns};
    region where = plan_load(b, u, t, sizeof(float), &m);
    read_byte_region(b, &where, (float *)(void *)s->tile);
    return m;
}

void copy_matrix(const matrix *m, double *out, size_t down, size_t across) {
    gather(m->data, out,
           (loop[]){{m->rows, row_step(m), down},
                    {m->columns, column_step(m), across},
                    {1, 0, 0},
                    {1, 0, 0}});
}
