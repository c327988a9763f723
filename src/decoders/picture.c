#include "picture.h"

#include <stdlib.h>

#include "system/machine.h"
#include "system/sizes.h"

bool allocate_pixels(picture *p) {
    const double most_pixels = 2.5e8;
    if (p->height == 0 || p->width == 0 || (double)p->height * (double)p->width > most_pixels)
        return false;
    p->pixels = malloc(p->height * p->width * p->channels);
    if (p->pixels)
        prefer_huge_pages(p->pixels, p->height * p->width * p->channels);
    return p->pixels != NULL;
}

/* A number of `width` bytes at an offset, or 0 beyond the record's end. */
static size_t number_at(const uint8_t *record, size_t length, size_t at, size_t width) {
    size_t value = 0;
    if (at > length || width > length - at)
        return 0;
    for (size_t i = 0; i < width; i++)
        value = value << 8 | record[at + (record[0] == 'M' ? i : width - 1 - i)];
    return value;
}

int exif_orientation(const uint8_t *record, size_t length) {
    enum { ORIENTATION_TAG = 274, ENTRY_SIZE = 12, TYPE_LONG = 4 };
    size_t directory = number_at(record, length, 4, 4);
    size_t count = number_at(record, length, directory, 2);
    for (size_t i = 0, at = directory + 2; i < count; i++, at += ENTRY_SIZE)
        if (number_at(record, length, at, 2) == ORIENTATION_TAG) {
            size_t width = number_at(record, length, at + 2, 2) == TYPE_LONG ? 4 : 2;
            size_t value = number_at(record, length, at + 8, width);
            return value >= 1 && value <= 8 ? (int)value : 1;
        }
    return 1;
}

/* The weights of rgb2gray, in millionths. */
void make_grey(picture *p) {
    if (p->channels != 3)
        return;
    const uint8_t *colour = p->pixels;
    for (size_t i = 0; i < p->height * p->width; i++, colour += 3)
        p->pixels[i] =
            (uint8_t)((298936 * colour[0] + 587043 * colour[1] + 114021 * colour[2] + 500000) /
                      1000000);
    p->channels = 1;
}

static void gather_bytes(const uint8_t *restrict from, ptrdiff_t step, size_t count,
                         uint8_t *restrict to) {
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++)
        to[i] = from[step * (ptrdiff_t)i];
}

bool set_upright(picture *p) {
    enum { BAND = 128 }; /* rows, of which a cache line each stays in the first cache */
    int turn = p->orientation;
    size_t height = lies_on_its_side(p) ? p->width : p->height;
    size_t width = lies_on_its_side(p) ? p->height : p->width;
    picture to = {NULL, height, width, p->channels, 1};
    if (!allocate_pixels(&to))
        return false;

    /* Where a step down and a step across the upright picture lead in the stored one. */
    ptrdiff_t pixel = (ptrdiff_t)p->channels, row = pixel * (ptrdiff_t)p->width;
    ptrdiff_t down = lies_on_its_side(p) ? pixel : row, across = lies_on_its_side(p) ? row : pixel;
    const uint8_t *corner = p->pixels;
    if (turn == 2 || turn == 3 || turn == 6 || turn == 7) {
        corner += across * (ptrdiff_t)(width - 1);
        across = -across;
    }
    if (turn == 3 || turn == 4 || turn == 7 || turn == 8) {
        corner += down * (ptrdiff_t)(height - 1);
        down = -down;
    }

    for (size_t top = 0; top < height; top += BAND)
        for (size_t x = 0; x < width; x++)
            for (size_t c = 0; c < p->channels; c++)
                gather_bytes(corner + down * (ptrdiff_t)top + across * (ptrdiff_t)x + c, down,
                             smaller(BAND, height - top),
                             to.pixels + top + height * (x + width * c));
    free(p->pixels);
    *p = to;
    return true;
}
