/* The product of matrices whose sides are all long, with the sums kept as `real`. It follows
 * bands.h, and has the same bands and strips. */

/* A band's copy stays in the first cache, and a block of b in the second. */
#define WIDE_DEPTH (24576 / sizeof(real) / BAND)
enum { WIDE_COLUMNS = 384 };

/* A few rows of out += a b. `a` and `out` have one stride. */
typedef struct {
    const real *a, *b;
    real *out;
    size_t depth, columns, stride, b_down, b_across;
} wide_band;

static ALWAYS_INLINE TARGET void add_wide_strip(const wide_band *p, const real *a, size_t first,
                                                size_t vectors) {
    size_t columns = smaller(STRIP, p->columns - first);
    real *out = p->out + first * p->stride;
    const real *b[STRIP];
    vector sums[STRIP][3], part[3];
    UNROLLED
    for (size_t j = 0; j < STRIP; j++) {
        b[j] = p->b + (first + smaller(j, columns - 1)) * p->b_across;
        sums[j][0] = sums[j][1] = sums[j][2] = splat(0);
        UNROLLED
        for (size_t v = 0; v < vectors; v++)
            prefetch((uintptr_t)out + (j * p->stride + v * WIDTH) * sizeof(real));
    }
    for (size_t k = 0; k < p->depth * p->b_down; k += p->b_down, a += BAND) {
        UNROLLED
        for (size_t v = 0; v < vectors; v++)
            part[v] = load(a + v * WIDTH);
        UNROLLED
        for (size_t j = 0; j < STRIP; j++) {
            UNROLLED
            for (size_t v = 0; v < vectors; v++)
                sums[j][v] = multiply_add(part[v], splat(b[j][k]), sums[j][v]);
        }
    }
    UNROLLED
    for (size_t j = 0; j < STRIP; j++, out += p->stride) {
        UNROLLED
        for (size_t v = 0; v < vectors && j < columns; v++)
            store(out + v * WIDTH, load(out + v * WIDTH) + sums[j][v]);
    }
}

static ALWAYS_INLINE TARGET void add_wide_band(wide_band p, size_t vectors) {
    _Alignas(64) real copy[WIDE_DEPTH * BAND];
    for (size_t k = 0; k < p.depth; k++) {
        UNROLLED
        for (size_t v = 0; v < vectors; v++)
            store(copy + k * BAND + v * WIDTH, load(p.a + k * p.stride + v * WIDTH));
    }
    for (size_t first = 0; first < p.columns; first += STRIP)
        add_wide_strip(&p, copy, first, vectors);
}

static TARGET void add_wide_product(const matrix *a, const matrix *b, real *out) {
    wide_band p = {.stride = a->stride, .b_down = row_step(b), .b_across = column_step(b)};
    size_t depth = even_piece(b->rows, WIDE_DEPTH), columns = even_piece(b->columns, WIDE_COLUMNS);
    for (size_t j = 0; j < b->columns; j += columns)
        for (size_t k = 0; k < b->rows; k += depth)
            for (size_t i = 0; i < a->rows; i += BAND) {
                p.a = (const real *)a->data + i + k * p.stride;
                p.b = (const real *)b->data + k * p.b_down + j * p.b_across;
                p.out = out + i + j * p.stride;
                p.depth = smaller(depth, b->rows - k);
                p.columns = smaller(columns, b->columns - j);
                if (a->rows - i > 2 * WIDTH)
                    add_wide_band(p, 3);
                else if (a->rows - i > WIDTH)
                    add_wide_band(p, 2);
                else
                    add_wide_band(p, 1);
            }
}
