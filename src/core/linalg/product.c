#include "product.h"

#include <math.h>
#include <stdatomic.h>
#include <string.h>

#include "fortran.h"
#include "kernels/kernels.h"
#include "system/compiler.h"
#include "system/machine.h"
#include "system/sizes.h"

/* BLAS packs its operands, which only pays once every side is long. */
enum { MOST_THIN_ROWS = 160 };

/* Whether OpenBLAS has fallen back on kernels from before AVX2, as it does on a processor that is
 * newer than itself. */
static bool blas_lags_processor(void) {
    enum { UNKNOWN, KEEPS_UP, LAGS };
    static atomic_int answer = UNKNOWN;
    if (answer == UNKNOWN) {
        const char *(*core)(void) = (const char *(*)(void))find_function("openblas_get_corename");
        bool lags = core && strstr("Katmai Prescott Core2 Nehalem Barcelona Sandybridge", core());
        answer = lags ? LAGS : KEEPS_UP;
    }
    return answer == LAGS;
}

bool goes_to_blas(size_t rows) {
    return !vector_kernels() || (rows > MOST_THIN_ROWS && !blas_lags_processor());
}

void multiply(const matrix *a, const matrix *b, double *out, span next) {
    const double one = 1, zero = 0;
    if (!goes_to_blas(a->rows))
        vector_kernels()->doubles->multiply(a, b, out, next);
    else if (a->rows == 1)
        dgemv_(b->transposed ? "N" : "T", INT(b->transposed ? b->columns : b->rows),
               INT(b->transposed ? b->rows : b->columns), &one, b->data, INT(b->stride), a->data,
               INT(a->stride), &zero, out, INT(1), 1);
    else
        dgemm_("N", b->transposed ? "T" : "N", INT(a->rows), INT(b->columns), INT(b->rows), &one,
               a->data, INT(a->stride), b->data, INT(b->stride), &zero, out, INT(a->rows), 1, 1);
}

void multiply_plain(const double *a, const double *b, size_t rows, size_t depth, size_t columns,
                    double *out) {
    multiply(&(matrix){a, rows, depth, rows, false}, &(matrix){b, depth, columns, depth, false},
             out, (span){0});
}

void multiply_floats(const matrix *a, const matrix *b, double *out, span next) {
    if (vector_kernels()) {
        vector_kernels()->floats->multiply(a, b, out, next);
        return;
    }

    /* BLAS writes floats into the room for the doubles, which are then widened from the end. */
    const float one = 1, zero = 0;
    sgemm_("N", b->transposed ? "T" : "N", INT(a->rows), INT(b->columns), INT(b->rows), &one,
           a->data, INT(a->stride), b->data, INT(b->stride), &zero, (float *)(void *)out,
           INT(a->rows), 1, 1);
    for (size_t e = a->rows * b->columns; e > 0; e--) {
        float value = 0;
        memcpy(&value, (const char *)out + (e - 1) * sizeof value, sizeof value);
        out[e - 1] = value;
    }
}

void add_float_product(const matrix *a, const matrix *b, float *out) {
    const float one = 1;
    if (vector_kernels())
        vector_kernels()->floats->add_product(a, b, out);
    else
        sgemm_("N", b->transposed ? "T" : "N", INT(a->rows), INT(b->columns), INT(b->rows), &one,
               a->data, INT(a->stride), b->data, INT(b->stride), &one, out, INT(a->stride), 1, 1);
}

void add_square(const matrix *w, double *gram, double *spare, span next) {
    const double one = 1;
    if (!goes_to_blas(w->rows))
        vector_kernels()->doubles->add_square(w, gram, spare, next);
    else
        dsyrk_("L", w->transposed ? "T" : "N", INT(w->rows), INT(w->columns), &one, w->data,
               INT(w->stride), &one, gram, INT(w->rows), 1, 1);
}

void add_small_square(const matrix *w, double *gram) {
    if (vector_kernels())
        vector_kernels()->doubles->add_square(w, gram, NULL, (span){0});
    else
        add_square(w, gram, NULL, (span){0});
}

void add_float_square(const matrix *w, double *gram, double *spare, span next) {
    if (!goes_to_blas(w->rows)) {
        vector_kernels()->floats->add_square(w, gram, spare, next);
        return;
    }
    const float one = 1, zero = 0;
    float *part = (float *)(void *)spare;
    size_t n = w->rows;
    for (size_t first = 0; first < w->columns; first += EXACT_COLUMNS) {
        ssyrk_("L", w->transposed ? "T" : "N", INT(n),
               INT(smaller(EXACT_COLUMNS, w->columns - first)), &one,
               (const float *)w->data + first * column_step(w), INT(w->stride), &zero, part, INT(n),
               1, 1);
        for (size_t j = 0; j < n; j++)
            for (size_t i = j; i < n; i++)
                gram[i + j * n] += part[i + j * n];
    }
}

void add_byte_square(const matrix *w, double *gram, double *spare, span next) {
    if (goes_to_blas(w->rows))
        add_float_square(w, gram, spare, next);
    else
        vector_kernels()->bytes->add_square(w, gram, spare, next);
}

size_t square_spare_size(size_t rows, size_t columns) {
    if (goes_to_blas(rows))
        return rows <= MOST_FLOAT_ROWS ? rows * rows / 2 + 1 : 0;
    return (rows + 32) * smaller(columns, CHUNK_BYTES / sizeof(double));
}

void mirror_lower(double *square, size_t rows) {
    for (size_t j = 0; j < rows; j++)
        for (size_t i = 0; i < j; i++)
            square[i + j * rows] = square[j + i * rows];
}

double trace(const double *square, size_t rows) {
    double sum = 0;
    for (size_t i = 0; i < rows; i++)
        sum += square[i + i * rows];
    return sum;
}

ANY_VECTOR_WIDTH static size_t count_finite(const double *values, size_t count) {
    size_t finite = 0;
    for (size_t e = 0; e < count; e++)
        finite += fabs(values[e]) < HUGE_VAL;
    return finite;
}

bool all_finite(const double *values, size_t count) { return count_finite(values, count) == count; }
