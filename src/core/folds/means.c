/* After whitening the covariance is the identity, so LDA's weights are the class means. Its
 * evidence is then a distance to each mean, with a handicap for the rarer classes. */
#include <string.h>

#include "linalg/product.h"
#include "linalg/sums.h"
#include "rules.h"

enum { BLOCK = 64 };

size_t means_room(const trial_samples *s) { return s->outputs * (2 * s->width + BLOCK + 1) + 64; }

/* Writes the means as rows, and each class's evidence at the origin. */
static void find_weights(const whitened *w, double *weights, double *offsets, double *sums) {
    const double *sizes = w->fold->class_sizes, *factors = w->samples->class_factors;
    size_t classes = w->samples->outputs, width = w->width;
    memset(sums, 0, classes * width * sizeof *sums);
    for (size_t i = 0; i < w->count; i++)
        add_to(sums + class_of(w, i) * width, 1, w->points + i * width, width);

    double likeliest = DBL_MIN;
    for (size_t c = 0; c < classes; c++)
        likeliest = fmax(likeliest, sizes[c] * factors[c]);
    for (size_t c = 0; c < classes; c++) {
        double size = fmax(sizes[c], 1), prior = fmax(sizes[c] * factors[c] / likeliest, 1e-300);
        for (size_t j = 0; j < width; j++)
            weights[c + j * classes] = sums[j + c * width] / size;
        offsets[c] = log(prior) - sum_of_squares(sums + c * width, width) / (2 * size * size);
        if (sizes[c] == 0)
            offsets[c] = -HUGE_VAL;
    }
}

static double margin_of(const whitened *w, size_t point, const double *evidence) {
    size_t truth = class_of(w, point), winner = 0;
    double own = 0, rival = HUGE_VAL, nearest = HUGE_VAL;
    for (size_t c = 0; c < w->samples->outputs; c++) {
        double square = w->squares[point] - 2 * evidence[c];
        square = square > 0 ? square : 0;
        if (square < nearest) {
            nearest = square;
            winner = c;
        }
        if (c == truth)
            own = square;
        else if (square < rival)
            rival = square;
    }
    return relative_margin(sqrt(own), sqrt(rival), winner == truth);
}

static void judge_point(const whitened *w, const rule_list *list, size_t point,
                        const double *evidence) {
    for (size_t i = 0; i < list->count; i++)
        if (list->as_margins)
            *result_of(w, list->rules[i], point, 0) = margin_of(w, point, evidence);
        else
            write_evidence(w, list->rules[i], point, evidence);
}

void try_means(const whitened *w, const rule_list *list, double *room) {
    size_t classes = w->samples->outputs, width = w->width, end = w->count + w->held;
    double *weights = take_room(&room, classes * width + SLACK);
    double *offsets = take_room(&room, classes), *evidence = take_room(&room, classes * BLOCK);
    find_weights(w, weights, offsets, room);

    for (size_t first = w->count; first < end; first += BLOCK) {
        size_t count = smaller(BLOCK, end - first);
        multiply_plain(weights, w->points + first * width, classes, width, count, evidence);
        for (size_t i = 0; i < count; i++) {
            add_to(evidence + i * classes, 1, offsets, classes);
            judge_point(w, list, first + i, evidence + i * classes);
        }
    }
}
