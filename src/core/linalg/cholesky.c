/* A band of rows at a time: it loses its product with the rows above, and is then divided by the
 * factor of its own square. */
#include "cholesky.h"

#include "fortran.h"
#include "product.h"
#include "system/compiler.h"
#include "system/sizes.h"

enum { BAND = 48, BLOCK = 96 };

typedef struct {
    bool in_floats;
    void *a;
    size_t n, top, rows;
    void *above;   /* the band's columns of the rows above it, as rows */
    void *inverse; /* of the transposed factor of the band's square */
    double *product;
} band;

size_t factor_room(size_t n) { return BAND * (n + BAND + BLOCK) + (size_t)2 * SLACK; }

static ALWAYS_INLINE double get(const band *b, const void *x, size_t at) {
    return b->in_floats ? ((const float *)x)[at] : ((const double *)x)[at];
}

static ALWAYS_INLINE void set(const band *b, void *x, size_t at, double value) {
    if (b->in_floats)
        ((float *)x)[at] = (float)value;
    else
        ((double *)x)[at] = value;
}

/* The product of `left` with so many rows of some columns, from row `row` down. */
static ALWAYS_INLINE void multiply_by(const band *b, const void *left, size_t row, size_t depth,
                                      size_t first, size_t count) {
    size_t item = b->in_floats ? sizeof(float) : sizeof(double);
    matrix x = {left, b->rows, depth, b->rows, false};
    matrix y = {(const char *)b->a + (row + first * b->n) * item, depth, count, b->n, false};
    (b->in_floats ? multiply_floats : multiply)(&x, &y, b->product, (span){0});
}

static ALWAYS_INLINE void subtract_above(const band *b, size_t first, size_t count) {
    if (b->top == 0)
        return;
    multiply_by(b, b->above, 0, b->top, first, count);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0, at = b->top + (first + j) * b->n; i < b->rows; i++)
            set(b, b->a, at + i, get(b, b->a, at + i) - b->product[i + j * b->rows]);
}

static ALWAYS_INLINE void divide_by_square(const band *b, size_t first, size_t count) {
    multiply_by(b, b->inverse, b->top, b->rows, first, count);
    for (size_t j = 0; j < count; j++)
        for (size_t i = 0; i < b->rows; i++)
            set(b, b->a, b->top + i + (first + j) * b->n, b->product[i + j * b->rows]);
}

static ALWAYS_INLINE bool factor_square(const band *b) {
    const double one = 1;
    size_t rows = b->rows, corner = b->top + b->top * b->n;
    double *square = b->product, *inverse = square + rows * rows;
    for (size_t j = 0; j < rows; j++)
        for (size_t i = 0; i < rows; i++) {
            square[i + j * rows] = i <= j ? get(b, b->a, corner + i + j * b->n) : 0;
            inverse[i + j * rows] = i == j;
        }
    blas_int info = 0;
    dpotrf_("U", INT(rows), square, INT(rows), &info, 1);
    if (info != 0)
        return false;
    dtrsm_("L", "U", "T", "N", INT(rows), INT(rows), &one, square, INT(rows), inverse, INT(rows), 1,
           1, 1, 1);
    for (size_t j = 0; j < rows; j++)
        for (size_t i = 0; i < rows; i++) {
            set(b, b->a, corner + i + j * b->n, square[i + j * rows]);
            set(b, b->inverse, i + j * rows, inverse[i + j * rows]);
        }
    return true;
}

static ALWAYS_INLINE bool factor(band b, size_t columns, double *room) {
    b.product = room;
    b.inverse = room + (size_t)BAND * BLOCK;
    b.above = room + (size_t)BAND * (BLOCK + BAND) + SLACK;
    for (b.top = 0; b.top < b.n; b.top += BAND) {
        b.rows = smaller(BAND, b.n - b.top);
        for (size_t k = 0; k < b.top; k++)
            for (size_t i = 0; i < b.rows; i++)
                set(&b, b.above, i + k * b.rows, get(&b, b.a, k + (b.top + i) * b.n));
        subtract_above(&b, b.top, b.rows);
        if (!factor_square(&b))
            return false;
        for (size_t first = b.top + b.rows; first < columns; first += BLOCK) {
            subtract_above(&b, first, smaller(BLOCK, columns - first));
            divide_by_square(&b, first, smaller(BLOCK, columns - first));
        }
    }
    return true;
}

ANY_VECTOR_WIDTH static bool factor_either(bool in_floats, void *a, size_t n, size_t columns,
                                           double *room) {
    if (in_floats)
        return factor((band){.in_floats = true, .a = a, .n = n}, columns, room);
    return factor((band){.in_floats = false, .a = a, .n = n}, columns, room);
}

bool factor_doubles(double *a, size_t n, size_t columns, double *room) {
    return factor_either(false, a, n, columns, room);
}

bool factor_floats(float *a, size_t n, size_t columns, double *room) {
    return factor_either(true, a, n, columns, room);
}
