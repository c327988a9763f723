#include "gradients.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "linalg/product.h"

static const double TURN = 6.283185307179586, TAN_SIXTEENTH = 0.41421356237309503;

static size_t map_count(const gradient_lift *g) {
    return ORIENTATIONS * g->groups + (g->shade > 0 ? g->planes : 0);
}

/* atan2, in a form that a compiler makes vectors of. The angle is brought within about a
 * thirty-second of a turn of 0, where a short series is exact. */
static ALWAYS_INLINE double angle_of(double y, double x) {
    double low = fabs(y) < fabs(x) ? fabs(y) : fabs(x),
           high = fabs(y) < fabs(x) ? fabs(x) : fabs(y);
    double is_steep = fabs(y) > fabs(x), is_backward = x < 0, sum = 0;
    double is_middling = low > 0.2 * high, is_diagonal = low > 0.66 * high;
    double turned = is_middling * TAN_SIXTEENTH + is_diagonal * (1 - TAN_SIXTEENTH);
    double t = (low - turned * high) / (high + turned * low + DBL_MIN);
    UNROLLED
    for (int power = 19; power > 0; power -= 2)
        sum = 1.0 / power - sum * (t * t);

    double angle = (is_middling + is_diagonal) * (TURN / 16) + sum * t;
    angle += is_steep * (TURN / 4 - 2 * angle);
    angle += is_backward * (TURN / 2 - 2 * angle);
    return copysign(angle, y);
}

/* Central differences down and across one column, with the edge pixels repeated. */
static ALWAYS_INLINE void find_differences(const double *plane, size_t height, size_t width,
                                           size_t x, double *restrict downs,
                                           double *restrict acrosses) {
    const double *column = plane + x * height, *left = x > 0 ? column - height : column;
    const double *right = x + 1 < width ? column + height : column;
    for (size_t y = 0; y < height; y++)
        acrosses[y] = right[y] - left[y];
    for (size_t y = 1; y + 1 < height; y++)
        downs[y] = column[y + 1] - column[y - 1];
    downs[0] = column[height > 1] - column[0];
    downs[height - 1] = column[height - 1] - column[height - 1 - (height > 1)];
}

/* The strongest plane speaks for a pixel. `work` holds two numbers a pixel. */
ANY_VECTOR_WIDTH static void find_gradients(const double *image, size_t height, size_t width,
                                            size_t planes, double *restrict magnitudes,
                                            double *restrict angles, double *restrict work) {
    size_t pixels = height * width;
    double *restrict best_down = angles, *restrict best_across = magnitudes;
    double *restrict downs = work, *restrict acrosses = work + pixels;
    memset(best_down, 0, pixels * sizeof *best_down);
    memset(best_across, 0, pixels * sizeof *best_across);
    for (size_t c = 0; c < planes; c++) {
        for (size_t x = 0; x < width; x++)
            find_differences(image + c * pixels, height, width, x, downs + x * height,
                             acrosses + x * height);

        /* Planes that are equally strong but for rounding must not take turns. */
        for (size_t e = 0; e < pixels; e++) {
            double down = downs[e], across = acrosses[e], d = best_down[e], a = best_across[e];
            bool is_stronger = down * down + across * across > (d * d + a * a) * (1 + 1e-9);
            best_down[e] = is_stronger ? down : d;
            best_across[e] = is_stronger ? across : a;
        }
    }
    for (size_t e = 0; e < pixels; e++) {
        double down = best_down[e], across = best_across[e];
        best_down[e] = angle_of(down, across);
        best_across[e] = down * down + across * across;
    }
    for (size_t e = 0; e < pixels; e++)
        best_across[e] = sqrt(best_across[e]);
}

static void divide_by_blur(const gradient_lift *g, double *magnitudes, double *work) {
    const pooling *blur = &g->blur;
    size_t height = blur->height, pixels = height * blur->width;
    double *blurred = work, *half = work + pixels;
    multiply_plain(magnitudes, blur->across, height, blur->width, blur->width, half);
    /* The windows are read as rows, which a copy turns into columns. */
    copy_matrix(&(matrix){half, height, blur->width, height, false}, blurred, blur->width, 1);
    multiply_plain(blurred, blur->down, blur->width, height, height, half);
    for (size_t x = 0; x < blur->width; x++)
        for (size_t y = 0; y < height; y++)
            magnitudes[y + x * height] /= half[x + y * blur->width] + g->floor;
}

/* Shares a magnitude between the two nearest orientations. */
static void share_out(double magnitude, double angle, double *orientations) {
    double place = (angle / TURN + 1) * ORIENTATIONS; /* above 0 */
    unsigned lower = place < 2 * ORIENTATIONS ? (unsigned)place : 0;
    double upper_share = place - lower;
    orientations[lower % ORIENTATIONS] = magnitude * (1 - upper_share);
    orientations[(lower + 1) % ORIENTATIONS] = magnitude * upper_share;
}

static void apply(const lift *base, const double *image, double *out, double *work) {
    const gradient_lift *g = (const gradient_lift *)base;
    size_t height = g->cells.height, width = g->cells.width, pixels = height * width;
    size_t maps = map_count(g), edge_maps = ORIENTATIONS * g->groups;
    double *magnitudes = work, *angles = magnitudes + pixels * g->groups;
    double *column = angles + pixels * g->groups, *rest = column + maps * height + SLACK;

    /* Each pixel's gradient. */
    size_t planes_each = g->planes / g->groups;
    for (size_t group = 0; group < g->groups; group++) {
        find_gradients(image + group * planes_each * pixels, height, width, planes_each,
                       magnitudes + group * pixels, angles + group * pixels, rest);
        if (g->blur.down)
            divide_by_blur(g, magnitudes + group * pixels, rest);
    }

    /* The maps, pooled. */
    for (size_t x = 0; x < width; x++) {
        memset(column, 0, maps * height * sizeof *column);
        for (size_t y = 0; y < height; y++) {
            size_t pixel = y + x * height;
            for (size_t group = 0; group < g->groups; group++)
                share_out(magnitudes[pixel + group * pixels], angles[pixel + group * pixels],
                          column + y * maps + group * ORIENTATIONS);
            for (size_t c = 0; edge_maps + c < maps; c++)
                column[y * maps + edge_maps + c] = g->shade * image[pixel + c * pixels];
        }
        pool_column(&g->cells, maps, column, x, rest);
    }
    finish_pooling(&g->cells, maps, rest, out);

    /* A square root keeps a few strong edges from deciding everything. */
    for (size_t cell = 0; cell < g->cells.rows * g->cells.columns; cell++)
        for (size_t map = 0; map < edge_maps; map++)
            out[map + cell * maps] = root_of(out[map + cell * maps]);
}

void plan_gradients(gradient_lift *g) {
    size_t pixels = g->cells.height * g->cells.width, maps = map_count(g);
    size_t rest = larger(2 * pixels + SLACK, half_pooled_size(&g->cells, maps));
    g->base.output = (shape){3, {maps, g->cells.rows, g->cells.columns}, REAL};
    g->base.work_size =
        larger(pixels * g->planes, 2 * pixels * g->groups + maps * g->cells.height + SLACK + rest);
    g->base.cost = (double)pixels * (double)(400 * g->groups + maps * g->cells.rows);
    g->base.apply = apply;
}
