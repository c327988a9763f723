/* Antialiased bicubic resizing, with the weights of inst/+mpstensor/resize_image.m. */
#include <math.h>
#include <stdlib.h>

#include "picture.h"
#include "system/compiler.h"

/* For each new pixel, `taps` old ones and their weights. */
typedef struct {
    size_t taps;
    size_t *pixels;
    double *weights;
} filter;

static double cubic(double h) {
    if (h <= 1)
        return (1.5 * h - 2.5) * h * h + 1;
    return h <= 2 ? ((2.5 - 0.5 * h) * h - 4) * h + 2 : 0;
}

static size_t mirrored(double pixel, size_t old) {
    double period = 2 * (double)old, place = pixel - 1 - period * floor((pixel - 1) / period);
    return (size_t)fmin(place, period - 1 - place);
}

static filter make_filter(size_t old, size_t count, bool is_raw) {
    double scale = fmin((double)count / (double)old, 1), reach = ceil(2 / scale);
    filter f = {.taps = 2 * (size_t)reach};
    f.pixels = calloc(f.taps * count, sizeof *f.pixels);
    f.weights = calloc(f.taps * count, sizeof *f.weights);
    for (size_t i = 0; f.pixels && f.weights && i < count; i++) {
        double centre = ((double)i + 0.5) * (double)old / (double)count + 0.5, sum = 0;
        for (size_t t = 0; t < f.taps; t++) {
            double pixel = floor(centre) + 1 - reach + (double)t;
            f.pixels[t + i * f.taps] = mirrored(pixel, old);
            f.weights[t + i * f.taps] = scale * cubic(scale * fabs(pixel - centre));
            sum += f.weights[t + i * f.taps];
        }
        for (size_t t = 0; !is_raw && t < f.taps; t++)
            f.weights[t + i * f.taps] /= sum;
    }
    return f;
}

/* Taps come in pairs, which halves the passes over the sums. */
ANY_VECTOR_WIDTH static void mix_rows(const picture *p, const filter *down, size_t y,
                                      double *restrict row) {
    size_t length = p->width * p->channels;
    for (size_t e = 0; e < length; e++)
        row[e] = 0;
    for (size_t t = y * down->taps; t < (y + 1) * down->taps; t += 2) {
        const uint8_t *restrict upper = p->pixels + down->pixels[t] * length;
        const uint8_t *restrict lower = p->pixels + down->pixels[t + 1] * length;
        double a = down->weights[t], b = down->weights[t + 1];
        for (size_t e = 0; e < length; e++)
            row[e] += a * upper[e] + b * lower[e];
    }
}

static void mix_columns(const double *row, const filter *across, const picture *to, uint8_t *out) {
    for (size_t x = 0; x < to->width; x++)
        for (size_t c = 0; c < to->channels; c++) {
            double sum = 0;
            for (size_t t = x * across->taps; t < (x + 1) * across->taps; t++)
                sum += across->weights[t] * row[across->pixels[t] * to->channels + c];
            *out++ = (uint8_t)lround(fmin(fmax(sum, 0), 255));
        }
}

bool resize_picture(picture *p, size_t height, size_t width, bool uses_raw_weights) {
    if (height == p->height && width == p->width)
        return true;
    picture to = {NULL, height, width, p->channels, p->orientation};
    if (!allocate_pixels(&to))
        return false;
    filter down = make_filter(p->height, height, uses_raw_weights);
    filter across = make_filter(p->width, width, uses_raw_weights);
    double *row = calloc(p->width * p->channels, sizeof *row);

    bool good = row && down.pixels && down.weights && across.pixels && across.weights;
    for (size_t y = 0; good && y < height; y++) {
        mix_rows(p, &down, y, row);
        mix_columns(row, &across, &to, to.pixels + y * width * p->channels);
    }

    free(row);
    free(down.pixels);
    free(down.weights);
    free(across.pixels);
    free(across.weights);
    free(p->pixels);
    *p = to;
    return good;
}
