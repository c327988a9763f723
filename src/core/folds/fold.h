/* One fold of a search: its samples, their within-class covariance, and their whitening. */
#pragma once

#include "system/sizes.h"
#include "trials.h"

/* The features, a column a sample, centred and scaled into [-1, 1]. One more column follows them:
 * where the features' own zero lies, about which angles are taken. */
typedef struct {
    const trial_samples *samples;
    double *points, unit;
    bool *is_zero; /* all of a sample's own features */
} frame;

frame make_frame(run *r, const trial_samples *samples);

typedef struct {
    const frame *frame;
    size_t number, count, held;
    size_t *rows;        /* the `count` samples that train, then the `held` ones */
    double *mean;        /* of those that train */
    double *class_sizes; /* likewise */
    double *covariance;  /* within the classes, as a sum; NULL unless a rule needs it */
    double variance;     /* what that is shrunk toward */
} fold;

/* Room for any fold, which fill_fold may then fill on any thread. */
fold make_fold(run *r, const frame *f, bool with_covariance);
void fill_fold(fold *f, size_t number, double *work);
size_t fill_fold_work(const trial_samples *samples);

/* A fold's points after whitening, centred on those that train. The zero follows the held ones. */
typedef struct {
    const fold *fold;
    const trial_samples *samples;
    size_t width, count, held;
    double *points, *squares;
    double outside_scale; /* for the squares in samples->outside */
} whitened;

/* The result lives in `room`. */
whitened whiten(const fold *f, double shrinkage, double *room);
size_t whiten_room(const trial_samples *samples);

static inline size_t class_of(const whitened *w, size_t point) {
    return w->samples->classes[w->fold->rows[point]];
}

/* The squared length of a point, less what a basis of the training samples would lose of it. */
double square_within_span(const whitened *w, size_t point);

/* Takes `size` doubles from the front of some room, and keeps the rest aligned. */
static inline double *take_room(double **room, size_t size) {
    double *taken = *room;
    *room += round_up(size, 8);
    return taken;
}
