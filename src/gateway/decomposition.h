/* The parts of the MEX functions that train and apply a decomposition. */
#pragma once

#include "gateway.h"
#include "methods/method.h"

/* ---- options.c: the name/value options of them all, in one table ---- */

/* A value or NULL for each row of the table. It has the type and range that the row asks for. */
enum { OPTION_COUNT = 15 };
typedef struct {
    const mxArray *values[OPTION_COUNT];
} options;

/* Groups of options, beside the TAKES_ of method.h. */
enum { TAKES_RANKS = 32, TAKES_SAMPLE_DIM = 64, TAKES_MISSING = 128, TAKES_TRAINING = 256 };
enum { FOR_PROJECTION = TAKES_SAMPLE_DIM | TAKES_MISSING };

/* Reads the inputs from `first` on, for a function that takes these groups. */
options read_options(call *c, int first, int takes);

/* Looks for 'Distributed' alone, and never fails: it must be known before any error is raised. */
bool asks_for_cluster(const call *c);

/* Whether NaN marks gaps to fill: as 'Missing' says, or else as a `trained` model does. */
bool asks_to_fill(const options *given, const mxArray *trained);

/* By its name in the table: an option's value or NULL, and its number. */
const mxArray *option_value(const options *given, const char *name);
double option_number(const options *given, const char *name, double otherwise);
/* 0 stands for the last. */
int sample_dim_of(const options *given);
/* The solver that a value names, or -1. */
int find_solver(const mxArray *value);

/* ---- settings.c: from a trainer's arguments to the core's settings ---- */

/* `threshold` is epsilon or Q, and may be NULL. */
settings read_settings(run *r, const method *which, const shape *sample, const mxArray *threshold,
                       const options *given);

/* Numbers the classes alike on all processes. */
void read_labels(call *c, const mxArray *labels, settings *o);

/* ---- cluster.c: a call that is one of an MPI job's. MPI itself is in mpstensor_mpi. ---- */

void join_cluster(call *c);
/* Waits for all processes, so that a late failure of one is a failure of all. */
void leave_cluster(call *c);

/* Settles on the sample shape of the highest order: a lone sample looks like a batch. */
shape agree_on_shape(run *r, const shape *mine);

/* Fails unless all processes have the same settings. */
void agree_on_settings(call *c, const settings *o, bool labelled);

/* ---- read_model.c, write_model.c: a model as the struct that users hold and save ---- */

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
