/* All that is particular to one way of training. Each is an entry of the table in method.c. */
#pragma once

#include "training.h"

/* The settings that a method lets its caller choose, beyond those that all have. */
enum {
    TAKES_CENTER = 1,
    TAKES_TOLERANCE = 2,
    TAKES_ORDER = 4,
    TAKES_SWEEPS = 8,
    TAKES_LABELS = 16
};

struct method {
    const char *name;
    const layout *layout;
    int takes;

    /* Leaves the model's factors, and a chain with all of them that suits the stream. */
    void (*sweep)(run *, training *);
    /* Sets the model's weights and its order of features. May be NULL. */
    void (*rank_features)(run *, training *, const collection *cores);

    /* The threshold: what it is a share of, its default, and whether it may be a percentage. */
    rank_criterion criterion;
    double threshold;
    bool percent;

    bool centred;
    int most_sweeps;
};

/* Ends with an entry that has no name. */
extern const method METHODS[];
extern const method *const MPS_METHOD;

/* NULL if there is none of this name. */
const method *find_method(const char *name);

/* No caps, and the method's own threshold, centring and sweeps. */
settings default_settings(const method *which, const shape *sample);
