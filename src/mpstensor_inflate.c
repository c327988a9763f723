/* A gzip stream, unpacked and verified by zlib. Not public; see inst/mpstensor_inflate.m. */
#define ZLIB_CONST
#include <zlib.h>

#include "gateway/gateway.h"

enum { GZIP_WINDOW = 16 + MAX_WBITS, BYTES_PER_POLL = 1 << 26, GZIP_FIRST_BYTE = 31 };

static void end_stream(z_stream *stream) { inflateEnd(stream); }

/* How many bytes the packed ones give, or -1 if they are damaged. Those after the first `count`
 * are unpacked only for the checksum. A file may be several streams, end to end. */
static double unpack(run *r, const Bytef *packed, size_t packed_count, Bytef *bytes, size_t count) {
    ON_EXIT(end_stream) z_stream stream = {.next_in = packed};
    const Bytef *packed_end = packed + packed_count;
    Bytef spare[1 << 14];
    size_t done = 0;
    int status = inflateInit2(&stream, GZIP_WINDOW);
    while (status == Z_OK) {
        size_t room = done < count ? smaller(count - done, BYTES_PER_POLL) : sizeof spare;
        stream.avail_in = (uInt)smaller((size_t)(packed_end - stream.next_in), BYTES_PER_POLL);
        stream.next_out = done < count ? bytes + done : spare;
        stream.avail_out = (uInt)room;
        status = inflate(&stream, Z_NO_FLUSH);
        done += room - stream.avail_out;
        bool another_follows = stream.next_in < packed_end && *stream.next_in == GZIP_FIRST_BYTE;
        if (status == Z_STREAM_END && another_follows)
            status = inflateReset(&stream);
        run_poll(r);
    }
    return status == Z_STREAM_END ? (double)done : -1;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    check_counts(&c, 2, 2, 2, "[bytes, total] = mpstensor_inflate (packed, count)");
    double count = 0;
    if (!mxIsUint8(prhs[0]) || mxIsEmpty(prhs[0]) || read_numbers(prhs[1], &count, 1) != 1 ||
        !are_whole(&count, 1, 0, 1e15))
        run_fail(&c.run, "usage", "this needs some bytes, and how many to unpack");
    run_require_memory(&c.run, count);

    plhs[0] = make_output(&c.run, &(shape){1, {(size_t)count}, REAL}, 1, ELEMENT_UINT8);
    double total = unpack(&c.run, mxGetData(prhs[0]), mxGetNumberOfElements(prhs[0]),
                          mxGetData(plhs[0]), (size_t)count);
    if (nlhs > 1)
        plhs[1] = mxCreateDoubleScalar(total);
}
