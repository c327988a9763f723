/* The search's trials on awkward sizes, under the sanitizers. tests/unit/test_folds.m checks them
 * against the predictors. */
#include <math.h>
#include <string.h>

#include "folds/rules.h"
#include "harness.h"
#include "linalg/cholesky.h"
#include "linalg/pages.h"

enum { CLASSES = 3, FOLDS = 3 };

/* Classes that lie so far apart that every rule must be right. */
static trial_samples far_classes(run *r, size_t count, size_t width) {
    static const double factors[CLASSES] = {1, 1, 1};
    double *features = run_doubles(r, count, width);
    size_t *places = run_allocate(r, width + 2 * count, sizeof *places);
    size_t *classes = places + width, *folds = classes + count;
    bool *is_held = run_allocate(r, count, sizeof *is_held);
    for (size_t j = 0; j < width; j++)
        places[j] = j;
    for (size_t i = 0; i < count; i++) {
        classes[i] = i % CLASSES;
        folds[i] = i / CLASSES % FOLDS;
        is_held[i] = true;
        for (size_t j = 0; j < width; j++)
            features[i + j * count] = random_real() + 100 * (j % CLASSES == classes[i]);
    }
    matrix rows = {features, count, width, count, false};
    return (trial_samples){rows,    places,  width,   classes,           folds,
                           is_held, CLASSES, factors, .outputs = CLASSES};
}

static void check_rules(run *r, void *state) {
    const size_t *sizes = state, count = sizes[0], numbers[FOLDS] = {0, 1, 2};
    trial_samples samples = far_classes(r, count, sizes[1]);
    trial_rule rules[] = {{RULE_MEANS, 0.5, .k = 0},
                          {RULE_VOTES, 0.5, .k = 1},
                          {RULE_VOTES, NAN, .k = 3, .by_angle = true},
                          {RULE_GAUSSIAN, 1, .gamma = 1, .ridge = 0.1},
                          {RULE_GAPS, 0.5, .k = 0}};
    for (size_t i = 0; i < 5; i++)
        rules[i].found = run_zeros(r, count, GAP_RESULTS);
    try_rules(r, &samples, &(trial_request){numbers, FOLDS, rules, 5, false});

    for (size_t i = 0; i < count; i++) {
        size_t own = i + samples.classes[i] * count, other = (own + count) % (CLASSES * count);
        for (size_t rule = 0; rule < 4; rule++)
            CHECK(rules[rule].found[own] > rules[rule].found[other]);
        CHECK(rules[4].found[i] < log(0.2));
    }
}

/* With A = X' X, the factor times what it makes of a further column gives that column back. */
static void check_factor(run *r, void *state) {
    size_t n = *(size_t *)state, rows = 2 * n + 3;
    double *x = run_doubles(r, rows, n), *a = run_doubles(r, n, n + 1), *b = run_doubles(r, n, 1);
    for (size_t e = 0; e < rows * n; e++)
        x[e] = random_real();
    square_pages(r, &(pages){x, rows, n, 1}, a);
    double corner = a[n * n - 1];
    for (size_t i = 0; i < n; i++)
        b[i] = a[i + n * n] = random_real();
    CHECK(factor_doubles(a, n, n + 1, run_zeros(r, factor_room(n), 1)));

    for (size_t j = 0; j < n; j++) {
        for (size_t i = 0; i <= j; i++)
            b[j] -= a[i + j * n] * a[i + n * n];
        corner -= a[j + (n - 1) * n] * a[j + (n - 1) * n];
        CHECK(fabs(b[j]) < 1e-11);
    }
    CHECK(fabs(corner) < 1e-10);
    a[0] = -1;
    CHECK(!factor_doubles(a, n, n, run_zeros(r, factor_room(n), 1)));
}

void test_folds(void) {
    size_t sizes[][2] = {{9, 3}, {10, 101}, {73, 49}, {150, 7}};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        CHECK(strcmp(attempt(check_rules, sizes[i]), "") == 0);
        CHECK(strcmp(attempt(check_factor, &sizes[i][1]), "") == 0);
    }
}
