/* Products of thin matrices, held in the registers of this processor's widest vectors. */
#pragma once

#include <stdint.h>

#include "matrix.h"

enum {
    /* 256 products of at most 255 * 255 sum to less than 2^24, which a float holds exactly. */
    EXACT_COLUMNS = 256,
    /* A row's share of one run through the registers; a band of such rows fits the first cache. */
    CHUNK_BYTES = EXACT_COLUMNS * sizeof(float)
};

/* linalg/product.h says what the products do. A reader sets out = x - mean and sum += out, which
 * compilers do badly; `mean` and `sum` may be NULL. */
typedef struct {
    void (*multiply)(const matrix *a, const matrix *b, double *out, span next);
    void (*add_square)(const matrix *w, double *gram, double *spare, span next);
    void (*read_bytes)(const uint8_t *x, const double *mean, double *sum, size_t length,
                       double *out);
} double_kernels;

typedef struct {
    void (*multiply)(const matrix *a, const matrix *b, double *out, span next);
    void (*add_square)(const matrix *w, double *gram, double *spare, span next);
    void (*read_bytes)(const uint8_t *x, const float *mean, double *sum, size_t length, float *out);
    void (*add_product)(const matrix *a, const matrix *b, float *out);
} float_kernels;

typedef struct {
    const char *name;
    const double_kernels *doubles;
    const float_kernels *floats;
    const float_kernels *bytes; /* for floats that are small whole numbers */
} kernels;

/* The best that this processor runs, or NULL. */
const kernels *vector_kernels(void);

/* The instruction sets that are built. -DKERNEL_LEVEL=0 leaves all out; 1 and 2 stop at AVX2 and
 * at plain AVX-512. */
#ifndef KERNEL_LEVEL
#define KERNEL_LEVEL 3
#endif

#if defined(__x86_64__) && defined(__GNUC__) && KERNEL_LEVEL >= 1
#define WITH_AVX2
extern const double_kernels AVX2_DOUBLES;
extern const float_kernels AVX2_FLOATS;
#endif

#if defined(WITH_AVX2) && KERNEL_LEVEL >= 2
#define WITH_AVX512
extern const double_kernels AVX512_DOUBLES;
extern const float_kernels AVX512_FLOATS;
#endif

#if defined(WITH_AVX512) && KERNEL_LEVEL >= 3 && (defined(__clang__) || __GNUC__ >= 8)
#define WITH_VNNI
extern const float_kernels VNNI_FLOATS;
#endif

#if defined(__aarch64__) && defined(__GNUC__) && KERNEL_LEVEL >= 1
#define WITH_NEON
extern const double_kernels NEON_DOUBLES;
extern const float_kernels NEON_FLOATS;
#endif
