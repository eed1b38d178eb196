#!/usr/bin/env bash
# The other ways to get and to build the project. Each is installed outside the checkout, and used
# once its source is gone. The tarball and the clones hold what is committed.
# shellcheck source=tests/install/installed.sh
. "$(dirname "$0")/installed.sh"
copy=$scratch/source

clone() {
    git clone "file://$source_dir" "$copy"
}

# build_and_install PREFIX [OPTION...]
build_and_install() {
    meson setup "$copy/build" "$copy" --prefix "$@"
    meson install -C "$copy/build"
}

# The storm would take longer than all the rest, and the install has its own checks here.
run_tests() {
    local tests
    mapfile -t tests < <(meson test -C "$copy/build" --no-rebuild --list |
        sed 's/.* //' | grep -vxE 'storm|installed')
    meson test -C "$copy/build" --print-errorlogs "${tests[@]}"
}

# pkg-config is shown GLib alone, which the library's tests need.
library_alone() {
    local package
    clone
    mkdir "$copy/pkgconfig"
    for package in glib-2.0 $(pkg-config --print-requires-private glib-2.0 | cut -d' ' -f1); do
        cp "$(pkg-config --variable=pcfiledir "$package")/$package.pc" "$copy/pkgconfig"
    done
    PKG_CONFIG_LIBDIR=$copy/pkgconfig build_and_install "$1"
    [ ! -e "$1/bin" ]
}

clone_with_clang() {
    clone
    CC=clang build_and_install "$1" -Dexplorer=enabled -Darb=enabled
}

tarball_without_arb() {
    clone
    meson setup "$copy/build" "$copy"
    meson dist -C "$copy/build" --no-tests
    mv "$copy"/build/meson-dist/*.tar.xz "$copy.tar.xz"
    rm -rf "$copy" && mkdir "$copy"
    tar -xf "$copy.tar.xz" -C "$copy" --strip-components 1
    build_and_install "$1" -Dexplorer=enabled -Darb=disabled
    readelf --dynamic "$1/bin/conical" | silent sed -n '/libflint\|libarb/p'
}

# Unpacked, so that the system stays as it is.
debian_package() {
    "$source_dir/build-aux/package" "$scratch"
    dpkg-deb --field "$scratch"/*.deb Depends | grep 'libflint.*libgtk-4'
    dpkg-deb --extract "$scratch"/*.deb "$scratch/package"
    mv "$scratch/package/usr" "$1"
}

umask 022
for variant in library_alone clone_with_clang tarball_without_arb debian_package; do
    name=${variant//_/ } prefix=$scratch/$variant
    check "$name: builds and installs" "$variant" "$prefix"
    [ ! -d "$copy" ] || check "$name: passes its tests" run_tests
    rm -rf "$copy"
    [ -d "$prefix" ] || continue
    check_library "$name" "$prefix"
    [ $variant = library_alone ] || check_programs "$name" "$prefix"
done
finish
