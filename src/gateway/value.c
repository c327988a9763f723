#include "gateway.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "system/machine.h"

void extend_phrase(phrase *p, const char *separator, const char *text) {
    size_t used = strlen(p->text);
    snprintf(p->text + used, sizeof p->text - used, "%s%s", used ? separator : "", text);
}

static void extend_by_number(phrase *p, const char *separator, double number) {
    char text[32];
    snprintf(text, sizeof text, "%.15g", number);
    extend_phrase(p, separator, isnan(number) ? "NaN" : number == HUGE_VAL ? "Inf" : text);
}

phrase describe_shape(const shape *s) {
    phrase p = {""};
    for (int i = 0; i < s->order || i < 2; i++)
        extend_by_number(&p, "x", i < s->order ? (double)s->sizes[i] : 1);
    return p;
}

/* Octave 11 has no name for a cell or a struct. */
static const char *class_name(const mxArray *value) {
    if (mxIsCell(value))
        return "cell";
    return mxIsStruct(value) ? "struct" : mxGetClassName(value);
}

phrase describe(const mxArray *value) {
    phrase p = {""}, inner = read_text(value);
    double numbers[MAX_ORDER];
    int count = read_numbers(value, numbers, MAX_ORDER);
    if (inner.text[0]) {
        snprintf(p.text, sizeof p.text, "'%.80s'", inner.text);
    } else if (count > 0) {
        for (int i = 0; i < count; i++)
            extend_by_number(&inner, " ", numbers[i]);
        snprintf(p.text, sizeof p.text, count == 1 ? "%.240s" : "[%.240s%s]", inner.text,
                 strlen(inner.text) > 240 ? " ..." : "");
    } else {
        for (mwSize i = 0; i < mxGetNumberOfDimensions(value); i++)
            extend_by_number(&inner, "x", (double)mxGetDimensions(value)[i]);
        snprintf(p.text, sizeof p.text, "a %.150s %s%.60s", inner.text,
                 mxIsComplex(value) ? "complex " : "", class_name(value));
    }
    return p;
}

const host_class CLASSES[] = {
    [ELEMENT_DOUBLE] = {mxDOUBLE_CLASS, "double"}, [ELEMENT_SINGLE] = {mxSINGLE_CLASS, "single"},
    [ELEMENT_UINT8] = {mxUINT8_CLASS, "uint8"},    [ELEMENT_INT8] = {mxINT8_CLASS, "int8"},
    [ELEMENT_UINT16] = {mxUINT16_CLASS, "uint16"}, [ELEMENT_INT16] = {mxINT16_CLASS, "int16"},
    [ELEMENT_UINT32] = {mxUINT32_CLASS, "uint32"}, [ELEMENT_INT32] = {mxINT32_CLASS, "int32"},
    [ELEMENT_UINT64] = {mxUINT64_CLASS, "uint64"}, [ELEMENT_INT64] = {mxINT64_CLASS, "int64"},
};

bool find_part_type(const mxArray *value, element_type *type) {
    if (!(mxIsNumeric(value) || mxIsLogical(value)))
        return false;
    mxClassID id = mxIsLogical(value) ? mxUINT8_CLASS : mxGetClassID(value);
    for (element_type each = ELEMENT_DOUBLE; each <= ELEMENT_INT64; each++)
        if (CLASSES[each].id == id) {
            *type = each;
            return true;
        }
    return false;
}

number_kind kind_of_cells(const mxArray *cell) {
    for (size_t k = 0; mxIsCell(cell) && k < mxGetNumberOfElements(cell); k++)
        if (kind_of(mxGetCell(cell, (mwIndex)k)) == COMPLEX)
            return COMPLEX;
    return REAL;
}

bool is_real_doubles(const mxArray *value) {
    return value && mxIsDouble(value) && !mxIsComplex(value) && !mxIsSparse(value);
}

int read_numbers(const mxArray *value, double *numbers, int most) {
    block all = {.size = mxGetNumberOfElements(value), .count = 1, .scale = 1};
    if (!find_element_type(value, &all.type) || mxIsSparse(value) || all.size > (size_t)most)
        return -1;
    if (all.size == 0)
        return 0;
    if (mxGetNumberOfDimensions(value) > 2 || (mxGetM(value) != 1 && mxGetN(value) != 1))
        return -1;
    all.data = mxGetData(value);
    read_samples(&all, 0, 1, numbers);
    return (int)all.size;
}

double number_in(const mxArray *value) {
    double number = 0;
    return read_numbers(value, &number, 1) == 1 ? number : NAN;
}

bool are_whole(const double *numbers, int count, double least, double most) {
    for (int i = 0; i < count; i++)
        if (!(numbers[i] >= least && numbers[i] <= most && numbers[i] == floor(numbers[i])))
            return false;
    return true;
}

phrase read_text(const mxArray *value) {
    phrase p = {""};
    if (!mxIsChar(value) || mxGetM(value) != 1 || mxGetString(value, p.text, sizeof p.text) != 0)
        p.text[0] = '\0';
    return p;
}

bool is_text(const mxArray *value, const char *text) {
    return strcmp(read_text(value).text, text) == 0;
}

bool same_letters(const char *a, const char *b) {
    for (; *a && tolower((unsigned char)*a) == tolower((unsigned char)*b); a++)
        b++;
    return !*a && !*b;
}

mxArray *make_stack(const shape *each, size_t count, element_type type) {
    mwSize sizes[MAX_ORDER + 1];
    for (int i = 0; i < each->order; i++)
        sizes[i] = (mwSize)each->sizes[i];
    sizes[each->order] = (mwSize)count;
    if (each->kind == COMPLEX)
        return host_complex_array((mwSize)each->order + 1, sizes);
    return mxCreateUninitNumericArray((mwSize)each->order + 1, sizes, CLASSES[type].id, mxREAL);
}

mxArray *make_array(const shape *s, const double *values) {
    mxArray *array = make_stack(s, 1, ELEMENT_DOUBLE);
    prefer_huge_pages(mxGetData(array), element_count(s) * sizeof *values);
    if (element_count(s) > 0)
        memcpy(mxGetData(array), values, element_count(s) * sizeof *values);
    return array;
}

mxArray *make_row(const double *values, size_t count) {
    return make_array(&(shape){2, {1, count}, REAL}, values);
}

void set_field(mxArray *to, const char *name, mxArray *value) {
    mxSetFieldByNumber(to, 0, mxAddField(to, name), value);
}
