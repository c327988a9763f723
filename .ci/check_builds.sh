#!/bin/sh
# Runs the tests of the numerics in other builds than the default one. Set ONLY=. for all tests.
# Usage: check_builds.sh BUILD_FOLDER
set -eu
build=$1
numerics='mps|tucker|rivals|classifiers|awkward_input|sources|lifts|kernel|krylov|trains|retraining'
numerics="$numerics|filling|network"
only=${ONLY:-"^($numerics)/|still_work"}
slow=
libraries=/usr/lib/$(gcc -print-multiarch)

check() { # check TITLE FOLDER VARIABLE=VALUE...
    echo "== $1"
    folder=$2
    shift 2
    env "$@" make -s test SLOW=$slow BUILD="$folder" ONLY="$only"
}

check "one thread" "$build" OMP_NUM_THREADS=1
check "clang" "$build/clang" CC=clang
check "AVX2 kernels, built without threads" "$build/avx2" CFLAGS="-O3 -DKERNEL_LEVEL=1 -DNO_THREADS"
check "no kernels: BLAS alone" "$build/blas" CFLAGS="-O3 -DKERNEL_LEVEL=0"

reference=LD_LIBRARY_PATH=$libraries/blas:$libraries/lapack
env "$reference" octave-cli --norc --no-history --quiet \
    --eval "assert(isempty(strfind(version('-blas'), 'OpenBLAS')))"
check "the reference BLAS and LAPACK" "$build/blas" "$reference"
only='^(mps|kernel)/'
check "OpenBLAS built with OpenMP" "$build" LD_LIBRARY_PATH="$libraries/openblas-openmp"
check "BLIS" "$build" LD_LIBRARY_PATH="$libraries/blis-openmp:$libraries/lapack"

# Octave itself is not built for the sanitizers, so they are loaded first and look for no leaks.
only='^robustness/(trainers|users|the_internal)|^sources/a_(bad|source_that)|^(lifts|kernel)/'
only="$only|^krylov/(flat|it_falls)|^learning/neighbours|^formats/(files_load|damaged)"
only="$only|^(trains|retraining)/|^network/each_layer"
slow=1
sanitize=-fsanitize=address,undefined
preload=$(gcc -print-file-name=libasan.so):$(gcc -print-file-name=libstdc++.so)
check "the gateways under the sanitizers" "$build/sanitized" MPICC=false LDFLAGS=$sanitize \
    CFLAGS="-O1 -g $sanitize -fno-sanitize-recover=all" \
    OCTAVE="env ASAN_OPTIONS=detect_leaks=0:malloc_context_size=0 LD_PRELOAD=$preload octave-cli"
