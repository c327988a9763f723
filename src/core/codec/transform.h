/* Between a block of entries and its core, by a basis for each axis. */
#pragma once

#include "header.h"

/* Two buffers of a block's size. A transform starts in `values`, and swaps them until it ends
 * there. */
typedef struct {
    double *values, *spare;
} buffer_pair;

buffer_pair make_buffer_pair(run *r, const grid *g);

/* Multiplies each axis by a matrix of new size x old size. */
void multiply_axes(const shape *from, const shape *to, double *const *matrices, bool rounds,
                   buffer_pair *b);

/* Leaves in b->values the entries that the levels of a core stand for, with the same bits on every
 * processor. Returns false if the levels are too large for that. */
bool restore_block(const header *h, double step, const int32_t *levels, buffer_pair *b);

/* The value that the array can hold: within its range, and of its precision. */
double as_entry(const header *h, double value);
