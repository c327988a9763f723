/* From an array, or a source of its slices, to packed bytes. */
#pragma once

#include "codec/header.h"
#include "data/source.h"

typedef struct {
    double tolerance; /* of the relative error. If it is 0, `max_error` counts */
    double max_error;
    bool is_logical, is_complex;
    const block *fill; /* as a window has it */
} demand;

/* The errors are measured, on the finite entries that are not the fill value. */
typedef struct {
    byte_list header, chunks; /* the bytes, in that order */
    double own_bytes, relative_error, max_error, likely_fill;
} encoded;

encoded encode(run *r, const source *from, const demand *wanted);
