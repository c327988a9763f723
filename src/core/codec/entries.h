/* Entries of any number type, on their way between an array and a block of doubles. */
#pragma once

#include "data/block.h"
#include "grid.h"
#include "system/run.h"

/* Up to here, doubles add and round whole numbers exactly. */
#define LARGEST_WHOLE 0x1p50

/* A box of the array that is in memory, in column-major order. */
typedef struct {
    void *data;
    element_type type;
    box extent;
    const block *fill; /* NULL, or an entry of that type, with both its parts if it is complex */
} window;

/* Where the rows of a block lie in a window, as far as they are inside it. */
typedef struct {
    size_t count, length, stride;
    size_t *in_block, *in_window;
    size_t filled[MOST_AXES]; /* how far they reach along each axis */
} row_list;

row_list make_row_list(run *r, const grid *g);
void find_rows(const grid *g, const box *place, const window *w, row_list *rows);

/* The fill value is read as NaN. So, by the second, is an integer beyond LARGEST_WHOLE. */
void load_values(const window *w, const row_list *rows, double *values);
void load_rows(const window *w, const row_list *rows, double *values);

/* The values must suit the type. */
void store_rows(const window *w, const row_list *rows, const double *values);

/* Fills what lies beyond the rows, with zeros or with the last entry along each axis. */
void pad_block(const grid *g, const row_list *rows, bool with_zeros, double *values);

/* An entry's own bits. */
uint64_t load_bits(const window *w, size_t at);
void store_bits(const window *w, size_t at, uint64_t bits);
