/* Cutting an MPS model, and giving it more samples. Both merge models, and then answer for the
 * error, though the old samples are gone. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "engine/measure.h"
#include "layouts.h"
#include "linalg/orthogonal.h"
#include "merge.h"
#include "tasks.h"

/* What rounding may hide in a difference of two shares of the energy. */
static const double DIFFERENCE_NOISE = 64 * DBL_EPSILON;

typedef struct {
    const model *old;
    const source *samples; /* the new ones, or NULL */
    /* The old model, the new samples, and the gap between the means. */
    model_part parts[MOST_PARTS];
    int count;
    double norms[MOST_PARTS]; /* of each part's samples */
    model merged;
    dense cores; /* the merged model's, one to a column */
} retraining;

/* ---- Arrays in the run's memory ---- */

static double *reserve_dense(run *r, void *slot, const shape *each, size_t count) {
    dense *stack = slot;
    *stack = new_dense(r, each->kind, entry_count(each), count);
    return stack->values;
}

static source *source_of(run *r, const shape *each, dense stack) {
    batch *array = run_allocate(r, 1, sizeof *array);
    source *from = run_allocate(r, 1, sizeof *from);
    *array = (batch){stack.values, ELEMENT_DOUBLE, stack.columns, 0};
    *from = array_source(each, array);
    return from;
}

static source *one_sample(run *r, const model *m, double *values) {
    return source_of(r, &m->sample, dense_at(values, m->sample.kind, entry_count(&m->sample), 1));
}

static double share_of(dense a, double norm) {
    double sum = 0;
    for (size_t e = 0; e < doubles_in(a); e++)
        sum += a.values[e] / norm * (a.values[e] / norm);
    return sum;
}

/* ---- The parts ---- */

static double norm_of_cores(const model_part *p) { return sqrt(p->cores.energy) / p->cores.scale; }

static void add_part(run *r, retraining *job, const model *m, const source *cores) {
    model_part *p = &job->parts[job->count];
    *p = (model_part){.model = m, .cores = stream_open(r, cores, false)};
    measure_stream(r, &p->cores, NULL, 0);

    /* Training leaves the cores a projection of the samples, so the error gives their norm. */
    double norm = m->centred_norm, kept = 1 - m->relative_error * m->relative_error;
    if (norm == 0 && kept > 0)
        norm = norm_of_cores(p) / sqrt(kept);
    job->norms[job->count++] = norm;
}

/* A part is trained with ranks to spare, so that it is the merge that decides what is lost. */
static const model *train_part(run *r, retraining *job, const source *samples, const settings *o,
                               bool centred) {
    settings generous = *o;
    generous.centred = centred;
    generous.amount = o->criterion == BY_ERROR ? o->amount / 4 : 1 - (1 - o->amount) / 2;
    for (int place = 0; place < samples->sample.order; place++)
        if (o->ranks[place] < SIZE_MAX / 4)
            generous.ranks[place] = 2 * o->ranks[place] + 8;

    dense cores;
    model *m = run_allocate(r, 1, sizeof *m);
    *m = train(r, samples, &generous, &(destination){reserve_dense, &cores});
    shape core = core_shape(m);
    add_part(r, job, m, source_of(r, &core, cores));
    return m;
}

/* About the new mean, two sets have the scatter that each has about its own, and that of one more
 * sample: the gap between their means, with a weight. */
static void move_mean(run *r, retraining *job, const model *added, const settings *o) {
    const model *old = job->old;
    size_t size = element_count(&old->sample);
    double share = (double)added->sample_count / (double)job->merged.sample_count;
    double weight = sqrt(share * (double)old->sample_count), *gap = run_doubles(r, size, 1);
    job->merged.mean = run_doubles(r, size, 1);
    for (size_t e = 0; e < size; e++) {
        job->merged.mean[e] = old->mean[e] + share * (added->mean[e] - old->mean[e]);
        gap[e] = weight * (added->mean[e] - old->mean[e]);
    }
    train_part(r, job, one_sample(r, old, gap), o, false);
}

/* ---- The new cores and their error. Errors are shares of the merged model's norm. ---- */

static dense output_of(run *r, stream *s, chain *c, const shape *core) {
    dense cores;
    chain_arrange(r, c, core, NULL);
    collect(r, s, c, &(collection){.to = &(destination){reserve_dense, &cores}});
    return cores;
}

/* The share of the energy of mixed cores that lies within the old model's span. */
static double share_in_old_span(run *r, const retraining *job, dense mixed) {
    shape core = core_shape(&job->merged);
    stream s = stream_open(r, source_of(r, &core, mixed), false);
    chain c;
    chain_start(&c, &core, NULL);
    for (int axis = 0; axis < 2; axis++) {
        dense overlap = root_by_qr(r, copy_dense(r, adjoint(job->parts[0].mixers[axis])));
        chain_multiply(r, &c, NO_AXIS, axis, axis, adjoint(overlap));
        core.sizes[axis] = overlap.columns;
    }
    return share_of(output_of(r, &s, &c, &core), job->merged.centred_norm);
}

/* What the old model had lost may point the same way as a part of what is lost now. This bounds
 * that part. If the old error is exact, it is at right angles to the old span. */
static double stray_loss(run *r, const retraining *job, dense mixed) {
    double norm = job->merged.centred_norm, kept = share_of(mixed, norm), square = 0;
    if (job->old->error_is_bound)
        square = pow(norm_of_cores(&job->parts[0]) / norm, 2) - kept;
    else
        square = kept - share_in_old_span(r, job, mixed);
    return sqrt(fmax(square, 0) + DIFFERENCE_NOISE);
}

/* Whether the new span lies within the old: so it is if only the bonds at the core were cut. */
static bool is_nested(const retraining *job) {
    const model *m = &job->merged;
    for (int place = 0; place < m->sample.order; place++)
        if (m->ranks[place] != job->old->ranks[place] && place != m->order.left_count &&
            place != m->order.left_count - 1)
            return false;
    return !job->samples;
}

/* The old samples' cores move with the mean, and the new samples' follow them. */
static dense with_new_cores(run *r, const retraining *job, dense mixed) {
    dense added, shift = zero_dense(r, mixed.kind, mixed.rows, 1);
    project(r, &job->merged, job->samples, &(destination){reserve_dense, &added});
    if (job->old->mean)
        project(r, &job->merged, one_sample(r, job->old, job->old->mean),
                &(destination){reserve_dense, &shift});

    dense all = new_dense(r, mixed.kind, mixed.rows, mixed.columns + added.columns);
    for (size_t k = 0, size = doubles_in(shift); k < mixed.columns; k++)
        for (size_t e = 0; e < size; e++)
            all.values[e + k * size] = mixed.values[e + k * size] + shift.values[e];
    write_dense(some_columns(all, mixed.columns, added.columns), added);
    return all;
}

/* What an update loses of the new samples and of the old ones as the model had them. A difference
 * of energies gives that, unless it is small. */
static double loss_of_update(const retraining *job, double lost_in_merge) {
    double norm = job->merged.centred_norm, lost_in_parts = 0;
    double energy = pow(norm_of_cores(&job->parts[0]) / norm, 2);
    for (int i = 1; i < job->count; i++) {
        energy += pow(job->norms[i] / norm, 2);
        lost_in_parts += job->parts[i].model->relative_error * job->norms[i] / norm;
    }
    double square = fmax(energy - share_of(job->cores, norm), 0) + DIFFERENCE_NOISE;
    return fmin(sqrt(square), lost_in_merge + lost_in_parts);
}

/* Sets the merged model with its cores and its error. Returns what the merge itself lost. */
static double merge_and_measure(run *r, retraining *job, const settings *o, double before) {
    model *m = &job->merged;
    double lost_in_merge = merge_models(r, job->parts, job->count, o, m), lost = lost_in_merge;
    shape core = core_shape(m);
    dense mixed = job->cores = output_of(r, &job->parts[0].cores, &job->parts[0].chain, &core);
    if (job->samples) {
        job->cores = with_new_cores(r, job, mixed);
        lost = loss_of_update(job, lost_in_merge);
    }

    m->error_is_bound = job->old->error_is_bound || !is_nested(job);
    double stray = m->error_is_bound ? fmin(stray_loss(r, job, mixed), lost) : 0;
    m->relative_error = sqrt(fmin(before * before + lost * lost + 2 * before * stray, 1));
    return lost_in_merge;
}

static model retrain(run *r, retraining *job, const settings *o, const destination *results) {
    model *m = &job->merged;
    m->centred_norm = DBL_MIN;
    for (int i = 0; i < job->count; i++)
        m->centred_norm = hypot(m->centred_norm, job->norms[i]);
    double before = job->old->relative_error * job->norms[0] / m->centred_norm;

    /* A tolerance covers the old error too. The two add as squares at best, and as they are at
     * worst. So less is allowed until their sum fits, or until a cap is what decides. */
    settings now = *o;
    double room = o->criterion == BY_ERROR ? o->amount - before : 0;
    if (o->criterion == BY_ERROR)
        now.amount = sqrt(fmax(o->amount * o->amount - before * before, 0));
    double lost = merge_and_measure(r, job, &now, before);
    while (room > 0 && m->relative_error > o->amount && lost <= now.amount && lost > room / 4) {
        now.amount = 0.9 * lost;
        lost = merge_and_measure(r, job, &now, before);
    }

    shape core = core_shape(m);
    double *cores = results->reserve(r, results->state, &core, job->cores.columns);
    memcpy(cores, job->cores.values, doubles_in(job->cores) * sizeof *cores);
    dense mean = dense_at(m->mean, REAL, m->mean ? element_count(&m->sample) : 0, 1);
    m->data_error =
        m->relative_error / sqrt(1 + (double)m->sample_count * share_of(mean, m->centred_norm));
    return *m;
}

model round_model(run *r, const model *m, const source *cores, const settings *o,
                  const destination *results) {
    retraining job = {.old = m, .merged = *m};
    add_part(r, &job, m, cores);
    return retrain(r, &job, o, results);
}

model update_model(run *r, const model *m, const source *cores, const source *samples,
                   const settings *o, const destination *results) {
    retraining job = {.old = m, .samples = samples, .merged = *m};
    add_part(r, &job, m, cores);
    const model *added = train_part(r, &job, samples, o, m->mean != NULL);
    job.merged.sample_count += added->sample_count;
    if (m->mean)
        move_mean(r, &job, added, o);
    return retrain(r, &job, o, results);
}
