/* What the core does with a decomposition. Results live as long as the run. */
#ifndef TASKS_H
#define TASKS_H

#include "method.h"

/* `cores` may be NULL. Caps may leave an error above the tolerance. */
model train(run *r, const source *samples, const settings *o, const destination *cores);
void project(run *r, const model *m, const source *samples, const destination *cores);
void reconstruct(run *r, const model *m, const source *cores, const destination *samples);

/* An MPS model of smaller ranks, or of more samples, from the model and its samples' cores alone.
 * The results are cores of the new model: those of the old samples, and then of any new ones. */
model round_model(run *r, const model *m, const source *cores, const settings *o,
                  const destination *results);
model update_model(run *r, const model *m, const source *cores, const source *samples,
                   const settings *o, const destination *results);

#endif
