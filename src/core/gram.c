#include "gram.h"

#include "fortran.h"
#include "platform.h"
#include "sizes.h"

enum {
    PANEL = 16,
    MOST_PANEL_ROWS = 240,
    MOST_BYTE_ROWS = 1024,
    /* 258 products of at most 255 * 255 sum to less than 2^24, which a float holds exactly. */
    EXACT_COLUMNS = 258
};

/* Where BLAS has kernels that skip packing, panels of gemm beat syrk by up to two to one. */
static bool use_panels(const matrix *w) {
    return w->rows <= MOST_PANEL_ROWS && blas_has_small_kernels();
}

/* Those kernels take a transposed tile only in pieces of about a thousand results. */
static size_t panel_height(const matrix *w) { return w->transposed ? 4 * PANEL : w->rows; }

static void add_tile(const matrix *w, double *gram) {
    const double one = 1, *a = w->data;
    size_t n = w->rows, row_step = w->transposed ? w->stride : 1;
    flag left = w->transposed ? "T" : "N", right = w->transposed ? "N" : "T";
    if (!use_panels(w)) {
        dsyrk_("L", left, INT(n), INT(w->columns), &one, a, INT(w->stride), &one, gram, INT(n), 1,
               1);
        return;
    }
    for (size_t j = 0; j < n; j += PANEL)
        for (size_t i = j; i < n; i += panel_height(w))
            dgemm_(left, right, INT(smaller(panel_height(w), n - i)), INT(smaller(PANEL, n - j)),
                   INT(w->columns), &one, a + i * row_step, INT(w->stride), a + j * row_step,
                   INT(w->stride), &one, gram + i + j * n, INT(n), 1, 1);
}

/* The same product in single precision, written over `gram`. */
static void square_floats(const matrix *w, float *gram) {
    const float one = 1, zero = 0, *a = w->data;
    size_t n = w->rows, row_step = w->transposed ? w->stride : 1;
    flag left = w->transposed ? "T" : "N", right = w->transposed ? "N" : "T";
    if (!use_panels(w)) {
        ssyrk_("L", left, INT(n), INT(w->columns), &one, a, INT(w->stride), &zero, gram, INT(n), 1,
               1);
        return;
    }
    for (size_t j = 0; j < n; j += PANEL)
        for (size_t i = j; i < n; i += panel_height(w))
            sgemm_(left, right, INT(smaller(panel_height(w), n - i)), INT(smaller(PANEL, n - j)),
                   INT(w->columns), &one, a + i * row_step, INT(w->stride), a + j * row_step,
                   INT(w->stride), &zero, gram + i + j * n, INT(n), 1, 1);
}

ANY_VECTOR_WIDTH static void add_triangle(const float *restrict part, size_t n,
                                          double *restrict gram) {
    for (size_t j = 0; j < n; j++)
        for (size_t i = j; i < n; i++)
            gram[i + j * n] += part[i + j * n];
}

/* Bytes multiply exactly in single precision, at twice the speed, while the sums stay short. */
static void add_byte_tile(const matrix *w, double *gram, float *part) {
    size_t width = divide_up(w->columns, divide_up(w->columns, EXACT_COLUMNS));
    for (size_t j = 0; j < w->columns; j += width) {
        matrix piece = *w;
        piece.data = (const float *)w->data + j * (w->transposed ? 1 : w->stride);
        piece.columns = smaller(width, w->columns - j);
        square_floats(&piece, part);
        add_triangle(part, w->rows, gram);
    }
}

static bool suits_bytes(const unfolding *u) {
    return lies_as_matrices(u) && unfolding_rows(u) <= MOST_BYTE_ROWS;
}

void add_gram(const block *b, const unfolding *u, double *gram, const scratch *s) {
    tiling walk = start_tiling(b, u, FOR_GRAM);
    for (tile t; next_tile(&walk, &t);)
        if (is_bytes(b) && suits_bytes(u)) {
            matrix w = load_byte_tile(b, u, &t, s);
            add_byte_tile(&w, gram, (float *)(void *)s->spare);
        } else {
            matrix w = load_tile(b, u, &t, s);
            add_tile(&w, gram);
        }
}

size_t gram_scratch(const unfolding *u, size_t samples) {
    size_t rows = unfolding_rows(u);
    return larger(tile_capacity(u, samples), suits_bytes(u) ? rows * rows / 2 + 1 : 0);
}
