#include "patches.h"

#include <math.h>

#include "linalg/product.h"
#include "system/compiler.h"

static size_t patch_size(const patch_lift *p) { return p->side * p->side * p->planes; }

/* The patches whose left edge is column x, one a row, each with its mean and contrast removed.
 * `sums` holds two numbers a patch. */
ANY_VECTOR_WIDTH static void cut_patches(const patch_lift *p, const double *image, size_t x,
                                         double *restrict patches, double *restrict sums) {
    size_t count = p->cells.height, size = patch_size(p);
    size_t height = count + p->side - 1, width = p->cells.width + p->side - 1;
    double *means = sums, *scales = sums + count, *row = patches;
    for (size_t y = 0; y < count; y++)
        means[y] = scales[y] = 0;

    for (size_t c = 0; c < p->planes; c++)
        for (size_t j = 0; j < p->side; j++)
            for (size_t i = 0; i < p->side; i++, row += count)
                for (size_t y = 0; y < count; y++) {
                    row[y] = image[y + i + height * (x + j + width * c)];
                    means[y] += row[y];
                }
    if (!(p->floor > 0))
        return;
    for (size_t y = 0; y < count; y++)
        means[y] /= (double)size;

    for (size_t e = 0; e < size; e++)
        for (size_t y = 0; y < count; y++) {
            patches[y + e * count] -= means[y];
            scales[y] += patches[y + e * count] * patches[y + e * count];
        }
    for (size_t y = 0; y < count; y++)
        scales[y] = 1 / sqrt(scales[y] / (double)size + p->floor);
    for (size_t e = 0; e < size; e++)
        for (size_t y = 0; y < count; y++)
            patches[y + e * count] *= scales[y];
}

/* Splits one column's responses into what passes the threshold upward, and downward. */
ANY_VECTOR_WIDTH static void rectify(const patch_lift *p, const double *restrict responses,
                                     double *restrict up, double *restrict down) {
    const double *restrict biases = p->biases, threshold = p->threshold;
    size_t count = p->count;
    for (size_t y = 0; y < p->cells.height; y++)
        for (size_t f = 0; f < count; f++) {
            double response = responses[f + y * count] + biases[f];
            double above = response - threshold, below = -response - threshold;
            up[f + y * count] = above > 0 ? above : 0;
            down[f + y * count] = below > 0 ? below : 0;
        }
}

static void apply(const lift *base, const double *image, double *out, double *work) {
    const patch_lift *p = (const patch_lift *)base;
    size_t height = p->cells.height, size = patch_size(p), count = p->count;
    size_t cells = p->cells.rows * p->cells.columns, half_size = half_pooled_size(&p->cells, count);
    double *responses = work, *up = responses + count * height, *down = up + count * height;
    double *patches = down + count * height + SLACK, *sums = patches + size * height;
    double *half_pooled = sums + 2 * height, *pooled = half_pooled + 2 * half_size;

    for (size_t x = 0; x < p->cells.width; x++) {
        cut_patches(p, image, x, patches, sums);
        multiply(&(matrix){p->filters, count, size, count, false},
                 &(matrix){patches, size, height, height, true}, responses, (span){0});
        rectify(p, responses, up, down);
        pool_column(&p->cells, count, up, x, half_pooled);
        pool_column(&p->cells, count, down, x, half_pooled + half_size);
    }

    /* Each cell has the upward maps, then the downward ones. */
    for (size_t sign = 0; sign < 2; sign++) {
        finish_pooling(&p->cells, count, half_pooled + sign * half_size, pooled);
        for (size_t cell = 0; cell < cells; cell++)
            for (size_t f = 0; f < count; f++)
                out[f + count * (sign + 2 * cell)] = root_of(pooled[f + count * cell]);
    }
}

void plan_patches(patch_lift *p) {
    const pooling *cells = &p->cells;
    size_t pixels = (cells->height + p->side - 1) * (cells->width + p->side - 1);
    size_t work = (3 * p->count + patch_size(p) + 2) * cells->height + SLACK +
                  2 * half_pooled_size(cells, p->count) + p->count * cells->rows * cells->columns;
    p->base.output = (shape){3, {2 * p->count, cells->rows, cells->columns}, REAL};
    p->base.work_size = larger(work, pixels * p->planes);
    p->base.cost = (double)pixels * (double)(p->count * (patch_size(p) + 2 * cells->rows));
    p->base.apply = apply;
}
