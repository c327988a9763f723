/* Arrays have their exact sizes, so that the sanitizer sees a kernel step outside. */
#include <stdlib.h>

#include "harness.h"
#include "linalg/product.h"

static matrix random_matrix(size_t rows, size_t columns, bool transposed, size_t slack,
                            bool as_floats) {
    size_t down = transposed ? columns : rows, stride = down + random_size(3) - 1;
    size_t length = stride * (rows + columns - down - 1) + down + slack;
    void *data = calloc(length, as_floats ? sizeof(float) : sizeof(double));
    for (size_t e = 0; e < length; e++)
        if (as_floats)
            ((float *)data)[e] = (float)random_size(511) - 256;
        else
            ((double *)data)[e] = (double)random_size(511) - 256;
    return (matrix){data, rows, columns, stride, transposed};
}

static double entry(const matrix *m, size_t i, size_t j, bool as_floats) {
    size_t at = i * row_step(m) + j * column_step(m);
    return as_floats ? ((const float *)m->data)[at] : ((const double *)m->data)[at];
}

static void check_multiply(size_t rows, size_t depth, size_t columns, bool transposed) {
    matrix a = random_matrix(rows, depth, false, SLACK, false);
    matrix b = random_matrix(depth, columns, transposed, 0, false);
    double *out = calloc(rows * columns, sizeof *out);
    multiply(&a, &b, out, (span){0});
    for (size_t e = 0; e < rows * columns; e++) {
        for (size_t k = 0; k < depth; k++)
            out[e] -= entry(&a, e % rows, k, false) * entry(&b, k, e / rows, false);
        CHECK(out[e] == 0);
    }
    free(out);
    free((void *)b.data);
    free((void *)a.data);
}

static void check_wide(size_t rows, size_t depth, size_t columns, bool transposed) {
    size_t stride = (rows + WIDEST_FLOATS - 1) / WIDEST_FLOATS * WIDEST_FLOATS;
    float *data = calloc(stride * depth, sizeof *data),
          *out = calloc(stride * columns, sizeof *out);
    for (size_t e = 0; e < stride * depth; e++)
        data[e] = (float)random_size(9) - 5;
    matrix a = {data, rows, depth, stride, false};
    matrix b = random_matrix(depth, columns, transposed, 0, true);
    for (int twice = 0; twice < 2; twice++)
        add_float_product(&a, &b, out);
    for (size_t j = 0; j < columns; j++)
        for (size_t i = 0; i < rows; i++) {
            double sum = 0;
            for (size_t k = 0; k < depth; k++)
                sum += entry(&a, i, k, true) * entry(&b, k, j, true);
            CHECK(out[i + j * stride] == 2 * sum);
        }
    free((void *)b.data);
    free(out);
    free(data);
}

static void check_square(size_t n, size_t columns, bool transposed, bool as_floats) {
    matrix w = random_matrix(n, columns, transposed, 0, as_floats);
    double *gram = calloc(n * n, sizeof *gram);
    double *spare = calloc(square_spare_size(n, columns), sizeof *spare);
    for (int twice = 0; twice < 2; twice++)
        (as_floats ? add_byte_square : add_square)(&w, gram, spare, (span){NULL, 0});
    for (size_t j = 0; j < n; j++)
        for (size_t i = j; i < n; i++) {
            for (size_t k = 0; k < columns; k++)
                gram[i + j * n] -= 2 * entry(&w, i, k, as_floats) * entry(&w, j, k, as_floats);
            CHECK(gram[i + j * n] == 0);
        }
    free(spare);
    free(gram);
    free((void *)w.data);
}

void test_products(void) {
    for (size_t rows = 1; rows < 190; rows += rows < 52 ? 1 : 17)
        for (int transposed = 0; transposed < 2; transposed++) {
            check_multiply(rows, random_size(300), random_size(30), transposed);
            check_wide(rows, random_size(300), random_size(30), transposed);
            check_square(rows, random_size(600), transposed, false);
            check_square(rows, random_size(600), transposed, true);
        }
    check_multiply(5, 5000, 9, false);
    check_wide(5, 700, 400, true);
}
