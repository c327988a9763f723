/* Small Octave values: reading them, making them and describing them in errors. */
#ifndef VALUE_H
#define VALUE_H

#include "data/block.h"
#include "host.h"
#include "system/sizes.h"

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

/* Whether the value has this shape, but for trailing ones. */
bool has_shape(const mxArray *value, const shape *s);

/* Reads a real vector, or an empty array. Returns its length, or -1 if it is neither or longer. */
int read_numbers(const mxArray *value, double *numbers, int most);
/* Whether all are whole numbers from `least` to `most`. Infinity is whole. */
bool are_whole(const double *numbers, int count, double least, double most);

/* The text of a char row; empty for any other value. */
phrase read_text(const mxArray *value);
bool same_letters(const char *a, const char *b);

/* A double array of this shape and kind, or `count` unfilled ones of any type along one more
 * dimension. */
mxArray *make_array(const shape *s, const double *values);
mxArray *make_stack(const shape *each, size_t count, element_type type);
mxArray *make_row(const double *values, size_t count);

/* Adds a field to a struct. */
void set_field(mxArray *to, const char *name, mxArray *value);

#endif
