/* A binary range coder, in integers alone. Each function writes the value that it is given, or
 * ignores that and reads one; it returns the value either way. So one piece of code describes a
 * format for both directions. */
#pragma once

#include "system/compiler.h"

typedef struct {
    uint8_t *bytes;
    size_t at, capacity; /* `at` may pass the end: zeros are read there, and nothing is written */
    uint64_t low, range; /* of 48 bits. In reading, `low` is how far the code lies in the range */
    bool is_reading, is_damaged;
} coder;

/* The chance of a 0, in 24 bits. It learns fast at first, and more slowly as it has seen more. */
typedef struct {
    uint32_t of_zero, seen;
} chance;

static inline int top_bit(uint64_t x) { return 63 - __builtin_clzll(x | 1); }

static ALWAYS_INLINE void read_word(coder *c) {
    c->low <<= 16;
    if (c->at + 2 <= c->capacity)
        c->low |= c->bytes[c->at] | (uint64_t)c->bytes[c->at + 1] << 8;
    c->at += 2;
}

static ALWAYS_INLINE void write_word(coder *c) {
    if (c->at + 2 <= c->capacity) {
        bool carries = c->low >> 48;
        for (size_t at = c->at; carries && at > 0; at -= 2)
            carries = ++c->bytes[at - 2] == 0 && ++c->bytes[at - 1] == 0;
        c->bytes[c->at] = (uint8_t)(c->low >> 32);
        c->bytes[c->at + 1] = (uint8_t)(c->low >> 40);
    }
    c->low = (c->low & UINT32_MAX) << 16;
    c->at += 2;
}

static inline coder start_writing(uint8_t *bytes, size_t capacity) {
    return (coder){.bytes = bytes, .capacity = capacity, .range = (uint64_t)1 << 48};
}

static inline coder start_reading(const uint8_t *bytes, size_t count) {
    coder c = start_writing((uint8_t *)bytes, count);
    c.is_reading = true;
    for (int word = 0; word < 3; word++)
        read_word(&c);
    return c;
}

/* Returns the count of bytes, which is past the capacity if they did not fit. */
static inline size_t finish_writing(coder *c) {
    c->low += UINT32_MAX;
    write_word(c);
    return c->at;
}

/* A 0 takes the range below `split`, and a 1 the rest. */
static ALWAYS_INLINE bool code_split(coder *c, uint64_t split, bool bit) {
    if (c->is_reading)
        bit = c->low >= split;
    uint64_t if_one = 0 - (uint64_t)bit;
    c->low = c->is_reading ? c->low - (split & if_one) : c->low + (split & if_one);
    c->range = split + ((c->range - 2 * split) & if_one);
    if (c->range >> 32 == 0) {
        c->range <<= 16;
        if (c->is_reading)
            read_word(c);
        else
            write_word(c);
    }
    return bit;
}

static ALWAYS_INLINE bool code_bit(coder *c, chance *p, bool bit) {
    enum { ONE = (1 << 24) - 1, FIRST_SEEN = 24, MOST_SEEN = 128 };
    bit = code_split(c, (c->range >> 16) * (p->of_zero >> 8 | 1), bit);
    int slowness = top_bit(p->seen + FIRST_SEEN);
    p->seen += p->seen < MOST_SEEN;
    if (bit)
        p->of_zero -= p->of_zero >> slowness;
    else
        p->of_zero += (ONE - p->of_zero) >> slowness;
    return bit;
}

/* Bits that are as likely 0 as 1, the highest first. */
static ALWAYS_INLINE uint64_t code_raw(coder *c, int count, uint64_t value) {
    uint64_t result = 0;
    while (count-- > 0)
        result = 2 * result + code_split(c, c->range >> 1, value >> count & 1);
    return result;
}
