/* The pages of a TIFF file, unpacked by libtiff. Not public; see inst/mpstensor_tiff.m. */
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include <tiffio.h>

#include "gateway/gateway.h"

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

/* The decoders of JPEG and fax only warn of damage, and make up the pixels. */
__attribute__((format(printf, 2, 0))) static void hear_warning(const char *module,
                                                               const char *format, va_list values) {
    (void)module;
    char text[sizeof complaint];
    vsnprintf(text, sizeof text, format, values);
    if (strstr(text, "Corrupt JPEG") || strstr(text, "Premature") || strstr(text, "Line length"))
        memcpy(complaint, text, sizeof text);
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
    uint32_t width, height, role;
    uint16_t bits, channels, kind, photometric, planar, orientation, alpha;
    bool as_colours; /* libtiff must turn its numbers into red, green and blue */
} layout;

static layout read_layout(TIFF *file) {
    layout p = {.photometric = PHOTOMETRIC_MINISBLACK};
    uint16_t extra_count = 0, *extras = NULL;
    TIFFGetField(file, TIFFTAG_IMAGEWIDTH, &p.width);
    TIFFGetField(file, TIFFTAG_IMAGELENGTH, &p.height);
    TIFFGetField(file, TIFFTAG_SUBFILETYPE, &p.role);
    TIFFGetField(file, TIFFTAG_PHOTOMETRIC, &p.photometric);
    TIFFGetFieldDefaulted(file, TIFFTAG_BITSPERSAMPLE, &p.bits);
    TIFFGetFieldDefaulted(file, TIFFTAG_SAMPLESPERPIXEL, &p.channels);
    TIFFGetFieldDefaulted(file, TIFFTAG_SAMPLEFORMAT, &p.kind);
    TIFFGetFieldDefaulted(file, TIFFTAG_PLANARCONFIG, &p.planar);
    TIFFGetFieldDefaulted(file, TIFFTAG_ORIENTATION, &p.orientation);
    TIFFGetFieldDefaulted(file, TIFFTAG_EXTRASAMPLES, &extra_count, &extras);
    p.alpha = extra_count > 0 ? extras[0] : EXTRASAMPLE_UNSPECIFIED;

    p.as_colours = p.photometric > PHOTOMETRIC_SEPARATED;
    if (p.as_colours) {
        p.bits = 8;
        p.channels = 4;
        p.kind = SAMPLEFORMAT_UINT;
        p.photometric = PHOTOMETRIC_RGB;
        p.planar = PLANARCONFIG_CONTIG;
        p.alpha = EXTRASAMPLE_ASSOCALPHA;
    }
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

/* For a strip or a tile that was never written, libtiff may hand over other bytes of the file. */
static void check_pieces(run *r, TIFF *file) {
    uint32_t count = TIFFIsTiled(file) ? TIFFNumberOfTiles(file) : TIFFNumberOfStrips(file);
    for (uint32_t i = 0; i < count; i++)
        if (TIFFGetStrileOffset(file, i) == 0 || TIFFGetStrileByteCount(file, i) == 0)
            run_fail(r, "badFile",
                     "a strip or tile has no bytes. If it is a sparse file, fill it: "
                     "gdal_translate sparse.tif full.tif");
}

static mxArray *read_rows(run *r, TIFF *file, const layout *p) {
    check_pieces(r, file);
    shape plane = {2, {row_size(p, p->width), p->height}, REAL};
    size_t plane_size = plane.sizes[0] * plane.sizes[1];
    run_require_memory(r, 2 * (double)plane_size * (double)plane_count(p));
    mxArray *rows = make_output(r, &plane, plane_count(p), ELEMENT_UINT8);
    uint8_t *to = mxGetData(rows);

    complaint[0] = '\0';
    for (size_t i = 0; i < plane_count(p); i++) {
        if (p->as_colours)
            read_colours(r, file, p, to);
        else if (TIFFIsTiled(file))
            read_tiles(r, file, p, (uint16_t)i, to + i * plane_size);
        else
            read_strips(r, file, p, (uint16_t)i, to + i * plane_size);
    }
    if (complaint[0])
        refuse(r);
    return rows;
}

static mxArray *read_palette(run *r, TIFF *file, const layout *p) {
    uint16_t *colours[3];
    if (p->photometric != PHOTOMETRIC_PALETTE || p->bits > 16 ||
        !TIFFGetField(file, TIFFTAG_COLORMAP, &colours[0], &colours[1], &colours[2]))
        return mxCreateDoubleMatrix(0, 0, mxREAL);
    size_t count = (size_t)1 << p->bits;
    mxArray *palette = make_output(r, &(shape){1, {count}, REAL}, 3, ELEMENT_DOUBLE);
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
    set_field(page, "alpha", mxCreateDoubleScalar(p->alpha));
    set_field(page, "role", mxCreateDoubleScalar(p->role));
    set_field(page, "orientation", mxCreateDoubleScalar(p->orientation));
    set_field(page, "description", mxCreateString(description));
    set_field(page, "palette", read_palette(r, file, p));
    return page;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 2, 2, 1, "pages = mpstensor_tiff (file, is_wanted)");
    if (!mxIsChar(prhs[0]) || !mxIsLogical(prhs[1]) || mxIsSparse(prhs[1]))
        run_fail(&c.run, "usage", "this needs a file's name, and a logical for each page");
    const mxLogical *is_wanted = mxGetLogicals(prhs[1]);

    complaint[0] = '\0';
    ON_EXIT(end_session)
    session s = {NULL, TIFFSetErrorHandler(hear_error), TIFFSetWarningHandler(hear_warning)};
    s.file = TIFFOpen(copy_text(&c.run, prhs[0]), "rm");
    if (!s.file)
        refuse(&c.run);

    size_t count = smaller(TIFFNumberOfDirectories(s.file), MOST_PAGES);
    plhs[0] = mxCreateCellMatrix(1, (mwSize)count);
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && !TIFFReadDirectory(s.file))
            refuse(&c.run);
        layout p = read_layout(s.file);
        if (p.width == 0 || p.height == 0 || p.channels == 0 || p.bits == 0 || p.bits > 64)
            refuse(&c.run);
        mxArray *page = describe_page(&c.run, s.file, &p);
        if (i < mxGetNumberOfElements(prhs[1]) && is_wanted[i])
            set_field(page, "rows", read_rows(&c.run, s.file, &p));
        mxSetCell(plhs[0], (mwIndex)i, page);
        run_poll(&c.run);
    }
    if (count == 0 || (count < MOST_PAGES && !TIFFLastDirectory(s.file)))
        refuse(&c.run);
}
