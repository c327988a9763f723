/* A model as the plain struct that users hold and save. */
#ifndef MODEL_STRUCT_H
#define MODEL_STRUCT_H

#include "methods/method.h"
#include "methods/training.h"
#include "value.h"

enum { MODEL_FORMAT = 1 };

mxArray *write_model(const model *m);

/* What a model keeps of a factor, so that a change by hand shows; see factor_sums.m. */
double factor_sum(const model *m, int place);

/* For the .m code that trains on complex samples. */
mxArray *write_settings(const settings *o, const shape *sample);

/* Checks every field. The model points into the struct, and must only be read. */
model read_model(run *r, const mxArray *value, const layout *wanted);

#endif
