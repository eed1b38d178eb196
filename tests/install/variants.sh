#!/usr/bin/env bash
# The other ways to get and to build the project. Each is installed outside the checkout, and used
# once its source is gone. The tarball and the clones hold what is committed.
# shellcheck source=tests/install/installed.sh
. "$(dirname "$0")/installed.sh"

# build_test_install NAME [OPTION...]: from $scratch/source into $scratch/NAME. The storm would take
# longer than all the rest, and the install is checked below.
build_test_install() {
    local tests
    cd "$scratch/source" || exit
    meson setup build --prefix "$scratch/$1" "${@:2}"
    ninja -C build
    mapfile -t tests < <(meson test -C build --no-rebuild --list |
        sed 's/.* //' | grep -vxE 'storm|installed')
    meson test -C build --print-errorlogs "${tests[@]}"
    meson install -C build
    cd "$scratch" && rm -rf source
}

clone() {
    rm -rf "$scratch/source"
    git clone "file://$source_dir" "$scratch/source"
}

from_clone() {
    clone
    CC=clang build_test_install clone -Dexplorer=enabled -Darb=enabled
}

from_tarball() {
    clone
    meson setup "$scratch/source/build" "$scratch/source"
    meson dist -C "$scratch/source/build" --no-tests
    mv "$scratch"/source/build/meson-dist/*.tar.xz "$scratch/source.tar.xz"
    rm -rf "$scratch/source" && mkdir "$scratch/source"
    tar -xf "$scratch/source.tar.xz" -C "$scratch/source" --strip-components 1
    build_test_install tarball -Dexplorer=enabled -Darb=disabled
    silent sed -n '/flint\|arb/p' <(readelf --dynamic "$scratch/tarball/bin/conical")
}

# pkg-config is shown GLib alone, which the library's tests need.
library_alone() {
    local package
    clone
    mkdir "$scratch/pkgconfig"
    for package in glib-2.0 $(pkg-config --print-requires-private glib-2.0 | cut -d' ' -f1); do
        cp "$(pkg-config --variable=pcfiledir "$package")/$package.pc" "$scratch/pkgconfig"
    done
    PKG_CONFIG_LIBDIR=$scratch/pkgconfig build_test_install library
    [ ! -e "$scratch/library/bin" ]
}

# Unpacked, so that the system stays as it is.
from_package() {
    "$source_dir/build-aux/package" "$scratch"
    dpkg-deb --field "$scratch"/*.deb Depends | grep 'libflint-arb.*libgtk-4'
    dpkg-deb --extract "$scratch"/*.deb "$scratch/package"
}

umask 022
check "library alone, where there is no GTK: builds, passes its tests" library_alone
check_library "library alone" "$scratch/library"

check "clone, with clang: builds, passes its tests" from_clone
check_library clone "$scratch/clone"
check_programs clone "$scratch/clone"

check "tarball, without Arb: builds, passes its tests" from_tarball
check_library tarball "$scratch/tarball"
check_programs tarball "$scratch/tarball"

check "Debian package: builds" from_package
check_library package "$scratch/package/usr"
check_programs package "$scratch/package/usr"
finish
