/* The two matrix products that take nearly all the time, by vector kernels or by BLAS; and
 * what is done with a result. */
#pragma once

#include "kernels/matrix.h"

/* Writes a b to `out`, whose columns are contiguous. `a` must not be transposed, and SLACK more
 * numbers must follow it. Meanwhile `next` is brought into the cache, or else what follows `b`. */
void multiply(const matrix *a, const matrix *b, double *out, span next);
enum { SLACK = 8 };

/* The same for a rows x depth and a depth x columns matrix, whose columns are contiguous too. */
void multiply_plain(const double *a, const double *b, size_t rows, size_t depth, size_t columns,
                    double *out);

/* `multiply` for floats, twice as fast. SLACK doubles must follow `a`. */
void multiply_floats(const matrix *a, const matrix *b, double *out, span next);

/* out += a b, all in floats, for sides that are all long. `out` has a's stride. That is a multiple
 * of WIDEST_FLOATS, and the rows between a->rows and it may be read and added to as well. */
void add_float_product(const matrix *a, const matrix *b, float *out);
enum { WIDEST_FLOATS = 16 };

/* Adds w w' to the lower triangle of `gram`; what is above the diagonal becomes undefined.
 * Meanwhile `next` is brought into the cache. */
void add_square(const matrix *w, double *gram, double *spare, span next);

/* The same for a w that is not transposed and stays in the cache, whatever its rows. */
void add_small_square(const matrix *w, double *gram);

/* add_square for floats, in sums short enough to keep 6 digits. */
void add_float_square(const matrix *w, double *gram, double *spare, span next);

/* The same for floats that are whole numbers from -255 to 255: exact, and twice as fast. */
void add_byte_square(const matrix *w, double *gram, double *spare, span next);
enum { MOST_FLOAT_ROWS = 1024 };

/* The doubles that any of them needs in `spare`. */
size_t square_spare_size(size_t rows, size_t columns);

/* Whether a product with this short a side goes to BLAS, which may use threads of its own. */
bool goes_to_blas(size_t rows);

void mirror_lower(double *square, size_t rows);
double trace(const double *square, size_t rows);
bool all_finite(const double *values, size_t count);
