#!/bin/sh
# Checks the format of all code, and the types of the C source. Usage: lint.sh BUILD_FOLDER
set -eu
tools=$1/linters
sh tests/tools/python.sh "$tools" miss_hit==0.9.44 ruff==0.17.8

includes=$(echo " $(mkoctfile -p INCFLAGS) $(mpicc --showme:compile)" | sed 's/ -I/ -isystem /g')
flags="-std=c11 -Isrc/core $includes"
warnings="-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -Wvla -Wformat=2 -Wundef -Werror"

echo "clang-format"
find src tests -name '*.[ch]' -exec clang-format --dry-run --Werror {} +

echo "compiler warnings"
for variant in gcc clang "gcc -DKERNEL_LEVEL=0 -DNO_THREADS -DBLAS_INT64"; do
    # shellcheck disable=SC2046,SC2086
    $variant $flags $warnings -fsyntax-only $(find src -name '*.c')
done

echo "clang-tidy"
find src tests -name '*.c' | FLAGS=$flags xargs -n 8 -P 2 sh -c 'clang-tidy --quiet "$@" -- $FLAGS 2>/dev/null' -

echo "MISS_HIT"
"$tools/bin/mh_style" --matlab 2021a --input-encoding utf-8 --brief inst src tests post_install.m
"$tools/bin/mh_lint" --matlab 2021a --input-encoding utf-8 --brief inst src tests post_install.m

echo "ruff"
"$tools/bin/ruff" check --quiet --no-cache tests
"$tools/bin/ruff" format --quiet --no-cache --check tests
