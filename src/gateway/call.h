/* One call of a MEX function: its arguments, its errors and its way back into .m code. */
#ifndef CALL_H
#define CALL_H

#include "host.h"
#include "system/run.h"

typedef struct {
    run run; /* first, so that a hook can find the call from the run */
    int output_count, input_count;
    mxArray **outputs;
    const mxArray **inputs;
    bool distributed; /* whether other processes must hear of a failure */
} call;

call open_call(int output_count, mxArray **outputs, int input_count, const mxArray **inputs);
void close_call(call *c);

/* Fails, showing `usage`, unless the counts are within these. */
void check_counts(call *c, int least_inputs, int most_inputs, int most_outputs, const char *usage);

/* Calls an Octave function. An error there becomes a failure of the run. */
enum { MOST_HELPER_VALUES = 4 };
void call_helper(run *r, const char *name, int input_count, const mxArray *const *inputs,
                 int output_count, mxArray **outputs);

/* The run owns the copy. Octave never frees what mxArrayToString gives. */
char *copy_text(run *r, const mxArray *value);

#endif
