/* PNG files of at most 8 bits, in which nothing is transparent or animated. */
#include <png.h>

#include "picture.h"

static void give_up(png_structp png, png_const_charp message) {
    (void)message;
    png_longjmp(png, 1);
}

static void pass_over(png_structp png, png_const_charp message) { (void)png, (void)message; }

static bool has_grey_palette(png_structp png, png_infop info) {
    png_colorp palette = NULL;
    int count = 0;
    png_get_PLTE(png, info, &palette, &count);
    for (int i = 0; i < count; i++)
        if (palette[i].red != palette[i].green || palette[i].red != palette[i].blue)
            return false;
    return true;
}

/* Keeps the first `kept` channels. If an alpha channel is dropped, it must be opaque. */
static bool keep_channels(picture *p, size_t kept, bool has_alpha) {
    size_t channels = p->channels;
    for (size_t i = 0; kept < channels && i < p->height * p->width; i++) {
        if (has_alpha && p->pixels[i * channels + channels - 1] != 255)
            return false;
        for (size_t c = 0; c < kept; c++)
            p->pixels[i * kept + c] = p->pixels[i * channels + c];
    }
    p->channels = kept;
    return true;
}

/* On Windows libpng's C library may not be ours, so it is not handed the FILE. */
static void read_bytes(png_structp png, png_bytep to, size_t count) {
    if (fread(to, 1, count, png_get_io_ptr(png)) != count)
        png_error(png, "cut short");
}

static bool read_pixels(png_structp png, png_infop info, FILE *file, picture *p) {
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_read_fn(png, file, read_bytes);
    png_unknown_chunkp animation = NULL;
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_ALWAYS, (png_const_bytep) "acTL", 1);
    png_read_info(png, info);
    int type = png_get_color_type(png, info);
    if (png_get_bit_depth(png, info) > 8 || png_get_valid(png, info, PNG_INFO_tRNS) ||
        png_get_unknown_chunks(png, info, &animation) > 0)
        return false;
    bool is_grey = type == PNG_COLOR_TYPE_PALETTE ? has_grey_palette(png, info)
                                                  : !(type & PNG_COLOR_MASK_COLOR);

    png_set_expand(png);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    p->height = png_get_image_height(png, info);
    p->width = png_get_image_width(png, info);
    p->channels = png_get_channels(png, info);
    if (!allocate_pixels(p))
        return false;
    for (int pass = 0; pass < passes; pass++)
        for (size_t y = 0; y < p->height; y++)
            png_read_row(png, p->pixels + y * p->width * p->channels, NULL);
    png_read_end(png, info);

#ifdef PNG_eXIf_SUPPORTED
    png_bytep record = NULL;
    png_uint_32 length = 0;
    if (png_get_eXIf_1(png, info, &length, &record))
        p->orientation = exif_orientation(record, length);
#endif
    return keep_channels(p, is_grey ? 1 : 3, type & PNG_COLOR_MASK_ALPHA);
}

bool decode_png(FILE *file, picture *p) {
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, pass_over);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool good = info && read_pixels(png, info, file, p);
    png_destroy_read_struct(&png, &info, NULL);
    return good;
}
