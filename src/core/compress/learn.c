#include "learn.h"

#include <math.h>

#include "codec/bases.h"

/* Sums over the cores of a sample, for each index of each axis. */
typedef struct {
    double energy[MOST_AXES][MOST_SIDE];  /* of the coefficients */
    double squares[MOST_AXES][MOST_SIDE]; /* of the levels */
    double sizes[MOST_AXES][MOST_SIDE];   /* of the levels, with large ones counted as less */
    double non_zeros;
} tally;

static void add_core(const shape *core, const float *coefficients, const int32_t *levels,
                     tally *t) {
    size_t length = core->sizes[0], count = element_count(core), index[MOST_AXES] = {0};
    for (size_t start = 0; start < count; start += length) {
        double energy = 0, squares = 0, sizes = 0;
        for (size_t i = 0; i < length; i++) {
            double square = coefficients[start + i] * coefficients[start + i];
            t->energy[0][i] += square;
            energy += square;
            if (levels[start + i] == 0)
                continue;
            double size = fabs((double)levels[start + i]), counted = fmin(size, 10);
            t->squares[0][i] += size * size;
            t->sizes[0][i] += counted;
            t->non_zeros++;
            squares += size * size;
            sizes += counted;
        }
        for (int a = 1; a < core->order; a++) {
            t->energy[a][index[a]] += energy;
            t->squares[a][index[a]] += squares;
            t->sizes[a][index[a]] += sizes;
        }
        next_row(core, index);
    }
}

/* A header for the pilot alone, with whole bases that are not yet quantised. */
static header with_exact_bases(run *r, const pilot *from, const header *h) {
    header plain = *h;
    grid *g = &plain.grid;
    for (int mode = 0; mode < g->array.order; mode++) {
        g->array.sizes[mode] = from->entries.extent.sizes[mode];
        g->ranks[mode] = g->sides[mode];
        g->spans[mode] = 1;
    }
    finish_grid(g);
    /* Nothing is coded with these. */
    plain.of_cores.block = plain.of_entries.block = (shape){1, {1}, REAL};

    for (int a = 0; a < g->block.order; a++) {
        size_t side = g->block.sizes[a];
        size_t wanted = larger(smaller(element_count(&g->array) / 4, side * 8192), 1 << 16);
        fibres f = draw_fibres(r, from, g->axes[a], side, 4, wanted);
        plain.bases[a] = learn_basis(r, &f);
        run_free(r, f.values);
    }
    return plain;
}

/* Rounding a vector lets its slice's energy leak to the others, so a weightier one gets more
 * digits. */
static int32_t *quantise_basis(run *r, const double *basis, size_t side, size_t rank,
                               const double *squares, double weight) {
    double *cosines = make_cosines(r, side);
    int32_t *levels = run_allocate(r, side * rank, sizeof *levels);
    for (size_t j = 0; j < rank; j++) {
        double gain = fmin(0.75 * sqrt(squares[j] * weight), MOST_BASIS_LEVEL - 1);
        for (size_t k = 0; k < side; k++) {
            double x = 0;
            for (size_t i = 0; i < side && gain > 0; i++)
                x += cosines[i + side * k] * basis[i + side * j];
            levels[k + side * j] = (int32_t)(gain * x + copysign(0.43, x));
        }
    }
    run_free(r, cosines);
    return levels;
}

/* The usual size at a place is taken as the mean of all, times each of its slices' means over that.
 */
static int32_t *usual_sizes(run *r, const double *sizes, size_t side, size_t rank, double count,
                            bool with_mean) {
    double sum = 0.5 * (double)side;
    for (size_t j = 0; j < side; j++)
        sum += sizes[j];
    int32_t *usual = run_allocate(r, rank, sizeof *usual);
    for (size_t j = 0; j < rank; j++) {
        double halves = 2 * log2((sizes[j] + 0.5) * (double)side / (with_mean ? count : sum));
        /* Small changes are noise, and cost bits. */
        usual[j] =
            j > 0 && fabs(halves - usual[j - 1]) < 0.8 ? usual[j - 1] : (int32_t)lround(halves);
    }
    return usual;
}

/* Leaves a margin after the last vector that has levels, and loses no more than the `spare` energy.
 */
static size_t cut_rank(const double *energy, const double *squares, size_t side, double *spare) {
    size_t used = side, rank = side;
    while (used > 0 && squares[used - 1] == 0)
        used--;
    for (; rank > used + used / 4 + 2 && energy[rank - 1] < *spare; rank--)
        *spare -= energy[rank - 1];
    return rank;
}

forecast learn_tables(run *r, const pilot *from, double goal, double step, bool may_cut,
                      header *h) {
    header plain = with_exact_bases(r, from, h);
    const shape *sides = &plain.grid.block;
    size_t volume = element_count(sides), total = plain.grid.chunk_count;
    size_t count = larger(smaller(total / 5, (1 << 21) / volume), larger((1 << 17) / volume, 2));
    count = smaller(count, total);

    /* The sample's cores, and the step at which they have the error that is wanted. */
    part sample = make_part(r, &plain, from->has_others, count);
    sample.entries = &from->entries;
    for (; sample.count < count; sample.count++)
        sample.sites[sample.count] = (site){.chunk = spread_pick(sample.count, count, total)};
    find_cores(r, &sample);
    double entries = 0;
    for (size_t k = 0; k < count; k++)
        entries += sample.sites[k].share * (double)volume;
    forecast ahead = {.guess = {step, 1.5}};
    if (goal > 0)
        find_knob(r, &sample, predict_error, goal * entries, 0.05, &ahead.guess);

    tally *t = (tally *)run_zeros(r, sizeof *t / sizeof(double), 1);
    workbench *w = sample.benches.rooms;
    for (size_t k = 0; k < count; k++) {
        quantise_site(&sample, k, w, accuracy_at(&sample, ahead.guess.knob).settings.step);
        add_core(sides, sample.cores + k * padded_size(sides), w->levels, t);
    }
    run_free(r, sample.cores);

    /* Below a certain error, what a cut loses cannot be told from rounding. */
    double weight = (double)element_count(&h->grid.array) / entries;
    double spare = may_cut && goal * (double)volume > 1e-5 * pow(sample.largest_norm, 2)
                       ? 0.3 * goal * entries
                       : 0;
    for (int mode = 0; mode < h->grid.array.order; mode++)
        h->grid.ranks[mode] = h->grid.sides[mode];
    for (int a = sides->order - 1; a >= 0; a--) {
        size_t side = sides->sizes[a];
        size_t rank = side > 32 ? cut_rank(t->energy[a], t->squares[a], side, &spare) : side;
        h->grid.ranks[plain.grid.axes[a]] = rank;
        h->usual[a] = usual_sizes(r, t->sizes[a], side, rank, (double)(count * volume), a == 0);
        h->basis_levels[a] = quantise_basis(r, plain.bases[a], side, rank, t->squares[a], weight);
        h->bases[a] = make_basis(r, h->basis_levels[a], side, rank);
    }
    ahead.bytes = 0.7 * t->non_zeros * weight;
    return ahead;
}
