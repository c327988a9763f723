/* What the encoder learns from a sample of blocks: their shape, the header's tables, and a first
 * step. */
#pragma once

#include "fibres.h"
#include "part.h"

typedef struct {
    guess guess;
    double bytes; /* roughly, of the whole */
} forecast;

/* Sets the ranks and the tables of a header whose sides are chosen. The step is `step` if `goal`, a
 * mean squared error, is 0. With `may_cut`, vectors that seem to have no use are left out. */
forecast learn_tables(run *r, const pilot *from, double goal, double step, bool may_cut, header *h);

/* From this many entries on, small blocks and chunks are preferred, for the sake of regions. */
enum { LARGE_ARRAY = 1 << 23 };

/* Sets g->sides for a mean squared error of `goal`, or if `step` is not 0, for that step. Returns
 * a first guess at the step. */
double choose_sides(run *r, const pilot *from, double goal, double step, grid *g);
