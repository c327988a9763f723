/* The mean is not known until the pass ends, and subtracting it from the Gram matrix of raw
 * samples would cancel. So the pass subtracts the first sample, which is as a rule within the
 * spread of the mean, and the small remainder is taken out afterwards. If the remainder proves
 * large, or the squares leave the range of a double, the pass is made again. */
#include "measure.h"

#include <math.h>

#include "linalg/product.h"

static const double SAFE_ENERGY = 1e100;
static const double SAFE_REMAINDER = 32; /* times the centred energy: costs 5 bits at most */

/* The first sample of the first process that has one. */
static double *first_sample(run *r, const stream *s) {
    double *sample = run_zeros(r, s->size, 1), found = 0;
    for (size_t index = 0; index < s->source->batch_count && found == 0; index++) {
        batch b = s->source->read(r, s->source, index);
        if (b.count > 0) {
            read_batch_sample(r, &b, s->size, 0, sample);
            found = 1;
        }
    }
    double *founds = run_gather(r, &found, 1);
    int owner = 0;
    while (owner < r->other_processes && founds[owner] == 0)
        owner++;
    run_free(r, founds);
    run_broadcast(r, owner, sample, s->size);
    return sample;
}

static float *as_bytes(run *r, const double *values, size_t size) {
    for (size_t e = 0; e < size; e++)
        if (!(values[e] >= 0 && values[e] <= 255 && values[e] == (int)values[e]))
            return NULL;
    float *bytes = run_allocate(r, size, sizeof *bytes);
    for (size_t e = 0; e < size; e++)
        bytes[e] = (float)values[e];
    return bytes;
}

/* Fails on NaN and Inf. Returns whether the samples needed a scale. */
static bool find_scale(run *r, stream *s) {
    double largest = survey(r, s->source, s->mean), *all = run_gather(r, &largest, 1);
    for (int process = 0; process < run_processes(r); process++)
        largest = fmax(largest, all[process]);
    run_free(r, all);
    if (isinf(largest))
        run_fail(r, "overflow", "the samples differ by more than a double holds; scale them down");
    if (largest > 0)
        s->scale = ldexp(1, -(int)fmax(ilogb(largest), -1000));
    return s->scale != 1;
}

/* Moves the mean by the remainder, sum / total, and leaves in `sum` a sample whose Gram matrix is
 * the remainder's part of the whole. Returns that part's energy. */
static double settle_mean(run *r, stream *s, double *sum) {
    double total = (double)s->total, to_mean = 1 / s->scale, weight = 1 / sqrt(total);
    for (size_t e = 0; e < s->size; e++) {
        s->mean[e] += sum[e] / total * to_mean;
        sum[e] *= weight;
    }
    run_free(r, s->byte_mean);
    s->byte_mean = NULL;
    return sum_of_squares(sum, s->size);
}

typedef struct {
    scatter *grams;
    int count;
    double *sum;
} gram_list;

static double *gather_grams(run *r, stream *s, void *state, double *energy) {
    gram_list *list = state;
    for (int i = 0; i < list->count; i++)
        run_free(r, list->grams[i].values);
    run_free(r, list->sum);
    list->sum = gather_scatters(r, s, &NO_STEPS, 0, list->grams, list->count, s->centred);
    *energy = trace(list->grams->values, unfolding_rows(&list->grams->u));
    return list->sum;
}

/* The sample is a stream of its own, which only the first process holds. */
static double subtract_grams(run *r, const stream *s, void *state, double *sample) {
    const gram_list *list = state;
    stream one = stream_of_doubles(r, &s->source->sample, sample, r->process == 0);
    for (scatter *gram = list->grams; gram < list->grams + list->count; gram++) {
        size_t n = unfolding_rows(&gram->u);
        one.lanes = s->size / 2 >= LARGE_SAMPLE && n <= MOST_ROWS_PER_LANE ? s->lanes : 1;
        scatter own = *gram;
        gather_scatters(r, &one, &NO_STEPS, 0, &own, 1, false);
        add_to(gram->values, -1, own.values, n * n);
        run_free(r, own.values);
    }
    return trace(list->grams->values, unfolding_rows(&list->grams->u));
}

void measure_by(run *r, stream *s, const measuring *how) {
    if (s->centred) {
        s->mean = first_sample(r, s);
        s->byte_mean = as_bytes(r, s->mean, s->size);
    }
    double energy = 0, *sum = how->gather(r, s, how->state, &energy);
    stream_tally(r, s);
    if (s->total == 0)
        run_fail(r, "emptyData", "there are no training samples; at least one is needed");

    if (!(energy > 1 / SAFE_ENERGY && energy < SAFE_ENERGY) && find_scale(r, s))
        sum = how->gather(r, s, how->state, &energy);

    if (s->centred) {
        double remainder = settle_mean(r, s, sum);
        if (remainder > SAFE_REMAINDER * (energy - remainder)) {
            sum = how->gather(r, s, how->state, &energy);
            settle_mean(r, s, sum);
        }
        energy = how->subtract(r, s, how->state, sum);
    }
    s->energy = fmax(energy, 0);
    s->measured = true;
}

void measure_stream(run *r, stream *s, scatter *grams, int count) {
    /* With no grams: any unfolding gives the energy, and one of few rows gives it cheaply. */
    size_t rows = 8;
    while (s->size % rows != 0)
        rows--;
    scatter cheapest = {.kind = SCATTER_GRAM, .u = make_unfolding(1, 1, rows, s->size / rows)};
    gram_list list = {count > 0 ? grams : &cheapest, count > 0 ? count : 1, NULL};
    measure_by(r, s, &(measuring){gather_grams, subtract_grams, &list});
    run_free(r, list.sum);
    run_free(r, cheapest.values);
}
