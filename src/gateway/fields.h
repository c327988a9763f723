/* The checked fields of a struct that a user holds. Whatever is wrong, the error names the field.
 */
#ifndef FIELDS_H
#define FIELDS_H

#include "system/run.h"
#include "value.h"

_Noreturn void refuse_field(run *r, const char *name, const mxArray *value, const char *wanted);

/* Fails too if `from` is not one struct. */
const mxArray *get_field(run *r, const mxArray *from, const char *name);
const mxArray *get_cells(run *r, const mxArray *from, const char *name, int count);

/* Returns the length of a row of at most MAX_ORDER doubles, or -1 for anything else. */
int read_row(const mxArray *value, double *numbers);

/* Reads `count` sizes, or with a count of 0 any number of them. Returns how many. */
int read_size_field(run *r, const mxArray *from, const char *name, int count, size_t *sizes);

/* Fails if a shape has more elements than could ever be held. */
void check_product(run *r, const char *name, const shape *s);

bool is_real_doubles(const mxArray *value);

/* Finite doubles of this shape and kind. `given_by` names the fields that the shape comes from, one
 * of which may be the wrong one. */
double *read_doubles(run *r, const char *name, const mxArray *value, const shape *s,
                     const char *given_by);

/* The fields 'sample_size', and 'mean', which gives NULL if it is []. */
shape read_sample_size(run *r, const mxArray *from);
double *read_mean(run *r, const mxArray *from, const shape *sample);

#endif
