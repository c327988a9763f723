/* A matrix that lies somewhere else. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* A rows x columns matrix in column-major order, or its transpose in the same order. */
typedef struct {
    const void *data;
    size_t rows, columns, stride;
    bool transposed;
} matrix;

typedef struct {
    const void *start;
    size_t bytes;
} span;

static inline size_t row_step(const matrix *m) { return m->transposed ? m->stride : 1; }
static inline size_t column_step(const matrix *m) { return m->transposed ? 1 : m->stride; }
