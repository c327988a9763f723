/* A model as the plain struct that users hold and save. */
#ifndef MODEL_STRUCT_H
#define MODEL_STRUCT_H

#include "methods/method.h"
#include "methods/training.h"
#include "value.h"

enum { MODEL_FORMAT = 1 };

mxArray *write_model(const model *m);

/* What a model keeps of a factor, so that a change by hand shows. */
double factor_sum(const model *m, int place);

/* Checks every field. The model points into the struct, and must only be read. It is complex if
 * it was so, or if the data are that it will meet. */
model read_model(run *r, const mxArray *value, const layout *wanted, number_kind of_data);

/* The same for an MPS model, with what training found too. `centred_norm` is 0 if it is not there.
 */
model read_model_with_findings(run *r, const mxArray *value, number_kind of_data);

#endif
