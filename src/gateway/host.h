/* All that differs between Octave and MATLAB, or lies outside their documented MEX API. */
#pragma once

/* The build hides every name but mexFunction, which this header declares. */
#pragma GCC visibility push(default)
#include <mex.h>
#ifdef HAVE_OCTAVE
#include <quit.h>
#endif
#pragma GCC visibility pop

/* Whether an array from mxCreateNumericArray is copied as it is returned. */
#ifdef HAVE_OCTAVE
#define HOST_COPIES_OUTPUTS 1
#else
#define HOST_COPIES_OUTPUTS 0
#endif

/* Octave converts a cell, a struct, a range or a diagonal matrix when its contents are first read,
 * and leaks 80 bytes if its sizes were asked for before. So each question about sizes reads the
 * contents first. A long range is let be: it may be about to be refused for its size. */
#ifdef HAVE_OCTAVE
static inline const mxArray *converted(const mxArray *value) {
    size_t count = mxGetNumberOfElements(value);
    if (mxIsStruct(value))
        mxGetFieldNameByNumber(value, 0);
    else if (mxIsCell(value) && count > 0)
        mxGetCell(value, 0);
    else if (count < 1000000 && mxIsNumeric(value) && !mxIsComplex(value))
        mxGetData(value);
    return value;
}
#define mxGetNumberOfDimensions(value) mxGetNumberOfDimensions(converted(value))
#define mxGetDimensions(value) mxGetDimensions(converted(value))
#define mxGetN(value) mxGetN(converted(value))
#endif

/* An array of doubles whose entries are pairs, as `mex -R2018a` has them. Octave 7 makes room for
 * only half of one, so it is made twice as long, and then given its sizes. */
static inline mxArray *host_complex_array(mwSize order, mwSize *sizes) {
#ifdef HAVE_OCTAVE
    sizes[0] *= 2;
    mxArray *array = mxCreateUninitNumericArray(order, sizes, mxDOUBLE_CLASS, mxCOMPLEX);
    sizes[0] /= 2;
    mxSetDimensions(array, sizes, order);
    return array;
#else
    return mxCreateUninitNumericArray(order, sizes, mxDOUBLE_CLASS, mxCOMPLEX);
#endif
}

/* Unwinds the stack if the user has pressed Ctrl-C. MATLAB documents no way to ask. */
static inline void host_poll(void) {
#ifdef HAVE_OCTAVE
    OCTAVE_QUIT;
#endif
}

/* Calls `function` on a variable as its scope ends, even when the host unwinds through it. */
#define ON_EXIT(function) __attribute__((cleanup(function)))

/* Octave puts the function's name before a message, and MATLAB above it. */
static inline _Noreturn void host_raise(const char *identifier, const char *message) {
    mexErrMsgIdAndTxt(identifier, "%s", message);
    __builtin_unreachable();
}
