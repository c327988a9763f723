/* Arithmetic on sizes. */
#pragma once

#include <stddef.h>

enum { MAX_ORDER = 64 };

/* A complex entry is two doubles side by side, the real part first. */
typedef enum { REAL, COMPLEX } number_kind;

static inline size_t parts_of(number_kind kind) { return kind == COMPLEX ? 2 : 1; }

typedef struct {
    int order;
    size_t sizes[MAX_ORDER];
    number_kind kind;
} shape;

static inline size_t smaller(size_t a, size_t b) { return a < b ? a : b; }
static inline size_t larger(size_t a, size_t b) { return a > b ? a : b; }
static inline size_t divide_up(size_t a, size_t b) { return (a + b - 1) / b; }
static inline size_t round_up(size_t a, size_t b) { return divide_up(a, b) * b; }

/* The size of the pieces when `total` is cut evenly into pieces of at most `most`. */
static inline size_t even_piece(size_t total, size_t most) {
    return divide_up(total, divide_up(total, most));
}

static inline size_t product(const size_t *sizes, int count) {
    size_t result = 1;
    for (int i = 0; i < count; i++)
        result *= sizes[i];
    return result;
}

/* An element is one real number: an entry, or one of its two parts. */
static inline size_t entry_count(const shape *s) { return product(s->sizes, s->order); }
static inline size_t element_count(const shape *s) { return entry_count(s) * parts_of(s->kind); }
