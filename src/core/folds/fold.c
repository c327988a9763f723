#include "fold.h"

#include <math.h>
#include <string.h>

#include "linalg/cholesky.h"
#include "linalg/product.h"
#include "linalg/sums.h"

enum { BLOCK = 128 };

/* Classes with no spread get a trace of one, which leaves the nearest mean to decide. */
static const double LEAST_VARIANCE = 1e-24;

static const double *feature(const trial_samples *s, size_t j) {
    return (const double *)s->features.data + s->columns[j] * s->features.stride;
}

/* A mean that cannot overflow. Held within the range, it makes a constant feature exactly 0. */
static double find_origin(run *r, const double *x, size_t count, double *reach) {
    double low = x[0], high = x[0], mean = 0, share = 1 / (double)count;
    for (size_t i = 0; i < count; i++) {
        low = x[i] < low ? x[i] : low;
        high = x[i] > high ? x[i] : high;
        mean += x[i] * share;
    }
    if (!isfinite(mean) || !isfinite(high - low))
        run_fail(r, "overflow", "the features differ by more than a double holds");
    mean = fmin(fmax(mean, low), high);
    *reach = fmax(*reach, fmax(high - mean, mean - low));
    return mean;
}

frame make_frame(run *r, const trial_samples *s) {
    size_t count = s->features.rows, width = s->width;
    frame f = {.samples = s,
               .points = run_doubles(r, width, count + 1),
               .is_zero = run_allocate(r, count, sizeof(bool))};
    double *origin = f.points + width * count, reach = 0;
    for (size_t j = 0; j < width; j++)
        origin[j] = find_origin(r, feature(s, j), count, &reach);
    f.unit = reach > 0 ? ldexp(1, (int)fmin(fmax(ilogb(reach) + 1, -1000), 1023)) : 1;

    double scale = 1 / f.unit;
    for (size_t i = 0; i < count; i++)
        f.is_zero[i] = true;
    for (size_t first = 0; first < count; first += BLOCK / 4)
        for (size_t j = 0; j < width; j++) {
            const double *x = feature(s, j);
            for (size_t i = first; i < smaller(first + BLOCK / 4, count); i++) {
                f.points[j + i * width] = (x[i] - origin[j]) * scale;
                f.is_zero[i] &= x[i] == 0;
            }
        }
    for (size_t j = 0; j < width; j++)
        origin[j] = fmin(fmax(-origin[j] * scale, -1e100), 1e100);
    return f;
}

fold make_fold(run *r, const frame *f, bool with_covariance) {
    const trial_samples *s = f->samples;
    return (fold){.frame = f,
                  .rows = run_allocate(r, s->features.rows + 1, sizeof(size_t)),
                  .mean = run_doubles(r, s->width, 1),
                  .class_sizes = run_doubles(r, s->class_count, 1),
                  .covariance = with_covariance ? run_doubles(r, s->width, s->width) : NULL};
}

size_t fill_fold_work(const trial_samples *s) { return s->width * (s->class_count + BLOCK) + 32; }

static void list_rows(fold *f, const trial_samples *s) {
    f->count = 0;
    f->held = 0;
    for (size_t i = 0; i < s->features.rows; i++)
        if (s->folds[i] != f->number)
            f->rows[f->count++] = i;
    for (size_t i = 0; i < s->features.rows; i++)
        if (s->folds[i] == f->number && s->is_held[i])
            f->rows[f->count + f->held++] = i;
    f->rows[f->count + f->held] = s->features.rows;
}

static void find_means(fold *f, const trial_samples *s, double *means) {
    size_t width = s->width;
    memset(means, 0, width * s->class_count * sizeof *means);
    memset(f->mean, 0, width * sizeof *f->mean);
    memset(f->class_sizes, 0, s->class_count * sizeof *f->class_sizes);
    for (size_t i = 0; i < f->count; i++) {
        size_t own = s->classes[f->rows[i]];
        add_to(means + own * width, 1, f->frame->points + f->rows[i] * width, width);
        f->class_sizes[own]++;
    }
    for (size_t c = 0; c < s->class_count; c++)
        for (size_t j = 0; j < width && f->class_sizes[c] > 0; j++) {
            f->mean[j] += means[j + c * width] / (double)f->count;
            means[j + c * width] /= f->class_sizes[c];
        }
}

void fill_fold(fold *f, size_t number, double *work) {
    const trial_samples *s = f->frame->samples;
    size_t width = s->width;
    double *means = take_room(&work, width * s->class_count);
    double *residuals = take_room(&work, width * BLOCK + SLACK), energy = 0;
    f->number = number;
    list_rows(f, s);
    find_means(f, s, means);

    if (f->covariance)
        memset(f->covariance, 0, width * width * sizeof *f->covariance);
    for (size_t first = 0; first < f->count; first += BLOCK) {
        size_t count = smaller(BLOCK, f->count - first);
        for (size_t i = 0; i < count; i++) {
            size_t row = f->rows[first + i];
            subtract(f->frame->points + row * width, means + s->classes[row] * width, width,
                     residuals + i * width);
        }
        energy += sum_of_squares(residuals, width * count);
        if (f->covariance)
            add_small_square(&(matrix){residuals, width, count, width, false}, f->covariance);
    }
    if (f->covariance)
        mirror_lower(f->covariance, width);

    /* Within the training samples' span there are no more directions than samples. */
    size_t directions = s->outside ? smaller(width, f->count) : width;
    f->variance = fmax(energy / (double)larger(f->count * directions, 1), LEAST_VARIANCE);
}

size_t whiten_room(const trial_samples *s) {
    size_t columns = s->width + s->features.rows + 1;
    return round_up((s->width + 1) * columns + factor_room(s->width) + 32, 8);
}

static void centre_points(const whitened *w) {
    const fold *f = w->fold;
    for (size_t i = 0; i < w->count + w->held + 1; i++)
        subtract(f->frame->points + f->rows[i] * w->width, f->mean, w->width,
                 w->points + i * w->width);
}

/* Divides the points by the factor of (1 - shrinkage) S + shrinkage variance I, for which there is
 * room before them. If that is singular, it gets the least shrinkage that rounding allows, which is
 * returned. */
static double divide_by_shrunk(const whitened *w, double shrinkage, double *room) {
    const fold *f = w->fold;
    size_t width = w->width;
    double *factor = w->points - width * width;
    for (shrinkage = fmax(shrinkage, 1e-12);; shrinkage = fmin(100 * shrinkage, 1)) {
        double share = (1 - shrinkage) / (double)f->count;
        for (size_t e = 0; e < width * width; e++)
            factor[e] = share * f->covariance[e];
        for (size_t j = 0; j < width; j++)
            factor[j + j * width] += shrinkage * f->variance;
        centre_points(w);
        if (factor_doubles(factor, width, width + w->count + w->held + 1, room) || shrinkage == 1)
            return shrinkage;
    }
}

whitened whiten(const fold *f, double shrinkage, double *room) {
    const trial_samples *s = f->frame->samples;
    size_t width = s->width, total = f->count + f->held + 1;
    whitened w = {f, s, width, f->count, f->held, NULL, NULL, 0};
    w.points = take_room(&room, width * (width + total)) + width * width;
    w.squares = take_room(&room, total);

    /* A shrinkage of 1 is a mere change of scale. */
    if (shrinkage < 1) {
        shrinkage = divide_by_shrunk(&w, shrinkage, room);
    } else {
        double scale = 1 / sqrt(f->variance);
        shrinkage = 1;
        centre_points(&w);
        for (size_t e = 0; e < width * total; e++)
            w.points[e] *= scale;
    }

    w.outside_scale = 1 / (shrinkage * f->variance);
    for (size_t i = 0; i < total; i++)
        w.squares[i] = sum_of_squares(w.points + i * width, width);
    return w;
}

double square_within_span(const whitened *w, size_t point) {
    if (!w->samples->outside || point < w->count)
        return w->squares[point];
    double unit = w->fold->frame->unit;
    double outside = w->samples->outside[w->fold->rows[point]] / unit / unit;
    return fmax(w->squares[point] - outside * w->outside_scale, 0);
}
