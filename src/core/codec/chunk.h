/* The coded form of a chunk of blocks, in either direction. */
#pragma once

#include "entries.h"
#include "transform.h"

/* Each number has 24 significant bits; see with_24_bits. */
typedef struct {
    double step;    /* of the levels, in units of the header's scale */
    double width;   /* of the corrections; 0 if there are none */
    bool has_exact; /* whether some entries are given by their own bits */
} chunk_settings;

/* Rounds toward zero. */
double with_24_bits(double x);

/* What an entry's mark says. */
enum { NOT_EXACT, EXACT_AS_BEFORE, EXACT_AND_NEW };

/* All that one thread needs to work on chunks. */
typedef struct {
    const header *header;
    buffer_pair buffers;
    row_list rows;

    /* One block: its core's levels, and each entry's correction, mark and own bits. */
    int32_t *levels, *corrections, *marks;
    uint64_t *exact;

    layer *of_levels, *of_corrections, *of_marks;
    chunk_settings settings;
    uint64_t last_exact;
    uint8_t *spare; /* the encoder's */
} workbench;

/* Each lane's room is a workbench. */
crew make_workbenches(run *r, const header *h, size_t most_lanes);

void start_chunk(coder *c, workbench *w);
void code_block(coder *c, workbench *w, const box *chunk, size_t number);

/* The bytes of a chunk that is stored as it is. A coded one has fewer. */
size_t stored_size(const header *h, const box *chunk);

/* Copies a stored chunk's entries to its bytes, or those in the window from them. */
void copy_stored(const header *h, const box *chunk, const window *entries, bool is_reading,
                 uint8_t *bytes);
