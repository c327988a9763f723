#include "panels.h"

#include <math.h>
#include <string.h>

#include "linalg/product.h"

size_t floats_room(const trial_samples *s) {
    return s->width * (s->features.rows + PANEL_ROWS) + 32;
}

ANY_VECTOR_WIDTH static void scale_to_floats(const double *restrict x, double scale, size_t length,
                                             float *restrict out) {
    for (size_t e = 0; e < length; e++)
        out[e] = (float)(x[e] * scale);
}

float_points to_floats(const whitened *w, double **room) {
    size_t width = w->width, total = w->count + w->held, count = divide_up(w->count, PANEL_ROWS);
    double longest = 0;
    for (size_t i = 0; i < total; i++)
        longest = fmax(longest, w->squares[i]);
    double scale = longest > 0 ? ldexp(1, -ilogb(sqrt(longest))) : 1;

    float *points = (float *)(void *)take_room(room, width * total / 2 + 1);
    float *panels = (float *)(void *)take_room(room, width * count * PANEL_ROWS / 2 + SLACK);
    scale_to_floats(w->points, scale, width * total, points);
    memset(panels + (count - 1) * PANEL_ROWS * width, 0, PANEL_ROWS * width * sizeof *panels);
    for (size_t first = 0; first < w->count; first += PANEL_ROWS) {
        size_t rows = smaller(PANEL_ROWS, w->count - first);
        for (size_t j = 0; j < width; j++)
            for (size_t i = 0; i < rows; i++)
                panels[first * width + j * PANEL_ROWS + i] = points[j + (first + i) * width];
    }
    return (float_points){width, count, panels, points, scale};
}

void panel_products(const float_points *p, size_t panel, size_t first, size_t count, double *out) {
    matrix rows = {p->panels + panel * PANEL_ROWS * p->width, PANEL_ROWS, p->width, PANEL_ROWS,
                   false};
    matrix columns = {p->points + first * p->width, p->width, count, p->width, false};
    multiply_floats(&rows, &columns, out, (span){0});
}
