/* The struct that a file of +lifts hands to mpstensor_core, as the core's lift. */
#ifndef READ_LIFT_H
#define READ_LIFT_H

#include "call.h"
#include "lifts/lift.h"

/* The result lives as long as the run. Every size is checked against `sample`. */
const lift *read_lift(run *r, const mxArray *from, const shape *sample);

#endif
