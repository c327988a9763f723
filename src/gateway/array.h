/* An Octave array read in place as a batch of samples.
 *
 * `sample_dim` counts from 1, and 0 means the last. `name` says what the array is, for errors. */
#ifndef ARRAY_H
#define ARRAY_H

#include "data/source.h"
#include "value.h"

/* The shape of the array's samples, as real ones; its order is 0 if the array is []. */
shape sample_shape(run *r, const mxArray *array, int sample_dim, const char *name);

/* The entries of an array of numbers that is not empty, as that kind, which must be able to hold
 * them. Any copy that this takes is left in `copy`, for the caller to free if it likes, and may
 * change the `type`. */
void *entries_of(run *r, const mxArray *array, number_kind kind, element_type *type,
                 mxArray **copy);

/* Fails unless the array holds samples of this shape and kind. `copy` is as above. */
batch as_batch(run *r, const mxArray *array, const shape *sample, int sample_dim, const char *name,
               mxArray **copy);

/* A stack of `count` arrays to fill and return. A large one is not copied on its way out. */
mxArray *make_output(run *r, const shape *each, size_t count, element_type type);

/* For a destination whose state is the place of one output. */
double *reserve_output(run *r, void *slot, const shape *each, size_t count);

#endif
