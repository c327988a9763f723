/* The pass that takes the chain's whole output: cores or reconstructions, and sums over them. */
#pragma once

#include "pass.h"

/* Where the results go. `reserve` is called once, with the count of this process's samples. */
typedef struct {
    double *(*reserve)(run *, void *state, const shape *each, size_t count);
    void *state;
} destination;

/* Reserves in the run's memory. The state is a `dense`, which gets a column for each result. */
double *reserve_dense(run *r, void *state, const shape *each, size_t count);

typedef struct {
    const destination *to; /* may be NULL */
    const double *offset;  /* added to each result; may be NULL */

    bool with_sums;        /* asks for `squares`, and with classes for `class_sums` */
    const double *classes; /* each sample's class, counted from 1; may be NULL */
    size_t class_count;

    double *squares; /* each element's sum of squares over all processes, in the stream's scale */
    double *class_sums; /* elements x classes */
} collection;

void collect(run *r, stream *s, const chain *c, collection *what);

/* The energy of the samples less the chain's output, which must have their shape. */
double residual_energy(run *r, stream *s, const chain *c);
