#include "header.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "bases.h"
#include "entries.h"

enum { VERSION = 1, PREFIX_SIZE = 8 };
enum { IS_LOGICAL = 1, IS_COMPLEX = 2, ROUNDS = 4, IS_CODED = 8 };
static const char MAGIC[] = {'M', 'P', 'Z'};

/* Data far from zero would spend the transform's digits on that distance. */
void set_offset_and_scale(header *h) {
    h->offset = 0;
    if (h->lowest > h->highest / 2 && h->lowest > 0)
        h->offset = h->lowest;
    else if (h->highest < h->lowest / 2 && h->highest < 0)
        h->offset = h->highest;
    int exponent = 0;
    frexp(fmax(h->highest - h->offset, h->offset - h->lowest), &exponent);
    h->scale = ldexp(1, exponent < -900 ? -900 : exponent > 1000 ? 1000 : exponent);
}

void refuse_damage(run *r) {
    run_fail(r, "badFile", "the compressed bytes are cut short or damaged");
}

/* ---- Bytes ---- */

void append_bytes(run *r, byte_list *to, const void *bytes, size_t count) {
    if (to->count + count > to->capacity) {
        to->capacity = (to->count + count) * 3 / 2 + 64;
        uint8_t *wider = run_allocate(r, to->capacity, 1);
        if (to->count > 0)
            memcpy(wider, to->bytes, to->count);
        run_free(r, to->bytes);
        to->bytes = wider;
    }
    if (count > 0)
        memcpy(to->bytes + to->count, bytes, count);
    to->count += count;
}

uint64_t get_number(const uint8_t *bytes, size_t size) {
    uint64_t number = 0;
    while (size-- > 0)
        number = number << 8 | bytes[size];
    return number;
}

void put_number(uint8_t *bytes, size_t size, uint64_t number) {
    for (size_t i = 0; i < size; i++, number >>= 8)
        bytes[i] = (uint8_t)number;
}

static uint32_t checksum(const uint8_t *bytes, size_t count) {
    uint32_t table[256], sum = UINT32_MAX;
    for (uint32_t i = 0; i < 256; i++) {
        table[i] = i;
        for (int bit = 0; bit < 8; bit++)
            table[i] = table[i] >> 1 ^ (table[i] & 1) * 0xEDB88320U;
    }
    for (size_t i = 0; i < count; i++)
        sum = sum >> 8 ^ table[(sum ^ bytes[i]) & 255];
    return ~sum;
}

void put_checksum(uint8_t *bytes, size_t count) {
    put_number(bytes + count, CHECKSUM_SIZE, checksum(bytes, count));
}

bool has_checksum(const uint8_t *bytes, size_t count) {
    return get_number(bytes + count, CHECKSUM_SIZE) == checksum(bytes, count);
}

/* ---- The fields, in either direction ---- */

/* Six bits count the bits that follow. */
static size_t code_count(run *r, coder *c, size_t count) {
    int bits = (int)code_raw(c, 6, count ? (uint64_t)top_bit(count) + 1 : 0);
    uint64_t value = code_raw(c, bits, count);
    if (value > SIZE_MAX / 64)
        refuse_damage(r);
    return (size_t)value;
}

static double code_double(coder *c, double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    bits = code_raw(c, 64, bits);
    memcpy(&value, &bits, sizeof bits);
    return value;
}

static bool range_suits_type(const header *h) {
    static const double limits[][2] = {{-DBL_MAX, DBL_MAX}, {-FLT_MAX, FLT_MAX},
                                       {0, UINT8_MAX},      {INT8_MIN, INT8_MAX},
                                       {0, UINT16_MAX},     {INT16_MIN, INT16_MAX},
                                       {0, UINT32_MAX},     {INT32_MIN, INT32_MAX},
                                       {0, LARGEST_WHOLE},  {-LARGEST_WHOLE, LARGEST_WHOLE}};
    return limits[h->type][0] <= h->lowest && h->lowest <= h->highest &&
           h->highest <= limits[h->type][1];
}

static void code_array(run *r, coder *c, header *h) {
    size_t type = code_count(r, c, h->type);
    int own_flags = h->is_logical * IS_LOGICAL + h->is_complex * IS_COMPLEX + h->rounds * ROUNDS +
                    h->is_coded * IS_CODED;
    size_t flags = code_count(r, c, (size_t)own_flags);
    size_t order = code_count(r, c, (size_t)h->grid.array.order);
    if (type > ELEMENT_INT64 || flags >= 16 || order < 2 || order > MAX_ORDER)
        refuse_damage(r);
    h->type = (element_type)type;
    h->is_logical = flags & IS_LOGICAL;
    h->is_complex = flags & IS_COMPLEX;
    h->rounds = flags & ROUNDS;
    h->is_coded = flags & IS_CODED;
    h->lowest = code_double(c, h->lowest);
    h->highest = code_double(c, h->highest);

    grid *g = &h->grid;
    double entries = 1;
    g->array.order = (int)order;
    for (size_t mode = 0; mode < order; mode++) {
        g->array.sizes[mode] = code_count(r, c, g->array.sizes[mode]);
        g->sides[mode] = code_count(r, c, g->sides[mode]);
        g->ranks[mode] = code_count(r, c, g->ranks[mode]);
        g->spans[mode] = code_count(r, c, g->spans[mode]);
        entries *= (double)larger(g->array.sizes[mode], 1);
    }
    if (entries > (double)(SIZE_MAX / 64) || !finish_grid(g) || !range_suits_type(h) ||
        (h->is_complex && (g->array.sizes[0] != 2 || h->type > ELEMENT_SINGLE)))
        refuse_damage(r);
}

/* A table is a layer of one block. */
static void code_table(run *r, coder *c, size_t rows, size_t columns, int32_t *levels) {
    outlook plain = make_outlook(r, &(shape){2, {rows, columns}, REAL}, NULL);
    layer *l = make_layer(r, &plain, 1, true);
    reset_layer(l);
    code_levels(c, l, 0, NULL, levels);
    for (size_t i = 0; i < rows * columns; i++)
        if (abs(levels[i]) > MOST_BASIS_LEVEL)
            refuse_damage(r);
}

static void code_tables(run *r, coder *c, header *h) {
    for (int a = 0; a < h->grid.block.order; a++) {
        size_t side = h->grid.block.sizes[a], rank = h->grid.core.sizes[a];
        int32_t changes[MOST_SIDE];
        if (c->is_reading) {
            h->usual[a] = run_allocate(r, rank, sizeof(int32_t));
            h->basis_levels[a] = run_allocate(r, side * rank, sizeof(int32_t));
        } else {
            for (size_t j = 0; j < rank; j++)
                changes[j] = h->usual[a][j] - (j ? h->usual[a][j - 1] : 0);
        }
        code_table(r, c, rank, 1, changes);
        for (size_t j = 0; j < rank; j++)
            h->usual[a][j] = changes[j] + (j ? h->usual[a][j - 1] : 0);
        code_table(r, c, side, rank, h->basis_levels[a]);
    }
}

byte_list write_header(run *r, header *h, const size_t *starts) {
    size_t capacity = 4096 + 10 * h->grid.chunk_count;
    for (int a = 0; a < h->grid.block.order; a++)
        capacity += 32 * (h->grid.block.sizes[a] + 1) * h->grid.core.sizes[a];
    uint8_t *bytes = run_allocate(r, PREFIX_SIZE + capacity + CHECKSUM_SIZE, 1);

    coder c = start_writing(bytes + PREFIX_SIZE, capacity);
    code_array(r, &c, h);
    for (size_t chunk = 0; chunk < h->grid.chunk_count; chunk++)
        code_count(r, &c, starts[chunk + 1] - starts[chunk] - CHECKSUM_SIZE);
    if (h->is_coded)
        code_tables(r, &c, h);
    size_t size = finish_writing(&c);

    memcpy(bytes, MAGIC, 3);
    bytes[3] = VERSION;
    put_number(bytes + 4, 4, size);
    put_checksum(bytes, PREFIX_SIZE + size);
    return (byte_list){bytes, PREFIX_SIZE + size + CHECKSUM_SIZE, capacity};
}

header read_header(run *r, const uint8_t *bytes, size_t count, size_t **starts) {
    if (count < 4 || memcmp(bytes, MAGIC, 3) != 0)
        run_fail(r, "badFile", "these bytes do not start as those of tensor_compress do");
    if (bytes[3] != VERSION)
        run_fail(r, "badFile", "the compressed bytes have format %d, and this release reads %d",
                 bytes[3], VERSION);
    if (count < PREFIX_SIZE + CHECKSUM_SIZE)
        refuse_damage(r);
    size_t size = (size_t)get_number(bytes + 4, 4);
    if (size > count - PREFIX_SIZE - CHECKSUM_SIZE || !has_checksum(bytes, PREFIX_SIZE + size))
        refuse_damage(r);

    header h = {0};
    coder c = start_reading(bytes + PREFIX_SIZE, size);
    code_array(r, &c, &h);
    if (h.grid.chunk_count > count / CHECKSUM_SIZE)
        refuse_damage(r);
    size_t *at = *starts = run_allocate(r, h.grid.chunk_count + 1, sizeof *at);
    *at = PREFIX_SIZE + size + CHECKSUM_SIZE;
    for (size_t chunk = 0; chunk < h.grid.chunk_count && *at <= count; chunk++, at++)
        at[1] = *at + code_count(r, &c, 0) + CHECKSUM_SIZE;
    if (*at != count)
        refuse_damage(r);
    if (h.is_coded)
        code_tables(r, &c, &h);
    if (c.is_damaged)
        refuse_damage(r);
    set_offset_and_scale(&h);
    return h;
}
