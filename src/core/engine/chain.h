/* A chain of steps that takes each sample to its core, back again, or part of the way.
 *
 * A step multiplies one unfolding by a matrix and leaves the new axis first. The chain tracks
 * where the axes have gone, so one last step can put them in order.
 *
 * The steps know only real numbers. The two parts of complex entries are an axis that always comes
 * first and joins the rows of every unfolding, so a complex weight acts as [Re, -Im; Im, Re]. */
#pragma once

#include "data/tile.h"
#include "linalg/dense.h"

typedef struct {
    unfolding u;
    size_t size;     /* elements in a sample after this step */
    double *weights; /* (size / columns_per_sample) x unfolding_rows */
    size_t *picks;   /* or, in place of a product: where each element comes from */
} step;

/* Axes are known by name. A sample's modes are 0, 1, ... */
enum { NO_AXIS = -1, LEFT_BOND = MAX_ORDER, RIGHT_BOND };

typedef struct {
    int length;
    step steps[2 * MAX_ORDER + 2];
    int axes, names[MAX_ORDER + 2];
    size_t sizes[MAX_ORDER + 2];
    number_kind kind;
} chain;

/* For a pass over the samples as they are. It has no axes. */
extern const chain NO_STEPS;

/* Starts with no steps. `names` may be NULL for 0, 1, ... */
void chain_start(chain *c, const shape *input, const int *names);
void chain_free(run *r, chain *c);

/* The elements in a sample at the chain's end. */
static inline size_t chain_output_size(const chain *c) {
    return product(c->sizes, c->axes) * parts_of(c->kind);
}

/* The unfolding of the chain's output with rows over `bond` (first, or absent) and `axis`. */
unfolding chain_unfolding(const chain *c, int bond, int axis);

/* Multiplies that unfolding by a matrix of the chain's kind. The rows' new axis is called `name`.
 */
void chain_multiply(run *r, chain *c, int bond, int axis, int name, dense weights);

/* Reads two axes as one, called `name`, if `next` lies right after that. Returns whether it does.
 */
bool chain_join(chain *c, int name, int next);

/* Reads the first axis as two: `size` of `name`, and the rest as `other`. */
void chain_split(chain *c, int name, size_t size, int other);

/* Ends with the named axes (NULL for 0, 1, ...) in order, each cut to its size in `output`. */
void chain_arrange(run *r, chain *c, const shape *output, const int *names);

/* A step that picks elements needs a plain block, so it never comes first. */
void apply_step(const step *s, const block *in, double *out, const scratch *work);
