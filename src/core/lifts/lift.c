#include "lift.h"

#include "engine/pass.h"
#include "linalg/product.h"

typedef struct {
    const lift *lift;
    double *results;
    double *faults; /* a count for each lane */
} lifting;

static size_t scratch_size(const void *state, size_t samples) {
    (void)samples;
    return ((const lifting *)state)->lift->work_size;
}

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
    double *sample = v->work.tile, *faults = job->faults + (size_t)v->lane * lane_stride(1);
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
    chain no_steps;
    chain_start(&no_steps, &samples->sample, NULL);

    lifting job = {.lift = how,
                   .results = to->reserve(r, to->state, &how->output, s.count),
                   .faults = run_zeros(r, lane_stride(1), (size_t)s.lanes)};
    visitor v = {.take = take_block,
                 .scratch_size = scratch_size,
                 .state = &job,
                 .lanes = s.lanes,
                 .sample_cost = (size_t)how->cost};
    run_pass(r, &s, &no_steps, 0, &v);

    for (size_t lane = 0; lane < (size_t)s.lanes; lane++)
        if (job.faults[lane * lane_stride(1)] != 0) {
            survey(r, samples, NULL);
            run_fail(r, "overflow", "the samples are too far from the training ones to be lifted");
        }
}
