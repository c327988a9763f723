/* The inner products of a whitened fold's points, in single precision. */
#pragma once

#include "fold.h"

enum { PANEL_ROWS = 48 }; /* whole bands of every vector kernel */

typedef struct {
    size_t width, count; /* `count` panels hold the points that train, and zeros after them */
    const float *panels; /* each PANEL_ROWS x width */
    const float *points; /* all points, as columns */
    double scale;        /* the points' factor, which gives the longest a length of about 1 */
} float_points;

float_points to_floats(const whitened *w, double **room);
size_t floats_room(const trial_samples *samples);

/* Writes one panel's products with some points: PANEL_ROWS x count. */
void panel_products(const float_points *p, size_t panel, size_t first, size_t count, double *out);
