/* How predictors with many settings do on the held-out samples of a search. Each fold is whitened
 * once for each shrinkage, and all the rules that have that shrinkage share it. */
#pragma once

#include "kernels/matrix.h"
#include "system/run.h"

/* A fold trains on the samples of all other folds, and is judged on those of its own that are
 * held. Classes count from 0; in regression they are slices of like targets. */
typedef struct {
    matrix features; /* a row for each sample */
    const size_t *columns;
    size_t width; /* of the features, the columns that count */
    const size_t *classes, *folds;
    const bool *is_held;
    size_t class_count;
    const double *class_factors; /* each class's prior over its share of the samples */
    const double *targets;       /* samples x outputs in regression, or else NULL */
    size_t outputs;
    /* Or NULL: the square of each sample's part outside the span of its fold's training samples. */
    const double *outside;
} trial_samples;

typedef enum {
    RULE_MEANS,    /* the nearest class mean, which after whitening is LDA */
    RULE_VOTES,    /* the vote of the k nearest samples */
    RULE_GAUSSIAN, /* kernel ridge regression, in single precision */
    RULE_GAPS      /* how far a sample lies from those that trained; see rules.h */
} rule_kind;

typedef struct {
    rule_kind kind;
    double shrinkage; /* NaN for no whitening */
    size_t k;
    bool by_angle;
    double gamma, ridge;
    double *found; /* samples x its results, of which the rows of held samples are written */
} trial_rule;

/* The results are evidence, with a column for each output. With `as_margins` they are one column,
 * from -1 to 1 and positive where the class is right, which only means and votes can give. */
typedef struct {
    const size_t *numbers; /* of the folds to try, all different */
    size_t fold_count;
    const trial_rule *rules;
    size_t rule_count;
    bool as_margins;
} trial_request;

void try_rules(run *r, const trial_samples *samples, const trial_request *request);
