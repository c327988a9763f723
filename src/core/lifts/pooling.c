#include "pooling.h"

#include "linalg/product.h"

size_t half_pooled_size(const pooling *p, size_t maps) { return maps * p->rows * p->width + SLACK; }

void pool_column(const pooling *p, size_t maps, const double *column, size_t x,
                 double *half_pooled) {
    multiply_plain(column, p->down, maps, p->height, p->rows, half_pooled + x * maps * p->rows);
}

void finish_pooling(const pooling *p, size_t maps, const double *half_pooled, double *out) {
    size_t rows = maps * p->rows;
    multiply_plain(half_pooled, p->across, rows, p->width, p->columns, out);
}
