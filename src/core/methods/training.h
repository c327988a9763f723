/* What a training is asked for, and its state on the way. */
#pragma once

#include "engine/basis.h"
#include "engine/collect.h"
#include "model.h"

typedef struct {
    const method *method;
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

typedef struct {
    const settings *settings;
    stream stream;
    model model;
    chain chain;
    bool more_passes; /* whether a pass for the cores will follow the sweeps */
    double error;     /* the squared relative error so far, or NaN if it is not known */
} training;

/* The parts of the methods; method.h says what each does. */
void sweep_mps(run *r, training *t);
void sweep_tucker(run *r, training *t);
void rank_mpca_features(run *r, training *t, const collection *cores);

/* After how many of the chain's steps the next pass should keep the samples, for later ones. */
int steps_to_keep(const stream *s, const chain *c);

/* What MPS keeps at a turn of its sweeps, after this squared relative error. */
rank_rule bond_rule(const settings *o, const model *m, int turn, double error_so_far);

/* The share of the stream's energy that this is. */
static inline double energy_share(const training *t, double energy) {
    return t->stream.energy > 0 ? energy / t->stream.energy : 0;
}
