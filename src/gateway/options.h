/* The name/value options of all MEX functions, in one table. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "call.h"
#include "methods/method.h"

typedef enum {
    OPTION_CENTER,
    OPTION_RANKS,
    OPTION_MAX_RANK,
    OPTION_TOLERANCE,
    OPTION_CORE_SIZE,
    OPTION_LEFT,
    OPTION_RIGHT,
    OPTION_MAX_ITER,
    OPTION_CONVERGENCE,
    OPTION_LABELS,
    OPTION_SAMPLE_DIM,
    OPTION_MISSING,
    OPTION_SOLVER,
    OPTION_VERBOSE,
    OPTION_DISTRIBUTED,
    OPTION_COUNT
} option;

/* Each option's value, or NULL. What is there has the type and range that the table asks for. */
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

const char *option_name(option which);
double option_number(const options *given, option which, double otherwise);
/* 0 stands for the last. */
int sample_dim_of(const options *given);

/* `threshold` is epsilon or Q, and may be NULL. */
settings read_settings(run *r, const method *which, const shape *sample, const mxArray *threshold,
                       const options *given);

/* Numbers the classes alike on all processes. */
void read_labels(call *c, const mxArray *labels, settings *o);

#endif
