/* The bytes of a part that is made of whole chunks. */
#ifndef WRITE_PART_H
#define WRITE_PART_H

#include "part.h"

/* Appends each chunk, and notes in starts[chunk + 1] where it ends. A chunk that does not shrink is
 * stored, and its sites' errors become 0. Without `wanted`, all are stored. */
void write_part(run *r, part *p, const accuracy *wanted, byte_list *bytes, size_t *starts);

/* The step that, with corrections to keep the bound, takes the fewest bytes on some of the blocks.
 */
accuracy cheapest_within(run *r, part *p, double step, double bound);

#endif
