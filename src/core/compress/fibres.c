#include "fibres.h"

#include <math.h>

#include "codec/bases.h"
#include "linalg/eigen.h"
#include "linalg/product.h"
#include "part.h"

size_t spread_pick(size_t k, size_t count, size_t total) {
    size_t first = (size_t)((double)k * (double)total / (double)count);
    size_t end = (size_t)((double)(k + 1) * (double)total / (double)count);
    double jitter = fmod(0.5 + 0.6180339887 * (double)k, 1);
    return first + (size_t)(jitter * (double)(end - first));
}

/* A bundle is a block of a grid in which the fibres' mode is listed first. */
static grid grid_of_bundles(const pilot *from, int mode, size_t length, size_t breadth) {
    grid g = {.array.order = from->header->grid.array.order};
    int others = 0;
    for (int m = 0; m < g.array.order; m++) {
        g.array.sizes[m] = from->entries.extent.sizes[m];
        others += m != mode && g.array.sizes[m] > 1;
    }
    size_t room = breadth * breadth;
    for (int m = 0; m < g.array.order; m++) {
        g.sides[m] = m == mode
                         ? length
                         : smaller(smaller(g.array.sizes[m], room), others > 1 ? breadth : 16);
        room /= m == mode ? 1 : g.sides[m];
        g.ranks[m] = g.sides[m];
        g.spans[m] = 1;
    }
    finish_grid(&g);

    for (int a = g.block.order - 1; a > 0; a--)
        if (g.axes[a] == mode) {
            g.axes[a] = g.axes[a - 1];
            g.axes[a - 1] = mode;
        }
    for (int a = 0; a < g.block.order; a++)
        g.block.sizes[a] = g.sides[g.axes[a]];
    return g;
}

/* The cosine bases of a bundle's other axes, as one matrix. */
static double *make_mixer(run *r, const shape *bundle, size_t width) {
    double *mixer = run_doubles(r, width, width);
    for (size_t i = 0; i < width * width; i++)
        mixer[i] = 1;
    for (int a = 1; a < bundle->order; a++) {
        size_t side = bundle->sizes[a], stride = product(bundle->sizes + 1, a - 1);
        double *cosines = make_cosines(r, side);
        for (size_t j = 0; j < width; j++)
            for (size_t i = 0; i < width; i++)
                mixer[i + width * j] *= cosines[i / stride % side + side * (j / stride % side)];
        run_free(r, cosines);
    }
    return mixer;
}

fibres draw_fibres(run *r, const pilot *from, int mode, size_t length, size_t breadth,
                   size_t wanted) {
    grid g = grid_of_bundles(from, mode, length, breadth);
    size_t volume = element_count(&g.block), width = volume / length;
    size_t count = smaller(divide_up(wanted, volume), g.chunk_count);
    fibres f = {run_doubles(r, count * volume + SLACK, 1), length, count * width};
    double *mixer = make_mixer(r, &g.block, width), *bundle = run_zeros(r, volume + SLACK, 1);
    row_list rows = make_row_list(r, &g);

    blas_hold hold = hold_blas(true);
    for (size_t k = 0; k < count; k++) {
        box place = chunk_box(&g, spread_pick(k, count, g.chunk_count));
        find_rows(&g, &place, &from->entries, &rows);
        load_rows(&from->entries, &rows, bundle);
        pad_block(&g, &rows, false, bundle);
        prepare_values(from->header, from->has_others, bundle, volume);
        multiply_plain(bundle, mixer, length, width, width, f.values + k * volume);
    }
    release_blas(&hold);
    return f;
}

double *learn_basis(run *r, const fibres *f) {
    size_t n = f->length;
    double *gram = run_zeros(r, n, n), values[MOST_SIDE];
    double *spare = run_doubles(r, square_spare_size(n, f->count) + SLACK, 1);
    blas_hold hold = hold_blas(true);
    if (f->count > 0)
        add_square(&(matrix){f->values, n, f->count, n, false}, gram, spare, (span){0});
    release_blas(&hold);

    eigenproblem problem = find_eigenvalues(r, dense_at(gram, REAL, n, n), values);
    double *basis = find_eigenvectors(r, &problem, n).values;
    free_eigenproblem(r, &problem);
    run_free(r, spare);
    run_free(r, gram);
    return basis;
}
