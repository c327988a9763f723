/* Cutting an MPS model, and giving it more samples. Both sweep anew, and then answer for the error,
 * though the old samples are gone. */
#include <float.h>
#include <math.h>
#include <string.h>

#include "engine/measure.h"
#include "linalg/orthogonal.h"
#include "merge.h"
#include "tasks.h"

/* What rounding may hide in a difference of two shares of the energy. */
static const double DIFFERENCE_NOISE = 64 * DBL_EPSILON;

/* The parts that are merged. Only a centred model has a gap, between the old mean and the new. */
enum { OLD_CORES, NEW_SAMPLES, GAP };

/* The output of a chain, one sample to a column. */
static dense output_of(run *r, stream *s, const chain *c) {
    dense cores;
    collect(r, s, c, &(collection){.to = &(destination){reserve_dense, &cores}});
    return cores;
}

static double share_of(dense a, double norm) {
    double sum = 0;
    for (size_t e = 0; e < doubles_in(a); e++)
        sum += a.values[e] / norm * (a.values[e] / norm);
    return sum;
}

/* ---- The parts ---- */

static const stream *add_part(run *r, merging *job, stream s) {
    measure_stream(r, &s, NULL, 0);
    job->parts[job->count].stream = s;
    return &job->parts[job->count++].stream;
}

static double norm_of_part(const merging *job, int part) {
    return sqrt(job->parts[part].stream.energy) / job->parts[part].stream.scale;
}

/* Training leaves the cores a projection of the samples, so the error gives their norm. */
static double norm_of_old_samples(const merging *job) {
    double kept = 1 - job->old->relative_error * job->old->relative_error;
    if (job->old->centred_norm == 0 && kept > 0)
        return norm_of_part(job, OLD_CORES) / sqrt(kept);
    return job->old->centred_norm;
}

static double share_of_new_samples(const merging *job) {
    return (double)job->parts[NEW_SAMPLES].stream.total / (double)job->merged.sample_count;
}

/* About the new mean, two sets have the scatter that each has about its own, and that of one more
 * sample: the gap between their means, with this weight. */
static double weight_of_gap(const merging *job) {
    return sqrt(share_of_new_samples(job) * (double)job->old->sample_count);
}

static void move_mean(run *r, merging *job) {
    const double *old = job->old->mean, *added = job->parts[NEW_SAMPLES].stream.mean;
    size_t size = element_count(&job->merged.sample);
    double pull = share_of_new_samples(job), weight = weight_of_gap(job);
    double *gap = run_doubles(r, size, 1), *mean = job->merged.mean = run_doubles(r, size, 1);
    for (size_t e = 0; e < size; e++) {
        mean[e] = old[e] + pull * (added[e] - old[e]);
        gap[e] = weight * (added[e] - old[e]);
    }
    add_part(r, job, stream_of_doubles(r, &job->merged.sample, gap, 1));
}

/* ---- The error. All of it is in shares of the merged model's norm. ---- */

/* The share of the energy of the old samples' new cores that lies within the old model's span. */
static double share_in_old_span(run *r, const merging *job, dense mixed) {
    shape core = core_shape(&job->merged);
    stream s = stream_of_doubles(r, &core, mixed.values, mixed.columns);
    chain c;
    chain_start(&c, &core, NULL);
    for (int axis = 0; axis < 2; axis++) {
        dense overlap = root_by_qr(r, job->mixers[axis]);
        chain_multiply(r, &c, NO_AXIS, axis, axis, adjoint(overlap));
    }
    return share_of(output_of(r, &s, &c), job->merged.centred_norm);
}

/* What the old model had lost may point the same way as a part of what is lost now. This bounds
 * that part. If the old error is exact, it is at right angles to the old span. */
static double stray_loss(run *r, const merging *job, dense mixed) {
    double norm = job->merged.centred_norm, kept = share_of(mixed, norm), square = 0;
    if (job->old->error_is_bound)
        square = pow(norm_of_part(job, OLD_CORES) / norm, 2) - kept;
    else
        square = kept - share_in_old_span(r, job, mixed);
    return sqrt(fmax(square, 0) + DIFFERENCE_NOISE);
}

/* Whether the new span lies within the old: so it is if only the bonds at the core were cut. */
static bool is_nested(const merging *job) {
    const model *m = &job->merged;
    for (int place = 0; place < m->sample.order; place++)
        if (m->ranks[place] != job->old->ranks[place] && place != m->order.left_count &&
            place != m->order.left_count - 1)
            return false;
    return job->count == 1;
}

/* What is lost of the parts. A difference of energies gives that, unless it is small. */
static double loss_of_parts(const merging *job, const dense *cores, double bound) {
    double norm = job->merged.centred_norm, square = 0;
    for (int i = 0; i < job->count; i++) {
        square += pow(norm_of_part(job, i) / norm, 2) - share_of(cores[i], norm);
        if (job->parts[i].stream.estimated)
            bound = 1;
    }
    return fmin(sqrt(fmax(square, 0) + DIFFERENCE_NOISE), bound);
}

/* Sets the merged model with its error, and the cores of each part. Returns the merge's bound. */
static double merge_and_measure(run *r, merging *job, const settings *o, double before,
                                dense *cores) {
    model *m = &job->merged;
    double bound = merge_parts(r, job, o);
    shape core = core_shape(m);
    for (int i = 0; i < job->count; i++) {
        append_core(r, &job->parts[i].chain, m, &core);
        cores[i] = output_of(r, &job->parts[i].stream, &job->parts[i].chain);
    }

    /* |old error + new loss|^2 = before^2 + lost^2 + 2 <old error, new loss>, and only the stray
     * part of the loss counts in that product. */
    m->error_is_bound = job->old->error_is_bound || !is_nested(job);
    double lost = loss_of_parts(job, cores, bound);
    double stray = m->error_is_bound ? fmin(stray_loss(r, job, cores[OLD_CORES]), lost) : 0;
    m->relative_error = sqrt(fmin(before * before + lost * lost + 2 * before * stray, 1));
    return bound;
}

/* ---- The whole job ---- */

/* Each set's cores are about its own mean, and the gap's core takes them to the common one. */
static void hand_out_cores(run *r, const merging *job, const dense *cores, const destination *to) {
    shape core = core_shape(&job->merged);
    size_t size = element_count(&core);
    double *out = to->reserve(r, to->state, &core, job->merged.sample_count);
    for (int set = OLD_CORES; set < job->count && set < GAP; set++) {
        memcpy(out, cores[set].values, doubles_in(cores[set]) * sizeof *out);
        if (job->count > GAP) {
            double shift = ((set == NEW_SAMPLES) - share_of_new_samples(job)) / weight_of_gap(job);
            add_to_each(out, cores[set].columns, shift, cores[GAP].values, size);
        }
        out += doubles_in(cores[set]);
    }
}

model retrain(run *r, const model *old, const source *old_cores, const source *samples,
              const settings *o, const destination *results) {
    /* The parts, and the norm of all the samples. */
    merging job = {.old = old, .merged = *old};
    model *m = &job.merged;
    add_part(r, &job, stream_open(r, old_cores, false));
    if (samples)
        m->sample_count += add_part(r, &job, stream_open(r, samples, old->mean != NULL))->total;
    if (samples && old->mean)
        move_mean(r, &job);
    m->centred_norm = fmax(norm_of_old_samples(&job), DBL_MIN);
    for (int i = NEW_SAMPLES; i < job.count; i++)
        m->centred_norm = hypot(m->centred_norm, norm_of_part(&job, i));
    double before = old->relative_error * norm_of_old_samples(&job) / m->centred_norm;

    /* A tolerance covers the old error too. The two add as squares at best, and as they are at
     * worst. So less is allowed until their sum fits. That is in vain if the old error leaves no
     * room, if a cap forces the loss above what was allowed, or if the loss is far below the room.
     */
    settings now = *o;
    double room = o->criterion == BY_ERROR ? o->amount - before : 0;
    if (o->criterion == BY_ERROR)
        now.amount = sqrt(fmax(o->amount * o->amount - before * before, 0));
    dense cores[MOST_PARTS] = {{0}};
    double lost = merge_and_measure(r, &job, &now, before, cores);
    while (room > 0 && m->relative_error > o->amount && lost <= now.amount && lost > room / 4) {
        now.amount = 0.9 * lost;
        lost = merge_and_measure(r, &job, &now, before, cores);
    }

    hand_out_cores(r, &job, cores, results);
    dense mean = dense_at(m->mean, REAL, m->mean ? element_count(&m->sample) : 0, 1);
    m->data_error =
        m->relative_error / sqrt(1 + (double)m->sample_count * share_of(mean, m->centred_norm));
    return *m;
}
