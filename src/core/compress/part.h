/* As many blocks as are worked on at once. Their cores are kept, to try several steps on.
 *
 * Steps, errors and energies are in units of the header's scale. An error is a sum of squares. */
#pragma once

#include "codec/chunk.h"

typedef struct {
    size_t chunk, number;
    double norm, lost;           /* of its core; the energy outside that */
    double share;                /* how much of it is not padding */
    double error, largest_error; /* as last found. The largest is in the array's own units */
} site;

/* `bound` is the most by which an entry may differ, in the array's own units. */
typedef struct {
    chunk_settings settings;
    double bound;
} accuracy;

typedef struct {
    const header *header;
    double *analysis[MOST_AXES]; /* the bases, transposed */
    bool has_others;             /* entries that the transform cannot take */

    /* No other entry may come back as the fill value. One that would gets the next value above. */
    bool avoids_fill;
    double fill, above_fill;
    uint64_t above_bits;

    /* The caller sets these, and then calls find_cores. */
    const window *entries;
    site *sites;
    size_t count;

    float *cores;
    double largest_norm;
    crew benches;
} part;

/* With room for `most` blocks, and the header's bases. */
part make_part(run *r, const header *h, bool has_others, size_t most);

/* `fill` is as a window has it. */
void avoid_fill(part *p, const block *fill);

void find_cores(run *r, part *p);

/* One knob sets the accuracy: it is the step, until the transform has no finer one. From there on
 * it is the width of the corrections. */
accuracy accuracy_at(const part *p, double knob);
accuracy accuracy_within(const part *p, double step, double bound);

/* The error as the cores foretell it, and as the restored entries have it. */
double predict_error(run *r, part *p, double knob);
double measure_error(run *r, part *p, double knob);

/* Fill a workbench for one block. The first returns the core's error, and the second sets
 * the site's. */
double quantise_site(const part *p, size_t k, workbench *w, double step);
void restore_site(const part *p, size_t k, workbench *w, const accuracy *wanted);

/* How the error grows with the knob, as a power, is learned on the way. */
typedef struct {
    double knob, power;
} guess;

/* Finds a knob whose error is within the goal, and if it can, within `slack` of it. The sites are
 * left with that knob's errors. */
void find_knob(run *r, part *p, double (*error_at)(run *, part *, double), double goal,
               double slack, guess *g);

/* Replaces what is not finite by the last value that is, and takes all to the header's units. */
void prepare_values(const header *h, bool has_others, double *values, size_t count);

/* Appends each chunk, and notes in starts[chunk + 1] where it ends. A chunk that does not shrink is
 * stored, and its sites' errors become 0. Without `wanted`, all are stored. */
void write_part(run *r, part *p, const accuracy *wanted, byte_list *bytes, size_t *starts);

/* The step that, with corrections to keep the bound, takes the fewest bytes on some of the blocks.
 */
accuracy cheapest_within(run *r, part *p, double step, double bound);

/* Cores and their levels are padded with zeros to this count. */
static inline size_t padded_size(const shape *core) { return round_up(element_count(core), 32); }

/* Returns the sum of the squared errors. `spare` has 4 x padded_size bytes, which start as zeros.
 */
double quantise(const shape *core, const float *coefficients, double step, uint8_t *spare,
                int32_t *levels);
