#include "lift.h"

#include "engine/pass.h"
#include "linalg/product.h"

typedef struct {
    const lift *lift;
    double *results;
} lifting;

static void standardise(const lift *how, double *x, size_t size) {
    if (how->channels == 1) {
        for (size_t e = 0; e < size; e++)
            x[e] = (x[e] - how->offsets[0]) * how->scales[0];
        return;
    }
    for (size_t first = 0; first < size; first += how->channels)
        for (size_t c = 0; c < how->channels; c++)
            x[first + c] = (x[first + c] - how->offsets[c]) * how->scales[c];
}

static void take_block(void *state, const visit *v) {
    const lifting *job = state;
    size_t size = v->input.size, lifted_size = element_count(&job->lift->output);
    double *sample = v->work.tile, *faults = v->sums;
    for (size_t k = 0; k < v->input.count; k++) {
        double *out = job->results + (v->input.first + k) * lifted_size;
        read_samples(&v->input, k, 1, sample);
        standardise(job->lift, sample, size);

        bool good = all_finite(sample, size);
        if (good)
            job->lift->apply(job->lift, sample, out, v->work.spare);
        *faults += !(good && all_finite(out, lifted_size));
    }
}

void lift_samples(run *r, const lift *how, const source *samples, const destination *to) {
    stream s = stream_open(r, samples, false);
    stream_share_work(r, &s, (size_t)(how->cost / 16) + 1);

    lifting job = {how, to->reserve(r, to->state, &how->output, s.count)};
    visitor v = {.take = take_block,
                 .state = &job,
                 .lanes = s.lanes,
                 .sum_count = 1,
                 .least_scratch = how->work_size,
                 .sample_cost = (size_t)how->cost};
    const double *faults = run_pass(r, &s, &NO_STEPS, 0, &v);

    if (*faults != 0) {
        survey(r, samples, NULL);
        run_fail(r, "overflow", "the samples are too far from the training ones to be lifted");
    }
}
