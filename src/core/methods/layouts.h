/* The two arrangements of factors, with the steps that their trainings take one at a time. */
#pragma once

#include "engine/solve.h"
#include "model.h"

extern const layout MPS_LAYOUT, TUCKER_LAYOUT;

/* The place that the sweeps reach at `turn`: the left side inwards, then the right side. */
int sweep_place(const model *m, int turn);

/* A copy of a factor as orthonormal columns, whose rows run over its outer bond and then its mode.
 * A right factor stores the same numbers with the core's bond first. */
dense bond_basis(run *r, const model *m, int place);
/* The other way round. The model takes over the basis's memory. */
void adopt_bond_basis(run *r, model *m, int place, const basis *b);

/* The unfolding of the chain's output that the factor at `place` would multiply next. */
unfolding bond_unfolding(const chain *c, const model *m, int place);

/* A step that hardly shrinks a large sample costs as much as one that does. So this joins short
 * modes to the one at `place`, and returns for how many places the unfolding then stands. */
int join_short_modes(chain *c, const model *m, int place);

/* Extends a chain by one step: the product of the factors of so many joined places. */
void append_bond_factors(run *r, chain *c, const model *m, int place, int count);

void append_mode_factor(run *r, chain *c, const model *m, int mode);

/* Extends a chain by the factors of the flagged modes, in the cheapest order. Clears the flags. */
void append_mode_factors(run *r, chain *c, const model *m, bool *wanted);
