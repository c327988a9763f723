/* With G = W W', a space V grows by a block for each pass: the residuals G x - value x of its best
 * vectors x. Those residuals also bound the energy that the vectors still miss. */
#include "krylov.h"

#include <math.h>
#include <string.h>

#include "linalg/eigen.h"
#include "linalg/fortran.h"
#include "linalg/product.h"
#include "power.h"
#include "sketch.h"

/* The energy that may be missed, as a share of what is discarded anyway. The fine aim holds while
 * passes cost little beside a Gram matrix, and the coarse one after that. */
static const double FINE_AIM = 1e-7, COARSE_AIM = 5e-3;

enum { MOST_BLOCKS = 6, MOST_FINE_PASSES = 8, MOST_PASSES = 60 };

/* A basis from n columns misses about rank / n of what is discarded, which meets the coarse aim. */
enum { SKETCHED_PER_RANK = 256, SKETCH_PASSES = 3 };

typedef struct {
    size_t rows, rank, block, size;      /* `size` columns of the space are filled */
    double *space, *images;              /* V and G V */
    double *best, *best_images, *values; /* the block of best vectors in V */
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
    return c->length == 0 && width * (double)unfolding_rows(&request->u) <= 1e7 &&
           column_count(s, &request->u) >= 8 * width;
}

/* How many passes cost as much as a Gram matrix and its eigenvalues. */
static double passes_per_gram(const stream *s, const basis_request *request) {
    double rows = (double)unfolding_rows(&request->u), columns = column_count(s, &request->u);
    double side = fmin(rows, columns);
    return (side * rows * columns + 10 * side * side * side) /
           (4 * rows * columns * (double)block_for(request->rule.most));
}

bool krylov_applies(const stream *s, const basis_request *request) {
    double side = fmin((double)unfolding_rows(&request->u), column_count(s, &request->u));
    return request->rule.criterion != BY_ERROR && (double)request->rule.most < side &&
           (double)(MOST_BLOCKS * block_for(request->rule.most)) <= side;
}

bool krylov_pays(const stream *s, const chain *c, const basis_request *request) {
    return krylov_applies(s, request) &&
           passes_per_gram(s, request) > (can_start_warm(s, c, request) ? 2 : 12);
}

/* c = alpha a b + beta c, with a transposed if `turn` is "T". All columns are contiguous. */
static void product_of(const char *turn, size_t m, size_t n, size_t k, double alpha,
                       const double *a, const double *b, double beta, double *c) {
    dgemm_(turn, "N", INT(m), INT(n), INT(k), &alpha, a, INT(turn[0] == 'T' ? k : m), b, INT(k),
           &beta, c, INT(m), 1, 1);
}

static double next_random(krylov *k) {
    k->seed = k->seed * 6364136223846793005U + 1442695040888963407U;
    return (double)(k->seed >> 11) * 0x1p-52 - 1;
}

/* Makes the next block orthonormal, and square to the space. A trace of noise keeps a residual
 * of 0 from giving a vector that the space has already. */
static void orthonormalise_next(run *r, krylov *k, double noise) {
    double *next = k->space + k->rows * k->size;
    double *overlaps = run_doubles(r, k->size + 1, k->block);
    for (size_t e = 0; e < k->rows * k->block; e++)
        next[e] += noise * next_random(k);

    for (int round = 0; round < (k->size > 0 ? 2 : 1); round++) {
        if (k->size > 0) {
            blas_hold hold = hold_blas_if_small(k->rows, k->size);
            product_of("T", k->size, k->block, k->rows, 1, k->space, next, 0, overlaps);
            product_of("N", k->rows, k->block, k->size, -1, k->space, overlaps, 1, next);
            release_blas(&hold);
        }
        orthonormalise(r, next, k->rows, k->block);
    }
    run_broadcast(r, 0, next, k->rows * k->block);
    run_free(r, overlaps);
}

static double *leading_eigenvectors(run *r, double *square, size_t n, size_t count,
                                    double *values) {
    eigenproblem e = find_eigenvalues(r, square, n, values);
    double *vectors = find_eigenvectors(r, &e, count);
    free_eigenproblem(r, &e);
    return vectors;
}

/* The best vectors of the space (Rayleigh and Ritz). A full space starts again from them. */
static void find_best(run *r, krylov *k) {
    double *small = run_doubles(r, k->size, k->size);
    blas_hold hold = hold_blas_if_small(k->rows, k->size);
    product_of("T", k->size, k->size, k->rows, 1, k->space, k->images, 0, small);
    release_blas(&hold);
    double *mix = leading_eigenvectors(r, small, k->size, k->block, k->values);
    run_broadcast(r, 0, mix, k->size * k->block);
    run_broadcast(r, 0, k->values, k->block);

    hold = hold_blas_if_small(k->rows, k->size);
    product_of("N", k->rows, k->block, k->size, 1, k->space, mix, 0, k->best);
    product_of("N", k->rows, k->block, k->size, 1, k->images, mix, 0, k->best_images);
    release_blas(&hold);
    run_free(r, mix);
    run_free(r, small);

    if (k->size == MOST_BLOCKS * k->block) {
        memcpy(k->space, k->best, k->rows * k->block * sizeof(double));
        memcpy(k->images, k->best_images, k->rows * k->block * sizeof(double));
        k->size = k->block;
    }
}

/* Leaves the residuals as the next block. Returns the energy that the kept vectors may miss: for
 * each, the least of its residual's norm and that norm's square over its gap. */
static double find_residuals(run *r, const krylov *k) {
    double *next = k->space + k->rows * k->size, missed = 0;
    double unit = k->values[0] > 0 ? k->values[0] : 1;
    for (size_t j = 0; j < k->block; j++) {
        double square = 0;
        for (size_t e = j * k->rows; e < (j + 1) * k->rows; e++) {
            next[e] = (k->best_images[e] - k->values[j] * k->best[e]) / unit;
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

/* G x is one step better than x, and costs nothing more. */
static bool make_basis(run *r, const stream *s, const krylov *k, const rank_rule *rule,
                       double discarded, bool last_resort, basis *out) {
    basis b = {.spectrum = {run_doubles(r, k->rank, 1), k->rank, 0}, .rows = k->rows};
    for (size_t j = 0; j < k->rank; j++)
        b.spectrum.values[j] = sqrt(fmax(k->values[j], 0));
    b.spectrum.noise = 1e-7 * b.spectrum.values[0];

    bool holds_all = discarded <= 1e-12 * k->values[0];
    b.rank = holds_all ? choose_rank(rule, &b.spectrum, s->energy) : k->rank;
    bool is_accurate = b.spectrum.values[b.rank - 1] >= 1e-4 * b.spectrum.values[0];
    if (!(holds_all || cap_decides(rule, &b.spectrum, discarded)) ||
        !(is_accurate || last_resort)) {
        run_free(r, b.spectrum.values);
        return false;
    }

    b.vectors =
        memcpy(run_doubles(r, k->rows, b.rank), k->best_images, k->rows * b.rank * sizeof(double));
    orthonormalise(r, b.vectors, k->rows, b.rank);
    settle_signs(r, &b);
    *out = b;
    return true;
}

/* Adds the next block to the space, with one pass. */
static gram_product grow(run *r, stream *s, const chain *c, int keep, const unfolding *u,
                         krylov *k) {
    size_t at = k->rows * k->size;
    gram_product p = {*u, k->space + at, k->block, k->in_floats, k->images + at, 0, 0};
    multiply_by_gram(r, s, c, keep, &p);
    k->size += k->block;
    if (p.rounding < HUGE_VAL)
        find_best(r, k);
    return p;
}

/* The space is emptied, and its next block is the one given. */
static void start_from(run *r, krylov *k, const double *vectors) {
    memmove(k->space, vectors, k->rows * k->block * sizeof(double));
    k->size = 0;
    orthonormalise(r, k->space, k->rows, k->block);
    run_broadcast(r, 0, k->space, k->rows * k->block);
}

/* The same method on a sketch, whose columns are the samples of a stream of their own. */
static void start_warm(run *r, const stream *s, const basis_request *request, krylov *k) {
    size_t width = sketch_width(request);
    double *columns = draw_columns(r, s, &request->u, width);
    batch array = {columns, ELEMENT_DOUBLE, width, 0};
    source from = array_source(&(shape){1, {k->rows}}, &array);
    stream sketch = stream_open(r, &from, false);
    chain no_steps;
    chain_start(&no_steps, &from.sample, NULL);

    start_from(r, k, columns);
    bool is_in_range = true;
    for (int pass = 1; pass <= SKETCH_PASSES && is_in_range; pass++) {
        unfolding u = make_unfolding(1, 1, k->rows, 1);
        is_in_range = grow(r, &sketch, &no_steps, 0, &u, k).rounding < HUGE_VAL;
        if (is_in_range && pass < SKETCH_PASSES) {
            find_residuals(r, k);
            orthonormalise_next(r, k, 1e-15);
        }
    }
    start_from(r, k, is_in_range ? k->best_images : columns);
    run_free(r, columns);
}

/* The most energy that vectors can lose by the rounding of their Gram matrix. */
static double lost_in_rounding(const gram_product *p, size_t rank) {
    return sqrt(2 * (double)rank) * p->rounding;
}

static krylov open_krylov(run *r, const basis_request *request, bool in_floats) {
    krylov k = {.rows = unfolding_rows(&request->u), .rank = request->rule.most, .seed = 1};
    k.in_floats = in_floats;

    /* Up to a whole vector of floats, more columns cost nothing. */
    k.block = block_for(k.rank);
    if (in_floats && MOST_BLOCKS * round_up(k.block, 16) <= k.rows)
        k.block = round_up(k.block, 16);
    k.space = run_zeros(r, k.rows, (2 * MOST_BLOCKS + 2) * k.block);
    k.images = k.space + k.rows * MOST_BLOCKS * k.block;
    k.best = k.images + k.rows * MOST_BLOCKS * k.block;
    k.best_images = k.best + k.rows * k.block;
    k.values = run_zeros(r, MOST_BLOCKS, k.block);
    return k;
}

bool find_by_krylov(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                    bool last_resort, basis *out) {
    double affordable = passes_per_gram(s, request), discarded = 0;
    double fine_passes = fmin(affordable / 6, MOST_FINE_PASSES);
    double most_passes = last_resort ? MOST_PASSES : fmin(affordable, MOST_PASSES);
    krylov k = open_krylov(r, request, fine_passes <= 2);
    if (can_start_warm(s, c, request))
        start_warm(r, s, request, &k);
    else
        orthonormalise_next(r, &k, 1);

    bool converged = false;
    for (int pass = 1; !converged && pass <= most_passes; pass++) {
        gram_product p = grow(r, s, c, keep, &request->u, &k);
        discarded = p.energy;
        for (size_t j = 0; j < k.rank; j++)
            discarded -= k.values[j];
        discarded = fmax(discarded, 0);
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

    bool found = converged && make_basis(r, s, &k, &request->rule, discarded, last_resort, out);
    s->estimated |= found;
    run_free(r, k.values);
    run_free(r, k.space);
    return found;
}

bool float_gram_pays(const stream *s, const basis_request *request) {
    size_t rows = unfolding_rows(&request->u);
    return request->rule.criterion == EXACTLY && request->rule.most < rows && rows >= 48 &&
           rows <= MOST_FLOAT_ROWS && column_count(s, &request->u) * (double)rows >= 4e6;
}

bool find_by_float_gram(run *r, stream *s, const chain *c, int keep, const basis_request *request,
                        basis *out) {
    size_t rows = unfolding_rows(&request->u);
    gram_product p = {.u = request->u, .in_floats = true, .result = run_doubles(r, rows, rows)};
    multiply_by_gram(r, s, c, keep, &p);
    scatter gram = {.kind = SCATTER_GRAM, .u = request->u, .values = p.result};
    basis b = {.rank = 0};
    if (p.rounding < HUGE_VAL)
        solve_scatter(r, s, &gram, &request->rule, SOLVER_GRAM, &b);
    run_free(r, p.result);

    if (b.rank == 0 ||
        !(lost_in_rounding(&p, b.rank) < COARSE_AIM * tail_energy(&b.spectrum, b.rank))) {
        run_free(r, b.vectors);
        run_free(r, b.spectrum.values);
        return false;
    }
    b.spectrum.count = b.rank;
    s->estimated = true;
    *out = b;
    return true;
}
