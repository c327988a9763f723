/* What all methods do before and after their sweeps. */
#include <math.h>

#include "tasks.h"

/* Below this, a squared error found as a difference of energies is mostly rounding. */
static const double LEAST_DIFFERENCE = 1e-10;

static void check_label_count(run *r, const settings *o, const stream *s) {
    if (o->class_count > 0 && s->counted && o->label_count != s->count)
        run_fail(r, "labelCount", "there are %zu labels for %zu samples", o->label_count, s->count);
}

/* Ends the chain in cores of the size asked for. Returns whether that cuts them. */
static bool cut_cores(run *r, training *t) {
    shape core = core_shape(&t->model);
    size_t uncut = element_count(&core);
    for (int i = 0; i < core.order; i++)
        core.sizes[i] = smaller(core.sizes[i], t->settings->core[i]);
    append_core(r, &t->chain, &t->model, &core);
    t->model.method->layout->cut(&t->model, &core);
    return element_count(&core) < uncut;
}

static double error_of_cores(const training *t, const collection *cores) {
    double captured = 0;
    for (size_t e = 0; e < chain_output_size(&t->chain); e++)
        captured += cores->squares[e];
    return fmax(energy_share(t, t->stream.energy - captured), 0);
}

static double error_of_reconstruction(run *r, training *t) {
    chain_free(r, &t->chain);
    start_projection(r, &t->chain, &t->model);
    append_reconstruction(r, &t->chain, &t->model);
    return energy_share(t, residual_energy(r, &t->stream, &t->chain));
}

/* The norm of the centred samples over that of the samples. */
static double centred_share(const stream *s) {
    double of_mean = 0;
    for (size_t e = 0; e < s->size && s->mean; e++)
        of_mean += s->mean[e] * s->scale * (s->mean[e] * s->scale);
    return s->energy > 0 ? sqrt(s->energy / (s->energy + of_mean * (double)s->total)) : 0;
}

static void record_results(training *t) {
    model *m = &t->model;
    m->mean = t->stream.mean;
    m->sample_count = t->stream.total;
    m->relative_error = sqrt(fmin(t->error, 1));
    m->data_error = m->relative_error * centred_share(&t->stream);
    for (int place = 0; place < m->sample.order; place++)
        for (size_t i = 0; i < m->spectra[place].count; i++)
            m->spectra[place].values[i] /= t->stream.scale;
}

model train(run *r, const source *samples, const settings *o, const destination *cores) {
    training t = {.settings = o,
                  .stream = stream_open(r, samples, o->centred),
                  .model = {.method = o->method, .sample = samples->sample, .order = o->order},
                  .more_passes = cores || o->core[0] != SIZE_MAX};
    chain_start(&t.chain, &samples->sample, NULL);

    /* The factors. A source has been counted only after its first pass. */
    check_label_count(r, o, &t.stream);
    o->method->sweep(r, &t);
    check_label_count(r, o, &t.stream);
    for (int place = 0; place < samples->sample.order; place++)
        t.model.clamped |= o->criterion == EXACTLY && t.model.ranks[place] < o->ranks[place];

    /* The cores, if they or sums over them are wanted. */
    bool error_unknown = cut_cores(r, &t) || isnan(t.error) || t.stream.estimated;
    collection found = {.to = cores,
                        .with_sums = error_unknown || o->method->rank_features,
                        .classes = o->classes,
                        .class_count = o->class_count};
    if (found.to || found.with_sums)
        collect(r, &t.stream, &t.chain, &found);

    /* The error, by the cheapest way that is exact enough. */
    if (error_unknown)
        t.error = error_of_cores(&t, &found);
    if ((error_unknown || t.model.sweeps > 0) && t.error < LEAST_DIFFERENCE)
        t.error = error_of_reconstruction(r, &t);

    record_results(&t);
    if (o->method->rank_features)
        o->method->rank_features(r, &t, &found);
    return t.model;
}
