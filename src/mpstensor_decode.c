/* PNG and JPEG files, decoded and resized on all threads. Not public; see inst/mpstensor_decode.m.
 */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "decoders/picture.h"
#include "gateway/gateway.h"
#include "system/threads.h"

enum { FILES_PER_ROUND = 128, JPEG_FIRST_BYTE = 0xff };

typedef struct {
    char *path;
    picture picture; /* without pixels if the file was passed over */
    size_t own_height, own_width;
    bool is_turned;
} job;

typedef struct {
    job jobs[FILES_PER_ROUND];
    size_t count;
    atomic_size_t next;
    bool as_grey, uses_raw_weights;
    size_t height, width; /* 0 for each picture's own */
} round_of_files;

static bool decode_file(const round_of_files *all, job *j) {
    picture *p = &j->picture;
    FILE *file = j->path ? fopen(j->path, "rb") : NULL;
    if (!file)
        return false;
    bool is_jpeg = ungetc(fgetc(file), file) == JPEG_FIRST_BYTE;
    bool good = is_jpeg ? decode_jpeg(file, p) : decode_png(file, p);
    fclose(file);
    if (!good)
        return false;

    bool turned = lies_on_its_side(p);
    j->is_turned = p->orientation != 1;
    j->own_height = turned ? p->width : p->height;
    j->own_width = turned ? p->height : p->width;
    if (all->as_grey)
        make_grey(p);
    size_t height = turned ? all->width : all->height, width = turned ? all->height : all->width;
    if (height > 0 && !resize_picture(p, height, width, all->uses_raw_weights))
        return false;
    return set_upright(p);
}

/* Files differ much in size, so each lane takes the next as soon as it is free. */
static void decode_share(const void *state, int lane) {
    (void)lane;
    round_of_files *all = (round_of_files *)state;
    for (size_t i = all->next++; i < all->count; i = all->next++)
        if (!decode_file(all, &all->jobs[i])) {
            free(all->jobs[i].picture.pixels);
            all->jobs[i].picture.pixels = NULL;
        }
}

static void free_round(round_of_files *all) {
    for (size_t i = 0; i < all->count; i++)
        free(all->jobs[i].picture.pixels);
    all->count = 0;
}

static mxArray *make_image(run *r, const picture *p) {
    shape plane = {2, {p->height, p->width}, REAL};
    mxArray *image = make_output(r, &plane, p->channels, ELEMENT_UINT8);
    memcpy(mxGetData(image), p->pixels, p->height * p->width * p->channels);
    return image;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 3, 4, 3,
                 "[images, sizes, turned] = mpstensor_decode (files, grey, size, raw)");
    double size[2] = {0, 0};
    int length = read_numbers(prhs[2], size, 2);
    if (!mxIsCell(prhs[0]) || !(length == 0 || (length == 2 && are_whole(size, 2, 1, 1e15))))
        run_fail(&c.run, "usage", "this needs a cell of files, and a size of two numbers or []");

    size_t count = mxGetNumberOfElements(prhs[0]);
    plhs[0] = mxCreateCellMatrix((mwSize)count, 1);
    mxArray *own_sizes = mxCreateDoubleMatrix((mwSize)count, 2, mxREAL);
    double *heights = mxGetData(own_sizes);
    mxArray *is_turned = mxCreateLogicalMatrix((mwSize)count, 1);
    ON_EXIT(free_round)
    round_of_files all = {.as_grey = mxIsLogicalScalarTrue(prhs[1]),
                          .uses_raw_weights = nrhs > 3 && mxIsLogicalScalarTrue(prhs[3]),
                          .height = (size_t)size[0],
                          .width = (size_t)size[1]};

    for (size_t first = 0; first < count; first += FILES_PER_ROUND) {
        all.count = smaller(FILES_PER_ROUND, count - first);
        all.next = 0;
        for (size_t i = 0; i < all.count; i++) {
            const mxArray *path = mxGetCell(prhs[0], (mwIndex)(first + i));
            all.jobs[i] = (job){.path = path && mxIsChar(path) ? mxArrayToString(path) : NULL,
                                .picture.orientation = 1};
        }
        run_lanes((int)smaller((size_t)run_threads(&c.run), all.count), decode_share, &all);

        for (size_t i = 0; i < all.count; i++) {
            const job *j = &all.jobs[i];
            mxFree(j->path);
            if (j->picture.pixels)
                mxSetCell(plhs[0], (mwIndex)(first + i), make_image(&c.run, &j->picture));
            heights[first + i] = (double)j->own_height;
            heights[count + first + i] = (double)j->own_width;
            mxGetLogicals(is_turned)[first + i] = j->is_turned;
        }
        free_round(&all);
        run_poll(&c.run);
    }
    if (nlhs > 1)
        plhs[1] = own_sizes;
    if (nlhs > 2)
        plhs[2] = is_turned;
}
