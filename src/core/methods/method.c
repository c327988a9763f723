#include "method.h"

#include <string.h>

#include "layouts.h"

const method METHODS[] = {
    {.name = "mps",
     .layout = &MPS_LAYOUT,
     .takes = TAKES_CENTER | TAKES_TOLERANCE | TAKES_ORDER,
     .sweep = sweep_mps,
     .criterion = BY_SUM,
     .threshold = 0.9,
     .centred = true},
    {.name = "hooi",
     .layout = &TUCKER_LAYOUT,
     .takes = TAKES_CENTER | TAKES_TOLERANCE | TAKES_SWEEPS,
     .sweep = sweep_tucker,
     .criterion = BY_SUM,
     .threshold = 0.9,
     .most_sweeps = 10},
    {.name = "mpca",
     .layout = &TUCKER_LAYOUT,
     .takes = TAKES_SWEEPS | TAKES_LABELS,
     .sweep = sweep_tucker,
     .rank_features = rank_mpca_features,
     .criterion = BY_SQUARES,
     .threshold = 0.97,
     .percent = true,
     .centred = true,
     .most_sweeps = 1},
    {.name = NULL},
};

const method *const MPS_METHOD = &METHODS[0];

const method *find_method(const char *name) {
    for (const method *each = METHODS; each->name; each++)
        if (strcmp(each->name, name) == 0)
            return each;
    return NULL;
}

settings default_settings(const method *which, const shape *sample) {
    settings o = {.method = which,
                  .centred = which->centred,
                  .criterion = which->criterion,
                  .amount = which->threshold,
                  .most_sweeps = which->most_sweeps,
                  .convergence = 1e-10};
    for (int i = 0; i < MAX_ORDER; i++)
        o.ranks[i] = o.core[i] = SIZE_MAX;
    if (which->layout->has_order)
        o.order = balanced_order(sample);
    return o;
}
