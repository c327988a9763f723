/* The pages of a TIFF file, unpacked by libtiff. Not public; see inst/mpstensor_tiff.m. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <tiffio.h>

#include "gateway/array.h"
#include "gateway/call.h"
#include "gateway/value.h"

enum { MOST_PAGES = 100000 };

/* libtiff's handlers serve the whole process, and imread has its own, so they are put back. */
typedef struct {
    TIFF *file;
    TIFFErrorHandler old_error, old_warning;
} session;

static char complaint[200]; /* libtiff's first, since its handlers take no state */

__attribute__((format(printf, 2, 0))) static void hear_error(const char *module, const char *format,
                                                             va_list values) {
    (void)module;
    if (!complaint[0])
        vsnprintf(complaint, sizeof complaint, format, values);
}

static void end_session(session *s) {
    if (s->file)
        TIFFClose(s->file);
    TIFFSetErrorHandler(s->old_error);
    TIFFSetWarningHandler(s->old_warning);
}

static _Noreturn void refuse(run *r) {
    run_fail(r, "badFile", "it is cut short, damaged, or of a kind that libtiff cannot read (%s)",
             complaint);
}

typedef struct {
    uint32_t width, height;
    uint16_t bits, channels, kind, photometric, planar, compression, orientation;
    bool has_alpha;
    bool as_colours; /* libtiff must turn its numbers into red, green and blue */
} layout;

static layout read_layout(TIFF *file) {
    layout p = {.photometric = PHOTOMETRIC_MINISBLACK};
    uint16_t extra_count = 0, *extras = NULL;
    TIFFGetField(file, TIFFTAG_IMAGEWIDTH, &p.width);
    TIFFGetField(file, TIFFTAG_IMAGELENGTH, &p.height);
    TIFFGetField(file, TIFFTAG_PHOTOMETRIC, &p.photometric);
    TIFFGetFieldDefaulted(file, TIFFTAG_BITSPERSAMPLE, &p.bits);
    TIFFGetFieldDefaulted(file, TIFFTAG_SAMPLESPERPIXEL, &p.channels);
    TIFFGetFieldDefaulted(file, TIFFTAG_SAMPLEFORMAT, &p.kind);
    TIFFGetFieldDefaulted(file, TIFFTAG_PLANARCONFIG, &p.planar);
    TIFFGetFieldDefaulted(file, TIFFTAG_COMPRESSION, &p.compression);
    TIFFGetFieldDefaulted(file, TIFFTAG_ORIENTATION, &p.orientation);
    TIFFGetFieldDefaulted(file, TIFFTAG_EXTRASAMPLES, &extra_count, &extras);
    p.has_alpha = extra_count > 0 && extras[0] != EXTRASAMPLE_UNSPECIFIED;

    p.as_colours = p.photometric > PHOTOMETRIC_SEPARATED;
    if (p.as_colours)
        p = (layout){p.width,
                     p.height,
                     8,
                     4,
                     SAMPLEFORMAT_UINT,
                     PHOTOMETRIC_RGB,
                     PLANARCONFIG_CONTIG,
                     p.compression,
                     p.orientation,
                     true,
                     true};
    return p;
}

static size_t plane_count(const layout *p) {
    return p->planar == PLANARCONFIG_SEPARATE ? p->channels : 1;
}

/* The bytes of so many pixels of one plane. Each row starts at a whole byte. */
static size_t row_size(const layout *p, size_t pixels) {
    return divide_up(pixels * (p->channels / larger(plane_count(p), 1)) * p->bits, 8);
}

static void read_strips(run *r, TIFF *file, const layout *p, uint16_t plane, uint8_t *to) {
    uint32_t rows = p->height;
    TIFFGetFieldDefaulted(file, TIFFTAG_ROWSPERSTRIP, &rows);
    size_t step = larger(rows, 1), row = row_size(p, p->width);
    for (size_t top = 0; top < p->height; top += step) {
        tmsize_t count = (tmsize_t)(smaller(step, p->height - top) * row);
        uint32_t strip = TIFFComputeStrip(file, (uint32_t)top, plane);
        if (TIFFReadEncodedStrip(file, strip, to + top * row, count) != count)
            refuse(r);
    }
}

static void read_tiles(run *r, TIFF *file, const layout *p, uint16_t plane, uint8_t *to) {
    uint32_t width = 0, height = 0;
    TIFFGetField(file, TIFFTAG_TILEWIDTH, &width);
    TIFFGetField(file, TIFFTAG_TILELENGTH, &height);
    size_t row = row_size(p, p->width), tile_row = row_size(p, width);
    double tile_size = (double)tile_row * height, page_size = (double)row * p->height;
    if (tile_size == 0 || tile_size > 1e8 + 4 * page_size)
        refuse(r);

    uint8_t *tile = run_allocate(r, tile_row, height);
    for (size_t top = 0; top < p->height; top += height)
        for (size_t left = 0, first = 0; first < row; left += width, first += tile_row) {
            uint32_t number = TIFFComputeTile(file, (uint32_t)left, (uint32_t)top, 0, plane);
            if (TIFFReadEncodedTile(file, number, tile, (tmsize_t)tile_size) != (tmsize_t)tile_size)
                refuse(r);
            for (size_t y = 0; y < smaller(height, p->height - top); y++)
                memcpy(to + (top + y) * row + first, tile + y * tile_row,
                       smaller(tile_row, row - first));
        }
    run_free(r, tile);
}

/* Rows stay in the file's order, as they do for other pages. */
static void read_colours(run *r, TIFF *file, const layout *p, uint8_t *to) {
    size_t count = (size_t)p->width * p->height;
    uint32_t *pixels = run_allocate(r, count, sizeof *pixels);
    if (!TIFFReadRGBAImageOriented(file, p->width, p->height, pixels, p->orientation, 1))
        refuse(r);
    for (size_t e = 0; e < 4 * count; e++)
        to[e] = (uint8_t)(pixels[e / 4] >> (8 * (e % 4)));
    run_free(r, pixels);
}

static mxArray *read_rows(run *r, TIFF *file, const layout *p) {
    shape plane = {2, {row_size(p, p->width), p->height}};
    size_t plane_size = plane.sizes[0] * plane.sizes[1];
    run_require_memory(r, 2 * (double)plane_size * (double)plane_count(p));
    mxArray *rows = make_output(r, &plane, plane_count(p), mxUINT8_CLASS);
    uint8_t *to = mxGetData(rows);

    for (size_t i = 0; i < plane_count(p); i++) {
        if (p->as_colours)
            read_colours(r, file, p, to);
        else if (TIFFIsTiled(file))
            read_tiles(r, file, p, (uint16_t)i, to + i * plane_size);
        else
            read_strips(r, file, p, (uint16_t)i, to + i * plane_size);
    }
    return rows;
}

static mxArray *read_palette(run *r, TIFF *file, const layout *p) {
    uint16_t *colours[3];
    if (p->photometric != PHOTOMETRIC_PALETTE || p->bits > 16 ||
        !TIFFGetField(file, TIFFTAG_COLORMAP, &colours[0], &colours[1], &colours[2]))
        return mxCreateDoubleMatrix(0, 0, mxREAL);
    size_t count = (size_t)1 << p->bits;
    mxArray *palette = make_output(r, &(shape){1, {count}}, 3, mxDOUBLE_CLASS);
    double *values = mxGetData(palette);
    for (size_t colour = 0; colour < 3; colour++)
        for (size_t i = 0; i < count; i++)
            values[i + count * colour] = colours[colour][i];
    return palette;
}

static mxArray *describe_page(run *r, TIFF *file, const layout *p) {
    const char *description = "";
    TIFFGetField(file, TIFFTAG_IMAGEDESCRIPTION, &description);
    mxArray *page = mxCreateStructMatrix(1, 1, 0, NULL);
    set_field(page, "width", mxCreateDoubleScalar(p->width));
    set_field(page, "height", mxCreateDoubleScalar(p->height));
    set_field(page, "bits", mxCreateDoubleScalar(p->bits));
    set_field(page, "channels", mxCreateDoubleScalar(p->channels));
    set_field(page, "kind", mxCreateDoubleScalar(p->kind));
    set_field(page, "photometric", mxCreateDoubleScalar(p->photometric));
    set_field(page, "has_alpha", mxCreateLogicalScalar(p->has_alpha));
    set_field(page, "description", mxCreateString(description));
    set_field(page, "palette", read_palette(r, file, p));
    return page;
}

static bool is_alike(const layout *a, const layout *b) {
    return a->width == b->width && a->height == b->height;
}

/* Returns the bytes that the pages take. With no cell for them, they are only counted. */
static double walk_pages(run *r, TIFF *file, mxArray *pages, size_t *count) {
    double bytes = 0;
    layout first = read_layout(file);
    *count = 0;
    for (size_t seen = 0; seen < MOST_PAGES; seen++) {
        layout p = read_layout(file);
        if (p.width == 0 || p.height == 0 || p.channels == 0 || p.bits == 0 || p.bits > 64)
            refuse(r);
        if (is_alike(&p, &first)) {
            bytes += (double)row_size(&p, p.width) * p.height * (double)plane_count(&p);
            if (pages && *count < mxGetNumberOfElements(pages)) {
                mxArray *page = describe_page(r, file, &p);
                set_field(page, "rows", read_rows(r, file, &p));
                mxSetCell(pages, (mwIndex)*count, page);
            }
            ++*count;
        }
        run_poll(r);
        if (TIFFLastDirectory(file))
            break;
        if (!TIFFReadDirectory(file))
            refuse(r);
    }
    return bytes;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 2, 2, 2, "[pages, byte_count] = mpstensor_tiff (file, most_bytes)");
    double most_bytes = 0;
    if (!mxIsChar(prhs[0]) || read_numbers(prhs[1], &most_bytes, 1) != 1)
        run_fail(&c.run, "usage", "this needs a file's name, and a number of bytes");

    complaint[0] = '\0';
    ON_EXIT(end_session)
    session s = {NULL, TIFFSetErrorHandler(hear_error), TIFFSetWarningHandler(NULL)};
    s.file = TIFFOpen(mxArrayToString(prhs[0]), "rm");
    if (!s.file)
        refuse(&c.run);

    size_t count = 0;
    double bytes = walk_pages(&c.run, s.file, NULL, &count);
    plhs[0] = mxCreateCellMatrix(1, (mwSize)(bytes <= most_bytes ? count : 0));
    if (bytes <= most_bytes) {
        if (!TIFFSetDirectory(s.file, 0))
            refuse(&c.run);
        walk_pages(&c.run, s.file, plhs[0], &count);
    }
    if (nlhs > 1)
        plhs[1] = mxCreateDoubleScalar(bytes);
}
