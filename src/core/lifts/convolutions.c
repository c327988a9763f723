#include "convolutions.h"

#include <math.h>
#include <string.h>

#include "system/compiler.h"

/* Responses are made in whole vectors, so a few past the end are made too. Thresholds are tried a
 * few at a time. */
enum { ROUNDING = 8, AT_ONCE = 4 };

/* Rounding must not decide a contest on a flat stretch, where all answer 0. */
static const double LEAST_LEAD = 1e-6;

static size_t padded_length(const convolution_lift *c) {
    return round_up(c->length, ROUNDING) + round_up(2 * c->margin, ROUNDING);
}

static ALWAYS_INLINE double answer_at(const double *x, const double *taps, size_t dilation) {
    double sum = taps[1] * x[dilation];
    UNROLLED
    for (size_t j = 2; j < TAPS; j++)
        sum += taps[j] * x[j * dilation];
    return sum + taps[0] * x[0];
}

static ALWAYS_INLINE void add_strand(const double *restrict x, const double *restrict taps,
                                     size_t dilation, size_t length, double *restrict response) {
    for (size_t t = 0; t < length; t++)
        response[t] += answer_at(x + t, taps, dilation);
}

/* Reading the sequence costs more than the sums, so two kernels that read alike do it together. */
static ALWAYS_INLINE void add_twin_strands(const double *restrict x, const double *restrict taps,
                                           const double *restrict twin_taps, size_t dilation,
                                           size_t length, bool is_first, double *restrict response,
                                           double *restrict twin_response) {
    for (size_t t = 0; t < length; t++) {
        double one = answer_at(x + t, taps, dilation), twin = answer_at(x + t, twin_taps, dilation);
        response[t] = is_first ? one : response[t] + one;
        twin_response[t] = is_first ? twin : twin_response[t] + twin;
    }
}

static bool has_twin(const convolution_lift *c, size_t k, size_t strand) {
    size_t count = c->strand_counts[k];
    if (k + 1 == c->kernels || c->dilations[k + 1] != c->dilations[k] ||
        c->strand_counts[k + 1] != count || count == 0)
        return false;
    for (size_t s = strand; s < strand + count; s++)
        if (c->strand_channels[s] != c->strand_channels[s + count])
            return false;
    return true;
}

/* Writes the response of kernel k, whose strands start at `strand`, and after it that of its twin.
 * Returns how many it wrote. */
ANY_VECTOR_WIDTH static size_t respond(const convolution_lift *c, const double *channels, size_t k,
                                       size_t strand, double *responses) {
    size_t stride = padded_length(c), length = round_up(c->length, ROUNDING);
    size_t dilation = c->dilations[k], count = c->strand_counts[k];
    bool is_twinned = has_twin(c, k, strand);
    if (!is_twinned)
        memset(responses, 0, length * sizeof *responses);
    for (size_t s = strand; s < strand + count; s++) {
        const double *x =
            channels + c->strand_channels[s] * stride + c->margin - TAPS / 2 * dilation;
        const double *taps = c->taps + s * TAPS, *twin_taps = taps + count * TAPS;
        if (!is_twinned)
            add_strand(x, taps, dilation, length, responses);
        else if (s == strand)
            add_twin_strands(x, taps, twin_taps, dilation, length, true, responses,
                             responses + length);
        else
            add_twin_strands(x, taps, twin_taps, dilation, length, false, responses,
                             responses + length);
    }
    return is_twinned ? 2 : 1;
}

/* The steps from `first` to `end` are counted, but whole vectors are read. */
static ALWAYS_INLINE void count_above(const double *response, size_t first, size_t end,
                                      const double thresholds[AT_ONCE], int64_t counts[AT_ONCE]) {
    int64_t a = 0, b = 0, c = 0, d = 0, length = (int64_t)(end - first);
    response += first;
    for (int64_t t = 0; t < (length + ROUNDING - 1) / ROUNDING * ROUNDING; t++) {
        double x = response[t];
        a += (t < length) & (x > thresholds[0]);
        b += (t < length) & (x > thresholds[1]);
        c += (t < length) & (x > thresholds[2]);
        d += (t < length) & (x > thresholds[3]);
    }
    memcpy(counts, (int64_t[AT_ONCE]){a, b, c, d}, AT_ONCE * sizeof *counts);
}

/* A sequence too short to fill every part lends its entries to several. */
ANY_VECTOR_WIDTH static void find_shares(const convolution_lift *c, const double *response,
                                         const double *levels, double *out) {
    for (size_t part = 0; part < c->parts; part++, out += c->levels) {
        size_t first = c->length * part / c->parts;
        size_t end = larger(c->length * (part + 1) / c->parts, first + 1);
        for (size_t level = 0; level < c->levels; level += AT_ONCE) {
            double thresholds[AT_ONCE];
            int64_t counts[AT_ONCE];
            for (size_t i = 0; i < AT_ONCE; i++)
                thresholds[i] = levels[smaller(level + i, c->levels - 1)];
            count_above(response, first, end, thresholds, counts);
            for (size_t i = 0; i < smaller(AT_ONCE, c->levels - level); i++)
                out[level + i] = (double)counts[i] / (double)(end - first);
        }
    }
}

/* At each step, the highest and the lowest answer so far, and whose they are. */
ANY_VECTOR_WIDTH static void enter_contest(const double *restrict response, size_t length,
                                           size_t rival, double *restrict record) {
    double *restrict highest = record, *restrict lowest = record + length;
    double *restrict winner = record + 2 * length, *restrict loser = record + 3 * length;
    const double own = (double)rival;
    for (size_t t = 0; t < length && rival == 0; t++) {
        highest[t] = lowest[t] = response[t];
        winner[t] = loser[t] = 0;
    }
    for (size_t t = 0; t < length && rival > 0; t++) {
        double x = response[t], high = highest[t], low = lowest[t], up = winner[t], down = loser[t];
        winner[t] = x > high + LEAST_LEAD ? own : up;
        loser[t] = x < low - LEAST_LEAD ? own : down;
        highest[t] = x > high ? x : high;
        lowest[t] = x < low ? x : low;
    }
}

/* For each rival, the roots of its mean winning answer and of its share of the losses. Each sum is
 * kept in several parts, so that the steps need not wait for each other. */
static void score_contest(const convolution_lift *c, const double *record, size_t length,
                          double *sums, double *out) {
    size_t size = 2 * c->rivals;
    memset(sums, 0, AT_ONCE * size * sizeof *sums);
    for (size_t t = 0; t < c->length; t++) {
        double *part = sums + t % AT_ONCE * size;
        part[2 * (size_t)(int)record[2 * length + t]] += record[t];
        part[2 * (size_t)(int)record[3 * length + t] + 1]++;
    }
    for (size_t i = 0; i < size; i++) {
        double mean = (sums[i] + sums[i + size] + sums[i + 2 * size] + sums[i + 3 * size]) /
                      (double)c->length;
        out[i] = sqrt(mean > 1e-6 ? mean : 1e-6);
    }
}

static void convolve(const convolution_lift *c, const double *channels, double *work, double *out) {
    size_t length = round_up(c->length, ROUNDING), strand = 0, each = c->base.output.sizes[0];
    double *record = work + 2 * length;
    memset(record, 0, ROUNDING * sizeof *record);
    for (size_t k = 0; k < c->kernels;) {
        size_t count = respond(c, channels, k, strand, work);
        for (double *response = work; response < work + count * length; response += length) {
            if (c->rivals == 1)
                find_shares(c, response, c->thresholds + k * c->levels, out + k * each);
            else
                enter_contest(response, length, k % c->rivals, record);
            strand += c->strand_counts[k++];
            if (c->rivals > 1 && k % c->rivals == 0)
                score_contest(c, record, length, record + 4 * length, out + (k - c->rivals) * each);
        }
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
    for (size_t e = 0; e < element_count(&base->output); e++)
        out[e] = (out[e] - c->means[e]) * c->scales[e];
}

void plan_convolutions(convolution_lift *c) {
    size_t strands = 0;
    c->margin = 0;
    for (size_t k = 0; k < c->kernels; k++) {
        c->margin = larger(c->margin, TAPS / 2 * c->dilations[k]);
        strands += c->strand_counts[k];
    }
    c->base.output = (shape){2, {c->rivals > 1 ? 2 : c->levels * c->parts, c->kernels}, REAL};
    c->base.work_size = (c->base.channels + 6) * padded_length(c) + 2 * c->rivals * AT_ONCE;
    c->base.cost = 4 * (double)strands * TAPS * (double)c->length;
    c->base.apply = apply;
}
