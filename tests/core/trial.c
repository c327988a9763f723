#include "trial.h"

#include <math.h>

void make_samples(run *r, trial *t) {
    size_t length = element_count(&t->sample) * t->count;
    t->values = run_doubles(r, length, 1);
    t->bytes = run_allocate(r, length, 1);
    for (size_t e = 0; e < length; e++)
        t->values[e] = t->bytes[e] = (uint8_t)(random_size(256) - 1);
}

static batch read_part(run *r, const source *from, size_t index) {
    (void)r;
    const trial *t = from->state;
    size_t first = t->count * index / t->batch_count, start = first * element_count(&t->sample);
    size_t count = t->count * (index + 1) / t->batch_count - first;
    return t->as_bytes ? (batch){t->bytes + start, ELEMENT_UINT8, count, 0}
                       : (batch){t->values + start, ELEMENT_DOUBLE, count, 0};
}

static const char *name_part(run *r, const source *from, size_t index) {
    (void)r, (void)from, (void)index;
    return "a part";
}

static double *reserve(run *r, void *slot, const shape *each, size_t count) {
    return *(double **)slot = run_doubles(r, element_count(each), count);
}

static double true_error(const trial *t, const model *m, const double *rebuilt) {
    size_t size = element_count(&t->sample);
    double lost = 0, whole = 0;
    for (size_t e = 0; e < size * t->count; e++) {
        lost += pow(rebuilt[e] - t->values[e], 2);
        whole += pow(t->values[e] - (m->mean ? m->mean[e % size] : 0), 2);
    }
    return whole > 0 ? sqrt(lost / whole) : 0;
}

void check_trial(run *r, void *state) {
    trial *t = state;
    source from = {t->sample, t->batch_count, read_part, name_part, t, 0, false, 1e5};
    batch whole = read_part(r, &from, 0);
    if (t->batch_count == 1)
        from = array_source(&t->sample, &whole);
    double *cores = NULL, *projected = NULL, *rebuilt = NULL;
    model m = train(r, &from, &t->settings, &(destination){reserve, &cores});

    shape core = core_shape(&m);
    project(r, &m, &from, &(destination){reserve, &projected});
    for (size_t e = 0; e < element_count(&core) * t->count; e++)
        CHECK(fabs(projected[e] - cores[e]) < 1e-8);

    source of_cores = array_source(&core, &(batch){cores, ELEMENT_DOUBLE, t->count, 0});
    reconstruct(r, &m, &of_cores, &(destination){reserve, &rebuilt});
    CHECK(fabs(true_error(t, &m, rebuilt) - m.relative_error) < 1e-8);
    t->error = m.relative_error;
}
