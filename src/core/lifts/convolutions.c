#include "convolutions.h"

#include <math.h>
#include <string.h>

#include "system/compiler.h"

/* Responses are made in whole vectors, so a few past the end are made too. */
enum { ROUNDING = 8 };

static size_t padded_length(const convolution_lift *c) {
    return round_up(c->length, ROUNDING) + 2 * c->margin;
}

static ALWAYS_INLINE void add_strand(const double *restrict x, const double *restrict taps,
                                     size_t dilation, size_t length, double *restrict response) {
    for (size_t t = 0; t < length; t++) {
        double sum = 0;
        UNROLLED
        for (size_t j = 1; j < TAPS; j++)
            sum += taps[j] * x[t + j * dilation];
        response[t] += sum + taps[0] * x[t];
    }
}

/* A sequence too short to fill every part lends its entries to several. */
static ALWAYS_INLINE double share_above(const double *response, size_t length, size_t part,
                                        size_t parts, double threshold) {
    size_t first = length * part / parts, end = larger(length * (part + 1) / parts, first + 1);
    size_t above = 0;
    for (size_t t = first; t < end; t++)
        above += response[t] > threshold;
    return (double)above / (double)(end - first);
}

/* At each step, the highest and the lowest answer so far, and whose they are. */
static ALWAYS_INLINE void enter_contest(const double *restrict response, size_t length,
                                        size_t rival, double *restrict record) {
    double *restrict highest = record, *restrict lowest = record + length;
    double *restrict winner = record + 2 * length, *restrict loser = record + 3 * length;
    const double own = (double)rival;
    if (rival == 0) {
        memcpy(highest, response, length * sizeof *record);
        memcpy(lowest, response, length * sizeof *record);
        memset(winner, 0, 2 * length * sizeof *record);
    }
    /* Rounding must not decide a flat stretch, where all answer 0. */
    for (size_t t = 0; t < length && rival > 0; t++) {
        double x = response[t], high = highest[t], low = lowest[t], up = winner[t], down = loser[t];
        winner[t] = x > high + 1e-6 ? own : up;
        loser[t] = x < low - 1e-6 ? own : down;
        highest[t] = x > high ? x : high;
        lowest[t] = x < low ? x : low;
    }
}

/* For each rival, the roots of its mean winning answer and of its share of the losses. */
static void score_contest(const convolution_lift *c, const double *record, size_t length,
                          double *out) {
    memset(out, 0, 2 * c->rivals * sizeof *out);
    for (size_t t = 0; t < c->length; t++) {
        out[2 * (size_t)(int)record[2 * length + t]] += record[t];
        out[2 * (size_t)(int)record[3 * length + t] + 1]++;
    }
    for (size_t i = 0; i < 2 * c->rivals; i++)
        out[i] = sqrt(fmax(out[i] / (double)c->length, 1e-6));
}

ANY_VECTOR_WIDTH static void convolve(const convolution_lift *c, const double *channels,
                                      double *response, double *out) {
    size_t strand = 0, stride = padded_length(c), length = round_up(c->length, ROUNDING);
    for (size_t k = 0; k < c->kernels; k++) {
        size_t dilation = c->dilations[k], start = c->margin - TAPS / 2 * dilation;
        memset(response, 0, length * sizeof *response);
        for (size_t end = strand + c->strand_counts[k]; strand < end; strand++)
            add_strand(channels + c->strand_channels[strand] * stride + start,
                       c->taps + strand * TAPS, dilation, length, response);

        if (c->rivals > 1) {
            enter_contest(response, length, k % c->rivals, response + length);
            if ((k + 1) % c->rivals == 0)
                score_contest(c, response + length, length, out + 2 * (k + 1 - c->rivals));
            continue;
        }
        for (size_t part = 0; part < c->parts; part++)
            for (size_t level = 0; level < c->levels; level++)
                *out++ = share_above(response, c->length, part, c->parts,
                                     c->thresholds[level + k * c->levels]);
    }
}

static void apply(const lift *base, const double *sample, double *out, double *work) {
    const convolution_lift *c = (const convolution_lift *)base;
    size_t stride = padded_length(c);

    /* Each channel in one piece, between zeros. */
    memset(work, 0, base->channels * stride * sizeof *work);
    for (size_t t = 0; t < c->length; t++)
        for (size_t channel = 0; channel < base->channels; channel++)
            work[c->margin + t + channel * stride] = sample[channel + t * base->channels];

    convolve(c, work, work + base->channels * stride, out);
}

void plan_convolutions(convolution_lift *c) {
    size_t strands = 0;
    c->margin = 0;
    for (size_t k = 0; k < c->kernels; k++) {
        c->margin = larger(c->margin, TAPS / 2 * c->dilations[k]);
        strands += c->strand_counts[k];
    }
    c->base.output = (shape){2, {c->rivals > 1 ? 2 : c->levels * c->parts, c->kernels}};
    c->base.work_size = (c->base.channels + 5) * padded_length(c);
    c->base.cost = 4 * (double)strands * TAPS * (double)c->length;
    c->base.apply = apply;
}
