#include "levels.h"

#include <stdlib.h>
#include <string.h>

/* The weights of a level's neighbours: in its row, in earlier rows, and in other blocks. A row
 * counts thrice at the level's own place, and once on either side. USUAL is that of the outlook. */
enum { LAST = 24, SECOND_LAST = 6, NEAR_ROW = 12, FAR_ROW = 2, OTHER_BLOCK = 2, USUAL = 2 };
enum { UNIT = 4096, MOST_SIZE = 32767 };

/* About 8 log2(x). */
static inline int eighths(uint64_t x) {
    int top = top_bit(x);
    return 8 * top + (int)(x << 3 >> top & 7);
}

/* UNIT * 2 ^ (halves / 2), within limits. */
static uint64_t power(int halves) {
    halves = halves < -20 ? 0 : halves > 28 ? 48 : halves + 20;
    return (uint64_t)(halves % 2 ? 5793 : UNIT) << halves / 2 >> 10;
}

/* The usual size of the neighbour at `offset` over that at `index`, or 0 if there is none. */
static uint64_t ratio(const int32_t *usual, size_t count, size_t index, int offset) {
    size_t other = index + (size_t)offset;
    if (other >= count)
        return 0;
    return usual ? power(usual[other] - usual[index]) : UNIT;
}

outlook make_outlook(run *r, const shape *block, int32_t *const *usual) {
    size_t volume = element_count(block), length = block->sizes[0];
    outlook o = {*block, {run_allocate(r, volume, 2), run_allocate(r, volume, 2)}};
    const int32_t *along = usual ? usual[0] : NULL;
    uint64_t in_row[MOST_SIDE], around[MOST_SIDE];
    for (size_t i = 0; i < length; i++) {
        in_row[i] = LAST * ratio(along, length, i, -1) + SECOND_LAST * ratio(along, length, i, -2);
        around[i] = (uint64_t)3 * UNIT + ratio(along, length, i, -1) + ratio(along, length, i, 1);
    }

    for (size_t row = 0, start = 0; start < volume; row++, start += length) {
        uint64_t rows = 0;
        int halves = 0;
        size_t rest = row;
        for (int a = 1; a < block->order; rest /= block->sizes[a++]) {
            size_t count = block->sizes[a], index = rest % count;
            const int32_t *own = usual ? usual[a] : NULL;
            rows +=
                NEAR_ROW * ratio(own, count, index, -1) + FAR_ROW * ratio(own, count, index, -2);
            halves += own ? own[index] : 0;
        }
        for (size_t i = 0; i < length; i++) {
            uint64_t sum = rows * around[i] / UNIT + in_row[i];
            sum += USUAL * power(-halves - (along ? along[i] : 0));
            o.divisors[0][start + i] = (int16_t)eighths(sum);
            o.divisors[1][start + i] = (int16_t)eighths(sum + around[i] * 2 * OTHER_BLOCK);
        }
    }
    return o;
}

layer *make_layer(run *r, const outlook *o, size_t block_count, bool has_signs) {
    size_t count = block_count * element_count(&o->block);
    layer *l = run_allocate(r, 1, sizeof *l);
    l->outlook = o;
    l->has_signs = has_signs;
    l->sizes = run_allocate(r, count, sizeof *l->sizes);
    l->row_ends = run_allocate(r, count / o->block.sizes[0], sizeof *l->row_ends);
    return l;
}

/* Context c expects a size of about 2 ^ (c / 2 - 9). The low bits of a large size are raw. */
static inline int raw_bits(int context) { return context < 22 ? 0 : (context - 20) / 2; }

static chance with_odds(uint64_t odds) {
    return (chance){.of_zero = (uint32_t)((((uint64_t)1 << 24) - 1) * UNIT / (UNIT + odds))};
}

void reset_layer(layer *l) {
    for (int context = 0; context < CONTEXTS; context++) {
        uint64_t expected = power(context - 2 * raw_bits(context) - 18);
        for (int bit = 0; bit < UNARY_BITS; bit++)
            l->is_more[context][bit] = with_odds(expected + (bit ? UNIT / 8 : 0));
        for (int kind = 0; kind < ROW_ENDS; kind++)
            l->row_goes_on[kind][context] = with_odds(2 * expected);
    }
}

/* In unary, and past UNARY_BITS by its count of bits. */
static ALWAYS_INLINE uint32_t code_size(coder *c, layer *l, int context, uint32_t size) {
    int low_bits = raw_bits(context);
    uint64_t high = 0, wanted = size >> low_bits;
    while (high < UNARY_BITS && code_bit(c, &l->is_more[context][high], high < wanted))
        high++;
    if (high == UNARY_BITS) {
        uint64_t rest = wanted - UNARY_BITS + 1;
        int bits = 0;
        while (bits < 27 && code_raw(c, 1, bits < top_bit(rest)))
            bits++;
        high += ((uint64_t)1 << bits) + code_raw(c, bits, rest) - 1;
    }
    uint64_t result = high << low_bits | code_raw(c, low_bits, size);
    if (result > MOST_LEVEL)
        c->is_damaged = true;
    return (uint32_t)result & MOST_LEVEL;
}

/* The weighted sizes of a row's neighbours. Place i is at i + 1, between zeros. */
typedef struct {
    uint32_t sums[MOST_SIDE + 2];
    size_t reach;
} surroundings;

static ALWAYS_INLINE void add_row(surroundings *s, const layer *l, size_t row, uint32_t weight) {
    const uint16_t *sizes = l->sizes + row * l->outlook->block.sizes[0];
    size_t end = l->row_ends[row];
    for (size_t i = 0; i < end; i++)
        s->sums[i + 1] += weight * sizes[i];
    s->reach = larger(s->reach, end);
}

static ALWAYS_INLINE size_t end_of_row(const int32_t *levels, size_t length) {
    int32_t any = 0;
    for (size_t i = 0; i < length; i++)
        any |= levels[i];
    while (any && levels[length - 1] == 0)
        length--;
    return any ? length : 0;
}

/* The divisor is in UNITs, which are 2^12, and context 0 stands for 2^-9. */
static ALWAYS_INLINE int context_of(uint32_t sum, int divisor) {
    int context = (eighths(sum) - divisor + 8 * (12 + 9)) / 4;
    return context < 0 ? 0 : context >= CONTEXTS ? CONTEXTS - 1 : context;
}

/* Beyond the reach of its neighbours, a row says after each non-zero whether it goes on. */
static ALWAYS_INLINE void code_row(coder *c, layer *l, size_t row, const surroundings *s,
                                   const int16_t *divisors, int32_t *levels) {
    size_t length = l->outlook->block.sizes[0], end = 0;
    size_t wanted_end = c->is_reading ? 0 : end_of_row(levels, length);
    uint16_t *sizes = l->sizes + row * length;
    uint32_t last = 0, second_last = 0;
    for (size_t i = 0; i < length; i++) {
        uint32_t sum = USUAL + s->sums[i] + 3 * s->sums[i + 1] + s->sums[i + 2] + LAST * last +
                       SECOND_LAST * second_last;
        int context = context_of(sum, divisors[i]);
        if (i >= s->reach && (i == s->reach || last > 0)) {
            int kind = (i > 0) + (last > 0);
            if (!code_bit(c, &l->row_goes_on[kind][context], i < wanted_end))
                break;
        }

        uint32_t size = code_size(c, l, context, (uint32_t)abs(levels[i]));
        if (size > 0) {
            int32_t is_negative = l->has_signs ? (int32_t)code_raw(c, 1, levels[i] < 0) : 0;
            if (c->is_reading)
                levels[i] = (int32_t)size * (1 - 2 * is_negative);
            end = i + 1;
        }
        second_last = last;
        last = size < MOST_SIZE ? size : MOST_SIZE;
        sizes[i] = (uint16_t)last;
    }
    l->row_ends[row] = (uint16_t)end;
}

/* The coder is a copy with a known direction, which the compiler keeps in registers. */
static ALWAYS_INLINE coder code_rows(coder c, bool is_reading, layer *l, size_t number,
                                     const size_t neighbours[2], int32_t *levels) {
    const shape *block = &l->outlook->block;
    size_t length = block->sizes[0], count = element_count(block) / length;
    size_t index[MOST_AXES + 1] = {0};
    surroundings s = {0};
    c.is_reading = is_reading;
    for (size_t own = 0; own < count; own++) {
        size_t row = number * count + own, stride = 1;
        for (int a = 1; a < block->order; stride *= block->sizes[a++]) {
            if (index[a] >= 1)
                add_row(&s, l, row - stride, NEAR_ROW);
            if (index[a] >= 2)
                add_row(&s, l, row - 2 * stride, FAR_ROW);
        }
        for (int n = 0; n < 2 && number > 0; n++)
            add_row(&s, l, neighbours[n] * count + own, OTHER_BLOCK);

        code_row(&c, l, row, &s, l->outlook->divisors[number > 0] + own * length,
                 levels + own * length);

        if (s.reach > 0)
            memset(s.sums + 1, 0, s.reach * sizeof *s.sums);
        s.reach = 0;
        next_row(block, index);
    }
    return c;
}

ANY_VECTOR_WIDTH static void code_either_way(coder *c, layer *l, size_t number,
                                             const size_t neighbours[2], int32_t *levels) {
    if (c->is_reading)
        *c = code_rows(*c, true, l, number, neighbours, levels);
    else
        *c = code_rows(*c, false, l, number, neighbours, levels);
}

void code_levels(coder *c, layer *l, size_t number, const size_t neighbours[2], int32_t *levels) {
    if (c->is_reading)
        memset(levels, 0, element_count(&l->outlook->block) * sizeof *levels);
    code_either_way(c, l, number, neighbours, levels);
}
