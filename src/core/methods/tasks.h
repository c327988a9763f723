/* What the core does with a decomposition. Results live as long as the run. */
#pragma once

#include "method.h"

/* `cores` may be NULL. Caps may leave an error above the tolerance. */
model train(run *r, const source *samples, const settings *o, const destination *cores);
void project(run *r, const model *m, const source *samples, const destination *cores);
void reconstruct(run *r, const model *m, const source *cores, const destination *samples);

/* An MPS model of smaller ranks, or of more samples, from the model and its samples' cores alone.
 * `samples` may be NULL. The results are the new cores of the old samples, and then of the new. */
model retrain(run *r, const model *old, const source *old_cores, const source *samples,
              const settings *o, const destination *results);
