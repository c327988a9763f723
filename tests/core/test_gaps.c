/* Each step of filling gaps, on a case whose answer is known and that is large enough for threads.
 */
#include <math.h>
#include <string.h>

#include "gaps/refill.h"
#include "gaps/slices.h"
#include "gaps/smooth.h"
#include "harness.h"

/* A constant does not bend at all. */
static void check_smoothing(run *r, void *state) {
    smoothing s = {.array = *(shape *)state, .weights = (double[]){1, 0.5, 2}, .steps = 80};
    s.couplings = (double[]){0, 0, 0.5};
    size_t count = entry_count(&s.array);
    double *known = run_doubles(r, count, 1), *values = run_doubles(r, count, 1);
    for (size_t e = 0; e < count; e++) {
        known[e] = e % 7 == 1 ? NAN : 3;
        values[e] = e % 7 == 1 ? random_real() : 3;
    }
    s.known = known;
    smooth_gaps(r, &s, values);
    for (size_t e = 0; e < count; e++)
        CHECK(fabs(values[e] - 3) < 1e-8);
}

/* With a covariance of I + 1 1', each gap expects the sum of k known entries over k + 1. */
static void check_refilling(run *r, void *state) {
    enum { WIDTH = 5, COUNT = 700, TOTAL = WIDTH * COUNT, AREA = WIDTH * WIDTH };
    size_t offsets[WIDTH] = {0, 1, 2, 3, 4}, corners[COUNT], kinds[COUNT] = {0};
    double covariance[AREA], precision[AREA], *known = run_doubles(r, TOTAL, 1);
    double *zeros = run_zeros(r, TOTAL, 1), *votes = run_zeros(r, TOTAL, 2);
    for (size_t e = 0; e < AREA; e++) {
        covariance[e] = (e % (WIDTH + 1) == 0) + 1;
        precision[e] = (e % (WIDTH + 1) == 0) - 1.0 / (WIDTH + 1);
    }
    for (size_t e = 0; e < TOTAL; e++) {
        corners[e / WIDTH] = e / WIDTH * WIDTH;
        known[e] = e % WIDTH < e / WIDTH % (WIDTH + 1) ? 1 : NAN;
    }
    refilling f = {zeros, corners, offsets, COUNT,      WIDTH,
                   known, kinds,   zeros,   covariance, precision};
    refill_blocks(r, &f, votes, votes + TOTAL);
    for (size_t e = 0; e < TOTAL; e++) {
        double k = isnan(known[e]) ? (double)(e / WIDTH % (WIDTH + 1)) : 0;
        CHECK(votes[TOTAL + e] == k && fabs(votes[e] - k * k / (k + 1)) < 1e-12);
    }
    (void)state;
}

/* Entries that some slices gave lead back to those slices. */
static void check_slices(run *r, void *state) {
    picked_slices p = {*(size_t *)state, 3, 4, 2000, NULL, NULL};
    size_t size = p.rows * p.columns * p.slice_count, n = p.entry_count;
    size_t *picks = run_allocate(r, n, sizeof *picks);
    double *left = run_doubles(r, p.rows, n), *right = run_doubles(r, p.columns, n);
    double *slices = run_doubles(r, size, 2), *passed = run_doubles(r, p.columns, n);
    double *values = run_zeros(r, n, 1);
    for (size_t e = 0; e < size; e++)
        slices[e] = random_real();
    for (size_t e = 0; e < p.rows * n; e++) {
        left[e] = random_real();
        picks[e % n] = random_size(p.slice_count) - 1;
    }
    p.picks = picks;
    p.left = left;

    pass_slices(r, &p, slices, passed);
    for (size_t e = 0; e < p.columns * n; e++) {
        right[e] = random_real();
        values[e / p.columns] += passed[e] * right[e];
    }
    fit_slices(r, &p, right, values, 0, slices + size);
    for (size_t e = 0; e < size; e++)
        CHECK(fabs(slices[size + e] - slices[e]) < 1e-10);
}

void test_gaps(void) {
    shape arrays[] = {{2, {1, 9}, REAL}, {3, {2, 5, 3}, REAL}, {3, {45, 40, 20}, REAL}};
    size_t rows[] = {1, 4, 50};
    for (size_t i = 0; i < 3; i++) {
        CHECK(strcmp(attempt(check_smoothing, &arrays[i]), "") == 0);
        CHECK(strcmp(attempt(check_slices, &rows[i]), "") == 0);
    }
    CHECK(strcmp(attempt(check_refilling, NULL), "") == 0);
}
