#include "power.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "data/narrow.h"
#include "linalg/product.h"
#include "measure.h"

typedef struct {
    gram_product *product;
    const chain *chain;
    int keep;
    bool in_floats;
    size_t rows, size;      /* of W, and of the result */
    const double *as_rows;  /* the vectors, count x rows */
    const float *as_floats; /* likewise */
    bool finds_mean;
    double *sums; /* the result, with the vectors as rows; the energy; then the samples' sum */
} product_job;

static size_t most_columns(const product_job *job, size_t samples) {
    return tile_capacity(&job->product->u, samples) / job->rows;
}

/* The second buffer holds a tile as floats, and after it what the products need. */
static size_t product_scratch(const void *state, size_t samples) {
    const product_job *job = state;
    size_t columns = most_columns(job, samples), count = job->product->count;
    size_t products = job->as_rows ? count * (2 * columns + job->rows) + (size_t)4 * SLACK
                                   : square_spare_size(job->rows, 2 * columns);
    return larger(gram_scratch(&job->product->u, samples),
                  (job->rows + 32) * (columns + 32) / 2 + products + 16);
}

/* Adds a tile's energy. As floats it takes the front of work->spare, which is left after it. */
static matrix take_tile(const product_job *job, const block *b, const tile *t, double *energy,
                        scratch *work) {
    narrowing n = {0};
    matrix w;
    size_t start = 0;
    if (job->in_floats && b->mean && view_raw_tile(b, &job->product->u, t, &w, &start)) {
        n.mean = b->mean + start;
        n.sum = b->sum ? b->sum + start : NULL;
    } else {
        w = view_tile(b, &job->product->u, t, work);
    }
    n.x = w.data;
    n.stride = w.stride;
    n.length = w.transposed ? w.columns : w.rows;
    n.lines = w.transposed ? w.rows : w.columns;
    if (job->in_floats) {
        n.out = (float *)(void *)work->spare;
        n.out_stride = (divide_up(n.length, 16) | 1) * 16;
        work->spare += n.out_stride * n.lines / 2;
        w = (matrix){n.out, w.rows, w.columns, n.out_stride, w.transposed};
    }
    *energy += narrow(&n);
    return w;
}

static void add_images(const product_job *job, const matrix *w, double *sums, double *room,
                       span next) {
    size_t count = job->product->count, size = count * w->columns;
    double *coordinates = room, *image = coordinates + size + SLACK;
    matrix turned = {w->data, w->columns, w->rows, w->stride, !w->transposed};
    span halves[] = {{next.start, next.bytes / 2},
                     {(const char *)next.start + next.bytes / 2, next.bytes / 2}};
    if (job->in_floats) {
        float *floats = (float *)(void *)(image + job->size);
        multiply_floats(&(matrix){job->as_floats, count, job->rows, count, false}, w, coordinates,
                        halves[0]);
        narrow_all(coordinates, size, floats);
        multiply_floats(&(matrix){floats, count, w->columns, count, false}, &turned, image,
                        halves[1]);
    } else {
        multiply(&(matrix){job->as_rows, count, job->rows, count, false}, w, coordinates,
                 halves[0]);
        multiply(&(matrix){coordinates, count, w->columns, count, false}, &turned, image,
                 halves[1]);
    }
    add_to(sums, 1, image, job->size);
}

static void add_block(const product_job *job, const block *b, double *sums, const scratch *work) {
    const unfolding *u = &job->product->u;
    if (!job->as_rows && (is_bytes(b) || !job->in_floats)) {
        double before = trace(sums, job->rows);
        add_gram(b, u, sums, work);
        sums[job->size] += trace(sums, job->rows) - before;
        return;
    }

    tiling walk = start_tiling(b, u, job->in_floats ? FOR_FLOATS : FOR_GRAM);
    for (tile t; next_tile(&walk, &t);) {
        scratch rest = *work;
        matrix w = take_tile(job, b, &t, sums + job->size, &rest);
        if (job->as_rows)
            add_images(job, &w, sums, rest.spare, upcoming(b, u, walk));
        else
            add_float_square(&w, sums, rest.spare, upcoming(b, u, walk));
    }
}

static void take_product(void *state, const visit *v) {
    const product_job *job = state;
    block b = v->output;
    if (job->finds_mean)
        b.sum = v->sums + lane_stride(job->size + 1);
    add_block(job, &b, v->sums, &v->work);
}

/* As `measuring` asks. */
static double *gather_product(run *r, stream *s, void *state, double *energy) {
    product_job *job = state;
    gram_product *p = job->product;
    size_t columns = columns_per_sample(&p->u), sum_start = lane_stride(job->size + 1);
    job->finds_mean = s->centred && !s->measured;
    visitor v = {.take = take_product,
                 .scratch_size = product_scratch,
                 .state = job,
                 .lanes = s->lanes,
                 .sum_count = sum_start + (job->finds_mean ? s->size : 0),
                 .takes_tiles = true,
                 .sample_cost = job->size * columns,
                 .least_samples = divide_up(256, columns)};
    run_free(r, job->sums);
    job->sums = run_pass(r, s, job->chain, job->keep, &v);
    run_sum(r, job->sums, v.sum_count);
    *energy = p->energy = job->sums[job->size];

    /* Sums of floats are short and go on as doubles, so their errors mostly cancel. Far from 1,
     * their squares are lost. */
    if (job->in_floats)
        p->rounding = *energy > 1e-15 && *energy < 1e30 ? FLT_EPSILON * *energy : HUGE_VAL;
    return job->sums + sum_start;
}

static double subtract_product(run *r, const stream *s, void *state, double *sample) {
    product_job job = *(product_job *)state;
    job.in_floats = false;
    size_t room = lane_stride(product_scratch(&job, 1)), size = lane_stride(job.size + 1);
    double *own = run_zeros(r, size + 2 * room, 1);
    block b = plain_block(sample, s->size, 1);
    blas_hold hold = hold_blas(true);
    add_block(&job, &b, own, &(scratch){own + size, own + size + room});
    release_blas(&hold);

    add_to(job.sums, -1, own, job.size + 1);
    run_free(r, own);
    return job.product->energy = fmax(job.sums[job.size], 0);
}

static void multiply_by_real_gram(run *r, stream *s, const chain *c, int keep, gram_product *p) {
    size_t n = unfolding_rows(&p->u), size = n * (p->vectors ? p->count : n);
    product_job job = {p, c, keep, p->in_floats, n, size, .sums = NULL};
    double *rows = p->vectors ? run_zeros(r, 2 * (size + SLACK), 1) : NULL;
    if (rows) {
        copy_matrix(&(matrix){p->vectors, n, p->count, n, false}, rows, p->count, 1);
        float *floats = (float *)(void *)(rows + size + SLACK);
        narrow_all(rows, size, floats);
        job.as_rows = rows;
        job.as_floats = floats;
    }

    p->rounding = 0;
    if (s->measured)
        gather_product(r, s, &job, &p->energy);
    else
        measure_by(r, s, &(measuring){gather_product, subtract_product, &job});

    if (rows)
        copy_matrix(&(matrix){job.sums, p->count, n, p->count, false}, p->result, n, 1);
    else
        memcpy(p->result, job.sums, size * sizeof *p->result);
    run_free(r, rows);
    run_free(r, job.sums);
}

/* With G the real Gram matrix of the parts, W W' x is G x - i G (i x). */
void multiply_by_gram(run *r, stream *s, const chain *c, int keep, gram_product *p) {
    if (stream_kind(s) == REAL || !p->vectors) {
        multiply_by_real_gram(r, s, c, keep, p);
        return;
    }
    size_t size = unfolding_rows(&p->u) * p->count;
    double *pairs = run_doubles(r, size, 4), *images = pairs + 2 * size;
    memcpy(pairs, p->vectors, size * sizeof *pairs);
    write_times_i(pairs, size / 2, pairs + size);
    gram_product both = {p->u, pairs, 2 * p->count, p->in_floats, images, 0, 0};
    multiply_by_real_gram(r, s, c, keep, &both);

    write_times_i(images + size, size / 2, p->result);
    for (size_t e = 0; e < size; e++)
        p->result[e] = images[e] - p->result[e];
    p->energy = both.energy;
    p->rounding = both.rounding;
    run_free(r, pairs);
}
