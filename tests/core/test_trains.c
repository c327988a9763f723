/* The sweeps over tensor trains, held to each other: a train and its rounding must agree in their
 * entries, norms and inner products. Each allocation fails in turn too. */
#include <math.h>
#include <string.h>

#include "harness.h"
#include "trains/rounding.h"

enum { MOST_CORES = 24, ENTRY_COUNT = 5 };

typedef struct {
    train_core cores[MOST_CORES];
    tensor_train train;
    double tolerance;
} sample_train;

static void make_train(run *r, sample_train *s, size_t order, number_kind kind) {
    s->train = (tensor_train){order, s->cores, kind};
    for (size_t k = 0, left = 1; k < order; left = s->cores[k++].right) {
        size_t size = random_size(3), right = k + 1 < order ? random_size(6) : 1;
        dense core = new_dense(r, kind, left * size, right);
        for (size_t e = 0; e < doubles_in(core); e++)
            core.values[e] = random_real();
        s->cores[k] = (train_core){core.values, left, size, right};
    }
}

static double real_part(scaled_number x) { return x.parts[0] * exp2(x.exponent); }

static void check_rounding(run *r, void *state) {
    const sample_train *s = state;
    const tensor_train *t = &s->train;
    size_t most[MOST_CORES];
    double subscripts[MOST_CORES * ENTRY_COUNT];
    for (size_t k = 0; k < t->order; k++) {
        most[k] = SIZE_MAX;
        for (size_t e = 0; e < ENTRY_COUNT; e++)
            subscripts[e + k * ENTRY_COUNT] = (double)(1 + (e + k) % t->cores[k].size);
    }
    rounded_train rounded = round_train(r, t, s->tolerance, most);

    /* The result is a projection, so what it keeps and what it lost add up as squares. */
    double norm = real_part(train_norm(r, t)), lost = rounded.relative_error;
    double kept = real_part(inner_product(r, t, &rounded.train)) / (norm * norm);
    CHECK(lost <= s->tolerance && fabs(kept + lost * lost - 1) < 1e-8);

    double before[2 * ENTRY_COUNT], after[2 * ENTRY_COUNT];
    look_up(r, t, subscripts, ENTRY_COUNT, before);
    look_up(r, &rounded.train, subscripts, ENTRY_COUNT, after);
    for (size_t e = 0; e < ENTRY_COUNT * parts_of(t->kind); e++)
        CHECK(fabs(before[e] - after[e]) <= s->tolerance * norm);
}

void test_trains(void) {
    const double tolerances[] = {0.3, 1e-5, 1e-12};
    for (size_t round = 0; round < 60; round++) {
        run own = {0};
        sample_train s = {.tolerance = tolerances[round % 3]};
        make_train(&own, &s, round % 5 == 0 ? MOST_CORES : random_size(4),
                   round % 2 ? COMPLEX : REAL);
        CHECK(attempt(check_rounding, &s)[0] == '\0');

        for (long turn = 0; round < 5 && countdown[MALLOC] < 0; turn++) {
            countdown[MALLOC] = turn;
            const char *cause = attempt(check_rounding, &s);
            CHECK(strcmp(cause, countdown[MALLOC] < 0 ? "memory" : "") == 0);
        }
        countdown[MALLOC] = -1;
        run_close(&own);
    }
}
