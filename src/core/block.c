#include "block.h"

#include "platform.h"

/* Converts one run. Groups of fixed size vectorise well even when runs are short. */
#define FOR_RUN(length, group, statement)                                                          \
    do {                                                                                           \
        size_t done = 0;                                                                           \
        for (; done + (group) <= (length); done += (group))                                        \
            for (size_t i = done, k = 0; k < (group); i++, k++)                                    \
                statement;                                                                         \
        for (size_t i = done; i < (length); i++)                                                   \
            statement;                                                                             \
    } while (0)

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types */
#define DEFINE_READER(name, from_type, to_type, mean_field, group)                                 \
    static ALWAYS_INLINE void name##_run(                                                          \
        const from_type *restrict x, const to_type *restrict mean, to_type scale,                  \
        double *restrict sum, size_t length, to_type *restrict out) {                              \
        if (!mean)                                                                                 \
            FOR_RUN(length, group, out[i] = (to_type)x[i] * scale);                                \
        else if (!sum)                                                                             \
            FOR_RUN(length, group, out[i] = ((to_type)x[i] - mean[i]) * scale);                    \
        else                                                                                       \
            FOR_RUN(length, group, sum[i] += out[i] = ((to_type)x[i] - mean[i]) * scale);          \
    }                                                                                              \
    ANY_VECTOR_WIDTH static void name(const block *b, const region *where, to_type *out) {         \
        const block in = *b;                                                                       \
        const region w = *where;                                                                   \
        size_t in_sample = w.start % in.size;                                                      \
        for (size_t o = 0; o < w.outer.count; o++) {                                               \
            const from_type *x = (const from_type *)in.data + w.start + o * w.outer.from;          \
            for (size_t j = 0; j < w.inner.count; j++) {                                           \
                size_t at = in_sample + j * w.inner.from;                                          \
                name##_run(x + j * w.inner.from, in.mean_field ? in.mean_field + at : NULL,        \
                           (to_type)in.scale, in.sum ? in.sum + at : NULL, w.length,               \
                           out + o * w.outer.to + j * w.inner.to);                                 \
            }                                                                                      \
            in_sample += w.outer.from;                                                             \
            if (in_sample >= in.size)                                                              \
                in_sample -= in.size;                                                              \
        }                                                                                          \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

DEFINE_READER(read_double, double, double, mean, 8)
DEFINE_READER(read_single, float, double, mean, 16)
DEFINE_READER(read_uint8, uint8_t, double, mean, 16)
DEFINE_READER(read_int8, int8_t, double, mean, 16)
DEFINE_READER(read_uint16, uint16_t, double, mean, 16)
DEFINE_READER(read_int16, int16_t, double, mean, 16)
DEFINE_READER(read_uint32, uint32_t, double, mean, 16)
DEFINE_READER(read_int32, int32_t, double, mean, 16)
DEFINE_READER(read_uint64, uint64_t, double, mean, 8)
DEFINE_READER(read_int64, int64_t, double, mean, 8)
DEFINE_READER(read_bytes, uint8_t, float, byte_mean, 16)

static const struct {
    size_t size;
    void (*read)(const block *, const region *, double *);
} TYPES[] = {
    [ELEMENT_DOUBLE] = {8, read_double}, [ELEMENT_SINGLE] = {4, read_single},
    [ELEMENT_UINT8] = {1, read_uint8},   [ELEMENT_INT8] = {1, read_int8},
    [ELEMENT_UINT16] = {2, read_uint16}, [ELEMENT_INT16] = {2, read_int16},
    [ELEMENT_UINT32] = {4, read_uint32}, [ELEMENT_INT32] = {4, read_int32},
    [ELEMENT_UINT64] = {8, read_uint64}, [ELEMENT_INT64] = {8, read_int64},
};

size_t element_size(element_type type) { return TYPES[type].size; }

void read_region(const block *b, const region *where, double *out) {
    TYPES[b->type].read(b, where, out);
}

void read_byte_region(const block *b, const region *where, float *out) {
    read_bytes(b, where, out);
}

void read_samples(const block *b, size_t first, size_t count, double *out) {
    region whole = {first * b->size, b->size, {1, 0, 0}, {count, b->size, b->size}};
    read_region(b, &whole, out);
}
