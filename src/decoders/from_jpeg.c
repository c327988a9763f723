/* Grey and colour JPEG files of 8 bits, about which libjpeg has no complaint. */
#include "picture.h"

#include <setjmp.h>
#include <string.h>

#include <jpeglib.h>

typedef struct {
    struct jpeg_decompress_struct jpeg; /* first, so that a hook can find the rest */
    struct jpeg_error_mgr errors;
    jmp_buf way_out;
} decoder;

static void give_up(j_common_ptr jpeg) { longjmp(((decoder *)(void *)jpeg)->way_out, 1); }

/* A level below 0 is a warning, such as that of a file that is cut short. */
static void hear(j_common_ptr jpeg, int level) {
    if (level < 0)
        give_up(jpeg);
}

static int find_orientation(const struct jpeg_decompress_struct *jpeg) {
    enum { NAME_SIZE = 6 };
    for (jpeg_saved_marker_ptr marker = jpeg->marker_list; marker; marker = marker->next)
        if (marker->data_length > NAME_SIZE && memcmp(marker->data, "Exif", 4) == 0)
            return exif_orientation(marker->data + NAME_SIZE, marker->data_length - NAME_SIZE);
    return 1;
}

static bool read_pixels(decoder *d, FILE *file, picture *p) {
    if (setjmp(d->way_out))
        return false;
    struct jpeg_decompress_struct *jpeg = &d->jpeg;
    jpeg_create_decompress(jpeg);
    jpeg_stdio_src(jpeg, file);
    jpeg_save_markers(jpeg, JPEG_APP0 + 1, 0xffff);
    jpeg_read_header(jpeg, TRUE);
    if (jpeg->data_precision != 8 ||
        (jpeg->out_color_space != JCS_GRAYSCALE && jpeg->out_color_space != JCS_RGB))
        return false;

    *p = (picture){NULL, jpeg->image_height, jpeg->image_width, (size_t)jpeg->num_components,
                   find_orientation(jpeg)};
    if (!allocate_pixels(p))
        return false;
    jpeg_start_decompress(jpeg);
    for (size_t y = 0; y < p->height; y++)
        jpeg_read_scanlines(jpeg, &(JSAMPROW){p->pixels + y * p->width * p->channels}, 1);
    return jpeg_finish_decompress(jpeg);
}

bool decode_jpeg(FILE *file, picture *p) {
    decoder d;
    memset(&d, 0, sizeof d);
    d.jpeg.err = jpeg_std_error(&d.errors);
    d.errors.error_exit = give_up;
    d.errors.emit_message = hear;
    bool good = read_pixels(&d, file, p);
    jpeg_destroy_decompress(&d.jpeg);
    return good;
}
