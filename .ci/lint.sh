#!/bin/sh
# Checks the format of all code, and the types of the C source. Usage: lint.sh BUILD_FOLDER
set -eu
tools=$1/linters
sh src/setup/python.sh "$tools" miss_hit==0.9.44 ruff==0.17.8 check-jsonschema==0.40.0

includes=$(echo " $(mkoctfile -p INCFLAGS) $(mpicc --showme:compile)" | sed 's/ -I/ -isystem /g')
flags="-std=c11 -DMX_HAS_INTERLEAVED_COMPLEX=1 -Isrc/core $includes"
warnings="-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
    -Wvla -Wformat=2 -Wundef -Werror"

echo "clang-format"
find src tests -name '*.[ch]' -exec clang-format --dry-run --Werror {} +

echo "compiler warnings"
for variant in gcc clang "gcc -DKERNEL_LEVEL=0 -DNO_THREADS -DBLAS_INT64"; do
    # shellcheck disable=SC2046,SC2086
    $variant $flags $warnings -fsyntax-only $(find src -name '*.c')
done
# shellcheck disable=SC2086
aarch64-linux-gnu-gcc -std=c11 -Isrc/core $warnings -fsyntax-only src/core/*/*.c

echo "the layout, and functions that only Octave has"
python3 .ci/check_layout.py

echo "clang-tidy"
find src tests -name '*.c' | FLAGS=$flags xargs -n 8 -P 2 sh -c 'clang-tidy --quiet "$@" -- $FLAGS 2>/dev/null' -

echo "MISS_HIT"
"$tools/bin/mh_style" --matlab 2021a --input-encoding utf-8 --brief inst src tests doc post_install.m
"$tools/bin/mh_lint" --matlab 2021a --input-encoding utf-8 --brief inst src tests doc post_install.m

echo "ruff"
"$tools/bin/ruff" check --quiet --no-cache tests .ci doc
"$tools/bin/ruff" format --quiet --no-cache --check tests .ci doc

echo "the workflow, and the entry for the package index"
"$tools/bin/check-jsonschema" --quiet --builtin-schema vendor.github-workflows .github/workflows/*.yml
sh .ci/index_entry.sh DESCRIPTION https://example.org/mpstensor | "$tools/bin/python" -c '
import sys, ruamel.yaml
entry = next(ruamel.yaml.YAML().load_all(sys.stdin))
assert entry["permalink"] == "mpstensor/" and len(entry["versions"][0]["sha256"]) == 64'
