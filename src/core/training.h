/* What a training is asked for, and its state on the way. */
#ifndef TRAINING_H
#define TRAINING_H

#include "basis.h"
#include "collect.h"
#include "model.h"

typedef struct {
    method method;
    bool centred;
    solver solver;
    rank_criterion criterion;
    double amount;           /* the share to keep, or for BY_ERROR the relative error allowed */
    size_t ranks[MAX_ORDER]; /* for EXACTLY the ranks, else their caps */
    size_t core[MAX_ORDER];  /* caps on the core's sizes, applied after training */

    mode_order order; /* MPS */

    int most_sweeps;    /* Tucker */
    double convergence; /* stop when the squared relative error changes by less */

    const double *classes; /* MPCA: each sample's class, counted from 1; may be NULL */
    size_t label_count, class_count;
} settings;

/* The defaults: no caps, and each method's own threshold, centring and sweeps. */
settings default_settings(method which, const shape *sample);

typedef struct {
    const settings *settings;
    stream stream;
    model model;
    chain chain;
    bool more_passes; /* whether a pass for the cores will follow the sweeps */
    double error;     /* the squared relative error so far, or NaN if it is not known */
} training;

/* Each leaves the model's factors, and a chain with all of them that suits the stream. */
void sweep_mps(run *r, training *t);
void sweep_tucker(run *r, training *t);

/* Sets MPCA's weights and its order of features. */
void rank_features(run *r, training *t, const collection *cores);

/* The share of the stream's energy that this is. */
static inline double energy_share(const training *t, double energy) {
    return t->stream.energy > 0 ? energy / t->stream.energy : 0;
}

#endif
