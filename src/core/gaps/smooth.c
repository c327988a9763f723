/* The threads share the array's lines along its first mode. */
#include "smooth.h"

#include <math.h>

enum { ENTRIES_PER_LANE = 1 << 15 };

typedef struct descent descent;
struct descent {
    const smoothing *s;
    double (*work_on)(const descent *, size_t line); /* gives its part of a sum */
    size_t length, line_count, lanes;
    double *values, *residual, *direction, *bends, *image, *sums;
    double stride, keep;
};

/* out = the Laplacian of x with these weights, on one line. */
static ALWAYS_INLINE void bend(const descent *d, const double *weights, size_t line,
                               const double *x, double *restrict out) {
    const shape *array = &d->s->array;
    size_t n = d->length, last = n - 1;
    double weight = weights[0];
    x += line * n;
    for (size_t i = 1; i < last; i++)
        out[i] = weight * (2 * x[i] - x[i - 1] - x[i + 1]);
    out[0] = weight * (x[0] - x[smaller(1, last)]);
    out[last] = weight * (x[last] - x[last - smaller(1, last)]);

    size_t stride = n;
    for (int m = 1; m < array->order; m++) {
        size_t place = line % array->sizes[m];
        const double *before = place > 0 ? x - stride : x;
        const double *after = place + 1 < array->sizes[m] ? x + stride : x;
        weight = weights[m];
        for (size_t i = 0; i < n && weight != 0; i++)
            out[i] += weight * (2 * x[i] - before[i] - after[i]);
        line /= array->sizes[m];
        stride *= array->sizes[m];
    }
}

/* Several partial sums, which the compiler may keep in one vector. */
static ALWAYS_INLINE double dot_product(const double *a, const double *b, size_t n) {
    double sums[4] = {0};
    size_t i = 0;
    for (; i + 4 <= n; i += 4)
        for (size_t j = 0; j < 4; j++)
            sums[j] += a[i + j] * b[i + j];
    for (; i < n; i++)
        sums[0] += a[i] * b[i];
    return sums[0] + sums[1] + sums[2] + sums[3];
}

/* image = L direction, for the moment. */
ANY_VECTOR_WIDTH static double find_bends(const descent *d, size_t line) {
    bend(d, d->s->weights, line, d->direction, d->image + line * d->length);
    return 0;
}

/* bends = (1 + K) image */
ANY_VECTOR_WIDTH static double couple_bends(const descent *d, size_t line) {
    size_t n = d->length, at = line * n;
    double *restrict bends = d->bends + at;
    bend(d, d->s->couplings, line, d->image, bends);
    for (size_t i = 0; i < n; i++)
        bends[i] += d->image[at + i];
    return 0;
}

/* image = (L + tension) bends, in the gaps; sums direction' image. */
ANY_VECTOR_WIDTH static double find_image(const descent *d, size_t line) {
    size_t n = d->length, at = line * n;
    double *restrict image = d->image + at;
    const double *known = d->s->known + at, *bends = d->bends + at, tension = d->s->tension;
    bend(d, d->s->weights, line, d->bends, image);
    for (size_t i = 0; i < n; i++) {
        double full = image[i] + tension * bends[i];
        image[i] = isnan(known[i]) ? full : 0;
    }
    return dot_product(d->direction + at, image, n);
}

/* residual -= stride * image; sums its squares. */
ANY_VECTOR_WIDTH static double lower_residual(const descent *d, size_t line) {
    size_t n = d->length, at = line * n;
    double *restrict residual = d->residual + at, stride = d->stride;
    for (size_t i = 0; i < n; i++)
        residual[i] -= stride * d->image[at + i];
    return dot_product(residual, residual, n);
}

/* values += stride * direction, and direction = residual + keep * direction. */
ANY_VECTOR_WIDTH static double step_and_turn(const descent *d, size_t line) {
    size_t n = d->length, at = line * n;
    double *restrict values = d->values + at, *restrict direction = d->direction + at;
    double stride = d->stride, keep = d->keep;
    for (size_t i = 0; i < n; i++) {
        values[i] += stride * direction[i];
        direction[i] = d->residual[at + i] + keep * direction[i];
    }
    return 0;
}

static void do_lines(const void *state, int lane) {
    const descent *d = state;
    size_t end = d->line_count * (size_t)(lane + 1) / d->lanes;
    double sum = 0;
    for (size_t line = d->line_count * (size_t)lane / d->lanes; line < end; line++)
        sum += d->work_on(d, line);
    d->sums[lane] = sum;
}

static double for_all_lines(run *r, descent *d, double (*work_on)(const descent *, size_t)) {
    d->work_on = work_on;
    run_round(r, d->lanes, do_lines, d);
    double sum = 0;
    for (size_t lane = 0; lane < d->lanes; lane++)
        sum += d->sums[lane];
    return sum;
}

static double apply_roughness(run *r, descent *d) {
    for_all_lines(r, d, find_bends);
    for_all_lines(r, d, couple_bends);
    return for_all_lines(r, d, find_image);
}

void smooth_gaps(run *r, const smoothing *s, double *values) {
    size_t count = entry_count(&s->array);
    descent d = {.s = s, .length = s->array.sizes[0], .line_count = count / s->array.sizes[0]};
    d.lanes = smaller(count / ENTRIES_PER_LANE + 1, (size_t)run_threads(r));
    d.sums = run_doubles(r, d.lanes, 1);
    d.residual = run_zeros(r, count, 1);
    d.bends = run_doubles(r, count, 1);
    d.image = run_doubles(r, count, 1);

    /* The first residual is minus the image of the values, and is the first direction. */
    d.values = d.direction = values;
    d.stride = 1;
    apply_roughness(r, &d);
    double energy = for_all_lines(r, &d, lower_residual);
    d.direction = run_zeros(r, count, 1);
    for_all_lines(r, &d, step_and_turn);

    double enough = 1e-24 * energy;
    for (size_t step = 0; step < s->steps && energy > enough; step++) {
        double curvature = apply_roughness(r, &d), before = energy;
        if (!(curvature > 0))
            break;
        d.stride = energy / curvature;
        energy = for_all_lines(r, &d, lower_residual);
        d.keep = energy / before;
        for_all_lines(r, &d, step_and_turn);
    }
}
