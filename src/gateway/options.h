/* The name/value options of all MEX functions, in one table. */
#ifndef OPTIONS_H
#define OPTIONS_H

#include "../core/model.h"
#include "call.h"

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
    OPTION_SOLVER,
    OPTION_VERBOSE,
    OPTION_DISTRIBUTED,
    OPTION_COUNT
} option;

/* Who takes an option: a set of these. */
enum {
    FOR_MPS = 1 << METHOD_MPS,
    FOR_HOOI = 1 << METHOD_HOOI,
    FOR_MPCA = 1 << METHOD_MPCA,
    FOR_PROJECTION = FOR_MPCA << 1
};

/* Each option's value, or NULL. What is there has the type and range that the table asks for. */
typedef struct {
    const mxArray *values[OPTION_COUNT];
} options;

/* Reads the inputs from `first` on. */
options read_options(call *c, int first, int taker);

/* Looks for 'Distributed' alone, and never fails: it must be known before any error is raised. */
bool asks_for_cluster(const call *c);

const char *option_name(option which);
double option_number(const options *given, option which, double otherwise);

#endif
