/* Ordinary PNG and JPEG files, decoded by libpng and libjpeg. Everything here runs on any thread,
 * and says by `false` that it passes a file over: inst/+mpstensor/+formats/picture.m then reads it,
 * or says what is wrong with it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* Rows of pixels, each pixel's channels together. `pixels` comes from malloc. */
typedef struct {
    uint8_t *pixels;
    size_t height, width, channels;
    int orientation; /* EXIF's, from 1 to 8 */
} picture;

/* Both may leave `pixels` to be freed when they fail. */
bool decode_png(FILE *file, picture *p);
bool decode_jpeg(FILE *file, picture *p);

/* Takes the sizes from `p`. A header may lie, so there is a limit. */
bool allocate_pixels(picture *p);

/* The orientation in an EXIF record, which starts with its TIFF header; 1 if it has none. */
int exif_orientation(const uint8_t *record, size_t length);

void make_grey(picture *p);

/* Sizes are those of the picture as it is stored, before it is turned. */
bool resize_picture(picture *p, size_t height, size_t width, bool uses_raw_weights);

static inline bool lies_on_its_side(const picture *p) { return p->orientation >= 5; }

/* Turns the picture upright, and leaves it as height x width x channels in column-major order. */
bool set_upright(picture *p);
