#!/bin/sh
# Builds the core's tests for another system, and runs them under emulation.
# Usage: check_cross.sh BUILD_FOLDER arm|windows
set -eu
mkdir -p "$1/$2"
out=$(cd "$1/$2" && pwd)
warnings="-Wall -Wextra -Werror"

skip() {
    echo "SKIPPED: $*"
    exit 0
}

# SciPy's builders publish OpenBLAS, with LAPACK, for both systems.
fetch_openblas() {
    sh src/setup/python.sh "$out/pip" pip
    [ -d "$out/blas" ] || "$out/pip/bin/pip" install --quiet --disable-pip-version-check \
        --no-deps --only-binary :all: --platform "$1" --target "$out/blas" \
        scipy-openblas32==0.3.30.0.8
    blas=$out/blas/scipy_openblas32/lib
}

core_tests() {
    make -s -j 2 -C tests/core OUT="$out" LEVELS=3 BLAS_PREFIX=scipy_ "$@"
}

check_arm() {
    fetch_openblas manylinux2014_aarch64
    # Its Fortran library asks for zlib, which only a backtrace would call. An empty one will do.
    aarch64-linux-gnu-gcc -shared -x c /dev/null -o "$blas/libz.so.1"
    core_tests CC=aarch64-linux-gnu-gcc FLAGS="-O2 -pthread -rdynamic $warnings" \
        LIBRARIES="$(ls "$blas"/*openblas*.so) -Wl,-rpath,$blas -ldl" \
        RUNNER="qemu-aarch64-static -cpu cortex-a72 -L /usr/aarch64-linux-gnu"
}

check_windows() {
    fetch_openblas win_amd64
    compiler=x86_64-w64-mingw32-gcc
    set -- CC=$compiler FLAGS="-O3 $warnings" LIBRARIES="$(ls "$blas"/*.dll)"
    core_tests "$@" "$out/level3.exe"

    # Windows does not align the stack for wide vectors, so no move may count on that.
    if x86_64-w64-mingw32-objdump -d "$out/level3.exe" | grep -E 'vmov(ap|dqa).*[yz]mm' | grep '('; then
        echo "the moves above need an aligned address" >&2
        exit 1
    fi

    # The gateways cannot be linked without an Octave for Windows, but they must compile.
    for file in src/*.c src/gateway/*.c src/internal/*.c; do
        case $file in *_mpi.c | *_tiff.c | *_inflate.c) continue ;; esac # their headers are not here
        # shellcheck disable=SC2046,SC2086
        $compiler -std=c11 $warnings -fsyntax-only -DMX_HAS_INTERLEAVED_COMPLEX=1 -Isrc/core \
            $(mkoctfile -p INCFLAGS | sed 's/-I/-isystem /g') "$file"
    done

    export WINEPREFIX="$out/wine" WINEDEBUG=-all WINEPATH="$blas"
    wine cmd /c exit >/dev/null 2>&1 || skip "the Windows build was compiled, but Wine does not run"
    core_tests "$@" RUNNER=wine
}

"check_$2"
