/* All that the chunks of a packed array share. doc/compression-format.md specifies the bytes. */
#pragma once

#include "data/block.h"
#include "levels.h"

typedef struct {
    grid grid;
    element_type type;
    bool is_logical, is_complex; /* for the host; complex parts are a first mode of 2 */
    bool rounds;                 /* whether results are whole numbers */
    bool is_coded;               /* if not, every chunk is stored, and there are no tables */
    double lowest, highest;      /* of the entries that load as finite */

    /* The tables, for each axis: see make_outlook and make_basis. */
    int32_t *usual[MOST_AXES], *basis_levels[MOST_AXES];

    /* What follows from the rest. An entry is offset + scale * what the transform gives. */
    double offset, scale;
    double *bases[MOST_AXES];
    outlook of_cores, of_entries;
} header;

void set_offset_and_scale(header *h);

/* Bytes that grow as they are written. */
typedef struct {
    uint8_t *bytes;
    size_t count, capacity;
} byte_list;

void append_bytes(run *r, byte_list *to, const void *bytes, size_t count);

/* Little-endian numbers of `size` bytes. */
uint64_t get_number(const uint8_t *bytes, size_t size);
void put_number(uint8_t *bytes, size_t size, uint64_t number);

/* The CRC-32 of zip and PNG. It follows the header and each chunk. */
enum { CHECKSUM_SIZE = 4 };
void put_checksum(uint8_t *bytes, size_t count);
bool has_checksum(const uint8_t *bytes, size_t count);

/* `starts` has the place of each chunk, and the end of the last. */
byte_list write_header(run *r, header *h, const size_t *starts);
header read_header(run *r, const uint8_t *bytes, size_t count, size_t **starts);

_Noreturn void refuse_damage(run *r);
