/* The threads solve for a batch of blocks, and one thread then adds those up, so that the result
 * does not depend on their number. */
#include "refill.h"

#include <math.h>
#include <string.h>

#include "linalg/fortran.h"
#include "system/sizes.h"

enum { BLOCKS_PER_LANE = 256 };

typedef struct {
    const refilling *f;
    size_t first, count;
    double *expected, *votes; /* a column, and a weight, for each block of the batch */
} batch_job;

static double level_of(const refilling *f, size_t block) {
    double sum = 0;
    for (size_t i = 0; i < f->width; i++)
        sum += f->filled[f->corners[block] + f->offsets[i]];
    return sum / (double)f->width;
}

void cut_blocks(const refilling *f, double *columns) {
    for (size_t block = 0; block < f->block_count; block++) {
        double level = level_of(f, block);
        for (size_t i = 0; i < f->width; i++)
            *columns++ = f->filled[f->corners[block] + f->offsets[i]] - level;
    }
}

/* Solves square(some, some) x = x, for some rows and columns of a positive definite matrix. */
static bool solve_part(const double *square, size_t width, const size_t *some, size_t count,
                       double *x, double *factor) {
    for (size_t j = 0; j < count; j++)
        for (size_t i = j; i < count; i++)
            factor[i + j * count] = square[some[i] + some[j] * width];
    blas_int info = 0;
    dpotrf_("L", INT(count), factor, INT(count), &info, 1);
    if (info == 0)
        dpotrs_("L", INT(count), INT(1), factor, INT(count), x, INT(count), &info, 1);
    return info == 0;
}

/* out = square(:, some) x */
ANY_VECTOR_WIDTH static void combine_columns(const double *square, size_t width, const size_t *some,
                                             size_t count, const double *x, double *restrict out) {
    memset(out, 0, width * sizeof *out);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < width; i++)
            out[i] += square[i + some[j] * width] * x[j];
}

/* Writes a block's expected values in its gaps. Its vote is its count of known entries, or 0 if it
 * has nothing to say. */
static void expect_block(const void *state, size_t item, void *room) {
    const batch_job *job = state;
    const refilling *f = job->f;
    size_t block = job->first + item;
    size_t width = f->width, kind = f->kinds[block], known_count = 0, gap_count = 0;
    size_t *knowns = room, *gaps = knowns + width;
    const double *mean = f->means + kind * width, *known = f->known + f->corners[block];
    double *y = (double *)room + 2 * width, *x = y + width, *factor = x + width;
    double *out = job->expected + item * width;
    job->votes[item] = 0;

    /* y is the known entries, less their means. */
    for (size_t i = 0; i < width; i++) {
        bool is_gap = isnan(known[f->offsets[i]]);
        gaps[gap_count] = knowns[known_count] = i;
        gap_count += is_gap;
        known_count += !is_gap;
    }
    if (known_count == 0 || gap_count == 0)
        return;
    double level = level_of(f, block);
    for (size_t j = 0; j < known_count; j++)
        y[j] = known[f->offsets[knowns[j]]] - level - mean[knowns[j]];

    /* With C the covariance and P its inverse, two forms agree. The smaller system is solved. */
    bool is_solved = false;
    if (known_count <= gap_count) { /* C(gaps, knowns) inv(C(knowns, knowns)) y */
        const double *covariance = f->covariances + kind * width * width;
        is_solved = solve_part(covariance, width, knowns, known_count, y, factor);
        combine_columns(covariance, width, knowns, known_count, y, out);
    } else { /* -inv(P(gaps, gaps)) P(gaps, knowns) y */
        const double *precision = f->precisions + kind * width * width;
        combine_columns(precision, width, knowns, known_count, y, out);
        for (size_t j = 0; j < gap_count; j++)
            x[j] = -out[gaps[j]];
        is_solved = solve_part(precision, width, gaps, gap_count, x, factor);
        for (size_t j = 0; j < gap_count; j++)
            out[gaps[j]] = x[j];
    }

    for (size_t i = 0; i < width; i++)
        out[i] += level + mean[i];
    job->votes[item] = is_solved ? (double)known_count : 0;
}

static void add_batch(const batch_job *job, double *sums, double *weights) {
    const refilling *f = job->f;
    for (size_t b = 0; b < job->count; b++)
        for (size_t i = 0; i < f->width && job->votes[b] > 0; i++) {
            size_t at = f->corners[job->first + b] + f->offsets[i];
            double vote = isnan(f->known[at]) ? job->votes[b] : 0;
            sums[at] += vote * job->expected[i + b * f->width];
            weights[at] += vote;
        }
}

void refill_blocks(run *r, const refilling *f, double *sums, double *weights) {
    crew lanes = make_crew(r, f->block_count / 32 + 1, f->width * (f->width + 4));
    size_t most = BLOCKS_PER_LANE * lanes.lanes;
    batch_job job = {
        .f = f, .expected = run_doubles(r, f->width, most), .votes = run_doubles(r, most, 1)};
    for (job.first = 0; job.first < f->block_count; job.first += most) {
        job.count = smaller(most, f->block_count - job.first);
        run_items(r, lanes, job.count, BLOCKS_PER_LANE, expect_block, &job);
        add_batch(&job, sums, weights);
    }
}
