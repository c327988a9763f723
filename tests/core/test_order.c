#include "harness.h"

static size_t best_left_product(const shape *s) {
    size_t best = 1;
    for (unsigned subset = 0; subset < 1U << s->order; subset++) {
        size_t left = 1;
        for (int mode = 0; mode < s->order; mode++)
            left *= subset >> mode & 1 ? s->sizes[mode] : 1;
        if (left * left <= element_count(s))
            best = larger(best, left);
    }
    return best;
}

void test_order(void) {
    for (int round = 0; round < 300; round++) {
        shape s = {.order = (int)random_size(9)};
        for (int mode = 0; mode < s.order; mode++)
            s.sizes[mode] = random_size(8);
        mode_order order = balanced_order(&s);
        size_t sizes[MAX_ORDER] = {0}, seen = 0;
        for (int place = 0; place < s.order; place++) {
            sizes[place] = s.sizes[order.modes[place]];
            seen |= (size_t)1 << order.modes[place];
            if (place > 0 && place != order.left_count)
                CHECK(place < order.left_count ? sizes[place] <= sizes[place - 1]
                                               : sizes[place] >= sizes[place - 1]);
        }
        CHECK(seen + 1 == (size_t)1 << s.order);
        CHECK(product(sizes, order.left_count) == best_left_product(&s));
    }
}
