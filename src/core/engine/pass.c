#include "pass.h"

#include "system/threads.h"

enum {
    BLOCK_ELEMENTS = 1 << 15, /* a block between steps stays in the second-level cache */
    MOST_BLOCK_ELEMENTS = 1 << 20,
    SAMPLES_PER_MEAN = 16,  /* samples that share one reading of the mean */
    WIDE_BLOCK = 256,       /* columns enough to repay reading a large factor or Gram matrix */
    WORK_PER_ELEMENT = 16,  /* reading a number takes about as long as so many multiplications */
    WORK_PER_POLL = 1 << 30 /* multiplications by one lane between looks for an interrupt */
};

typedef struct {
    stream *stream;
    const visitor *visitor;
    const step *steps; /* those that the stream has not kept */
    int step_count;
    size_t input_size, largest_step;

    int store_after; /* the step whose output goes to `store` */
    double *store;

    size_t block_samples, round_samples;
    size_t between_size, scratch_size; /* a lane has two buffers of each size */
    double *buffers, *sums;
    double *staging; /* a block a lane, for batches whose samples are scattered */

    double *mean_image; /* the mean after the first step */
    bool centre_late;
} pass;

static size_t samples_wanted(const unfolding *u) {
    return unfolding_rows(u) > WIDE_BLOCK / 2 ? divide_up(WIDE_BLOCK, columns_per_sample(u)) : 1;
}

/* Enough samples to make each product efficient, and few enough to stay in the cache. */
static size_t choose_block_samples(const pass *p) {
    const visitor *v = p->visitor;
    size_t wanted = larger(samples_wanted(&v->busiest), v->least_samples);
    for (int i = 0; i < p->step_count; i++)
        wanted = larger(wanted, samples_wanted(&p->steps[i].u));

    size_t samples = 0;
    if (p->largest_step == 0) {
        /* With no step between, the visitor reads the samples themselves. */
        samples = larger(wanted, larger(SAMPLES_PER_MEAN, BLOCK_ELEMENTS / p->input_size));
    } else {
        size_t cached = BLOCK_ELEMENTS / p->largest_step;
        size_t most = MOST_BLOCK_ELEMENTS / p->largest_step;
        samples = smaller(larger(wanted, cached), most);
    }

    /* Every lane should get some. */
    if (p->stream->counted)
        samples = smaller(samples, divide_up(p->stream->count, (size_t)v->lanes));
    return larger(samples, 1);
}

/* About how many multiplications one sample costs. */
static size_t work_per_sample(const pass *p) {
    const visitor *v = p->visitor;
    size_t rows = unfolding_rows(&v->busiest);
    size_t reading = WORK_PER_ELEMENT * p->input_size;
    size_t squaring = rows * rows * columns_per_sample(&v->busiest);
    size_t work = reading + squaring + v->sample_cost;
    for (int i = 0; i < p->step_count; i++)
        work += p->steps[i].size * unfolding_rows(&p->steps[i].u);
    return work;
}

static void plan_blocks(pass *p) {
    const visitor *v = p->visitor;
    for (int i = 0; i < p->step_count; i++)
        p->largest_step = larger(p->largest_step, p->steps[i].size);
    size_t samples = choose_block_samples(p);
    p->block_samples = samples;

    /* A round is the whole blocks that each lane does between two looks for an interrupt. */
    size_t per_poll = WORK_PER_POLL / work_per_sample(p) + 1;
    p->round_samples = round_up(per_poll, samples) * (size_t)v->lanes;

    size_t scratch_size = v->scratch_size ? v->scratch_size(v->state, samples) : v->least_scratch;
    for (int i = 0; i < p->step_count; i++)
        scratch_size = larger(scratch_size, tile_capacity(&p->steps[i].u, samples));
    p->scratch_size = lane_stride(scratch_size);
    p->between_size = lane_stride(p->largest_step * samples);
}

static double *lane_buffers(const pass *p, int lane) {
    return p->buffers + (size_t)lane * 2 * (p->scratch_size + p->between_size);
}

static scratch lane_scratch(const pass *p, int lane) {
    double *buffers = lane_buffers(p, lane);
    return (scratch){buffers, buffers + p->scratch_size};
}

/* A block at one step or at the visitor. Its tiles go to `lanes` lanes, from the visit's own on. */
typedef struct {
    const pass *pass;
    visit visit;
    int lanes;
    const step *step; /* NULL for the visitor */
    double *out;
} stage;

static void do_stage(const void *state, int helper) {
    const stage *s = state;
    visit v = s->visit;
    v.lane += helper;
    v.work = lane_scratch(s->pass, v.lane);
    if (s->pass->sums)
        v.sums = s->pass->sums + (size_t)v.lane * lane_stride(s->pass->visitor->sum_count);
    v.output.tiles = (share){helper, s->lanes};
    if (s->step)
        apply_step(s->step, &v.output, s->out, &v.work);
    else
        s->pass->visitor->take(s->pass->visitor->state, &v);
}

static void run_stage(stage *s, int lanes) {
    bool by_tiles = s->step ? !s->step->picks : s->pass->visitor->takes_tiles;
    size_t size = larger(s->visit.output.size, s->step ? s->step->size : 0);
    s->lanes = by_tiles && size >= LARGE_SAMPLE ? lanes : 1;
    run_lanes(s->lanes, do_stage, s);
}

static void walk_block(const pass *p, int lane, int lanes, const block *input) {
    stage now = {.pass = p, .visit = {.lane = lane, .input = *input, .output = *input}};
    double *between = lane_buffers(p, lane) + 2 * p->scratch_size;
    if (p->centre_late)
        now.visit.output.mean = NULL;
    for (int i = 0; i < p->step_count; i++) {
        const step *s = now.step = &p->steps[i];
        now.out = p->store && i == p->store_after ? p->store + input->first * s->size
                                                  : between + (size_t)(i % 2) * p->between_size;
        run_stage(&now, lanes);
        if (i == 0 && p->centre_late)
            add_to_each(now.out, input->count, -1, p->mean_image, s->size);
        now.visit.output = plain_block(now.out, s->size, input->count);
        now.visit.output.first = input->first;
    }
    now.step = NULL;
    run_stage(&now, lanes);
}

/* Scattered samples are copied before they are walked, so their blocks must be small too. */
static size_t samples_per_block(const pass *p, const batch *b) {
    size_t fitting = MOST_BLOCK_ELEMENTS * sizeof(double) / element_size(b->type) / p->input_size;
    return b->inner ? smaller(p->block_samples, larger(fitting, 1)) : p->block_samples;
}

static size_t staging_size(const pass *p, const batch *b) {
    size_t bytes = samples_per_block(p, b) * p->input_size * element_size(b->type);
    return lane_stride(divide_up(bytes, sizeof(double)));
}

/* Some samples of a batch, which the lanes share out. `earlier` ones came in other batches. */
typedef struct {
    const pass *pass;
    const batch *batch;
    size_t earlier, first, count;
    int walkers; /* all the lanes; or one, whom the others help with each block */
} round_of_work;

static void walk_share(const void *state, int lane) {
    const round_of_work *all = state;
    const pass *p = all->pass;
    const batch *b = all->batch;
    const stream *s = p->stream;
    size_t lanes = (size_t)all->walkers;
    size_t first = all->first + all->count * (size_t)lane / lanes;
    size_t end = all->first + all->count * (size_t)(lane + 1) / lanes;
    size_t most = samples_per_block(p, b);
    double *staging = b->inner ? p->staging + (size_t)lane * staging_size(p, b) : NULL;
    for (size_t k = first; k < end; k += most) {
        block input = batch_samples(b, p->input_size, k, smaller(most, end - k), staging);
        input.first = all->earlier + k;
        if (s->kept_steps == 0) {
            input.mean = s->mean;
            input.byte_mean = s->byte_mean;
            input.scale = s->scale;
        }
        walk_block(p, lane, p->visitor->lanes / all->walkers, &input);
    }
}

/* Whether the mean is not far above the samples' spread, for which the first sample stands. */
static bool has_modest_mean(run *r, const stream *s, const batch *b) {
    enum { PIECE = 1024 };
    double *staging = b->inner ? run_doubles(r, s->size, 1) : NULL;
    block sample = batch_samples(b, s->size, 0, 1, staging);
    double x[PIECE], level = 0, spread = 0;
    for (size_t first = 0; first < s->size; first += PIECE) {
        region piece = {first, smaller(PIECE, s->size - first), {1, 0, 0}, {1, 0, 0}};
        read_region(&sample, &piece, x);
        const double *mean = s->mean + first;
        for (size_t e = 0; e < piece.length; e++) {
            level += mean[e] * mean[e];
            spread += (x[e] - mean[e]) * (x[e] - mean[e]);
        }
    }
    run_free(r, staging);
    return level < 1e4 * spread;
}

/* Subtracting the mean after the first step lets BLAS read the samples in place, but a large mean
 * would then cancel. */
static void choose_centring(run *r, pass *p, const batch *b) {
    const stream *s = p->stream;
    p->centre_late = s->mean && s->kept_steps == 0 && s->scale == 1 && p->step_count > 0 &&
                     b->count >= 4 && has_modest_mean(r, s, b);
    if (p->centre_late && !p->mean_image) {
        block mean = plain_block(s->mean, s->size, 1);
        scratch work = lane_scratch(p, 0);
        p->mean_image = run_doubles(r, p->steps[0].size, 1);
        blas_hold hold = hold_blas(true);
        apply_step(&p->steps[0], &mean, p->mean_image, &work);
        release_blas(&hold);
    }
}

/* A few large samples cannot be dealt out evenly, so the lanes share each of them. */
static int count_walkers(const pass *p, size_t samples) {
    size_t lanes = (size_t)p->visitor->lanes;
    bool is_large = larger(p->input_size, p->largest_step) >= LARGE_SAMPLE;
    return is_large && samples < 4 * lanes && samples % lanes != 0 ? 1 : (int)lanes;
}

static void walk_batch(run *r, pass *p, const batch *b, size_t earlier) {
    const visitor *v = p->visitor;
    if (p->stream->counted && earlier + b->count > p->stream->count)
        run_fail(r, "sourceChanged", "the source holds more samples than in an earlier pass");
    if (v->expect)
        v->expect(r, v->state, earlier + b->count);
    choose_centring(r, p, b);
    p->staging = b->inner ? run_doubles(r, staging_size(p, b), (size_t)v->lanes) : NULL;
    for (size_t k = 0; k < b->count; k += p->round_samples) {
        size_t count = smaller(p->round_samples, b->count - k);
        round_of_work all = {p, b, earlier, k, count, count_walkers(p, count)};
        blas_hold hold = hold_blas(v->lanes > 1);
        run_lanes(all.walkers, walk_share, &all);
        release_blas(&hold);
        run_poll(r);
    }
    run_free(r, p->staging);
}

/* Room for the samples to keep, or NULL: keeping only saves time, so it may fail. */
static double *find_store(run *r, stream *s, size_t length) {
    if (s->kept_steps == 0 && s->kept && s->kept_capacity >= length)
        return s->kept;
    if (s->kept_steps == 0) {
        run_free(r, s->kept);
        s->kept = NULL;
    }
    return run_try_allocate(r, length, sizeof(double));
}

double *run_pass(run *r, stream *s, const chain *c, int keep, const visitor *v) {
    pass p = {.stream = s,
              .visitor = v,
              .steps = c->steps + s->kept_steps,
              .step_count = c->length - s->kept_steps,
              .input_size = s->kept_steps > 0 ? c->steps[s->kept_steps - 1].size : s->size,
              .store_after = keep - s->kept_steps - 1};
    plan_blocks(&p);
    p.buffers = run_doubles(r, 2 * (p.scratch_size + p.between_size), (size_t)v->lanes);
    p.sums = v->sum_count > 0 ? run_zeros(r, lane_stride(v->sum_count), (size_t)v->lanes) : NULL;
    size_t store_length = keep > s->kept_steps ? c->steps[keep - 1].size * s->count : 0;
    if (store_length > 0)
        p.store = find_store(r, s, store_length);

    if (s->kept_steps > 0) {
        walk_batch(r, &p, &(batch){s->kept, ELEMENT_DOUBLE, s->count, 0}, 0);
    } else {
        size_t count = 0;
        for (size_t index = 0; index < s->source->batch_count; index++) {
            batch b = s->source->read(r, s->source, index);
            walk_batch(r, &p, &b, count);
            count += b.count;
        }
        s->count = count;
        s->counted = true;
    }

    if (p.store)
        s->kept_steps = keep;
    if (p.store && p.store != s->kept) {
        run_free(r, s->kept);
        s->kept = p.store;
        s->kept_capacity = store_length;
    }
    run_free(r, p.mean_image);
    run_free(r, p.buffers);
    add_lanes(p.sums, v->sum_count, v->lanes);
    return p.sums;
}

void add_lanes(double *sums, size_t length, int lanes) {
    for (size_t lane = 1; lane < (size_t)lanes && length > 0; lane++)
        add_to(sums, 1, sums + lane * lane_stride(length), length);
}
