/* A trained decomposition, and the chains that apply it. */
#pragma once

#include "engine/chain.h"
#include "engine/rank.h"
#include "order.h"

typedef struct method method;

/* Arrays have an entry for each place: a position in the MPS chain, or a Tucker mode. */
typedef struct {
    const method *method;
    shape sample;
    mode_order order; /* if the layout has one */
    size_t ranks[MAX_ORDER];
    double *factors[MAX_ORDER];
    double *mean;

    /* What training found; projection needs none of it. */
    spectrum spectra[MAX_ORDER];
    double relative_error;
    double data_error;   /* the same, against the samples before centring */
    double centred_norm; /* of which `relative_error` is a share; only retraining sets it */
    bool error_is_bound; /* the true errors may be smaller */
    size_t sample_count;
    int sweeps;
    bool clamped;                    /* some exact rank was more than the shape allows */
    double *feature_order, *weights; /* if the method ranks features; the order counts from 1 */
} model;

/* How factors and cores are arranged. Methods that differ only in their training share one. */
typedef struct {
    bool has_order;
    const int *core_axes; /* their names in a chain; NULL for the modes' own */
    shape (*core_shape)(const model *);
    shape (*factor_shape)(const model *, int place);
    /* Keeps only the leading part of every core. */
    void (*cut)(model *, const shape *core);
    /* Extends a chain by every factor, toward the core or from it. */
    void (*append_projection)(run *, chain *, const model *);
    void (*append_reconstruction)(run *, chain *, const model *);
} layout;

shape core_shape(const model *m);
shape factor_shape(const model *m, int place);

/* Ends a chain that has all its factors with cores of this shape, which may be cut. */
void append_core(run *r, chain *c, const model *m, const shape *core);

/* Starts a chain that takes samples to cores. */
void start_projection(run *r, chain *c, const model *m);

/* Extends a chain that ends in cores by the way back to centred samples. */
void append_reconstruction(run *r, chain *c, const model *m);
