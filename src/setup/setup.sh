#!/bin/sh
# Installs the system packages that the named jobs need and that are missing, and says so.
# Usage: setup.sh build|figures|paper|recipes|mpi|fashion|python|checks|roots|arm|windows ...
set -eu

missing=
need() { # need PACKAGES TEST...
    packages=$1
    shift
    "$@" >/dev/null 2>&1 || missing="$missing $packages"
}
has() { command -v "$1"; }
has_octave_package() { ls -d /usr/share/octave/packages/"$1"-* || octave-cli --eval "pkg load $1"; }
has_debian_package() { ! has dpkg-query || dpkg-query -W -f '${Status}' "$1" | grep -q ' installed'; }
has_octave() { has octave-cli && has mkoctfile; }

for job in "$@"; do
    case $job in
    build)
        need "octave octave-dev libopenblas-dev" has_octave
        need gcc has cc
        for package in libpng-dev libjpeg-dev libtiff-dev zlib1g-dev octave-dicom; do
            need $package has_debian_package $package
        done
        ;;
    figures)
        need gnuplot-nox has gnuplot
        need ghostscript has gs
        need fonts-freefont-otf has_debian_package fonts-freefont-otf
        ;;
    paper)
        need octave-image has_octave_package image
        need octave-signal has_octave_package signal
        ;;
    recipes)
        need octave-biosig has_debian_package octave-biosig
        need python3-scipy has_debian_package python3-scipy
        ;;
    mpi)
        need libopenmpi-dev has_debian_package libopenmpi-dev
        need openmpi-bin has mpirun
        ;;
    fashion) need dataset-fashion-mnist test -d /usr/share/datasets/fashion-mnist ;;
    python) need python3-venv python3 -c 'import ensurepip' ;;
    roots) need debootstrap has_debian_package debootstrap ;;
    arm)
        need libc6-dev-arm64-cross has_debian_package libc6-dev-arm64-cross
        need gcc-aarch64-linux-gnu has aarch64-linux-gnu-gcc
        need qemu-user-static has qemu-aarch64-static
        ;;
    windows)
        need gcc-mingw-w64-x86-64 has x86_64-w64-mingw32-gcc
        need "wine wine64" has wine
        ;;
    checks)
        for package in clang clang-format clang-tidy git; do
            need $package has $package
        done
        for package in libblas3 liblapack3 libopenblas0-openmp libblis4-openmp; do
            need $package has_debian_package $package
        done
        ;;
    *)
        echo "setup.sh: there is no job '$job'" >&2
        exit 2
        ;;
    esac
done
[ -n "$missing" ] || exit 0

if ! has apt-get >/dev/null; then
    echo "mpstensor needs these packages (as Debian names them):$missing" >&2
    echo "Please install them with this system's package manager, and run make again." >&2
    exit 1
fi
echo "mpstensor: installing the missing packages:$missing"
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
$as_root apt-get update -qq
# Ubuntu 22.04 and Debian 11 call octave-dev by an older name.
apt-cache show octave-dev >/dev/null 2>&1 || missing=$(echo "$missing" | sed 's/octave-dev/liboctave-dev/')
# shellcheck disable=SC2086
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
