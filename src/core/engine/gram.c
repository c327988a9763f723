#include "gram.h"

#include "linalg/product.h"
#include "system/sizes.h"

void add_gram(const block *b, const unfolding *u, double *gram, const scratch *s) {
    bool as_bytes = is_bytes(b) && lies_as_matrices(u) && unfolding_rows(u) <= MOST_FLOAT_ROWS;
    tiling walk = start_tiling(b, u, FOR_GRAM);
    for (tile t; next_tile(&walk, &t);) {
        span next = upcoming(b, u, walk);
        if (as_bytes) {
            matrix w = load_byte_tile(b, u, &t, s);
            add_byte_square(&w, gram, s->spare, next);
        } else {
            /* A transposed tile is copied as it is turned, so it need not be loaded first. */
            matrix w = u->before > 1 ? view_tile(b, u, &t, s) : load_tile(b, u, &t, s);
            add_square(&w, gram, s->spare, next);
        }
    }
}

size_t gram_scratch(const unfolding *u, size_t samples) {
    return larger(tile_capacity(u, samples),
                  square_spare_size(unfolding_rows(u), columns_per_sample(u) * samples));
}
