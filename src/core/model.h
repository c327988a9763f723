/* A trained decomposition, and the chains that apply it. */
#ifndef MODEL_H
#define MODEL_H

#include "chain.h"
#include "order.h"
#include "rank.h"

typedef enum { METHOD_MPS, METHOD_HOOI, METHOD_MPCA } method;

/* Arrays have an entry for each place: a position in the MPS chain, or a Tucker mode. */
typedef struct {
    method method;
    shape sample;
    mode_order order; /* MPS */
    size_t ranks[MAX_ORDER];
    double *factors[MAX_ORDER];
    double *mean;

    /* What training found; projection needs none of it. */
    spectrum spectra[MAX_ORDER];
    double relative_error;
    size_t sample_count;
    int sweeps;
    bool clamped;                    /* some exact rank was more than the shape allows */
    double *feature_order, *weights; /* MPCA; the order counts from 1 */
} model;

shape core_shape(const model *m);
shape factor_shape(const model *m, int place);

/* Keeps only the leading part of every core. */
void cut_model(model *m, const shape *core);

/* Extends a chain by the factor at one place. */
void append_factor(run *r, chain *c, const model *m, int place);

/* The unfolding of the chain's output that the factor at `place` would multiply next. */
unfolding factor_unfolding(const chain *c, const model *m, int place);

/* The MPS place that the sweeps reach at `turn`: the left side inwards, then the right side. */
int sweep_place(const model *m, int turn);

/* Extends a Tucker chain by the factors of the flagged modes, in the cheapest order. */
void append_tucker_factors(run *r, chain *c, const model *m, const bool *wanted);

/* Ends a chain that has all its factors with cores of this shape, which may be cut. */
void append_core(run *r, chain *c, const model *m, const shape *core);

/* Starts a chain that takes samples to cores. */
void start_projection(run *r, chain *c, const model *m);

/* Extends a chain that ends in cores by the way back to centred samples. */
void append_reconstruction(run *r, chain *c, const model *m);

#endif
