/* The choice of a block's shape, by trying each mode's sides on a sample of its fibres. */
#include "learn.h"

#include <math.h>

#include "codec/bases.h"
#include "linalg/dense.h"
#include "linalg/product.h"

enum { SHORT_MODE = 12, FIRST_SIDE = 16, LEAST_SIDE = 4 };

/* What is known as one mode's sides are tried. */
typedef struct {
    size_t size, wanted; /* of the mode; the entries to draw */
    double entries, step;
    double weight; /* the array's fibres for each that was drawn */
} trial;

/* The fibres, cut into pieces of one side. */
static fibres cut_fibres(run *r, const fibres *f, size_t side) {
    size_t length = round_up(f->length, side);
    fibres pieces = {run_doubles(r, length * f->count + SLACK, 1), side, length / side * f->count};
    for (size_t k = 0; k < f->count; k++)
        for (size_t i = 0; i < length; i++)
            pieces.values[i + length * k] = f->values[smaller(i, f->length - 1) + f->length * k];
    return pieces;
}

/* The coefficients of fibres in a basis, which is freed. */
static fibres analyse(run *r, const fibres *f, double *basis) {
    size_t n = f->length;
    double *turned = run_zeros(r, n * n + SLACK, 1), *out = run_doubles(r, n * f->count + SLACK, 1);
    write_dense(dense_at(turned, REAL, n, n), transposed(dense_at(basis, REAL, n, n)));
    blas_hold hold = hold_blas(true);
    multiply_plain(turned, f->values, n, n, f->count, out);
    release_blas(&hold);
    run_free(r, turned);
    run_free(r, basis);
    return (fibres){out, n, f->count};
}

/* A coefficient's error is its square, or a tenth of the step's if that is less. */
static double guess_step(run *r, const fibres *f, double goal) {
    size_t side = smaller(f->length, FIRST_SIDE);
    fibres pieces =
        analyse(r, &(fibres){f->values, side, f->length / side * f->count}, make_cosines(r, side));
    size_t count = pieces.length * pieces.count, stride = divide_up(count, 4096) | 1;
    double low = sqrt(goal), high = 1024 * low;
    for (int round = 0; round < 7; round++) {
        double step = sqrt(low) * sqrt(high), error = 0;
        for (size_t i = 0; i < count; i += stride) {
            double square = pieces.values[i] * pieces.values[i];
            error += square < 0.5 * step * step ? square : step * step / 10;
        }
        if (error * (double)stride < goal * (double)count)
            low = step;
        else
            high = step;
    }
    run_free(r, pieces.values);
    return low;
}

/* A fibre with no level at any side has no say. */
static void drop_faint(fibres *f, double step) {
    size_t kept = 0;
    for (size_t k = 0; k < f->count; k++) {
        double energy = 0, *from = f->values + k * f->length, *to = f->values + kept * f->length;
        for (size_t i = 0; i < f->length; i++) {
            to[i] = from[i];
            energy += from[i] * from[i];
        }
        kept += energy > step * step / 2;
    }
    f->count = kept;
}

/* What coefficients cost in bits, with their errors counted as bits too. Products spare logarithms.
 */
ANY_VECTOR_WIDTH static double cost_of(const double *x, size_t count, double step) {
    enum { WAYS = 8, RUN = 16 * WAYS };
    double cost = 0, gain = 8 / (step * step);
    for (size_t start = 0; start < count; start += RUN) {
        double factors[RUN] = {0};
        for (size_t i = 0; i < smaller(RUN, count - start); i++)
            factors[i] = x[start + i] * x[start + i] * gain;
        double products[WAYS] = {1, 1, 1, 1, 1, 1, 1, 1};
        for (size_t i = 0; i < RUN; i += WAYS)
            NOT_UNROLLED
        for (size_t j = 0; j < WAYS; j++)
            products[j] *= 1 + (factors[i + j] < 1e18 ? factors[i + j] : 1e18);
        for (size_t j = 0; j < WAYS; j++)
            cost += log2(products[j]) / 2;
    }
    return cost;
}

/* In a large array, a long side must make up for slower regions. */
static double weighed(double bits, size_t side, const trial *t) {
    if (t->entries > LARGE_ARRAY)
        bits *= 1 + 0.25 * (double)side / (double)t->size;
    return bits;
}

/* ---- Short sides, by the cosine transform ---- */

/* Powers of two stay so if they waste little: the data may have been through JPEG's blocks. */
static size_t fitting_side(size_t size, size_t side) {
    return 10 * round_up(size, side) <= 11 * size ? side : even_piece(size, side);
}

/* The best power of two. The fewer the other modes, the longer it may be. */
static size_t choose_side(run *r, const pilot *from, int mode, double goal, trial *t) {
    double fibre_count = t->entries / (double)t->size;
    size_t length = fibre_count < 16 ? MOST_SIDE : fibre_count < 4096 ? 64 : 32;
    while (length > from->entries.extent.sizes[mode])
        length /= 2;
    fibres f = draw_fibres(r, from, mode, length, 8, t->wanted);
    if (goal > 0)
        t->step = guess_step(r, &f, goal);
    drop_faint(&f, t->step);

    size_t best = FIRST_SIDE;
    double fewest = INFINITY;
    for (size_t side = LEAST_SIDE; side <= f.length && f.count > 0; side *= 2) {
        fibres pieces =
            analyse(r, &(fibres){f.values, side, f.length / side * f.count}, make_cosines(r, side));
        double bits = weighed(cost_of(pieces.values, side * pieces.count, t->step), side, t);
        if (bits < fewest) {
            fewest = bits;
            best = side;
        }
        run_free(r, pieces.values);
    }
    run_free(r, f.values);
    return fitting_side(t->size, best);
}

/* ---- Long sides, by learned bases ---- */

/* The bits of the fibres and of their basis. */
static double try_side(run *r, const fibres *f, size_t side, const trial *t) {
    fibres cut = cut_fibres(r, f, side), pieces = analyse(r, &cut, learn_basis(r, &cut));
    double bits = cost_of(pieces.values, side * pieces.count, t->step), squares[MOST_SIDE] = {0};
    for (size_t k = 0; k < pieces.count; k++)
        for (size_t j = 0; j < side; j++) {
            double level = pieces.values[j + side * k] / t->step;
            squares[j] += level * level > 0.5 ? level * level : 0;
        }
    run_free(r, pieces.values);
    run_free(r, cut.values);

    /* A basis suits the sample that it was learned from better than the rest, and must be stored.
     */
    for (size_t j = 0; j < side; j++) {
        double unknowns = (double)(side - j);
        bits += 0.7 * fmin(unknowns, squares[j]) * (1 - 1 / t->weight);
        bits += unknowns * log2(1 + squares[j] * t->weight / (double)side) / 4 / t->weight;
    }
    return weighed(bits, side, t);
}

/* The bits that a mode takes as one piece, over those that it takes in blocks of `side`. */
static double try_whole(run *r, const pilot *from, int mode, size_t side, trial *t) {
    fibres f = draw_fibres(r, from, mode, t->size, 4, t->wanted);
    t->weight = fmax(t->entries / (double)(f.count * t->size), 1);
    drop_faint(&f, t->step);
    double ratio = f.count > 0 ? try_side(r, &f, t->size, t) / try_side(r, &f, side, t) : 1;
    run_free(r, f.values);
    return ratio;
}

/* A mode of channels, whose order says little, is best kept whole. Its basis takes time as the
 * cube of its size, so not every mode can be tried; the later ones are likelier. */
static void keep_one_whole(run *r, const pilot *from, trial *t, grid *g) {
    double allowance = fmax(4 * t->entries, 1 << 20), best_ratio = 0.96;
    int best = -1;
    for (int mode = g->array.order - 1; mode >= 0; mode--) {
        t->size = g->array.sizes[mode];
        double cube = pow((double)t->size, 3);
        if (t->size <= g->sides[mode] || t->size > MOST_SIDE || cube > allowance ||
            t->size > from->entries.extent.sizes[mode])
            continue;
        allowance -= cube;
        double ratio = try_whole(r, from, mode, g->sides[mode], t);
        if (ratio < best_ratio) {
            best_ratio = ratio;
            best = mode;
        }
        if (best_ratio < 0.8)
            break;
    }
    if (best >= 0)
        g->sides[best] = g->array.sizes[best];
}

/* Halves the longest side, but one that is a whole mode only if it is far the longest. */
static void shrink_block(grid *g) {
    for (;;) {
        double volume = 1, most = 0;
        int longest = 0;
        for (int mode = 0; mode < g->array.order; mode++) {
            double side = (double)g->sides[mode];
            double claim = g->sides[mode] == g->array.sizes[mode] ? side / 8 : side;
            volume *= side;
            if (claim >= most && side > 1) {
                most = claim;
                longest = mode;
            }
        }
        if (volume <= MOST_BLOCK)
            return;
        g->sides[longest] = even_piece(g->array.sizes[longest], divide_up(g->sides[longest], 2));
    }
}

double choose_sides(run *r, const pilot *from, double goal, double step, grid *g) {
    trial t = {.entries = (double)element_count(&g->array),
               .step = goal > 0 ? sqrt(12 * goal) : step};
    t.wanted = larger(smaller(element_count(&g->array) / 24, 1 << 18), 1 << 15);
    for (int mode = 0; mode < g->array.order; mode++) {
        t.size = g->array.sizes[mode];
        g->sides[mode] = t.size <= SHORT_MODE ? t.size : choose_side(r, from, mode, goal, &t);
    }
    keep_one_whole(r, from, &t, g);
    shrink_block(g);
    return t.step;
}
