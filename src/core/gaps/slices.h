/* The two steps of fitting a tensor train to some entries, by alternating least squares. A core is
 * a stack of slices, and each entry picks one: entry e is left(:, e)' slice right(:, e). */
#pragma once

#include "system/run.h"

typedef struct {
    size_t rows, columns, slice_count; /* of the core */
    size_t entry_count;
    const size_t *picks; /* each entry's slice, from 0 */
    const double *left;  /* rows x entries */
} picked_slices;

/* out(:, e) = slice' left(:, e), which is `left` for the next core. */
void pass_slices(run *r, const picked_slices *p, const double *slices, double *out);

/* Writes the slices with the least squared error, plus `ridge` times their own squares. */
void fit_slices(run *r, const picked_slices *p, const double *right, const double *values,
                double ridge, double *slices);
