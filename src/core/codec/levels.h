/* The entropy coding of blocks of integers, called levels.
 *
 * A level's size is expected from its earlier neighbours, each in proportion to what is usual at
 * its place. That expectation picks the chances by which the level is coded. */
#pragma once

#include "grid.h"
#include "range.h"
#include "system/run.h"

enum { MOST_LEVEL = (1 << 27) - 1, CONTEXTS = 48, UNARY_BITS = 10, ROW_ENDS = 3 };

/* What is known of each place of a block before any level is. */
typedef struct {
    shape block;
    int16_t *divisors[2]; /* logarithms; without and with neighbouring blocks */
} outlook;

/* The usual size at a place is 2 ^ (half the sum of `usual[axis][index]`). NULL makes all alike. */
outlook make_outlook(run *r, const shape *block, int32_t *const *usual);

/* Blocks that follow each other, with the chances learned from them. */
typedef struct {
    const outlook *outlook;
    bool has_signs;
    uint16_t *sizes, *row_ends; /* of all blocks so far. A row's sizes stop at its last non-zero */
    chance is_more[CONTEXTS][UNARY_BITS], row_goes_on[ROW_ENDS][CONTEXTS];
} layer;

layer *make_layer(run *r, const outlook *o, size_t block_count, bool has_signs);
void reset_layer(layer *l);

/* Writes or reads block `number`. All but block 0 have two earlier `neighbours`. */
void code_levels(coder *c, layer *l, size_t number, const size_t neighbours[2], int32_t *levels);
