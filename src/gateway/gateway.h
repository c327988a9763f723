/* What every MEX function may need to take Octave's values to C and back. */
#pragma once

#include "data/source.h"
#include "host.h"

/* ---- call.c: one call of a MEX function, its errors and its way back into .m code ---- */

typedef struct {
    run run; /* first, so that a hook can find the call from the run */
    int output_count, input_count;
    mxArray **outputs;
    const mxArray **inputs;
    bool distributed; /* whether other processes must hear of a failure */
} call;

call open_call(int output_count, mxArray **outputs, int input_count, const mxArray **inputs);
void close_call(call *c);

/* Fails, showing `usage`, unless the counts are within these. */
void check_counts(call *c, int least_inputs, int most_inputs, int most_outputs, const char *usage);

/* Calls an Octave function. An error there becomes a failure of the run. */
enum { MOST_HELPER_VALUES = 4 };
void call_helper(run *r, const char *name, int input_count, const mxArray *const *inputs,
                 int output_count, mxArray **outputs);

/* The run owns the copy. Octave never frees what mxArrayToString gives. */
char *copy_text(run *r, const mxArray *value);

/* ---- value.c: reading small values, making them, and describing them in errors ---- */

/* A short text, passed by value so that an error needs no allocation. */
typedef struct {
    char text[256];
} phrase;

void extend_phrase(phrase *p, const char *separator, const char *text);
/* Such as "4x5x6". */
phrase describe_shape(const shape *s);
/* Such as "0.5", "[1 2]", "'svd'" or "a 4x5 cell". */
phrase describe(const mxArray *value);

static inline number_kind kind_of(const mxArray *value) {
    return value && mxIsNumeric(value) && mxIsComplex(value) ? COMPLEX : REAL;
}

/* Octave makes real whatever has no imaginary part, so any one array may be the complex one. */
number_kind kind_of_cells(const mxArray *cell);

/* The class of each element_type. Newer Octaves do not know its name in an array that C has made.
 */
typedef struct {
    mxClassID id;
    const char *name;
} host_class;
extern const host_class CLASSES[];

/* Whether the value is numeric or logical; if so, sets the type of its entries or their parts. */
bool find_part_type(const mxArray *value, element_type *type);

/* The same, for a value that must be real. */
static inline bool find_element_type(const mxArray *value, element_type *type) {
    return kind_of(value) == REAL && find_part_type(value, type);
}

/* Whether the value is a full array of real doubles. It may be NULL. */
bool is_real_doubles(const mxArray *value);

/* Reads a real vector, or an empty array. Returns its length, or -1 if it is neither or longer. */
int read_numbers(const mxArray *value, double *numbers, int most);
/* NaN unless the value is one real number. */
double number_in(const mxArray *value);
/* Whether all are whole numbers from `least` to `most`. Infinity is whole. */
bool are_whole(const double *numbers, int count, double least, double most);

/* The text of a char row; empty for any other value. */
phrase read_text(const mxArray *value);
bool is_text(const mxArray *value, const char *text);
bool same_letters(const char *a, const char *b);

/* A double array of this shape and kind, or `count` unfilled ones of any type along one more
 * dimension. */
mxArray *make_array(const shape *s, const double *values);
mxArray *make_stack(const shape *each, size_t count, element_type type);
mxArray *make_row(const double *values, size_t count);

/* Adds a field to a struct. */
void set_field(mxArray *to, const char *name, mxArray *value);

/* ---- array.c: an array read in place as a batch of samples ----
 * `sample_dim` counts from 1, and 0 means the last. `name` says what the array is, for errors. */

/* The array must have at most MAX_ORDER dimensions. */
shape shape_of(const mxArray *array);
/* Whether any value has this shape, but for trailing ones. */
bool has_shape(const mxArray *value, const shape *s);

/* The shape of the array's samples, as real ones; its order is 0 if the array is []. */
shape sample_shape(run *r, const mxArray *array, int sample_dim, const char *name);

/* The entries of an array of numbers that is not empty, as that kind, which must be able to hold
 * them. Any copy that this takes is left in `copy`, for the caller to free if it likes, and may
 * change the `type`. */
void *entries_of(run *r, const mxArray *array, number_kind kind, element_type *type,
                 mxArray **copy);

/* Fails unless the array holds samples of this shape and kind. `copy` is as above. */
batch as_batch(run *r, const mxArray *array, const shape *sample, int sample_dim, const char *name,
               mxArray **copy);

/* A stack of `count` arrays to fill and return. A large one is not copied on its way out. */
mxArray *make_output(run *r, const shape *each, size_t count, element_type type);

/* For a destination whose state is the place of one output. */
double *reserve_output(run *r, void *slot, const shape *each, size_t count);

/* ---- samples.c: an array, a tensor_source or what load_tensors returns, as a source ---- */

typedef struct sample_reader sample_reader;

/* Unless it is NULL, `found` gets the shape that the value itself suggests, of order 0 if none. */
sample_reader *open_samples(run *r, const mxArray *value, const char *name, int sample_dim,
                            shape *found);

/* The same for a trainer's X. Of what load_tensors returns, it takes the training part. */
sample_reader *open_training_samples(run *r, const mxArray *value, int sample_dim, shape *found);

/* That of the array, or of the source's first batch. */
number_kind kind_of_samples(run *r, sample_reader *s);

/* The samples as a source for the core. Whatever has another shape is an error, and so are
 * complex samples for a real shape. */
source as_source(run *r, sample_reader *s, const shape *sample);

/* ---- fields.c: the checked fields of a user's struct. Every error names the field. ---- */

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

/* Finite doubles of this shape and kind. `given_by` names the fields that the shape comes from, one
 * of which may be the wrong one. */
double *read_doubles(run *r, const char *name, const mxArray *value, const shape *s,
                     const char *given_by);

/* The fields 'sample_size', and 'mean', which gives NULL if it is []. */
shape read_sample_size(run *r, const mxArray *from);
double *read_mean(run *r, const mxArray *from, const shape *sample);
