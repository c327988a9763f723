/* With G = W W', a space V grows by a block for each pass: the residuals G x - value x of its best
 * vectors x. Those residuals also bound the energy that the vectors still miss. */
#include "krylov.h"

#include <math.h>

#include "linalg/eigen.h"
#include "linalg/orthogonal.h"
#include "linalg/product.h"
#include "power.h"

/* The energy that may be missed, as a share of what is discarded anyway. The fine aim holds while
 * passes cost little beside a Gram matrix, and the coarse one after that. */
static const double FINE_AIM = 1e-7, COARSE_AIM = 5e-3;

enum { MOST_BLOCKS = 6, MOST_FINE_PASSES = 8, MOST_PASSES = 60 };

/* A basis from n columns misses about rank / n of what is discarded, which meets the coarse aim. */
enum { SKETCHED_PER_RANK = 256, SKETCH_PASSES = 3 };

/* For an error bound, ranks are tried in turn, each for a few passes. */
enum { FIRST_TRIAL_RANK = 16, TRIAL_PASSES = 4 };

typedef struct {
    size_t rank, block, size; /* `size` columns of the space are filled */
    dense space, images;      /* V and G V */
    dense best, best_images;  /* the block of best vectors in V */
    double *values;
    uint64_t seed;
    bool in_floats;
} krylov;

static size_t block_for(size_t rank) { return round_up(rank + larger(8, rank / 4), 4); }

static double column_count(const stream *s, const unfolding *u) {
    return (double)columns_per_sample(u) * (double)s->total;
}

static size_t sketch_width(const basis_request *request) {
    return SKETCHED_PER_RANK * larger(request->rule.most, 8);
}

/* With very many columns, some of them give a start that is nearly right. */
static bool can_start_warm(const stream *s, const chain *c, const basis_request *request) {
    double width = (double)sketch_width(request);
    return c->length == 0 && request->u.bond == 1 &&
           width * (double)unfolding_rows(&request->u) <= 1e7 &&
           column_count(s, &request->u) >= 8 * width;
}

/* How many passes cost as much as a Gram matrix and its eigenvalues. */
static double passes_per_gram(const stream *s, const basis_request *request) {
    double rows = (double)basis_rows(s, &request->u), columns = column_count(s, &request->u);
    double side = fmin(rows, columns);
    return (side * rows * columns + 10 * side * side * side) /
           (4 * rows * columns * (double)block_for(request->rule.most));
}

bool krylov_applies(const stream *s, const basis_request *request) {
    double side = fmin((double)basis_rows(s, &request->u), column_count(s, &request->u));
    return request->rule.criterion != BY_ERROR && (double)request->rule.most < side &&
           (double)(MOST_BLOCKS * block_for(request->rule.most)) <= side;
}

bool krylov_pays(const stream *s, const chain *c, const basis_request *request) {
    return krylov_applies(s, request) &&
           passes_per_gram(s, request) > (can_start_warm(s, c, request) ? 2 : 12);
}

static dense next_block(const krylov *k) { return some_columns(k->space, k->size, k->block); }

static double next_random(krylov *k) {
    k->seed = k->seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(k->seed >> 11) * 0x1p-52 - 1;
}

/* Makes the next block orthonormal, and square to the space. A trace of noise keeps a residual
 * of 0 from giving a vector that the space has already. */
static void orthonormalise_next(run *r, krylov *k, double noise) {
    dense next = next_block(k), space = some_columns(k->space, 0, k->size);
    for (size_t e = 0; e < doubles_in(next); e++)
        next.values[e] += noise * next_random(k);

    for (int round = 0; round < (k->size > 0 ? 2 : 1); round++) {
        if (k->size > 0) {
            dense overlaps = new_dense(r, next.kind, k->size, k->block);
            blas_hold hold = hold_blas_if_small(space.rows, k->size);
            write_product(overlaps, adjoint(space), next);
            add_product(next, 1, -1, space, overlaps);
            release_blas(&hold);
            run_free(r, overlaps.values);
        }
        orthonormalise(r, next);
    }
    run_broadcast(r, 0, next.values, doubles_in(next));
}

/* The best vectors of the space (Rayleigh and Ritz). A full space starts again from them. */
static void find_best(run *r, krylov *k) {
    dense space = some_columns(k->space, 0, k->size), images = some_columns(k->images, 0, k->size);
    dense small = new_dense(r, space.kind, k->size, k->size);
    blas_hold hold = hold_blas_if_small(space.rows, k->size);
    write_product(small, adjoint(space), images);
    release_blas(&hold);

    eigenproblem e = find_eigenvalues(r, small, k->values);
    dense mix = find_eigenvectors(r, &e, k->block);
    run_broadcast(r, 0, mix.values, doubles_in(mix));
    run_broadcast(r, 0, k->values, k->block);

    hold = hold_blas_if_small(space.rows, k->size);
    write_product(k->best, space, mix);
    write_product(k->best_images, images, mix);
    release_blas(&hold);
    run_free_from(r, small.values);

    if (k->size == MOST_BLOCKS * k->block) {
        write_dense(k->space, k->best);
        write_dense(k->images, k->best_images);
        k->size = k->block;
    }
}

/* Leaves the residuals as the next block. Returns the energy that the kept vectors may miss: for
 * each, the least of its residual's norm and that norm's square over its gap. */
static double find_residuals(run *r, const krylov *k) {
    size_t length = doubles_in(k->best) / k->block;
    double *next = next_block(k).values, missed = 0;
    double unit = k->values[0] > 0 ? k->values[0] : 1;
    for (size_t j = 0; j < k->block; j++) {
        double square = 0;
        for (size_t e = j * length; e < (j + 1) * length; e++) {
            next[e] = (k->best_images.values[e] - k->values[j] * k->best.values[e]) / unit;
            square += next[e] * next[e];
        }
        double gap = (k->values[j] - k->values[k->block - 1]) / unit;
        if (j < k->rank && square > 0)
            missed += unit * (gap > sqrt(square) ? square / gap : sqrt(square));
    }
    run_broadcast(r, 0, &missed, 1);
    return missed;
}

/* Whether a threshold is sure to keep at least the cap. The values beyond it are no larger than
 * the last, so their sum is at least their energy over that value. */
static bool cap_decides(const rank_rule *rule, const spectrum *s, double discarded) {
    double last = s->values[s->count - 1], whole = 0;
    if (rule->criterion == EXACTLY)
        return true;
    if (rule->criterion == BY_SQUARES) {
        whole = tail_energy(s, 0);
        return whole - last * last < rule->amount * (whole + discarded);
    }
    for (size_t i = 0; i < s->count; i++)
        whole += s->values[i];
    return last > 0 && whole - last < rule->amount * (whole + discarded / last);
}

static spectrum best_values(run *r, const krylov *k) {
    spectrum found = {.values = run_doubles(r, k->rank, 1), .count = k->rank};
    for (size_t j = 0; j < k->rank; j++)
        found.values[j] = sqrt(fmax(k->values[j], 0));
    found.noise = 1e-7 * found.values[0];
    return found;
}

/* G x is one step better than x, and costs nothing more. */
static dense best_vectors(run *r, const krylov *k, size_t rank) {
    dense vectors = copy_dense(r, some_columns(k->best_images, 0, rank));
    orthonormalise(r, vectors);
    settle_signs(r, vectors);
    return vectors;
}

static double energy_left(const krylov *k, double energy) {
    for (size_t j = 0; j < k->rank; j++)
        energy -= k->values[j];
    return fmax(energy, 0);
}

static basis make_basis(run *r, const stream *s, const krylov *k, const rank_rule *rule,
                        double discarded, bool last_resort) {
    basis b = {.spectrum = best_values(r, k)};
    bool holds_all = discarded <= 1e-12 * k->values[0];
    b.rank = holds_all ? choose_rank(rule, &b.spectrum, s->energy) : k->rank;
    bool is_accurate = b.spectrum.values[b.rank - 1] >= 1e-4 * b.spectrum.values[0];
    if (!(holds_all || cap_decides(rule, &b.spectrum, discarded)) || !(is_accurate || last_resort))
        return drop_basis(r, b);

    b.vectors = best_vectors(r, k, b.rank);
    return b;
}

/* Adds the next block to the space, with one pass. */
static gram_product grow(run *r, stream *s, const chain *c, int keep, const unfolding *u,
                         krylov *k) {
    double *images = entry_at(k->images, 0, k->size);
    gram_product p = {*u, next_block(k).values, k->block, k->in_floats, images, 0, 0};
    multiply_by_gram(r, s, c, keep, &p);
    k->size += k->block;
    if (p.rounding < HUGE_VAL)
        find_best(r, k);
    return p;
}

/* The space is emptied, and its next block is the one given. */
static void start_from(run *r, krylov *k, dense vectors) {
    k->size = 0;
    dense next = next_block(k);
    write_dense(next, some_columns(vectors, 0, k->block));
    orthonormalise(r, next);
    run_broadcast(r, 0, next.values, doubles_in(next));
}

/* The same method on a sketch, whose columns are the samples of a stream of their own. */
static void start_warm(run *r, const stream *s, const basis_request *request, krylov *k) {
    size_t width = sketch_width(request);
    double *drawn = draw_columns(r, s, &request->u, width);
    dense columns = dense_at(drawn, k->space.kind, k->space.rows, width);
    stream sketch = stream_of_doubles(r, &(shape){1, {columns.rows}, columns.kind}, drawn, width);
    unfolding u = make_unfolding(parts_of(columns.kind), 1, columns.rows, 1);

    start_from(r, k, columns);
    bool is_in_range = true;
    for (int pass = 1; pass <= SKETCH_PASSES && is_in_range; pass++) {
        is_in_range = grow(r, &sketch, &NO_STEPS, 0, &u, k).rounding < HUGE_VAL;
        if (is_in_range && pass < SKETCH_PASSES) {
            find_residuals(r, k);
            orthonormalise_next(r, k, 1e-15);
        }
    }
    start_from(r, k, is_in_range ? k->best_images : columns);
    run_free(r, drawn);
}

/* The most energy that vectors can lose by the rounding of their Gram matrix. */
static double lost_in_rounding(const gram_product *p, size_t rank) {
    return sqrt(2 * (double)rank) * p->rounding;
}

static krylov open_krylov(run *r, const stream *s, const basis_request *request, bool in_floats) {
    size_t rows = basis_rows(s, &request->u);
    krylov k = {.rank = request->rule.most, .seed = 1, .in_floats = in_floats};

    /* Up to a whole vector of floats, more columns cost nothing. */
    k.block = block_for(k.rank);
    if (in_floats && MOST_BLOCKS * round_up(k.block, 16) <= rows)
        k.block = round_up(k.block, 16);

    size_t most = MOST_BLOCKS * k.block;
    dense all = zero_dense(r, stream_kind(s), rows, 2 * (most + k.block));
    k.space = some_columns(all, 0, most);
    k.images = some_columns(all, most, most);
    k.best = some_columns(all, 2 * most, k.block);
    k.best_images = some_columns(all, 2 * most + k.block, k.block);
    k.values = run_zeros(r, MOST_BLOCKS, k.block);
    return k;
}

static void close_krylov(run *r, const krylov *k) {
    run_free(r, k->values);
    run_free(r, k->space.values);
}

basis find_by_krylov(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                     bool last_resort) {
    double affordable = passes_per_gram(s, request), discarded = 0;
    double fine_passes = fmin(affordable / 6, MOST_FINE_PASSES);
    double most_passes = last_resort ? MOST_PASSES : fmin(affordable, MOST_PASSES);
    krylov k = open_krylov(r, s, request, fine_passes <= 2);
    if (can_start_warm(s, c, request))
        start_warm(r, s, request, &k);
    else
        orthonormalise_next(r, &k, 1);

    bool converged = false;
    for (int pass = 1; !converged && pass <= most_passes; pass++) {
        gram_product p = grow(r, s, c, keep, &request->u, &k);
        discarded = energy_left(&k, p.energy);
        double aim = pass < fine_passes && !k.in_floats ? FINE_AIM : COARSE_AIM;
        double allowed = aim * discarded + 1e-14 * p.energy, lost = lost_in_rounding(&p, k.rank);
        if (lost > allowed / 2) {
            k.in_floats = false;
            start_from(r, &k, isinf(lost) ? k.space : k.best);
            continue;
        }
        converged = find_residuals(r, &k) + lost <= allowed;
        if (!converged)
            orthonormalise_next(r, &k, 1e-15);
    }

    basis found = {.rank = 0};
    if (converged)
        found = make_basis(r, s, &k, &request->rule, discarded, last_resort);
    s->estimated |= found.rank > 0;
    close_krylov(r, &k);
    return found;
}

/* Whatever vectors are found, their values say exactly how much energy they leave. */
static basis try_rank(run *r, stream *s, const chain *c, int keep, const basis_request *trial,
                      const rank_rule *rule) {
    krylov k = open_krylov(r, s, trial, false);
    double left = 0, allowed = 0;
    bool converged = false;
    for (int pass = 1; !converged && pass <= TRIAL_PASSES; pass++) {
        orthonormalise_next(r, &k, pass == 1 ? 1 : 1e-15);
        gram_product p = grow(r, s, c, keep, &trial->u, &k);
        left = energy_left(&k, p.energy);
        allowed = rule->amount * s->energy;
        converged = find_residuals(r, &k) <= COARSE_AIM * fmax(left, allowed);
    }

    basis found = {.rank = 0};
    if (left <= allowed || (converged && k.rank == rule->most)) {
        found.spectrum = best_values(r, &k);
        found.spectrum.rest = left;
        found.rank = choose_rank(rule, &found.spectrum, s->energy);
        found.vectors = best_vectors(r, &k, found.rank);
    }
    close_krylov(r, &k);
    return found;
}

basis find_within_bound(run *r, stream *s, const chain *c, int keep, const basis_request *request) {
    basis found = {.rank = 0};
    for (size_t rank = FIRST_TRIAL_RANK; found.rank == 0 && rank / 4 < request->rule.most;
         rank *= 4) {
        basis_request trial = {request->u, {EXACTLY, 0, smaller(rank, request->rule.most)}};
        if (!krylov_applies(s, &trial) || passes_per_gram(s, &trial) < 2 * TRIAL_PASSES)
            break;
        found = try_rank(r, s, c, keep, &trial, &request->rule);
    }
    return found;
}

bool float_gram_pays(const stream *s, const basis_request *request) {
    size_t rows = unfolding_rows(&request->u);
    return request->rule.criterion == EXACTLY && request->rule.most < basis_rows(s, &request->u) &&
           rows >= 48 && rows <= MOST_FLOAT_ROWS &&
           column_count(s, &request->u) * (double)rows >= 4e6;
}

basis find_by_float_gram(run *r, stream *s, const chain *c, int keep,
                         const basis_request *request) {
    size_t rows = unfolding_rows(&request->u);
    gram_product p = {.u = request->u, .in_floats = true, .result = run_doubles(r, rows, rows)};
    multiply_by_gram(r, s, c, keep, &p);
    scatter gram = {.kind = SCATTER_GRAM, .u = request->u, .values = p.result};
    basis b = {.rank = 0};
    if (p.rounding < HUGE_VAL)
        b = solve_scatter(r, s, &gram, &request->rule, SOLVER_GRAM);
    run_free(r, p.result);

    if (b.rank == 0 ||
        !(lost_in_rounding(&p, b.rank) < COARSE_AIM * tail_energy(&b.spectrum, b.rank)))
        return drop_basis(r, b);
    b.spectrum.count = b.rank;
    s->estimated = true;
    return b;
}
