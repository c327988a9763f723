/* The lifts that are written in C, from the struct that a file of +lifts hands over. */
#include <string.h>

#include "internal.h"
#include "lifts/convolutions.h"
#include "lifts/gradients.h"
#include "lifts/patches.h"
#include "linalg/product.h"

/* A matrix of finite doubles. A size of 0 stands for any, and is replaced by the one found. */
static const double *read_matrix_field(run *r, const mxArray *from, const char *name, size_t *rows,
                                       size_t *columns) {
    const mxArray *value = get_field(r, from, name);
    if (*rows == 0)
        *rows = larger(mxGetM(value), 1);
    if (*columns == 0)
        *columns = larger(mxGetN(value), 1);
    return read_doubles(r, name, value, &(shape){2, {*rows, *columns}, REAL},
                        "the other fields call for");
}

static double read_number(run *r, const mxArray *from, const char *name) {
    return *read_matrix_field(r, from, name, &(size_t){1}, &(size_t){1});
}

/* A row of whole numbers from 1 to `most`. */
static size_t *read_counts(run *r, const mxArray *from, const char *name, size_t count,
                           size_t most) {
    const double *values = read_matrix_field(r, from, name, &(size_t){1}, &count);
    size_t *counts = run_allocate(r, count, sizeof *counts);
    for (size_t i = 0; i < count; i++) {
        if (!are_whole(values + i, 1, 1, (double)most))
            refuse_field(r, name, get_field(r, from, name), "whole numbers within their range");
        counts[i] = (size_t)values[i];
    }
    return counts;
}

static pooling read_pooling(run *r, const mxArray *from, const char *down, const char *across,
                            pooling sizes) {
    sizes.down = read_matrix_field(r, from, down, &sizes.height, &sizes.rows);
    sizes.across = read_matrix_field(r, from, across, &sizes.width, &sizes.columns);
    return sizes;
}

static lift *read_gradients(run *r, const mxArray *from, const shape *sample) {
    size_t height = sample->sizes[0], width = sample->sizes[1], planes = sample->sizes[2];
    gradient_lift *g = run_allocate(r, 1, sizeof *g);
    *g = (gradient_lift){.base.channels = 1,
                         .planes = planes,
                         .groups = *read_counts(r, from, "groups", 1, planes),
                         .floor = read_number(r, from, "floor"),
                         .shade = read_number(r, from, "shade")};
    g->cells = read_pooling(r, from, "pool_down", "pool_across",
                            (pooling){.height = height, .width = width});
    if (!mxIsEmpty(get_field(r, from, "blur_down")))
        g->blur = read_pooling(r, from, "blur_down", "blur_across",
                               (pooling){height, width, height, width, NULL, NULL});
    plan_gradients(g);
    return &g->base;
}

static lift *read_patches(run *r, const mxArray *from, const shape *sample) {
    size_t height = sample->sizes[0], width = sample->sizes[1];
    patch_lift *p = run_allocate(r, 1, sizeof *p);
    *p = (patch_lift){.base.channels = 1,
                      .planes = sample->sizes[2],
                      .side = *read_counts(r, from, "side", 1, smaller(height, width)),
                      .floor = read_number(r, from, "floor"),
                      .threshold = read_number(r, from, "threshold")};
    p->cells =
        read_pooling(r, from, "pool_down", "pool_across",
                     (pooling){.height = height - p->side + 1, .width = width - p->side + 1});

    size_t size = p->side * p->side * p->planes;
    const double *filters = read_matrix_field(r, from, "filters", &p->count, &size);
    p->filters = memcpy(run_zeros(r, p->count * size + SLACK, 1), filters,
                        p->count * size * sizeof *filters);
    p->biases = read_matrix_field(r, from, "biases", &p->count, &(size_t){1});
    plan_patches(p);
    return &p->base;
}

static lift *read_convolutions(run *r, const mxArray *from, const shape *sample) {
    enum { MOST_DILATION = 1 << 24, MOST_PARTS = 1024 };
    size_t channels = sample->sizes[0], strands = 0, counted = 0;
    convolution_lift *c = run_allocate(r, 1, sizeof *c);
    *c = (convolution_lift){.base.channels = channels,
                            .length = sample->sizes[1] * sample->sizes[2],
                            .parts = *read_counts(r, from, "parts", 1, MOST_PARTS)};
    c->thresholds = read_matrix_field(r, from, "thresholds", &c->levels, &c->kernels);
    c->taps = read_matrix_field(r, from, "taps", &(size_t){TAPS}, &strands);
    c->dilations = read_counts(r, from, "dilations", c->kernels, MOST_DILATION);

    c->strand_counts = read_counts(r, from, "strand_counts", c->kernels, strands);
    for (size_t k = 0; k < c->kernels; k++)
        counted += c->strand_counts[k];
    if (counted != strands)
        refuse_field(r, "strand_counts", get_field(r, from, "strand_counts"),
                     "counts that add up to the columns of 'taps'");

    size_t *strand_channels = read_counts(r, from, "strand_channels", strands, channels);
    for (size_t s = 0; s < strands; s++)
        strand_channels[s]--;
    c->strand_channels = strand_channels;

    c->rivals = mxGetField(from, 0, "rivals") ? *read_counts(r, from, "rivals", 1, c->kernels) : 1;
    if (c->kernels % c->rivals != 0)
        refuse_field(r, "rivals", get_field(r, from, "rivals"), "a divisor of the kernels' count");
    plan_convolutions(c);
    c->means = read_matrix_field(r, from, "share_mean", &c->base.output.sizes[0], &c->kernels);
    c->scales = read_matrix_field(r, from, "share_scale", &c->base.output.sizes[0], &c->kernels);
    return &c->base;
}

/* The result lives as long as the run. Every size is checked against `sample`. */
static lift *read_lift(run *r, const mxArray *from, const shape *sample) {
    if (sample->order != 3)
        refuse_field(r, "sample_size", get_field(r, from, "sample_size"), "three sizes");
    const mxArray *name = get_field(r, from, "name");
    if (is_text(name, "gradients"))
        return read_gradients(r, from, sample);
    if (is_text(name, "patches"))
        return read_patches(r, from, sample);
    if (is_text(name, "convolutions"))
        return read_convolutions(r, from, sample);
    refuse_field(r, "name", name, "the name of a lift that is written in C");
}

void lift_command(call *c) {
    run *r = &c->run;
    shape sample = read_sample_size(r, c->inputs[0]);
    lift *how = read_lift(r, c->inputs[0], &sample);
    how->offsets = read_matrix_field(r, c->inputs[0], "offset", &how->channels, &(size_t){1});
    how->scales = read_matrix_field(r, c->inputs[0], "scale", &how->channels, &(size_t){1});

    mxArray *copy = NULL;
    batch array = as_batch(r, c->inputs[1], &sample, 0, "Y", &copy);
    source from = array_source(&sample, &array);
    lift_samples(r, how, &from, &(destination){reserve_output, c->outputs});
}
