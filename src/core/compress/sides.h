/* The choice of a block's shape, by trying each mode's sides on a sample of its fibres. */
#ifndef SIDES_H
#define SIDES_H

#include "fibres.h"

/* From this many entries on, small blocks and chunks are preferred, for the sake of regions. */
enum { LARGE_ARRAY = 1 << 23 };

/* Sets g->sides for a mean squared error of `goal`, or if `step` is not 0, for that step. Returns
 * a first guess at the step. */
double choose_sides(run *r, const pilot *from, double goal, double step, grid *g);

#endif
