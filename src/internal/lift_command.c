/* The lifts that are written in C. */
#include "../gateway/array.h"
#include "../gateway/fields.h"
#include "../gateway/read_lift.h"
#include "internal.h"

void lift_command(call *c) {
    check_counts(c, 2, 2, 1, "Z = mpstensor_core ('lift', lift, Y)");
    shape sample = read_sample_size(&c->run, c->inputs[0]);
    const lift *how = read_lift(&c->run, c->inputs[0], &sample);

    mxArray *copy = NULL;
    batch array = as_batch(&c->run, c->inputs[1], &sample, 0, "Y", &copy);
    source from = array_source(&sample, &array);
    lift_samples(&c->run, how, &from, &(destination){reserve_output, c->outputs});
}
