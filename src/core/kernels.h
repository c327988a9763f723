/* Products of thin matrices, held in the registers of this processor's widest vectors. */
#ifndef KERNELS_H
#define KERNELS_H

#include <stdint.h>

#include "matrix.h"

enum {
    /* 256 products of at most 255 * 255 sum to less than 2^24, which a float holds exactly. */
    EXACT_COLUMNS = 256,
    /* A row's share of one run through the registers; a band of such rows fits the first cache. */
    CHUNK_BYTES = EXACT_COLUMNS * sizeof(float)
};

/* product.h says what the first three do. */
typedef struct {
    void (*multiply)(const matrix *a, const matrix *b, double *out, span next);
    void (*add_square)(const matrix *w, double *gram, double *spare, span next);
    void (*add_byte_square)(const matrix *w, double *gram, double *spare, span next);
    /* out = x - mean, and sum += out; `mean` and `sum` may be NULL. Compilers do this badly. */
    void (*bytes_to_doubles)(const uint8_t *x, const double *mean, double *sum, size_t length,
                             double *out);
    void (*bytes_to_floats)(const uint8_t *x, const float *mean, double *sum, size_t length,
                            float *out);
} kernels;

/* NULL where there are none. -DKERNEL_LEVEL=0, 1 or 2 stops at none, AVX2 or plain AVX-512. */
const kernels *vector_kernels(void);

#endif
