/* The kernels for one vector width and number type. kernels.c includes this once for each.
 *
 * A result is built in bands of up to three vectors down, and a band in strips of STRIP columns,
 * whose sums stay in registers while a chunk of the inner dimension goes by. */

#define WIDTH (BITS / 8 / sizeof(REAL))
#define BAND (3 * WIDTH)
#define CHUNK (CHUNK_BYTES / sizeof(REAL))
#if PAIRED
#define MULTIPLY_ADD add_pair_products
#define AS_REAL(sum) _mm512_cvtepi32_ps(_mm512_castps_si512(sum))
#else
#define MULTIPLY_ADD INTRINSIC(fmadd)
#define AS_REAL(sum) (sum)
#endif

static ALWAYS_INLINE TARGET void OWN(fill_strip)(const band *p, size_t first, size_t columns,
                                                 size_t vectors, bool masked, uintptr_t ahead) {
    const REAL *a = p->a, *b[STRIP];
    PLAIN(vector) sums[STRIP][3], part[3];
    UNROLLED
    for (size_t j = 0; j < STRIP; j++) {
        b[j] = (const REAL *)p->b + (first + smaller(j, columns - 1)) * p->b_across;
        sums[j][0] = sums[j][1] = sums[j][2] = INTRINSIC(setzero)();
    }
    for (size_t k = 0; k < p->depth * p->b_down; k += p->b_down) {
        prefetch(ahead);
        UNROLLED
        for (size_t v = 0; v < vectors; v++)
            part[v] = masked && v == vectors - 1 ? PLAIN(load)(a + v * WIDTH, p->rows - v * WIDTH)
                                                 : INTRINSIC(loadu)(a + v * WIDTH);
        UNROLLED
        for (size_t j = 0; j < STRIP; j++) {
            UNROLLED
            for (size_t v = 0; v < vectors; v++)
                sums[j][v] = MULTIPLY_ADD(part[v], INTRINSIC(set1)(b[j][k]), sums[j][v]);
        }
        a += p->a_stride;
        ahead += p->ahead_step;
    }
    UNROLLED
    for (size_t j = 0; j < STRIP; j++) {
        UNROLLED
        for (size_t v = 0; v < vectors && j < columns; v++) {
            double *out = p->out + (first + j) * p->out_stride + v * WIDTH;
            PLAIN(put)
            (out, AS_REAL(sums[j][v]), v < vectors - 1 ? WIDTH : p->rows - v * WIDTH, p->adding);
        }
    }
}

static ALWAYS_INLINE TARGET void OWN(fill_strips)(const band *whole, size_t vectors, bool masked) {
    const band p = *whole;
    size_t j = 0;
    uintptr_t ahead = p.ahead;
    for (; j + STRIP <= p.columns; j += STRIP, ahead += p.ahead_per_strip)
        OWN(fill_strip)(&p, j, STRIP, vectors, masked, ahead);
    if (j < p.columns)
        OWN(fill_strip)(&p, j, p.columns - j, vectors, masked, ahead);
}

/* Constant arguments let the compiler keep every sum in a register. */
static TARGET void OWN(fill_band)(const band *p, bool masked) {
    switch (divide_up(p->rows, WIDTH) + (masked ? 3 : 0)) {
    case 1:
        OWN(fill_strips)(p, 1, false);
        break;
    case 2:
        OWN(fill_strips)(p, 2, false);
        break;
    case 3:
        OWN(fill_strips)(p, 3, false);
        break;
    case 4:
        OWN(fill_strips)(p, 1, true);
        break;
    case 5:
        OWN(fill_strips)(p, 2, true);
        break;
    default:
        OWN(fill_strips)(p, 3, true);
    }
}

__attribute__((unused)) static TARGET void OWN(multiply)(const matrix *a, const matrix *b,
                                                         double *out, span next) {
    size_t strip_bytes = STRIP * column_step(b) * sizeof(REAL);
    size_t lead = b->transposed ? 192 : larger(strip_bytes, 4096);
    band p = {.columns = b->columns,
              .a_stride = a->stride,
              .b_down = row_step(b),
              .b_across = column_step(b),
              .out_stride = a->rows,
              .ahead_step = (b->transposed ? b->stride : STRIP) * sizeof(REAL),
              .ahead_per_strip = strip_bytes};
    if (next.bytes > 0) {
        p.ahead_step = smaller(divide_up(next.bytes, divide_up(b->columns, STRIP) * b->rows), 64);
        p.ahead_per_strip = p.ahead_step * b->rows;
    }
    /* A single band reads b only once, and that is best done straight through. */
    size_t chunk = a->rows <= BAND && !b->transposed ? 16 * CHUNK : CHUNK;
    for (size_t k = 0; k < b->rows; k += chunk)
        for (size_t i = 0; i < a->rows; i += BAND) {
            p.a = (const REAL *)a->data + i + k * p.a_stride;
            p.b = (const REAL *)b->data + k * p.b_down;
            p.rows = smaller(BAND, a->rows - i);
            p.depth = smaller(chunk, b->rows - k);
            p.out = out + i;
            p.adding = k > 0;
            p.ahead =
                next.bytes > 0 ? (uintptr_t)next.start + k * p.ahead_step : (uintptr_t)p.b + lead;
            OWN(fill_band)(&p, false);
        }
}

/* Copies `depth` columns of a transposed matrix into column-major order. */
static TARGET void OWN(turn)(const REAL *from, size_t from_stride, size_t rows, size_t depth,
                             REAL *to, size_t to_stride) {
    size_t whole_rows = rows / 4 * 4, whole_depth = depth / 4 * 4;
    for (size_t i = 0; i < whole_rows; i += 4)
        for (size_t k = 0; k < whole_depth; k += 4)
            TURN(from + k + i * from_stride, from_stride, to + i + k * to_stride, to_stride);
    for (size_t i = 0; i < rows; i++)
        for (size_t k = i < whole_rows ? whole_depth : 0; k < depth; k++)
            to[i + k * to_stride] = from[k + i * from_stride];
}

/* Adds the lower triangle of one chunk's square. Where a band meets the diagonal, it loses a
 * vector at a time. */
static TARGET void OWN(add_chunk)(band *p, const REAL *chunk, size_t n, double *gram) {
    for (size_t top = 0, end = 0; top < n; top = end) {
        /* A band of one vector is slow, so the first takes the remainder: it is the shortest. */
        end = smaller(top > 0 ? top + BAND : ((n - 1) / WIDTH % 3 + 1) * WIDTH, n);
        for (size_t i = top, j = 0; i < end; i += WIDTH, j = i) {
            p->a = chunk + i;
            p->b = chunk + j;
            p->rows = end - i;
            p->columns = smaller(i + WIDTH, n) - j;
            p->out = gram + i + j * n;
            OWN(fill_band)(p, p->rows % WIDTH != 0);
            p->ahead += divide_up(p->columns, STRIP) * p->ahead_per_strip;
        }
    }
}

static TARGET void OWN(add_square)(const matrix *w, double *gram, double *spare, span next) {
    size_t n = w->rows, line = 64 / sizeof(REAL);
    size_t stride = w->transposed || PAIRED ? (divide_up(n, line) | 1) * line : w->stride;
    size_t strips = 0, depth = divide_up(w->columns, divide_up(w->columns, CHUNK));
    for (size_t end = n; end > 0; end -= smaller(end, BAND))
        strips += divide_up(end, STRIP);
    band p = {.a_stride = stride, .b_down = stride, .b_across = 1, .out_stride = n, .adding = true};
    p.ahead = (uintptr_t)(next.bytes > 0 ? next.start : w->data);
    p.ahead_step = smaller(divide_up(next.bytes << PAIRED, strips * w->columns), 64);
    for (size_t k = 0; k < w->columns; k += depth) {
        const REAL *chunk = (const REAL *)w->data + k * column_step(w);
        p.depth = smaller(depth, w->columns - k);
        if (w->transposed) {
            OWN(turn)(chunk, w->stride, n, p.depth, (REAL *)(void *)spare, stride);
            chunk = (const REAL *)(void *)spare;
        }
#if PAIRED
        p.depth = pair_columns(chunk, w->transposed ? stride : w->stride, n, p.depth,
                               (float *)(void *)spare, stride);
        chunk = (const REAL *)(void *)spare;
#endif
        p.ahead_per_strip = p.depth * p.ahead_step;
        OWN(add_chunk)(&p, chunk, n, gram);
    }
}

__attribute__((unused)) static TARGET void OWN(read_bytes)(const uint8_t *x, const REAL *mean,
                                                           double *sum, size_t length, REAL *out) {
    size_t i = 0;
    for (; i + WIDTH <= length; i += WIDTH) {
        PLAIN(vector) v = PLAIN(widen)(x + i);
        if (mean)
            v = INTRINSIC(sub)(v, INTRINSIC(loadu)(mean + i));
        INTRINSIC(storeu)(out + i, v);
        if (sum)
            PLAIN(put)(sum + i, v, WIDTH, true);
    }
    for (; i < length; i++) {
        out[i] = (REAL)x[i] - (mean ? mean[i] : 0);
        if (sum)
            sum[i] += out[i];
    }
}

#undef MULTIPLY_ADD
#undef AS_REAL
#undef REAL
#undef SUFFIX
