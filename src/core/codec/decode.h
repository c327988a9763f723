/* From packed bytes to an array. */
#pragma once

#include "chunk.h"

typedef struct {
    const uint8_t *bytes;
    size_t *starts;
    header header;
} packed_array;

/* Reads and checks the header. No bytes are trusted. */
packed_array *open_packed(run *r, const uint8_t *bytes, size_t count);

/* Fills a window of the header's type. Only the chunks that meet it are checked and decoded. */
void decode(run *r, packed_array *from, const window *to);
