/* The bytes of a part that is made of whole groups. */
#ifndef WRITE_PART_H
#define WRITE_PART_H

#include "part.h"

/* Appends each group, and notes in starts[group + 1] where it ends. A group that does not shrink is
 * stored, and its sites' errors become 0. Without `wanted`, all are stored. */
void write_part(run *r, part *p, const accuracy *wanted, byte_list *bytes, size_t *starts);

/* The step that, with corrections to keep the bound, takes the fewest bytes on some of the blocks.
 */
accuracy cheapest_within(run *r, part *p, double step, double bound);

#endif
