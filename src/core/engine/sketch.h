/* A few of an unfolding's columns, which show roughly what all of them span. */
#ifndef SKETCH_H
#define SKETCH_H

#include "data/stream.h"
#include "data/tile.h"

/* Draws `count` columns of the samples' own unfolding from the first batch, centred among
 * themselves if the stream is. Zeros stand in for any that are missing or not finite. */
double *draw_columns(run *r, const stream *s, const unfolding *u, size_t count);

#endif
