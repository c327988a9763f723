#include "scatter.h"

#include <string.h>

#include "linalg/fortran.h"
#include "linalg/product.h"

enum { QR_PANEL = 16 };

typedef struct {
    const scatter *scatters;
    int count;
    size_t earlier; /* samples of the processes before this one */
} gathering;

void add_gram(const block *b, const unfolding *u, double *gram, const scratch *s) {
    bool as_bytes = is_bytes(b) && lies_as_matrices(u) && unfolding_rows(u) <= MOST_FLOAT_ROWS;
    tiling walk = start_tiling(b, u, FOR_GRAM);
    for (tile t; next_tile(&walk, &t);) {
        span next = upcoming(b, u, walk);
        if (as_bytes) {
            matrix w = load_byte_tile(b, u, &t, s);
            add_byte_square(&w, gram, s->spare, next);
        } else {
            /* A transposed tile is copied as it is turned, so it need not be loaded first. */
            matrix w = u->before > 1 ? view_tile(b, u, &t, s) : load_tile(b, u, &t, s);
            add_square(&w, gram, s->spare, next);
        }
    }
}

size_t gram_scratch(const unfolding *u, size_t samples) {
    return larger(tile_capacity(u, samples),
                  square_spare_size(unfolding_rows(u), columns_per_sample(u) * samples));
}

static size_t square_stride(const scatter *s) {
    return lane_stride(unfolding_rows(&s->u) * unfolding_rows(&s->u));
}

/* Updates the triangle with `height` more rows, which it destroys. The last `slanted` of them
 * form a triangle too. `work` holds 2 QR_PANEL n doubles. */
static void add_rows(double *triangle, size_t n, double *rows, size_t height, size_t slanted,
                     double *work) {
    size_t panel = smaller(n, QR_PANEL);
    blas_int info = 0;
    dtpqrt_(INT(height), INT(n), INT(slanted), INT(panel), triangle, INT(n), rows, INT(height),
            work, INT(panel), work + panel * n, &info);
}

static void add_to_scatter(const gathering *g, const scatter *s, const block *b, const visit *v) {
    size_t n = unfolding_rows(&s->u);
    if (s->kind == SCATTER_GRAM) {
        add_gram(b, &s->u, s->values + (size_t)v->lane * square_stride(s), &v->work);
        return;
    }
    tiling walk = start_tiling(b, &s->u, FOR_GRAM);
    for (tile t; next_tile(&walk, &t);) {
        matrix w = view_tile(b, &s->u, &t, &v->work);
        if (s->kind == SCATTER_COLUMNS) {
            size_t column = (g->earlier + b->first) * columns_per_sample(&s->u) + t.first_column;
            copy_matrix(&w, s->values + column * n, 1, n);
        } else {
            copy_matrix(&w, v->work.spare, w.columns, 1);
            add_rows(s->values + (size_t)v->lane * square_stride(s), n, v->work.spare, w.columns, 0,
                     v->work.tile);
        }
    }
}

static void take_block(void *state, const visit *v) {
    const gathering *g = state;
    for (int i = 0; i < g->count; i++) {
        block b = v->output;
        b.sum = i == 0 ? v->sums : NULL;
        add_to_scatter(g, &g->scatters[i], &b, v);
    }
}

static size_t scratch_size(const void *state, size_t samples) {
    const gathering *g = state;
    size_t size = 0;
    for (const scatter *s = g->scatters; s < g->scatters + g->count; s++) {
        size = larger(size, gram_scratch(&s->u, samples));
        if (s->kind == SCATTER_TRIANGLE)
            size = larger(size, unfolding_rows(&s->u) * 2 * QR_PANEL);
    }
    return size;
}

static size_t scatter_width(const scatter *s, const stream *of) {
    return s->kind == SCATTER_COLUMNS ? columns_per_sample(&s->u) * of->total
                                      : unfolding_rows(&s->u);
}

static void allocate_scatter(run *r, scatter *s, const stream *of, int lanes) {
    size_t n = unfolding_rows(&s->u), width = scatter_width(s, of);
    if ((double)n * (double)(width + 8) > (double)BLAS_INT_MAX)
        run_fail(r, "tooLarge",
                 "this needs a %zux%zu matrix (%.4g GB), which is past the BLAS integer; reshape "
                 "the samples into smaller modes, or cap the ranks with 'MaxRank'",
                 n, width, (double)n * (double)width * sizeof(double) / 1e9);
    number_kind kind = stream_kind(of);
    if (s->kind == SCATTER_COLUMNS)
        s->values = zero_dense(r, kind, n / parts_of(kind), width).values;
    else
        s->values = run_zeros(r, square_stride(s), (size_t)lanes);
}

static void merge_triangles(run *r, const scatter *s, int lanes) {
    size_t n = unfolding_rows(&s->u), bytes = n * n * sizeof(double);
    double *work = run_doubles(r, n, (size_t)2 * QR_PANEL);
    for (size_t lane = 1; lane < (size_t)lanes; lane++)
        add_rows(s->values, n, s->values + lane * square_stride(s), n, n, work);
    if (r->other_processes > 0) {
        double *mine = memcpy(run_doubles(r, n, n), s->values, bytes);
        double *theirs = run_doubles(r, n, n);
        memset(s->values, 0, bytes);
        for (int process = 0; process < run_processes(r); process++) {
            run_broadcast(r, process, memcpy(theirs, mine, bytes), n * n);
            add_rows(s->values, n, theirs, n, n, work);
        }
    }
    run_free_from(r, work);
}

double *gather_scatters(run *r, stream *s, const chain *c, int keep, scatter *scatters, int count,
                        bool with_sum) {
    gathering g = {scatters, count, s->earlier};
    visitor v = {.take = take_block,
                 .scratch_size = scratch_size,
                 .state = &g,
                 .lanes = s->lanes,
                 .sum_count = with_sum ? s->size : 0,
                 .takes_tiles = true};
    for (int i = 0; i < count; i++)
        if (scatters[i].kind != SCATTER_COLUMNS &&
            unfolding_rows(&scatters[i].u) > unfolding_rows(&v.busiest))
            v.busiest = scatters[i].u;
    size_t most_rows = unfolding_rows(&v.busiest);
    if (most_rows > MOST_ROWS_PER_LANE && goes_to_blas(most_rows))
        v.lanes = 1;
    for (int i = 0; i < count; i++)
        allocate_scatter(r, &scatters[i], s, v.lanes);

    double *sum = run_pass(r, s, c, keep, &v);

    for (const scatter *each = scatters; each < scatters + count; each++) {
        size_t n = unfolding_rows(&each->u);
        if (each->kind == SCATTER_GRAM)
            add_lanes(each->values, n * n, v.lanes);
        if (each->kind == SCATTER_TRIANGLE)
            merge_triangles(r, each, v.lanes);
        else
            run_sum(r, each->values, n * scatter_width(each, s));
    }
    if (with_sum)
        run_sum(r, sum, s->size);
    return sum;
}
