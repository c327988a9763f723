/* The training points nearest to some points of a whitened fold. Products in single precision
 * name the candidates, and plain differences decide among them. */
#pragma once

#include "panels.h"

enum { MOST_QUERIES = 16 };

/* Distances are lengths; or with an origin, those between directions from there. */
typedef struct {
    const whitened *fold;
    const float_points *floats;
    const double *origin;
    bool by_angle;
    double *lengths;           /* of every point from the origin; 0 unless by angle */
    double *squares, *weights; /* of the training points, for the estimates */
    double *lows;              /* room for one query's low estimates */
} metric;

typedef enum { BY_LENGTH, BY_ANGLE_AT_ZERO, BY_ANGLE_AT_MEAN } metric_kind;

metric make_metric(const whitened *w, const float_points *floats, metric_kind kind, double **room);
size_t metric_room(const trial_samples *samples);

/* The products of up to MOST_QUERIES consecutive points with all that train. It starts with none,
 * and is filled as points are asked for. Metrics of one fold may share it. */
typedef struct {
    size_t first, count;
    double *products;
} queries;

size_t queries_room(const trial_samples *samples);

typedef struct {
    size_t point;
    double distance;
} neighbour;

/* Lists the nearest first, and of equals that of the earlier class. */
void list_neighbours(const metric *m, queries *q, size_t point, size_t listed, neighbour *list);
