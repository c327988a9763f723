/* How an array is cut into blocks, and how those are joined into chunks that are coded apart. */
#pragma once

#include <stdbool.h>

#include "system/sizes.h"

enum { MOST_SIDE = 256, MOST_BLOCK = 1 << 18, MOST_CHUNK = 1 << 22, MOST_AXES = 18 };

typedef struct {
    shape array;
    size_t sides[MAX_ORDER]; /* of a block */
    size_t ranks[MAX_ORDER]; /* the vectors of each mode's basis */
    size_t spans[MAX_ORDER]; /* the blocks of a chunk along each mode */

    /* What finish_grid works out. A block's axes are the modes in which it is longer than 1. */
    int axes[MOST_AXES];
    shape block, core;
    size_t block_counts[MAX_ORDER], chunk_counts[MAX_ORDER];
    size_t chunk_count, most_blocks;
} grid;

/* Returns false if the grid passes the limits above. */
bool finish_grid(grid *g);

/* Steps an index to the next row of a block. Rows run along the first axis. */
static inline void next_row(const shape *s, size_t *index) {
    for (int a = 1; a < s->order && ++index[a] == s->sizes[a]; a++)
        index[a] = 0;
}

/* A box of the array's entries. */
typedef struct {
    size_t first[MAX_ORDER], sizes[MAX_ORDER];
} box;

box whole_box(const shape *array);
box chunk_box(const grid *g, size_t chunk);
bool boxes_meet(const grid *g, const box *a, const box *b);
size_t count_blocks(const grid *g, const box *chunk);

/* Block `number` of a chunk, as far as it lies in the array. */
box block_box(const grid *g, const box *chunk, size_t number);

/* Two earlier blocks of the chunk that touch this one, or one twice. The first block has none. */
void find_neighbours(const grid *g, const box *chunk, size_t number, size_t neighbours[2]);
