/* Unfoldings of a block, walked in cache-sized tiles so that no block is ever permuted whole. */
#pragma once

#include "block.h"
#include "kernels/matrix.h"

/* A sample seen as bond x before x mode x after. The rows of its unfolding run over bond and
 * mode; the columns over before, after and the samples. */
typedef struct {
    size_t bond, before, mode, after;
} unfolding;

unfolding make_unfolding(size_t bond, size_t before, size_t mode, size_t after);
static inline size_t unfolding_rows(const unfolding *u) { return u->bond * u->mode; }
static inline size_t columns_per_sample(const unfolding *u) { return u->before * u->after; }

/* Whether BLAS can take the tiles without a gather: as they lie, or transposed. */
bool lies_as_matrices(const unfolding *u);

/* Consecutive columns of a block's unfolding. */
typedef struct {
    size_t first_column, columns;
    size_t before, befores, after, afters; /* first index and count; `after` spans samples */
} tile;

typedef struct {
    unfolding u;
    size_t samples, befores, afters; /* the block's samples; the size of a full tile */
    size_t sample, before, after;    /* where the next tile starts */
    size_t tiles_left;
} tiling;

/* What the tiles are for: a product is fastest on narrower ones than a Gram matrix. Those
 * that become floats are read where they lie, if they can be. */
typedef enum { FOR_PRODUCT, FOR_GRAM, FOR_FLOATS } tile_use;

tiling start_tiling(const block *b, const unfolding *u, tile_use use);
bool next_tile(tiling *walk, tile *t);

/* The memory that the walk will read next, if that lies in one piece. */
span upcoming(const block *b, const unfolding *u, tiling walk);

/* Two buffers of one thread, each of at least tile_capacity doubles. */
typedef struct {
    double *tile, *spare;
} scratch;

size_t tile_capacity(const unfolding *u, size_t samples);

/* The tile as doubles: converted into s->tile, or in place if that is possible. */
matrix view_tile(const block *b, const unfolding *u, const tile *t, const scratch *s);
/* The tile as doubles, always in s->tile and aligned for vector loads. */
matrix load_tile(const block *b, const unfolding *u, const tile *t, const scratch *s);
/* The tile as floats. Needs is_bytes and lies_as_matrices. */
matrix load_byte_tile(const block *b, const unfolding *u, const tile *t, const scratch *s);

/* Whether the tile is a matrix of doubles where it lies, within one sample, whatever the block's
 * mean. If so, `start` receives its place in that sample. */
bool view_raw_tile(const block *b, const unfolding *u, const tile *t, matrix *raw, size_t *start);

/* Writes entry (i, j) of a matrix of doubles to out[i * down + j * across]. */
void copy_matrix(const matrix *m, double *out, size_t down, size_t across);
